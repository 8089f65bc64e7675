package find

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/site/search/analyzer"
)

// field is one column of the index, which bleve knows by its place in the list.
type field struct {
	Label string
	Role  profile.Role
	Names []string // by which a query can ask for it
	Used  bool     // some row fills it
}

// row is what the index keeps of one row of a sheet.
type row struct {
	Hit
	Values []value
}

type value struct {
	Field int
	Text  string
	// AsTyped is set on a whole cell, which may repeat the values read from it.
	AsTyped bool `json:",omitempty"`

	numbers []float64 // for comparisons: a date's years, or the number that Text is
}

// fieldName is a label as a query writes it: "Date of Original" is date_of_original.
func fieldName(label string) string {
	var words []string
	for scanner := (analyzer.Scanner{Text: label}); scanner.Next(); {
		words = append(words, analyzer.Fold(label[scanner.Start:scanner.End]))
	}
	return strings.Join(words, "_")
}

// otherNames are what the site's own search calls some roles.
var otherNames = map[profile.Role]string{
	profile.RoleContributor: "creator",
	profile.RoleLocation:    "place",
	profile.RoleIdentifier:  "id",
	profile.RoleMachineDate: "date",
}

// rowBuilder turns sheets into rows, and gathers their fields.
type rowBuilder struct {
	fields  []field
	byLabel map[[2]string]int
	byField map[*profile.Field]int
	columns map[*record.Sheet][]int
}

func newRowBuilder() *rowBuilder {
	return &rowBuilder{byLabel: map[[2]string]int{}, byField: map[*profile.Field]int{}, columns: map[*record.Sheet][]int{}}
}

func (b *rowBuilder) number(label string, role profile.Role, header string) int {
	key := [2]string{label, string(role)}
	n, known := b.byLabel[key]
	if !known {
		n, b.byLabel[key] = len(b.fields), len(b.fields)
		b.fields = append(b.fields, field{Label: label, Role: role})
	}
	for _, name := range []string{label, string(role), otherNames[role], header} {
		if name = fieldName(name); name != "" && !slices.Contains(b.fields[n].Names, name) {
			b.fields[n].Names = append(b.fields[n].Names, name)
		}
	}
	return n
}

func (b *rowBuilder) numberOf(f *profile.Field) int {
	n, known := b.byField[f]
	if !known {
		n = b.number(f.Label, f.Role, "")
		b.byField[f] = n
	}
	return n
}

// columnsOf numbers the fields of a sheet's columns.
func (b *rowBuilder) columnsOf(s *record.Sheet) []int {
	if columns, known := b.columns[s]; known {
		return columns
	}
	// A field that no row fills is still one that -rights:* can ask about.
	if s.Profile != nil {
		for _, f := range s.Profile.Fields {
			b.numberOf(f)
		}
	}
	columns := make([]int, len(s.Table.Header))
	for i, header := range s.Table.Header {
		if i < len(s.Fields) && s.Fields[i] != nil {
			columns[i] = b.number(s.Fields[i].Label, s.Fields[i].Role, header)
		} else {
			columns[i] = b.number(cmp.Or(header, "Column "+strconv.Itoa(i+1)), "", "")
		}
	}
	b.columns[s] = columns
	return columns
}

// each visits the sheet's records, their pages, and the rows that it skips.
func (b *rowBuilder) each(s *record.Sheet, visit func(*row) error) error {
	columns := b.columnsOf(s)
	for _, item := range s.Records {
		for _, part := range append([]*record.Record{item}, item.Pages...) {
			if part.Implied {
				continue
			}
			if err := visit(b.read(part, item)); err != nil {
				return err
			}
		}
	}
	for _, skip := range s.Skipped {
		r := &row{Hit: Hit{Place: problem.Place{File: s.Table.File, Sheet: s.Table.Name, Row: skip.Number}, Skipped: skip.Reason}}
		b.addTyped(r, skip.Cells, columns)
		if err := visit(r); err != nil {
			return err
		}
	}
	return nil
}

func (b *rowBuilder) read(record, item *record.Record) *row {
	text := func(role profile.Role) string { return cmp.Or(record.Cells.Text(role), item.Cells.Text(role)) }
	r := &row{Hit: Hit{
		Place: record.Place(nil), ID: text(profile.RoleIdentifier), Withheld: record.Withheld,
		Title: strings.Join(strings.Fields(text(profile.RoleTitle)), " "),
	}}
	for _, cell := range record.Cells {
		for _, v := range cell.Values {
			b.add(r, b.numberOf(cell.Field), v.Text)
		}
		if cell.Date != nil && cell.Date.Known() {
			last := &r.Values[len(r.Values)-1]
			for _, span := range cell.Date.Spans {
				last.numbers = append(last.numbers, float64(span.Closed().Start.Year), float64(span.Closed().End.Year))
			}
		}
	}
	rows := record.Sheet.Table.Rows
	if i, found := slices.BinarySearchFunc(rows, record.Row, func(typed sheet.Row, n int) int { return typed.Number - n }); found {
		b.addTyped(r, rows[i].Cells, b.columnsOf(record.Sheet))
	}
	return r
}

// addTyped adds the cells whose words the profile did not keep as they were typed:
// a column that is not read, a language's code, the address of a rights statement.
func (b *rowBuilder) addTyped(r *row, cells []string, columns []int) {
	for i, cell := range cells[:min(len(cells), len(columns))] {
		rest := cell
		for _, v := range r.Values {
			if v.Field == columns[i] {
				rest = strings.Replace(rest, v.Text, "", 1)
			}
		}
		if scanner := (analyzer.Scanner{Text: rest}); scanner.Next() && !r.hasWordsOf(columns[i], rest) {
			b.add(r, columns[i], cell)
			r.Values[len(r.Values)-1].AsTyped = true
		}
	}
}

// hasWordsOf reports whether the row's values in a field have every word of text.
func (r *row) hasWordsOf(field int, text string) bool {
	for scanner := (analyzer.Scanner{Text: text}); scanner.Next(); {
		word := text[scanner.Start:scanner.End]
		if !slices.ContainsFunc(r.Values, func(v value) bool { return v.Field == field && strings.Contains(v.Text, word) }) {
			return false
		}
	}
	return true
}

func (b *rowBuilder) add(r *row, field int, text string) {
	v := value{Field: field, Text: text}
	isDate := b.fields[field].Role == profile.RoleDate || b.fields[field].Role == profile.RoleMachineDate
	if !isDate && text != "" && len(text) < 20 && strings.Trim(text, "-.0123456789") == "" {
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			v.numbers = []float64{number}
		}
	}
	b.fields[field].Used = true
	r.Values = append(r.Values, v)
}
