package profile

import (
	"slices"
	"strings"
)

// ownDirectory finds a sheet's rows by the column that its parent column refers to. That
// may be a system's own number for each row, and not the identifier; then keyed is true.
func (r *reader) ownDirectory() (best directory, keyed bool) {
	best = newDirectory(r)
	most := -1
	for _, c := range r.columns {
		if c.lost != RoleIdentifier || c.distinct() < 1 {
			continue
		}
		if most < 0 {
			most = r.countLinks(best)
		}
		d := directory{}
		for i, row := range r.Table.Rows {
			if c.index < len(row.Cells) && row.Cells[c.index] != "" {
				d[strings.ToLower(row.Cells[c.index])] = r.rows[i : i+1]
			}
		}
		if count := r.countLinks(d); count > most {
			best, most, keyed = d, count, true
		}
	}
	return best, keyed
}

// countLinks counts the rows whose parent is one other row in d.
func (r *reader) countLinks(d directory) int {
	count := 0
	for _, row := range r.rows {
		if found := d[strings.ToLower(row.Cells.Text(RoleParent))]; len(found) > 0 && found[0] != row {
			count++
		}
	}
	return count
}

func (d directory) keyedParent(row *Record, id string) *Record {
	if found := d[strings.ToLower(id)]; len(found) > 0 && found[0] != row {
		return found[0]
	}
	return nil
}

// isGroup reports whether the row is a collection, a series or the like.
func (w *lexicon) isGroup(row *Record) bool {
	level := row.Cells.Text(roleLevel)
	return level != "" && slices.ContainsFunc(w.Groups, func(group string) bool { return key(group) == key(level) })
}

// withholdInGroups passes a group's limits to the rows below it, however deep. Groups gives each row's own.
func withholdInGroups(groups map[*Record]*Record) {
	for changed := true; changed; {
		changed = false
		for row, group := range groups {
			if group.Withheld && !row.Withheld || group.Restricted && !row.Restricted {
				row.Withheld, row.Restricted, changed = row.Withheld || group.Withheld, row.Restricted || group.Restricted, true
			}
		}
	}
}
