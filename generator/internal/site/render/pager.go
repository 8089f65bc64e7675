package render

import (
	"strconv"

	"vitrine/generator/internal/site/view"
)

// numberedTitle tells the pages of one list apart in a browser's tabs and history.
func (s *site) numberedTitle(title string, number int) string {
	if number == 1 {
		return title
	}
	return s.words.Text("pager.title", "title", title, "number", number)
}

// listPage is one page of a long list.
type listPage[T any] struct {
	entries       []T
	first         int // the index of its first entry
	number, pages int
}

// paginate gives even an empty list one page.
func paginate[T any](list []T, size int) []listPage[T] {
	pages := make([]listPage[T], max((len(list)+size-1)/size, 1))
	for i := range pages {
		pages[i] = listPage[T]{list[i*size : min((i+1)*size, len(list))], i * size, i + 1, len(pages)}
	}
	return pages
}

// pager links to both ends and the nearest pages. Long lists also get a link half-way
// to each end, so that any page is a few steps away.
func (p listPage[T]) pager(at linker, address func(number int) string) *view.Pager {
	if p.pages == 1 {
		return nil
	}
	pager := &view.Pager{}
	if p.number > 1 {
		pager.Previous = at.to(address(p.number - 1))
	}
	if p.number < p.pages {
		pager.Next = at.to(address(p.number + 1))
	}
	last := 0
	for _, number := range []int{1, min((p.number+1)/2, p.number-2), p.number - 1, p.number, p.number + 1, max((p.number+p.pages)/2, p.number+2), p.pages} {
		if number <= last || number > p.pages {
			continue
		}
		if number > last+1 {
			pager.Pages = append(pager.Pages, view.Link{})
		}
		pager.Pages = append(pager.Pages, view.Link{Text: strconv.Itoa(number), URL: at.to(address(number)), Current: number == p.number})
		last = number
	}
	return pager
}
