package render

import (
	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// WriteSearchPage is apart from Write because this page names the search index, for which the others need not wait.
func (r *Renderer) WriteSearchPage(shown Content, index string, out output.Writer) error {
	s := r.newSite(shown, out)
	spec := pageSpec{url: searchURL, section: searchURL, title: s.words.Text("menu.search")}
	return s.writePage(spec, "search.html", func(page view.Page, _ linker) (any, error) {
		v := view.SearchView{Page: page, IndexURL: index, BrowseURL: collectionsURL}
		if len(s.Catalog.Collections) == 1 {
			v.BrowseURL = itemListURL(s.Catalog.Collections[0], 1)
		}
		return v, nil
	})
}

// planNotFound links from base_url where there is one, because a server shows this
// page at any depth.
func (s *site) planNotFound() {
	spec := pageSpec{url: notFoundURL, section: searchURL, title: s.words.Text("not_found.title"), at: linker{s.settings.BaseURL}, unlisted: true, noIndex: true}
	s.plan(spec, "404.html", func(page view.Page, _ linker) (any, error) { return view.TextView{Page: page}, nil })
}

func (s *site) planData() {
	if len(s.Catalog.Collections) == 0 {
		return
	}
	spec := pageSpec{url: dataURL, section: dataURL, title: s.words.Text("menu.data"), description: s.words.Text("data.introduction")}
	at := linkerFor(dataURL)
	var all []view.LinkGroup
	formats, explained := factList{words: s.words}, map[string]bool{}
	for _, collection := range s.Catalog.Collections {
		all = append(all, view.LinkGroup{Heading: collection.Title, URL: at.to(s.collectionURL(collection)), Links: s.downloads(collection, at)})
		for _, file := range s.Downloads[collection] {
			if !explained[file.Format] {
				explained[file.Format] = true
				formats.add("formats."+file.Format, s.words.HTML("data."+file.Format))
			}
		}
	}
	planPaged(s, spec, "data.html", all, nil, collectionsOnPage, func(page view.Page, listed []view.LinkGroup, paging view.Paging) (any, error) {
		return view.DataView{Page: page, SiteFiles: s.downloads(nil, at), Collections: all, Listed: listed, Paging: paging, Formats: formats.fields}, nil
	})
}

// downloads lists a collection's data files, or the whole site's for nil.
func (s *site) downloads(collection *catalog.Collection, at linker) []view.Link {
	var links []view.Link
	for _, file := range s.Downloads[collection] {
		links = append(links, at.link(s.words.Text("formats."+file.Format), file.URL))
	}
	return links
}
