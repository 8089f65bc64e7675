// Package theme loads the default theme with a site's own files laid over it: templates,
// words, styles and scripts. It reports their mistakes, fills the templates with the views
// that it is given, and writes the assets. It knows nothing of the catalog.
package theme

import (
	"bytes"
	"slices"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
)

// Theme is checked and ready for use, from many goroutines at once.
type Theme struct {
	Words *Words

	files     *themeFiles
	templates *templates
	assets    map[string][]byte
	version   version
}

// Load lays a site's own theme files over the default theme. After a fatal
// problem the theme is nil.
func Load(config *settings.Settings, own []content.File) (*Theme, []problem.Problem) {
	t := &Theme{}
	var problems, found []problem.Problem
	t.files, problems = loadThemeFiles(own)
	t.Words, found = loadWords(t.files, config)
	if problems = append(problems, found...); problem.Any(problems, problem.Fatal) {
		return nil, problems
	}
	t.version = t.newVersion()
	if t.templates, found = loadTemplates(t.files, t.Words, t.version); t.templates == nil {
		return nil, append(problems, found...)
	}
	if problems = append(problems, t.prepareAssets(config)...); problem.Any(problems, problem.Fatal) {
		return nil, problems
	}
	return t, problems
}

// Replaces reports whether the site has its own version of any of the files.
func (t *Theme) Replaces(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return t.files.own[name].own })
}

// Keeps is false only where the site has replaced the file with a version that lacks the text.
func (t *Theme) Keeps(name, text string) bool {
	return !t.Replaces(name) || bytes.Contains(t.files.own[name].data, []byte(text))
}

// Customised reports whether the site has theme files of its own.
func (t *Theme) Customised() bool { return len(t.files.own) > 0 }
