package desk

import (
	"encoding/json"
	"os"
	"path/filepath"
)

// readConfig gives the zero value for a file that is missing or damaged, since each only saves its user a step.
func readConfig[T any](dir, name string) (value T) {
	if data, err := os.ReadFile(filepath.Join(dir, name)); err == nil && dir != "" && json.Unmarshal(data, &value) == nil {
		return value
	}
	return *new(T)
}

func writeConfig(dir, name string, value any) {
	if data, err := json.MarshalIndent(value, "", "  "); err == nil && dir != "" && os.MkdirAll(dir, 0o700) == nil {
		_ = os.WriteFile(filepath.Join(dir, name), data, 0o600)
	}
}
