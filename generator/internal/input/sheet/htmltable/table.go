package htmltable

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"vitrine/generator/internal/input/sheet/delimited"
	"vitrine/generator/internal/input/sheet/grid"
)

// table is a table that is being read.
type table struct {
	g             *grid.Grid
	row, column   int
	inRow, inCell bool
	isHidden      bool // the open row
	cells         []string
	coveredTo     []int // for each column, the last row that a cell above reaches
	span          grid.Area
	text          []byte
	link          string
}

func (t *table) start(tag html.Token) error {
	switch tag.DataAtom {
	case atom.Tr:
		err := t.startRow()
		t.isHidden = strings.Contains(strings.ReplaceAll(attribute(tag, "style"), " ", ""), "display:none")
		return err
	case atom.Td, atom.Th:
		return t.startCell(tag)
	case atom.A:
		t.link = cmp.Or(t.link, attribute(tag, "href"))
	case atom.Br:
		t.text = append(bytes.TrimRight(t.text, " "), '\n')
	case atom.P, atom.Div, atom.Li:
		t.breakLine()
	}
	return nil
}

func (t *table) end(tag atom.Atom) error {
	switch tag {
	case atom.Tr:
		return t.endRow()
	case atom.Td, atom.Th:
		return t.endCell()
	case atom.P, atom.Div, atom.Li:
		t.breakLine()
	}
	return nil
}

func (t *table) startRow() error {
	err := t.endRow()
	t.row, t.column, t.inRow = t.row+1, 0, true
	return err
}

func (t *table) endRow() error {
	if err := t.endCell(); err != nil {
		return err
	}
	if t.isHidden && len(t.cells) > 0 {
		t.g.HiddenRows = append(t.g.HiddenRows, t.row)
	}
	err := t.g.Add(t.row, t.cells, 1)
	t.cells, t.inRow, t.isHidden = t.cells[:0], false, false
	return err
}

func (t *table) startCell(tag html.Token) error {
	err := t.endCell()
	if err == nil && !t.inRow {
		err = t.startRow()
	}
	for t.column < len(t.coveredTo) && t.coveredTo[t.column] >= t.row {
		t.column++
	}
	t.span = grid.Area{Top: t.row, Bottom: t.row + span(tag, "rowspan") - 1, Left: t.column + 1, Right: t.column + span(tag, "colspan")}
	t.column = min(t.span.Right, grid.MaxColumns)
	t.inCell, t.text, t.link = true, t.text[:0], ""
	return err
}

func (t *table) endCell() error {
	if !t.inCell {
		return nil
	}
	t.inCell = false
	if text := grid.Clean(string(t.text)); text != "" {
		if t.span.Left > grid.MaxColumns {
			return t.g.Locate(grid.ErrColumns, t.row, t.span.Left)
		}
		t.cells = grid.SetCell(t.cells, t.span.Left, delimited.CellText(t.g, t.row, t.span.Left, text))
		if t.link != "" {
			t.g.Links = append(t.g.Links, grid.Link{Row: t.row, Column: t.span.Left, Target: t.link})
		}
	}
	if t.span.Bottom > t.row {
		// Later rows step over each of these cells, so they count against the limits.
		if err := t.g.Budget.SpendCopies(int64(t.span.Bottom-t.row) * int64(t.span.Right-t.span.Left+1)); err != nil {
			return t.g.Locate(err, t.row, t.span.Left)
		}
		t.coveredTo = append(t.coveredTo, make([]int, max(0, t.column-len(t.coveredTo)))...)
		for column := t.span.Left; column <= t.column; column++ {
			t.coveredTo[column-1] = t.span.Bottom
		}
	}
	return t.g.Merge(t.span)
}

// write adds to the open cell, with white space run together as a browser shows it.
func (t *table) write(text []byte) error {
	if !t.inCell {
		return nil
	}
	for _, b := range text {
		if b > ' ' {
			t.text = append(t.text, b)
		} else if len(t.text) > 0 && t.text[len(t.text)-1] > ' ' {
			t.text = append(t.text, ' ')
		}
	}
	if len(t.text) > grid.MaxCellBytes {
		return t.g.Locate(grid.ErrCellLength, t.row, t.span.Left)
	}
	return nil
}

func (t *table) breakLine() { t.text = append(bytes.TrimRight(t.text, " \n"), '\n') }

func (t *table) isInRecord() bool {
	return t.inCell && len(t.g.Rows) > 0 && len(t.g.Rows[len(t.g.Rows)-1].Cells) > 1
}

// writeRows adds a table to the open cell, as a line for each row.
func (t *table) writeRows(rows []grid.Row) error {
	for _, row := range rows {
		t.breakLine()
		if err := t.write([]byte(strings.Join(row.Cells, " "))); err != nil {
			return err
		}
	}
	t.breakLine()
	return nil
}

func attribute(tag html.Token, name string) string {
	for _, attr := range tag.Attr {
		if attr.Key == name {
			return attr.Val
		}
	}
	return ""
}

func span(tag html.Token, name string) int {
	n, _ := strconv.Atoi(strings.TrimSpace(attribute(tag, name)))
	return min(max(n, 1), grid.MaxRows)
}
