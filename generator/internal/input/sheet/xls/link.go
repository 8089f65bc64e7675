package xls

import (
	"bytes"
	"strings"
	"unicode/utf16"

	"vitrine/generator/internal/input/sheet/grid"
)

// webAddressClass is the class identifier that marks a link's target as a URL, and not a file.
const webAddressClass = "\xE0\xC9\xEA\x79\xF9\xBA\xCE\x11\x8C\x82\x00\xAA\x00\x4B\xA9\x0B"

// keepLink reads a copy of its record, so that an odd link does not count as damage.
func (t *tab) keepLink(r record) {
	const hasTarget, hasFragment, hasLabel, hasFrame, targetIsText = 0x01, 0x08, 0x10, 0x80, 0x100
	a := r.area()
	r.skip(20) // a class identifier and a version
	flags := r.unsigned(4)
	for _, part := range []uint64{hasLabel, hasFrame} {
		if flags&part != 0 {
			r.skip(2 * r.count())
		}
	}
	var target string
	switch {
	case flags&hasTarget == 0:
		return
	case flags&targetIsText != 0:
		target = r.terminatedText(2 * r.count())
	case string(r.bytes(len(webAddressClass))) == webAddressClass:
		target = r.terminatedText(r.count())
	default:
		return
	}
	if flags&hasFragment != 0 {
		target += "#" + r.terminatedText(2*r.count())
	}
	if !r.short {
		t.g.Links = append(t.g.Links, grid.Link{Row: a.Top, Column: a.Left, Target: target})
	}
}

// terminatedText reads size bytes of UTF-16, of which the text ends at the first zero.
func (r *record) terminatedText(size int) string {
	text, _, _ := strings.Cut(string(utf16.Decode(appendUnits(nil, r.bytes(size)))), "\x00")
	return text
}

// keepFormulaLink finds the address in =HYPERLINK("address", "label"). A formula is stored
// with its arguments first, and its function last.
func (t *tab) keepFormulaLink(c cell, r record) {
	const textToken, twoArgumentsOfHyperlink = 0x17, "\x02\x67\x01"
	r.skip(6)
	formula := record{data: r.bytes(r.uint16())}
	if !bytes.HasSuffix(formula.data, []byte(twoArgumentsOfHyperlink)) || formula.uint8() != textToken {
		return
	}
	target := t.text(&formula, formula.uint8())
	if formula.uint8() != textToken {
		return
	}
	// Anything between the label and the function would be working out a longer address.
	t.text(&formula, formula.uint8())
	if len(formula.data) == 1+len(twoArgumentsOfHyperlink) {
		t.g.Links = append(t.g.Links, grid.Link{Row: c.row, Column: c.column, Target: target})
	}
}
