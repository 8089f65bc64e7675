package generator_test

import (
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"vitrine/generator"
)

// A script that is named without the version could come from a browser's cache, and be of another release.
func TestEveryScriptIsNamedWithTheVersion(t *testing.T) {
	options := generator.Options{CacheDir: t.TempDir(), Source: writeContent(t, hostedItems), Out: t.TempDir()}
	versionOf := func(built *site) string {
		_, version, _ := strings.Cut(built.page("items/mill/m1.html").Find("script[src]").AttrOr("src", ""), "?v=")
		return version
	}
	built := build(t, options)
	first, named := versionOf(built), 0
	address := regexp.MustCompile(`([\w.-]+\.(?:js|css))(?:\?v=(\w+))?["` + "`]")
	for name, data := range built.files {
		if ending := path.Ext(name); ending != ".html" && ending != ".js" || strings.Contains(name, "/libraries/") {
			continue
		}
		if strings.Contains(string(data), "vitrine-typed") && name != "assets/fresh.js" && path.Base(name) != "page.js" {
			t.Errorf("%s has a second copy of fresh.js in it", name)
		}
		for _, found := range address.FindAllSubmatch(data, -1) {
			// A forwarding page's script stands alone.
			if named++; string(found[2]) != first && string(found[1]) != "forward.js" {
				t.Errorf("%s names %s without the version %s", name, found[0], first)
			}
		}
	}
	if first == "" || named < 50 {
		t.Fatalf("the version is %q, in %d addresses", first, named)
	}

	writeFile(t, filepath.Join(options.Source, "theme/assets/custom.css"), []byte("a{color:teal}"))
	equal(t, "the version after an edit of custom.css", versionOf(build(t, options)), first)
	writeFile(t, filepath.Join(options.Source, "theme/assets/plain.js"), []byte("export const plain = (text) => text;"))
	if versionOf(build(t, options)) == first {
		t.Error("a page that was built before has kept the version of other scripts")
	}
}
