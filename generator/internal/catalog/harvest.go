package catalog

import (
	"cmp"
	"slices"
	"strconv"
)

// How many of its most named terms a collection's page gives.
const (
	topCreators  = 3
	topSubjects  = 3
	topLocations = 10
)

// harvest fills in the elements that come from a collection's items.
func harvest(collection *Collection) {
	items, subdivided := map[*Term]int{}, map[*Term]int{}
	dated := false
	for _, item := range collection.Items {
		for _, term := range item.Terms {
			if term.Facet.Name != FacetCollection { // none is harvested, and an item may be in very many
				items[term]++
			}
		}
		for _, term := range item.Broader {
			subdivided[term]++
		}
		for _, span := range item.Date.Spans {
			span = span.Closed()
			if !dated {
				collection.FirstYear, collection.LastYear, dated = span.Start.Year, span.End.Year, true
			}
			collection.FirstYear = min(collection.FirstYear, span.Start.Year)
			collection.LastYear = max(collection.LastYear, span.End.Year)
		}
	}
	counts := map[string][]Count{}
	for term, count := range items {
		counts[term.Facet.Name] = append(counts[term.Facet.Name], Count{term, count})
	}
	collection.TimePeriods = counts[FacetDecade]
	slices.SortFunc(collection.TimePeriods, func(x, y Count) int { return x.Term.Index - y.Term.Index })
	collection.Creators = MostNamed(counts[FacetCreator], topCreators)
	collection.Subjects = MostNamed(counts[FacetSubject], topSubjects)
	collection.Locations = MostNamed(counts[FacetLocation], topLocations)
	// A heading is chosen for being named, but counts all that its link finds.
	for _, chosen := range [][]Count{collection.Subjects, collection.Locations} {
		for i := range chosen {
			chosen[i].Items += subdivided[chosen[i].Term]
		}
	}
	if dated {
		collection.DatesOfOriginal = cmp.Or(collection.DatesOfOriginal, Years(collection.FirstYear, collection.LastYear))
	}
}

// MostNamed is the first few counts, largest first and ties in alphabetical order. It reorders counts.
func MostNamed(counts []Count, few int) []Count {
	slices.SortFunc(counts, func(x, y Count) int { return cmp.Or(y.Items-x.Items, x.Term.Index-y.Term.Index) })
	return slices.Clone(counts[:min(few, len(counts))])
}

// ShownDates is the collection's dates as pages and cards write them.
func (c *Catalog) ShownDates(collection *Collection) string {
	if collection.DatesOfOriginal == Years(collection.FirstYear, collection.LastYear) {
		return c.Wording.Years(collection.FirstYear, collection.LastYear)
	}
	return c.Wording.InWords(collection.DatesOfOriginal)
}

// Years writes a span of years, or a single year, as data files do.
func Years(first, last int) string {
	if first == last {
		return strconv.Itoa(first)
	}
	return strconv.Itoa(first) + "-" + strconv.Itoa(last)
}
