package ods

import (
	"cmp"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/workbook"
)

func (d *openDocument) cellText(column int, shown string) string {
	c := &d.cell
	kind := ""
	for _, attr := range c.Attr {
		// LibreOffice gives the type twice, and only its own says "error".
		if attr.Name.Local == "value-type" && (kind == "" || attr.Value == "error") {
			kind = attr.Value
		}
	}
	formula := c.Attribute("formula")
	if kind == "error" || (formula != "" && (grid.IsErrorValue(shown) || strings.HasPrefix(shown, "Err:"))) {
		d.g.Report(d.row, column, shown, grid.FormulaError)
		return ""
	}
	switch kind {
	case "float", "percentage", "currency":
		if value, err := strconv.ParseFloat(c.Attribute("value"), 64); err == nil {
			return d.g.Number(d.row, column, value, shown)
		}
	case "date":
		style := cmp.Or(c.Attribute("style-name"), d.rowTag.Attribute("default-cell-style-name"), grid.Cell(d.columnStyles, column))
		return cmp.Or(d.g.ISODate(d.row, column, grid.Clean(c.Attribute("date-value")), d.styles.precision(style)), shown)
	case "boolean":
		return grid.Boolean(c.Attribute("boolean-value"))
	case "time":
		return cmp.Or(shown, grid.Clean(c.Attribute("time-value")))
	case "":
		if formula != "" && c.paragraphs == 0 {
			d.g.Report(d.row, column, grid.Excerpt(strings.TrimPrefix(formula, "of:")), grid.FormulaUnsaved)
		}
	}
	if rest, ok := strings.CutPrefix(formula, `of:=HYPERLINK("`); ok {
		if target, after, _ := strings.Cut(rest, `"`); strings.HasPrefix(after, ";") {
			c.link = target
		}
	}
	return cmp.Or(shown, grid.Clean(c.Attribute("string-value")))
}

// odsStyles keeps what matters of a document's styles: how much of a date each
// shows, and which hide a tab.
type odsStyles struct {
	cells      map[string]odsCellStyle
	dates      map[string]grid.Precision
	hiddenTabs map[string]bool
	open       string // the name of the style that is being read
	openIsDate bool
}

type odsCellStyle struct{ parent, dataStyle string }

func newODSStyles() odsStyles {
	return odsStyles{cells: map[string]odsCellStyle{}, dates: map[string]grid.Precision{}, hiddenTabs: map[string]bool{}}
}

func (s *odsStyles) start(e workbook.Element) error {
	switch name := e.Name.Local; {
	case len(s.cells)+len(s.dates)+len(s.hiddenTabs) > grid.MaxStyles:
		return grid.ErrUnpacked
	case name == "style":
		if s.open = e.Attribute("name"); e.Attribute("family") == "table-cell" {
			s.cells[s.open] = odsCellStyle{e.Attribute("parent-style-name"), e.Attribute("data-style-name")}
		}
	case name == "table-properties" && e.Attribute("display") == "false":
		s.hiddenTabs[s.open] = true
	case name == "date-style":
		s.open, s.openIsDate = e.Attribute("name"), true
		s.dates[s.open] = grid.Precision{}
	case s.openIsDate:
		p := s.dates[s.open]
		s.dates[s.open] = grid.Precision{Year: p.Year || name == "year", Month: p.Month || name == "month", Day: p.Day || name == "day", Time: p.Time || name == "hours"}
	}
	return nil
}

func (s *odsStyles) end(name string) error {
	s.openIsDate = s.openIsDate && name != "date-style"
	return nil
}

func (s *odsStyles) precision(style string) grid.Precision {
	const deepestInheritance = 16
	for range deepestInheritance {
		cell := s.cells[style]
		if cell.dataStyle != "" || cell.parent == "" {
			return s.dates[cell.dataStyle]
		}
		style = cell.parent
	}
	return grid.Precision{}
}
