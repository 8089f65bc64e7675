package history

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/values/slug"
)

// inheritAddresses gives each of today's things all the addresses that it has had, so that
// a chain of moves is one step. It leaves out those that are in use, or would show something private.
func (h *History) inheritAddresses() {
	h.markReusedIdentifiers()
	successors := map[*item]bool{}
	for _, was := range slices.Concat(h.last.items(), h.last.withdrawn) {
		if was.host != nil {
			was.host.old, successors[was.host] = append(was.host.old, was.url()+pageMark), true
		}
		is := was.partner
		if is == nil || was.fate == unsure || was.fate == reused || isAnother(was, is) {
			continue
		}
		if is.old = append(is.old, was.old...); was.hasMoved() {
			is.old = append(is.old, was.url())
		}
		if len(is.old) > 0 {
			successors[is] = true
		}
	}
	private := h.newPrivateSlugs()
	if len(successors) > 0 {
		pages := h.now.pages()
		for _, it := range h.now.withdrawn {
			pages[it.url()] = it
		}
		all := slices.Concat(h.now.items(), h.now.withdrawn)
		parallel.Do(len(all), func(i int) {
			all[i].old = sortedWithout(all[i].old, func(address string) bool {
				address, wasPage := strings.CutSuffix(address, pageMark)
				return pages[address] != nil || private.inItemAddress(address, all[i]) || wasPage && !all[i].showsPage(address)
			})
		})
	}
	h.inheritGroups(h.last.collections, h.now.collections, private, func(it *item) *group { return it.in }, collectionAddresses)
	h.inheritGroups(h.last.institutions, h.now.institutions, private, func(it *item) *group { return it.holder }, func(g *group) []string {
		return []string{catalog.InstitutionURL(g.slug)}
	})
}

// pageMark ends an old address that was a page's, and lasts only as long as the item shows that page.
const pageMark = "#"

// showsPage reports whether one of today's items has the page whose name an old address was made from.
func (it *item) showsPage(address string) bool {
	_, name := slugsIn(address)
	return it.published != nil && slices.ContainsFunc(it.published.Pages, func(page *catalog.Entry) bool { return slug.MadeFrom(name, slug.Make(cmp.Or(page.ID, page.Title))) })
}

// hasMoved is for an item that has a partner.
func (it *item) hasMoved() bool {
	return it.slug != it.partner.slug || it.in.slug != it.partner.in.slug
}

func sortedWithout(addresses []string, drop func(string) bool) []string {
	slices.Sort(addresses)
	return slices.DeleteFunc(slices.Compact(addresses), drop)
}

// listPages is how many pages list a collection's items.
func (g *group) listPages() int {
	return (len(g.items) + catalog.ItemsOnPage - 1) / catalog.ItemsOnPage
}

func collectionAddresses(g *group) []string {
	addresses := []string{catalog.CollectionURL(g.slug)}
	for number := 1; number <= max(g.listPages(), 1); number++ {
		addresses = append(addresses, catalog.ItemListURL(g.slug, number))
	}
	return addresses
}

// inheritGroups passes a group's addresses to its partner, or else to the group that has most of its items.
func (h *History) inheritGroups(last, now []*group, private privateSlugs, groupOf func(*item) *group, addresses func(*group) []string) {
	if !slices.ContainsFunc(last, func(was *group) bool { return was.partner == nil || was.partner.slug != was.slug || len(was.old) > 0 }) {
		return
	}
	sizes, moves, members := map[*group]int{}, map[move]int{}, map[*group][]*item{}
	for _, was := range h.last.items() {
		from := groupOf(was)
		if was.fate == withheld {
			continue
		}
		if sizes[from]++; from != nil && was.stays() && groupOf(was.partner) != nil {
			moves[move{from, groupOf(was.partner)}]++
		}
	}
	for _, is := range h.now.items() {
		members[groupOf(is)] = append(members[groupOf(is)], is)
	}
	successors := map[*group]*group{}
	for m, count := range moves {
		if 2*count > sizes[m.from] {
			successors[m.from] = m.to
		}
	}
	for _, was := range last {
		if is := cmp.Or(was.partner, successors[was]); is != nil {
			is.old = slices.Concat(is.old, was.old, addresses(was))
		}
	}
	dropped := map[string]bool{}
	for _, is := range now {
		dropped[is.slug] = true
	}
	for _, is := range now {
		is.old = sortedWithout(is.old, func(address string) bool {
			owner, _ := slugsIn(address)
			if _, judged := dropped[owner]; !judged {
				dropped[owner] = private.inGroupSlug(owner, is, members[is])
			}
			return dropped[owner]
		})
	}
}

// stays reports whether one of the last site's items is published today.
func (it *item) stays() bool { return it.partner != nil && it.partner.published != nil }
