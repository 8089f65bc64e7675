package export

import (
	"slices"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// writeItems writes items.json, one item to a line.
func writeItems(out *stream, from *source) error {
	shared := sharedLabels(from.fields)
	out.raw("[")
	for i, item := range from.Items {
		out.comma(i)
		out.raw("\n{")
		r := from.itemRow(item)
		out.summary(r)
		out.raw(`,"decades":[`)
		for i, decade := range item.Date.Decades() {
			out.comma(i)
			out.raw(`"`)
			out.number(decade)
			out.raw(`s"`)
		}
		out.raw(`],"fields":`)
		out.shownFields(r.cells, shared)
		out.raw(`,"pages":[`)
		for i, page := range from.pageRows(item) {
			out.comma(i)
			out.raw(`{"title":`)
			out.quoted(page.Title)
			out.raw(`,"fields":`)
			out.shownFields(page.cells, shared)
			out.raw("}")
		}
		out.raw("]}")
		if err := out.endRecord(); err != nil {
			return err
		}
	}
	out.raw("\n]\n")
	return nil
}

// comma goes before every member of a list but the first.
func (s *stream) comma(index int) {
	if index > 0 {
		s.raw(",")
	}
}

// summary writes the members that items.json and items.geojson have in common.
func (s *stream) summary(r row) {
	s.raw(`"id":`)
	s.quoted(r.ID)
	s.raw(`,"url":`)
	s.quoted(r.url)
	s.raw(`,"title":`)
	s.quoted(r.Title)
	s.raw(`,"first_year":`)
	s.year(r.Date.First())
	s.raw(`,"last_year":`)
	s.year(r.Date.Last())
}

func (s *stream) year(point dates.Point) {
	if point.Open() {
		s.raw("null")
	} else {
		s.number(point.Year)
	}
}

// sharedLabels finds the fields whose label another field has too. A JSON object
// names each label once, so their values are joined.
func sharedLabels(fields []*profile.Field) map[*profile.Field]bool {
	shared, last := map[*profile.Field]bool{}, map[string]*profile.Field{}
	for _, field := range fields {
		if other := last[field.Label]; other != nil {
			shared[field], shared[other] = true, true
		}
		last[field.Label] = field
	}
	return shared
}

func (s *stream) shownFields(cells metadata.Cells, shared map[*profile.Field]bool) {
	s.raw("{")
	written := 0
	for i, cell := range cells {
		if !isShown(cell.Field) {
			continue
		}
		values := cell.Values
		if shared[cell.Field] {
			alike := func(other metadata.Cell) bool { return isShown(other.Field) && other.Field.Label == cell.Field.Label }
			if slices.ContainsFunc(cells[:i], alike) {
				continue
			}
			for _, later := range cells[i+1:] {
				if alike(later) {
					values = slices.Concat(values, later.Values)
				}
			}
		}
		s.comma(written)
		written++
		s.quoted(cell.Field.Label)
		s.raw(":[")
		for i := range values {
			s.comma(i)
			s.quoted(values[i].Text)
		}
		s.raw("]")
	}
	s.raw("}")
}
