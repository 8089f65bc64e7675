// Package similar finds, for each item, a few others that share its rarer subjects, creators and places.
//
// An item is compared only with its neighbours among the items of each of its terms. So the work grows
// with the number of items, however many share a term, and an edit reaches only the pages of those neighbours.
package similar

import (
	"context"
	"math"
	"slices"

	"vitrine/generator/internal/blocks"
	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/parallel"
)

const (
	// Most is how many an item is given.
	Most = 4
	// leastShared is the weight that two items must share: that of a subject which a third of the site has.
	leastShared = 3
	itemsInJob  = 1000
)

// Find returns the items that are like each of the catalog's, by its Index, the most alike first.
// It offers only those that mayOffer accepts.
func Find(ctx context.Context, c *catalog.Catalog, mayOffer func(*catalog.Item) bool) ([][]*catalog.Item, error) {
	all := describe(c, mayOffer)
	found := make([][]*catalog.Item, len(c.Items))
	return found, parallel.InChunks(ctx, len(all), itemsInJob, func(_, from, to int) {
		var candidates []candidate
		var lists blocks.Of[*catalog.Item]
		for n := from; n < to; n++ {
			candidates = all[n].candidates(candidates[:0])
			found[n] = all[n].choose(lists.Make(Most)[:0], candidates)
		}
	})
}

type candidate struct {
	*entry
	score int
	// tie falls differently for each item, so that no one item is offered on every page.
	tie uint64
}

// candidates adds the entry's neighbours that have enough in common with it.
func (e *entry) candidates(list []candidate) []candidate {
	for _, own := range e.terms {
		if own.weight == 0 {
			continue
		}
		for order, members := range own.members {
			at := int(own.places[order])
			for _, other := range members[max(at-reach[order], 0):min(at+reach[order]+1, len(members))] {
				if other == e || !other.mayOffer || slices.ContainsFunc(list, func(c candidate) bool { return c.entry == other }) {
					continue
				}
				if shared := e.shared(other); shared >= leastShared {
					list = append(list, candidate{other, shared + e.nearness(other), mix(other.hash ^ e.hash)})
				}
			}
		}
	}
	return list
}

func (e *entry) shared(other *entry) (weight int) {
	for i := range e.terms {
		for j := 0; j < mostTerms && other.groups[j] != 0; j++ {
			if e.groups[i] == other.groups[j] {
				weight += int(e.terms[i].weight)
			}
		}
	}
	return weight
}

// nearness is what a near date adds: 8 within a year, and 2 less each time that the gap is about three times as long.
func (e *entry) nearness(other *entry) int {
	if e.year == undated || other.year == undated {
		return 0
	}
	gap := max(e.year-other.year, other.year-e.year)
	for i, years := range [...]int{1, 4, 12, 35} {
		if gap <= years {
			return 8 - 2*i
		}
	}
	return 0
}

// choose takes the best, but only one of each title, since the rest of a numbered set would tell a visitor nothing new.
func (e *entry) choose(chosen []*catalog.Item, candidates []candidate) []*catalog.Item {
	for len(chosen) < Most && len(candidates) > 0 {
		best := candidates[0]
		for _, c := range candidates[1:] {
			if c.beats(best) {
				best = c
			}
		}
		isChosen := !isLinked(e.item, best.item)
		if isChosen {
			chosen = append(chosen, best.item)
		}
		candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return c.entry == best.entry || isChosen && c.title == best.title })
	}
	return chosen
}

func (c candidate) beats(other candidate) bool {
	if c.score != other.score {
		return c.score > other.score
	}
	return c.tie < other.tie || c.tie == other.tie && c.url < other.url
}

// isLinked reports whether the item's page leads to the other already, as a relation, a member, or a step of its trail.
func isLinked(item, other *catalog.Item) bool {
	for group := item.Group; group != nil; group = group.Group {
		if group == other {
			return true
		}
	}
	return len(item.Members) > 0 && other.Group == item || slices.Contains(item.Related, other)
}

// rarity grows by two each time that a term is half as common, from 0 for one that half of the site has.
// The few items added to the total let the smallest sites have rare terms.
//
// Each item rounds it at a point of its own. If all rounded alike, the one new row that took a term
// past a step would change the page of every item with that term. As it is, it changes the rarity for about three.
func rarity(g *group, items int) float64 {
	const added = 6
	return 2*math.Log2(float64(items+added)/float64(len(g.members[byDate]))) - 2
}
