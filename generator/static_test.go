package generator_test

import (
	"testing"

	"vitrine/generator"
)

func TestCheckFindsTheStaticClashesThatBuildDoes(t *testing.T) {
	options := generator.Options{BaseURL: baseURL, CacheDir: t.TempDir(), Source: writeContent(t, `
-- items/mill.csv --
Identifier,Title,File
m1,The mill,m1.png
-- media/m1.png --
-- static/Search.html --
-- static/data/collections.json --
-- static/items/mill/m1.html --
-- static/notes.html --
-- static/robots.txt --
-- static/sitemap.xml --
`)}
	want := []string{"static/Search.html:0", "static/data/collections.json:0", "static/items/mill/m1.html:0", "static/sitemap.xml:0"}
	checked, err := generator.Check(t.Context(), options)
	must(t, err)
	equal(t, "check's clashes", places(checked, "static-clash"), want)
	equal(t, "build's clashes", places(build(t, options).report, "static-clash"), want)
}
