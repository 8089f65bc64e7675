package render

import (
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// The ways to browse collections. Each is a folder under browse/, and a key under "groups" in the words.
const (
	byPeriod  = "time-period"
	byTopic   = "topic"
	byType    = "type"
	byCounty  = "county"
	byCouncil = "council"
)

// grouping is one way to browse collections.
type grouping struct {
	kind   string
	groups []*group
	byKey  map[string]*group
}

// group is the collections, and for a county or council the institutions, that share a value.
type group struct {
	kind, name   string
	value        string // of a time period, in a search's address
	slug, url    string
	collections  []*catalog.Collection
	institutions []*catalog.Institution
}

func groupKey(kind, name string) string {
	key := celltext.Fold(name)
	if kind == byCounty {
		key = strings.TrimSuffix(key, " county")
	}
	return key
}

func (g *grouping) group(name string) *group {
	key := groupKey(g.kind, name)
	if g.byKey[key] == nil {
		g.byKey[key] = &group{kind: g.kind, name: name}
	}
	return g.byKey[key]
}

// groupCollections finds the groups. A site with one collection and institution has none.
func (s *site) groupCollections() []grouping {
	c := s.Catalog
	if len(c.Collections) < 2 && len(c.Institutions) < 2 {
		return nil
	}
	var groupings []grouping
	for _, kind := range []string{byPeriod, byTopic, byType, byCounty, byCouncil} {
		g := grouping{kind: kind, byKey: map[string]*group{}}
		for _, collection := range c.Collections {
			for _, name := range groupNames(kind, collection) {
				if group := g.group(name); !slices.Contains(group.collections, collection) {
					group.collections = append(group.collections, collection)
				}
			}
		}
		for _, institution := range c.Institutions {
			if name := map[string]string{byCounty: institution.County, byCouncil: institution.Council}[kind]; name != "" {
				g.group(name).institutions = append(g.group(name).institutions, institution)
			}
		}
		if decades := c.Facet(catalog.FacetDecade); kind == byPeriod && decades != nil {
			for _, term := range decades.Terms {
				group := g.group(term.Value)
				group.name, group.value = term.Label, term.Value
			}
		}
		keys := slices.SortedFunc(maps.Keys(g.byKey), c.Compare)
		for i, name := range slug.Assign(len(keys), func(i int) string { return keys[i] }) {
			group := g.byKey[keys[i]]
			group.slug, group.url = name, "browse/"+kind+"/"+name+".html"
			g.groups = append(g.groups, group)
		}
		if len(g.groups) > 0 {
			groupings = append(groupings, g)
		}
	}
	return groupings
}

func groupNames(kind string, collection *catalog.Collection) []string {
	var names []string
	switch kind {
	case byPeriod:
		for _, period := range collection.TimePeriods {
			names = append(names, period.Term.Value)
		}
	case byTopic:
		names = collection.Topics
	case byType:
		names = collection.Types
	case byCouncil:
		names = collection.Councils
	case byCounty:
		if owner := collection.Institution; owner != nil && owner.County != "" {
			names = []string{owner.County}
		}
	}
	return names
}

func (s *site) grouping(kind string) grouping {
	if i := slices.IndexFunc(s.groupings, func(g grouping) bool { return g.kind == kind }); i >= 0 {
		return s.groupings[i]
	}
	return grouping{}
}

func (s *site) groupsOf(kind string) []*group { return s.grouping(kind).groups }

func (s *site) groupOf(kind, name string) *group { return s.grouping(kind).byKey[groupKey(kind, name)] }

// groupFilters lists the groups that hold collections, with the one at current marked.
func (s *site) groupFilters(at linker, current string) []view.LinkGroup {
	var filters []view.LinkGroup
	for _, g := range s.groupings {
		filter := view.LinkGroup{Heading: s.words.Text("groups." + g.kind)}
		for _, group := range g.groups {
			if len(group.collections) > 0 {
				filter.Links = append(filter.Links, view.Link{Text: group.name, URL: at.to(group.url), Count: len(group.collections), Current: group.url == current})
			}
		}
		if len(filter.Links) > 0 {
			filters = append(filters, filter)
		}
	}
	return filters
}

func (s *site) planGroups() {
	for _, g := range s.groupings {
		for _, group := range g.groups {
			spec := pageSpec{url: group.url, section: collectionsURL, title: group.name}
			if g.kind == byCounty {
				spec.title = s.countyName(group.name)
			}
			s.planCollectionList(spec, group)
		}
	}
}
