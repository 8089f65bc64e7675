package mods_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"vitrine/generator/internal/catalog/catalogtest"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export"
	"vitrine/generator/internal/site/export/mods"
	"vitrine/generator/internal/site/export/xmltest"
)

func TestEveryBuiltInMappingIsValid(t *testing.T) {
	library, _ := profile.Load("")
	for _, p := range library.All() {
		for _, field := range slices.Concat(p.Fields, p.OtherFields) {
			if _, valid := mods.ParsePath(field.MODS); !valid {
				t.Errorf("%s, %s: MODS has no %s", p.Name, field.Label, field.MODS)
			}
		}
	}
}

func TestEveryPathThatIsAcceptedGivesValidFiles(t *testing.T) {
	sheet := filepath.Join(t.TempDir(), "mill.csv")
	if err := os.WriteFile(sheet, []byte("Title,Date\nMill,circa 1900-1910\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	c := catalogtest.Read(t, "", sheet).Catalog
	item := c.Items[0]
	date := item.Cells.First(profile.RoleDate).Date
	values := []metadata.Value{{Text: "1900", Code: "a b", URL: "https://example.org/a b"}, {Text: "other <words>"}}
	for _, path := range mods.EveryPath() {
		if _, valid := mods.ParsePath(path); !valid {
			t.Errorf("%s is refused", path)
		}
		field := &profile.Field{Label: path, Visibility: profile.Hidden, Export: true, MODS: path}
		item.Cells = append(item.Cells, metadata.Cell{Field: field, Values: values, Date: date})
	}
	var site output.Memory
	if err := export.Write(t.Context(), c, nil, export.Options{BaseURL: "https://example.org/", MODS: true, EAD: true}, &site); err != nil {
		t.Fatal(err)
	}
	xmltest.Validate(t, site.Files)
}
