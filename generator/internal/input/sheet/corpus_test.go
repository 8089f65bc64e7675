package sheet

import (
	"compress/gzip"
	"encoding/csv"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/input/sheet/grid"
)

// corpusSheet is the path of the one sheet in a folder of the corpus, unpacked.
func corpusSheet(t testing.TB, folder string) string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(fixture.Shared(t, "corpus/"+folder), "*.*"))
	if len(paths) != 1 {
		t.Fatalf("want one sheet in %s, found %v", folder, paths)
	}
	if !strings.HasSuffix(paths[0], ".gz") {
		return paths[0]
	}
	file, err := os.Open(paths[0])
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	reader, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	content, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return write(t, "unpacked.csv", string(content))
}

func TestCorpus(t *testing.T) {
	for _, c := range []struct {
		folder               string
		tab, headerRow, rows int
		row                  int
		column, cell         string
		rest                 string // rows set aside, and problems
	}{
		{"big-oldnyc", 0, 1, 49101, 2, "identifier", "104430", ""},
		{"cb-demo-compound", 0, 1, 34, 2, "objectid", "demo_001", ""},
		{"cb-hirahara", 0, 1, 1009, 2, "objectid", "coll000", ""},
		{"cb-idaho-campus", 0, 1, 3115, 2, "date", "1939", ""},
		{"cb-isu-manning", 0, 1, 2495, 2, "objectid", "manningwarren10481957", ""},
		{"cb-tr-hatirat", 0, 1, 663, 2, "objectid", "hatirat_0001", ""},
		{"cdm-uiuc-export", 0, 1, 9, 3, "Title", `"Hey Fellows!"`, ""},
		{"cdm-uiuc-maps", 0, 1, 26, 2, "Scale", "1:16,000,000", ""},
		{"isu-cdm-photos-xlsx", 0, 1, 3, 2, "Date Digital", "2015-06-30", ""},
		{"nypl-collections", 0, 1, 932, 2, "Database ID", "25776", ""},
		{"omeka-classic-eliot", 0, 1, 125, 2, "Item Id", "5412", ""},
		{"omeka-import-chartist", 0, 1, 1948, 2, "Dublin Core:Date", "01/01/1842", ""},
		{"omeka-s-chicago", 0, 1, 77, 2, "o:id", "3462", ""},
		{"oregon-angelus", 0, 1, 1000, 2, "id", "gb19fh84w", ""},
		{"oregon-diaries-xlsx", 0, 1, 482, 2, "Name", "2041160_metadata.xlsx", ""},
		{"oregon-diaries-xlsx", 1, 1, 4, 2, "date", "1927/1929", ""},
		{"oregon-plays-ods", 0, 1, 1, 2, "visibility", "open", ""},
		{"utk-postcards", 0, 3, 1390, 5, "date_text", "1963", "skip 4 / rows-above-header"},
		{"utk-tenncities-xlsx", 0, 1, 495, 2, "identifier_no", "0001", ""},
		{"utk-tenncities-xlsx", 0, 1, 495, 75, "dateCreated", "1968-08", ""},
		{"wax-qatar", 0, 1, 12, 2, "pid", "obj1", ""},
	} {
		t.Run(c.folder, func(t *testing.T) {
			path := corpusSheet(t, c.folder)
			tables, problems := Read(path, c.folder, hinted)
			if len(tables) <= c.tab {
				t.Fatal(problems)
			}
			table := tables[c.tab]
			if table.HeaderRow != c.headerRow || len(table.Rows) != c.rows {
				t.Errorf("header in row %d with %d rows, want %d with %d", table.HeaderRow, len(table.Rows), c.headerRow, c.rows)
			}
			position, _ := grid.FindRow(table.Rows, c.row)
			if got := grid.Cell(table.Rows[position].Cells, slices.Index(table.Header, c.column)+1); got != c.cell {
				t.Errorf("%s in row %d is %q, want %q", c.column, c.row, got, c.cell)
			}
			if got := strings.TrimPrefix(outcome([]Table{{Skipped: table.Skipped}}, problems), "0:"); strings.TrimPrefix(got, " / ") != c.rest {
				t.Errorf("got %q, want %q", got, c.rest)
			}
			if strings.HasSuffix(path, ".csv") {
				agreesWithEncodingCSV(t, path, table)
			}
		})
	}
}

func TestNoRealItemPassesForInstructionsOrAHeader(t *testing.T) {
	folders, _ := filepath.Glob(fixture.Shared(t, "corpus/*-*"))
	for _, folder := range folders {
		tables, _ := Read(corpusSheet(t, filepath.Base(folder)), "a", hinted)
		table := tables[0]
		for i := 0; i < len(table.Rows); i += 1 + len(table.Rows)/100 {
			items := table.Rows[i:min(len(table.Rows), i+6)]
			g := grid.Grid{Budget: &grid.Budget{}, Rows: append([]Row{{Number: 1, Cells: table.Header}}, items...)}
			if got := (tab{&g}).table(hinted); got.HeaderRow != 1 || len(got.Rows) != len(items) {
				t.Errorf("%s, from row %d: header in row %d, skipped %.300v", folder, items[0].Number, got.HeaderRow, got.Skipped)
			}
		}
	}
}

// agreesWithEncodingCSV compares every cell of a well-formed file with another parser's reading.
func agreesWithEncodingCSV(t *testing.T, path string, table Table) {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	reader := csv.NewReader(unicode.UTF8BOM.NewDecoder().Reader(file))
	reader.FieldsPerRecord = -1
	records, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range table.Rows {
		for i, cell := range records[row.Number-1] {
			if got, want := grid.Cell(row.Cells, i+1), grid.Clean(cell); got != want {
				t.Fatalf("%s%d is %q, want %q", ColumnName(i+1), row.Number, got, want)
			}
		}
	}
}
