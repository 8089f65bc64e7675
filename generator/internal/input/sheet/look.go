package sheet

import (
	"path"
	"strings"
	"unicode"

	"vitrine/generator/internal/values/celltext"
)

// maxLabelBytes is the longest text that is taken for a column's name on sight.
const maxLabelBytes = 100

func (o Options) knows(text string) bool {
	return o.IsHeader != nil && text != "" && len(text) <= 2*maxLabelBytes && o.IsHeader(text)
}

// countKnown counts different column names, so that a row of "Text" scores once.
func (o Options) countKnown(cells []string) int {
	known := map[string]bool{}
	for _, cell := range cells {
		if cell = trim(cell); !known[cell] && o.knows(cell) {
			known[cell] = true
		}
	}
	return len(known)
}

// words are those of a column's name, in lower case.
func words(name string) []string {
	return strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) })
}

// look is what a row's cells seem to be, without regard to other rows.
type look struct {
	filled   int
	known    int // names of columns
	values   int // numbers, dates, addresses and prose, which name no column
	captions int // such as "Project:", each with its value beside it
}

func lookAt(cells []string, options Options) look {
	l := look{filled: countFilled(cells), known: options.countKnown(cells)}
	for i, cell := range cells {
		if kindOf(cell) != label {
			l.values++
		}
		if next := at(cells, i+2); strings.HasSuffix(cell, ":") && next != "" && !strings.HasSuffix(next, ":") {
			l.captions++
		}
	}
	if 3*l.captions >= l.filled && l.captions > 0 {
		l.known = 0
	}
	return l
}

func (l look) isLabels() bool {
	return l.filled > 1 && 5*l.values < l.filled && 3*l.captions < l.filled
}

func (l look) isKnownHeader() bool {
	return l.known > 1 && (2*l.known > l.filled || (l.values == 0 && 4*l.known >= l.filled) || (l.known > 4 && l.isLabels()))
}

// isBannerOver reports whether the row could be a title, a group heading or a
// project's details above header.
func (l look) isBannerOver(header look) bool {
	switch {
	case l.known > 1 && l.known >= header.known, l.known == 1 && l.filled == 1 && header.known < 2:
		return false
	case l.filled > 1 && l.isLabels() && l.known > header.known:
		return false
	}
	return 2*l.filled <= header.filled || 3*l.captions >= l.filled
}

// kind is the rough sort of a cell's text.
type kind int

const (
	label kind = iota
	figure
	address
	prose
)

func kindOf(cell string) kind {
	switch {
	case celltext.StartsAddress(cell) && !strings.Contains(cell, "purl.org/dc/"), isFileName(cell):
		return address
	case len(cell) > maxLabelBytes:
		return prose
	}
	digits, letters := 0, 0
	for _, r := range cell {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	if digits > 0 && digits >= letters {
		return figure
	}
	return label
}

func isFileName(text string) bool {
	switch strings.ToLower(path.Ext(text)) {
	case ".jpg", ".jpeg", ".jp2", ".png", ".gif", ".tif", ".tiff", ".pdf", ".mp3", ".mp4", ".wav", ".cpd":
		return true
	}
	return false
}

// sameKind reports whether two cells are values of one sort, such as two dates, or
// identifiers that differ only in their digits.
func sameKind(a, b string) bool {
	if k := kindOf(a); k != label {
		return k == kindOf(b)
	}
	const digits = "0123456789"
	stem := strings.TrimRight(a, digits)
	return a != b && stem != a && stem != b && stem == strings.TrimRight(b, digits)
}
