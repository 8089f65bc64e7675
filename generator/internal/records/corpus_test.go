package records

import (
	"flag"
	"fmt"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// summary is a sheet's profile, the columns that identify, name and date its
// items, and how many of its rows are which.
func summary(s *record.Sheet) string {
	from := map[profile.Role]string{}
	var items, pages, withheld, titled, dated int
	for _, item := range s.Records {
		if item.Withheld {
			withheld++
			continue
		}
		items, pages = items+1, pages+len(item.Pages)
		for _, role := range []profile.Role{profile.RoleIdentifier, profile.RoleTitle, profile.RoleDate} {
			if cell := item.Cells.First(role); cell != nil && from[role] == "" {
				from[role] = item.Place(cell.Field).Column
			}
		}
		if item.Cells.First(profile.RoleTitle) != nil {
			titled++
		}
		if cell := item.Cells.First(profile.RoleDate); cell != nil && cell.Date.Known() {
			dated++
		}
	}
	return fmt.Sprintf("%s: %s, %s, %s; %d items, %d pages, %d withheld; %d titled, %d dated",
		s.Profile.Name, from[profile.RoleIdentifier], from[profile.RoleTitle], from[profile.RoleDate], items, pages, withheld, titled, dated)
}

func TestCorpus(t *testing.T) {
	l := library(t)
	for _, test := range [][2]string{
		{"cb-demo-compound", "collectionbuilder: objectid, title, date; 14 items, 20 pages, 0 withheld; 14 titled, 12 dated"},
		{"cb-hirahara", "collectionbuilder: objectid, title, date; 1002 items, 0 pages, 7 withheld; 1002 titled, 1002 dated"},
		{"cb-idaho-campus", "collectionbuilder: objectid, title, date; 3115 items, 0 pages, 0 withheld; 3115 titled, 3115 dated"},
		{"cb-isu-manning", "collectionbuilder: objectid, title, date; 1928 items, 567 pages, 0 withheld; 1928 titled, 1878 dated"},
		{"cb-tr-hatirat", "collectionbuilder: objectid, title, date; 663 items, 0 pages, 0 withheld; 663 titled, 641 dated"},
		{"cdm-uiuc-export", "dublin-core: Identifier, Title, Date; 5 items, 4 pages, 0 withheld; 5 titled, 5 dated"},
		{"cdm-uiuc-maps", "dublin-core: CONTENTdm number, Title, Date; 18 items, 8 pages, 0 withheld; 18 titled, 18 dated"},
		{"isu-cdm-photos-xlsx", "iowa-state: Identifier (DOI), Title, Date; 3 items, 0 pages, 0 withheld; 3 titled, 2 dated"},
		{"nypl-collections", "dublin-core: UUID, Title, Date; 932 items, 0 pages, 0 withheld; 932 titled, 811 dated"},
		{"omeka-classic-eliot", "omeka: Item Id, Dublin Core:Title, ; 124 items, 0 pages, 1 withheld; 124 titled, 0 dated"},
		{"omeka-import-chartist", "omeka: , , Dublin Core:Date; 1948 items, 0 pages, 0 withheld; 0 titled, 1948 dated"},
		{"omeka-s-chicago", "omeka: o:id, o:title, ; 77 items, 0 pages, 0 withheld; 77 titled, 0 dated"},
		{"oregon-angelus", "dublin-core: id, title_1, date_1; 1000 items, 0 pages, 0 withheld; 1000 titled, 1000 dated"},
		{"oregon-diaries-xlsx", "dublin-core: identifier, title, date; 4 items, 0 pages, 0 withheld; 4 titled, 4 dated"},
		{"oregon-plays-ods", "dublin-core: identifier, title, date; 1 items, 0 pages, 0 withheld; 1 titled, 1 dated"},
		{"utk-postcards", "dublin-core: adminDB file identifier (side 1), title, date_text; 1390 items, 0 pages, 0 withheld; 1382 titled, 459 dated"},
		{"utk-tenncities-xlsx", "dublin-core: adminDB, title, dateCreated; 495 items, 0 pages, 0 withheld; 495 titled, 494 dated"},
		{"wax-qatar", "wax: pid, label, _date; 12 items, 0 pages, 0 withheld; 12 titled, 12 dated"},
	} {
		paths, _ := filepath.Glob(filepath.Join(fixture.Shared(t, "corpus"), test[0], "*.*"))
		tables, _ := sheet.Read(paths[0], filepath.Base(paths[0]), sheet.Options{IsHeader: columns.Recognizer{Library: l}.IsHeader})
		sheets := slices.DeleteFunc(readWith(t, l, Options{}, tables...).sheets, func(s *record.Sheet) bool { return s.LeftOut })
		same(t, test[0]+": sheets", len(sheets), 1)
		same(t, test[0], summary(sheets[0]), test[1])
	}
}

func TestABigSheetReadsTheSameOnAnyNumberOfCores(t *testing.T) {
	table := bigTable(t)
	many := read(t, "", table)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := read(t, "", table)
	same(t, "summary", summary(one.Sheet), "dublin-core: identifier, title, date; 49101 items, 0 pages, 0 withheld; 49101 titled, 46957 dated")
	if !reflect.DeepEqual(one.problems, many.problems) || summary(one.Sheet) != summary(many.Sheet) {
		t.Error("the readings differ")
	}
}

func TestNoRowIsLostWhateverTheSheetHolds(t *testing.T) {
	headers := rapid.SampledFrom([]string{"", "Title", "Identifier", "objectid", "Parent ID", "Publish", "private", "File Name", "Date", "End Date", "Hidden Date",
		"Index Date", "Document Title", "Role", "name", "name_role", "Personal Name", "Latitude", "Longitude", "Rights", "Relation", "Subject 2", "Collection", "Type",
		"Physical Format", "Access Rights", "CONTENTdm number", "CONTENTdm file name", "Date created", "sequence", "format", "dc:", "(", "1", "Language", "County"})
	cells := rapid.OneOf(rapid.SampledFrom([]string{"", "", "a", "a", "b", "c", "no", "yes", "1", "2", ";", "Page 1", "Front", "1.cpd", "a.jpg", "1912", "circa 1900",
		"2/3/1904", "43.1,-75.2", "x (Artist)", ")", "()", "<br>", "&amp;", "http://example.org/a", "image/jpeg", "Text", "restricted", "a; b|c^^d"}), rapid.StringN(0, 6, -1))
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		_ = seed.Set("1912")
	}
	l := library(t)
	rapid.Check(t, func(t *rapid.T) {
		var tables []sheet.Table
		for range rapid.IntRange(1, 3).Draw(t, "tables") {
			rows := [][]string{rapid.SliceOfN(headers, 1, 8).Draw(t, "header")}
			rows = append(rows, rapid.SliceOfN(rapid.SliceOfN(cells, 1, len(rows[0])), 0, 8).Draw(t, "rows")...)
			tables = append(tables, tableOf(rapid.SampledFrom([]string{"a.csv", "b.xlsx#One", "c.csv", "institutions.csv"}).Draw(t, "name"), rows...))
		}
		got := readWith(t, l, Options{Profile: rapid.SampledFrom(append(l.All(), nil)).Draw(t, "profile")}, tables...)
		for _, s := range got.sheets {
			for _, item := range s.Records {
				if slices.ContainsFunc(item.Cells, func(cell metadata.Cell) bool { return len(cell.Values) == 0 || cell.Values[0].Text == "" }) {
					t.Fatalf("row %d has an empty cell: %+v", item.Row, item.Cells)
				}
			}
		}
	})
}
