package search

import (
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/media/pagetext"
	"vitrine/generator/internal/records/profile"
)

// place is one of an item's pages. The zero place is the item itself.
type place struct {
	part int // its number, from 1
	page int // from 1 within a document of several pages; else 0
}

// addParts adds the item's pages: their rows, their transcripts and the words on them.
func (d *document) addParts(item *catalog.Item, object *media.Object) {
	parts := object.Parts
	d.isOneFile = len(parts) == 1
	// What describes a whole document or recording is on none of its pages.
	describesItem := d.isOneFile && (parts[0].Page == nil && len(parts[0].PageText) != 1 || len(parts[0].PageText) > 1)
	placeOf := func(number int) place {
		if describesItem {
			return place{}
		}
		return place{part: number}
	}
	eachPage(item, object, func(page *catalog.Entry, number int, parts []media.Part) {
		d.addCells(page, placeOf(number), hasFileTranscript(parts, page))
	})
	for i, part := range parts {
		if len(part.Warnings) > 0 {
			d.warned = append(d.warned, part.Number)
		}
		entry := part.Page
		if entry == nil {
			entry = &item.Entry
		}
		d.addTranscript(entry, placeOf(part.Number), part.Transcript)
		// So that a search leads to the right side of a tape. A page row's own cell leads to its first part already.
		if part.Timed != nil && part.Timed.IsShare && !d.isOneFile && (part.Page == nil || part.Page.FirstShown(profile.RoleTranscript) == nil || i > 0 && parts[i-1].Page == part.Page) {
			d.addTranscript(entry, place{part: part.Number}, part.Timed.Transcript())
		}
		switch {
		case part.Whole && len(part.PageText) == i:
			d.addForScans(part.PageText, parts[:i])
		case len(part.PageText) == 1:
			d.addPageText(place{part: part.Number}, part.PageText[0])
		case len(part.PageText) > 1:
			for n, page := range part.PageText {
				d.addPageText(place{part.Number, n + 1}, page)
			}
		case part.Text != "":
			d.passages = append(d.passages, passage{text: part.Text, tier: transcriptTier, place: placeOf(part.Number), quotable: true})
		}
	}
	if d.isOneFile {
		d.count = max(d.count, len(parts[0].PageText))
	}
}

// addForScans gives each scan that has no words of its own those of its page in the whole document.
// Their boxes are left out, since the document may have other margins.
func (d *document) addForScans(pages []pagetext.Page, scans []media.Part) {
	for i, scan := range scans {
		if page := pages[i]; len(scan.PageText) == 0 {
			page.Boxes = nil
			d.addPageText(place{part: scan.Number}, page)
		}
	}
}

func (d *document) addPageText(at place, page pagetext.Page) {
	if page.Text != "" {
		d.passages = append(d.passages, passage{
			text: page.Text, tier: transcriptTier, place: at, quotable: true, isPageText: true, machineRead: page.MachineRead, boxes: page.Boxes,
		})
	}
}

// What a card says about a section.
const (
	sectionQuoted = 1 << iota // it has text that may be shown
	sectionWarned             // it waits behind a content warning
	sectionBoxed              // the boxes of its page's words are under its number
	sectionFlags  = iota
)

// What a card says about all its sections.
const (
	pagesHere    = 1 << iota // their texts are on the card
	pagesOneFile             // they are of the item's only part
	pagesFlags   = iota
)

// What a section says about a passage.
const (
	quotedValue = iota
	quotedTitle
	quotedPageText
)

// appendPages adds to a card the table that leads from a position to its page. A row is a section: a page,
// or as much of a long one as is fetched for an excerpt. The texts go on the card if they all fit in room.
func appendPages(data []byte, pairs []pair, d *document, passages []passage, starts []int, room int) ([]byte, []pair) {
	var table []byte
	var last place
	flags, count, start := 0, 0, 0
	if quotedBytes(passages) <= room {
		flags |= pagesHere
	}
	if d.isOneFile {
		flags |= pagesOneFile
	}
	for from, to := 0, 0; from < len(passages); from, count = to, count+1 {
		to = from + sectionLength(passages[from:])
		at, key := passages[from].place, addressOf(d.url)+" "+ordinal(count)
		text, boxes := appendQuoted(nil, passages[from:to]), boxesOf(passages[from:to])
		code := (at.part - last.part) << sectionFlags
		if text != nil {
			code |= sectionQuoted
		}
		if _, isWarned := slices.BinarySearch(d.warned, at.part); isWarned {
			code |= sectionWarned
		}
		if boxes != nil {
			code, pairs = code|sectionBoxed, append(pairs, pair{key: boxesKey + key, value: appendBoxes(nil, boxes)})
		}
		table = appendNumber(appendSigned(appendNumber(table, code), at.page-last.page), starts[from]-start)
		last, start = at, starts[from]
		if text != nil && flags&pagesHere != 0 {
			table = appendText(table, string(text))
		} else if text != nil {
			pairs = append(pairs, pair{key: sectionKey + key, value: text})
		}
	}
	if count == 0 {
		return appendNumber(data, 0), pairs
	}
	return append(appendNumber(data, count<<pagesFlags|flags), table...), pairs
}

// addressOf is an item's address as some hosts shorten it. Unlike its number, it stays as other items
// come and go, and so do the files of a book's text.
func addressOf(url string) string { return strings.TrimSuffix(url, ".html") }

// sectionLength is how many of the passages make up the next section.
func sectionLength(passages []passage) int {
	size := 0
	for i, p := range passages {
		if p.place != passages[0].place || size >= sectionBytes {
			return i
		}
		size += len(p.text)
	}
	return len(passages)
}

func quotedBytes(passages []passage) (size int) {
	for i := range passages {
		if p := &passages[i]; p.quotable {
			size += len(p.text)
		}
	}
	return size
}

func appendQuoted(data []byte, passages []passage) []byte {
	for _, p := range passages {
		kind := quotedValue
		switch {
		case !p.quotable:
			continue
		case p.isPageText:
			kind = quotedPageText
		case p.field == titleField:
			kind = quotedTitle
		}
		data = appendText(appendNumber(data, kind), p.text)
	}
	return data
}

func boxesOf(passages []passage) []pagetext.Box {
	for _, p := range passages {
		if len(p.boxes) > 0 && !p.continues {
			return p.boxes
		}
	}
	return nil
}

// boxScale is a page's width and height in the index. It is fine enough for a newspaper's
// small print, and keeps most numbers to one byte.
const boxScale = 2500

// appendBoxes writes each box as steps from the one before, which is usually beside it on the line.
func appendBoxes(data []byte, boxes []pagetext.Box) []byte {
	scaled := func(n uint16) int { return (int(n)*boxScale + pagetext.Scale/2) / pagetext.Scale }
	var top, right, bottom int
	for _, box := range boxes {
		data = appendSigned(appendSigned(data, scaled(box.Left)-right), scaled(box.Top)-top)
		data = appendSigned(appendNumber(data, max(scaled(box.Right)-scaled(box.Left), 0)), scaled(box.Bottom)-bottom)
		top, right, bottom = scaled(box.Top), max(scaled(box.Right), scaled(box.Left)), scaled(box.Bottom)
	}
	return data
}
