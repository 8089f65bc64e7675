// Package excelxml reads Excel 2003's XML Spreadsheet, which databases export under the name .xls.
package excelxml

import (
	"bytes"
	"cmp"
	"io"
	"regexp"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/workbook"
)

// Recognize reports whether a file that starts with head is an XML Spreadsheet.
func Recognize(head []byte) bool {
	head = bytes.ReplaceAll(head, []byte{0}, nil) // for UTF-16
	return bytes.HasPrefix(bytes.TrimLeft(head, "\xEF\xBB\xBF\xFF\xFE \t\r\n"), []byte("<")) &&
		workbookTag.Match(head) && bytes.Contains(head, []byte("urn:schemas-microsoft-com:office:spreadsheet"))
}

// workbookTag tells the format from Excel's web pages, which may name the same namespace.
var workbookTag = regexp.MustCompile(`<(\w+:)?Workbook\s`)

// document streams the tabs of a file into grids.
type document struct {
	styles styles
	grids  []*grid.Grid
	budget grid.Budget

	g                   *grid.Grid // nil between tabs
	row, column         int        // the last that were read
	tableTag, rowTag    workbook.Element
	cellTag, dataTag    workbook.Element
	columnStyles, cells []string
	data                []byte
	inData, inComment   bool
}

// Read returns a grid for each tab.
func Read(file io.Reader) ([]*grid.Grid, error) {
	d := &document{}
	defer d.styles.Close()
	err := workbook.Walk(file, workbook.Visitor{Start: d.start, Text: d.text, End: d.end})
	if err != nil && d.g != nil {
		return nil, d.g.Locate(err, d.row, d.column)
	}
	return d.grids, err
}

func (d *document) start(e workbook.Element) error {
	switch name := e.Name.Local; {
	case d.g == nil && name == "Worksheet":
		if len(d.grids) == grid.MaxTabs {
			return grid.ErrTabs
		}
		d.g = &grid.Grid{Name: e.Attribute("Name"), Budget: &d.budget}
		d.grids = append(d.grids, d.g)
		d.row, d.columnStyles = 0, nil
	case d.g == nil:
		return d.styles.start(e)
	case name == "Table":
		d.tableTag = e
	case name == "Column":
		d.addColumns(e)
	case name == "Row":
		d.rowTag, d.row, d.column, d.cells = e, max(d.row+1, e.Count("Index", 0)), 0, d.cells[:0]
	case name == "Cell":
		d.cellTag, d.dataTag, d.data = e, workbook.Element{}, d.data[:0]
		d.column = max(d.column+1, e.Count("Index", 0))
	case name == "Comment":
		d.inComment = true
	case name == "Data" && !d.inComment:
		d.dataTag, d.inData = e, true
	case name == "Visible":
		d.data, d.inData = d.data[:0], true
	}
	return nil
}

func (d *document) addColumns(e workbook.Element) {
	first := max(len(d.columnStyles)+1, e.Count("Index", 0))
	last := min(first+e.Count("Span", 0), grid.MaxColumns)
	for column := first; column <= last; column++ {
		d.columnStyles = grid.SetCell(d.columnStyles, column, e.Attribute("StyleID"))
	}
	if e.Flag("Hidden") && first <= last {
		d.g.HiddenColumns = append(d.g.HiddenColumns, grid.Area{Left: first, Right: last})
	}
}

func (d *document) text(text []byte) error {
	if d.inData {
		if d.data = append(d.data, text...); len(d.data) > grid.MaxCellBytes {
			return grid.ErrCellLength
		}
	}
	return nil
}

func (d *document) end(name string) error {
	if d.g == nil {
		return nil
	}
	switch name {
	case "Data":
		d.inData = false
	case "Comment":
		d.inComment = false
	case "Visible":
		d.inData, d.g.Hidden = false, strings.HasSuffix(grid.Trim(string(d.data)), "Hidden")
	case "Cell":
		return d.endCell()
	case "Row":
		return d.endRow()
	case "Worksheet":
		g := d.g
		d.g = nil
		return g.FillMerges()
	}
	return nil
}

func (d *document) endCell() error {
	if d.row == 0 || d.column == 0 {
		return grid.ErrDamaged
	}
	if text := d.cellText(); text != "" {
		if d.column > grid.MaxColumns {
			return grid.ErrColumns
		}
		d.cells = grid.SetCell(d.cells, d.column, text)
		if target := d.cellTag.Attribute("HRef"); target != "" {
			d.g.Links = append(d.g.Links, grid.Link{Row: d.row, Column: d.column, Target: target})
		}
	}
	merged := grid.Area{Top: d.row, Bottom: d.row + d.cellTag.Count("MergeDown", 0), Left: d.column, Right: d.column + d.cellTag.Count("MergeAcross", 0)}
	d.column = min(merged.Right, grid.MaxColumns+1)
	return d.g.Merge(merged)
}

func (d *document) endRow() error {
	if d.rowTag.Flag("Hidden") && len(d.cells) > 0 {
		d.g.HiddenRows = append(d.g.HiddenRows, d.row)
	}
	err := d.g.Add(d.row, d.cells, 1)
	d.row, d.cells = min(d.row+d.rowTag.Count("Span", 0), grid.MaxRows+1), d.cells[:0]
	return err
}

func (d *document) cellText() string {
	text := grid.Clean(string(d.data))
	style := d.styles.byName[cmp.Or(d.cellTag.Attribute("StyleID"), d.rowTag.Attribute("StyleID"),
		grid.Cell(d.columnStyles, d.column), d.tableTag.Attribute("StyleID"))]
	switch d.dataTag.Attribute("Type") {
	case "Number":
		if value, err := strconv.ParseFloat(text, 64); err == nil {
			return d.styles.Number(d.g, d.row, d.column, value, style)
		}
	case "DateTime":
		// A time of day is stored as a moment on the day before day 1.
		if clock, isTime := strings.CutPrefix(text, "1899-12-31T"); isTime && !d.styles.Shows(style).IsDate() {
			return strings.TrimSuffix(clock, ".000")
		}
		return d.g.ISODate(d.row, d.column, text, d.styles.Shows(style))
	case "Boolean":
		return grid.Boolean(text)
	case "Error":
		d.g.Report(d.row, d.column, text, grid.FormulaError)
		return ""
	case "":
		if formula := d.cellTag.Attribute("Formula"); formula != "" && text == "" {
			d.g.Report(d.row, d.column, grid.Excerpt(formula), grid.FormulaUnsaved)
		}
	}
	return d.styles.Text(text, style)
}
