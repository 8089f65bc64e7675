package desk

import (
	"strconv"
	"strings"
)

// pager leads through a list that is too long for one page.
type pager struct {
	Asked, Previous, Next string
	First, Last, Total    int
}

// paged is the part of a list that the visit asks for.
func paged[T any](v *visit, all []T, size int) ([]T, pager) {
	query := v.URL.Query()
	at := func(page int) string {
		query.Set("page", strconv.Itoa(page))
		return "?" + query.Encode()
	}
	page, _ := strconv.Atoi(query.Get("page"))
	page = max(1, min(page, (len(all)+size-1)/size))
	p := pager{Asked: query.Get("page"), First: (page-1)*size + 1, Last: min(page*size, len(all)), Total: len(all)}
	if page > 1 {
		p.Previous = at(page - 1)
	}
	if p.Last < len(all) {
		p.Next = at(page + 1)
	}
	return all[p.First-1 : p.Last], p
}

// matching keeps the entries whose text has every word of the visit's filter.
func matching[T any](v *visit, all []T, text func(T) string) (kept []T) {
	words := strings.Fields(strings.ToLower(v.FormValue("q")))
	for _, entry := range all {
		lower, hasAll := strings.ToLower(text(entry)), true
		for _, word := range words {
			hasAll = hasAll && strings.Contains(lower, word)
		}
		if hasAll {
			kept = append(kept, entry)
		}
	}
	return kept
}
