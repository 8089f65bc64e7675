package render

import (
	"html/template"
	"path"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/media/pagetext"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/view"
)

// readPage is the words that a machine read on a scan, or on one page of a document.
type readPage struct {
	number int // within the part, from 1
	text   string
}

// size is about that of its HTML, in which each line has a tag.
func (p readPage) size() int { return len(p.text) + 4*strings.Count(p.text, "\n") + 150 }

// textRuns divides a part's machine-read pages. The first run stands with the part. It is nil where there are none.
func textRuns(part media.Part) []listPage[readPage] {
	var pages []readPage
	for i, page := range part.PageText {
		if page.MachineRead && page.Text != "" {
			pages = append(pages, readPage{i + 1, page.Text})
		}
	}
	return divide(pages, runBytes, readPage.size)
}

// offersText reports whether the part's text is shown. That of a whole document would repeat its scans'.
func offersText(part media.Part, object *media.Object) bool {
	return !part.Whole || slices.ContainsFunc(object.Parts, func(scan media.Part) bool { return !scan.Whole && len(scan.PageText) == 0 })
}

// pageAnchor is the address of a page of a document, on its item's page.
func pageAnchor(part media.Part, object *media.Object, page int) string {
	if len(object.Parts) == 1 {
		return "#page-" + strconv.Itoa(page)
	}
	return "#page-" + strconv.Itoa(part.Number) + "-" + strconv.Itoa(page)
}

func textURL(item *catalog.Item, part media.Part, run int) string {
	if run == 1 {
		return item.URL + "#page-" + strconv.Itoa(part.Number)
	}
	return besideItem(item, "text-"+strconv.Itoa(part.Number), run)
}

func (s *site) textRunName(run listPage[readPage]) string {
	return s.pageRange(run.entries[0].number, run.entries[len(run.entries)-1].number)
}

// machineText is what stands with the part: its first run of text, and links to the others. It may be nil.
func (s *site) machineText(item *catalog.Item, part media.Part) *view.MachineText {
	runs := textRuns(part)
	if runs == nil || !offersText(part, s.Media.Of(item)) {
		return nil
	}
	text := &view.MachineText{Pages: s.textPages(item, part, runs[0])}
	for _, run := range runs[1:] {
		listed := view.PageRun{Text: s.textRunName(run), URL: path.Base(textURL(item, part, run.number))}
		for _, page := range run.entries {
			listed.Numbers = append(listed.Numbers, page.number)
		}
		text.Range, text.More = s.textRunName(runs[0]), append(text.More, listed)
	}
	return text
}

func (s *site) textPages(item *catalog.Item, part media.Part, run listPage[readPage]) []view.TextPage {
	pages := make([]view.TextPage, len(run.entries))
	for i, page := range run.entries {
		// An address that a machine read may be another's, so none becomes a link.
		for paragraph := range strings.SplitSeq(page.text, "\n\n") {
			pages[i].Text += template.HTML(`<p dir="auto">` + escapeLines(paragraph) + "</p>")
		}
		if len(part.PageText) > 1 {
			pages[i].Title, pages[i].Anchor = s.pageRange(page.number, page.number), pageAnchor(part, s.Media.Of(item), page.number)
		}
	}
	return pages
}

// furtherText lists the pages that hold the rest of the item's documents' text.
func (p *itemPages) furtherText(item *catalog.Item) (pages []furtherPage) {
	object := p.Media.Of(item)
	for _, part := range object.Parts {
		if len(part.PageText) < 2 || !offersText(part, object) {
			continue
		}
		runs := textRuns(part)
		for _, run := range runs[min(1, len(runs)):] {
			pages = append(pages, furtherPage{textURL(item, part, run.number), p.textRunName(run), func(v *view.PagesView, _ []view.Part) {
				v.MachineText = &view.MachineText{Pages: p.textPages(item, part, run), Open: true}
				if len(part.Warnings) > 0 {
					v.Warning, v.MachineText = &view.Warning{Notices: part.Warnings, Part: &view.Part{MachineText: v.MachineText}}, nil
				}
				v.Pager = run.pager(p.at, func(number int) string { return textURL(item, part, number) })
			}})
		}
	}
	return pages
}

// fewTitles is how many pages can be looked through by their titles alone.
const fewTitles = 10

// isSearchable reports whether the item has several pages, and words on them to search.
func isSearchable(item *catalog.Item, object *media.Object) bool {
	if len(object.Parts) == 1 {
		return len(object.Parts[0].PageText) > 1 && hasWords(object.Parts[0])
	}
	return len(item.Pages) > fewTitles && len(object.Parts) > 0 || slices.ContainsFunc(object.Parts, hasWords)
}

func hasWords(part media.Part) bool {
	return part.Text != "" || part.Transcript.Text != "" || part.Page != nil && part.Page.FirstShown(profile.RoleTranscript) != nil ||
		slices.ContainsFunc(part.PageText, func(page pagetext.Page) bool { return page.Text != "" })
}
