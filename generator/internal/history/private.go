package history

import (
	"slices"
	"strings"

	"vitrine/generator/internal/privacy"
)

// privateSlugs finds the old addresses that would show what is now private.
type privateSlugs struct {
	public *privacy.Public
	shown  map[string]bool // the slugs of today's collections and institutions
}

func (h *History) newPrivateSlugs() privateSlugs {
	p := privateSlugs{h.public, map[string]bool{}}
	for _, g := range slices.Concat(h.now.collections, h.now.institutions) {
		p.shown[g.slug] = true
	}
	return p
}

// isWithheld reports whether a slug names a withheld collection or institution.
func (p privateSlugs) isWithheld(owner string) bool {
	return !p.shown[owner] && p.public.Reveals(owner)
}

// reveals reports whether the slug is made from one of today's item's private values.
func (it *item) reveals(slug string) bool {
	if it.withdrawal != nil {
		return it.withdrawal.Reveals != nil && it.withdrawal.Reveals(slug)
	}
	return it.published.Reveals != nil && it.published.Reveals(slug)
}

// memberIn is the member's part of a slug such as "postcards-ash-library", or else the whole slug.
func (g *group) memberIn(slug string) string { return strings.TrimPrefix(slug, g.plain+"-") }

func (p privateSlugs) inItemAddress(address string, is *item) bool {
	owner, name := slugsIn(address)
	member := is.in.memberIn(owner)
	return name != is.slug && is.reveals(name) || p.isWithheld(owner) ||
		!p.shown[owner] && owner != is.in.slug && (is.reveals(owner) || member != owner && (is.reveals(member) || p.isWithheld(member)))
}

// inGroupSlug is given the items that the group has today, or that were its.
func (p privateSlugs) inGroupSlug(slug string, is *group, items []*item) bool {
	member := is.memberIn(slug)
	return p.isWithheld(slug) || p.isWithheld(member) ||
		slices.ContainsFunc(items, func(it *item) bool { return it.reveals(slug) || member != slug && it.reveals(member) })
}

// revealsMember reports whether a collection's slug names a holder that is now private.
func revealsMember(is *group, slug string) bool {
	return slug != is.slug && slug != is.plain && slices.ContainsFunc(is.items, func(it *item) bool { return it.reveals(is.memberIn(slug)) })
}
