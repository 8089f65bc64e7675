package profile

import (
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/dates"
)

// Kind is what a sheet's rows describe.
type Kind int

// The kinds of sheet.
const (
	Items Kind = iota
	Institutions
	Collections
)

// Sheet is a table read through its profile. Each of the table's rows is one of
// Records, a page of a record in this sheet or another, or one of Skipped.
type Sheet struct {
	Table   *sheet.Table
	Kind    Kind
	Profile *Profile
	Fields  []*Field // by column; nil for a column that is not read
	Records []*Record
	Skipped []sheet.Skip // the table's own, and those that the profile leaves out

	// SetAside is set on a tab that is not a table of items. All its rows are skipped.
	SetAside bool

	shown []*Field // each field once, derived ones included, in the order of a record's cells
}

// FieldsNamed lists the sheet's fields that name means: by label, by any
// spelling, or by header as typed. A field's name also covers those like it.
func (s *Sheet) FieldsNamed(name string) []*Field {
	wanted := key(name)
	if wanted == "" {
		return nil
	}
	var base string
	if found, ok := s.Profile.index.exact[wanted]; ok {
		base = found.field.Label
	}
	var fields []*Field
	for _, field := range s.shown {
		named := key(field.Label) == wanted || base != "" && field.base == base
		for i := 0; i < len(s.Fields) && !named; i++ {
			named = s.Fields[i] == field && key(s.Table.Header[i]) == wanted
		}
		if named {
			fields = append(fields, field)
		}
	}
	return fields
}

// Record is one row, private cells included.
type Record struct {
	Sheet *Sheet
	Row   int
	Cells Cells
	Pages []*Record // a compound item's parts, in order

	// Withheld is set when the row, or the compound item it belongs to, is not to be published.
	Withheld bool
	// Restricted is set when the record is published without its media and transcript.
	Restricted bool
	// Implied is set on a compound item that has pages but no row of its own.
	Implied bool

	container bool    // its file is a list of pages
	parent    *Record // of a page
}

// Place is where the record stands, at the column of field if that is not nil.
func (r *Record) Place(field *Field) problem.Place {
	table := r.Sheet.Table
	place := problem.Place{File: table.File, Sheet: table.Name, Row: r.Row}
	for i, candidate := range r.Sheet.Fields {
		if field != nil && candidate != nil && (candidate == field || candidate == field.copyOf) {
			place.Column, place.Index = table.Header[i], i+1
			break
		}
	}
	return place
}

// Cell is the values of one field, from all the columns that hold it.
type Cell struct {
	Field  *Field
	Values []Value     // never empty; shared between rows, so never to be changed
	Date   *dates.Date // the reading of a date field, or nil
}

// Value is one value of a cell. It is plain text, never HTML.
type Value struct {
	// Text is what the item's page shows: what was typed, with markup and
	// entities made readable. A language code shows as its name, and the address
	// of a rights statement as its label. A coordinate is in decimal degrees.
	Text string
	// Term is the value in a facet: a name without its relator, the label of a
	// rights statement, a closed list's own spelling. It is empty for a value
	// that is not to be browsed by, such as "unknown" or a bare URI.
	Term string
	// URL is where the value leads: a rights statement's canonical URI, an
	// authority record, a link. Its scheme is http, https or mailto.
	URL string
	// Code is a name's relator term ("Narrator"), a language's ISO 639-2/B code,
	// or "latitude,longitude" for a valid coordinates cell. A valid latitude or
	// longitude repeats its Text here.
	Code string
}

// Cells are a record's filled fields, in the order in which they are shown.
type Cells []Cell

// First is the first cell with the role, or nil.
func (cells Cells) First(role Role) *Cell {
	for i := range cells {
		if cells[i].Field.Role == role {
			return &cells[i]
		}
	}
	return nil
}

// Text is the first value with the role, or "".
func (cells Cells) Text(role Role) string {
	if cell := cells.First(role); cell != nil {
		return cell.Values[0].Text
	}
	return ""
}

// Values is every value with the role.
func (cells Cells) Values(role Role) []Value {
	var values []Value
	for _, cell := range cells {
		if cell.Field.Role == role {
			values = append(values, cell.Values...)
		}
	}
	return values
}

// Labelled is the values of the field with the label.
func (cells Cells) Labelled(label string) []Value {
	for _, cell := range cells {
		if cell.Field.Label == label {
			return cell.Values
		}
	}
	return nil
}

// of is the first cell of the profile's field with the label, or of one like it.
func (cells Cells) of(label string) *Cell {
	for i := range cells {
		if cells[i].Field.base == label {
			return &cells[i]
		}
	}
	return nil
}
