package theme

import (
	"fmt"
	"io/fs"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// released is the first release's files of one kind, from git's history.
func released(t *testing.T, ending string) map[string]string {
	git := func(words ...string) string {
		command := exec.CommandContext(t.Context(), "git", words...)
		command.Dir = "../../../../themes/default"
		said, err := command.Output()
		if err != nil {
			t.Skip("needs git's history")
		}
		return string(said)
	}
	files := map[string]string{}
	for name := range strings.FieldsSeq(git("ls-tree", "-r", "--name-only", "fc3de96")) {
		if path.Ext(name) == ending {
			files[name] = git("show", "fc3de96:./"+name)
		}
	}
	return files
}

// fit fails unless all the scripts' imports are met. It gives the places of those that were left out.
func fit(t *testing.T, own map[string]string) (files *themeFiles, leftOut []string) {
	t.Helper()
	files, _ = loadThemeFiles(nil)
	for name, script := range own {
		files.own[name] = themeFile{name, []byte(script), true}
	}
	for _, found := range files.fitScripts() {
		leftOut = append(leftOut, fmt.Sprintf("%s:%d", found.File, found.Line))
	}
	var all []byte
	for name := range files.below("assets") {
		if path.Ext(name) == ".js" {
			all = fmt.Appendf(all, "import './assets/%s';", name)
		}
	}
	files.own["all.js"] = themeFile{data: all}
	for _, failure := range analyse("all.js", files.inForce).Errors {
		t.Error(failure.Text)
	}
	return files, leftOut
}

func TestReleasedScriptsFit(t *testing.T) {
	scripts := released(t, ".js")
	for name, script := range scripts {
		if today, _ := fs.ReadFile(Default(), name); string(today) == script {
			continue
		}
		if _, leftOut := fit(t, map[string]string{name: script}); len(leftOut) > 0 != slices.Contains(indexReaders, name) {
			t.Errorf("with %s, left out: %v", name, leftOut)
		}
	}
	if _, leftOut := fit(t, scripts); len(leftOut) != len(indexReaders) {
		t.Errorf("with them all, left out: %v", leftOut)
	}
}

func TestOwnScriptsFit(t *testing.T) {
	engine, _ := fs.ReadFile(Default(), "assets/search/engine.js")
	for _, c := range []struct {
		name           string
		own            map[string]string
		added, leftOut string
	}{
		{"a missing export", map[string]string{"assets/keys.js": "export const rightward = () => 1 // no new line"},
			"\n;export { hasModifier } from \"./keys.theme.js\";", ""},
		{"exports from a script of the site's", map[string]string{
			"assets/keys.js": `export * from "./ours.js"; import "https://example.org/a.js";`, "assets/ours.js": "export let rightward, hasModifier;",
		}, "", ""},
		{"an edit of today's reader", map[string]string{"assets/search/engine.js": string(engine) + "export const ours = 1;"}, "", ""},
		{"a script that needs one which is left out", map[string]string{
			"assets/search/engine.js": "export const ours = 1;", "assets/search/page.js": "\nimport { ours } from './engine.js'; ours();",
		}, "", "assets/search/engine.js:0 assets/search/page.js:2"},
	} {
		files, leftOut := fit(t, c.own)
		if got := strings.Join(leftOut, " "); got != c.leftOut {
			t.Errorf("%s: left out %q", c.name, got)
		}
		if got := string(files.own["assets/keys.js"].data); got != c.own["assets/keys.js"]+c.added {
			t.Errorf("%s: the script became %q", c.name, got)
		}
	}
}

// A site's own 1-base.css or site.css lacks the properties that have been added since it was copied.
func TestNewStylePropertiesHaveDefaults(t *testing.T) {
	base := released(t, ".css")["assets/styles/1-base.css"]
	today, _ := fs.ReadFile(Default(), "assets/styles/1-base.css")
	files, _ := loadThemeFiles(nil)
	for _, property := range regexp.MustCompile(`(--[\w-]+):`).FindAllStringSubmatch(string(today), -1) {
		for name, file := range files.below("assets") {
			if !strings.Contains(base, property[0]) && name != "styles/1-base.css" && strings.Contains(string(file.data), "var("+property[1]+")") {
				t.Errorf("%s uses %s without a default", name, property[1])
			}
		}
	}
}
