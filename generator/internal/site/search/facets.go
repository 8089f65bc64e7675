package search

import (
	"slices"

	"vitrine/generator/internal/catalog"
)

type facetSummary struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	// Size is the bytes that its counts cost, before compression.
	Size int `json:"size"`
	// Narrows is false when every item has all of the facet's values.
	Narrows bool `json:"narrows"`
}

// facetPairs writes each facet twice: as a column, from which all its values
// are counted, and value by value, so that a link to one subject needs only that.
func facetPairs(c *catalog.Catalog) ([]pair, []facetSummary) {
	columns := make([]column, len(c.Facets))
	for i, facet := range c.Facets {
		columns[i].members = make([]runs, len(facet.Terms))
	}
	for n, item := range c.Items {
		for _, term := range append(slices.Clip(item.Terms), item.Broader...) {
			if i := slices.Index(c.Facets, term.Facet); i >= 0 {
				columns[i].current = append(columns[i].current, term.Index)
				columns[i].members[term.Index].add(n)
			}
		}
		for i := range columns {
			columns[i].endItem()
		}
	}

	values := map[string][]byte{}
	summaries := make([]facetSummary, len(c.Facets))
	for i, facet := range c.Facets {
		column := &columns[i]
		column.endRun()
		data := appendNumber(nil, len(facet.Terms))
		for _, term := range facet.Terms {
			data = appendTerm(data, term)
			// Values that the catalog keeps apart can share a key; the pair then lists each.
			key := termKey + facet.Name + " " + looseKey(term.Value)
			values[key] = column.members[term.Index].appendTo(appendTerm(values[key], term))
		}
		data = append(data, column.data...)
		values[columnKey+facet.Name] = data
		narrows := slices.ContainsFunc(facet.Terms, func(term *catalog.Term) bool { return term.Items < len(c.Items) })
		summaries[i] = facetSummary{facet.Name, facet.Label, len(data), narrows}
	}
	return pairsOf(values), summaries
}

func appendTerm(data []byte, term *catalog.Term) []byte {
	if term.Value == term.Label {
		return appendText(appendText(data, term.Label), "")
	}
	return appendText(appendText(data, term.Label), term.Value)
}

// column lists every item's terms in one facet. Neighbours with the same terms are one run.
type column struct {
	data              []byte
	previous, current []int
	run               int
	members           []runs // by term
}

func (c *column) endItem() {
	slices.Sort(c.current)
	if !slices.Equal(c.previous, c.current) {
		c.endRun()
		c.previous, c.current = c.current, c.previous
	}
	c.current = c.current[:0]
	c.run++
}

func (c *column) endRun() {
	if c.run == 0 {
		return
	}
	c.data = appendNumber(appendNumber(c.data, c.run), len(c.previous))
	for _, term := range c.previous {
		c.data = appendNumber(c.data, term)
	}
	c.run = 0
}

// runs are a rising set of items, as pairs: the first of a run, and the one after its last.
type runs []int32

func (r *runs) add(item int) {
	if last := len(*r) - 1; last > 0 && (*r)[last] == int32(item) {
		(*r)[last]++
		return
	}
	*r = append(*r, int32(item), int32(item+1))
}

func (r runs) appendTo(data []byte) []byte {
	data = appendNumber(data, len(r)/2)
	last := int32(0)
	for _, edge := range r {
		data, last = appendNumber(data, int(edge-last)), edge
	}
	return data
}
