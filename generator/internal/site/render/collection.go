package render

import (
	"cmp"
	"html/template"
	"slices"

	"vitrine/generator/internal/catalog"
)

// collectionSample fills whole rows of two, three or four cards.
const collectionSample = 12

func (s *site) planCollections() {
	all := s.Catalog.Collections
	// A site of one collection keeps these addresses, which a second collection would bring into use.
	unlisted := len(all) < 2
	s.plan(head{url: collectionsURL, section: collectionsURL, title: s.words.say("menu.collections"), unlisted: unlisted}, "collections.html",
		func(page Page, at place) (any, error) {
			return CollectionsView{Page: page, Filters: s.filters(at, ""), Collections: s.collectionCards(all, at)}, nil
		})
	for _, collection := range all {
		h := s.collectionHead(collection)
		h.unlisted, h.canonical = unlisted, s.landing(collection)
		s.plan(h, "collection.html", func(page Page, at place) (any, error) { return s.collectionView(collection, page, at), nil })
	}
}

func (s *site) collectionHead(collection *catalog.Collection) head {
	described := &thing{Type: "Collection", CollectionSize: len(collection.Items), Provider: s.describeInstitution(collection.Institution)}
	return head{
		url: collection.URL, section: collectionsURL, title: collection.Title, picture: s.summaries()[collection].cover,
		description: plainText(cmp.Or(collection.Abstract, collection.ScopeAndContent), descriptionLength), subject: described,
	}
}

// trailTo leads from the list of collections to this one.
func (s *site) trailTo(collection *catalog.Collection, at place) []Link {
	trail := []Link{at.link(s.words.say("menu.collections"), collectionsURL), at.link(collection.Title, s.landing(collection))}
	if len(s.Catalog.Collections) == 1 {
		return trail[1:]
	}
	return trail
}

func (s *site) collectionView(c *catalog.Collection, page Page, at place) CollectionView {
	trail := s.trailTo(c, at)
	view := CollectionView{
		Page: page, Trail: trail[:len(trail)-1], Slug: c.Slug, Extent: len(c.Items), ItemsURL: at.to(itemListURL(c, 1)),
		Logo: at.thumbnail(s.named(c.Logo)), Cover: at.image(s.summaries()[c].cover),
		Story: s.story(c, at), Facts: s.collectionFacts(c, at), Chart: decadeChart(c.TimePeriods, c, at),
		Items: s.cards(s.sample(c.Items, collectionSample), at), Downloads: s.downloads(c, at),
	}
	if len(s.Catalog.Collections) == 1 {
		view.Slug = ""
	}
	if owner := c.Institution; owner != nil {
		view.Institution, view.ParentOrganization = &Link{Text: owner.Name, URL: at.to(owner.URL)}, owner.ParentOrganization
	}
	view.Harvest = slices.DeleteFunc([]LinkGroup{
		{Heading: s.words.say("collection.creators"), Links: at.counts(c.Creators, c)},
		{Heading: s.words.say("collection.subjects"), Links: at.counts(c.Subjects, c)},
		{Heading: s.words.say("collection.locations"), Links: at.counts(c.Locations, c)},
	}, func(group LinkGroup) bool { return len(group.Links) == 0 })
	return view
}

// story is the narrative elements. The abstract belongs in lists, and stands here only for want of them.
func (s *site) story(c *catalog.Collection, at place) []Section {
	story := []Section{
		{s.words.say("collection.scope"), s.narrative(c.ScopeAndContent, at)},
		{s.words.say("collection.history"), s.narrative(c.HistoricalContext, at)},
		{s.words.say("collection.source_scope"), s.narrative(c.SourceScopeAndContent, at)},
		{s.words.say("collection.publisher"), s.narrative(c.Publisher, at)},
	}
	if c.ScopeAndContent == "" {
		story[0] = Section{s.words.say("collection.about"), s.narrative(c.Abstract, at)}
	}
	return slices.DeleteFunc(story, func(section Section) bool { return section.Body == "" })
}

func (s *site) collectionFacts(c *catalog.Collection, at place) []Field {
	list := facts{words: s.words}
	if owner := c.Institution; owner != nil {
		name := anchor(at.to(owner.URL), owner.Name)
		if proxy := owner.Proxy; proxy != nil {
			name = s.words.sayHTML("collection.owner_through", "institution", name, "member", anchor(at.to(proxy.URL), proxy.Name))
		}
		list.add("collection.owner", name)
	}
	list.add("collection.extent", inline(s.words.count("count.items", len(c.Items))))
	list.add("collection.dates", inline(c.DatesOfOriginal))
	list.add("collection.topics", s.groupLinks(byTopic, c.Topics, at)...)
	list.add("collection.type", s.groupLinks(byType, c.Types, at)...)
	list.add("collection.council", s.groupLinks(byCouncil, c.Councils, at)...)
	list.add("collection.finding_aid", website(c.FindingAidURL))
	list.add("collection.metadata_author", inline(c.MetadataAuthor))
	return list.fields
}

// groupLinks links each name to the page of its group, where there is one.
func (s *site) groupLinks(kind string, names []string, at place) []template.HTML {
	links := make([]template.HTML, len(names))
	for i, name := range names {
		links[i] = inline(name)
		if group := s.groupOf(kind, name); group != nil {
			links[i] = anchor(at.to(group.url), name)
		}
	}
	return links
}
