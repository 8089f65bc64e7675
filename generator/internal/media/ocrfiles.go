package media

import (
	"cmp"
	"math"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/pagetext"
)

// excuseOCRFiles takes back the refusal of an XML or HTML file that a row lists with its scan, if it has that scan's words.
func (r wordReader) excuseOCRFiles(parts []pendingPart) {
	for _, part := range parts {
		for _, file := range part.request.OCRFiles {
			if len(r.problems.List) == 0 || r.derived(file).Pages == 0 {
				continue
			}
			for _, ref := range cmp.Or(part.Page, &r.item.Entry).Files {
				if files.FormatOf(ref.Name).Extension == file.Extension && files.CommonName(ref.Name) == file.CommonName() {
					r.problems.Retract(message.ExecutableFile, ref)
				}
			}
		}
	}
}

// useBookFile reads the one file that has the words of all an item's scans.
func (r wordReader) useBookFile(matched *match.Item, scans []*leaf) error {
	// A file of one page is that of some scan with the book's name.
	candidates := slices.DeleteFunc(slices.Clone(matched.OCRFiles), func(file *files.File) bool { return r.derived(file).Pages == 1 })
	if !matched.HoldsBack() {
		return r.useOCRFiles(candidates, scans, len(scans), func(i int) int { return i })
	}
	for _, file := range candidates {
		if r.derived(file).Pages > 0 && slices.ContainsFunc(scans, (*leaf).isUnread) {
			r.problems.Add(message.OCRFileMayHoldPage, r.matcher.Label(file, scans[0].ref))
		}
	}
	return nil
}

// useOCRFiles gives the unread leaves their words, from those of the candidates that are hOCR or ALTO.
// A file should have count pages, and position says which of them is each leaf's.
func (r wordReader) useOCRFiles(candidates []*files.File, leaves []*leaf, count int, position func(leaf int) int) error {
	for _, file := range candidates {
		if !slices.ContainsFunc(leaves, (*leaf).isUnread) {
			break
		}
		derived, ref := r.derived(file), r.matcher.Label(file, leaves[0].ref)
		pages, err := r.processor.Words(r.ctx, derived)
		if err != nil {
			return err
		}
		own := pagesByName(pages, leaves)
		switch {
		case derived.Fault != "":
			r.problems.Add(message.DamagedOCRFile, ref)
		case own != nil:
		case len(pages) == count:
			for i := range leaves {
				own = append(own, &pages[position(i)])
			}
		case pages != nil:
			r.problems.Add(message.OCRFilePageCount, ref)
		}
		for i, page := range own {
			if page != nil && leaves[i].unread {
				r.fit(*page, leaves[i], ref)
			}
		}
	}
	return nil
}

// pagesByName gives each leaf the page that names its scan, or nil. It is nil if the names do not tell.
func pagesByName(pages []pagetext.Source, leaves []*leaf) (own []*pagetext.Source) {
	named := map[string]*pagetext.Source{}
	for i, page := range pages {
		named[files.CommonName(page.Image)] = &pages[i]
	}
	if len(pages) < 2 || len(named) < len(pages) {
		return nil
	}
	for _, l := range leaves {
		if l.derived.Pages > 1 {
			return nil
		}
		own = append(own, named[l.derived.File.CommonName()])
	}
	if cmp.Or(own...) == nil {
		return nil
	}
	return own
}

// fit gives a leaf the words of a page of its shape. Those of another shape may be of another page, or of
// a part that was cropped away. But an OCR program may have turned a page to read it.
func (r wordReader) fit(page pagetext.Source, l *leaf, ref catalog.FileRef) {
	const tolerance = 0.03
	hasShape := func(shape float64) bool {
		return slices.ContainsFunc(l.shapes, func(own float64) bool { return math.Abs(own/shape-1) < tolerance })
	}
	switch {
	case page.Shape == 0 || hasShape(page.Shape):
	case hasShape(1 / page.Shape):
		page.Boxes = nil
	default:
		r.problems.Add(message.OCRFileShape, ref)
		return
	}
	l.unread = false
	if page.Text != "" {
		l.take(page.Page, &r.object.wordCounts, &r.object.wordCounts.OCRFiles)
	}
}
