package catalog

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

// fieldSet holds the fields that stay off the site: those that institutions ask
// for, and those that their profile makes private. A nil set keeps nothing off.
type fieldSet map[*profile.Field]bool

func (s fieldSet) has(field *profile.Field) bool {
	return s != nil && (field.Visibility == profile.Private || s[field])
}

func (s fieldSet) with(other fieldSet) fieldSet {
	for field := range other {
		if !s[field] {
			both := maps.Clone(s)
			maps.Copy(both, other)
			return both
		}
	}
	return s
}

// hasRole reports whether an institution asks for a field with the role to be kept private.
func (s fieldSet) hasRole(role profile.Role) bool {
	for field := range s {
		if field.Role == role {
			return true
		}
	}
	return false
}

// privacy holds the names in each institution's Private Fields cell.
type privacy struct {
	requests []*request
	byHolder map[*Institution][]*request
	owners   map[*Collection][]*Institution // that its row may mean
}

type request struct {
	name    string
	place   problem.Place
	matched bool
	guess   string // the column that a misspelt name was taken for
}

func (p *privacy) ask(institution *Institution, cell *metadata.Cell, place problem.Place) {
	if cell == nil {
		return
	}
	for _, value := range cell.Values {
		for name := range strings.FieldsFuncSeq(value.Text, func(r rune) bool { return r == ';' || r == '\n' }) {
			asked := &request{name: strings.TrimSpace(name), place: place}
			p.requests = append(p.requests, asked)
			p.byHolder[institution] = append(p.byHolder[institution], asked)
		}
	}
}

// privateFields is the sheet's fields that any of the home's guardians keeps off the site.
func (b *builder) privateFields(sheet *record.Sheet, at *home) fieldSet {
	private, known := at.private[sheet]
	if known {
		return private
	}
	private = fieldSet{}
	at.private[sheet] = private
	for _, guardian := range at.guardians {
		for _, asked := range b.privacy.byHolder[guardian] {
			for _, field := range b.requested(sheet, asked) {
				private[field] = true
			}
		}
	}
	// A value that is made from a private one, or restates it, would give it away. So would a page's mention of its item.
	isPrivate := func(label string) bool { return slices.ContainsFunc(sheet.FieldsNamed(label), private.has) }
	for _, field := range slices.Concat(sheet.Profile.Fields, sheet.Profile.OtherFields, sheet.Fields) {
		if field != nil && (slices.ContainsFunc(field.DerivedFrom, isPrivate) || isPrivate(field.AgreesWith) ||
			field.Role == profile.RoleParent && private.hasRole(profile.RoleIdentifier)) {
			private[field] = true
		}
	}
	return private
}

// requested errs towards privacy: a name that is misspelt, or one of several with
// commas between them, still keeps its column off the site.
func (b *builder) requested(sheet *record.Sheet, asked *request) []*profile.Field {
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
		} else if nearest, near := celltext.Nearest(name, sheet.Table.Header); near && !b.isField(name) {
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

func (b *builder) isField(name string) bool { return b.IsField != nil && b.IsField(name) }

func (b *builder) reportPrivacy() {
	for _, asked := range b.privacy.requests {
		switch {
		case asked.guess != "":
			b.report(problem.Error, problem.PrivateFieldUnknown, asked.place, asked.name,
				fmt.Sprintf("Private Fields names %q, which is not a column. It was taken to mean %q, which is kept off the site.", asked.name, asked.guess),
				"Write the name as it stands in the item sheet's header.")
		case !asked.matched && !b.isField(asked.name):
			b.report(problem.Error, problem.PrivateFieldUnknown, asked.place, asked.name,
				fmt.Sprintf("Private Fields names %q, which is not a column in this institution's sheets, so it keeps nothing off the site.", asked.name),
				"Write the name as it stands in the item sheet's header, with a semicolon between names.")
		}
	}
}
