package render

import (
	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

func itemListURL(collection *catalog.Collection, number int) string {
	return catalog.ItemListURL(collection.Slug, number)
}

func (s *site) planItemLists() {
	for _, collection := range s.Catalog.Collections {
		address := func(number int) string { return itemListURL(collection, number) }
		for _, listed := range paginate(collection.Items, catalog.ItemsOnPage) {
			title := s.words.Text("items.title", "collection", collection.Title)
			spec := pageSpec{url: address(listed.number), section: s.itemSection(), title: s.numberedTitle(title, listed.number)}
			spec.key = func() (output.Key, error) { return s.listKey(collection, listed) }
			s.plan(spec, "items.html", func(page view.Page, at linker) (any, error) {
				page.Title = title
				return view.ItemsView{
					Page: page, Trail: s.trailTo(collection, at), Slug: collection.Slug, Extent: len(collection.Items), OwnOrder: collection.Order != catalog.ByDate,
					First: listed.first + 1, Last: listed.first + len(listed.entries),
					Items: s.cards(listed.entries, at), Pager: listed.pager(at, address),
				}, nil
			})
		}
	}
}
