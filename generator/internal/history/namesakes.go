package history

import (
	"maps"
	"slices"
)

// pairIdentical pairs rows that nothing tells apart, in order. Those with files of their own are left to their pictures.
func (m *matcher) pairIdentical() {
	if len(m.olds) == 0 {
		return
	}
	keyOf := func(it *item) key { return it.within(key{names: it.names, digest: it.details}) }
	identical := map[key][]*item{}
	for _, is := range m.news {
		if len(is.published.Files) == 0 {
			identical[keyOf(is)] = append(identical[keyOf(is)], is)
		}
	}
	for _, was := range m.olds {
		if waiting := identical[keyOf(was)]; len(waiting) > 0 && (was.content == 0 || was.content == waiting[0].content) {
			pair(was, waiting[0])
			identical[keyOf(was)] = waiting[1:]
		}
	}
	m.olds, m.news = free(m.olds), free(m.news)
}

// pairDespiteNewColumn tells rows of one name apart when a column has been filled in for all of them.
func (m *matcher) pairDespiteNewColumn() {
	names, labels := map[key]bool{}, map[string]bool{}
	for _, was := range m.olds {
		names[was.within(key{names: was.names})] = true
	}
	for _, is := range m.news {
		if names[is.within(key{names: is.names})] {
			for cell := range is.published.Shown() {
				labels[cell.Field.Label] = true
			}
		}
	}
	for _, label := range slices.Sorted(maps.Keys(labels)) {
		m.pass(func(it *item) key {
			details := it.details
			if it.published != nil {
				for cell := range it.published.Shown() {
					if cell.Field.Label == label {
						details -= it.detailOf(cell)
					}
				}
			}
			return when(details != 0, it.within(key{names: it.names, digest: details}))
		}, pair)
	}
}

// mergeCopies finds the items that the last site showed twice, as from a tab that repeats another, and today's shows once.
func (m *matcher) mergeCopies() {
	if m.olds = free(m.olds); len(m.olds) == 0 {
		return
	}
	keyOf := func(it *item) key { return key{names: it.names, digest: it.details} }
	copies := map[key][]*item{}
	for _, was := range m.olds {
		if was.id != "" && !was.untitled && was.details != 0 && !m.withheldIDs[was.names.ID] {
			copies[keyOf(was)] = append(copies[keyOf(was)], was)
		}
	}
	for _, original := range m.last.items() {
		if !original.stays() || original.fate != ordinary || original.partner.names != original.names {
			continue
		}
		for _, was := range copies[keyOf(original)] {
			if picturesAllow(was, original) && !differentHolders(was.holder, original.holder) {
				was.partner = original.partner
			}
		}
		delete(copies, keyOf(original))
	}
}
