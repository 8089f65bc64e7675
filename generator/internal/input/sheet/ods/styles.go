package ods

import (
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/workbook"
)

// styles keeps what matters of a document's styles: what each shows of a date or adds
// to a number, and which hide a tab.
type styles struct {
	cells      map[string]cellStyle
	formats    map[string]*dataFormat
	hiddenTabs map[string]bool
	open       string      // the name of the style that is being read
	openFormat *dataFormat // likewise, or nil
	inText     bool
}

type cellStyle struct{ parent, dataStyle string }

type dataFormat struct {
	shows           grid.Precision
	hasEmbeddedText bool // between digits, as in 1987.01.23
}

func newStyles() styles {
	return styles{cells: map[string]cellStyle{}, formats: map[string]*dataFormat{}, hiddenTabs: map[string]bool{}}
}

func (s *styles) start(e workbook.Element) error {
	switch name := e.Name.Local; {
	case len(s.cells)+len(s.formats)+len(s.hiddenTabs) > grid.MaxStyles:
		return grid.ErrUnpacked
	case name == "style":
		s.open = e.Attribute("name")
		if e.Attribute("family") == "table-cell" {
			s.cells[s.open] = cellStyle{e.Attribute("parent-style-name"), e.Attribute("data-style-name")}
		}
	case name == "table-properties" && e.Attribute("display") == "false":
		s.hiddenTabs[s.open] = true
	case name == "date-style", name == "number-style":
		s.openFormat = &dataFormat{}
		s.formats[e.Attribute("name")] = s.openFormat
	case s.openFormat == nil:
	case name == "embedded-text":
		s.openFormat.hasEmbeddedText = true
	case name == "text":
		s.inText = true
	case name != "map" && name != "text-properties":
		p := &s.openFormat.shows
		p.Year, p.Month, p.Day, p.Time = p.Year || name == "year", p.Month || name == "month", p.Day || name == "day", p.Time || name == "hours"
		p.After = ""
	}
	return nil
}

func (s *styles) text(text []byte) error {
	if !s.inText || s.openFormat == nil || len(text) > grid.MaxLabelBytes {
		return nil
	}
	if p := &s.openFormat.shows; p.IsDate() {
		p.After = string(text)
	} else {
		p.Before = string(text)
	}
	return nil
}

func (s *styles) end(name string) error {
	s.inText = false
	if name == "date-style" || name == "number-style" {
		s.openFormat = nil
	}
	return nil
}

func (s *styles) format(style string) dataFormat {
	const deepestInheritance = 16
	for range deepestInheritance {
		cell := s.cells[style]
		if format := s.formats[cell.dataStyle]; format != nil {
			return *format
		} else if cell.dataStyle != "" || cell.parent == "" {
			break
		}
		style = cell.parent
	}
	return dataFormat{}
}
