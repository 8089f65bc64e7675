package sheet

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
)

// headerSearchRows is how many filled rows may stand above a header.
const headerSearchRows = 30

// table divides the grid into a header, data and rows that are set aside.
func (g *grid) table(options Options) Table {
	table := Table{Name: g.name, Hidden: g.hidden}
	if len(g.rows) == 0 {
		return table
	}
	first := findHeader(g.rows, options)
	above, below := g.rows[:first], g.rows[first:]
	if !isData(below, options) {
		above, table.Header, below = g.joinHeaderRows(first, options)
		table.HeaderRow = g.rows[len(g.rows)-len(below)-1].Number
	}
	table.Rows, table.Skipped = g.setAside(table.Header, below, options)

	width := len(table.Header)
	for _, row := range below {
		width = max(width, len(row.Cells))
	}
	table.Header = append(table.Header, make([]string, width-len(table.Header))...)

	if len(above) > 0 {
		table.Above = slices.Clone(above)
	}
	g.forgetRowsLeftOut(&table)
	g.noteRowsAbove(above, g.rows[len(above)].Number, table.HeaderRow)
	if table.HeaderRow == 0 {
		nameContentdmColumns(&table)
		g.note(0, 0, "", warning(problem.NoHeader, "The sheet has no row of column names, so its first row was read as an item.",
			"Add a first row that names each column, such as Title, Date and Identifier."))
	}
	g.noteUnevenRows(&table)
	g.settleYears(&table)
	g.settleLinks(&table)
	g.noteHidden(&table)
	return table
}

// findHeader is the position of the first row that is no title or banner. A row is
// passed over only for a later one that is clearly more like a header.
func findHeader(rows []Row, options Options) int {
	looks := make([]look, min(len(rows), headerSearchRows+1))
	for i := range looks {
		looks[i] = lookAt(rows[i].Cells, options)
	}
	found := 0
	for i := 1; i < len(looks); i++ {
		candidate := looks[i]
		if !candidate.isKnownHeader() && (!candidate.isLabels() || !headsTable(rows[i:])) {
			continue
		}
		// A few full rows may be advice about the columns; more would be data.
		fullRows, fits := 0, true
		for _, earlier := range looks[found:i] {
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
	for found+1 < len(looks) && looks[found].filled == 1 && looks[found].known == 0 && looks[found+1].filled > 2 && headsTable(rows[found+1:]) {
		found++
	}
	return found
}

// headsTable reports whether most of the rows under the first have several cells,
// and lie within its columns.
func headsTable(rows []Row) bool {
	under := rows[1:min(len(rows), 21)]
	fitting := 0
	for _, row := range under {
		if countFilled(row.Cells) > 1 && len(row.Cells) <= len(rows[0].Cells)+1 {
			fitting++
		}
	}
	return 2*fitting >= len(under) && fitting > 0
}

// isData reports whether the first row is an item like those under it, and no header.
func isData(rows []Row, options Options) bool {
	first := rows[0].Cells
	if endsLikeContentdm(first) {
		return true
	}
	l := lookAt(first, options)
	if l.isKnownHeader() || 3*l.known >= l.filled {
		return false
	}
	if len(rows) == 1 {
		return 2*l.values > l.filled
	}
	alike := 0
	for i, cell := range first {
		if cell != "" && slices.ContainsFunc(rows[1:min(len(rows), 6)], func(row Row) bool { return sameKind(cell, at(row.Cells, i+1)) }) {
			alike++
		}
	}
	return 4*alike >= l.filled || (alike > 1 && 8*alike >= l.filled && l.known < 2)
}

// joinHeaderRows reads a header of two tiers, which merged cells tie together:
// "Date" over "Start" and "End" names the columns "Date Start" and "Date End".
func (g *grid) joinHeaderRows(position int, options Options) (above []Row, header []string, below []Row) {
	tied := func(upper int) bool {
		return upper >= 0 && upper+1 < len(g.rows) && slices.ContainsFunc(g.merges, func(m area) bool {
			return m.top == g.rows[upper].Number && m.bottom == g.rows[upper+1].Number
		}) && lookAt(g.rows[upper+1].Cells, options).isLabels()
	}
	upper := position
	if !tied(upper) {
		if upper--; !tied(upper) {
			return g.rows[:position], slices.Clone(g.rows[position].Cells), g.rows[position+1:]
		}
	}
	header = slices.Clone(g.rows[upper].Cells)
	for _, m := range g.merges {
		if m.top == g.rows[upper].Number && m.bottom == m.top {
			for column := m.left + 1; column <= min(m.right, len(g.rows[upper+1].Cells)); column++ {
				header = put(header, column, at(header, m.left))
			}
		}
	}
	for i, name := range g.rows[upper+1].Cells {
		group := at(header, i+1)
		if name == "" || name == group {
			continue
		}
		if joined := trim(group + " " + name); options.knows(joined) || !options.knows(name) {
			name = joined
		}
		header = put(header, i+1, name)
	}
	return g.rows[:upper], header, g.rows[upper+2:]
}

func (g *grid) noteRowsAbove(above []Row, next, headerRow int) {
	if len(above) == 0 {
		return
	}
	what := "The table starts"
	if headerRow > 0 {
		what, next = "The column names were found", headerRow
	}
	text := strings.Join(slices.DeleteFunc(slices.Clone(above[0].Cells), func(cell string) bool { return cell == "" }), " ")
	g.note(0, 0, excerpt(text), warning(problem.RowsAboveHeader,
		fmt.Sprintf("%s in row %d. What stands above that was taken for a title, and is not published.", what, next),
		"If that is right, nothing needs doing. If not, put the column names in row 1."))
}

// forgetRowsLeftOut drops the notes on cells of titles and instructions. Doubts about
// the file's letters and quotation marks reach beyond their own row, so they stay.
func (g *grid) forgetRowsLeftOut(table *Table) {
	skipped := map[int]bool{}
	for _, skip := range table.Skipped {
		skipped[skip.Number] = true
	}
	g.notes = slices.DeleteFunc(g.notes, func(p problem.Problem) bool {
		return p.Index > 0 && p.Code != swallowedRows.Code && (p.Row < table.HeaderRow || skipped[p.Row])
	})
}
