package dspace

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/values/vocabulary"
)

// record gathers one item's values at a time.
type record struct {
	options dataset.Options
	names   map[*profile.Field]string // of the fields that are written
	values  map[string][]string       // by heading
	filled  map[string]bool           // by name, before the registry has its say
}

func newRecord(from *dataset.Collection) *record {
	r := &record{from.Options, map[*profile.Field]string{}, map[string][]string{}, map[string]bool{}}
	for _, field := range from.Fields {
		if field.Export && !slices.Contains(leftOut, field.Role) {
			r.names[field] = nameFor(field)
		}
	}
	return r
}

// of gives the item's values by heading, until the next call. DSpace shows whatever it
// is given, so a hidden field stays out, even one that its profile exports to hubs.
func (r *record) of(item *catalog.Item) map[string][]string {
	clear(r.values)
	clear(r.filled)
	var cells metadata.Cells
	for cell := range item.Shown() {
		if _, written := r.names[cell.Field]; written {
			cells = append(cells, cell)
		}
	}
	r.addIn(item.TitleLanguage, "title", item.Title)
	for _, cell := range cells {
		for i, value := range cell.Values {
			if point, paired := dataset.PointOf(cells, cell, i); point != "" || paired {
				r.add(cmp.Or(r.names[cell.Field], "coverage.spatial"), point)
			} else if cell.Field.Role != profile.RoleTitle || value.Text != item.Title {
				r.addValue(cell, value)
			}
		}
	}
	// DSpace sorts and browses by this one, and reads only a year, month or day.
	if cell := dataset.DateCell(cells); cell != nil && !r.filled["date.issued"] {
		r.addIssued(cell)
	}
	if !r.filled["relation.ispartof"] {
		r.add("relation.ispartof", item.Collection.Title)
	}
	if item.Group != nil {
		r.add("relation.ispartofseries", item.Group.Title)
	}
	if !r.filled["publisher.institution"] {
		r.add("publisher.institution", dataset.NameOf(item.Holder))
	}
	r.add("relation.uri", r.options.Absolute(item.URL))
	return r.values
}

func (r *record) addValue(cell metadata.Cell, value metadata.Value) {
	field, name := cell.Field, r.names[cell.Field]
	if role := value.RoleIn(field); role != field.Role {
		name = byRole[role]
	}
	text := dataset.WithAddress(field, dataset.PlainText(field, value), value.URL)
	switch {
	case name == "":
		name, text = "description", field.Label+": "+text
	case name == "date.issued":
		r.addIssued(&cell)
		if slices.Contains(r.values["dc.date.issued"], text) {
			return
		}
		name = "date"
	case name == "contributor":
		// A role that the registry lacks stays in brackets after the name.
		role := "contributor." + strings.ToLower(cmp.Or(value.Code, field.Relator))
		if registered(role, r.options.DSpaceFields) != "dc.contributor" {
			name, text = role, dataset.BareName(value)
		}
	case dataset.IsStatement(field, value):
		r.add("rights.uri", value.URL)
	case field.Form == profile.FormLanguage && dataset.LanguageCode(value) != "":
		known, _ := vocabulary.ParseLanguage(value.Code)
		r.add("language.iso", known.Tag)
	}
	r.addIn(value.Language, name, text)
}

// addIssued gives the item the first known day of a date, unless it has one.
func (r *record) addIssued(cell *metadata.Cell) {
	if cell.Date == nil || !cell.Date.Known() || r.filled["date.issued"] {
		return
	}
	if first := cell.Date.Spans[0].Closed().Start; first.Year > 0 {
		r.add("date.issued", first.String())
	}
}

func (r *record) add(name, text string) { r.addIn(metadata.Language{}, name, text) }

func (r *record) addIn(language metadata.Language, name, text string) {
	if text = asValue(text); text == "" {
		return
	}
	heading := registered(name, r.options.DSpaceFields)
	if tag := language.Tag(); tag != "" {
		heading += "[" + strings.ReplaceAll(tag, "-", "_") + "]" // DSpace writes en_US
	}
	r.filled[name] = true
	if !slices.Contains(r.values[heading], text) {
		r.values[heading] = append(r.values[heading], text)
	}
}
