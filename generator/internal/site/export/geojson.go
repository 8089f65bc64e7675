package export

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
)

func wantsGeoJSON(collection *catalog.Collection, options Options) bool {
	placed := func(entry *catalog.Entry) bool { return entry.Position != nil }
	return options.GeoJSON && slices.ContainsFunc(collection.Items, func(item *catalog.Item) bool {
		return placed(&item.Entry) || slices.ContainsFunc(item.Pages, placed)
	})
}

// writeGeoJSON writes a point for each item that has one, and for each page that
// lies somewhere other than its item.
func writeGeoJSON(out *stream, from *source) error {
	out.raw(`{"type":"FeatureCollection","features":[`)
	written := 0
	feature := func(r row) {
		out.comma(written)
		written++
		out.raw("\n" + `{"type":"Feature","geometry":{"type":"Point","coordinates":[`)
		out.bytes = strconv.AppendFloat(out.bytes, r.Position.Longitude, 'f', -1, 64)
		out.raw(",")
		out.bytes = strconv.AppendFloat(out.bytes, r.Position.Latitude, 'f', -1, 64)
		out.raw(`]},"properties":{`)
		out.summary(r)
		out.raw(`,"date":`)
		out.quoted(r.DateText)
		out.raw(`,"thumbnail":`)
		out.quoted(r.thumbnail)
		out.raw("}}")
	}
	for _, item := range from.Items {
		if item.Position != nil {
			feature(from.itemRow(item))
		}
		for _, page := range from.pageRows(item) {
			if page.Position == nil || item.Position != nil && *page.Position == *item.Position {
				continue
			}
			if page.Title == "" {
				titled := *page.Entry
				titled.Title, page.Entry = item.Title, &titled
			}
			feature(page)
		}
		if err := out.endRecord(); err != nil {
			return err
		}
	}
	out.raw("\n]}\n")
	return nil
}
