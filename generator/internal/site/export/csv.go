package export

import (
	"bytes"
	"strings"
)

// Without this mark Excel reads a CSV file in the machine's own code page.
const byteOrderMark = "\uFEFF"

// writeCSV writes a row for each item, with a row for each of its pages after it.
func writeCSV(out *stream, from *source) error {
	layout := newLayout(from)
	out.raw(byteOrderMark)
	out.csvRow(layout.header())
	for _, item := range from.Items {
		out.csvRow(layout.itemCells(item))
		for _, page := range from.pageRows(item) {
			out.csvRow(layout.pageCells(page, item))
		}
		if err := out.endRecord(); err != nil {
			return err
		}
	}
	return nil
}

func (s *stream) csvRow(cells []string) {
	for i, text := range cells {
		s.comma(i)
		if text == "" {
			continue
		}
		quoted := strings.ContainsAny(text, ",;\"\r\n\t\v\f")
		if quoted {
			s.raw(`"`)
		}
		// The guard looks at what is written, since a dropped character may uncover a sign.
		start := len(s.bytes)
		s.bytes = csvEscapes.append(s.bytes, text)
		if startsFormula(s.bytes[start:]) {
			s.bytes = csvEscapes.append(append(s.bytes[:start], '\''), text)
		}
		if quoted {
			s.raw(`"`)
		}
	}
	s.raw("\r\n")
}

// startsFormula reports whether a cell needs an apostrophe before it. The reader
// of sheets drops one, so a cell that has some before a sign gets one more.
func startsFormula(cell []byte) bool {
	rest := bytes.TrimLeft(cell, "'")
	if len(rest) == 0 || strings.IndexByte("=+-@\t\r", rest[0]) < 0 {
		return false
	}
	digits, negative := bytes.CutPrefix(cell, []byte("-"))
	whole, fraction, _ := bytes.Cut(digits, []byte("."))
	return !negative || len(whole) == 0 || len(bytes.Trim(whole, "0123456789"))+len(bytes.Trim(fraction, "0123456789")) > 0
}
