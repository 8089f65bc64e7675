package render

import (
	"cmp"
	"html/template"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
)

// collectionSample fills whole rows of two, three or four cards.
const collectionSample = 12

func (s *site) planCollections() {
	all := s.Catalog.Collections
	// A site of one collection keeps these addresses, which a second collection would bring into use.
	unlisted := len(all) < 2
	s.planCollectionList(pageSpec{url: collectionsURL, section: collectionsURL, title: s.words.Text("menu.collections"), unlisted: unlisted}, nil)
	for _, collection := range all {
		spec := s.collectionSpec(collection)
		spec.unlisted, spec.canonical = unlisted, s.collectionURL(collection)
		s.plan(spec, "collection.html", func(page view.Page, at linker) (any, error) { return s.collectionView(collection, page, at), nil })
	}
}

func (s *site) collectionSpec(collection *catalog.Collection) pageSpec {
	described := &schemaThing{Type: "Collection", CollectionSize: len(collection.Items), Provider: s.describeInstitution(collection.Institution)}
	return pageSpec{
		url: collection.URL, section: collectionsURL, title: collection.Title, picture: s.summaries()[collection].cover,
		description: plainText(cmp.Or(collection.Abstract, collection.ScopeAndContent), descriptionLength), subject: described,
	}
}

// trailTo leads from the list of collections to this one.
func (s *site) trailTo(collection *catalog.Collection, at linker) []view.Link {
	trail := []view.Link{at.link(s.words.Text("menu.collections"), collectionsURL), at.link(collection.Title, s.collectionURL(collection))}
	if len(s.Catalog.Collections) == 1 {
		return trail[1:]
	}
	return trail
}

func (s *site) collectionView(c *catalog.Collection, page view.Page, at linker) view.CollectionView {
	trail := s.trailTo(c, at)
	v := view.CollectionView{
		Page: page, Trail: trail[:len(trail)-1], Slug: c.Slug, Extent: len(c.Items), ItemsURL: at.to(itemListURL(c, 1)),
		Logo: at.thumbnail(s.namedPicture(c.Logo)), Cover: at.image(s.summaries()[c].cover),
		Story: s.story(c, at), Facts: s.collectionFacts(c, at), Chart: decadeChart(c.TimePeriods, c, at),
		Items: s.cards(s.sampleItems(c.Items, collectionSample), at), Downloads: s.downloads(c, at),
	}
	if len(s.Catalog.Collections) == 1 {
		v.Slug = ""
	}
	if owner := c.Institution; owner != nil {
		v.Institution, v.ParentOrganization = &view.Link{Text: owner.Name, URL: at.to(owner.URL)}, owner.ParentOrganization
	}
	v.Harvest = slices.DeleteFunc([]view.LinkGroup{
		{Heading: s.words.Text("collection.creators"), Links: at.termLinks(c.Creators, c)},
		{Heading: s.words.Text("collection.subjects"), Links: at.termLinks(c.Subjects, c)},
		{Heading: s.words.Text("collection.locations"), Links: at.termLinks(c.Locations, c)},
	}, func(group view.LinkGroup) bool { return len(group.Links) == 0 })
	return v
}

// story is the narrative elements. The abstract belongs in lists, and is shown here only when there is no Scope and Content.
func (s *site) story(c *catalog.Collection, at linker) []view.Section {
	story := []view.Section{
		{Heading: s.words.Text("collection.scope"), Body: s.narrative(c.ScopeAndContent, at)},
		{Heading: s.words.Text("collection.history"), Body: s.narrative(c.HistoricalContext, at)},
		{Heading: s.words.Text("collection.source_scope"), Body: s.narrative(c.SourceScopeAndContent, at)},
		{Heading: s.words.Text("collection.publisher"), Body: s.narrative(c.Publisher, at)},
	}
	if c.ScopeAndContent == "" {
		story[0] = view.Section{Heading: s.words.Text("collection.about"), Body: s.narrative(c.Abstract, at)}
	}
	return slices.DeleteFunc(story, func(section view.Section) bool { return section.Body == "" })
}

func (s *site) collectionFacts(c *catalog.Collection, at linker) []view.Field {
	list := factList{words: s.words}
	if owner := c.Institution; owner != nil {
		name := anchor(at.to(owner.URL), owner.Name)
		if proxy := owner.Proxy; proxy != nil {
			name = s.words.HTML("collection.owner_through", "institution", name, "member", anchor(at.to(proxy.URL), proxy.Name))
		}
		list.add("collection.owner", name)
	}
	list.add("collection.extent", inlineHTML(s.words.Count("count.items", len(c.Items))))
	list.add("collection.dates", inlineHTML(s.Catalog.ShownDates(c)))
	list.add("collection.topics", s.groupLinks(byTopic, c.Topics, at)...)
	list.add("collection.type", s.groupLinks(byType, c.Types, at)...)
	list.add("collection.council", s.groupLinks(byCouncil, c.Councils, at)...)
	list.add("collection.finding_aid", websiteLink(c.FindingAidURL))
	list.add("collection.metadata_author", inlineHTML(c.MetadataAuthor))
	return list.fields
}

// groupLinks links each name to the page of its group, where there is one.
func (s *site) groupLinks(kind string, names []string, at linker) []template.HTML {
	links := make([]template.HTML, len(names))
	for i, name := range names {
		links[i] = inlineHTML(name)
		if group := s.groupOf(kind, name); group != nil {
			links[i] = anchor(at.to(group.url), name)
		}
	}
	return links
}
