package history

import (
	"maps"
	"slices"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/values/slug"
)

// matcher pairs the last site's items with today's, in passes from the surest to the least.
// Where it is unsure it leaves an item alone: a dead address is better than a wrong one.
type matcher struct {
	last, now *snapshot
	// olds and news are the published items that are still free, and withdrawals today's notices that are.
	olds, news, withdrawals []*item
	// withheld counts the withheld rows that no item has been taken for.
	withheld map[privacy.Fingerprint]int
	// withheldIDs has the identifiers of those that are left when the names have been paired.
	withheldIDs      map[uint64]bool
	inWithheldSheets []privacy.Fingerprint
	undo             func() // takes back pairByEvidence
}

// key is what a pass compares. The zero key matches nothing.
type key struct {
	in     *group
	text   string
	names  privacy.Fingerprint
	digest digest
}

// within limits a key to the item's collection.
func (it *item) within(k key) key {
	if k.in = it.in.current(); k.in == nil {
		return key{}
	}
	return k
}

func (it *item) idOnly() privacy.Fingerprint    { return privacy.Fingerprint{ID: it.names.ID} }
func (it *item) titleOnly() privacy.Fingerprint { return privacy.Fingerprint{Title: it.names.Title} }

func when(holds bool, k key) key {
	if !holds {
		return key{}
	}
	return k
}

func newMatcher(last, now *snapshot, public *privacy.Public) *matcher {
	m := &matcher{
		last: last, now: now, olds: last.items(), news: now.items(), withdrawals: slices.Clone(now.withdrawn),
		withheld: map[privacy.Fingerprint]int{}, withheldIDs: map[uint64]bool{}, inWithheldSheets: public.InWithheldSheets,
	}
	for _, names := range public.Withheld {
		m.withheld[names]++
	}
	return m
}

func pair(was, is *item) {
	if was.isFree() && is.isFree() {
		was.partner, is.partner = is, was
	}
}

func free(items []*item) []*item {
	return slices.DeleteFunc(items, func(it *item) bool { return !it.isFree() })
}

// pass visits the free items that have a key to themselves.
func (m *matcher) pass(keyOf func(*item) key, visit func(was, is *item)) {
	eachUnique(m.olds, m.news, keyOf, visit)
	m.olds, m.news = free(m.olds), free(m.news)
}

// strictPass is for weaker keys, which no other item of their collections may have, free or not.
func (m *matcher) strictPass(keyOf func(*item) key, accept func(was, is *item) bool) {
	if len(m.olds) == 0 || len(m.news) == 0 {
		return
	}
	eachUnique(withNeighbours(m.olds), withNeighbours(m.news), keyOf, func(was, is *item) {
		if was.isFree() && is.isFree() && accept(was, is) {
			pair(was, is)
		}
	})
	m.olds, m.news = free(m.olds), free(m.news)
}

// withNeighbours is all the items of the collections that these are in. They come collection by collection.
func withNeighbours(items []*item) []*item {
	var collections []*group
	for _, it := range items {
		if len(collections) == 0 || collections[len(collections)-1] != it.in {
			collections = append(collections, it.in)
		}
	}
	return itemsOf(collections)
}

// pairByNames pairs the items that are where they were, or that say who they were, and sets the withheld ones aside.
func (m *matcher) pairByNames() {
	m.pass(func(it *item) key { return it.within(key{names: it.names, digest: it.content}) }, pair)
	m.pass(func(it *item) key { return it.within(key{names: it.names, digest: it.details}) }, pair)
	// The ending of such a slug is made from what tells the item from its namesakes.
	m.pass(func(it *item) key {
		return when(it.slug != slug.Make(it.name()), it.within(key{text: it.slug, names: it.names}))
	}, pair)
	m.pairIdentical()
	m.pairStandingWithdrawals()
	m.pairWithdrawals(func(it *item) key { return it.within(key{names: it.names}) })
	m.pass(func(it *item) key { return when(it.names != privacy.Fingerprint{}, it.within(key{names: it.names})) }, func(was, is *item) {
		if pair(was, is); m.withheld[was.names] > 0 {
			was.fate = unsure
		}
	})
	m.pairDespiteNewColumn()
	m.pairFormers(func(it *item, id privacy.Fingerprint) key { return it.within(key{names: id}) })
	m.pairWithdrawals(func(it *item) key { return key{names: it.names} })
	m.setAsideWithheld(func(names privacy.Fingerprint) privacy.Fingerprint { return names }, unsure)
	for names, count := range m.withheld {
		if count > 0 && names.ID != 0 {
			m.withheldIDs[names.ID] = true
		}
	}
}

