package sheet

import (
	"fmt"
	"strconv"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// resolveYears decides each grid.YearOrDate by the other dates in its column.
func (g tab) resolveYears(table *Table) {
	type otherDates struct{ near, far int }
	columns := map[int]*otherDates{}
	doubtful := map[[2]int]bool{}
	for _, cell := range g.YearsOrDates {
		doubtful[[2]int{cell.Row, cell.Column}] = true
	}
	for _, cell := range g.YearsOrDates {
		position, isData := grid.FindRow(table.Rows, cell.Row)
		if !isData {
			continue
		}
		others := columns[cell.Column]
		if others == nil {
			others = &otherDates{}
			columns[cell.Column] = others
			for _, row := range table.Rows {
				text := grid.Cell(row.Cells, cell.Column)
				if len(text) < 4 || !celltext.IsNumber(text[:4]) || doubtful[[2]int{row.Number, cell.Column}] {
					continue
				}
				if year, _ := strconv.Atoi(text[:4]); year >= cell.ShownYear-5 && year <= cell.ShownYear+5 {
					others.near++
				} else {
					others.far++
				}
			}
		}
		cells := table.Rows[position].Cells
		shown, year := grid.Cell(cells, cell.Column), strconv.Itoa(cell.Typed)
		switch {
		case others.near >= 3 && others.near >= others.far && !cell.LikelyYear:
			// The column is about those very years, so there is no real doubt.
		case cell.Typed >= grid.FirstUsualYear && others.near < 3 && (cell.LikelyYear || (others.near == 0 && others.far > 0)):
			table.Rows[position].Cells = grid.SetCell(cells, cell.Column, year)
			g.Report(cell.Row, cell.Column, year, grid.Warning(problem.YearAsDate,
				fmt.Sprintf("The year %s seems to have been typed into a cell formatted as a date, which shows it as %s. It was read as %[1]s.", year, shown),
				"Format the column as Text, and type the year or the date again."))
		default:
			g.Report(cell.Row, cell.Column, shown, grid.Warning(problem.DateOrYear,
				fmt.Sprintf("The cell was read as the date %s, but that is also what the year %s becomes in a cell formatted as a date.", shown, year),
				"If the year was meant, format the column as Text and type it again."))
		}
	}
}
