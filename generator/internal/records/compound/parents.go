package compound

import (
	"strings"
	"sync"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// parentOf is the row that page names: for choice one that is no page itself,
// in the same collection, and spelled the same.
func parentOf(d record.Directory, page *record.Record, id string) *record.Record {
	var best *record.Record
	most := -1
	for _, other := range d[strings.ToLower(id)] {
		if other == page || strings.EqualFold(other.Cells.Text(profile.RoleParent), id) && strings.EqualFold(page.Cells.Text(profile.RoleIdentifier), id) {
			continue
		}
		merit := 0
		for _, fits := range []bool{other.Cells.Text(profile.RoleIdentifier) == id, other.Cells.First(profile.RoleParent) == nil, other.Collection() == page.Collection()} {
			merit *= 2
			if fits {
				merit++
			}
		}
		if merit > most {
			best, most = other, merit
		}
	}
	return best
}

// findParents links each row to the one above it: by its parent cell, within its sheet and else
// across sheets, or by its depth. Only a sheet that has neither is guessed at.
func findParents(sheets []*record.Sheet) *tree {
	t := &tree{sheets: sheets, nodes: map[*record.Record]*node{}}
	everywhere := sync.OnceValue(func() record.Directory { return record.NewDirectory(sheets...) })
	for _, s := range sheets {
		g := grouper{s}
		if g.HasRole(profile.RoleParent) {
			g.followParents(t, everywhere)
		}
		if g.HasRole(profile.RoleDepth) {
			g.followDepths(t)
		} else if g.HasRole(profile.RoleLevel) && !g.HasRole(profile.RoleParent) {
			g.guessParents(t)
		}
	}
	return t
}

func (s grouper) followParents(t *tree, everywhere func() record.Directory) {
	here, keyed := s.ownDirectory()
	hasDepths := s.HasRole(profile.RoleDepth)
	for _, row := range s.Rows {
		cell := row.Cells.First(profile.RoleParent)
		if cell == nil {
			continue
		}
		id := cell.Values[0].Text
		parent := parentOf(here, row, id)
		if keyed {
			parent = keyedParent(here, row, id)
		}
		if parent == nil && len(t.sheets) > 1 {
			parent = parentOf(everywhere(), row, id)
		}
		switch {
		case parent != nil && hasDepths && row.Cells.First(profile.RoleDepth) == nil:
			t.link(row, parent, asPage)
		case parent != nil:
			t.link(row, parent, byName)
		case strings.EqualFold(row.Cells.Text(profile.RoleIdentifier), id):
			s.ReportRow(row, cell.Field, record.ValueWarning(cell.Field, problem.ParentLoop, id, "is the row's own identifier, so the row was taken as an item.", "Leave it empty in the row of a compound item itself."))
		default:
			s.ReportRow(row, cell.Field, record.ValueWarning(cell.Field, problem.UnknownParent, id, "is not the identifier of any row, so this row became an item of its own.",
				"Correct it, or add a row for the compound item or the series.").As(problem.Error))
		}
	}
}
