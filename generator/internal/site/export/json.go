package export

import (
	"slices"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
	"vitrine/generator/internal/values/dates"
)

// writeItems writes items.json, one item to a line.
func writeItems(out *stream.Writer, from *dataset.Collection) error {
	shared := sharedLabels(from.Fields)
	out.Raw("[")
	for i, item := range from.Items {
		out.Comma(i)
		out.Raw("\n{")
		r := from.ItemRow(item)
		writeSummary(out, r)
		if item.Group != nil {
			out.Raw(`,"group":`)
			out.Quoted(item.Group.URL)
		}
		out.Raw(`,"decades":[`)
		for i, decade := range item.Date.Decades() {
			out.Comma(i)
			out.Raw(`"`)
			out.Number(decade)
			out.Raw(`s"`)
		}
		out.Raw(`],"fields":`)
		writeShownFields(out, r.Cells, shared)
		out.Raw(`,"pages":[`)
		for i, page := range from.PageRows(item) {
			out.Comma(i)
			out.Raw(`{"title":`)
			out.Quoted(page.Title)
			out.Raw(`,"fields":`)
			writeShownFields(out, page.Cells, shared)
			out.Raw("}")
		}
		out.Raw("]}")
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	out.Raw("\n]\n")
	return nil
}

// writeSummary writes the members that items.json and items.geojson have in common.
func writeSummary(out *stream.Writer, r dataset.Row) {
	out.Raw(`"id":`)
	out.Quoted(r.ID)
	out.Raw(`,"url":`)
	out.Quoted(r.URL)
	out.Raw(`,"title":`)
	out.Quoted(r.Title)
	out.Raw(`,"first_year":`)
	writeYear(out, r.Date.First())
	out.Raw(`,"last_year":`)
	writeYear(out, r.Date.Last())
}

func writeYear(out *stream.Writer, point dates.Point) {
	if point.Open() {
		out.Raw("null")
	} else {
		out.Number(point.Year)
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

func writeShownFields(out *stream.Writer, cells metadata.Cells, shared map[*profile.Field]bool) {
	out.Raw("{")
	written := 0
	for i, cell := range cells {
		if !cell.Field.IsShown() {
			continue
		}
		values := cell.Values
		if shared[cell.Field] {
			alike := func(other metadata.Cell) bool {
				return other.Field.IsShown() && other.Field.Label == cell.Field.Label
			}
			if slices.ContainsFunc(cells[:i], alike) {
				continue
			}
			for _, later := range cells[i+1:] {
				if alike(later) {
					values = slices.Concat(values, later.Values)
				}
			}
		}
		out.Comma(written)
		written++
		out.Quoted(cell.Field.Label)
		out.Raw(":[")
		for i := range values {
			out.Comma(i)
			out.Quoted(values[i].Text)
		}
		out.Raw("]")
	}
	out.Raw("}")
}
