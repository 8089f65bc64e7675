package sheet

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/values/dates"
)

// contrast counts the ways in which a row under the header differs from the items below it.
// It needs no words of any language: no item has a sentence where the others have a number.
type contrast struct {
	rowStats
	likeItems bool // it has a value of its own, or shares one with an item
	misfits   int  // words, in a column of numbers, dates, identifiers or files
	sentences int  // the misfits that are of several words
	keys      int  // the misfits that are in a column of identifiers or files
	hasTitle  bool // its text is written unlike its misfits, as an item's title is unlike "not measured"
	phrases   int  // cells of three words or more, in any column
	echoes    int  // cells that use a word of their column's name
	codes     int  // such as dc.title
	isLabeled bool // its first cell names the row, in a column that no item uses
}

var (
	fieldCode    = regexp.MustCompile(`^(?i:dc|dcterms|dct|mods|schema|skos|edm|ead|vra|local)[.:_/]\pL\S*$|^\d{3}[ _#\d]{0,4}\$[a-z]|^field_[a-z_]+$`)
	numberedName = regexp.MustCompile(`^[\pL_.:]{3,}\d$`) // such as subject_1
)

func contrastOf(cells, header []string, below []Row, options Options) contrast {
	const sampleRows = 30
	c := contrast{rowStats: statsOf(cells, options)}
	var items []Row // further rows of instructions are left out
	for _, row := range below[:min(len(below), sampleRows)] {
		if slices.ContainsFunc(row.Cells, func(cell string) bool { return isItemValue(cell) && !numberedName.MatchString(cell) }) {
			items = append(items, row)
		}
	}
	var text, misfit wording
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		length := len(strings.Fields(cell))
		if length > 2 {
			c.phrases++
		}
		if sharesWord(cell, grid.Cell(header, i+1)) {
			c.echoes++
		}
		filled, values, keys, isNumbered := 0, 0, 0, numberedName.MatchString(cell)
		for _, item := range items {
			other := grid.Cell(item.Cells, i+1)
			c.likeItems = c.likeItems || cell == other || (isNumbered && sameKind(cell, other))
			if other == "" {
				continue
			}
			// Dates are slow to read, and values do not matter once a fifth of the column is something else.
			mayBeValues, isValue := 5*(filled-values) <= len(items), isItemValue(other)
			filled++
			if isValue || mayBeValues && dates.IsPlain(other) {
				values++
			}
			if isValue && (i == 0 || strings.ContainsFunc(other, unicode.IsLetter)) && !strings.Contains(other, " ") && !dates.IsPlain(other) {
				keys++
			}
		}
		switch {
		case fieldCode.MatchString(cell):
			c.codes++
		case isNumbered:
		case isItemValue(cell) && length < 4:
			c.likeItems = true
		case values > 1 && 5*values >= 4*filled && !standsForValue(cell, length):
			c.misfits++
			if length > 3 {
				c.sentences++
			}
			if 2*keys > filled {
				c.keys++
			}
			misfit.add(cell, length)
		case filled > 0:
			text.add(cell, length)
		}
		c.isLabeled = c.isLabeled || (i == 0 && filled == 0 && len(items) > 1)
	}
	c.hasTitle = (misfit.longest < 4 && text.longest > misfit.longest+1) || (text.capitals > text.small && misfit.small > misfit.capitals)
	return c
}

// wording is how some cells of a row are written.
type wording struct {
	longest         int // in words
	capitals, small int // by their first letters
}

func (w *wording) add(cell string, words int) {
	w.longest = max(w.longest, words)
	if first, _ := utf8.DecodeRuneInString(cell); unicode.IsUpper(first) {
		w.capitals++
	} else if unicode.IsLower(first) {
		w.small++
	}
}

func (c contrast) namesMost() bool { return 2*max(c.known, c.echoes) > c.filled }

// isAboutColumns is the evidence that misfits need beside them, since an item may be "Victorian" and "not measured".
func (c contrast) isAboutColumns() bool {
	return c.isLabeled || c.namesMost() || (!c.hasTitle && c.keys+c.known+c.echoes > 0)
}

