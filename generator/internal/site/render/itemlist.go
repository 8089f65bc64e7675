package render

import (
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// itemsOnPage fills whole rows of two to six cards.
const itemsOnPage = 60

func itemListURL(collection *catalog.Collection, number int) string {
	if number == 1 {
		return "items/" + collection.Slug + "/index.html"
	}
	return "items/" + collection.Slug + "/page/" + strconv.Itoa(number) + ".html"
}

func (s *site) planItemLists() {
	for _, collection := range s.Catalog.Collections {
		address := func(number int) string { return itemListURL(collection, number) }
		for _, part := range paginate(collection.Items, itemsOnPage) {
			title := s.words.Text("items.title", "collection", collection.Title)
			h := head{url: address(part.number), section: s.itemSection(), title: s.numbered(title, part.number)}
			h.key = func() (output.Key, error) { return s.listKey(collection, part) }
			s.plan(h, "items.html", func(page view.Page, at place) (any, error) {
				page.Title = title
				return view.ItemsView{
					Page: page, Trail: s.trailTo(collection, at), Slug: collection.Slug, Extent: len(collection.Items),
					First: part.first + 1, Last: part.first + len(part.entries),
					Items: s.cards(part.entries, at), Pager: part.pager(at, address),
				}, nil
			})
		}
	}
}
