package render

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/unicode/norm"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/slug"
)

// facetIndex is a facet with a list from A to Z, and that list's folder under browse/.
type facetIndex struct{ facet, folder string }

var indexes = []facetIndex{
	{catalog.FacetSubject, "subject"}, {catalog.FacetCreator, "creator"}, {catalog.FacetLocation, "place"},
}

const (
	// entriesOnPage is the most that one page of an index holds.
	entriesOnPage = 1000
	browseTerms   = 16
)

func indexURL(folder string) string { return "browse/" + folder + "/index.html" }

func (s *site) hasBrowse() bool {
	return len(s.groupings) > 0 ||
		slices.ContainsFunc(indexes, func(index facetIndex) bool { return s.Catalog.Facet(index.facet) != nil })
}

// topTerms lists the most named subjects, creators and places.
func (s *site) topTerms(at linker, few int) []view.LinkGroup {
	var ways []view.LinkGroup
	for _, index := range indexes {
		if facet := s.Catalog.Facet(index.facet); facet != nil {
			ways = append(ways, view.LinkGroup{
				Heading: s.words.Text("browse." + index.folder), URL: at.to(indexURL(index.folder)),
				Links: at.termLinks(catalog.MostNamed(termCounts(facet), few), nil),
			})
		}
	}
	return ways
}

func (s *site) planBrowse() {
	if !s.hasBrowse() {
		return
	}
	s.plan(pageSpec{url: browseURL, section: browseURL, title: s.words.Text("menu.browse")}, "browse.html", func(page view.Page, at linker) (any, error) {
		v := view.BrowseView{Page: page, Groups: s.topTerms(at, browseTerms)}
		for _, name := range []string{catalog.FacetType, catalog.FacetFormat} {
			if counts := termCounts(s.Catalog.Facet(name)); len(counts) > 1 {
				v.Groups = append(v.Groups, view.LinkGroup{Heading: s.words.Text("browse." + name), Links: at.termLinks(catalog.MostNamed(counts, browseTerms), nil)})
			}
		}
		for _, filter := range s.groupFilters(at, "") {
			filter.Heading = s.words.Text("browse.collections_by", "kind", strings.ToLower(filter.Heading))
			v.Groups = append(v.Groups, filter)
		}
		return v, nil
	})
	s.planGroups()
	for _, index := range indexes {
		if facet := s.Catalog.Facet(index.facet); facet != nil {
			s.planIndex(facet, index.folder)
		}
	}
}

// letterGroup is the terms that start with one letter.
type letterGroup struct {
	name, slug string
	counts     []catalog.Count
}

// planIndex puts a short index on one page, and a long one on a page or more for each letter.
func (s *site) planIndex(facet *catalog.Facet, folder string) {
	letters := s.byLetter(facet)
	title := s.words.Text("browse." + folder)
	short := len(facet.Terms) <= entriesOnPage
	address := func(i, number int) string {
		switch {
		case short:
			return indexURL(folder) + "#letter-" + letters[i].slug
		case number > 1:
			return "browse/" + folder + "/" + letters[i].slug + "/" + strconv.Itoa(number) + ".html"
		}
		return "browse/" + folder + "/" + letters[i].slug + ".html"
	}
	plan := func(url, pageTitle string, current int, fill func(*view.IndexView, linker)) {
		s.plan(pageSpec{url: url, section: browseURL, title: pageTitle}, "index-a-z.html", func(page view.Page, at linker) (any, error) {
			page.Title = title
			v := view.IndexView{Page: page, Trail: []view.Link{at.link(s.words.Text("menu.browse"), browseURL)}}
			for i, letter := range letters {
				v.Letters = append(v.Letters, view.Link{Text: letter.name, URL: at.to(address(i, 1)), Current: i == current})
			}
			fill(&v, at)
			return v, nil
		})
	}

	plan(indexURL(folder), title, -1, func(v *view.IndexView, at linker) {
		if !short {
			most := catalog.MostNamed(termCounts(facet), 90)
			v.Groups = []view.IndexGroup{{Heading: s.words.Text("browse.most_named"), Anchor: "most-named", Entries: at.termLinks(most, nil)}}
			return
		}
		for _, letter := range letters {
			v.Groups = append(v.Groups, view.IndexGroup{Heading: letter.name, Anchor: "letter-" + letter.slug, Entries: at.termLinks(letter.counts, nil)})
		}
	})
	if short {
		return
	}
	for i, letter := range letters {
		for _, listed := range paginate(letter.counts, entriesOnPage) {
			plan(address(i, listed.number), s.numberedTitle(title+": "+letter.name, listed.number), i, func(v *view.IndexView, at linker) {
				v.Groups = []view.IndexGroup{{Heading: letter.name, Anchor: "letter-" + letter.slug, Entries: at.termLinks(listed.entries, nil)}}
				v.Pager = listed.pager(at, func(number int) string { return address(i, number) })
			})
		}
	}
}

// otherLetter heads the terms that start with a digit, or in a script without an alphabet.
const otherLetter = "#"

// byLetter files É under E, but Ñ under Ñ in a language that counts it as a letter of its own.
func (s *site) byLetter(facet *catalog.Facet) []letterGroup {
	loose := collate.New(s.words.Language, collate.Loose)
	headings := map[rune]string{}
	counts := map[string][]catalog.Count{}
	for _, count := range termCounts(facet) {
		first := '0'
		for _, r := range norm.NFC.String(count.Term.Label) {
			if unicode.IsLetter(r) || unicode.IsDigit(r) {
				first = unicode.ToUpper(r)
				break
			}
		}
		if headings[first] == "" {
			heading := string(first)
			if base := string([]rune(norm.NFD.String(heading))[0]); loose.CompareString(heading, base) == 0 {
				heading = base
			}
			if !unicode.In(first, unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Arabic, unicode.Hebrew, unicode.Armenian) || unicode.IsDigit(first) {
				heading = otherLetter
			}
			headings[first] = heading
		}
		counts[headings[first]] = append(counts[headings[first]], count)
	}
	names := slices.SortedFunc(maps.Keys(counts), s.Catalog.Compare)
	letters := make([]letterGroup, len(names))
	for i, assigned := range slug.Assign(len(names), func(i int) string { return strings.ToLower(strings.Replace(names[i], otherLetter, "other", 1)) }) {
		letters[i] = letterGroup{names[i], assigned, counts[names[i]]}
	}
	return letters
}
