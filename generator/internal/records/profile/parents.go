package profile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
)

// group makes compound items, from the surest evidence to the least, and fills in each sheet's Records.
func group(readers []*reader, mediaDir string) {
	items := slices.DeleteFunc(slices.Clone(readers), func(r *reader) bool { return r.Kind != Items })
	linkParents(items)
	folders := storedFiles{}
	for _, r := range items {
		files := folders.near(r, mediaDir)
		r.followPageLists(files)
		r.groupShared()
		r.inferPages()
		r.useStoredFiles(files)
	}
	for _, r := range readers {
		r.Records = make([]*Record, 0, len(r.rows))
		for _, row := range r.rows {
			switch {
			case row.parent == nil:
				r.Records = append(r.Records, row)
			case row.parent.Implied && row.parent.Row == row.Row:
				r.Records = append(r.Records, row.parent)
			}
		}
		for _, item := range r.Records {
			sortPages(item.Pages)
			passDown(item)
		}
	}
}

func (r *Record) addPage(page *Record) { page.parent, r.Pages = r, append(r.Pages, page) }

// single reports whether the record is so far neither a page nor a compound item.
func (r *Record) single() bool { return r.parent == nil && len(r.Pages) == 0 }

// sortPages follows the pages' numbers, if each has one.
func sortPages(pages []*Record) {
	number := func(page *Record) int {
		if n, err := strconv.Atoi(page.Cells.Text(roleSequence)); err == nil {
			return n
		}
		return -1
	}
	if len(pages) > 1 && !slices.ContainsFunc(pages, func(page *Record) bool { return number(page) < 0 }) {
		slices.SortStableFunc(pages, func(a, b *Record) int { return number(a) - number(b) })
	}
}

// directory finds rows by their identifiers, in small letters.
type directory map[string][]*Record

func (d directory) add(record *Record) {
	for _, cell := range record.Cells {
		if cell.Field.Role == RoleIdentifier {
			id := strings.ToLower(cell.Values[0].Text)
			// A few are enough to choose among, however many pages repeat their item's identifier.
			if len(d[id]) < 4 || record.Cells.First(RoleParent) == nil && len(d[id]) < 8 {
				d[id] = append(d[id], record)
			}
		}
	}
}

// parentOf is the row that page names: for choice one that is no page itself,
// in the same collection, and spelled the same.
func (d directory) parentOf(page *Record, id string) *Record {
	var best *Record
	most := -1.0
	for _, other := range d[strings.ToLower(id)] {
		if other == page || strings.EqualFold(other.Cells.Text(RoleParent), id) && strings.EqualFold(page.Cells.Text(RoleIdentifier), id) {
			continue
		}
		merit := 4*points(other.Cells.Text(RoleIdentifier) == id) + 2*points(other.Cells.First(RoleParent) == nil) + points(collectionOf(other) == collectionOf(page))
		if merit > most {
			best, most = other, merit
		}
	}
	return best
}

// linkParents follows the parent columns, within a sheet and else across sheets.
func linkParents(readers []*reader) {
	var everywhere directory
	children, groups := map[*Record][]*Record{}, map[*Record]*Record{}
	for _, r := range readers {
		if len(r.withRole(RoleParent)) == 0 {
			continue
		}
		here, keyed := r.ownDirectory()
		for _, row := range r.rows {
			cell := row.Cells.First(RoleParent)
			if cell == nil {
				continue
			}
			id := cell.Values[0].Text
			parent := here.parentOf(row, id)
			if keyed {
				parent = here.keyedParent(row, id)
			}
			if parent == nil && len(readers) > 1 {
				if everywhere == nil {
					everywhere = newDirectory(readers...)
				}
				parent = everywhere.parentOf(row, id)
			}
			switch {
			case parent != nil && r.words.isGroup(parent):
				groups[row] = parent
			case parent != nil:
				row.parent, children[parent] = parent, append(children[parent], row)
			case strings.EqualFold(row.Cells.Text(RoleIdentifier), id):
				r.note(row, cell.Field, cell.Field.fault(problem.ParentLoop, id, "is the row's own identifier, so the row was taken as an item.", "Leave it empty in the row of a compound item itself."))
			default:
				r.note(row, cell.Field, cell.Field.fault(problem.UnknownParent, id, "is not the identifier of any row, so this row became an item of its own.",
					"Correct it, or add a row for the compound item.").weighing(problem.Error))
			}
		}
	}
	if len(children) > 0 {
		gatherPages(readers, children)
	}
	withholdInGroups(groups)
}

func newDirectory(readers ...*reader) directory {
	d := directory{}
	for _, r := range readers {
		for _, row := range r.rows {
			d.add(row)
		}
	}
	return d
}

// gatherPages gives each item all the rows below it, however deep, in reading order.
func gatherPages(readers []*reader, children map[*Record][]*Record) {
	placed := map[*Record]bool{}
	gather := func(r *reader, item *Record) {
		placed[item] = true
		waiting := []*Record{item}
		for len(waiting) > 0 {
			row := waiting[len(waiting)-1]
			waiting = waiting[:len(waiting)-1]
			if row != item {
				above := row.parent
				row.Withheld, row.Restricted = row.Withheld || above.Withheld, row.Restricted || above.Restricted
				if cell := row.Cells.First(RoleParent); above != item {
					r.note(row, cell.Field, cell.Field.fault(problem.NestedPage, cell.Values[0].Text, "is itself a page, so this row became a page of the item above both.",
						fmt.Sprintf("Name the item itself, in %s.", where(row, item))))
				}
				item.addPage(row)
			}
			sortPages(children[row])
			for _, child := range slices.Backward(children[row]) {
				if !placed[child] {
					placed[child], waiting = true, append(waiting, child)
				}
			}
		}
	}
	for _, r := range readers {
		for _, row := range r.rows {
			if row.parent == nil && len(children[row]) > 0 {
				gather(r, row)
			}
		}
	}
	// What is left hangs from a loop.
	for _, r := range readers {
		for _, row := range r.rows {
			if row.parent == nil || placed[row] {
				continue
			}
			for seen := map[*Record]bool{}; !seen[row]; row = row.parent {
				seen[row] = true
			}
			cell := row.Cells.First(RoleParent)
			r.note(row, cell.Field, cell.Field.fault(problem.ParentLoop, cell.Values[0].Text, "leads back to this row, so the row was taken as the item.",
				"Leave it empty in the row of a compound item itself.").weighing(problem.Error))
			row.parent = nil
			gather(r, row)
		}
	}
}
