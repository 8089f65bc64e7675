// Package privacy decides which fields and files stay off the site.
package privacy

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// FieldSet holds the fields that stay off the site: those that institutions ask
// for, and those that their profile makes private. A nil set keeps nothing off.
type FieldSet map[*profile.Field]bool

// Has reports whether the field stays off the site.
func (s FieldSet) Has(field *profile.Field) bool {
	return s != nil && (field.Visibility == profile.Private || s[field])
}

// With is both sets, and changes neither.
func (s FieldSet) With(other FieldSet) FieldSet {
	for field := range other {
		if !s[field] {
			both := maps.Clone(s)
			maps.Copy(both, other)
			return both
		}
	}
	return s
}

// HasRole reports whether an institution asks for a field with the role to be kept private.
func (s FieldSet) HasRole(role profile.Role) bool {
	for field := range s {
		if field.Role == role {
			return true
		}
	}
	return false
}

// Requests holds the names in the institutions' Private Fields cells.
type Requests struct {
	// IsField reports whether any profile knows a field by this name.
	IsField func(name string) bool

	all []*Request
}

// Request is one name in a Private Fields cell.
type Request struct {
	name    string
	place   problem.Place
	matched bool
	guess   string // the column that a misspelt name was taken for
}

// Add reads a Private Fields cell, which may be nil.
func (r *Requests) Add(cell *metadata.Cell, place problem.Place) (added []*Request) {
	if cell == nil {
		return nil
	}
	for _, value := range cell.Values {
		for name := range strings.FieldsFuncSeq(value.Text, func(r rune) bool { return r == ';' || r == '\n' }) {
			added = append(added, &Request{name: strings.TrimSpace(name), place: place})
		}
	}
	r.all = append(r.all, added...)
	return added
}

// Fields is the sheet's fields that any of the requests keeps off the site.
func (r *Requests) Fields(sheet *record.Sheet, requests []*Request) FieldSet {
	private := FieldSet{}
	for _, asked := range requests {
		for _, field := range r.requested(sheet, asked) {
			private[field] = true
		}
	}
	// A value that is made from a private one, or restates it, would give it away. So would a page's mention of its item.
	isPrivate := func(label string) bool { return slices.ContainsFunc(sheet.FieldsNamed(label), private.Has) }
	for _, field := range slices.Concat(sheet.Profile.Fields, sheet.Profile.OtherFields, sheet.Fields) {
		if field != nil && (slices.ContainsFunc(field.DerivedFrom, isPrivate) || isPrivate(field.AgreesWith) ||
			field.Role == profile.RoleParent && private.HasRole(profile.RoleIdentifier)) {
			private[field] = true
		}
	}
	return private
}

// requested errs towards privacy: a name that is misspelt, or one of several with
// commas between them, still keeps its column off the site.
func (r *Requests) requested(sheet *record.Sheet, asked *Request) []*profile.Field {
	names := []string{asked.name}
	if len(sheet.FieldsNamed(asked.name)) == 0 {
		names = strings.FieldsFunc(asked.name, func(r rune) bool { return r == ',' || r == '|' })
	}
	var fields []*profile.Field
	for _, name := range names {
		name = strings.TrimSpace(name)
		found := sheet.FieldsNamed(name)
		if len(found) > 0 {
			asked.matched = true
		} else if nearest, near := celltext.Nearest(name, sheet.Table.Header); near && !r.isField(name) {
			asked.guess, found = nearest, sheet.FieldsNamed(nearest)
		}
		fields = append(fields, found...)
		// A transcript may be in a file, and have no column.
		for _, field := range slices.Concat(sheet.Profile.Fields, sheet.Profile.OtherFields) {
			if field.Role == profile.RoleTranscript && (strings.EqualFold(name, field.Label) || strings.EqualFold(name, string(field.Role))) {
				fields = append(fields, field)
			}
		}
	}
	return fields
}

func (r *Requests) isField(name string) bool { return r.IsField != nil && r.IsField(name) }

// Problems lists the names that are not columns.
func (r *Requests) Problems() (problems []problem.Problem) {
	for _, asked := range r.all {
		switch {
		case asked.guess != "":
			problems = append(problems, problem.Warn(problem.PrivateFieldUnknown, asked.name,
				fmt.Sprintf("Private Fields names %q, which is not a column. It was taken to mean %q, which is kept off the site.", asked.name, asked.guess),
				"Write the name as it stands in the item sheet's header.").As(problem.Error).At(asked.place))
		case !asked.matched && !r.isField(asked.name):
			problems = append(problems, problem.Warn(problem.PrivateFieldUnknown, asked.name,
				fmt.Sprintf("Private Fields names %q, which is not a column in this institution's sheets, so it keeps nothing off the site.", asked.name),
				"Write the name as it stands in the item sheet's header, with a semicolon between names.").As(problem.Error).At(asked.place))
		}
	}
	return problems
}
