package theme

import (
	"bytes"
	"encoding/json"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// bundled are the scripts that are written with all that they import, because twenty small
// requests would take longer than the search itself. Every module is still written on its own too.
var bundled = []string{"search/page.js", "search/around.js", "book/lookup.js", "collections/page.js"}

const (
	dictionaryName = "dictionary.js"
	// wordsMark stands for the dictionary until it is known which words a bundle uses.
	wordsMark = "VITRINE_WORDS"
)

// wordKeyStart is the start of a string that may name a word, such as "search.notes." in `search.notes.${kind}`.
var wordKeyStart = regexp.MustCompile("[\"'`]([a-z_]+\\.[\\w.-]*)")

// bundle joins a script with the modules that it imports. Where it cannot, as when a site's own script
// imports from another host, it gives the script as it is, and the browser fetches the rest.
func (t *Theme) bundle(name string) []byte {
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{"./" + name}, Bundle: true, Format: api.FormatESModule, Charset: api.CharsetUTF8,
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true, LogLevel: api.LogLevelSilent,
		Plugins: themePlugins(t.forBundle, api.OnResolveResult{Errors: []api.Message{{Text: "not in the theme"}}}),
	})
	if len(result.Errors) > 0 || len(result.OutputFiles) != 1 {
		return t.assets[name]
	}
	script := result.OutputFiles[0].Contents
	named := wordKeyStart.FindAllSubmatch(script, -1)
	words := t.wordsForScripts()
	maps.DeleteFunc(words, func(key, _ string) bool {
		return !slices.ContainsFunc(named, func(start [][]byte) bool { return strings.HasPrefix(key, string(start[1])) })
	})
	dictionary, _ := json.Marshal(words) // a map of strings always encodes
	return bytes.Replace(script, []byte(wordsMark), dictionary, 1)
}

// forBundle takes only .js files. The version sums up no others, so a bundle would outlive an edit of one.
func (t *Theme) forBundle(name string) ([]byte, bool) {
	if name == dictionaryName {
		return []byte("export default " + wordsMark), true
	}
	script, found := t.assets[name]
	return script, found && path.Ext(name) == ".js"
}

type scriptReader func(name string) (script []byte, found bool)

// themePlugins has the bundler read the theme's scripts, and nothing on disk. Any other import gets the answer given.
func themePlugins(read scriptReader, otherwise api.OnResolveResult) []api.Plugin {
	return []api.Plugin{{Name: "theme", Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: "."}, func(asked api.OnResolveArgs) (api.OnResolveResult, error) {
			name := path.Join(path.Dir(asked.Importer), asked.Path)
			if _, found := read(name); !found || !strings.HasPrefix(asked.Path, ".") {
				return otherwise, nil
			}
			return api.OnResolveResult{Path: name, Namespace: "theme"}, nil
		})
		build.OnLoad(api.OnLoadOptions{Filter: "."}, func(asked api.OnLoadArgs) (api.OnLoadResult, error) {
			data, _ := read(asked.Path)
			script := string(data)
			return api.OnLoadResult{Contents: &script}, nil
		})
	}}}
}
