package metadata

import (
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// Schema is the fields of one sheet, and where they stand. It holds none of the sheet's values.
type Schema struct {
	Path      string // on disk
	File, Tab string // as messages name them
	Kind      profile.Kind
	Profile   *profile.Profile
	Header    []string         // as typed
	Fields    []*profile.Field // by column; nil for a column that is not read
	// UntaggedNames has, for each column whose header names a language, what it is called without that.
	UntaggedNames map[int][]string
	// Order has each field once, derived ones included, in the order of a record's cells.
	Order []*profile.Field
}

// PlaceOf is the place of a row, at the field's first column if the field is not nil.
func (s *Schema) PlaceOf(row int, field *profile.Field) problem.Place {
	place := problem.Place{File: s.File, Sheet: s.Tab, Row: row}
	for i, candidate := range s.Fields {
		if field != nil && candidate != nil && (candidate == field || candidate == field.CopyOf) {
			place.Column, place.Index = s.Header[i], i+1
			break
		}
	}
	return place
}

// FieldsNamed lists the sheet's fields that name means: by label, by any
// spelling, or by header as typed. A field's name also covers those like it, and all its languages.
func (s *Schema) FieldsNamed(name string) []*profile.Field {
	wanted := celltext.Key(name)
	if wanted == "" {
		return nil
	}
	var base string
	if found, ok := s.Profile.Spelled(wanted); ok {
		base = found.Field.Label
	}
	isWanted := func(name string) bool { return celltext.Key(name) == wanted }
	var fields []*profile.Field
	for _, field := range s.Order {
		named := celltext.Key(field.Label) == wanted || base != "" && field.Base == base
		for i := 0; i < len(s.Fields) && !named; i++ {
			named = s.Fields[i] == field && (isWanted(s.Header[i]) || slices.ContainsFunc(s.UntaggedNames[i], isWanted))
		}
		if named {
			fields = append(fields, field)
		}
	}
	return fields
}
