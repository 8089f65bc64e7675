package render

import (
	"encoding/json"
	"strings"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
)

// filterKinds is the order in which a list of collections offers its filters.
var filterKinds = []string{byCounty, byTopic, byType, byCouncil, byPeriod}

// filterKey names a kind of group in an address. A period has the name that it has in the item search.
func filterKey(kind string) string {
	if kind == byPeriod {
		return catalog.FacetDecade
	}
	return kind
}

// listData is what assets/collections/filter.js needs to narrow one list. It stands in the
// page, so that it always agrees with the cards, and a short list pays only for itself.
type listData struct {
	Links  string      `json:"links"` // of this page's cards, with spaces between
	Facets []listFacet `json:"facets"`
}

type listFacet struct {
	Name    string     `json:"name"`
	Label   string     `json:"label"`
	Narrows bool       `json:"narrows"` // it is worth offering: some of the list have a value that others lack
	Terms   []listTerm `json:"terms"`
}

type listTerm struct {
	Label string `json:"label"`
	Value string `json:"value"`
	Steps []int  `json:"steps"` // through the whole list, from each card that has the term to the next
}

// planCollectionList adds the pages of one group's collections, or of all for nil.
func (s *site) planCollectionList(spec pageSpec, chosen *group) {
	at, all := linkerFor(spec.url), s.Catalog.Collections
	if chosen != nil {
		all = chosen.collections
	}
	whole := sync.OnceValues(func() (view.CollectionsView, []listFacet) { return s.collectionList(chosen, all, at) })
	planPaged(s, spec, "collections.html", all, s.collectionURL, collectionsOnPage, func(page view.Page, listed []*catalog.Collection, paging view.Paging) (any, error) {
		v, facets := whole()
		v.Page, v.Listed, v.Paging = page, s.collectionCards(listed, at), paging
		links := make([]string, len(listed))
		for i, card := range v.Listed {
			links[i] = card.URL
		}
		encoded, err := json.Marshal(listData{strings.Join(links, " "), facets})
		v.FilterData = string(encoded)
		return v, err
	})
}

// collectionList is what all the pages of a list share.
func (s *site) collectionList(chosen *group, listed []*catalog.Collection, at linker) (v view.CollectionsView, facets []listFacet) {
	current := ""
	if chosen != nil {
		current = chosen.url
		v.Trail = []view.Link{at.link(s.words.Text("menu.collections"), collectionsURL)}
		v.Kind, v.Institutions = s.words.Text("groups."+chosen.kind), s.institutionCards(chosen.institutions, at)
		v.Chosen = &view.Link{Text: chosen.name, URL: at.to(collectionsURL)}
		if chosen.kind == byPeriod {
			v.More = &view.Link{Text: s.words.Text("groups.period_items", "period", chosen.name), URL: at.to(searchURL + "?decade=" + chosen.value)}
		}
	}
	v.Filters, v.Collections = s.groupFilters(at, current), s.collectionCards(listed, at)

	places := make(map[*catalog.Collection]int, len(listed))
	for i, collection := range listed {
		places[collection] = i
	}
	for _, kind := range filterKinds {
		facet := listFacet{Name: filterKey(kind), Label: s.words.Text("groups." + kind), Terms: []listTerm{}}
		filter := view.CollectionFacet{LinkGroup: view.LinkGroup{Heading: facet.Label}, Own: chosen != nil && chosen.kind == kind}
		for _, group := range s.groupsOf(kind) {
			cards := group.placesIn(places)
			facet.Terms = append(facet.Terms, listTerm{group.name, group.slug, steps(cards)})
			facet.Narrows = facet.Narrows || !filter.Own && len(cards) > 0 && len(cards) < len(listed)
			link := view.Link{Text: group.name, URL: at.to(group.url), Count: len(cards), Current: group == chosen}
			if filter.Own {
				link.Count = len(group.collections) // it replaces the choice
			} else if chosen != nil {
				// The page is the new choice, which needs no script. The query adds the old one.
				link.URL += "?" + filterKey(chosen.kind) + "=" + chosen.slug
			}
			if link.Count > 0 {
				filter.Links = append(filter.Links, link)
			}
		}
		facets = append(facets, facet)
		if len(filter.Links) > 0 {
			v.Facets = append(v.Facets, filter)
		}
	}
	return v, facets
}

// placesIn is where the group's collections stand in a list, leaving out those that it lacks.
func (g *group) placesIn(list map[*catalog.Collection]int) []int {
	places := []int{}
	for _, collection := range g.collections {
		if place, listed := list[collection]; listed {
			places = append(places, place)
		}
	}
	return places
}

// steps gives each place as its distance from the one before, which takes fewer digits.
func steps(places []int) []int {
	distances, last := make([]int, len(places)), 0
	for i, place := range places {
		distances[i], last = place-last, place
	}
	return distances
}
