package render

import (
	"net/url"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
)

// The addresses of the pages that a site has one of.
const (
	homeURL         = "index.html"
	searchURL       = "search.html"
	mapURL          = "map.html"
	timelineURL     = "timeline.html"
	yearbooksURL    = "yearbooks.html"
	notFoundURL     = "404.html"
	institutionsURL = "institutions/index.html"
	collectionsURL  = "collections/index.html"
	browseURL       = "browse/index.html"
	dataURL         = "data/index.html"
)

// linker turns addresses from the site's root into links that work on one page.
// A variable of this type is called at: the page at which the link will be.
type linker struct {
	root string // leads from the page to the root: "", "../"
}

func linkerFor(pageURL string) linker {
	return linker{strings.Repeat("../", strings.Count(pageURL, "/"))}
}

func (at linker) to(address string) string {
	if address == "" || isLinkable(address) {
		return address
	}
	return at.root + address
}

func (at linker) link(text, address string) view.Link {
	return view.Link{Text: text, URL: at.to(address)}
}

// links is a copy of links whose addresses are from the site's root.
func (at linker) links(links []view.Link) []view.Link {
	moved := make([]view.Link, len(links))
	for i, link := range links {
		link.URL = at.to(link.URL)
		moved[i] = link
	}
	return moved
}

// search leads to the items that have the term.
func (at linker) search(term *catalog.Term) string {
	return at.root + searchURL + "?" + term.Facet.Name + "=" + url.QueryEscape(term.Value)
}

// termLinks links each term to its items, in one collection unless that is nil.
func (at linker) termLinks(counts []catalog.Count, within *catalog.Collection) []view.Link {
	links := make([]view.Link, len(counts))
	for i, count := range counts {
		links[i] = view.Link{Text: count.Term.Label, URL: at.search(count.Term), Count: count.Items}
		if within != nil {
			links[i].URL += "&collection=" + within.Slug
		}
	}
	return links
}
