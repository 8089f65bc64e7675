package compound

import (
	"fmt"
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// deepest is how many levels a site shows. Each adds to the trail of all below it, and XML parsers refuse a few hundred.
const deepest = 50

// linkKind is how a row's parent is known.
type linkKind int

const (
	byName  linkKind = iota // its parent cell
	byPlace                 // its depth, its code or the order of the rows
	asPage                  // its parent cell, in a sheet where every item has a depth
)

// tree holds the rows that have a parent or children.
type tree struct {
	sheets []*record.Sheet
	nodes  map[*record.Record]*node
}

type node struct {
	*record.Record
	level    profile.Level
	link     linkKind
	above    *node
	children []*node // in the order of the sheets
	reached  bool
	isPage   bool
	depth    int // of an item; 0 at the top
}

func (t *tree) node(row *record.Record) *node {
	n := t.nodes[row]
	if n == nil {
		n = &node{Record: row, level: row.Sheet.Words.Level(row.Cells.Text(profile.RoleLevel))}
		t.nodes[row] = n
	}
	return n
}

func (t *tree) link(row, parent *record.Record, kind linkKind) {
	n := t.node(row)
	n.Above, n.above, n.link = parent, t.node(parent), kind
}

// arrange makes each linked row a page of an item, or a member of a group.
func (t *tree) arrange() {
	if len(t.nodes) == 0 {
		return
	}
	var all []*node
	for _, s := range t.sheets {
		for _, row := range s.Rows {
			if n := t.nodes[row]; n != nil {
				all = append(all, n)
				if n.above != nil {
					n.above.children = append(n.above.children, n)
				}
			}
		}
	}
	downwards := topDown(all)
	for _, n := range slices.Backward(downwards) {
		n.findPages()
	}
	for _, n := range downwards {
		if !n.isPage {
			n.joinGroup()
			n.gatherPages()
		}
	}
}

// topDown lists each node after its parent. It breaks the loops.
func topDown(all []*node) (list []*node) {
	descend := func(top *node) {
		list = append(list, top)
		for i := len(list) - 1; i < len(list); i++ {
			list[i].reached = true
			list = append(list, list[i].children...)
		}
	}
	for _, n := range all {
		if n.above == nil {
			descend(n)
		}
	}
	for _, n := range all {
		if !n.reached {
			descend(breakLoop(n))
		}
	}
	return list
}

// breakLoop gives the row that it put at the top, of the loop that n's parents lead into.
func breakLoop(n *node) *node {
	for seen := map[*node]bool{}; !seen[n]; n = n.above {
		seen[n] = true
	}
	// The message is of most use at a parent cell.
	for start := n; n.link == byPlace && n.above != start; {
		n = n.above
	}
	const fix = "Leave the parent empty in the row at the top: the compound item or the series itself."
	if cell := n.Cells.First(profile.RoleParent); cell != nil {
		n.Sheet.ReportRow(n.Record, cell.Field, record.ValueWarning(cell.Field, problem.ParentLoop, cell.Values[0].Text, "leads back to this row, so the row was taken as the top one.", fix).As(problem.Error))
	} else {
		n.Sheet.ReportRow(n.Record, nil, problem.Warn(problem.ParentLoop, "", "The codes and the order of the rows put this row within itself, so it was taken as the top one.", "Check its level and its code."))
	}
	n.above.children = slices.DeleteFunc(n.above.children, func(child *node) bool { return child == n })
	n.above = nil
	return n
}

// joinGroup is called for a parent before its children.
func (n *node) joinGroup() {
	switch {
	case n.above == nil:
		return
	case n.above.depth < deepest-1:
		n.Group = n.above.Record
	default:
		n.Group = n.above.Group
	}
	if n.depth = n.above.depth + 1; n.depth == deepest {
		n.Sheet.ReportRow(n.Record, nil, problem.Warn(problem.TooDeep, "",
			fmt.Sprintf("This row lies more than %d levels deep, so it and all below it are listed in %s.", deepest, record.Where(n.Record, n.Group)),
			"Check that each row names its series as its parent, and not the row before it."))
	}
}

// gatherPages gives an item its pages and all the rows below them, in reading order.
func (n *node) gatherPages() {
	for waiting := []*node{n}; len(waiting) > 0; {
		next := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if next != n {
			if cell := next.Cells.First(profile.RoleParent); next.above != n && cell != nil {
				next.Sheet.ReportRow(next.Record, cell.Field, record.ValueWarning(cell.Field, problem.NestedPage, cell.Values[0].Text, "is itself a page, so this row became a page of the item above both.",
					fmt.Sprintf(`Name the item itself, in %s. Or, if that is a series of items, type "Series" there in a column called Level.`, record.Where(next.Record, n.Record))))
			}
			n.AddPage(next.Record)
		}
		pages := slices.DeleteFunc(slices.Clone(next.children), func(child *node) bool { return !child.isPage })
		sortPages(pages, func(page *node) *record.Record { return page.Record })
		slices.Reverse(pages)
		waiting = append(waiting, pages...)
	}
}
