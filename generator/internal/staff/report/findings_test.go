package report

import (
	"io"
	"strconv"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

var testProfile = &profile.Profile{Name: "valley", Title: "Valley Dictionary", Fields: []*profile.Field{
	{Label: "Title", Role: profile.RoleTitle, Obligation: profile.Required},
	{Label: "Rights", Obligation: profile.Required},
	{Label: "Notes"},
	{Label: "Creator", Obligation: profile.Recommended},
}}

// newSheet has the columns Title, Rights and Notes, and its data from row 2.
func newSheet(file, tab string, rows ...[]string) *record.Sheet {
	table := &sheet.Table{File: file, Name: tab, Header: []string{"Title", "Rights", "Notes"}, HeaderRow: 1}
	s := &record.Sheet{Layout: columns.NewLayout(table, profile.Items, testProfile)}
	s.Fields = testProfile.Fields[:3]
	for i, cells := range rows {
		table.Rows = append(table.Rows, sheet.Row{Number: i + 2, Cells: cells})
		record := &record.Record{Sheet: s, Row: i + 2}
		for column, text := range cells {
			if text != "" {
				record.Cells = append(record.Cells, metadata.Cell{Field: s.Fields[column], Values: []metadata.Value{{Text: text}}})
			}
		}
		s.Records = append(s.Records, record)
	}
	return s
}

func emptyRights(s *record.Sheet, rows ...int) []problem.Problem {
	var found []problem.Problem
	for _, row := range rows {
		found = append(found, problem.Problem{
			Place:    problem.Place{File: s.Table.File, Sheet: s.Table.Name, Row: row, Column: "Rights", Index: 2},
			Severity: problem.Error, Code: "required", Message: "Rights is empty.", Fix: "Choose a statement.",
		})
	}
	return found
}

func oddNote(s *record.Sheet, row int, value string) problem.Problem {
	return problem.Problem{
		Place: problem.Place{File: s.Table.File, Sheet: s.Table.Name, Row: row, Column: "Notes", Index: 3},
		Code:  "term", Value: value, Message: `Notes "` + value + `" is not in the list.`, Fix: "Use the list.",
	}
}

func collectionOf(title string, holder *catalog.Institution, records ...*record.Record) *catalog.Collection {
	collection := &catalog.Collection{Title: title, Institution: holder}
	for _, record := range records {
		collection.Items = append(collection.Items, &catalog.Item{Entry: catalog.Entry{Place: record.Place(nil)}})
	}
	return collection
}

// largeFindings has two problems in every row, one of them worded differently each time.
func largeFindings(rows int) *Findings {
	cells := make([][]string, rows)
	for i := range cells {
		cells[i] = []string{"Lock " + strconv.Itoa(i), "", "note " + strconv.Itoa(i)}
	}
	s := newSheet("items/canal.csv", "", cells...)
	f := &Findings{Rows: rows, Items: rows, Sheets: []*record.Sheet{s}}
	for _, row := range s.Table.Rows {
		f.Problems = append(append(f.Problems, emptyRights(s, row.Number)...), oddNote(s, row.Number, row.Cells[2]))
	}
	f.Catalog = &catalog.Catalog{Collections: []*catalog.Collection{collectionOf("Canal", nil, s.Records...)}}
	return f
}

func TestTallyCountsEveryRepeat(t *testing.T) {
	s := newSheet("a.csv", "")
	for want, problems := range map[string][]problem.Problem{
		"No problems":              nil,
		"3 errors, 1 warning":      append(emptyRights(s, 14, 15, 31), oddNote(s, 9, "x")),
		"1 fatal problem, 1 error": append(emptyRights(s, 2), problem.Problem{Severity: problem.Fatal}),
		"1,200 warnings":           make([]problem.Problem, 1200),
	} {
		if got := Tally(problems); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestRowSummary(t *testing.T) {
	for want, f := range map[string]Findings{
		"No rows were read.":  {},
		"Read 1 row: 1 item.": {Rows: 1, Items: 1},
		"Read 1,010 rows: 1,000 items, 8 pages of compound items, 1 withheld and 1 skipped.": {Rows: 1010, Items: 1000, Pages: 8, Withheld: 1, Skipped: 1},
	} {
		if got := RowSummary(&f); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

var formats = map[string]func(io.Writer, *Findings) error{
	"text": func(w io.Writer, f *Findings) error { return Text(w, f, TextOptions{}) },
	"json": JSON, "html": HTML, "xlsx": Workbook,
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestEveryFormatReportsAFailedWrite(t *testing.T) {
	for name, write := range formats {
		if write(fullDisk{}, largeFindings(2)) == nil {
			t.Errorf("%s hid the failure", name)
		}
	}
}

func BenchmarkFormats(b *testing.B) {
	f := largeFindings(50_000)
	for name, write := range formats {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := write(io.Discard, f); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
