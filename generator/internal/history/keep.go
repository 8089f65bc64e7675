package history

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/values/slug"
)

// keepGroupSlugs gives each group whose name is unchanged the slug that it had. No other takes a namesake's.
func keepGroupSlugs(last, now []*group) {
	owners, kept := map[string]*group{}, map[*group]bool{}
	for _, was := range last {
		is := was.partner
		if is != nil && sameName(was, is) && !revealsMember(is, was.slug) {
			is.slug, owners[was.slug], kept[is] = was.slug, is, true
		} else if is == nil {
			owners[was.slug] = was
		}
	}
	isFree := func(name string) bool { return name != "" && owners[name] == nil }
	var displaced []*group
	for _, is := range now {
		// An identifier that is typed again is its new owner's.
		owner := owners[is.slug]
		if retyped := owner != nil && !owner.today && is.hasID(); isFree(is.slug) || retyped {
			owners[is.slug] = is
		} else if !kept[is] {
			displaced = append(displaced, is)
		}
	}
	for _, is := range displaced {
		if is.collection != nil && isFree(is.collection.MemberSlug) {
			is.slug = is.collection.MemberSlug
		} else {
			is.slug = slug.Hashed(isFree, is.name(), is.title)
		}
		owners[is.slug] = is
	}
	for _, is := range now {
		if is.collection != nil {
			is.collection.Slug = is.slug
		} else {
			is.institution.Slug = is.slug
		}
	}
	slices.SortFunc(now, groupsBySlug)
}

func (g *group) name() string {
	if g.collection != nil {
		return g.collection.Name
	}
	return g.institution.AddressName()
}

func (g *group) hasID() bool {
	return g.collection != nil && g.collection.ID != "" || g.institution != nil && g.institution.ID != ""
}

// keepItemSlugs gives each item whose name is unchanged the slug that it had.
// Another item gets an address of the last site only by having the same identifier.
func (h *History) keepItemSlugs() {
	if len(h.last.collections)+len(h.last.withdrawn) == 0 {
		return
	}
	held := map[string][]*item{}
	for _, was := range h.last.withdrawn {
		held[was.in.slug] = append(held[was.in.slug], was)
	}
	for _, was := range h.last.collections {
		held[was.slug] = append(held[was.slug], was.items...)
	}
	parallel.Do(len(h.now.collections), func(i int) { keepSlugsIn(h.now.collections[i], held[h.now.collections[i].slug]) })
}

// keepSlugsIn is given the items that the last site had in the collection's folder.
func keepSlugsIn(collection *group, before []*item) {
	taken := make(map[string]bool, len(collection.items))
	var others, displaced []*item
	for _, is := range collection.items {
		if was := is.partner; was != nil && was.in.current() == collection && !taken[was.slug] && canKeep(was, is) {
			is.slug, taken[was.slug] = was.slug, true
		} else {
			others = append(others, is)
		}
	}
	holders := map[string]*item{}
	for _, was := range before {
		if !taken[was.slug] {
			holders[was.slug] = was
		}
	}
	isFree := func(is *item, name string) bool {
		was := holders[name]
		return !taken[name] && (was == nil || was.partner == is || mayHandOver(was, is))
	}
	for _, is := range others {
		if isFree(is, is.slug) {
			taken[is.slug] = true
		} else {
			displaced = append(displaced, is)
		}
	}
	for _, is := range displaced {
		is.slug = is.published.HashedSlug(func(name string) bool { return isFree(is, name) })
		taken[is.slug] = true
	}
	for _, is := range collection.items {
		is.published.Slug = is.slug
	}
	slices.SortFunc(collection.items, itemsBySlug)
}

func canKeep(was, is *item) bool {
	if was.slug == is.slug {
		return true
	}
	plain := slug.Make(is.published.AddressName())
	wasWithdrawn := was.title == ""
	return was.slug == plain || slug.MadeFrom(was.slug, plain) && (was.name() == is.name() || wasWithdrawn)
}

// mayHandOver reports whether an item's name has been typed again for another row, whose address it then is.
func mayHandOver(was, is *item) bool {
	if was.renamed { // nothing was typed again: the name comes from another column
		return false
	}
	if was.partner != nil && was.partner.withdrawal != nil {
		return is.id != "" && was.partner.names.ID == is.names.ID
	}
	if was.title == "" { // a notice that has been taken away
		return is.id != ""
	}
	// A title is not an item's own as an identifier is, so it passes on only when its item is known to have left it.
	return was.names.ID == is.names.ID && (is.id != "" && was.slug == slug.Make(is.id) || was.partner != nil && was.slug == slug.Make(is.title))
}

// pages maps the addresses of a snapshot's published items to them.
func (s *snapshot) pages() map[string]*item {
	pages := map[string]*item{}
	for _, it := range s.items() {
		pages[catalog.ItemURL(it.in.slug, it.slug)] = it
	}
	return pages
}
