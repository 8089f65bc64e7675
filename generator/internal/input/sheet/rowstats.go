package sheet

import (
	"strings"
	"unicode"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/values/celltext"
)

// words are those of a column's name, in lower case.
func words(name string) []string {
	return strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) })
}

// rowStats counts what a row's cells seem to be, without regard to other rows.
type rowStats struct {
	filled   int
	known    int // names of columns
	values   int // numbers, dates, addresses and prose, which name no column
	captions int // such as "Project:", each with its value beside it
}

func statsOf(cells []string, options Options) rowStats {
	s := rowStats{filled: grid.CountFilled(cells), known: options.CountKnown(cells)}
	for i, cell := range cells {
		if kindOf(cell) != label {
			s.values++
		}
		if next := grid.Cell(cells, i+2); strings.HasSuffix(cell, ":") && next != "" && !strings.HasSuffix(next, ":") {
			s.captions++
		}
	}
	if 3*s.captions >= s.filled && s.captions > 0 {
		s.known = 0
	}
	return s
}

func (s rowStats) isLabels() bool {
	return s.filled > 1 && 5*s.values < s.filled && 3*s.captions < s.filled
}

func (s rowStats) isKnownHeader() bool {
	return s.known > 1 && (2*s.known > s.filled || (s.values == 0 && 4*s.known >= s.filled) || (s.known > 4 && s.isLabels()))
}

// isBannerOver reports whether the row could be a title, a group heading or a
// project's details above header.
func (s rowStats) isBannerOver(header rowStats) bool {
	switch {
	case s.known > 1 && s.known >= header.known, s.known == 1 && s.filled == 1 && header.known < 2:
		return false
	case s.filled > 1 && s.isLabels() && s.known > header.known:
		return false
	}
	return 2*s.filled <= header.filled || 3*s.captions >= s.filled
}

// cellKind is the rough sort of a cell's text.
type cellKind int

const (
	label cellKind = iota
	numeric
	address
	prose
)

func kindOf(cell string) cellKind {
	switch {
	case celltext.StartsAddress(cell) && !strings.Contains(cell, "purl.org/dc/"), celltext.HasMediaExtension(cell), contentdm.IsPageList(cell):
		return address
	case len(cell) > grid.MaxLabelBytes:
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
		return numeric
	}
	return label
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
