package sheet

import (
	"fmt"
	"slices"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// reportHidden warns that hiding keeps nothing off a site, since people expect it to.
func (g tab) reportHidden(table *Table) {
	if rows := slices.DeleteFunc(g.HiddenRows, func(number int) bool { return number <= table.HeaderRow }); len(rows) > 0 {
		count := "One row is hidden or filtered out, and was"
		if len(rows) > 1 {
			count = fmt.Sprintf("%d rows, from this one on, are hidden or filtered out, and were", len(rows))
		}
		g.Report(rows[0], 0, "", grid.Warning(problem.HiddenRows, count+" read like the others.",
			`To keep a row off the site, add a column named Publish and type "no" in it.`))
	}
	if len(g.HiddenColumns) == 0 {
		return
	}
	unreported := make([]bool, len(table.Header))
	for _, a := range g.HiddenColumns {
		for column := a.Left; column <= min(a.Right, len(unreported)); column++ {
			unreported[column-1] = true
		}
	}
	for _, row := range table.Rows {
		for i, cell := range row.Cells {
			if cell != "" && unreported[i] {
				unreported[i] = false
				g.Report(0, i+1, "", grid.Warning(problem.HiddenColumn, "The column is hidden, and was read like the others.",
					`To keep it off the site, put the word "private" in its name.`))
			}
		}
	}
}
