package render

import (
	"encoding/hex"
	"encoding/json"
	"path"
	"strconv"
	"strings"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// How many a page lists. Each fills whole rows, and keeps a page near 50 kB.
const (
	collectionsOnPage  = 60
	institutionsOnPage = 180
	schoolsOnPage      = 180
)

// laterPageURL lies beside the first page, so that a card's links serve on any page of its list. No slug has a full stop.
func laterPageURL(first string, number int) string {
	if number == 1 {
		return first
	}
	return strings.TrimSuffix(first, ".html") + ".page-" + strconv.Itoa(number) + ".html"
}

// pagingData is what assets/whole-list.js needs to fetch a list's other pages.
type pagingData struct {
	Pages  []string `json:"pages"`
	Size   int      `json:"size"`
	First  int      `json:"first"`
	Extent int      `json:"extent"`
	// Order sums up the order of the whole list, so that a script notices a page from another build.
	Order string `json:"order,omitempty"`
}

// planPaged adds as many pages as a list needs. fill is given each one's part of the list.
// urlOf is nil for a list that no script narrows.
func planPaged[T any](s *site, first pageSpec, template string, list []T, urlOf func(T) string, size int, fill func(page view.Page, listed []T, paging view.Paging) (any, error)) {
	address := func(number int) string { return laterPageURL(first.url, number) }
	pages := paginate(list, size)
	names := make([]string, len(pages))
	for i := range pages {
		names[i] = path.Base(address(i + 1))
	}
	order := ""
	if urlOf != nil && len(pages) > 1 {
		var key output.KeyMaker
		for _, entry := range list {
			key.Text(urlOf(entry))
		}
		sum := key.Key()
		order = hex.EncodeToString(sum[:4])
	}
	for _, listed := range pages {
		spec := first
		if listed.number > 1 {
			spec.url, spec.title, spec.subject = address(listed.number), s.numberedTitle(first.title, listed.number), nil
		}
		s.plan(spec, template, func(page view.Page, at linker) (any, error) {
			page.Title = first.title
			data, _ := json.Marshal(pagingData{names, size, listed.first, len(list), order}) // plain data
			return fill(page, listed.entries, view.Paging{Number: listed.number, Pager: listed.pager(at, address), Data: string(data)})
		})
	}
}
