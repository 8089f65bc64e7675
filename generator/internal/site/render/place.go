package render

import (
	"html/template"
	"net/url"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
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

// place is where a page stands. It turns addresses from the site's root into links from there.
type place struct {
	root string
}

func placeOf(pageURL string) place {
	return place{strings.Repeat("../", strings.Count(pageURL, "/"))}
}

func (p place) to(address string) string {
	if address == "" || isLinkable(address) {
		return address
	}
	return p.root + address
}

func (p place) link(text, address string) view.Link { return view.Link{Text: text, URL: p.to(address)} }

// links is a copy of links whose addresses are from the site's root.
func (p place) links(links []view.Link) []view.Link {
	moved := make([]view.Link, len(links))
	for i, link := range links {
		link.URL = p.to(link.URL)
		moved[i] = link
	}
	return moved
}

// search leads to the items that have the term.
func (p place) search(term *catalog.Term) string {
	return p.root + searchURL + "?" + term.Facet.Name + "=" + url.QueryEscape(term.Value)
}

// counts links each term to its items, in one collection unless that is nil.
func (p place) counts(counts []catalog.Count, within *catalog.Collection) []view.Link {
	links := make([]view.Link, len(counts))
	for i, count := range counts {
		links[i] = view.Link{Text: count.Term.Label, URL: p.search(count.Term), Count: count.Items}
		if within != nil {
			links[i].URL += "&collection=" + within.Slug
		}
	}
	return links
}

// The widest picture that a card, and a page, asks for.
const (
	cardWidth = 900
	pageWidth = 1700
)

// image is a picture as a page shows it, or nil.
func (p place) image(picture *media.Picture) *view.Image {
	if picture == nil {
		return nil
	}
	sizes := upTo(picture.Sizes, pageWidth)
	image := p.sized(sizes[len(sizes)-1], sizes)
	image.Alt = picture.Alt
	return image
}

// thumbnail is a picture beside its own title, where a description would only repeat it.
func (p place) thumbnail(picture *media.Picture) *view.Image {
	if picture == nil {
		return nil
	}
	return p.sized(picture.Thumbnail(), upTo(picture.Sizes, cardWidth))
}

func upTo(sizes []media.Size, longest int) []media.Size {
	for len(sizes) > 1 && max(sizes[len(sizes)-1].Width, sizes[len(sizes)-1].Height) > longest {
		sizes = sizes[:len(sizes)-1]
	}
	return sizes
}

func (p place) sized(size media.Size, choices []media.Size) *view.Image {
	image := &view.Image{URL: p.to(size.URL), Width: size.Width, Height: size.Height}
	var set []string
	for _, choice := range choices {
		if choice.Width > 0 && !isRemote(choice.URL) {
			// IIIF addresses hold a comma, which parts the entries of a srcset.
			set = append(set, strings.ReplaceAll(p.to(choice.URL), ",", "%2C")+" "+strconv.Itoa(choice.Width)+"w")
		}
	}
	if len(set) > 1 {
		image.SrcSet = template.Srcset(strings.Join(set, ", "))
	}
	return image
}

// named is a logo or cover.
func (s *site) named(name string) *media.Picture {
	if s.Media == nil {
		return nil
	}
	return s.Media.Named[name]
}
