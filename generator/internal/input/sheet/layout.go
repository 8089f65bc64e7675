package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// merge records merged cells, which a workbook lists apart from their values.
func (g *grid) merge(a area) error {
	if a.top < 1 || a.left < 1 || a.left > maxColumns || (a.top >= a.bottom && a.left >= a.right) {
		return nil
	}
	g.merges = append(g.merges, a)
	return g.budget.copy(1)
}

// fillMerges gives a merged cell's value to each row that it spans. It is not spread
// sideways, where it would pass for the value of another field.
func (g *grid) fillMerges() error {
	for _, m := range g.merges {
		position, ok := find(g.rows, m.top)
		if !ok {
			continue
		}
		value := at(g.rows[position].Cells, m.left)
		for position++; value != "" && position < len(g.rows) && g.rows[position].Number <= m.bottom; position++ {
			row := &g.rows[position]
			if err := g.budget.copy(int64(max(1, m.left-len(row.Cells)))); err != nil {
				return g.refuse(err, m.top, m.left)
			}
			if at(row.Cells, m.left) == "" {
				row.Cells = put(row.Cells, m.left, value)
			}
		}
	}
	return nil
}

// link is an address behind a cell's text.
type link struct {
	row, column int
	target      string
}

var linkLeftOut = warning(problem.LinkLeftOut, "The column has text with a link behind it. The text was read, and the link was not.",
	"To publish the links, type their addresses in a column of their own.")

// settleLinks takes the address in place of words such as "View", in columns that are
// for addresses.
func (g *grid) settleLinks(table *Table) {
	slices.SortFunc(g.links, func(a, b link) int {
		return cmp.Or(a.row-b.row, a.column-b.column, strings.Compare(a.target, b.target))
	})
	noted := map[int]bool{}
	for _, l := range g.links {
		position, isData := find(table.Rows, l.row)
		if !isData || !celltext.StartsAddress(l.target) {
			continue
		}
		cells := table.Rows[position].Cells
		switch text := at(cells, l.column); {
		case text == "" || celltext.StartsAddress(text) || strings.Contains(text, strings.TrimSuffix(l.target, "/")):
		case isForAddresses(at(table.Header, l.column)):
			cells[l.column-1] = tidy(l.target)
		case !noted[l.column] && !strings.HasSuffix(strings.TrimSuffix(l.target, "/"), "//"+text):
			noted[l.column] = true
			g.note(l.row, l.column, excerpt(text), linkLeftOut)
		}
	}
}

func isForAddresses(header string) bool {
	name := " " + strings.Join(words(header), " ")
	return name == " object location" || strings.HasPrefix(name, " link to ") ||
		slices.ContainsFunc([]string{" url", " uri", " link", " links", " hyperlink", " permalink", " website", " homepage"},
			func(ending string) bool { return strings.HasSuffix(name, ending) })
}

// noteHidden warns that hiding keeps nothing off a site, since people expect it to.
func (g *grid) noteHidden(table *Table) {
	if rows := slices.DeleteFunc(g.hiddenRows, func(number int) bool { return number <= table.HeaderRow }); len(rows) > 0 {
		count := "One row is hidden or filtered out, and was"
		if len(rows) > 1 {
			count = fmt.Sprintf("%d rows, from this one on, are hidden or filtered out, and were", len(rows))
		}
		g.note(rows[0], 0, "", warning(problem.HiddenRows, count+" read like the others.",
			`To keep a row off the site, add a column named Publish and type "no" in it.`))
	}
	if len(g.hiddenColumns) == 0 {
		return
	}
	unnoted := make([]bool, len(table.Header))
	for _, a := range g.hiddenColumns {
		for column := a.left; column <= min(a.right, len(unnoted)); column++ {
			unnoted[column-1] = true
		}
	}
	for _, row := range table.Rows {
		for i, cell := range row.Cells {
			if cell != "" && unnoted[i] {
				unnoted[i] = false
				g.note(0, i+1, "", warning(problem.HiddenColumn, "The column is hidden, and was read like the others.",
					`To keep it off the site, put the word "private" in its name.`))
			}
		}
	}
}
