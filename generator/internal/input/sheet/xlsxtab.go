package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
)

// excelTab streams one worksheet into a grid.
type excelTab struct {
	*excelBook
	g           *grid
	row, column int
	rowHidden   bool
	cells       []string
	cell        excelCell
	inline      richText
	within      string            // the open element, if it is a value or a formula
	linkIDs     map[string][]area // hyperlinks, by the relation that has their address
}

// excelCell is a cell as it is stored.
type excelCell struct {
	kind             string
	style            int
	value, formula   []byte
	saved, isFormula bool
}

var noSavedValue = warning(problem.FormulaUnsaved, "The cell has a formula but no saved result, and was read as empty.",
	"Open the workbook in Excel or LibreOffice and save it, so that its formulas are worked out.")

func (b *excelBook) readTab(g *grid, part string) error {
	t := &excelTab{excelBook: b, g: g, linkIDs: map[string][]area{}}
	if err := b.parts.walk(part, visitor{t.start, t.text, t.end}); err != nil {
		return g.refuse(err, t.row, t.column)
	}
	// Excel itself refuses rows that are out of order, but other programs write them.
	slices.SortStableFunc(g.rows, func(a, b Row) int { return cmp.Compare(a.Number, b.Number) })
	if err := t.resolveLinks(part); err != nil {
		return err
	}
	return g.fillMerges()
}

func (t *excelTab) start(e element) error {
	switch name := e.Name.Local; name {
	case "c":
		if column, _ := parseReference(e.attr("r")); column > 0 {
			t.column = column
		} else {
			t.column++
		}
		t.cell = excelCell{kind: e.attr("t"), style: e.count("s", 0), value: t.cell.value[:0], formula: t.cell.formula[:0]}
	case "v":
		t.within, t.cell.saved = name, true
	case "f":
		t.within, t.cell.isFormula = name, true
	case "row":
		t.row, t.column, t.rowHidden = e.count("r", t.row+1), 0, e.flag("hidden")
		t.cells = t.cells[:0]
	case "col":
		if e.flag("hidden") && len(t.g.hiddenColumns) < maxColumns {
			t.g.hiddenColumns = append(t.g.hiddenColumns, area{left: e.count("min", 1), right: e.count("max", 0)})
		}
	case "mergeCell":
		return t.g.merge(parseArea(e.attr("ref")))
	case "hyperlink":
		t.keepLink(e.attr("id"), parseArea(e.attr("ref")))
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
	if len(t.cell.value)+len(t.cell.formula) > maxCellBytes {
		return errCellLength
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
		if t.column > maxColumns {
			return errColumns
		}
		t.cells = put(t.cells, t.column, text)
		t.keepFormulaLink()
	case "row":
		if t.rowHidden && len(t.cells) > 0 {
			t.g.hiddenRows = append(t.g.hiddenRows, t.row)
		}
		if t.row > maxRows {
			return t.g.refuse(errRows, 0, 0)
		}
		return t.g.add(t.row, t.cells, 1)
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
		return t.inline.take(), nil
	}
	if len(c.value) == 0 {
		if c.isFormula && (!c.saved || c.kind != "str") {
			t.g.note(t.row, t.column, excerpt("="+string(c.formula)), noSavedValue)
		}
		return "", nil
	}
	if c.kind == "s" {
		index, err := strconv.Atoi(strings.TrimSpace(string(c.value)))
		if err != nil || index < 0 || index >= len(t.strings) {
			return "", errDamaged
		}
		return t.strings[index], nil
	}
	value := tidy(unescape(string(c.value)))
	format := &numberFormat{}
	if c.style < len(t.formats) {
		format = t.formats[c.style]
	}
	switch c.kind {
	case "b":
		return truth(value), nil
	case "e":
		t.g.note(t.row, t.column, value, savedError)
		return "", nil
	case "d":
		return t.g.isoDate(t.row, t.column, value, format.shows), nil
	case "", "n":
		if number, err := strconv.ParseFloat(value, 64); err == nil {
			return t.number(number, format), nil
		}
	}
	return value, nil
}

func (t *excelTab) number(value float64, format *numberFormat) string {
	if format.shows.isDate() {
		if text, ok := t.g.serialDate(t.row, t.column, value, t.date1904, format.shows); ok {
			return text
		}
		return plainNumber(value)
	}
	shown := t.display.show(value, format)
	if format.shows.time && shown != "" {
		return shown
	}
	return t.g.number(t.row, t.column, value, shown)
}

// parseReference reads "B7". Numbers too great for any sheet stay too great.
func parseReference(reference string) (column, row int) {
	for _, b := range []byte(reference) {
		switch letter := b &^ 0x20; {
		case letter >= 'A' && letter <= 'Z':
			column = min(column*26+int(letter-'A')+1, 10*maxColumns)
		case b >= '0' && b <= '9':
			row = min(row*10+int(b-'0'), 10*maxRows)
		}
	}
	return column, row
}

func parseArea(reference string) (a area) {
	first, last, isRange := strings.Cut(reference, ":")
	if !isRange {
		last = first
	}
	a.left, a.top = parseReference(first)
	a.right, a.bottom = parseReference(last)
	return a
}
