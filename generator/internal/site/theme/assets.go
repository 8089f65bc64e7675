package theme

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/themes"
)

// The browser libraries, by their folders.
const (
	mapLibrary     = "leaflet"
	clusterLibrary = "supercluster"
	zoomLibrary    = "openseadragon"
	readerLibrary  = "pdfjs-dist"
)

// HasLibraries reports whether the program was built with the browser libraries.
func HasLibraries() bool {
	return !slices.ContainsFunc([]string{mapLibrary, clusterLibrary, zoomLibrary, readerLibrary}, func(library string) bool {
		_, err := fs.Stat(themes.Files, "libraries/"+library)
		return err != nil
	})
}

var minifiedAs = map[string]string{".css": "text/css", ".js": "text/javascript"}

// prepareAssets minifies the theme's styles and scripts. The files in
// assets/styles are joined in order of name into site.css, which saves requests.
func (t *Theme) prepareAssets(config *settings.Settings) []problem.Problem {
	accent, problems := accentRule(config)
	files := t.files.below("assets")
	t.assets = map[string][]byte{}
	var styles, custom []byte
	for _, name := range slices.Sorted(maps.Keys(files)) {
		data := files[name].data
		if kind := minifiedAs[path.Ext(name)]; kind != "" {
			minified := func() []byte {
				small, err := t.templates.minifier.Bytes(kind, bytes.Clone(data))
				if err != nil {
					problems = append(problems, assetProblem(files[name], err))
				}
				return small
			}
			if files[name].own {
				data = minified()
			} else {
				data = minifiedAssets.get(name, minified)
			}
		}
		switch {
		case name == "custom.css":
			custom = data
		case path.Dir(name) == "styles" && path.Ext(name) == ".css":
			styles = append(styles, data...)
		case !strings.HasSuffix(name, ".d.ts"):
			t.assets[name] = data
		}
	}
	if own, replaced := t.assets["site.css"]; replaced {
		styles = own
	}
	t.assets["site.css"] = slices.Concat(styles, []byte(accent), custom)

	dictionary, _ := json.Marshal(t.wordsForScripts()) // a map of strings always encodes
	t.assets[dictionaryName] = append([]byte("export default"), dictionary...)
	return problems
}

func (t *Theme) wordsForScripts() map[string]string {
	forScripts := maps.Clone(t.Words.byKey)
	maps.DeleteFunc(forScripts, func(key, _ string) bool {
		section, _, _ := strings.Cut(key, ".")
		return !slices.Contains([]string{"search", "facets", "count", "viewer", "map", "cite", "warning"}, section)
	})
	return forScripts
}

func assetProblem(file themeFile, err error) problem.Problem {
	found := problem.Problem{
		Place: problem.Place{File: file.shownName}, Severity: problem.Fatal, Code: problem.ThemeAsset,
		Message: fmt.Sprintf("This file has a mistake: %v.", err),
		Fix:     "Correct it, or remove the file to use the theme's own.",
	}
	if located, is := errors.AsType[*parse.Error](err); is {
		found.Line, found.Message = located.Line, fmt.Sprintf("This file has a mistake: %s.", located.Message)
	}
	return found
}

// Libraries says which browser libraries a site's pages use.
type Libraries struct {
	Map, Zoom, Reader bool
}

// WriteAssets writes the theme's styles, scripts and pictures, and the libraries in use.
func (t *Theme) WriteAssets(out output.Writer, uses Libraries) error {
	for name, data := range t.assets {
		if err := out.Produce("assets/"+name, t.assetKey(name), func(w io.Writer) error {
			if path.Ext(name) == ".js" {
				data = finishedScripts.get(t.version.query+name, func() []byte {
					if slices.Contains(bundled, name) {
						data = t.bundle(name)
					}
					return []byte(t.version.mark(string(data)))
				})
			}
			_, err := w.Write(data)
			return err
		}); err != nil {
			return err
		}
	}
	for library, used := range map[string]bool{mapLibrary: uses.Map, clusterLibrary: uses.Map, zoomLibrary: uses.Zoom, readerLibrary: uses.Reader} {
		if !used || !HasLibraries() {
			continue
		}
		if err := fs.WalkDir(themes.Files, "libraries/"+library, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			return out.Produce("assets/"+name, t.assetKey(name), func(w io.Writer) error {
				data, err := themes.Files.ReadFile(name)
				if err == nil {
					_, err = w.Write(data)
				}
				return err
			})
		}); err != nil {
			return err
		}
	}
	return nil
}

// assetKey includes the version, since a bundle holds other scripts too. A library's bytes are left out: they change only with the program.
func (t *Theme) assetKey(name string) output.Key {
	var key output.KeyMaker
	key.Text(t.version.query, string(t.assets[name]))
	return key.Key()
}
