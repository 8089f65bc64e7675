package compound

import (
	"fmt"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// outline holds the rows that the next row may lie within, from the top down.
type outline []heading

type heading struct {
	row   *record.Record
	depth int
}

// add gives the nearest earlier row that is less deep. Its row is nil if there is none.
func (o *outline) add(row *record.Record, depth int) (above heading) {
	open := *o
	for len(open) > 0 && open[len(open)-1].depth >= depth {
		open = open[:len(open)-1]
	}
	if len(open) > 0 {
		above = open[len(open)-1]
	}
	*o = append(open, heading{row, depth})
	return above
}

// followDepths reads a column such as ArchivesSpace's "hierarchy".
func (s grouper) followDepths(t *tree) {
	field := s.WithRole(profile.RoleDepth)[0].Field
	const fix = "Type 1 for a row at the top, 2 for a row within it, and so on."
	var open outline
	last := 0
	for _, row := range s.Rows {
		text := row.Cells.Text(profile.RoleDepth)
		depth, err := strconv.Atoi(strings.TrimSuffix(text, ".0"))
		if err != nil {
			if row.Above == nil && len(open) > 0 {
				// Within the row before, it gets every limit that it could have been meant to have.
				above := open[len(open)-1].row
				s.ReportRow(row, field, problem.Warn(problem.UnclearDepth, text, field.Label+" has no whole number, so the row was put within the last row that has one.", fix))
				t.link(row, above, byPlace)
			}
			continue
		}
		above := open.add(row, depth)
		if above.row != nil && row.Above == nil {
			t.link(row, above.row, byPlace)
			if depth > above.depth+1 && depth != last {
				s.ReportRow(row, field, record.ValueWarning(field, problem.UnclearDepth, text, fmt.Sprintf("skips a level, so the row was put within row %d.", above.row.Row), fix))
			}
		}
		last = depth
	}
}
