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
	h := pageSpec{url: yearbooksURL, section: yearbooksURL, title: s.words.Text("menu.yearbooks"), description: s.words.Text("yearbooks.introduction")}
	s.plan(h, "yearbooks.html", func(page view.Page, at linker) (any, error) {
		v := view.YearbooksView{Page: page}
		for i, card := range s.collectionCards(yearbooks, at) {
			collection := yearbooks[i]
			if i == 0 || city(collection) != city(yearbooks[i-1]) {
				name := cmp.Or(collection.SchoolCity, s.words.Text("yearbooks.elsewhere"))
				v.Cities = append(v.Cities, view.YearbookCity{Name: name, Anchor: "city-" + strconv.Itoa(len(v.Cities)+1)})
			}
			last := &v.Cities[len(v.Cities)-1]
			last.Schools = append(last.Schools, view.YearbookSchool{Name: school(collection), Titles: collection.YearbookTitles, Collection: card})
		}
		return v, nil
	})
}
