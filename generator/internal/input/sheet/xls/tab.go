package xls

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"vitrine/generator/internal/input/sheet/grid"
)

// tab gathers the cells of one worksheet, which its records may give in any order.
type tab struct {
	*book
	g      *grid.Grid
	cells  []cell
	hidden map[int]bool // rows

	formula      cell // the one whose text is in the next STRING record
	formulaStyle int
}

type cell struct {
	row, column int
	text        string
}

func (b *book) readTab(g *grid.Grid, offset int64) error {
	t := &tab{book: b, g: g, hidden: map[int]bool{}}
	if err := b.walk(offset, t.visit); err != nil {
		return err
	}
	if !b.isUnicode && b.codePage == nil {
		t.guessCodePage()
	}
	slices.SortStableFunc(t.cells, func(a, b cell) int { return cmp.Compare(a.row, b.row) })
	var row []string
	for i, c := range t.cells {
		if c.column > grid.MaxColumns {
			return g.Locate(grid.ErrColumns, c.row, c.column)
		}
		row = grid.SetCell(row, c.column, c.text)
		if i+1 < len(t.cells) && t.cells[i+1].row == c.row {
			continue
		}
		if t.hidden[c.row] {
			g.HiddenRows = append(g.HiddenRows, c.row)
		}
		if err := g.Add(c.row, row, 1); err != nil {
			return err
		}
		row = row[:0]
	}
	return g.FillMerges()
}

func (t *tab) visit(r *record) error {
	switch r.kind {
	case recordLabelSST, recordLabel, recordRString, recordNumber, recordRK, recordBoolErr, recordFormula:
		return t.readCell(r)
	case recordMulRK:
		const cellBytes = 6
		for c := r.place(); len(r.data) >= cellBytes; c.column++ {
			style := r.uint16()
			if err := t.add(c, t.number(c, r.rk(), style)); err != nil {
				return err
			}
		}
	case recordString:
		if c := t.formula; c.row > 0 {
			t.formula = cell{}
			return t.add(c, t.numbers.Text(grid.Clean(t.text(r, r.uint16())), t.formulaStyle))
		}
	case recordRow:
		const isHidden = 0x20
		row := r.uint16() + 1
		r.skip(10)
		t.hidden[row] = r.uint8()&isHidden != 0
	case recordColInfo:
		columns := grid.Area{Left: r.uint16() + 1, Right: r.uint16() + 1}
		r.skip(4)
		if r.uint8()&1 != 0 && len(t.g.HiddenColumns) < grid.MaxColumns {
			t.g.HiddenColumns = append(t.g.HiddenColumns, columns)
		}
	case recordMergedCells:
		for count := r.uint16(); count > 0 && r.more(); count-- {
			if err := t.g.Merge(r.area()); err != nil {
				return err
			}
		}
	case recordHLink:
		t.keepLink(*r)
	}
	return nil
}

func (r *record) place() cell { return cell{row: r.uint16() + 1, column: r.uint16() + 1} }

func (r *record) area() grid.Area {
	return grid.Area{Top: r.uint16() + 1, Bottom: r.uint16() + 1, Left: r.uint16() + 1, Right: r.uint16() + 1}
}

func (t *tab) add(c cell, text string) error {
	c.text = text
	if text != "" {
		t.cells = append(t.cells, c)
	}
	return t.g.Locate(t.g.Budget.SpendText(len(text)), c.row, 0)
}

func (t *tab) readCell(r *record) error {
	c, style := r.place(), r.uint16()
	switch r.kind {
	case recordLabelSST:
		index := r.count()
		if index >= len(t.strings) {
			return t.g.Locate(grid.ErrDamaged, c.row, c.column)
		}
		return t.add(c, t.numbers.Text(t.strings[index], style))
	case recordLabel, recordRString:
		return t.add(c, t.numbers.Text(grid.Clean(t.text(r, r.uint16())), style))
	case recordNumber:
		return t.add(c, t.number(c, math.Float64frombits(r.unsigned(8)), style))
	case recordRK:
		return t.add(c, t.number(c, r.rk(), style))
	case recordBoolErr:
		return t.addBooleanOrError(c, r.uint8(), r.uint8() != 0)
	case recordFormula:
		err := t.addResult(c, r.unsigned(8), style)
		t.keepFormulaLink(c, *r)
		return err
	}
	return nil
}

func (t *tab) number(c cell, value float64, style int) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		t.g.Report(c.row, c.column, "#NUM!", grid.FormulaError)
		return ""
	}
	return t.numbers.Number(t.g, c.row, c.column, value, style)
}

// addResult reads a formula's saved result. Any but a number is hidden in the bits of a NaN.
func (t *tab) addResult(c cell, bits uint64, style int) error {
	const isText, isBoolean, isError = 0, 1, 2
	switch kind := bits & 0xFF; {
	case bits>>48 != 0xFFFF:
		return t.add(c, t.number(c, math.Float64frombits(bits), style))
	case kind == isText:
		t.formula, t.formulaStyle = c, style
	case kind == isBoolean, kind == isError:
		return t.addBooleanOrError(c, int(bits>>16&0xFF), kind == isError)
	}
	return nil
}

var errorValues = map[int]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A"}

func (t *tab) addBooleanOrError(c cell, value int, isError bool) error {
	if isError {
		t.g.Report(c.row, c.column, errorValues[value], grid.FormulaError)
		return nil
	}
	return t.add(c, grid.Boolean(strconv.Itoa(value)))
}
