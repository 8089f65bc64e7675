package sheet

import (
	"strings"
	"time"
)

// openDocument streams the tabs of an .ods file into grids.
type openDocument struct {
	styles  odsStyles
	grids   []*grid
	budget  budget
	isSheet bool

	g             *grid // nil between tabs
	columnStyles  []string
	row, column   int // the next to be read
	rowTag        element
	cells         []string
	cell          odsCell
	depth, ignore int // ignore is the depth of a comment or drawing that is being passed over
}

// odsCell is a cell as it is stored, with the text that it shows.
type odsCell struct {
	element
	shown       []byte
	paragraphs  int
	inParagraph bool
	link        string
}

func readOpenDocument(p parts) ([]*grid, error) {
	d := &openDocument{styles: newODSStyles()}
	if p.has("styles.xml") {
		if err := p.walk("styles.xml", visitor{start: d.styles.start, end: d.styles.end}); err != nil {
			return nil, err
		}
	}
	err := p.walk("content.xml", visitor{d.start, d.text, d.end})
	switch {
	case err != nil && d.g != nil:
		return nil, d.g.refuse(err, d.row, d.column)
	case err == nil && !d.isSheet:
		return nil, errNotASheet
	}
	return d.grids, err
}

func (d *openDocument) start(e element) error {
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
		d.cell = odsCell{element: e, shown: d.cell.shown[:0]}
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
		return d.text([]byte(strings.Repeat(" ", min(e.count("c", 1), maxCellBytes+1))))
	case name == "a":
		d.cell.link = e.attr("href")
	}
	return nil
}

func (d *openDocument) startOutsideTab(e element) error {
	switch e.Name.Local {
	case "spreadsheet":
		d.isSheet = true
	case "dde-links", "tracked-changes":
		d.ignore = d.depth
	case "table":
		if len(d.grids) == maxTabs {
			return errTabs
		}
		d.g = &grid{name: e.attr("name"), hidden: d.styles.hiddenTabs[e.attr("style-name")], budget: &d.budget}
		d.grids = append(d.grids, d.g)
		d.row, d.column, d.columnStyles = 1, 1, nil
	default:
		return d.styles.start(e)
	}
	return nil
}

func (d *openDocument) addColumns(e element) {
	first := len(d.columnStyles) + 1
	for range min(e.count("number-columns-repeated", 1), maxColumns-len(d.columnStyles)) {
		d.columnStyles = append(d.columnStyles, e.attr("default-cell-style-name"))
	}
	if isCollapsed(e) && first <= maxColumns {
		d.g.hiddenColumns = append(d.g.hiddenColumns, area{left: first, right: len(d.columnStyles)})
	}
}

func isCollapsed(e element) bool { v := e.attr("visibility"); return v == "collapse" || v == "filter" }

func (d *openDocument) text(text []byte) error {
	if d.ignore == 0 && d.cell.inParagraph {
		if d.cell.shown = append(d.cell.shown, text...); len(d.cell.shown) > maxCellBytes {
			return errCellLength
		}
	}
	return nil
}

func (d *openDocument) end(name string) error {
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
		return g.fillMerges()
	}
	return nil
}

// endCell only counts empty cells, of which the last in a row stands for thousands.
func (d *openDocument) endCell() error {
	c := &d.cell
	times := c.count("number-columns-repeated", 1)
	shown := tidy(string(c.shown))
	text := d.cellText(d.column, shown)
	for column := d.column; column < d.column+times && text != ""; column++ {
		if column > d.column && len(text) <= len(time.RFC3339) && c.attr("date-value") != "" {
			text = d.cellText(column, shown) // each column has its own format
		}
		if column > maxColumns {
			return errColumns
		}
		if c.link != "" {
			d.g.links = append(d.g.links, link{d.row, column, c.link})
		}
		d.cells = put(d.cells, column, text)
	}
	merged := area{d.row, d.column, d.row + c.count("number-rows-spanned", 1) - 1, d.column + c.count("number-columns-spanned", 1) - 1}
	d.column = min(d.column+times, maxColumns+1)
	return d.g.merge(merged)
}

func (d *openDocument) endRow() error {
	times := d.rowTag.count("number-rows-repeated", 1)
	if err := d.g.add(d.row, d.cells, times); err != nil {
		return err
	}
	for i := 0; i < times && len(d.cells) > 0 && isCollapsed(d.rowTag); i++ {
		d.g.hiddenRows = append(d.g.hiddenRows, d.row+i)
	}
	d.row = min(d.row+times, maxRows+1)
	return nil
}
