package xls

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/input/sheet/delimited"
	"vitrine/generator/internal/input/sheet/grid"
)

// text reads a string of length characters, as the workbook's version stores it.
func (b *book) text(r *record, length int) string {
	if b.isUnicode {
		return r.unicodeText(length)
	}
	data := r.bytes(length)
	if b.codePage == nil {
		return string(data) // for guessCodePage
	}
	data, _ = b.codePage.NewDecoder().Bytes(data) // writes U+FFFD for what is broken, and does not fail
	return string(data)
}

// guessCodePage decodes the cells of a file that names no code page, as databases export them.
func (t *tab) guessCodePage() {
	const separator = "\x01"
	var all []byte
	for _, c := range t.cells {
		all = append(append(all, strings.ReplaceAll(c.text, separator, "")...), separator...)
	}
	if utf8.Valid(all) {
		return
	}
	guessed := charset.Guess(all, false)
	text, guess := guessed.Text, delimited.CodePageProblem(guessed)
	for i := range t.cells {
		t.cells[i].text, text, _ = strings.Cut(text, separator)
		t.cells[i].text = grid.Clean(t.cells[i].text)
	}
	t.g.Report(0, 0, guess.Value, guess)
}

// unicodeText reads a string of Excel 97 or later, and passes over its fonts and phonetic guides.
func (r *record) unicodeText(length int) string {
	const wide, hasPhonetics, hasFonts = 1, 4, 8
	if length == 0 && !r.more() {
		return ""
	}
	flags, extra := r.uint8(), 0
	if flags&hasFonts != 0 {
		extra += 4 * r.uint16()
	}
	if flags&hasPhonetics != 0 {
		extra += r.count()
	}
	units := make([]uint16, 0, min(length, len(r.data)))
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.uint8() // each piece says anew how wide its characters are
		}
		if flags&wide != 0 {
			units = appendUnits(units, r.take(min(2*(length-len(units)), len(r.data))))
			continue
		}
		for _, low := range r.take(min(length-len(units), len(r.data))) {
			units = append(units, uint16(low))
		}
	}
	r.skip(extra)
	return string(utf16.Decode(units))
}

func appendUnits(units []uint16, data []byte) []uint16 {
	for ; len(data) >= 2; data = data[2:] {
		units = append(units, binary.LittleEndian.Uint16(data))
	}
	return units
}
