package sheet

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// headerSearchRows is how many filled rows may stand above a header.
const headerSearchRows = 30

// tab is a grid that is being made into a Table.
type tab struct{ *grid.Grid }

// table divides the grid into a header, data and rows that are skipped.
func (g tab) table(options Options) Table {
	table := Table{Name: g.Name, Hidden: g.Hidden}
	if len(g.Rows) == 0 {
		return table
	}
	first := findHeader(g.Rows, options)
	above, below := g.Rows[:first], g.Rows[first:]
	if !isData(below, options) {
		above, table.Header, below = g.joinHeaderRows(first, options)
		if position := len(above); position+1+len(below) == len(g.Rows) { // not two merged tiers
			best := position + mostTelling(g.Rows[position:], options)
			above, table.Header, below = g.Rows[:best], slices.Clone(g.Rows[best].Cells), g.Rows[best+1:]
			keepSecrecy(table.Header, above)
		}
		table.HeaderRow = g.Rows[len(g.Rows)-len(below)-1].Number
	}
	table.Rows, table.Skipped = g.skipNonData(table.Header, below, options)

	width := len(table.Header)
	for _, row := range below {
		width = max(width, len(row.Cells))
	}
	table.Header = append(table.Header, make([]string, width-len(table.Header))...)

	if len(above) > 0 {
		table.Above = slices.Clone(above)
	}
	g.dropProblemsOutsideData(&table)
	g.reportRowsAbove(above, g.Rows[len(above)].Number, table.HeaderRow)
	if table.HeaderRow == 0 {
		if len(table.Rows) > 0 {
			contentdm.NameColumns(table.Header, table.Rows[0].Cells)
		}
		g.Report(0, 0, "", grid.Warning(problem.NoHeader, "The sheet has no row of column names, so its first row was read as an item.",
			"Add a first row that names each column, such as Title, Date and Identifier."))
	}
	g.reportUnevenRows(&table)
	g.resolveYears(&table)
	g.applyLinks(&table)
	g.reportHidden(&table)
	return table
}

// findHeader is the position of the first row that is no title or banner. A row is
// passed over only for a later one that is clearly more like a header.
func findHeader(rows []Row, options Options) int {
	stats := make([]rowStats, min(len(rows), headerSearchRows+1))
	stats[0] = statsOf(rows[0].Cells, options)
	// No row can outdo one that has as many known names as it has cells.
	if stats[0].known > 1 && !slices.ContainsFunc(rows[1:len(stats)], func(row Row) bool { return grid.CountFilled(row.Cells) > stats[0].known }) {
		return 0
	}
	found := 0
	for i := 1; i < len(stats); i++ {
		stats[i] = statsOf(rows[i].Cells, options)
		candidate := stats[i]
		if !candidate.isKnownHeader() && (!candidate.isLabels() || !startsTable(rows[i:])) {
			continue
		}
		// A few full rows may be advice about the columns; more would be data.
		fullRows, fits := 0, true
		for _, earlier := range stats[found:i] {
			if !earlier.isBannerOver(candidate) {
				fullRows++
				fits = fits && fullRows <= 4 && candidate.isKnownHeader() && candidate.known > 2*earlier.known
			}
		}
		if fits {
			found = i
		}
	}
	// A title may also stand over data that has no header.
	for found+1 < len(stats) && stats[found].filled == 1 && stats[found].known == 0 && stats[found+1].filled > 2 && startsTable(rows[found+1:]) {
		found++
	}
	return found
}

// startsTable reports whether most of the rows under the first have several cells,
// and lie within its columns.
func startsTable(rows []Row) bool {
	under := rows[1:min(len(rows), 21)]
	fitting := 0
	for _, row := range under {
		if grid.CountFilled(row.Cells) > 1 && len(row.Cells) <= len(rows[0].Cells)+1 {
			fitting++
		}
	}
	return 2*fitting >= len(under) && fitting > 0
}

// isData reports whether the first row is an item like those under it, and no header.
func isData(rows []Row, options Options) bool {
	first := rows[0].Cells
	if contentdm.IsExportedRow(first) {
		return true
	}
	stats := statsOf(first, options)
	if stats.isKnownHeader() || 3*stats.known >= stats.filled {
		return false
	}
	if len(rows) == 1 {
		return 2*stats.values > stats.filled
	}
	alike := 0
	for i, cell := range first {
		if cell != "" && slices.ContainsFunc(rows[1:min(len(rows), 6)], func(row Row) bool { return sameKind(cell, grid.Cell(row.Cells, i+1)) }) {
			alike++
		}
	}
	return 4*alike >= stats.filled || (alike > 1 && 8*alike >= stats.filled && stats.known < 2)
}

// joinHeaderRows reads a header of two tiers, which merged cells tie together:
// "Date" over "Start" and "End" names the columns "Date Start" and "Date End".
func (g tab) joinHeaderRows(position int, options Options) (above []Row, header []string, below []Row) {
	tied := func(upper int) bool {
		return upper >= 0 && upper+1 < len(g.Rows) && slices.ContainsFunc(g.Merges, func(m grid.Area) bool {
			return m.Top == g.Rows[upper].Number && m.Bottom == g.Rows[upper+1].Number
		}) && statsOf(g.Rows[upper+1].Cells, options).isLabels()
	}
	upper := position
	if !tied(upper) {
		if upper--; !tied(upper) {
			return g.Rows[:position], slices.Clone(g.Rows[position].Cells), g.Rows[position+1:]
		}
	}
	header = slices.Clone(g.Rows[upper].Cells)
	for _, m := range g.Merges {
		if m.Top == g.Rows[upper].Number && m.Bottom == m.Top {
			for column := m.Left + 1; column <= min(m.Right, len(g.Rows[upper+1].Cells)); column++ {
				header = grid.SetCell(header, column, grid.Cell(header, m.Left))
			}
		}
	}
	for i, name := range g.Rows[upper+1].Cells {
		group := grid.Cell(header, i+1)
		if name == "" || name == group {
			continue
		}
		if joined := grid.Trim(group + " " + name); options.Knows(joined) || !options.Knows(name) {
			name = joined
		}
		header = grid.SetCell(header, i+1, name)
	}
	return g.Rows[:upper], header, g.Rows[upper+2:]
}

func (g tab) reportRowsAbove(above []Row, next, headerRow int) {
	if len(above) == 0 {
		return
	}
	what := "The table starts"
	if headerRow > 0 {
		what, next = "The column names were found", headerRow
	}
	text := strings.Join(slices.DeleteFunc(slices.Clone(above[0].Cells), func(cell string) bool { return cell == "" }), " ")
	g.Report(0, 0, grid.Excerpt(text), grid.Warning(problem.RowsAboveHeader,
		fmt.Sprintf("%s in row %d. What stands above that was taken for a title, and is not published.", what, next),
		"If that is right, nothing needs doing. If not, put the column names in row 1."))
}

// dropProblemsOutsideData drops the problems in cells of titles and instructions. Doubts about
// the file's letters and quotation marks reach beyond their own row, so they stay.
func (g tab) dropProblemsOutsideData(table *Table) {
	skipped := map[int]bool{}
	for _, skip := range table.Skipped {
		skipped[skip.Number] = true
	}
	g.Problems = slices.DeleteFunc(g.Problems, func(p problem.Problem) bool {
		return p.Index > 0 && p.Code != problem.QuotedRows && (p.Row < table.HeaderRow || skipped[p.Row])
	})
}
