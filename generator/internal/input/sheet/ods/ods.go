// Package ods reads OpenDocument spreadsheets.
package ods

import (
	"strings"
	"time"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/workbook"
)

// document streams the tabs of an .ods file into grids.
type document struct {
	styles  styles
	grids   []*grid.Grid
	budget  grid.Budget
	isSheet bool

	g             *grid.Grid // nil between tabs
	columnStyles  []string
	row, column   int // the next to be read
	rowTag        workbook.Element
	cells         []string
	cell          storedCell
	depth, ignore int // ignore is the depth of a comment or drawing that is being passed over
}

// storedCell is a cell as it is stored, with the text that it shows.
type storedCell struct {
	workbook.Element
	shown       []byte
	paragraphs  int
	inParagraph bool
	link        string
}

// Read returns a grid for each tab.
func Read(p workbook.Parts) ([]*grid.Grid, error) {
	d := &document{styles: newStyles()}
	if p.Has("styles.xml") {
		if err := p.Walk("styles.xml", workbook.Visitor{Start: d.styles.start, Text: d.styles.text, End: d.styles.end}); err != nil {
			return nil, err
		}
	}
	err := p.Walk("content.xml", workbook.Visitor{Start: d.start, Text: d.text, End: d.end})
	switch {
	case err != nil && d.g != nil:
		return nil, d.g.Locate(err, d.row, d.column)
	case err == nil && !d.isSheet:
		return nil, grid.ErrNotASheet
	}
	return d.grids, err
}

func (d *document) start(e workbook.Element) error {
	d.depth++
	name := e.Name.Local
	switch {
	case d.ignore > 0:
	case d.g == nil:
		return d.startOutsideTab(e)
	case name == "annotation", name == "shapes", name == "table", e.Name.Space == "draw":
		d.ignore = d.depth
	case name == "table-column":
		d.addColumns(e)
	case name == "table-row":
		d.rowTag, d.column, d.cells = e, 1, d.cells[:0]
	case name == "table-cell", name == "covered-table-cell":
		d.cell = storedCell{Element: e, shown: d.cell.shown[:0]}
	case name == "p", name == "h":
		d.cell.inParagraph = true
		if d.cell.paragraphs++; d.cell.paragraphs > 1 {
			return d.text([]byte("\n"))
		}
	case name == "line-break":
		return d.text([]byte("\n"))
	case name == "tab":
		return d.text([]byte("\t"))
	case name == "s":
		return d.text([]byte(strings.Repeat(" ", min(e.Count("c", 1), grid.MaxCellBytes+1))))
	case name == "a":
		d.cell.link = e.Attribute("href")
	}
	return nil
}

func (d *document) startOutsideTab(e workbook.Element) error {
	switch e.Name.Local {
	case "spreadsheet":
		d.isSheet = true
	case "dde-links", "tracked-changes":
		d.ignore = d.depth
	case "table":
		if len(d.grids) == grid.MaxTabs {
			return grid.ErrTabs
		}
		d.g = &grid.Grid{Name: e.Attribute("name"), Hidden: d.styles.hiddenTabs[e.Attribute("style-name")], Budget: &d.budget}
		d.grids = append(d.grids, d.g)
		d.row, d.column, d.columnStyles = 1, 1, nil
	default:
		return d.styles.start(e)
	}
	return nil
}

func (d *document) addColumns(e workbook.Element) {
	first := len(d.columnStyles) + 1
	for range min(e.Count("number-columns-repeated", 1), grid.MaxColumns-len(d.columnStyles)) {
		d.columnStyles = append(d.columnStyles, e.Attribute("default-cell-style-name"))
	}
	if isCollapsed(e) && first <= grid.MaxColumns {
		d.g.HiddenColumns = append(d.g.HiddenColumns, grid.Area{Left: first, Right: len(d.columnStyles)})
	}
}

func isCollapsed(e workbook.Element) bool {
	v := e.Attribute("visibility")
	return v == "collapse" || v == "filter"
}

func (d *document) text(text []byte) error {
	if d.g == nil {
		return d.styles.text(text)
	}
	if d.ignore == 0 && d.cell.inParagraph {
		if d.cell.shown = append(d.cell.shown, text...); len(d.cell.shown) > grid.MaxCellBytes {
			return grid.ErrCellLength
		}
	}
	return nil
}

func (d *document) end(name string) error {
	d.depth--
	switch {
	case d.ignore > 0:
		if d.depth < d.ignore {
			d.ignore = 0
		}
	case d.g == nil:
		return d.styles.end(name)
	case name == "p", name == "h":
		d.cell.inParagraph = false
	case name == "table-cell", name == "covered-table-cell":
		return d.endCell()
	case name == "table-row":
		return d.endRow()
	case name == "table":
		g := d.g
		d.g = nil
		return g.FillMerges()
	}
	return nil
}

// endCell only counts empty cells, of which the last in a row stands for thousands.
func (d *document) endCell() error {
	c := &d.cell
	times := c.Count("number-columns-repeated", 1)
	shown := grid.Clean(string(c.shown))
	text := d.cellText(d.column, shown)
	if err := d.budget.SpendText(len(text)); err != nil {
		return err
	}
	for column := d.column; column < d.column+times && text != ""; column++ {
		if column > d.column && len(text) <= len(time.RFC3339) && c.Attribute("date-value") != "" {
			text = d.cellText(column, shown) // each column has its own format
		}
		if column > grid.MaxColumns {
			return grid.ErrColumns
		}
		if c.link != "" {
			d.g.Links = append(d.g.Links, grid.Link{Row: d.row, Column: column, Target: c.link})
		}
		d.cells = grid.SetCell(d.cells, column, text)
	}
	merged := grid.Area{
		Top: d.row, Bottom: d.row + c.Count("number-rows-spanned", 1) - 1,
		Left: d.column, Right: d.column + c.Count("number-columns-spanned", 1) - 1,
	}
	d.column = min(d.column+times, grid.MaxColumns+1)
	return d.g.Merge(merged)
}

func (d *document) endRow() error {
	times := d.rowTag.Count("number-rows-repeated", 1)
	if err := d.g.Add(d.row, d.cells, times); err != nil {
		return err
	}
	for i := 0; i < times && len(d.cells) > 0 && isCollapsed(d.rowTag); i++ {
		d.g.HiddenRows = append(d.g.HiddenRows, d.row+i)
	}
	d.row = min(d.row+times, grid.MaxRows+1)
	return nil
}
