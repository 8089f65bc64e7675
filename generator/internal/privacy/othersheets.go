package privacy

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// shareWithCopies gives an item that stands in several sheets the limits of each, and of what is above it in each.
func (s *step) shareWithCopies() {
	var repeats []*record.Record
	for _, sheet := range s.sheets {
		for _, row := range sheet.Rows {
			if row.Original != nil {
				repeats = append(repeats, row)
			}
		}
	}
	changed := len(repeats) > 0
	share := func(from, to *record.Record) {
		if s.limit(to, s.limits[from]&inherited) {
			changed = true
			what, code := "withheld", problem.Withheld
			if !to.Withheld {
				what, code = "restricted", problem.Restricted
			}
			to.Sheet.ReportRow(to, nil, problem.Warn(code, "", fmt.Sprintf("The same item is %s in %s, so it is %[1]s here too.", what, from.Sheet.File),
				"If it may be published, delete its row there, or change what that row says."))
		}
	}
	for changed {
		changed = s.passDownInCopies()
		s.passDown(s.passLimits)
		for _, row := range repeats {
			share(row, row.Original)
			share(row.Original, row)
		}
	}
}

// passDownInCopies follows the parent cells of the copies, whose rows are not arranged. It reports whether any row changed.
func (s *step) passDownInCopies() (changed bool) {
	for _, sheet := range s.sheets {
		if !sheet.LeftOut || !sheet.HasRole(profile.RoleParent) {
			continue
		}
		rows := record.NewDirectory(sheet)
		for _, row := range sheet.Rows {
			for _, above := range rows[strings.ToLower(row.Cells.Text(profile.RoleParent))] {
				changed = s.passLimits(above, row) || changed
			}
		}
	}
	return changed
}

// withholdBelowLeftOut withholds the rows whose parent stands only in a sheet that is not read, such as a private one.
func (s *step) withholdBelowLeftOut() {
	orphans := map[string][]*record.Record{}
	for item := range s.items() {
		if parent := item.Cells.Text(profile.RoleParent); parent != "" && item.Above == nil {
			orphans[strings.ToLower(parent)] = append(orphans[strings.ToLower(parent)], item)
		}
	}
	for _, sheet := range s.sheets {
		if len(orphans) == 0 || !sheet.LeftOut {
			continue
		}
		for _, typed := range sheet.Table.Rows {
			for _, cell := range typed.Cells {
				for _, row := range orphans[strings.ToLower(cell)] {
					if s.limit(row, withheld) {
						row.Sheet.ReportRow(row, nil, problem.Warn(problem.Withheld, "", fmt.Sprintf("Its parent is in %s, which is left out, so the row was kept off the site too.", sheet.File),
							"If it may be published, empty the cell that names its parent."))
					}
				}
			}
		}
	}
}
