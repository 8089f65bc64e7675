package report

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/catalog/catalogtest"
	"vitrine/generator/internal/fixture"
)

func findingsIn(t *testing.T, path string) *Findings {
	t.Helper()
	read := catalogtest.Read(t, "", path)
	return &Findings{Items: len(read.Catalog.Items), Sheets: read.Sheets, Catalog: read.Catalog, Problems: read.Problems}
}

func TestMarkedCopyOfARealSheetGivesTheSameItems(t *testing.T) {
	for _, name := range []string{
		"cb-demo-compound/demo-compoundobjects-metadata.csv",
		"cdm-uiuc-maps/test.tsv",
		"cdm-uiuc-export/export.tsv",
		"isu-cdm-photos-xlsx/universityPhotographsTemplate_filled.xlsx",
		"omeka-classic-eliot/SocialNetworkComplete06232022.csv",
		"omeka-s-chicago/community_areas_export.csv",
		"oregon-diaries-xlsx/2041160_metadata_Ax067.xlsx",
		"oregon-plays-ods/19651477_Ax604_b003_f021_cpds.ods",
		"utk-postcards/Great_Smoky_Mountains_Postcards_Supplement.csv",
		"utk-tenncities-xlsx/tenncities_remediation2020.xlsx",
	} {
		t.Run(name, func(t *testing.T) {
			original := findingsIn(t, fixture.Shared(t, "corpus/"+name))
			path := filepath.Join(t.TempDir(), "copy.xlsx")
			if err := os.WriteFile(path, workbookBytes(t, original), 0o666); err != nil {
				t.Fatal(err)
			}
			mended := findingsIn(t, path)
			if !slices.EqualFunc(original.Catalog.Items, mended.Catalog.Items, func(a, b *catalog.Item) bool {
				return a.Place.Row == b.Place.Row && a.Digest == b.Digest
			}) {
				t.Errorf("%d items became %d, or changed", original.Items, mended.Items)
			}
			for _, p := range mended.Problems {
				if p.Sheet == listTab {
					t.Errorf("the list of problems was read: %s", p.Message)
				}
			}
		})
	}
}
