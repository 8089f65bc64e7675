// Package metadata holds the cells that whole records and public ones are both made of.
package metadata

import (
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/vocabulary"
)

// Cell is the values of one field, from all the columns that hold it.
type Cell struct {
	Field  *profile.Field
	Values []Value     // never empty, and as SortByLanguage leaves them; shared between rows, so never to be changed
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
	// Language is what its column, or its JSON, says that it is written in.
	Language Language
}

// RoleIn is the field's role, except for a name whose own role makes it a contributor in a column of creators.
func (v Value) RoleIn(field *profile.Field) profile.Role {
	if field.RoleDecides && field.Role == profile.RoleCreator && vocabulary.OnlyContributes(v.Code) {
		return profile.RoleContributor
	}
	return field.Role
}

// Cells are a record's filled fields, in the order in which they are shown.
type Cells []Cell

// First is the first cell with the role, or nil.
func (cells Cells) First(role profile.Role) *Cell {
	for i := range cells {
		if cells[i].Field.Role == role {
			return &cells[i]
		}
	}
	return nil
}

// Text is the first value with the role, or "".
func (cells Cells) Text(role profile.Role) string {
	if cell := cells.First(role); cell != nil {
		return cell.Values[0].Text
	}
	return ""
}

// Values is every value with the role.
func (cells Cells) Values(role profile.Role) []Value {
	var values []Value
	for _, cell := range cells {
		if cell.Field.Role == role {
			values = append(values, cell.Values...)
		}
	}
	return values
}

// ValuesByLabel is the values of the field with the label.
func (cells Cells) ValuesByLabel(label string) []Value {
	for _, cell := range cells {
		if cell.Field.Label == label {
			return cell.Values
		}
	}
	return nil
}

// ByBaseLabel is the first cell of the profile's field with the label, or of one like it.
func (cells Cells) ByBaseLabel(label string) *Cell {
	for i := range cells {
		if cells[i].Field.Base == label {
			return &cells[i]
		}
	}
	return nil
}

// Text is the cell's values as one text.
func (cell *Cell) Text() string {
	texts := make([]string, len(cell.Values))
	for i, v := range cell.Values {
		texts[i] = v.Text
	}
	return strings.Join(texts, "; ")
}

// Element is the cell of an institution or collection that its profile calls by the name, or nil.
func (cells Cells) Element(name string) *Cell {
	for i := range cells {
		if cells[i].Field.Element == name {
			return &cells[i]
		}
	}
	return nil
}
