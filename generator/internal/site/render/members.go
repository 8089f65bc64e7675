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

func (s *site) members(group *catalog.Item, listed listPage[*catalog.Item], at linker) *view.Members {
	return &view.Members{
		Items: s.cards(listed.entries, at), First: listed.first + 1, Last: listed.first + len(listed.entries), Extent: len(group.Members),
		Pager: listed.pager(at, func(number int) string { return membersURL(group, number) }),
	}
}

// firstMembers is what the item's own page lists, or nil.
func (s *site) firstMembers(item *catalog.Item, at linker) *view.Members {
	if len(item.Members) == 0 {
		return nil
	}
	return s.members(item, paginate(item.Members, catalog.ItemsOnPage)[0], at)
}

func (s *site) planMemberLists() {
	for _, group := range s.Catalog.Items {
		if len(group.Members) <= catalog.ItemsOnPage {
			continue
		}
		for _, listed := range paginate(group.Members, catalog.ItemsOnPage)[1:] {
			h := pageSpec{url: membersURL(group, listed.number), section: s.itemSection(), title: s.numberedTitle(group.Title, listed.number)}
			h.key = func() (output.Key, error) { return s.membersKey(group, listed) }
			s.plan(h, "members.html", func(page view.Page, at linker) (any, error) {
				page.Title = group.Title
				return view.MembersView{Page: page, Trail: s.trailThrough(group, group.Collection, at), Members: s.members(group, listed, at)}, nil
			})
		}
	}
}
