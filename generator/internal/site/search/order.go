package search

import (
	"bytes"
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/parallel"
)

// titleChunk is how many items of the order of titles are one pair. The browser
// reads on until its page is full.
const titleChunk = 8192

const titlesInJob = 2048

// titlePairs list the items in the order of their titles, untitled ones last.
func titlePairs(ctx context.Context, items []*catalog.Item, tag string) ([]pair, error) {
	type title struct {
		key  []byte
		item int
	}
	titles := make([]title, len(items))
	err := parallel.InChunks(ctx, len(items), titlesInJob, func(_, from, to int) {
		collator := collate.New(language.Make(tag), collate.Numeric, collate.Loose)
		buffer := new(collate.Buffer)
		for n := from; n < to; n++ {
			titles[n] = title{[]byte{0xFF, 0xFF}, n}
			switch item := items[n]; {
			case item.Untitled:
			case n > from && !items[n-1].Untitled && item.Title == items[n-1].Title && item.TitleLanguage == items[n-1].TitleLanguage:
				titles[n].key = titles[n-1].key
			default:
				titles[n].key = bytes.Clone(collator.KeyFromString(buffer, item.FilingTitle(tag)))
				buffer.Reset()
			}
		}
	})
	if err != nil {
		return nil, err
	}
	parallel.Sort(titles, func(a, b title) int { return cmp.Or(bytes.Compare(a.key, b.key), a.item-b.item) })

	var pairs []pair
	for chunk := range slices.Chunk(titles, titleChunk) {
		data, last := make([]byte, 0, 3*len(chunk)), 0
		for _, t := range chunk {
			data, last = appendSigned(data, t.item-last), t.item
		}
		pairs = append(pairs, pair{key: titlesKey + ordinal(len(pairs)), value: data})
	}
	return pairs, nil
}

// openYear stands for the missing end of a span, which reaches any year on its side.
const openYear = 1_000_000

// datePair lists the different dates in order, each with its spans of years,
// and then gives each item's rank in that list, from 1; 0 is undated. It also
// returns the first and last years that the site names.
func datePair(items []*catalog.Item) (pair, []int) {
	type reading struct {
		order int
		spans string
	}
	years := []int{}
	readings := make([]reading, len(items))
	ranks := map[reading]int{}
	var encoded []byte
	for n, item := range items {
		spans := item.Date.Spans
		if len(spans) == 0 {
			continue
		}
		encoded = appendNumber(encoded[:0], len(spans))
		for _, span := range spans {
			closed := span.Closed()
			first, last := closed.Start.Year, closed.End.Year
			if len(years) == 0 {
				years = []int{first, last}
			}
			years[0], years[1] = min(years[0], first), max(years[1], last)
			if span.Start.Open() {
				first = -openYear
			}
			if span.End.Open() {
				last = openYear
			}
			encoded = appendSigned(appendSigned(encoded, first), last-first)
		}
		readings[n] = reading{item.Date.Order(), string(encoded)}
		ranks[readings[n]] = 0
	}

	sorted := slices.SortedFunc(maps.Keys(ranks), func(a, b reading) int { return cmp.Or(a.order-b.order, strings.Compare(a.spans, b.spans)) })
	data := appendNumber(nil, len(sorted))
	for i, r := range sorted {
		data, ranks[r] = append(data, r.spans...), i+1
	}
	last := 0
	for _, r := range readings {
		data, last = appendSigned(data, ranks[r]-last), ranks[r]
	}
	return pair{key: datesKey, value: data}, years
}
