package theme

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
	"vitrine/themes"
)

// themeFiles is the default theme with a site's own files laid over it.
type themeFiles struct {
	builtIn, own map[string]themeFile
}

type themeFile struct {
	shownName string // as messages name it
	data      []byte
	own       bool // the site's, not the default theme's
}

// Default is the default theme's files.
func Default() fs.FS {
	files, _ := fs.Sub(themes.Files, "default") // the name is a valid path
	return files
}

func loadThemeFiles(own []content.File) (*themeFiles, []problem.Problem) {
	files := &themeFiles{builtIn: map[string]themeFile{}, own: map[string]themeFile{}}
	var problems []problem.Problem
	// Embedded files cannot fail to be read.
	_ = fs.WalkDir(Default(), ".", func(name string, entry fs.DirEntry, _ error) error {
		if !entry.IsDir() {
			data, _ := fs.ReadFile(Default(), name)
			files.builtIn[name] = themeFile{"the theme's " + name, data, false}
		}
		return nil
	})
	for _, file := range own {
		name := file.Within()
		if !files.hasUseFor(name) {
			problems = append(problems, files.unused(file))
			continue
		}
		data, err := readThemeFile(file)
		if err != nil {
			problems = append(problems, problem.CannotRead(file.Name, err))
		}
		files.own[name] = themeFile{file.Name, data, true}
	}
	return files, append(problems, files.fitScripts()...)
}

func readThemeFile(file content.File) ([]byte, error) {
	if slices.Contains([]string{".html", ".css", ".js", ".yaml"}, path.Ext(file.Name)) {
		text, err := file.Text()
		return []byte(text), err
	}
	return os.ReadFile(file.Path)
}

func (t *themeFiles) hasUseFor(name string) bool {
	_, replaces := t.builtIn[name]
	return replaces || strings.HasPrefix(name, "assets/") || strings.HasPrefix(name, "templates/parts/") ||
		path.Dir(name) == "words" && path.Ext(name) == ".yaml"
}

func (t *themeFiles) unused(file content.File) problem.Problem {
	found := problem.Problem{
		Place: problem.Place{File: file.Name}, Severity: problem.Warning, Code: problem.ThemeUnused,
		Message: "The theme has no file with this name, so this one is not used.",
		Fix:     `"vitrine theme" lists the files that can be replaced.`,
	}
	names := slices.Sorted(maps.Keys(t.builtIn))
	nearest, near := celltext.Nearest(file.Within(), names)
	if i := slices.IndexFunc(names, func(name string) bool { return path.Base(name) == path.Base(file.Name) }); i >= 0 {
		nearest, near = names[i], true
	}
	if near {
		found.Fix = fmt.Sprintf("Did you mean theme/%s?", nearest)
	}
	return found
}

// versions is the theme's file and then the site's own, as far as they exist.
func (t *themeFiles) versions(name string) []themeFile {
	var versions []themeFile
	for _, layer := range []map[string]themeFile{t.builtIn, t.own} {
		if file, found := layer[name]; found {
			versions = append(versions, file)
		}
	}
	return versions
}

// below is the files in force in a folder, by their names within it.
func (t *themeFiles) below(folder string) map[string]themeFile {
	files := map[string]themeFile{}
	for _, layer := range []map[string]themeFile{t.builtIn, t.own} {
		for name, file := range layer {
			if within, is := strings.CutPrefix(name, folder+"/"); is {
				files[within] = file
			}
		}
	}
	return files
}

// AddTo adds the site's own templates and words to a key. The default theme's are left
// out, since they change only with the program.
func (t *Theme) AddTo(key *output.KeyMaker) {
	key.Text(t.version.query)
	for _, name := range slices.Sorted(maps.Keys(t.files.own)) {
		if !strings.HasPrefix(name, "assets/") {
			key.Text(name, string(t.files.own[name].data))
		}
	}
}
