package sheet

import (
	"fmt"
	"strconv"

	"vitrine/generator/internal/problem"
)

// yearOrDate is a date cell whose number could be a year: typed into a cell that is
// formatted as a date, 1913 becomes the 1,913th day, 27 March 1905.
type yearOrDate struct {
	row, column      int
	typed, shownYear int
	likelyYear       bool
}

// settleYears decides each such cell by the other dates in its column.
func (g *grid) settleYears(table *Table) {
	type company struct{ near, far int }
	columns := map[int]*company{}
	doubtful := map[[2]int]bool{}
	for _, cell := range g.yearsOrDates {
		doubtful[[2]int{cell.row, cell.column}] = true
	}
	for _, cell := range g.yearsOrDates {
		position, isData := find(table.Rows, cell.row)
		if !isData {
			continue
		}
		others := columns[cell.column]
		if others == nil {
			others = &company{}
			columns[cell.column] = others
			for _, row := range table.Rows {
				text := at(row.Cells, cell.column)
				if len(text) < 4 || !isDigits(text[:4]) || doubtful[[2]int{row.Number, cell.column}] {
					continue
				}
				if year, _ := strconv.Atoi(text[:4]); year >= cell.shownYear-5 && year <= cell.shownYear+5 {
					others.near++
				} else {
					others.far++
				}
			}
		}
		cells := table.Rows[position].Cells
		shown, year := at(cells, cell.column), strconv.Itoa(cell.typed)
		switch {
		case others.near >= 3 && others.near >= others.far && !cell.likelyYear:
			// The column is about those very years, so there is no real doubt.
		case cell.typed >= firstUsualYear && others.near < 3 && (cell.likelyYear || (others.near == 0 && others.far > 0)):
			table.Rows[position].Cells = put(cells, cell.column, year)
			g.note(cell.row, cell.column, year, warning(problem.YearAsDate,
				fmt.Sprintf("The year %s seems to have been typed into a cell formatted as a date, which shows it as %s. It was read as %[1]s.", year, shown),
				"Format the column as Text, and type the year or the date again."))
		default:
			g.note(cell.row, cell.column, shown, warning(problem.DateOrYear,
				fmt.Sprintf("The cell was read as the date %s, but that is also what the year %s becomes in a cell formatted as a date.", shown, year),
				"If the year was meant, format the column as Text and type it again."))
		}
	}
}
