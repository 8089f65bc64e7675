package stream

import (
	"bytes"
	"strings"
)

// CSVRow writes a row in which no cell can start a formula.
func (s *Writer) CSVRow(cells []string) {
	for i, text := range cells {
		s.Comma(i)
		if text == "" {
			continue
		}
		quoted := strings.ContainsAny(text, ",;\"\r\n\t\v\f")
		if quoted {
			s.Raw(`"`)
		}
		// The guard looks at what is written, since a dropped character may uncover a sign.
		start := len(s.bytes)
		s.bytes = csvEscapes.append(s.bytes, text)
		if startsFormula(s.bytes[start:]) {
			s.bytes = csvEscapes.append(append(s.bytes[:start], '\''), text)
		}
		if quoted {
			s.Raw(`"`)
		}
	}
	s.Raw("\r\n")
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
