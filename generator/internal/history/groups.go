package history

import (
	"cmp"
	"maps"
	"slices"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// eachUnique visits the pairs whose key is not zero, and belongs to just one thing on each side.
func eachUnique[T any, K comparable](last, now []*T, key func(*T) K, visit func(was, is *T)) {
	if len(last) == 0 || len(now) == 0 {
		return
	}
	// tallies[0] takes the keys that are zero or that only now has. order gives each of last its tally.
	type sides struct {
		is         *T
		olds, news int32
	}
	var none K
	found, order, tallies := make(map[K]int, len(last)), make([]int, len(last)), make([]sides, len(last)+1)
	for i, was := range last {
		if k := key(was); k != none {
			if order[i] = found[k]; order[i] == 0 {
				order[i], found[k] = i+1, i+1
			}
			tallies[order[i]].olds++
		}
	}
	for _, is := range now {
		tally := &tallies[found[key(is)]]
		tally.is = is
		tally.news++
	}
	for i, was := range last {
		if tally := tallies[order[i]]; tally.olds == 1 && tally.news == 1 {
			visit(was, tally.is)
		}
	}
}

func pairGroups(was, is *group) {
	if was.partner == nil && is.partner == nil {
		was.partner, is.partner = is, was
	}
}

func byPlainSlug(g *group) string { return cmp.Or(g.plain, g.slug) }
func byTitle(g *group) string     { return celltext.Fold(g.title) }

// sameName reports whether a group's address is still made from the same name.
func sameName(was, is *group) bool {
	if was.plain == "" {
		return slug.MadeFrom(was.slug, is.plain)
	}
	return was.plain == is.plain
}

func pairInstitutions(last, now []*group) {
	eachUnique(last, now, func(g *group) [2]string { return [2]string{byPlainSlug(g), g.title} }, pairGroups)
	eachUnique(last, now, byPlainSlug, pairGroups)
	eachUnique(last, now, byTitle, pairGroups)
	eachUnique(last, now, func(g *group) string { return g.slug }, pairGroups)
}

// pairCollections goes by names where they are plain, and otherwise by where the items are.
func pairCollections(last, now []*group) {
	type heldName struct {
		name   string
		holder *group
	}
	eachUnique(last, now, func(g *group) heldName {
		if g.holder != nil && g.holder.current() == nil {
			return heldName{}
		}
		return heldName{byPlainSlug(g), g.holder.current()}
	}, pairGroups)
	eachUnique(last, now, func(g *group) [2]string {
		if g.today {
			return [2]string{g.plain, cmp.Or(g.collection.MemberSlug, "?")}
		}
		return [2]string{g.plain, g.slug}
	}, pairGroups)
	pairByItems(unpaired(last), unpaired(now))

	// One member's "Postcards" does not succeed another's.
	unlessAnothers := func(was, is *group) {
		if !differentHolders(was.holder, is.holder) || is.collection.ID != "" && sameName(was, is) {
			pairGroups(was, is)
		}
	}
	eachUnique(last, now, byPlainSlug, unlessAnothers)
	eachUnique(last, now, func(g *group) [2]string { return [2]string{g.slug, g.title} }, unlessAnothers)
	eachUnique(last, now, byTitle, unlessAnothers)
}

func unpaired(groups []*group) []*group {
	return slices.DeleteFunc(slices.Clone(groups), func(g *group) bool { return g.partner != nil })
}

// move is from one of the last site's groups to one of today's.
type move struct{ from, to *group }

// largestFirst lists the moves that were counted.
func largestFirst(counts map[move]int) []move {
	return slices.SortedFunc(maps.Keys(counts), func(a, b move) int {
		return cmp.Or(counts[b]-counts[a], groupsBySlug(a.from, b.from), groupsBySlug(a.to, b.to))
	})
}

// pairByItems pairs a collection with the one that has most of its items, or any of them and its name.
func pairByItems(last, now []*group) {
	olds, news := itemsOf(last), itemsOf(now)
	counts, unchanged, counted := map[move]int{}, map[move]bool{}, map[*item]bool{}
	count := func(was, is *item) {
		if m := (move{was.in, is.in}); !counted[was] && (!differentHolders(was.holder, is.holder) || sameDetails(was, is) || sameName(m.from, m.to) && was.details == is.details) {
			counts[m]++
			counted[was], unchanged[m] = true, unchanged[m] || was.details == is.details
		}
	}
	eachUnique(olds, news, func(it *item) key { return key{names: it.names, digest: it.details} }, count)
	eachUnique(olds, news, func(it *item) privacy.Fingerprint { return it.names }, count)
	eachUnique(olds, news, func(it *item) key { return when(it.details != 0, key{names: it.titleOnly(), digest: it.details}) }, count)
	for _, m := range largestFirst(counts) {
		// Any two members may each have a "001" called "Main Street", so one name alone shows nothing.
		if sameName(m.from, m.to) || 2*counts[m] > len(m.from.items) && (unchanged[m] || counts[m] > 1) {
			pairGroups(m.from, m.to)
		}
	}
}
