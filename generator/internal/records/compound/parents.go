package compound

import (
	"fmt"
	"slices"
	"strings"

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
			if merit *= 2; fits {
				merit++
			}
		}
		if merit > most {
			best, most = other, merit
		}
	}
	return best
}

// linkParents follows the parent columns, within a sheet and else across sheets.
func linkParents(sheets []*record.Sheet) {
	var everywhere record.Directory
	children := map[*record.Record][]*record.Record{}
	for _, s := range sheets {
		if len(s.WithRole(profile.RoleParent)) == 0 {
			continue
		}
		here, keyed := grouper{s}.ownDirectory()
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
			if parent == nil && len(sheets) > 1 {
				if everywhere == nil {
					everywhere = record.NewDirectory(sheets...)
				}
				parent = parentOf(everywhere, row, id)
			}
			switch row.Above = parent; {
			case parent != nil && s.Words.IsGroup(parent.Cells.Text(profile.RoleLevel)):
			case parent != nil:
				row.Parent, children[parent] = parent, append(children[parent], row)
			case strings.EqualFold(row.Cells.Text(profile.RoleIdentifier), id):
				s.ReportRow(row, cell.Field, record.ValueWarning(cell.Field, problem.ParentLoop, id, "is the row's own identifier, so the row was taken as an item.", "Leave it empty in the row of a compound item itself."))
			default:
				s.ReportRow(row, cell.Field, record.ValueWarning(cell.Field, problem.UnknownParent, id, "is not the identifier of any row, so this row became an item of its own.",
					"Correct it, or add a row for the compound item.").As(problem.Error))
			}
		}
	}
	if len(children) > 0 {
		gatherPages(sheets, children)
	}
}

// gatherPages gives each item all the rows below it, however deep, in reading order.
func gatherPages(sheets []*record.Sheet, children map[*record.Record][]*record.Record) {
	placed := map[*record.Record]bool{}
	gather := func(s *record.Sheet, item *record.Record) {
		placed[item] = true
		waiting := []*record.Record{item}
		for len(waiting) > 0 {
			row := waiting[len(waiting)-1]
			waiting = waiting[:len(waiting)-1]
			if row != item {
				if cell := row.Cells.First(profile.RoleParent); row.Parent != item {
					s.ReportRow(row, cell.Field, record.ValueWarning(cell.Field, problem.NestedPage, cell.Values[0].Text, "is itself a page, so this row became a page of the item above both.",
						fmt.Sprintf("Name the item itself, in %s.", record.Where(row, item))))
				}
				item.AddPage(row)
			}
			sortPages(children[row])
			for _, child := range slices.Backward(children[row]) {
				if !placed[child] {
					placed[child], waiting = true, append(waiting, child)
				}
			}
		}
	}
	for _, s := range sheets {
		for _, row := range s.Rows {
			if row.Parent == nil && len(children[row]) > 0 {
				gather(s, row)
			}
		}
	}
	// The parents of the rows that are left lead into a loop.
	for _, s := range sheets {
		for _, row := range s.Rows {
			if row.Parent == nil || placed[row] {
				continue
			}
			for seen := map[*record.Record]bool{}; !seen[row]; row = row.Parent {
				seen[row] = true
			}
			cell := row.Cells.First(profile.RoleParent)
			s.ReportRow(row, cell.Field, record.ValueWarning(cell.Field, problem.ParentLoop, cell.Values[0].Text, "leads back to this row, so the row was taken as the item.",
				"Leave it empty in the row of a compound item itself.").As(problem.Error))
			row.Parent = nil
			gather(s, row)
		}
	}
}
