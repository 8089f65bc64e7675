package sheet

import (
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

var (
	extraCells = grid.Warning(problem.ExtraCells, "The row has more cells than the header has names, so some may be in the wrong column.",
		"Look for a cell that has the file's separator in it, such as a comma, and put quotation marks around it.")
	splitRow = grid.Warning(problem.SplitRow, "The row and the next are each too short, and together make one row. They were read as two.",
		"Remove the line break between them, or put quotation marks around the cell that has it.")
)

// reportUnevenRows points out rows that a stray delimiter or line break has shifted.
// Rows that only leave off their empty last cells are common, and harmless.
func (g tab) reportUnevenRows(table *Table) {
	if len(g.UnevenRows) == 0 {
		return
	}
	headerWidth, short := g.UnevenRows[0].Usual, 0
	for _, row := range g.UnevenRows {
		if row.Number == table.HeaderRow {
			headerWidth = row.Width
		} else if row.Number > table.HeaderRow && row.Width < row.Usual {
			short++
		}
	}
	// Where most rows are wider, it is the header that lacks a name.
	if table.HeaderRow > 0 && headerWidth >= g.UnevenRows[0].Usual || len(table.Rows) < 3 {
		for _, row := range table.Rows {
			if len(row.Cells) > headerWidth {
				g.Report(row.Number, 0, grid.Excerpt(row.Cells[len(row.Cells)-1]), extraCells)
			}
		}
	}
	if short > 2+len(table.Rows)/5 {
		return
	}
	for i, next := range g.UnevenRows[1:] {
		row := g.UnevenRows[i]
		if row.Number > table.HeaderRow && next.Number <= row.Number+2 && row.Width+next.Width == row.Usual+1 {
			if position, _ := grid.FindRow(g.Rows, row.Number+1); position < len(g.Rows) && g.Rows[position].Number == next.Number {
				g.Report(row.Number, row.Width, "", splitRow)
			}
		}
	}
}
