package catalog

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/celltext"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
)

// fieldSet holds the fields that stay off the site: those that institutions ask
// for, and those that their profile makes private. A nil set keeps nothing off.
type fieldSet map[*profile.Field]bool

func (s fieldSet) has(field *profile.Field) bool {
	return s != nil && (field.Visibility == profile.Private || s[field])
}

func (s fieldSet) with(other fieldSet) fieldSet {
	both := maps.Clone(s)
	maps.Copy(both, other)
	return both
}

// privacy holds the names in each institution's Private Fields cell.
type privacy struct {
	requests []*request
	byHolder map[*Institution][]*request
}

type request struct {
	name    string
	place   problem.Place
	matched bool
	guess   string // the column that a misspelt name was taken for
}

func (p *privacy) ask(institution *Institution, cell *profile.Cell, place problem.Place) {
	if cell == nil {
		return
	}
	if p.byHolder == nil {
		p.byHolder = map[*Institution][]*request{}
	}
	for _, value := range cell.Values {
		for name := range strings.FieldsFuncSeq(value.Text, func(r rune) bool { return r == ';' || r == '\n' }) {
			asked := &request{name: strings.TrimSpace(name), place: place}
			p.requests = append(p.requests, asked)
			p.byHolder[institution] = append(p.byHolder[institution], asked)
		}
	}
}

// privateFields honours both the collection's owner and the institution that the row names.
func (b *builder) privateFields(sheet *profile.Sheet, at home) fieldSet {
	requests := b.privacy.byHolder[at.named]
	if at.collection != nil {
		requests = slices.Concat(requests, b.privacy.byHolder[at.collection.Institution])
	}
	private := fieldSet{}
	for _, asked := range requests {
		for _, field := range b.requested(sheet, asked) {
			private[field] = true
		}
	}
	// A value made from a private one would give it away.
	for _, field := range slices.Concat(sheet.Profile.Fields, sheet.Profile.OtherFields) {
		for _, label := range field.DerivedFrom {
			if slices.ContainsFunc(sheet.FieldsNamed(label), private.has) {
				private[field] = true
			}
		}
	}
	return private
}

// requested errs towards privacy: a name that is misspelt, or one of several with
// commas between them, still keeps its column off the site.
func (b *builder) requested(sheet *profile.Sheet, asked *request) []*profile.Field {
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
	}
	return fields
}

func (b *builder) isField(name string) bool { return b.IsField != nil && b.IsField(name) }

func (b *builder) reportPrivacy() {
	for _, asked := range b.privacy.requests {
		switch {
		case asked.guess != "":
			b.report(problem.Error, "private-field-unknown", asked.place, asked.name,
				fmt.Sprintf("Private Fields names %q, which is not a column. It was taken to mean %q, which is kept off the site.", asked.name, asked.guess),
				"Write the name as it stands in the item sheet's header.")
		case !asked.matched && !b.isField(asked.name):
			b.report(problem.Error, "private-field-unknown", asked.place, asked.name,
				fmt.Sprintf("Private Fields names %q, which is not a column in this institution's sheets, so it keeps nothing off the site.", asked.name),
				"Write the name as it stands in the item sheet's header, with a semicolon between names.")
		}
	}
}
