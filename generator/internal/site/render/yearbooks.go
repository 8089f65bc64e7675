package render

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

func isYearbooks(collection *catalog.Collection) bool {
	return collection.SchoolName != "" || len(collection.YearbookTitles) > 0 ||
		slices.ContainsFunc(collection.Types, func(kind string) bool { return strings.HasPrefix(celltext.Fold(kind), "yearbook") })
}

func (s *site) planYearbooks() {
	yearbooks := slices.DeleteFunc(slices.Clone(s.Catalog.Collections), func(c *catalog.Collection) bool { return !isYearbooks(c) })
	if len(yearbooks) == 0 {
		return
	}
	school := func(c *catalog.Collection) string { return cmp.Or(c.SchoolName, c.Title) }
	city := func(c *catalog.Collection) string { return celltext.Fold(c.SchoolCity) }
	slices.SortStableFunc(yearbooks, func(a, b *catalog.Collection) int {
		if (city(a) == "") != (city(b) == "") {
			return len(city(b)) - len(city(a)) // those with no city come last
		}
		return cmp.Or(s.Catalog.Compare(city(a), city(b)), s.Catalog.Compare(school(a), school(b)))
	})
	spec := pageSpec{url: yearbooksURL, section: yearbooksURL, title: s.words.Text("menu.yearbooks"), description: s.words.Text("yearbooks.introduction")}
	at := linkerFor(yearbooksURL)
	anchors, jumps := map[string]string{}, []view.Link(nil)
	cityName := func(c *catalog.Collection) string { return cmp.Or(c.SchoolCity, s.words.Text("yearbooks.elsewhere")) }
	for i, collection := range yearbooks {
		if anchors[city(collection)] == "" {
			anchors[city(collection)] = "city-" + strconv.Itoa(len(jumps)+1)
			jumps = append(jumps, at.link(cityName(collection), laterPageURL(yearbooksURL, i/schoolsOnPage+1)+"#"+anchors[city(collection)]))
		}
	}
	byCity := func(listed []*catalog.Collection) (cities []view.YearbookCity) {
		for i, card := range s.collectionCards(listed, at) {
			collection := listed[i]
			if i == 0 || city(collection) != city(listed[i-1]) {
				cities = append(cities, view.YearbookCity{Name: cityName(collection), Anchor: anchors[city(collection)]})
			}
			last := &cities[len(cities)-1]
			last.Schools = append(last.Schools, view.YearbookSchool{Name: school(collection), Titles: collection.YearbookTitles, Collection: card})
		}
		return cities
	}
	all := byCity(yearbooks)
	planPaged(s, spec, "yearbooks.html", yearbooks, nil, schoolsOnPage, func(page view.Page, listed []*catalog.Collection, paging view.Paging) (any, error) {
		return view.YearbooksView{Page: page, Cities: all, Jumps: jumps, Listed: byCity(listed), Paging: paging}, nil
	})
}
