package render

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/view"
)

// How much the home page shows.
const (
	homeCollections = 6
	homeShowcase    = 5
	homeTerms       = 8
)

func (s *site) planHome() {
	c := s.Catalog
	spec := pageSpec{url: homeURL, section: homeURL, title: s.info.Title, description: s.info.Description, subject: &schemaThing{Type: "WebSite"}}
	if len(c.Collections) == 1 {
		s.planCollectionHome(c.Collections[0], spec)
		return
	}
	featured, _ := s.featured() // Prepare has reported its problems
	showcase := s.showcase(featured)
	if len(showcase) > 0 {
		spec.picture = s.Media.Of(showcase[0]).Cover
	}
	s.plan(spec, "home.html", func(page view.Page, at linker) (any, error) {
		introduction, err := s.introduction()
		return view.HomeView{
			Page: page, Introduction: introduction, Totals: s.totals(), Showcase: s.cards(showcase, at),
			Collections: s.collectionCards(featured, at), WaysIn: s.topTerms(at, homeTerms),
			Chart: decadeChart(termCounts(c.Facet(catalog.FacetDecade)), nil, at),
		}, err
	})
}

// showcase is a few pictures from all over the site. Wide ones suit its frames best, and
// are seldom pages of text. The covers of the collections below it are not repeated.
func (s *site) showcase(featured []*catalog.Collection) []*catalog.Item {
	pictured := s.withPictures(s.Catalog.Items)
	wide := slices.DeleteFunc(slices.Clone(pictured), func(item *catalog.Item) bool {
		picture := s.Media.Of(item).Cover
		isCover := slices.Contains(featured, item.Collection) && s.summaries()[item.Collection].cover == picture
		return isCover || picture.Thumbnail().Width <= picture.Thumbnail().Height
	})
	if len(wide) >= homeShowcase {
		pictured = wide
	}
	return evenlySpaced(pictured, homeShowcase)
}

func (s *site) planCollectionHome(collection *catalog.Collection, spec pageSpec) {
	described := s.collectionSpec(collection)
	spec.description, spec.picture = cmp.Or(spec.description, described.description), described.picture
	s.plan(spec, "collection.html", func(page view.Page, at linker) (any, error) {
		v := s.collectionView(collection, page, at)
		introduction, err := s.introduction()
		v.Trail, v.Introduction = nil, cmp.Or(introduction, paragraphs(s.info.Description))
		return v, err
	})
}

func (s *site) totals() []view.Link {
	c, sections := s.Catalog, s.sections()
	totals := []view.Link{
		{Text: s.words.Count("count.items", len(c.Items)), URL: sections["items"].URL, Count: len(c.Items)},
		{Text: s.words.Count("count.collections", len(c.Collections)), URL: sections["collections"].URL, Count: len(c.Collections)},
		{Text: s.words.Count("count.institutions", len(c.Institutions)), URL: sections["institutions"].URL, Count: len(c.Institutions)},
	}
	return slices.DeleteFunc(totals, func(total view.Link) bool { return total.Count == 0 })
}

// featured is the collections that site.yaml names, or else the largest, those with pictures first.
func (s *site) featured() ([]*catalog.Collection, []problem.Problem) {
	var featured []*catalog.Collection
	var problems []problem.Problem
	all := s.Catalog.Collections
	for _, name := range s.settings.Featured {
		if i := slices.IndexFunc(all, func(c *catalog.Collection) bool { return namesCollection(name, c) }); i >= 0 {
			featured = append(featured, all[i])
			continue
		}
		problems = append(problems, problem.Problem{
			Place: s.settings.Place("featured"), Severity: problem.Error, Code: problem.UnknownCollection, Value: name,
			Message: fmt.Sprintf("featured names %q, which is not a published collection.", name),
			Fix:     "Write the collection's Collection ID or its title.",
		})
	}
	if len(featured) > 0 {
		return featured, problems
	}
	rank := func(collection *catalog.Collection) int {
		if s.summaries()[collection].cover != nil {
			return len(s.Catalog.Items) + len(collection.Items)
		}
		return len(collection.Items)
	}
	featured = slices.Clone(all)
	slices.SortStableFunc(featured, func(a, b *catalog.Collection) int { return rank(b) - rank(a) })
	return featured[:min(len(featured), homeCollections)], problems
}
