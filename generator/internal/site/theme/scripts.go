package theme

import (
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"vitrine/generator/internal/problem"
)

// indexReaders have changed with the search index. An earlier release's copy would misread it, even if given the exports that it lacks.
var indexReaders = []string{"assets/search/cards.js", "assets/search/engine.js", "assets/search/lexicon.js", "assets/search/match.js"}

// fitScripts makes a site's copies of the theme's scripts work with the rest, which may be of a later release.
// What a copy does not export is taken from the theme's script, which is written beside it.
// A copy that cannot work is left out, since one failed import stops all of a page's scripts.
func (t *themeFiles) fitScripts() []problem.Problem {
	var problems []problem.Problem
	leaveOut := func(name string, line int, why string) {
		problems = append(problems, problem.Problem{
			Place: problem.Place{File: t.own[name].shownName, Line: line}, Severity: problem.Warning, Code: problem.ThemeOutdated,
			Message: why + " The site uses the theme's own script instead, without your changes.",
			Fix:     fmt.Sprintf(`To keep your changes, make them again in a new copy, which "vitrine theme %s" prints. Otherwise remove the file.`, name),
		})
		delete(t.own, name)
	}
	for _, name := range t.replacedScripts() {
		missing := t.missingExports(name)
		switch {
		case len(missing) == 0:
		case slices.Contains(indexReaders, name):
			leaveOut(name, 0, "This script was written for an earlier Vitrine, and cannot work with today's search.")
		default:
			beside := strings.TrimSuffix(name, ".js") + ".theme.js"
			t.builtIn[beside] = t.builtIn[name]
			file := t.own[name]
			file.data = fmt.Appendf(file.data, "\n;export { %s } from %q;", strings.Join(missing, ", "), "./"+path.Base(beside))
			t.own[name] = file
		}
	}
	// One copy may import what the site added to another, which has just been left out.
	for before := -1; before != len(problems); {
		before = len(problems)
		for _, name := range t.replacedScripts() {
			for _, failure := range analyse(name, t.inForce).Errors {
				if found := noSuchExport.FindStringSubmatch(failure.Text); found != nil && failure.Location.File == "theme:"+name {
					leaveOut(name, failure.Location.Line, fmt.Sprintf("This script imports %q from %s, but the script in use there does not export it.", found[2], found[1]))
					break
				}
			}
		}
	}
	return problems
}

var noSuchExport = regexp.MustCompile(`^No matching export in "theme:(.+)" for import "(.+)"`)

func (t *themeFiles) replacedScripts() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(t.own)), func(name string) bool {
		return path.Ext(name) != ".js" || len(t.versions(name)) < 2
	})
}

func (t *themeFiles) inForce(name string) ([]byte, bool) {
	versions := t.versions(name)
	if len(versions) == 0 {
		return nil, false
	}
	return versions[len(versions)-1].data, true
}

// missingExports is nothing for a script with a mistake, which is reported when it is minified.
func (t *themeFiles) missingExports(name string) []string {
	wanted, _ := exports(name, func(asked string) ([]byte, bool) { return t.builtIn[name].data, asked == name })
	// Of the other scripts only the site's additions are read, for the sake of "export * from".
	has, known := exports(name, func(asked string) ([]byte, bool) {
		file, isOwn := t.own[asked]
		return file.data, asked == name || isOwn && len(t.versions(asked)) == 1
	})
	if !known {
		return nil
	}
	return slices.DeleteFunc(wanted, func(export string) bool { return slices.Contains(has, export) })
}

func exports(name string, read scriptReader) (names []string, known bool) {
	var meta struct {
		Outputs map[string]struct{ Exports []string }
	}
	known = json.Unmarshal([]byte(analyse(name, read).Metafile), &meta) == nil
	for _, output := range meta.Outputs {
		names = append(names, output.Exports...)
	}
	return names, known
}

// analyse joins a script with those of its imports that can be read, only to learn its exports and its errors.
func analyse(name string, read scriptReader) api.BuildResult {
	return api.Build(api.BuildOptions{
		EntryPoints: []string{"./" + name}, Bundle: true, Format: api.FormatESModule, Metafile: true, LogLevel: api.LogLevelSilent,
		Plugins: themePlugins(read, api.OnResolveResult{External: true}),
	})
}
