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
		out.Raw(`]`)
		writeFields(out, r, shared)
		out.Raw(`,"pages":[`)
		for i, page := range from.PageRows(item) {
			out.Comma(i)
			out.Raw(`{"title":`)
			out.Quoted(page.Title)
			writeFields(out, page, shared)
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

// writeFields writes a row's shown values and, if any is tagged, their languages in the same order.
func writeFields(out *stream.Writer, r dataset.Row, shared map[*profile.Field]bool) {
	out.Raw(`,"fields":`)
	writeShownFields(out, r.Cells, shared, false)
	if slices.ContainsFunc(r.Cells, func(cell metadata.Cell) bool {
		return cell.Field.IsShown() && slices.ContainsFunc(cell.Values, metadata.Value.IsTagged)
	}) {
		out.Raw(`,"languages":`)
		writeShownFields(out, r.Cells, shared, true)
	}
	if tag := r.TitleLanguage.Tag(); tag != "" {
		out.Raw(`,"title_language":`)
		out.Quoted(tag)
	}
}

func writeShownFields(out *stream.Writer, cells metadata.Cells, shared map[*profile.Field]bool, asTags bool) {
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
		if asTags && !slices.ContainsFunc(values, metadata.Value.IsTagged) {
			continue
		}
		out.Comma(written)
		written++
		out.Quoted(cell.Field.Label)
		out.Raw(":[")
		for i := range values {
			out.Comma(i)
			if asTags {
				out.Quoted(values[i].Language.Tag())
			} else {
				out.Quoted(values[i].Text)
			}
		}
		out.Raw("]")
	}
	out.Raw("}")
}
