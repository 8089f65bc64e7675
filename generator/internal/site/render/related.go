package render

import (
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
)

// relatedURL is one page of the list of related items, where they are too many for the item's own.
func relatedURL(item *catalog.Item, number int) string {
	return strings.TrimSuffix(item.URL, ".html") + "/related/" + strconv.Itoa(number) + ".html"
}

// relatedLinks ends a long list with a link to the whole of it.
func (s *site) relatedLinks(item *catalog.Item, at linker) (links []view.Link) {
	for i, other := range item.Related {
		if i == catalog.ItemsOnPage {
			return append(links, at.link(s.words.Count("collection.all_items", len(item.Related)), relatedURL(item, 1)))
		}
		links = append(links, view.Link{Text: other.Title, URL: at.to(other.URL), Language: titleLanguage(&other.Entry)})
	}
	return links
}
