package render

import (
	"html/template"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// membersURL is one page of the list of a group's members. The first is on the group's own page.
func membersURL(group *catalog.Item, number int) string {
	if number == 1 {
		return group.URL + "#members"
	}
	return strings.TrimSuffix(group.URL, ".html") + "/members/" + strconv.Itoa(number) + ".html"
}

// trailThrough leads from the list of collections down to the group.
func (s *site) trailThrough(group *catalog.Item, from *catalog.Collection, at linker) []view.Link {
	trail := s.trailTo(from, at)
	for _, step := range append(group.Groups(), group) {
		trail = append(trail, view.Link{Text: catalog.Excerpt(step.Title, neighbourTitle), URL: at.to(step.URL), Language: titleLanguage(&step.Entry)})
	}
	return trail
}

// memberTrail is the trail that all the group's members in the collection share.
func (p *itemPages) memberTrail(group *catalog.Item) (template.HTML, error) {
	if made, found := p.trails.Load(group); found {
		return made.(template.HTML), nil
	}
	made, err := p.theme.Part("trail.html", p.trailThrough(group, p.collection, p.at))
	if err == nil {
		p.trails.Store(group, made)
	}
	return made, err
}

// innerList is a list of items that belongs to one item: its members, or those related to it.
type innerList struct {
	owner   *catalog.Item
	items   []*catalog.Item
	heading string // a key of the theme's words
	url     func(owner *catalog.Item, number int) string
}

func membersOf(group *catalog.Item) innerList {
	return innerList{group, group.Members, "members.title", membersURL}
}

func (s *site) members(list innerList, listed listPage[*catalog.Item], at linker) *view.Members {
	return &view.Members{
		Heading: s.words.Text(list.heading), Items: s.cards(listed.entries, at),
		First: listed.first + 1, Last: listed.first + len(listed.entries), Extent: len(list.items),
		Pager: listed.pager(at, func(number int) string { return list.url(list.owner, number) }),
	}
}

// firstMembers is what the item's own page lists, or nil.
func (s *site) firstMembers(item *catalog.Item, at linker) *view.Members {
	if len(item.Members) == 0 {
		return nil
	}
	return s.members(membersOf(item), paginate(item.Members, catalog.ItemsOnPage)[0], at)
}

func (s *site) planInnerLists() {
	for _, item := range s.Catalog.Items {
		if len(item.Members) > catalog.ItemsOnPage {
			s.planInnerList(membersOf(item), 2)
		}
		if len(item.Related) > catalog.ItemsOnPage {
			s.planInnerList(innerList{item, item.Related, "item.related", relatedURL}, 1)
		}
	}
}

func (s *site) planInnerList(list innerList, firstPage int) {
	owner := list.owner
	for _, listed := range paginate(list.items, catalog.ItemsOnPage)[firstPage-1:] {
		spec := pageSpec{url: list.url(owner, listed.number), section: s.itemSection(), title: s.numberedTitle(owner.Title, listed.number)}
		spec.key = func() (output.Key, error) { return s.innerListKey(list, listed) }
		s.plan(spec, "members.html", func(page view.Page, at linker) (any, error) {
			page.Title = owner.Title
			return view.MembersView{Page: page, Trail: s.trailThrough(owner, owner.Collection, at), Members: s.members(list, listed, at)}, nil
		})
	}
}
