package report

import (
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
)

// skippedRows words a sheet's skipped rows, one statement for each reason.
func skippedRows(s *record.Sheet, limit limits) []statement {
	type reason struct {
		text string
		rows []int
	}
	var reasons []*reason
	index := map[string]*reason{}
	for _, skip := range s.Skipped {
		r := findOrAdd(index, skip.Reason, &reasons)
		r.text, r.rows = skip.Reason, append(r.rows, skip.Number)
	}
	var all []statement
	for i, r := range reasons {
		if i == limit.columns {
			var rows []int
			for _, other := range reasons[i:] {
				rows = append(rows, other.rows...)
			}
			return append(all, statement{Text: "And " + numbered("row", rows, limit.runs) + ", for other reasons."})
		}
		text := shorten(printable(r.text), limit.letters)
		if s.LeftOut {
			text = "Nothing on this sheet is published." // its warning gives the reason
		}
		if len(r.rows) == 1 {
			all = append(all, statement{Place: placeName(problem.Place{Row: r.rows[0]}), Text: text})
		} else {
			all = append(all, statement{Text: numbered("row", r.rows, limit.runs) + ": " + text})
		}
	}
	return all
}
