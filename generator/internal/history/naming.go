package history

import (
	"errors"
	"slices"
	"strings"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/records/profile"
)

// followNamingColumns is for when other columns have become the identifier or the title, by the owner's
// word or in a new version. It names the last site's items as today's columns would, from the cells in
// that site's data files, so that the matcher compares like with like. It reports whether any name changed.
func (h *History) followNamingColumns() (renamed bool, err error) {
	suspects := slices.DeleteFunc(slices.Clone(h.last.collections), func(was *group) bool { return !mayBeNamedOtherwise(was) })
	if len(suspects) == 0 {
		return false, nil
	}
	known := map[privacy.Fingerprint]bool{}
	for _, is := range h.now.items() {
		known[is.names] = true
	}
	for _, names := range slices.Concat(h.public.Withheld, h.public.InWithheldSheets) {
		known[names] = true
	}
	files, ofNewCollections := newDataFiles(h.site, h.public), namingOf(unpaired(h.now.collections)...)
	failures := make([]error, len(suspects))
	parallel.Do(len(suspects), func(i int) {
		n := ofNewCollections
		if is := suspects[i].partner; is != nil {
			n = namingOf(is)
		}
		failures[i] = n.renameItems(suspects[i], files, known)
	})
	return slices.ContainsFunc(itemsOf(suspects), func(was *item) bool { return was.renamed }), errors.Join(failures...)
}

// mayBeNamedOtherwise spares an ordinary build the reading of data files. It is true where half a
// collection's items have lost their names, or one has lost them though its cells may be as they were.
func mayBeNamedOtherwise(was *group) bool {
	if was.partner == nil {
		return len(was.items) > 0
	}
	missing, contents, news := 0, map[digest]privacy.Fingerprint{}, was.partner.items
	for _, it := range was.items { // both lists are in the order of their slugs
		for len(news) > 0 && news[0].slug < it.slug {
			news = news[1:]
		}
		if len(news) == 0 || news[0].names != it.names {
			missing, contents[it.content] = missing+1, it.names
		}
	}
	_, contentUnknown := contents[0]
	return missing > 0 && (2*missing >= len(was.items) || contentUnknown || slices.ContainsFunc(was.partner.items, func(is *item) bool {
		names, found := contents[is.content]
		return found && names != is.names
	}))
}

// naming is how some of today's collections are read, by the labels of their columns.
type naming struct {
	ids, titles []string
	shown       map[string]bool
}

func namingOf(collections ...*group) naming {
	n, seen := naming{shown: map[string]bool{}}, map[*profile.Field]bool{}
	for _, is := range itemsOf(collections) {
		for cell := range is.published.Shown() {
			field := cell.Field
			if seen[field] {
				continue
			}
			seen[field], n.shown[field.Label] = true, true
			if field.Role == profile.RoleIdentifier && !slices.Contains(n.ids, field.Label) {
				n.ids = append(n.ids, field.Label)
			} else if field.Role == profile.RoleTitle && !slices.Contains(n.titles, field.Label) {
				n.titles = append(n.titles, field.Label)
			}
		}
	}
	return n
}

func (n naming) renameItems(collection *group, files dataFiles, known map[privacy.Fingerprint]bool) error {
	if len(n.shown) == 0 {
		return nil
	}
	bySlug := make(map[string]*item, len(collection.items))
	for _, was := range collection.items {
		bySlug[was.slug] = was
	}
	return files.eachItem(collection, func(slug string, listed listedItem) {
		was := bySlug[slug]
		if was == nil || was.id != listed.ID || was.title != listed.Title || !n.hasMostOf(listed) {
			return
		}
		id, title := n.namesOf(was, listed, known)
		if privacy.FingerprintOf(id, title) == was.names {
			return
		}
		if title == "" {
			was.setNames(id, was.title, true)
		} else {
			was.setNames(id, title, false)
		}
		was.renamed = true
		files.setDetails(was, listed)
	})
}

// hasMostOf is false of a different source that happens to share a header or two.
func (n naming) hasMostOf(listed listedItem) bool {
	shared := 0
	for label := range listed.Fields {
		if n.shown[label] {
			shared++
		}
	}
	return 2*shared > len(listed.Fields)
}

// namesOf prefers names that one of today's rows has, because a collection's sheets may be read differently.
func (n naming) namesOf(was *item, listed listedItem, known map[privacy.Fingerprint]bool) (id, title string) {
	if !was.untitled {
		title = was.title
	}
	ids, titles := n.candidates(was.id, n.ids, listed), n.candidates(title, n.titles, listed)
	for _, id := range ids {
		for _, title := range titles {
			if names := privacy.FingerprintOf(id, title); known[names] && names != (privacy.Fingerprint{}) {
				return id, title
			}
		}
	}
	return ids[0], titles[0]
}

// candidates lists what an item's identifier or title may be today, the likeliest first.
// Own is what it was, and labels are the columns that give it now.
func (n naming) candidates(own string, labels []string, listed listedItem) (names []string) {
	for _, label := range labels {
		if values := listed.Fields[label]; len(values) > 0 {
			// A cell that was split as a list is one name now.
			names = append(names, strings.Join(values, "; "), strings.Join(values, ", "), values[0])
		}
	}
	isOrdinaryCell := false
	for label, values := range listed.Fields {
		if len(values) > 0 && sameWords(values[0], own) {
			if slices.Contains(labels, label) {
				return append([]string{own}, names...)
			}
			isOrdinaryCell = isOrdinaryCell || n.shown[label]
		}
	}
	if len(names) == 0 && isOrdinaryCell {
		names = append(names, "")
	}
	return append(slices.Compact(names), own)
}
