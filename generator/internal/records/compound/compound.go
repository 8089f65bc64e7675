// Package compound finds the rows that are pages of an item, and the items that belong to a series.
package compound

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// grouper finds the compound items of one sheet.
type grouper struct{ *record.Sheet }

// Group makes compound items, from the surest evidence to the least, and fills in each sheet's Records.
func Group(sheets []*record.Sheet, mediaDir string) {
	items := slices.DeleteFunc(slices.Clone(sheets), func(s *record.Sheet) bool { return s.Kind != profile.Items || s.LeftOut })
	findParents(items).arrange()
	folders := storedFiles{}
	for _, s := range items {
		g := grouper{s}
		files := folders.near(g, mediaDir)
		g.followPageLists(files)
		g.groupShared()
		g.groupComponents()
		g.inferPages()
		g.useStoredFiles(files)
	}
	for _, s := range sheets {
		if s.LeftOut {
			continue
		}
		s.Records = make([]*record.Record, 0, len(s.Rows))
		for _, row := range s.Rows {
			switch {
			case row.Parent == nil:
				s.Records = append(s.Records, row)
			case row.Parent.Implied && row.Parent.Row == row.Row:
				s.Records = append(s.Records, row.Parent)
			}
		}
		for _, item := range s.Records {
			sortPages(item.Pages, func(page *record.Record) *record.Record { return page })
		}
	}
}

// sortPages follows the pages' numbers, if each has one.
func sortPages[T any](pages []T, row func(T) *record.Record) {
	number := func(page T) int {
		if n, err := strconv.Atoi(row(page).Cells.Text(profile.RoleSequence)); err == nil {
			return n
		}
		return -1
	}
	if len(pages) > 1 && !slices.ContainsFunc(pages, func(page T) bool { return number(page) < 0 }) {
		slices.SortStableFunc(pages, func(a, b T) int { return number(a) - number(b) })
	}
}

// onlyPagesNameFiles reports whether the dictionary leaves a compound item's own row without a file.
// A server's export marks such rows itself.
func (s grouper) onlyPagesNameFiles() bool {
	files := s.WithRole(profile.RoleFile)
	return len(files) > 0 && files[0].Field.OnlyInPages && !s.HasRole(profile.RoleStoredFile)
}
