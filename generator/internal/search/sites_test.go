package search

import (
	"os"
	"path/filepath"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
	"vitrine/generator/internal/sheet"
)

// catalogOf reads sheets as a build does.
func catalogOf(t testing.TB, paths ...string) *catalog.Catalog {
	t.Helper()
	library, problems := profile.Load("")
	var tables []sheet.Table
	for _, path := range paths {
		read, found := sheet.Read(path, filepath.Base(path), sheet.Options{IsHeader: library.IsHeader})
		tables, problems = append(tables, read...), append(problems, found...)
	}
	sheets, found := library.Read(tables, profile.Options{})
	if problems = append(problems, found...); problem.Any(problems, problem.Fatal) {
		t.Fatal(problems)
	}
	c, _, err := catalog.Build(t.Context(), sheets, catalog.Options{Language: "en"})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func realCatalog(t testing.TB, names ...string) *catalog.Catalog {
	t.Helper()
	var paths []string
	for _, name := range names {
		paths = append(paths, fixture.Shared(t, "corpus/"+name))
	}
	return catalogOf(t, paths...)
}

// typedCatalog reads one sheet from its CSV text.
func typedCatalog(t testing.TB, csv string) *catalog.Catalog {
	t.Helper()
	path := filepath.Join(t.TempDir(), "items.csv")
	if err := os.WriteFile(path, []byte(csv), 0o644); err != nil {
		t.Fatal(err)
	}
	return catalogOf(t, path)
}

func idsOf(c *catalog.Catalog, hits []hit) []string {
	var ids []string
	for _, h := range hits {
		ids = append(ids, c.Items[h.Document].ID)
	}
	return ids
}
