// Package grid holds the cells of one tab, as the reader of any format leaves them, and
// keeps every reader to the same limits.
package grid

import (
	"cmp"
	"slices"

	"vitrine/generator/internal/problem"
)

// Grid is a tab as its format's reader leaves it: cells, before anything is known
// about a header. Rows and columns count from 1.
type Grid struct {
	Name     string
	Hidden   bool
	Rows     []Row // none is empty, and none ends in an empty cell
	Problems []problem.Problem

	Merges        []Area
	Links         []Link
	YearsOrDates  []YearOrDate
	HiddenRows    []int
	HiddenColumns []Area
	UnevenRows    []UnevenRow
	earlyColumns  map[int]bool // those already reported for dates before 1900

	Budget *Budget
	spare  []string // rows are cut from blocks, which is cheaper than one allocation each
}

// Area is a rectangle of cells, with its edges included.
type Area struct{ Top, Left, Bottom, Right int }

// Add stores a copy of cells as row number and the times-1 rows after it.
func (g *Grid) Add(number int, cells []string, times int) error {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	switch {
	case len(cells) == 0:
		return nil
	case number+times-1 > MaxRows:
		return g.Locate(ErrRows, 0, 0)
	}
	if column := slices.IndexFunc(cells, tooLong); column >= 0 {
		return g.Locate(ErrCellLength, number, column+1)
	}
	if err := g.Budget.Spend(cells, times); err != nil {
		return g.Locate(err, number, 0)
	}
	for i := range times {
		if len(g.spare) < len(cells) {
			g.spare = make([]string, max(len(cells), min(len(cells)*len(g.Rows), 1<<15)))
		}
		n := copy(g.spare, cells)
		g.Rows = append(g.Rows, Row{number + i, g.spare[:n:n]})
		g.spare = g.spare[n:]
	}
	return nil
}

// FindRow is the position of the first row that is numbered number or higher.
func FindRow(rows []Row, number int) (position int, exact bool) {
	return slices.BinarySearchFunc(rows, number, func(row Row, n int) int { return cmp.Compare(row.Number, n) })
}

// Row is a row's cells, with the number that a spreadsheet program shows.
type Row struct {
	Number int
	Cells  []string
}

// Link is an address behind a cell's text.
type Link struct {
	Row, Column int
	Target      string
}

// YearOrDate is a date cell whose number could be a year: typed into a cell that is
// formatted as a date, 1913 becomes the 1,913th day, 27 March 1905.
type YearOrDate struct {
	Row, Column      int
	Typed, ShownYear int
	LikelyYear       bool
}

// UnevenRow is a row of a text file with more or fewer delimiters than most.
type UnevenRow struct{ Number, Width, Usual int }
