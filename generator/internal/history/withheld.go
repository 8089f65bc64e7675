package history

import (
	"slices"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/values/slug"
)

// setAsideWithheld takes a free item for each withheld row of its name, as far as reduce keeps names.
// Where there are more such items than rows, the others get the fate of the surplus.
func (m *matcher) setAsideWithheld(reduce func(privacy.Fingerprint) privacy.Fingerprint, surplus fate) {
	reduced := map[privacy.Fingerprint]int{}
	for names, count := range m.withheld {
		if count > 0 {
			reduced[reduce(names)] += count
		}
	}
	for _, was := range m.olds {
		names := reduce(was.names)
		// An identifier that was made private is missing from the withheld row's names.
		if _, found := reduced[names]; !found && surplus == ordinary && !was.untitled {
			names = was.titleOnly()
		}
		if count, found := reduced[names]; count > 0 {
			was.fate, reduced[names] = withheld, count-1
		} else if found {
			was.fate = surplus
		}
	}
	m.withheld, m.olds = reduced, free(m.olds)
}

// setAsideWithheldSheets takes, of the items that nothing else accounts for, those that stand in a withheld sheet.
func (m *matcher) setAsideWithheldSheets() {
	if len(m.olds) == 0 {
		return
	}
	rows := map[privacy.Fingerprint]int{}
	for _, names := range m.inWithheldSheets {
		rows[names]++
		// The site may have kept either name private.
		if names.ID != 0 && names.Title != 0 {
			rows[privacy.Fingerprint{ID: names.ID}]++
			rows[privacy.Fingerprint{Title: names.Title}]++
		}
	}
	for _, was := range m.olds {
		if was.isFree() && rows[was.names] > 0 {
			was.fate = withheld
			rows[was.names]--
		}
	}
}

// pairWithdrawals pairs published items with the notices that replace them.
func (m *matcher) pairWithdrawals(keyOf func(*item) key) {
	eachUnique(m.olds, m.withdrawals, keyOf, m.pairWithdrawal)
	m.olds, m.withdrawals = free(m.olds), free(m.withdrawals)
}

func (m *matcher) pairWithdrawal(was, is *item) {
	pair(was, is)
	was.fate = withheld
	m.withheld[is.names]--
}

// pairStandingWithdrawals finds the notices of the last site again. The list has only their addresses and digests.
func (m *matcher) pairStandingWithdrawals() {
	stem := func(it *item) string { return slug.WithoutHash(it.slug) }
	for _, keyOf := range []func(*item) key{
		func(it *item) key { return key{text: it.in.slug + "/" + stem(it), digest: it.content} },
		func(it *item) key { return key{text: stem(it), digest: it.content} },
		func(it *item) key { return key{text: it.url()} },
		func(it *item) key { return it.within(key{text: stem(it)}) },
		// The row's identifier was changed. If a free item has the old one, the notice is another row's.
		func(it *item) key { return key{digest: it.content} },
	} {
		eachUnique(free(slices.Clone(m.last.withdrawn)), m.withdrawals, keyOf, func(was, is *item) {
			if stem(was) == stem(is) || !m.isNewlyWithdrawn(is) && !m.isRepublished(was) {
				m.pairWithdrawal(was, is)
			}
		})
		m.withdrawals = free(m.withdrawals)
	}
}

func (m *matcher) isNewlyWithdrawn(is *item) bool {
	return slices.ContainsFunc(m.olds, func(was *item) bool { return was.names == is.names })
}

func (m *matcher) isRepublished(was *item) bool {
	return slices.ContainsFunc(m.news, func(is *item) bool { return slug.MadeFrom(was.slug, slug.WithoutHash(is.slug)) })
}

// pairRepublished gives an item whose notice has been taken away the addresses that the notice had.
func (m *matcher) pairRepublished() {
	stem := func(it *item) string {
		if it.published != nil {
			return slug.WithoutHash(slug.Make(it.published.AddressName()))
		}
		return slug.WithoutHash(it.slug)
	}
	for _, keyOf := range []func(*item) key{
		func(it *item) key { return key{text: it.url()} },
		func(it *item) key { return it.within(key{text: stem(it)}) },
	} {
		eachUnique(free(slices.Clone(m.last.withdrawn)), m.news, keyOf, pair)
		m.news = free(m.news)
	}
}
