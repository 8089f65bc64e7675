package sheet

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/problem"
)

// grid is a tab as its format's reader leaves it: cells, before anything is known
// about a header. Rows and columns count from 1.
type grid struct {
	name   string
	hidden bool
	rows   []Row // none is empty, and none ends in an empty cell
	notes  []problem.Problem

	merges        []area
	links         []link
	yearsOrDates  []yearOrDate
	hiddenRows    []int
	hiddenColumns []area
	unevenRows    []unevenRow
	earlyColumns  map[int]bool // those already noted for dates before 1900

	budget *budget
	spare  []string // rows are cut from blocks, which is cheaper than one allocation each
}

// area is a rectangle of cells, with its edges included.
type area struct{ top, left, bottom, right int }

// add stores a copy of cells as row number and the times-1 rows after it.
func (g *grid) add(number int, cells []string, times int) error {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	switch {
	case len(cells) == 0:
		return nil
	case number+times-1 > maxRows:
		return g.refuse(errRows, 0, 0)
	}
	if column := slices.IndexFunc(cells, tooLong); column >= 0 {
		return g.refuse(errCellLength, number, column+1)
	}
	if err := g.budget.spend(cells, times); err != nil {
		return g.refuse(err, number, 0)
	}
	for i := range times {
		if len(g.spare) < len(cells) {
			g.spare = make([]string, max(len(cells), min(len(cells)*len(g.rows), 1<<15)))
		}
		n := copy(g.spare, cells)
		g.rows = append(g.rows, Row{number + i, g.spare[:n:n]})
		g.spare = g.spare[n:]
	}
	return nil
}

// find is the position of the first row that is numbered number or higher.
func find(rows []Row, number int) (position int, exact bool) {
	return slices.BinarySearchFunc(rows, number, func(row Row, n int) int { return cmp.Compare(row.Number, n) })
}

// refuse gives a refusal its place, unless it has one.
func (g *grid) refuse(err error, row, column int) error {
	refusal, ok := errors.AsType[problem.Problem](err)
	if !ok || refusal.Place != (problem.Place{}) {
		return err
	}
	refusal.Place = problem.Place{Sheet: g.name, Row: row, Index: column}
	return refusal
}

func (g *grid) note(row, column int, value string, p problem.Problem) {
	// A formula that fails in every cell must not cost more than the sheet itself.
	if row > 0 && g.budget.notes[p.Code] >= maxNotesOfAKind {
		return
	}
	if g.budget.notes == nil {
		g.budget.notes = map[problem.Code]int{}
	}
	g.budget.notes[p.Code]++
	p.Place, p.Value = problem.Place{Sheet: g.name, Row: row, Index: column}, value
	g.notes = append(g.notes, p)
}

// problems are the notes in row order, each with its file and its column's name.
func (g *grid) problems(table *Table) []problem.Problem {
	for i := range g.notes {
		note := &g.notes[i]
		note.File = table.File
		note.Column = at(table.Header, note.Index)
	}
	slices.SortStableFunc(g.notes, func(a, b problem.Problem) int { return cmp.Compare(a.Row, b.Row) })
	return g.notes
}

// at is the cell in a column, which is empty past the row's end.
func at(cells []string, column int) string {
	if column < 1 || column > len(cells) {
		return ""
	}
	return cells[column-1]
}

// put sets the cell in a column, and lengthens the row if it must.
func put(cells []string, column int, text string) []string {
	if column > len(cells) {
		cells = append(cells, make([]string, column-len(cells))...)
	}
	cells[column-1] = text
	return cells
}

func countFilled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// trim removes white space around a cell, and the invisible marks that pasting leaves.
func trim(cell string) string {
	if n := len(cell); n == 0 || (cell[0] > ' ' && cell[0] < utf8.RuneSelf && cell[n-1] > ' ' && cell[n-1] < utf8.RuneSelf) {
		return cell
	}
	return strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' })
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\v", "\n", "\x00", "")

// tidy makes a workbook's text into a cell.
func tidy(text string) string {
	if strings.IndexByte(text, '\r') >= 0 || strings.IndexByte(text, '\v') >= 0 || strings.IndexByte(text, 0) >= 0 {
		text = lineEnds.Replace(text)
	}
	return trim(text)
}

// excerpt is the start of a text, short enough to quote in a message.
func excerpt(text string) string {
	text, _, cut := strings.Cut(text, "\n")
	count := 0
	for i := range text {
		if count++; count > 60 {
			return text[:i] + "…"
		}
	}
	if cut {
		return text + "…"
	}
	return text
}