// standsForValue recognises what an item may have in place of a number: "unknown", or "early in 1907".
func standsForValue(cell string, words int) bool {
	date, note := dates.Parse(cell, dates.Options{})
	return note == nil || (date.Known() && words < 10)
}

func sharesWord(a, b string) bool {
	inB := words(b)
	return len(a) <= grid.MaxLabelBytes && slices.ContainsFunc(words(a), func(word string) bool { return len(word) > 1 && slices.Contains(inB, word) })
}

// namesColumns reports whether the row is another header: codes, labels or a translation.
func (c contrast) namesColumns() bool {
	switch {
	case c.likeItems || c.filled < 3:
		return false
	case 3*c.codes >= 2*c.filled:
		return true
	case 3*c.values > c.filled || 2*c.sentences > c.misfits+1:
		return false
	}
	misfitsMany := c.misfits > 2 || (c.misfits == 2 && (c.known+c.echoes > 0 || c.isLabeled || c.phrases > 1))
	return (misfitsMany && c.isAboutColumns()) || (c.misfits == 1 && c.namesMost()) || (c.known > 1 && 3*c.echoes >= 2*c.filled)
}

// explainsColumns reports whether the row is advice, in whatever language.
func (c contrast) explainsColumns() bool {
	return !c.likeItems && ((c.misfits > 2 && c.isAboutColumns()) || (c.sentences > 1 && 3*c.phrases >= 2*c.filled) ||
		(c.sentences > 0 && c.filled > 2 && c.phrases == c.filled && 2*c.echoes >= c.filled))
}

// mostTelling is the position of the best header among rows[0] and the rows of names under
// it. Templates stack groups, comments, codes and labels, in any order.
func mostTelling(rows []Row, options Options) int {
	best := 0
	for i := 1; i < min(len(rows)-1, maxInstructionRows+1); i++ {
		c := contrastOf(rows[i].Cells, rows[0].Cells, rows[i+1:], options)
		if !c.namesColumns() && !isSecondHeader(rows[i].Cells, options) {
			if !c.explainsColumns() && !isInstructions(rows[i].Cells, rows[0].Cells, rows[i+1:]) {
				break
			}
			continue
		}
		names, score := rateNames(rows[i].Cells, options)
		bestNames, bestScore := rateNames(rows[best].Cells, options)
		namesGroups := 3*bestNames <= 2*grid.CountFilled(rows[best].Cells)
		if (score > bestScore && 10*names >= 9*bestNames) || (namesGroups && score == bestScore && names > bestNames) {
			best = i
		}
	}
	return best
}

// rateNames counts the different cells that are short enough to name a column. Each scores
// if it is known, or has a known word, as "Date expression" has and "expression" has not.
func rateNames(cells []string, options Options) (names, score int) {
	seen := map[string]bool{}
	for _, cell := range cells {
		if cell == "" || len(cell) > grid.MaxLabelBytes || seen[cell] {
			continue
		}
		seen[cell] = true
		if parts := words(cell); options.Knows(cell) || (len(parts) <= 3 && slices.ContainsFunc(parts, options.Knows)) {
			score++
		}
	}
	return len(seen), score
}

var secrecy = regexp.MustCompile(`(?i)\b(priv[aeé]|intern(al|e|o|a)?\b|confiden|vertraulich|staff|hidden|not? (for )?(publi|display))`)

// keepSecrecy adds to a header what the rows of names above it say about privacy,
// since that is judged from the header alone.
func keepSecrecy(header []string, above []Row) {
	for _, row := range above {
		if filled := grid.CountFilled(row.Cells); filled < 2 || 2*filled <= grid.CountFilled(header) {
			continue // a title, which is about no one column
		}
		for i, cell := range row.Cells[:min(len(row.Cells), len(header))] {
			if len(cell) <= grid.MaxLabelBytes && secrecy.MatchString(cell) && !secrecy.MatchString(header[i]) {
				header[i] = grid.Trim(header[i] + " (" + cell + ")")
			}
		}
	}
}
