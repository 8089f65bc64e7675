package compound

import (
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// ownDirectory finds a sheet's rows by the column that its parent column refers to. That
// may be a system's own number for each row, and not the identifier; then keyed is true.
func (s grouper) ownDirectory() (best record.Directory, keyed bool) {
	best = record.NewDirectory(s.Sheet)
	most := -1
	for _, c := range s.Columns {
		if c.LostRole != profile.RoleIdentifier || c.Distinct() < 1 {
			continue
		}
		if most < 0 {
			most = s.countLinks(best)
		}
		d := record.Directory{}
		for i, row := range s.Table.Rows {
			if key := c.In(row); key != "" {
				d[strings.ToLower(key)] = s.Rows[i : i+1]
			}
		}
		if count := s.countLinks(d); count > most {
			best, most, keyed = d, count, true
		}
	}
	return best, keyed
}

// countLinks counts the rows whose parent is one other row in d.
func (s grouper) countLinks(d record.Directory) int {
	count := 0
	for _, row := range s.Rows {
		if keyedParent(d, row, row.Cells.Text(profile.RoleParent)) != nil {
			count++
		}
	}
	return count
}

func keyedParent(d record.Directory, row *record.Record, id string) *record.Record {
	if found := d[strings.ToLower(id)]; len(found) > 0 && found[0] != row {
		return found[0]
	}
	return nil
}
