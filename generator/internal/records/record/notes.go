package record

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
)

// note is a finding at its place.
type note struct {
	*problem.Finding
	record *Record // nil for one about the sheet
	column int     // where A is 1
	label  string  // for a column that is not there
}

// noteAt places a finding in a record, at the field's first column.
func noteAt(record *Record, field *profile.Field, f *problem.Finding) note {
	n := note{Finding: f, record: record}
	if field != nil {
		if n.column = record.Place(field).Index; n.column == 0 {
			n.label = field.Label
		}
	}
	return n
}

// ReportRow records a finding in a row, at the field's column if the field is not nil.
func (s *Sheet) ReportRow(record *Record, field *profile.Field, f *problem.Finding) {
	s.notes = append(s.notes, noteAt(record, field, f))
}

// Where says where other stands, as seen from record.
func Where(record, other *Record) string {
	table := other.Sheet.Table
	switch {
	case other.Sheet == record.Sheet:
		return fmt.Sprintf("row %d", other.Row)
	case table.Name != "":
		return fmt.Sprintf(`row %d of %s, sheet "%s"`, other.Row, table.File, table.Name)
	}
	return fmt.Sprintf("row %d of %s", other.Row, table.File)
}

// ValueWarning is a warning about one of the field's values. Its message is the label, the value and then says.
func ValueWarning(f *profile.Field, code problem.Code, value, says, fix string) *problem.Finding {
	return problem.Warn(code, value, fmt.Sprintf("%s %s %s", f.Label, phrase.Quoted(value), says), fix)
}

// severityOf is the severity of a missing or unusable value in the field.
func severityOf(f *profile.Field) problem.Severity {
	if f.Obligation == profile.Required {
		return problem.Error
	}
	return problem.Warning
}

// explainWithholding are the codes that say why a row is withheld. Nothing else is said of such a row.
var explainWithholding = []problem.Code{problem.Withheld, problem.UnclearFlag, problem.Shifted, problem.GuessedPages}

// problemsIn lists the notes by sheet and row.
func problemsIn(sheets []*Sheet) []problem.Problem {
	bySheet := map[*Sheet][]note{}
	count := 0
	for _, s := range sheets {
		for _, n := range s.Notes {
			bySheet[s] = append(bySheet[s], note{Finding: n.Finding, column: n.Column})
		}
		for _, n := range s.notes {
			switch {
			case s.LeftOut:
			case n.record == nil:
				bySheet[s] = append(bySheet[s], n)
			case !n.record.Withheld || slices.Contains(explainWithholding, n.Code):
				bySheet[n.record.Sheet] = append(bySheet[n.record.Sheet], n)
			}
		}
		count += len(s.Notes) + len(s.notes)
	}
	problems := slices.Grow([]problem.Problem(nil), count)
	type inColumn struct {
		*problem.Finding
		column int
	}
	for _, s := range sheets {
		slices.SortStableFunc(bySheet[s], func(a, b note) int { return a.row() - b.row() })
		messages := map[inColumn]string{} // so that repeats share one
		for _, n := range bySheet[s] {
			found := n.At(problem.Place{File: s.File, Sheet: s.Tab, Row: n.row(), Column: n.label, Index: n.column})
			if key := (inColumn{n.Finding, n.column}); n.column > 0 {
				if messages[key] == "" {
					messages[key] = s.withHeader(n.Message, n.column-1)
				}
				found.Column, found.Message = s.Header[n.column-1], messages[key]
			}
			problems = append(problems, found)
		}
	}
	return problems
}

func (n note) row() int {
	if n.record == nil {
		return 0
	}
	return n.record.Row
}

// withHeader starts the message with the column's own header, which the reader will look for, in place of its label.
func (s *Sheet) withHeader(message string, column int) string {
	if s.Fields[column] == nil {
		return message
	}
	label, typed := s.Fields[column].Label, s.Header[column]
	rest, ok := strings.CutPrefix(message, label)
	if !ok || !strings.HasPrefix(rest, " ") || typed == "" || len(typed) > 60 || strings.ContainsAny(typed, "\n\"") || strings.EqualFold(label, typed) {
		return message
	}
	return typed + rest
}
