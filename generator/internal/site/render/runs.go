package render

import (
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// A long item's pages are divided into runs. The first is on the item's own page, and each
// of the others has an HTML page, from which the viewer takes it when it is wanted.
const (
	// wholeBytes is about how much HTML an item's pages may make and stay together.
	wholeBytes = 150_000
	// Every visitor gets the first run, and the list of the others.
	firstRunBytes = 16_000
	runBytes      = 32_000
	mostRuns      = 400
	// scanBytes is the markup of a scan and its thumbnail, without their addresses; cellBytes is that of a field.
	scanBytes, addressesPerScan = 750, 11
	cellBytes                   = 70
)

// runFiles are the theme's files that handle runs. If a site replaces any, its items are not divided, since its version may expect all pages at once.
var runFiles = []string{"templates/item.html", "templates/parts/viewer.html", "assets/item.js", "assets/pages.js", "assets/zoom.js"}

// divide cuts a list into runs, unless it is no larger than whole.
func divide[T any](list []T, whole int, size func(T) int) []listPage[T] {
	sizes, total := make([]int, len(list)), 0
	for i, entry := range list {
		sizes[i] = size(entry)
		total += sizes[i]
	}
	var runs []listPage[T]
	room := firstRunBytes
	if total <= whole {
		room = total
	}
	for from, to := 0, 0; from < len(list); from, room = to, max(runBytes, total/mostRuns) {
		for ; to < len(list) && (to == from || sizes[to] <= room); to++ {
			room -= sizes[to]
		}
		runs = append(runs, listPage[T]{entries: list[from:to], first: from, number: len(runs) + 1})
	}
	for i := range runs {
		runs[i].pages = len(runs)
	}
	return runs
}

// pageRuns divides the parts that are the item's pages. It gives nil where they stay together.
func (s *site) pageRuns(item *catalog.Item) []listPage[media.Part] {
	parts := s.Media.Of(item).Parts
	if len(parts) < 2 || s.theme.Replaces(runFiles...) {
		return nil
	}
	if parts[len(parts)-1].Whole {
		parts = parts[:len(parts)-1]
	}
	if runs := divide(parts, wholeBytes, partSize); len(runs) > 1 {
		return runs
	}
	return nil
}

// partSize is about how much HTML the part makes.
func partSize(part media.Part) int {
	size := scanBytes + len(part.Transcript.Text)
	if part.Picture != nil {
		size += addressesPerScan*len(part.Picture.Largest().URL) + len(part.Picture.Alt)
	}
	if runs := textRuns(part); runs != nil {
		for _, page := range runs[0].entries {
			size += page.size()
		}
	}
	if part.Page != nil {
		for cell := range part.Page.Shown() {
			for _, value := range cell.Values {
				size += cellBytes + len(value.Text)
			}
		}
	}
	return size
}

// besideItem is the address of a further page of the item. It lies in the same folder, so that its links
// still hold once the viewer has moved them to the item's page. No item's name has a full stop.
func besideItem(item *catalog.Item, name string, number int) string {
	return strings.TrimSuffix(item.URL, "html") + name + "-" + strconv.Itoa(number) + ".html"
}

func runURL(item *catalog.Item, number int) string {
	if number == 1 {
		return item.URL
	}
	return besideItem(item, "pages", number)
}

// pageRange is "Pages 3–7".
func (s *site) pageRange(first, last int) string {
	if first == last {
		return s.words.Text("viewer.page", "number", first)
	}
	return s.words.Text("viewer.range", "first", first, "last", last)
}

func (s *site) runName(run listPage[media.Part]) string {
	return s.pageRange(run.entries[0].Number, run.entries[len(run.entries)-1].Number)
}

// keepFirstRun leaves in an item's view only the pages that its own page shows, and lists the others.
func (s *site) keepFirstRun(v *view.ItemView, item *catalog.Item, runs []listPage[media.Part]) {
	if runs == nil {
		return
	}
	last := runs[len(runs)-1]
	v.Parts = slices.Concat(v.Parts[:runs[1].first], v.Parts[last.first+len(last.entries):])
	for _, run := range runs[1:] {
		listed := view.PageRun{Text: s.runName(run), URL: path.Base(runURL(item, run.number))}
		for _, part := range run.entries {
			listed.Numbers = append(listed.Numbers, part.Number)
		}
		v.MorePages = append(v.MorePages, listed)
	}
}

// furtherPage is one of an item's pages after its own: a run of its pages, or of a document's text.
type furtherPage struct {
	url, name string
	fill      func(v *view.PagesView, parts []view.Part)
}

func (p *itemPages) furtherPages(item *catalog.Item, runs []listPage[media.Part]) (pages []furtherPage) {
	for _, run := range runs[min(1, len(runs)):] {
		pages = append(pages, furtherPage{runURL(item, run.number), p.runName(run), func(v *view.PagesView, parts []view.Part) {
			last := runs[len(runs)-1].entries
			v.Parts, v.Last = parts[run.first:run.first+len(run.entries)], last[len(last)-1].Number
			v.Pager = run.pager(p.at, func(number int) string { return runURL(item, number) })
		}})
	}
	return append(pages, p.furtherText(item)...)
}

// writeFurther writes the item's further pages. They show nothing that is not in its key.
func (p *itemPages) writeFurther(item *catalog.Item, pages []furtherPage, key output.Key) error {
	var parts []view.Part
	for _, further := range pages {
		if err := p.out.Produce(further.url, key, func(out io.Writer) error {
			title := p.words.Text("viewer.range_title", "title", item.Title, "range", further.name)
			page, err := p.page(pageSpec{url: further.url, section: p.itemSection(), title: title}, p.at)
			if err != nil {
				return err
			}
			if parts == nil {
				parts = p.parts(item, p.at)
			}
			page.Title = item.Title
			v := view.PagesView{Page: page, Trail: p.trailThrough(item, p.collection, p.at), TitleLanguage: titleLanguage(&item.Entry), Range: further.name}
			further.fill(&v, parts)
			return p.theme.Page(out, "pages.html", v)
		}); err != nil {
			return err
		}
	}
	return nil
}
