package history

import (
	"cmp"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/values/slug"
)

// snapshot is a site's addresses, and enough about what stands at each to know it again.
type snapshot struct {
	institutions, collections []*group
	withdrawn                 []*item
}

// group is an institution or a collection.
type group struct {
	slug  string
	plain string // its slug where nothing clashes; empty where the last site does not say
	title string
	// holder and items are a collection's.
	holder *group
	items  []*item
	old    []string // the addresses that forward to it

	partner *group // itself, in the other snapshot
	today   bool
	// One of these is set in today's groups, except in a collection that has only withdrawn items.
	collection  *catalog.Collection
	institution *catalog.Institution
}

// item is a published item, or the notice that stands in a withdrawn one's place.
type item struct {
	in, holder      *group
	slug, id, title string
	untitled        bool                // title is made up
	names           privacy.Fingerprint // of id and title
	renamed         bool                // id and title are not as published, but as today's columns would give them
	// content sums up all its public cells, or its notice. It is 0 where the last site does not say.
	content    digest
	details    digest // of the shown cells that describe it, and do not name or place it
	files      int    // how many local ones it shows
	filesKey   digest // of their content; 0 where there are none, or it is not known
	restricted int    // how many of its rows are
	old        []string

	pairing
	// One of these is set in today's items.
	published  *catalog.Item
	withdrawal *privacy.Withdrawal
}

// pairing is what matching has found out about an item.
type pairing struct {
	// partner is the same item in the other snapshot. Several of the last site's may have been merged into one of today's.
	partner *item
	fate    fate
	host    *item // the one of today's of which it has become a page
}

// fate says more of one of the last site's items than its partner does.
type fate uint8

const (
	ordinary fate = iota
	withheld      // it is kept off the site on purpose
	unsure        // it may be the withheld item of the same name, so nothing forwards from it
	madePage      // its row is now a page of another item
	reused        // only its identifier is the same
)

// current is today's group for a group of either snapshot, or nil.
func (g *group) current() *group {
	if g == nil || g.today {
		return g
	}
	return g.partner
}

// differentHolders is true only where both are known.
func differentHolders(a, b *group) bool { return a != nil && b != nil && a.current() != b.current() }

func (it *item) url() string { return catalog.ItemURL(it.in.slug, it.slug) }

// name is what a published item's address is made from, unless it has neither identifier nor title.
func (it *item) name() string { return cmp.Or(it.id, it.title) }

func (it *item) isFree() bool { return it.pairing == pairing{} }

func (it *item) setNames(id, title string, untitled bool) {
	it.id, it.title, it.untitled = id, title, untitled
	if untitled {
		title = ""
	}
	it.names = privacy.FingerprintOf(id, title)
}

func (it *item) setFiles(keys []string) {
	if it.files = len(keys); cmp.Or(keys...) != "" {
		it.filesKey = digestOf(keys...)
	}
}

func (s *snapshot) items() []*item { return itemsOf(s.collections) }

func itemsOf(collections []*group) []*item {
	lists := make([][]*item, len(collections))
	for i, collection := range collections {
		lists[i] = collection.items
	}
	return slices.Concat(lists...)
}

// describe makes today's snapshot, with the slugs of a first build. Its order does not depend on that of the rows.
func describe(c *catalog.Catalog) (s snapshot) {
	holders := map[*catalog.Institution]*group{}
	for _, institution := range c.Institutions {
		holders[institution] = &group{slug: institution.Slug, plain: slug.Make(institution.AddressName()), title: institution.Name, today: true, institution: institution}
		s.institutions = append(s.institutions, holders[institution])
	}
	for _, collection := range c.Collections {
		own := collection.Own()
		g := &group{
			slug: collection.Slug, plain: slug.Make(collection.Name), title: collection.Title, holder: holders[collection.Institution],
			items: make([]*item, len(own)), today: true, collection: collection,
		}
		block := make([]item, len(own))
		parallel.Do(len(own), func(i int) {
			g.items[i], block[i] = &block[i], item{in: g, holder: holders[own[i].Holder]}
			block[i].describe(own[i])
		})
		slices.SortFunc(g.items, itemsBySlug)
		s.collections = append(s.collections, g)
	}
	slices.SortFunc(s.institutions, groupsBySlug)
	slices.SortFunc(s.collections, groupsBySlug)
	return s
}

func itemsBySlug(a, b *item) int   { return cmp.Compare(a.slug, b.slug) }
func groupsBySlug(a, b *group) int { return cmp.Compare(a.slug, b.slug) }

func (it *item) describe(published *catalog.Item) {
	it.slug, it.published = published.Slug, published
	it.setNames(published.ID, published.Title, published.Untitled)
	it.addEntry(&published.Entry, 0)
	for i, page := range published.Pages {
		it.addEntry(page, i+1)
	}
}
