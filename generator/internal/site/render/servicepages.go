package render

import "vitrine/generator/internal/catalog"

func (s *site) planSearch() {
	h := head{url: searchURL, section: searchURL, title: s.words.say("menu.search")}
	s.plan(h, "search.html", func(page Page, _ place) (any, error) {
		view := SearchView{Page: page, IndexURL: s.SearchIndex, BrowseURL: collectionsURL}
		if len(s.Catalog.Collections) == 1 {
			view.BrowseURL = itemListURL(s.Catalog.Collections[0], 1)
		}
		return view, nil
	})
}

// planNotFound links from base_url where there is one, because a server shows this
// page at any depth.
func (s *site) planNotFound() {
	h := head{url: notFoundURL, section: searchURL, title: s.words.say("not_found.title"), at: place{s.settings.BaseURL}, unlisted: true}
	s.plan(h, "404.html", func(page Page, _ place) (any, error) { return TextView{Page: page}, nil })
}

func (s *site) planData() {
	if len(s.Catalog.Collections) == 0 {
		return
	}
	h := head{url: dataURL, section: dataURL, title: s.words.say("menu.data"), description: s.words.say("data.introduction")}
	s.plan(h, "data.html", func(page Page, at place) (any, error) {
		view := DataView{Page: page, SiteFiles: s.downloads(nil, at)}
		formats, explained := facts{words: s.words}, map[string]bool{}
		for _, collection := range s.Catalog.Collections {
			view.Collections = append(view.Collections, LinkGroup{collection.Title, at.to(s.landing(collection)), s.downloads(collection, at)})
			for _, file := range s.Downloads[collection] {
				if !explained[file.Format] {
					explained[file.Format] = true
					formats.add("formats."+file.Format, s.words.sayHTML("data."+file.Format))
				}
			}
		}
		view.Formats = formats.fields
		return view, nil
	})
}

// downloads lists a collection's data files, or the whole site's for nil.
func (s *site) downloads(collection *catalog.Collection, at place) []Link {
	var links []Link
	for _, file := range s.Downloads[collection] {
		links = append(links, at.link(s.words.say("formats."+file.Format), file.URL))
	}
	return links
}
