package sheet

import (
	"cmp"
	"strconv"
	"strings"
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
	formula := c.attr("formula")
	if kind == "error" || (formula != "" && (isErrorValue(shown) || strings.HasPrefix(shown, "Err:"))) {
		d.g.note(d.row, column, shown, savedError)
		return ""
	}
	switch kind {
	case "float", "percentage", "currency":
		if value, err := strconv.ParseFloat(c.attr("value"), 64); err == nil {
			return d.g.number(d.row, column, value, shown)
		}
	case "date":
		style := cmp.Or(c.attr("style-name"), d.rowTag.attr("default-cell-style-name"), at(d.columnStyles, column))
		return cmp.Or(d.g.isoDate(d.row, column, tidy(c.attr("date-value")), d.styles.precision(style)), shown)
	case "boolean":
		return truth(c.attr("boolean-value"))
	case "time":
		return cmp.Or(shown, tidy(c.attr("time-value")))
	case "":
		if formula != "" && c.paragraphs == 0 {
			d.g.note(d.row, column, excerpt(strings.TrimPrefix(formula, "of:")), noSavedValue)
		}
	}
	if rest, ok := strings.CutPrefix(formula, `of:=HYPERLINK("`); ok {
		if target, after, _ := strings.Cut(rest, `"`); strings.HasPrefix(after, ";") {
			c.link = target
		}
	}
	return cmp.Or(shown, tidy(c.attr("string-value")))
}

// odsStyles keeps what matters of a document's styles: how much of a date each
// shows, and which hide a tab.
type odsStyles struct {
	cells      map[string]odsCellStyle
	dates      map[string]precision
	hiddenTabs map[string]bool
	open       string // the name of the style that is being read
	openIsDate bool
}

type odsCellStyle struct{ parent, dataStyle string }

func newODSStyles() odsStyles {
	return odsStyles{cells: map[string]odsCellStyle{}, dates: map[string]precision{}, hiddenTabs: map[string]bool{}}
}

func (s *odsStyles) start(e element) error {
	const maxStyles = 500_000
	switch name := e.Name.Local; {
	case len(s.cells)+len(s.dates)+len(s.hiddenTabs) > maxStyles:
		return errUnpacked
	case name == "style":
		if s.open = e.attr("name"); e.attr("family") == "table-cell" {
			s.cells[s.open] = odsCellStyle{e.attr("parent-style-name"), e.attr("data-style-name")}
		}
	case name == "table-properties" && e.attr("display") == "false":
		s.hiddenTabs[s.open] = true
	case name == "date-style":
		s.open, s.openIsDate = e.attr("name"), true
		s.dates[s.open] = precision{}
	case s.openIsDate:
		p := s.dates[s.open]
		s.dates[s.open] = precision{p.year || name == "year", p.month || name == "month", p.day || name == "day", p.time || name == "hours"}
	}
	return nil
}

func (s *odsStyles) end(name string) error {
	s.openIsDate = s.openIsDate && name != "date-style"
	return nil
}

func (s *odsStyles) precision(style string) precision {
	const deepestInheritance = 16
	for range deepestInheritance {
		cell := s.cells[style]
		if cell.dataStyle != "" || cell.parent == "" {
			return s.dates[cell.dataStyle]
		}
		style = cell.parent
	}
	return precision{}
}
