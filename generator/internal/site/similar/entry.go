package similar

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/parallel"
)

// The orders in which a term's items have neighbours. By date they are contemporaries, but often
// one set of views. Shuffled, they come from all along the term.
const (
	byDate = iota
	shuffled
	orders
)

// reach is how many neighbours an item has on each side, in each order.
var reach = [orders]int{byDate: 3, shuffled: 2}

// facets are those that make items alike. Only an item's first few terms in each count, which limits
// the pages that can offer it.
var facets = [...]struct {
	name   string
	weight int32
	most   int
}{{catalog.FacetSubject, 3, 8}, {catalog.FacetCreator, 2, 2}, {catalog.FacetLocation, 2, 2}}

const undated = math.MaxInt

// mostTerms is the sum of the facets' most.
const mostTerms = 12

// entry is what is compared of an item. None of it depends on the order of rows.
type entry struct {
	// groups repeats the numbers of its terms' groups, and 0 after them, so that another entry need not fetch its terms.
	groups      [mostTerms]int32
	year        int
	mayOffer    bool
	hash, title uint64
	date        int
	url         string
	item        *catalog.Item
	terms       []membership
}

// group is the items that have one term.
type group struct {
	number      int32 // from 1
	members     [orders][]*entry
	facetWeight int32
	rarity      float64
}

// membership is an item's place in a group, and what the term weighs for that item.
type membership struct {
	*group
	places [orders]int32
	weight int32
}

func describe(c *catalog.Catalog, mayOffer func(*catalog.Item) bool) []entry {
	all, groups := make([]entry, len(c.Items)), newGroups(c)
	parallel.Do(len(all), func(n int) {
		var room [mostTerms]membership
		item, e := c.Items[n], &all[n]
		terms := groups.appendTerms(room[:0], item)
		if len(terms) == 0 {
			return
		}
		*e = entry{item: item, url: item.URL, terms: slices.Clone(terms), date: undated, year: undated, hash: hashOf(item.URL, nil), title: titleHash(item), mayOffer: mayOffer(item)}
		if item.Date.Known() {
			e.date, e.year = item.Date.Order(), item.Date.Spans[0].Closed().Start.Year
		}
		for i, term := range terms {
			e.groups[i] = term.number
		}
	})
	parallel.Do(orders, func(order int) { join(all, order) })

	for _, facet := range groups {
		for i := range facet.groups {
			facet.groups[i].rarity = rarity(&facet.groups[i], len(c.Items))
		}
	}
	for n := range all {
		rounding := float64(mix(all[n].hash)>>54) / 1024
		for i := range all[n].terms {
			term := &all[n].terms[i]
			term.weight = max(int32(term.rarity+rounding), 0) * term.facetWeight
		}
	}
	return all
}

// allGroups has, for each of facets, a group for each of its terms.
type allGroups [len(facets)]struct {
	facet  *catalog.Facet // nil where the catalog lacks it
	groups []group
}

func newGroups(c *catalog.Catalog) *allGroups {
	all, number := new(allGroups), int32(0)
	for i, facet := range facets {
		if all[i].facet = c.Facet(facet.name); all[i].facet != nil {
			for range all[i].facet.Terms {
				number++
				all[i].groups = append(all[i].groups, group{number: number, facetWeight: facet.weight})
			}
		}
	}
	return all
}

func (all *allGroups) appendTerms(terms []membership, item *catalog.Item) []membership {
	for i, facet := range facets {
		taken := 0
		for _, list := range [...][]*catalog.Term{item.Terms, item.Broader} {
			for _, term := range list {
				if term.Facet == all[i].facet && taken < facet.most {
					terms, taken = append(terms, membership{group: &all[i].groups[term.Index]}), taken+1
				}
			}
		}
	}
	return terms
}

// join adds the entries to their groups, in one order.
func join(all []entry, order int) {
	type ranked struct {
		rank uint64
		*entry
	}
	sorted := make([]ranked, 0, len(all))
	for n := range all {
		if e := &all[n]; e.item != nil {
			// The date's sign is turned over, so that years BC come first.
			sorted = append(sorted, ranked{[orders]uint64{byDate: uint64(e.date) ^ 1<<63, shuffled: e.hash}[order], e})
		}
	}
	// Addresses that are alike are often from one box or one day's work.
	slices.SortFunc(sorted, func(a, b ranked) int {
		if a.rank != b.rank {
			return cmp.Compare(a.rank, b.rank)
		}
		return strings.Compare(a.url, b.url)
	})
	for _, e := range sorted {
		for i := range e.terms {
			term := &e.terms[i]
			term.places[order] = int32(len(term.members[order]))
			term.members[order] = append(term.members[order], e.entry)
		}
	}
}

// titleHash is alike for titles that differ only in numbers, signs and capitals. Untitled items are unlike all others.
func titleHash(item *catalog.Item) uint64 {
	if item.Untitled || !strings.ContainsFunc(item.Title, unicode.IsLetter) {
		return hashOf(item.URL, nil)
	}
	return hashOf(item.Title, unicode.IsLetter)
}

// hashOf is FNV-1a over the lower-case characters that count, or all for nil. hash/fnv would need a copy of them.
func hashOf(text string, counts func(rune) bool) uint64 {
	hash := uint64(14695981039346656037)
	for _, r := range text {
		if counts == nil || counts(r) {
			hash = (hash ^ uint64(unicode.ToLower(r))) * 1099511628211
		}
	}
	return mix(hash)
}

// mix spreads every bit of a number over all the others.
func mix(n uint64) uint64 {
	n = (n ^ n>>32) * 0x9e3779b97f4a7c15
	return n ^ n>>29
}
