package sheet

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

var linkLeftOut = grid.Warning(problem.LinkLeftOut, "The column has text with a link behind it. The text was read, and the link was not.",
	"To publish the links, type their addresses in a column of their own.")

// applyLinks takes the address in place of words such as "View", in columns that are
// for addresses.
func (g tab) applyLinks(table *Table) {
	slices.SortFunc(g.Links, func(a, b grid.Link) int {
		return cmp.Or(a.Row-b.Row, a.Column-b.Column, strings.Compare(a.Target, b.Target))
	})
	reported := map[int]bool{}
	for _, l := range g.Links {
		position, isData := grid.FindRow(table.Rows, l.Row)
		if !isData || !celltext.StartsAddress(l.Target) {
			continue
		}
		cells := table.Rows[position].Cells
		switch text := grid.Cell(cells, l.Column); {
		case text == "" || celltext.StartsAddress(text) || strings.Contains(text, strings.TrimSuffix(l.Target, "/")):
		case isForAddresses(grid.Cell(table.Header, l.Column)):
			cells[l.Column-1] = grid.Clean(l.Target)
		case !reported[l.Column] && !strings.HasSuffix(strings.TrimSuffix(l.Target, "/"), "//"+text):
			reported[l.Column] = true
			g.Report(l.Row, l.Column, grid.Excerpt(text), linkLeftOut)
		}
	}
}

func isForAddresses(header string) bool {
	name := " " + strings.Join(words(header), " ")
	return name == " object location" || strings.HasPrefix(name, " link to ") ||
		slices.ContainsFunc([]string{" url", " uri", " link", " links", " hyperlink", " permalink", " website", " homepage"},
			func(ending string) bool { return strings.HasSuffix(name, ending) })
}
