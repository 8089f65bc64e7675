// Package copies finds the sheets that are copies of other sheets, and the rows that stand in two.
package copies

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// Mark leaves out each item sheet that is a copy of another, and gives each repeated row its Original.
// The sheets of the file at preferred, if there is one, are never taken for the copies.
func Mark(sheets []*record.Sheet, preferred string) {
	var all []*candidate
	for _, s := range sheets {
		if s.Kind == profile.Items && !s.LeftOut {
			all = append(all, newCandidate(s, preferred))
		}
	}
	if len(all) < 2 {
		return
	}
	slices.SortStableFunc(all, func(a, b *candidate) int {
		return cmp.Or(a.rank-b.rank, len(b.Rows)-len(a.Rows), len(a.File)-len(b.File))
	})
	firstRows, byName := map[rowKey]*record.Record{}, map[string][]*record.Sheet{}
	for _, c := range all {
		if original := c.copiedByName(byName[c.name]); original != nil {
			c.leaveOut(original)
		} else if original := c.copiedByRows(firstRows); original != nil {
			c.leaveOut(original)
		} else {
			byName[c.name] = append(byName[c.name], c.Sheet)
			for _, row := range c.Rows {
				if key, ok := keyOf(row); ok && firstRows[key] == nil {
					firstRows[key] = row
				}
			}
		}
	}
}

// candidate is a sheet that may be a copy.
type candidate struct {
	*record.Sheet
	name string // its path, without the marks of a copy or an extension
	rank int    // the lowest is the likeliest original
}

func newCandidate(s *record.Sheet, preferred string) *candidate {
	c := &candidate{Sheet: s}
	for part := range strings.SplitSeq(filepath.ToSlash(strings.TrimSuffix(cmp.Or(s.Path, s.File), filepath.Ext(s.File))), "/") {
		key, marked := celltext.WithoutCopyMarks(part)
		c.name += key
		if marked {
			c.rank++
		}
	}
	if preferred != "" && s.Path == preferred {
		c.rank = -1
	}
	return c
}

// copiedByName finds a sheet of the same name that has half the rows of the shorter of the two.
func (c *candidate) copiedByName(others []*record.Sheet) *record.Sheet {
	for _, other := range others {
		if other.File == c.File && other.Path == c.Path {
			continue
		}
		byKey := map[[2]string]*record.Record{}
		for _, row := range slices.Backward(other.Rows) {
			for _, key := range looseKeys(row) {
				byKey[key] = row
			}
		}
		originals, found := make([]*record.Record, len(c.Rows)), 0
		for i, row := range c.Rows {
			keys := looseKeys(row)
			if originals[i] = cmp.Or(byKey[keys[0]], byKey[keys[1]]); originals[i] != nil {
				found++
			}
		}
		if found > 0 && 2*found >= min(len(c.Rows), len(other.Rows)) {
			for i, row := range c.Rows {
				row.Original = originals[i]
			}
			return other
		}
	}
	return nil
}

// looseKeys are a row's identifier with its title, and then the first of the two that it has.
// A row that has neither is known by its first cell.
func looseKeys(row *record.Record) [2][2]string {
	id, title := idAndTitle(row)
	if id == "" && title == "" && len(row.Cells) > 0 {
		title = row.Cells[0].Text()
	}
	return [2][2]string{{id, title}, {cmp.Or(id, title), "\x00"}}
}

func idAndTitle(row *record.Record) (id, title string) {
	return strings.ToLower(row.Cells.Text(profile.RoleIdentifier)), strings.ToLower(row.Cells.Text(profile.RoleTitle))
}

// rowKey is the same for two rows that describe one item. Where no collection is named, the folder
// stands for it: two members may each have a "001", called "Main Street".
type rowKey struct{ id, title, within, institution string }

func keyOf(row *record.Record) (rowKey, bool) {
	id, title := idAndTitle(row)
	return rowKey{id, title, cmp.Or(row.Collection(), filepath.Dir(row.Sheet.Path)), row.Cells.Text(profile.RoleInstitution)}, id != "" && title != ""
}

// copiedByRows finds a sheet that has nearly all of this one's rows. A short sheet of
// highlights is no copy, unless it is a tab of the same workbook.
func (c *candidate) copiedByRows(firstRows map[rowKey]*record.Record) *record.Sheet {
	var best *record.Sheet
	counts := map[*record.Sheet]int{}
	for _, row := range c.Rows {
		if key, ok := keyOf(row); ok && firstRows[key] != nil {
			row.Original = firstRows[key]
			if counts[row.Original.Sheet]++; counts[row.Original.Sheet] > counts[best] {
				best = row.Original.Sheet
			}
		}
	}
	if n := counts[best]; n < 3 || 10*n < 9*len(c.Rows) || best.Path != c.Path && 2*n < len(best.Rows) {
		return nil
	}
	return best
}

func (c *candidate) leaveOut(original *record.Sheet) {
	this, name, severity := c.File, original.File, problem.Error
	if original.Path == c.Path {
		this, name, severity = "This tab", fmt.Sprintf("the tab %q", original.Tab), problem.Warning
	}
	message := fmt.Sprintf("%s is a copy of %s, so it was left out. What either of them withholds is withheld.", this, name)
	own := 0
	for _, row := range c.Rows {
		if row.Original == nil {
			own++
		}
	}
	if own > 0 {
		message += fmt.Sprintf(" It has %s that the other lacks.", phrase.Counted(own, "row"))
	}
	c.LeaveOut(problem.Warn(problem.SheetCopy, original.File, message, "Keep the one that is up to date, under the first one's name, and delete the other or move it out of the content folder.").As(severity))
}
