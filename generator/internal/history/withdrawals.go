package history

import (
	"cmp"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// describeWithdrawals gives each notice the address that its item would have in a first build.
func (h *History) describeWithdrawals() {
	bySlug, byName := map[string]*group{}, map[string][]*group{}
	for _, was := range h.last.collections {
		for _, address := range append(slices.Clip(was.old), catalog.CollectionURL(was.slug)) {
			owner, _ := slugsIn(address)
			bySlug[owner] = was.partner
		}
	}
	for _, is := range h.now.collections {
		bySlug[is.slug] = is
		for _, name := range slices.Compact([]string{celltext.Fold(is.collection.Name), celltext.Fold(is.title)}) {
			byName[name] = append(byName[name], is)
		}
	}
	for _, was := range h.last.withdrawn {
		was.in.partner = bySlug[was.in.slug]
	}
	for i := range h.public.Withdrawals {
		withdrawal := &h.public.Withdrawals[i]
		it := &item{names: withdrawal.Fingerprint, content: digestOf(withdrawal.Notice), withdrawal: withdrawal}
		if withdrawal.Name != "" {
			it.slug = slug.Make(withdrawal.Name)
		}
		if it.in = collectionOf(withdrawal, byName[celltext.Fold(withdrawal.CollectionName)]); it.in == nil {
			it.in = &group{slug: slug.Make(withdrawal.CollectionName), today: true}
		}
		h.now.withdrawn = append(h.now.withdrawn, it)
	}
	slices.SortStableFunc(h.now.withdrawn, func(a, b *item) int {
		return cmp.Or(cmp.Compare(a.url(), b.url()), cmp.Compare(a.withdrawal.Name, b.withdrawal.Name), cmp.Compare(a.content, b.content))
	})
}

// collectionOf chooses, among collections of one name, the one that the notice's sheet adds to.
func collectionOf(withdrawal *privacy.Withdrawal, namesakes []*group) *group {
	for _, g := range namesakes {
		if len(namesakes) == 1 || withdrawal.Collection != nil && g.collection.Place == withdrawal.Collection.Place(nil) ||
			slices.ContainsFunc(g.items, func(it *item) bool { return it.published.Place.WholeSheet() == withdrawal.Place.WholeSheet() }) {
			return g
		}
	}
	return nil
}

// placeWithdrawals puts each notice where its item stood, or else would stand. It never displaces a published item.
func (h *History) placeWithdrawals() {
	if len(h.now.withdrawn) == 0 {
		return
	}
	taken, private := h.now.pages(), h.newPrivateSlugs()
	placed := map[*item]bool{}
	for _, is := range h.now.withdrawn {
		if was := is.partner; was != nil && taken[was.url()] == nil && !private.inItemAddress(was.url(), is) {
			is.in, is.slug = &group{slug: was.in.slug, today: true}, was.slug
			taken[is.url()], placed[is] = is, true
		}
	}
	h.now.withdrawn = slices.DeleteFunc(h.now.withdrawn, func(is *item) bool {
		var reason, fix string
		switch other := taken[is.url()]; {
		case placed[is]:
			return false
		case is.slug == "":
			reason, fix = "the row has no public identifier or title to make its address from", "Give the row the identifier that it was published with."
		case private.isWithheld(is.in.slug):
			reason, fix = "its address would name a collection that is withheld", "To show the notice, publish the collection and withhold its rows one by one."
		case other != nil && other.names.ID == is.names.ID:
			reason, fix = "another row of the same name has its address", "Give one of the two rows another identifier."
		default:
			if other != nil {
				is.slug = slug.Hashed(func(name string) bool { return taken[catalog.ItemURL(is.in.slug, name)] == nil }, is.withdrawal.Name)
			}
			taken[is.url()] = is
			return false
		}
		h.problems = append(h.problems, problem.Warn(problem.NoticeNotShown, "", "The withdrawal notice is not shown, because "+reason+".", fix).At(is.withdrawal.Place))
		return true
	})
	slices.SortFunc(h.now.withdrawn, func(a, b *item) int { return cmp.Compare(a.url(), b.url()) })
}

// Withdrawal is a notice, and the address at which it stands.
type Withdrawal struct{ URL, Notice string }

// Withdrawals lists the pages that stand in for withheld items.
func (h *History) Withdrawals() (pages []Withdrawal) {
	for _, it := range h.now.withdrawn {
		pages = append(pages, Withdrawal{it.url(), it.withdrawal.Notice})
	}
	return pages
}
