package sheet

import "vitrine/generator/internal/problem"

// unevenRow is a row of a text file with more or fewer delimiters than most.
type unevenRow struct{ number, width, usual int }

var (
	extraCells = warning(problem.ExtraCells, "The row has more cells than the header has names, so some may be in the wrong column.",
		"Look for a cell that has the file's separator in it, such as a comma, and put quotation marks around it.")
	splitRow = warning(problem.SplitRow, "The row and the next are each too short, and together make one row. They were read as two.",
		"Remove the line break between them, or put quotation marks around the cell that has it.")
)

// noteUnevenRows points out rows that a stray delimiter or line break has shifted.
// Rows that only leave off their empty last cells are common, and harmless.
func (g *grid) noteUnevenRows(table *Table) {
	if len(g.unevenRows) == 0 {
		return
	}
	headerWidth, short := g.unevenRows[0].usual, 0
	for _, row := range g.unevenRows {
		if row.number == table.HeaderRow {
			headerWidth = row.width
		} else if row.number > table.HeaderRow && row.width < row.usual {
			short++
		}
	}
	// Where most rows are wider, it is the header that lacks a name.
	if table.HeaderRow > 0 && headerWidth >= g.unevenRows[0].usual || len(table.Rows) < 3 {
		for _, row := range table.Rows {
			if len(row.Cells) > headerWidth {
				g.note(row.Number, 0, excerpt(row.Cells[len(row.Cells)-1]), extraCells)
			}
		}
	}
	if short > 2+len(table.Rows)/5 {
		return
	}
	for i, next := range g.unevenRows[1:] {
		row := g.unevenRows[i]
		if row.number > table.HeaderRow && next.number <= row.number+2 && row.width+next.width == row.usual+1 {
			if position, _ := find(g.rows, row.number+1); position < len(g.rows) && g.rows[position].Number == next.number {
				g.note(row.number, row.width, "", splitRow)
			}
		}
	}
}
