package starter

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/slug"
)

// template is a sheet to fill in, with one example row or with rows drafted from scans.
type template struct {
	file, tab string
	columns   []*column
}

type column struct {
	*profile.Field
	value string   // in the example row
	cells []string // in place of an example
}

func (c *column) texts() []string {
	if c.cells != nil {
		return c.cells
	}
	return []string{c.value}
}

func newTemplate(file, tab string, fields []*profile.Field) *template {
	t := &template{file: file, tab: tab}
	for _, field := range fields {
		if field.NotInTemplate {
			continue
		}
		c := &column{Field: field, value: field.Example}
		// A site's own profile may ask for a field and give no example of it.
		if c.value == "" && field.Obligation != profile.Optional && field.When.Field == "" && len(field.Unless) == 0 {
			c.value = placeholder(field)
		}
		t.columns = append(t.columns, c)
	}
	return t
}

func placeholder(field *profile.Field) string {
	if terms, _ := choices(field); len(terms) > 0 {
		return terms[0]
	}
	switch {
	case field.Role == profile.RoleIdentifier:
		return "mill001"
	case field.Role == profile.RoleTitle:
		return "Harwick Mill from the towpath"
	case field.Form == profile.FormDate:
		return "1912"
	case field.Form == profile.FormLanguage:
		return "eng"
	case field.Form == profile.FormLink:
		return "https://example.org/"
	}
	return "To be filled in"
}

// find is the first column that fits. Without one it returns a column that is in no sheet.
func (t *template) find(fits func(*column) bool) *column {
	if i := slices.IndexFunc(t.columns, fits); i >= 0 {
		return t.columns[i]
	}
	return &column{}
}

func (t *template) with(role profile.Role) *column {
	return t.find(func(c *column) bool { return c.Role == role })
}

func (t *template) labelled(label string) *column {
	return t.find(func(c *column) bool { return c.Label == label })
}

// example is the three templates, with rows that refer to one another.
type example struct {
	institutions, collections, items *template
	picture                          string // the name of the item's file
}

func newExample(items *profile.Profile, library *profile.Library) example {
	context := func(kind profile.Kind) []*profile.Field {
		return cmp.Or(items.Context(kind), library.Context(kind)).Fields
	}
	e := example{
		institutions: newTemplate("institutions.xlsx", "Institutions", context(profile.Institutions)),
		collections:  newTemplate("collections.xlsx", "Collections", context(profile.Collections)),
		items:        newTemplate("items/items.xlsx", "Items", itemFields(items)),
	}
	// Where an item's example and a context sheet's differ, the item's has its dictionary's rules to meet.
	agree := func(ofItem, ofContext *column) {
		ofItem.value = cmp.Or(ofItem.value, ofContext.value)
		ofContext.value, _, _ = strings.Cut(ofItem.value, ": http")
	}
	agree(e.items.with(profile.RoleInstitution), e.institutions.with(profile.RoleTitle))
	agree(e.items.with(profile.RoleCollection), e.collections.with(profile.RoleTitle))
	agree(e.items.with(profile.RoleCollectionID), e.collections.with(profile.RoleIdentifier))
	e.collections.labelled("Institution ID").value = e.institutions.with(profile.RoleIdentifier).value
	// Nothing should be kept off a site because an example was left in place.
	e.institutions.labelled("Private Fields").value = ""

	name := e.items.with(profile.RoleFile)
	stem := strings.TrimSuffix(name.value, path.Ext(name.value))
	if !strings.Contains(name.value, ".") || strings.ContainsAny(stem, `/\:*?"<>|;`) {
		stem = slug.Make(cmp.Or(e.items.with(profile.RoleIdentifier).value, "mill001"))
	}
	// Unless the profile shows how it names files, the file is named as its row is.
	if id := e.items.with(profile.RoleIdentifier).value; name.value == library.Shared.WithRole(profile.RoleFile).Example && id != "" && !strings.ContainsAny(id, `/\:*?"<>|; `) {
		stem = id
	}
	e.picture = stem + ".jpg"
	name.value, e.items.with(profile.RoleMediaType).value = e.picture, "image/jpeg"
	return e
}

// itemFields is the profile's columns. Where none of them can name a row's
// collection, the Collection ID that every profile knows is added.
func itemFields(items *profile.Profile) []*profile.Field {
	joins := func(f *profile.Field) bool {
		return f.Role == profile.RoleCollectionID || f.Role == profile.RoleCollection
	}
	if slices.ContainsFunc(items.Fields, joins) {
		return items.Fields
	}
	for _, field := range items.OtherFields {
		if field.Role == profile.RoleCollectionID {
			return append(slices.Clone(items.Fields), field)
		}
	}
	return items.Fields
}
