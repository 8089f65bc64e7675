package theme

import (
	"strings"
	"testing"
)

func TestABundleHoldsOnlyWhatTheVersionSumsUp(t *testing.T) {
	for name, isJoined := range map[string]bool{"mine.js": true, "mine.mjs": false} {
		theme := &Theme{Words: &Words{}, assets: map[string][]byte{"page.js": []byte(`import "./` + name + `"`), name: []byte(`alert("Fernhollow")`)}}
		script := string(theme.bundle("page.js"))
		if strings.Contains(script, "Fernhollow") != isJoined || strings.Contains(script, name) == isJoined {
			t.Errorf("with %s: %s", name, script)
		}
	}
}
