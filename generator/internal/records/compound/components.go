package compound

import (
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// groupComponents is for a dictionary in which only the parts of a compound item name files. A row
// without one takes the rows below it whose identifiers go on from its own, as "a_01-02" does from "a_01".
func (s grouper) groupComponents() {
	if !s.onlyPagesNameFiles() {
		return
	}
	var whole *record.Record
	for _, row := range s.Rows {
		switch {
		case !row.StandsAlone() || row.Above != nil || row.Cells.First(profile.RoleParent) != nil:
			whole = nil
		case whole != nil && continues(row.Cells.Text(profile.RoleIdentifier), whole.Cells.Text(profile.RoleIdentifier)) && row.Cells.First(profile.RoleFile) != nil:
			whole.AddPage(row)
		case row.Cells.First(profile.RoleFile) == nil:
			whole = row
		default:
			whole = nil
		}
	}
}

func continues(id, start string) bool {
	rest, ok := strings.CutPrefix(id, start)
	return ok && start != "" && len(rest) > 1 && strings.Contains("-_.", rest[:1])
}
