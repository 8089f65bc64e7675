// Package numfmt applies Excel's number formats, which all its file formats share.
package numfmt

import "vitrine/generator/internal/input/sheet/grid"

// Styles are a workbook's cell styles, as far as they change what a number means.
// The zero value has none.
type Styles struct {
	Date1904 bool // days are counted from 1904, as on old Macs

	codes     map[int]string        // by the format's number
	parsed    map[int]*numberFormat // likewise
	formatIDs []int                 // by style
	formatter formatter
	longTexts map[styledText]string // as shown, since any number of cells may share one
}

type styledText struct {
	text   string
	format *numberFormat
}

// DefineFormat gives a format's number its code, such as "0.00".
func (s *Styles) DefineFormat(id int, code string) {
	if s.codes == nil {
		s.codes = map[int]string{}
	}
	s.codes[id] = code
}

// AddStyle adds a style that uses a format, and returns its number. Styles count from 0.
func (s *Styles) AddStyle(formatID int) int {
	s.formatIDs = append(s.formatIDs, formatID)
	return len(s.formatIDs) - 1
}

func (s *Styles) format(style int) *numberFormat {
	id := 0
	if style < len(s.formatIDs) {
		id = s.formatIDs[style]
	}
	if s.parsed[id] == nil {
		code, isDefined := s.codes[id]
		if !isDefined {
			code = builtInCode(id)
		}
		if s.parsed == nil {
			s.parsed = map[int]*numberFormat{}
		}
		s.parsed[id] = parseFormat(code)
	}
	return s.parsed[id]
}

func builtInCode(id int) string {
	if (id >= 27 && id <= 31) || (id >= 34 && id <= 36) || (id >= 50 && id <= 58) {
		return builtInFormats[14] // the dates of East Asian editions
	}
	return builtInFormats[id]
}

// Shows is how much of a date a style shows.
func (s *Styles) Shows(style int) grid.Precision { return s.format(style).numbers[0].shows }

// Text is a cell of text, with what its format puts around it.
func (s *Styles) Text(text string, style int) string {
	key := styledText{text, s.format(style)}
	f := key.format.text
	if f == nil || text == "" {
		return text
	}
	shown, isKept := s.longTexts[key]
	if !isKept {
		shown = grid.Clean(f.before + text + f.after)
	}
	if !isKept && len(shown) > grid.MaxLabelBytes {
		if s.longTexts == nil {
			s.longTexts = map[styledText]string{}
		}
		s.longTexts[key] = shown
	}
	return shown
}

// Number is a numeric cell as its author meant it. Doubts are reported to g.
func (s *Styles) Number(g *grid.Grid, row, column int, value float64, style int) string {
	section, taken := s.format(style).sectionFor(value)
	if section.shows.IsDate() {
		if text, ok := g.SerialDate(row, column, value, s.Date1904, section.shows); ok {
			return text
		}
		return grid.PlainNumber(value)
	}
	shown := s.formatter.show(taken, section)
	if section.shows.Time && shown != "" {
		return shown
	}
	return g.Number(row, column, value, shown, section.decorated)
}

// Close frees what was needed to apply the formats.
func (s *Styles) Close() { s.formatter.close() }
