package xls

import (
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// text reads a string of length characters, as the workbook's version stores it.
func (b *book) text(r *record, length int) string {
	if b.isUnicode {
		return r.unicodeText(length)
	}
	data := r.bytes(length)
	page := b.codePage
	if page == nil {
		// Databases that export bare records name no code page, and write what they hold.
		if utf8.Valid(data) {
			return string(data)
		}
		page = charmap.Windows1252
	}
	data, _ = page.NewDecoder().Bytes(data) // writes U+FFFD for what is broken, and does not fail
	return string(data)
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
