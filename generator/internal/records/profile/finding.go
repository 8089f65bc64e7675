package profile

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/problem"
)

// finding is a problem that has no place yet. Rows with the same cell share one.
type finding struct {
	severity            problem.Severity
	code                problem.Code
	value, message, fix string
	// evenIfWithheld is set on those that say why a row is withheld.
	evenIfWithheld bool
}

// note is a finding at its place.
type note struct {
	*finding
	record *Record // nil for one about the sheet
	column int     // where A is 1
	label  string  // for a column that is not there
}

func warning(code problem.Code, value, message, fix string) *finding {
	return &finding{severity: problem.Warning, code: code, value: value, message: message, fix: fix}
}

func (f *finding) weighing(severity problem.Severity) *finding {
	f.severity = severity
	return f
}

func (f *finding) always() *finding {
	f.evenIfWithheld = true
	return f
}

// fault is a warning about one of the field's values. Says reads on from the value.
func (f *Field) fault(code problem.Code, value, says, fix string) *finding {
	return warning(code, value, fmt.Sprintf("%s %s %s", f.Label, quoted(value), says), fix)
}

// weight is what a missing or unusable value weighs.
func (f *Field) weight() problem.Severity {
	if f.Obligation == Required {
		return problem.Error
	}
	return problem.Warning
}

// quoted is a value on one line and short enough for a message.
func quoted(value string) string {
	const most = 60
	value = strings.Join(strings.Fields(value[:min(len(value), most*8)]), " ")
	if utf8.RuneCountInString(value) > most {
		value = string([]rune(value)[:most-1]) + "…"
	}
	return `"` + value + `"`
}

// noteSheet records a finding about the sheet, or about a whole column.
func (r *reader) noteSheet(c *column, f *finding) {
	n := note{finding: f}
	if c != nil {
		n.column = c.index + 1
	}
	r.notes = append(r.notes, n)
}

// at places a finding in a record, at the field's first column.
func at(record *Record, field *Field, f *finding) note {
	n := note{finding: f, record: record}
	if field != nil {
		if n.column = record.Place(field).Index; n.column == 0 {
			n.label = field.Label
		}
	}
	return n
}

func (r *reader) note(record *Record, field *Field, f *finding) {
	r.notes = append(r.notes, at(record, field, f))
}

func (r *reader) problem(n note) problem.Problem {
	place := problem.Place{File: r.Table.File, Sheet: r.Table.Name, Column: n.label, Index: n.column}
	if n.record != nil {
		place.Row = n.record.Row
	}
	if n.column > 0 {
		place.Column = r.Table.Header[n.column-1]
	}
	return problem.Problem{Place: place, Severity: n.severity, Code: n.code, Value: n.value, Message: r.asTyped(n), Fix: n.fix}
}

// wording is a finding in one column.
type wording struct {
	*finding
	column int
}

// asTyped is the note's message with the column's own header, which the reader will look for, in place of its label.
func (r *reader) asTyped(n note) string {
	if n.column == 0 || r.Fields[n.column-1] == nil {
		return n.message
	}
	label, typed := r.Fields[n.column-1].Label, r.Table.Header[n.column-1]
	rest, ok := strings.CutPrefix(n.message, label)
	if !ok || !strings.HasPrefix(rest, " ") || typed == "" || len(typed) > 60 || strings.ContainsAny(typed, "\n\"") || strings.EqualFold(label, typed) {
		return n.message
	}
	w := wording{n.finding, n.column}
	if r.worded[w] == "" {
		if r.worded == nil {
			r.worded = map[wording]string{}
		}
		r.worded[w] = typed + rest
	}
	return r.worded[w]
}

// where says where other stands, as seen from record.
func where(record, other *Record) string {
	table := other.Sheet.Table
	switch {
	case other.Sheet == record.Sheet:
		return fmt.Sprintf("row %d", other.Row)
	case table.Name != "":
		return fmt.Sprintf(`row %d of %s, sheet "%s"`, other.Row, table.File, table.Name)
	}
	return fmt.Sprintf("row %d of %s", other.Row, table.File)
}
