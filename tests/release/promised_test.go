// Package release guards the two promises of a release: what was written against it keeps
// working, and what was stored with it still opens. README.md says how.
package release

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "add new entries to the lists in promised/")

// lists has, for each file in promised/, the function that finds its entries in the code.
var lists = map[string]func(*testing.T) []string{
	"go-names":       goNames,
	"commands":       commandsAndFlags,
	"settings":       settingKeys,
	"profile-keys":   profileKeys,
	"profile-fields": profileFields,
	"problem-codes":  problemCodes,
	"views":          viewFields,
	"theme-files":    themeFiles,
	"theme-words":    themeWords,
}

func TestPromised(t *testing.T) {
	for name, find := range lists {
		t.Run(name, func(t *testing.T) {
			file := filepath.Join("promised", name+".txt")
			promised, found := lines(readFile(t, file)), find(t)
			for _, entry := range missing(promised, found) {
				t.Errorf("%q has gone, but %s promises it. Keep it working beside whatever replaces it.", entry, file)
			}
			added := missing(found, promised)
			switch {
			case len(added) == 0:
			case *update:
				all := slices.Sorted(slices.Values(append(promised, added...)))
				must(t, os.WriteFile(file, []byte(strings.Join(all, "\n")+"\n"), 0o644))
			default:
				t.Errorf("These are new:\n  %s\nTo promise them for good, run: go test ./tests/release -update", strings.Join(added, "\n  "))
			}
		})
	}
}

// missing returns the entries of want that got lacks, sorted and without repeats.
func missing(want, got []string) []string {
	sorted := slices.Compact(slices.Sorted(slices.Values(want)))
	return slices.DeleteFunc(sorted, func(entry string) bool { return slices.Contains(got, entry) })
}

func lines(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })
}

func readFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	must(t, err)
	return string(data)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
