package xlsx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/workbook"
)

// excelTab streams one worksheet into a grid.
type excelTab struct {
	*excelBook
	g           *grid.Grid
	row, column int
	rowHidden   bool
	cells       []string
	cell        excelCell
	inline      richText
	within      string            // the open element, if it is a value or a formula
	linkIDs     map[string][]link // hyperlinks, by the relation that has their address
}

// excelCell is a cell as it is stored.
type excelCell struct {
	kind             string
	style            int
	value, formula   []byte
	saved, isFormula bool
}

func (b *excelBook) readTab(g *grid.Grid, part string) error {
	t := &excelTab{excelBook: b, g: g, linkIDs: map[string][]link{}}
	if err := b.parts.Walk(part, workbook.Visitor{Start: t.start, Text: t.text, End: t.end}); err != nil {
		return g.Locate(err, t.row, t.column)
	}
	// Excel itself refuses rows that are out of order, but other programs write them.
	slices.SortStableFunc(g.Rows, func(a, b grid.Row) int { return cmp.Compare(a.Number, b.Number) })
	if err := t.resolveLinks(part); err != nil {
		return err
	}
	return g.FillMerges()
}

func (t *excelTab) start(e workbook.Element) error {
	switch name := e.Name.Local; name {
	case "c":
		if column, _ := parseReference(e.Attribute("r")); column > 0 {
			t.column = column
		} else {
			t.column++
		}
		t.cell = excelCell{kind: e.Attribute("t"), style: e.Count("s", 0), value: t.cell.value[:0], formula: t.cell.formula[:0]}
	case "v":
		t.within, t.cell.saved = name, true
	case "f":
		t.within, t.cell.isFormula = name, true
	case "row":
		t.row, t.column, t.rowHidden = e.Count("r", t.row+1), 0, e.Flag("hidden")
		t.cells = t.cells[:0]
	case "col":
		if e.Flag("hidden") && len(t.g.HiddenColumns) < grid.MaxColumns {
			t.g.HiddenColumns = append(t.g.HiddenColumns, grid.Area{Left: e.Count("min", 1), Right: e.Count("max", 0)})
		}
	case "mergeCell":
		return t.g.Merge(parseArea(e.Attribute("ref")))
	case "hyperlink":
		t.keepLink(e.Attribute("id"), link{parseArea(e.Attribute("ref")), e.Attribute("location")})
	default:
		t.inline.enter(name)
	}
	return nil
}

func (t *excelTab) text(text []byte) error {
	switch t.within {
	case "v":
		t.cell.value = append(t.cell.value, text...)
	case "f":
		t.cell.formula = append(t.cell.formula, text...)
	default:
		return t.inline.write(text)
	}
	if len(t.cell.value)+len(t.cell.formula) > grid.MaxCellBytes {
		return grid.ErrCellLength
	}
	return nil
}

func (t *excelTab) end(name string) error {
	t.within = ""
	switch name {
	case "c":
		text, err := t.cellText()
		if text == "" || err != nil {
			return err
		}
		if t.column > grid.MaxColumns {
			return grid.ErrColumns
		}
		t.cells = grid.SetCell(t.cells, t.column, text)
		t.keepFormulaLink()
		return t.g.Budget.SpendText(len(text))
	case "row":
		if t.rowHidden && len(t.cells) > 0 {
			t.g.HiddenRows = append(t.g.HiddenRows, t.row)
		}
		if t.row > grid.MaxRows {
			return t.g.Locate(grid.ErrRows, 0, 0)
		}
		return t.g.Add(t.row, t.cells, 1)
	case "sheetData":
		t.row, t.column = 0, 0
	default:
		t.inline.leave(name)
	}
	return nil
}

func (t *excelTab) cellText() (string, error) {
	c := &t.cell
	if len(t.inline.bytes) > 0 {
		return t.numbers.Text(t.inline.take(), c.style), nil
	}
	if len(c.value) == 0 {
		if c.isFormula && (!c.saved || c.kind != "str") {
			t.g.Report(t.row, t.column, grid.Excerpt("="+string(c.formula)), grid.FormulaUnsaved)
		}
		return "", nil
	}
	if c.kind == "s" {
		index, err := strconv.Atoi(strings.TrimSpace(string(c.value)))
		if err != nil || index < 0 || index >= len(t.strings) {
			return "", grid.ErrDamaged
		}
		return t.numbers.Text(t.strings[index], c.style), nil
	}
	value := grid.Clean(unescape(string(c.value)))
	switch c.kind {
	case "b":
		return grid.Boolean(value), nil
	case "e":
		t.g.Report(t.row, t.column, value, grid.FormulaError)
		return "", nil
	case "d":
		return t.g.ISODate(t.row, t.column, value, t.numbers.Shows(c.style)), nil
	case "", "n":
		if number, err := strconv.ParseFloat(value, 64); err == nil {
			return t.numbers.Number(t.g, t.row, t.column, number, c.style), nil
		}
	}
	return t.numbers.Text(value, c.style), nil
}

// parseReference reads "B7". Numbers too great for any sheet stay too great.
func parseReference(reference string) (column, row int) {
	for _, b := range []byte(reference) {
		switch letter := b &^ 0x20; {
		case letter >= 'A' && letter <= 'Z':
			column = min(column*26+int(letter-'A')+1, 10*grid.MaxColumns)
		case b >= '0' && b <= '9':
			row = min(row*10+int(b-'0'), 10*grid.MaxRows)
		}
	}
	return column, row
}

func parseArea(reference string) (a grid.Area) {
	first, last, isRange := strings.Cut(reference, ":")
	if !isRange {
		last = first
	}
	a.Left, a.Top = parseReference(first)
	a.Right, a.Bottom = parseReference(last)
	return a
}