// pairByEvidence pairs the items whose name or place has changed. Each call replaces the last one's findings.
func (m *matcher) pairByEvidence() {
	if m.undo == nil {
		m.undo = m.checkpoint()
	}
	m.undo()
	// Moved to another collection.
	m.pass(func(it *item) key { return key{names: it.names, digest: it.details} }, pairIf(isMoved))
	m.pairMovedAndEdited()
	m.pairFormers(func(it *item, id privacy.Fingerprint) key { return key{in: it.holder.current(), names: id} })
	// Given another identifier, and perhaps moved too.
	m.strictPass(func(it *item) key {
		return when(!it.untitled || it.details != 0, it.within(key{names: it.titleOnly(), digest: it.details}))
	}, picturesAllow)
	m.strictPass(func(it *item) key { return when(!it.untitled, key{names: it.titleOnly(), digest: it.details}) }, func(was, is *item) bool {
		return is.detailCount() >= 2 && !differentHolders(was.holder, is.holder) && picturesAllow(was, is)
	})
	// Retitled, under the same identifier.
	m.pass(func(it *item) key { return when(it.id != "", it.within(key{names: it.idOnly()})) }, func(was, is *item) {
		pair(was, is)
		if !sameDetails(was, is) && !samePictures(was, is) && m.withheldIDs[was.names.ID] {
			was.fate = unsure
		}
	})
	m.pairTranslations()
	// Spelt another way that makes the same address.
	m.strictPass(func(it *item) key { return when(!it.untitled, it.within(key{text: slug.Make(it.name())})) }, func(was, is *item) bool {
		return was.id == "" && is.id == "" || was.names.Title == is.names.Title && picturesAllow(was, is)
	})
	// Showing the same pictures.
	m.strictPass(func(it *item) key { return key{digest: it.filesKey} }, func(was, is *item) bool {
		// Rows of two collections may share a scan, so between them something else must agree too.
		related := was.in.partner == is.in || sameDetails(was, is) || was.id != "" && was.names.ID == is.names.ID || !was.untitled && was.names.Title == is.names.Title
		return related && !m.withheldIDs[was.names.ID]
	})
	// Retitled, with no identifier.
	m.strictPass(func(it *item) key { return when(it.id == "", it.within(key{digest: it.details})) }, func(was, is *item) bool {
		return picturesAllow(was, is) && (is.detailCount() >= 2 || alike(was.title, is.title))
	})
	m.pairRepublished()
	m.mergeFormers()

	// A row may have been edited, or a column made private, as it was withheld.
	m.pairWithdrawals(func(it *item) key { return when(it.names.ID != 0, it.within(key{names: it.idOnly()})) })
	m.pairWithdrawals(func(it *item) key {
		return when(it.withdrawal == nil || it.names.ID == 0, it.within(key{names: it.titleOnly()}))
	})
	m.setAsideWithheld(func(names privacy.Fingerprint) privacy.Fingerprint {
		if names.ID != 0 {
			names.Title = 0
		}
		return names
	}, ordinary)
	m.setAsidePages()
	m.setAsideWithheldSheets()
}

// pairMovedAndEdited goes by identifier and title alone, unless the item's new collection had one of that identifier already.
func (m *matcher) pairMovedAndEdited() {
	had := map[key]bool{}
	for _, was := range m.olds {
		had[was.within(key{names: was.idOnly()})] = true
	}
	m.pass(func(it *item) key { return when(it.id != "" && !it.untitled, key{names: it.names}) }, pairIf(func(was, is *item) bool {
		return !had[is.within(key{names: is.idOnly()})] && isMoved(was, is)
	}))
}

// checkpoint returns a function that brings the matcher back to where it is now.
func (m *matcher) checkpoint() func() {
	olds, news, withdrawals, withheld := slices.Clone(m.olds), slices.Clone(m.news), slices.Clone(m.withdrawals), maps.Clone(m.withheld)
	open := slices.Concat(olds, news, withdrawals, free(slices.Clone(m.last.withdrawn)))
	return func() {
		m.olds, m.news, m.withdrawals, m.withheld = slices.Clone(olds), slices.Clone(news), slices.Clone(withdrawals), maps.Clone(withheld)
		for _, it := range open {
			it.pairing = pairing{}
		}
	}
}

// setAsidePages finds the rows that have become pages. They are no loss, and forward to the item that has them.
func (m *matcher) setAsidePages() {
	if len(m.olds) == 0 {
		return
	}
	pages := map[key][]*item{}
	for _, is := range m.now.items() {
		for _, page := range is.published.Pages {
			k := is.within(key{names: privacy.FingerprintOf(page.ID, page.Title)})
			pages[k] = append(pages[k], is)
		}
	}
	for _, was := range m.olds {
		if hosts := pages[was.within(key{names: was.names})]; was.names != (privacy.Fingerprint{}) && len(hosts) > 0 {
			if was.fate = madePage; len(hosts) == 1 {
				was.host = hosts[0]
			}
		}
	}
}
