package export

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

func wantsGeoJSON(collection *catalog.Collection, options Options) bool {
	hasPosition := func(entry *catalog.Entry) bool { return entry.Position != nil }
	return options.GeoJSON && slices.ContainsFunc(collection.Items, func(item *catalog.Item) bool {
		return hasPosition(&item.Entry) || slices.ContainsFunc(item.Pages, hasPosition)
	})
}

// writeGeoJSON writes a point for each item that has one, and for each page that
// lies somewhere other than its item.
func writeGeoJSON(out *stream.Writer, from *dataset.Collection) error {
	out.Raw(`{"type":"FeatureCollection","features":[`)
	written := 0
	feature := func(r dataset.Row) {
		out.Comma(written)
		written++
		out.Raw("\n" + `{"type":"Feature","geometry":{"type":"Point","coordinates":[`)
		out.Float(r.Position.Longitude)
		out.Raw(",")
		out.Float(r.Position.Latitude)
		out.Raw(`]},"properties":{`)
		writeSummary(out, r)
		out.Raw(`,"date":`)
		out.Quoted(r.DateText)
		out.Raw(`,"thumbnail":`)
		out.Quoted(r.Thumbnail)
		out.Raw("}}")
	}
	for _, item := range from.Items {
		if item.Position != nil {
			feature(from.ItemRow(item))
		}
		for _, page := range from.PageRows(item) {
			if page.Position == nil || item.Position != nil && *page.Position == *item.Position {
				continue
			}
			if page.Title == "" {
				titled := *page.Entry
				titled.Title, page.Entry = item.Title, &titled
			}
			feature(page)
		}
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	out.Raw("\n]}\n")
	return nil
}
