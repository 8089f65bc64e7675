package search

import (
	"os"
	"path/filepath"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/catalog/catalogtest"
	"vitrine/generator/internal/fixture"
)

// catalogOf reads sheets as a build does.
func catalogOf(t testing.TB, paths ...string) *catalog.Catalog {
	t.Helper()
	return catalogtest.Read(t, "", paths...).Catalog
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
