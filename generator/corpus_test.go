package generator_test

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"errors"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/fixture"
)

// The expected values are read from the sheets' own cells.
var corpus = []struct {
	file               string
	rows, items, pages int
	id, title          string // the start of one item's title
	first, last        int
}{
	{"cb-demo-compound/demo-compoundobjects-metadata.csv", 34, 14, 20, "demo_005", "Interview with K. Silem Mohammad", 2014, 2014},
	{"cb-isu-manning/manningwarren.csv", 2495, 1928, 567, "manningwarren7700", "Study for development of Fairyland", 1925, 1925},
	{"cb-idaho-campus/campus.csv", 3115, 3115, 0, "campus00005", "University farms", 1917, 1917},
	{"nypl-collections/pd_collections.csv", 932, 932, 0, "5ecf53c0-5bc2-0133-76cd-00505686d14e", "Schieffelin family", 1756, 1756},
	{"cb-hirahara/hirahara.csv", 1009, 1002, 0, "coll004", "An actress", 1944, 1944},
	{"cb-tr-hatirat/hatirat_cb_ready.csv", 663, 663, 0, "hatirat_0663", "O Güzel Atlara", 2017, 2017},
	{"wax-qatar/qatar.csv", 12, 12, 0, "obj10", "Portrait of Hasan", 1800, 1850},
	{"omeka-classic-eliot/SocialNetworkComplete06232022.csv", 125, 124, 0, "2582", "White, William Hale", 0, 0},
	{"omeka-import-chartist/1842_FM_corrected.csv", 1948, 1948, 0, "", "[", 1842, 1842},
	{"omeka-s-chicago/community_areas_export.csv", 77, 77, 0, "3466", "Kenwood", 0, 0},
	{"cdm-uiuc-maps/test.tsv", 26, 18, 8, "43", "Map with tributaries", 1886, 1886},
	{"cdm-uiuc-export/export.tsv", 9, 5, 4, "ALA0001247", "Knowledge Wins", 1918, 1918},
	{"isu-cdm-photos-xlsx/universityPhotographsTemplate_filled.xlsx", 3, 3, 0, "24-12-G_Wrestling_1965-007-001", "Captain Bob Wilson", 1950, 1950},
	{"oregon-diaries-xlsx/2041160_metadata_Ax067.xlsx", 486, 4, 0, "Ax067_b002_f003_V029", "Diary, 1927 December", 1927, 1929},
	{"oregon-plays-ods/19651477_Ax604_b003_f021_cpds.ods", 25, 1, 0, "Ax604_b003_f021", "Play Fragments", 1911, 1942},
	{"oregon-angelus/export_angelus-studio_from_collection_1.csv", 1000, 1000, 0, "df71g7507", "PH037_b046_Z01298", 1880, 1949},
	{"utk-tenncities-xlsx/tenncities_remediation2020.xlsx", 495, 495, 0, "0012_000067_000652", "Dale Avenue District", 1919, 1919},
	{"utk-postcards/Great_Smoky_Mountains_Postcards_Supplement.csv", 1391, 1390, 0, "0012_003786_000002_0001", "Air View of Gatlinburg", 1962, 1962},
	{"big-oldnyc/oldnyc.csv.gz", 3000, 3000, 0, "104430", "The Richmond County Savings Bank", 0, 0},
}

func TestCorpusBuildsWithNoSettings(t *testing.T) {
	sources, err := os.ReadFile(fixture.Shared(t, "corpus/SOURCES.tsv"))
	must(t, err)
	equal(t, "sheets in the corpus", strings.Count(strings.TrimSpace(string(sources)), "\n"), len(corpus))
	for _, c := range corpus {
		t.Run(path.Dir(c.file), func(t *testing.T) {
			source := fixture.Shared(t, "corpus/"+c.file)
			if filepath.Ext(source) == ".gz" {
				source = firstRows(t, source, c.rows)
			}
			s := build(t, generator.Options{Source: source})
			equal(t, "rows, items and pages", []int{s.report.Rows, s.report.Items, s.report.Pages}, []int{c.rows, c.items, c.pages})
			items, pages := s.items(), 0
			for _, item := range items {
				s.file(item.URL)
				pages += len(item.Pages)
			}
			equal(t, "items and pages in items.json", []int{len(items), pages}, []int{c.items, c.pages})
			i := slices.IndexFunc(items, func(item itemData) bool { return item.ID == c.id })
			if i < 0 {
				t.Fatalf("no item has the identifier %q", c.id)
			}
			if item := items[i]; !strings.HasPrefix(item.Title, c.title) || item.FirstYear != c.first || item.LastYear != c.last {
				t.Errorf("got %+v", item)
			}
			s.is(items[i].URL, "h1", items[i].Title)
			s.checkLinks()

			switch path.Dir(c.file) {
			case "cb-idaho-campus":
				equal(t, "subjects", s.collections()[0].Subjects, []string{"campuses", "students", "buildings"})
				equal(t, "decades", strings.Join(s.collections()[0].TimePeriods, " "), "1890s 1900s 1910s 1920s 1930s 1940s 1950s 1960s 1970s 1980s 1990s 2010s 2020s")
			case "cb-demo-compound":
				s.says("items/demo-compoundobjects-metadata/demo_001.html", "main img@src", "../../media/")
			}
		})
	}
}

// firstRows unpacks the header and some rows of a sheet.
func firstRows(t *testing.T, packed string, rows int) string {
	file, err := os.Open(packed)
	must(t, err)
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	must(t, err)
	var text bytes.Buffer
	in, out := csv.NewReader(unpacked), csv.NewWriter(&text)
	for range rows + 1 {
		row, err := in.Read()
		must(t, errors.Join(err, out.Write(row)))
	}
	out.Flush()
	name := filepath.Join(t.TempDir(), "photographs.csv")
	writeFile(t, name, text.Bytes())
	return name
}
