package media

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/derive"
	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/media/pagetext"
	"vitrine/generator/internal/media/tesseract"
)

// WordCounts counts the pages whose words the site has, by where those came from.
type WordCounts struct {
	Documents, OCRFiles, Tesseract int
	// Waiting are the pages that Tesseract was not allowed the time to read.
	Waiting int
}

// leaf is one page that may have words: a scan, or a page of a document.
type leaf struct {
	words   *pagetext.Page // in its part's PageText
	derived *derive.Result
	number  int       // in its file, from 0
	shapes  []float64 // its width over its height as it is shown, and as it is stored
	unread  bool      // it still needs a machine's reading

	item      *catalog.Item
	ref       catalog.FileRef
	languages []tesseract.Language // nil if Tesseract is not to read it
}

func (l *leaf) isUnread() bool { return l.unread }

// take gives the leaf a machine's words in place of a document's own, and moves it to the given one of the counts.
func (l *leaf) take(words pagetext.Page, counts *WordCounts, count *int) {
	if l.words.Text != "" {
		counts.Documents--
	}
	*l.words = words
	*count++
}

// wordReader gives the parts of one item their PageText.
type wordReader struct {
	assembler
	item   *catalog.Item
	object *Object
}

// addWords is the only way for a page's words to reach the site. A document's own text comes first, then an
// hOCR or ALTO file. What is still unread is left for Tesseract.
func (r wordReader) addWords(matched *match.Item, parts []pendingPart) error {
	r.excuseOCRFiles(parts)
	if !r.item.PublishesTranscripts() || slices.ContainsFunc(r.item.Pages, func(page *catalog.Entry) bool { return !page.PublishesTranscripts() }) {
		return nil
	}
	var scans, all []*leaf
	for from, to := 0, 0; from < len(parts); from = to {
		first := &parts[from]
		// The pages of one TIFF are taken together.
		for to++; to < len(parts) && parts[to].derived == first.derived && parts[to].local.page > parts[to-1].local.page; {
			to++
		}
		var leaves []*leaf
		var err error
		switch {
		case first.derived == nil:
			continue
		case first.Kind == Image:
			leaves = r.scanLeaves(parts[from:to])
			scans = append(scans, leaves...)
		case first.Kind == Document:
			leaves, err = r.documentLeaves(first, parts[:from])
		}
		if err == nil {
			err = r.useOCRFiles(first.request.OCRFiles, leaves, first.derived.Pages, func(i int) int { return leaves[i].number })
		}
		if err != nil {
			return err
		}
		all = append(all, leaves...)
	}
	err := r.useBookFile(matched, scans)
	r.object.unread = slices.Clone(slices.DeleteFunc(all, func(l *leaf) bool { return !l.unread || l.languages == nil }))
	return err
}

// isTyped reports whether someone has typed a part's words, so that no machine's are wanted.
func (r wordReader) isTyped(part *pendingPart) bool {
	return part.transcribed || hasTypedCell(part.Page) || r.object.Transcript.Text != "" || hasTypedCell(&r.item.Entry)
}

// leafOf is what the leaves of one part have in common.
func (r wordReader) leafOf(part *pendingPart) leaf {
	l := leaf{derived: part.derived, item: r.item, ref: part.request.Ref}
	if r.options.OCR != nil {
		l.languages = r.options.OCR.languagesOf(part.Page, &r.item.Entry)
	}
	return l
}

func (r wordReader) scanLeaves(parts []pendingPart) (leaves []*leaf) {
	for i := range parts {
		part := &parts[i]
		part.PageText = make([]pagetext.Page, 1)
		l, made := r.leafOf(part), part.derived.Pictures[part.local.page]
		largest := made.Sizes[len(made.Sizes)-1]
		shape := float64(largest.Width) / float64(largest.Height)
		l.words, l.number, l.shapes, l.unread = &part.PageText[0], made.Page, []float64{shape, shape * made.Tallness}, !r.isTyped(part)
		leaves = append(leaves, &l)
	}
	return leaves
}

// documentLeaves also gives a document its own words. One that repeats the scans before it has their
// transcripts, and no leaves: its pages are read as those scans.
func (r wordReader) documentLeaves(part *pendingPart, before []pendingPart) (leaves []*leaf, err error) {
	pages, err := r.processor.Words(r.ctx, part.derived)
	part.PageText = make([]pagetext.Page, len(pages))
	common, repeats := r.leafOf(part), part.Whole && len(pages) == len(before)
	for i, page := range pages {
		typed := r.isTyped(part) || repeats && r.isTyped(&before[i])
		if page.Text != "" && (!page.MachineRead || !typed) {
			part.PageText[i] = page.Page
			r.object.wordCounts.Documents++
		}
		if !repeats {
			l := common
			l.words, l.number, l.shapes, l.unread = &part.PageText[i], i, []float64{page.Shape}, page.Unread && !typed
			leaves = append(leaves, &l)
		}
	}
	return leaves, err
}

// finishWords sums the counts, and leaves PageText nil in the parts that have no words.
func (s *Set) finishWords() {
	for _, object := range s.Objects {
		if object == nil {
			continue
		}
		s.Words.Documents += object.wordCounts.Documents
		s.Words.OCRFiles += object.wordCounts.OCRFiles
		for i, part := range object.Parts {
			if !slices.ContainsFunc(part.PageText, func(page pagetext.Page) bool { return page.Text != "" }) {
				object.Parts[i].PageText = nil
			}
		}
	}
}
