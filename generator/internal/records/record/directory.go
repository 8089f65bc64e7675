package record

import (
	"strings"

	"vitrine/generator/internal/records/profile"
)

// Directory finds rows by their identifiers, in small letters.
type Directory map[string][]*Record

// NewDirectory lists the rows of the sheets.
func NewDirectory(sheets ...*Sheet) Directory {
	d := Directory{}
	for _, s := range sheets {
		for _, row := range s.Rows {
			d.add(row)
		}
	}
	return d
}

func (d Directory) add(record *Record) {
	for _, cell := range record.Cells {
		if cell.Field.Role == profile.RoleIdentifier {
			id := strings.ToLower(cell.Values[0].Text)
			// A few are enough to choose among, however many pages repeat their item's identifier.
			if len(d[id]) < 4 || record.Cells.First(profile.RoleParent) == nil && len(d[id]) < 8 {
				d[id] = append(d[id], record)
			}
		}
	}
}
