package search

import (
	"cmp"
	"maps"
	"slices"

	"vitrine/generator/internal/catalog"
)

// dayPairs list, under each year, the items whose spans begin or end within it and not at
// its edge, each with the first and last day as month*32+day. With the pair of dates, which
// has only years, they answer a search for a month or a day.
func dayPairs(items []*catalog.Item) []pair {
	const firstDay, lastDay = 1*32 + 1, 12*32 + 31
	type stretch struct{ item, first, last int }
	years := map[int][]stretch{}
	add := func(year int, s stretch) {
		if year > 0 && (s.first != firstDay || s.last != lastDay) {
			years[year] = append(years[year], s)
		}
	}
	for n, item := range items {
		for _, span := range item.Date.Spans {
			start, end := span.Start, span.End
			first, last := cmp.Or(start.Month, 1)*32+cmp.Or(start.Day, 1), cmp.Or(end.Month, 12)*32+cmp.Or(end.Day, 31)
			if start.Year == end.Year {
				add(start.Year, stretch{n, first, last})
				continue
			}
			add(start.Year, stretch{n, first, lastDay})
			add(end.Year, stretch{n, firstDay, last})
		}
	}
	var pairs []pair
	for _, year := range slices.Sorted(maps.Keys(years)) {
		var data []byte
		before := 0
		for _, s := range years[year] {
			data, before = appendSigned(appendNumber(appendNumber(data, s.item-before), s.first), s.last-s.first), s.item
		}
		pairs = append(pairs, pair{key: daysKey + ordinal(year), value: data})
	}
	return pairs
}
