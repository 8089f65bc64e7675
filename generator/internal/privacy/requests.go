package privacy

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// request is one name in an institution's Private Fields.
type request struct {
	name    string
	by      *contextRow
	matched bool
	guess   string // the column that a misspelt name was taken for
}

func newRequests(institution *contextRow) (requests []*request) {
	if cell := institution.Cells.Element("private-fields"); cell != nil {
		for name := range strings.FieldsFuncSeq(cell.Text(), func(r rune) bool { return r == ';' || r == '\n' }) {
			requests = append(requests, &request{name: strings.TrimSpace(name), by: institution})
		}
	}
	return requests
}

// requested errs towards privacy: a name that is misspelt, or one of several with
// commas between them, still keeps its column off the site.
func (s *step) requested(sheet *record.Sheet, asked *request) []*profile.Field {
	names := []string{asked.name}
	if len(sheet.FieldsNamed(asked.name)) == 0 {
		names = strings.FieldsFunc(asked.name, func(r rune) bool { return r == ',' || r == '|' })
	}
	var fields []*profile.Field
	for _, name := range names {
		name = strings.TrimSpace(name)
		found := sheet.FieldsNamed(name)
		if len(found) > 0 {
			asked.matched = true
		} else if nearest, near := celltext.Nearest(name, sheet.Header); near && !s.isField(name) {
			asked.guess, found = nearest, sheet.FieldsNamed(nearest)
		}
		fields = append(fields, found...)
		for _, field := range sheet.Profile.AllFields() {
			if field.Role == profile.RoleTranscript && (strings.EqualFold(name, field.Label) || strings.EqualFold(name, string(field.Role))) {
				fields = append(fields, field)
			}
		}
	}
	return fields
}

func (s *step) isField(name string) bool { return s.IsField != nil && s.IsField(name) }

// reportRequests tells of the names in Private Fields that are not columns.
func (s *step) reportRequests() {
	for _, asked := range s.requests {
		var message, fix string
		switch {
		case asked.guess != "":
			message = fmt.Sprintf("Private Fields names %q, which is not a column. It was taken to mean %q, which is kept off the site.", asked.name, asked.guess)
			fix = "Write the name as it stands in the item sheet's header."
		case asked.matched, s.isField(asked.name):
			continue
		default:
			message = fmt.Sprintf("Private Fields names %q, which is not a column in this institution's sheets, so it keeps nothing off the site.", asked.name)
			fix = "Write the name as it stands in the item sheet's header, with a semicolon between names."
		}
		row := asked.by.Record
		row.Sheet.ReportRow(row, row.Cells.Element("private-fields").Field, problem.Warn(problem.PrivateFieldUnknown, asked.name, message, fix).As(problem.Error))
	}
}

// explainRequests tells each column's reading that it is private in all or some of its rows.
func (s *step) explainRequests() {
	sets := map[*record.Sheet][]fieldSet{}
	for _, at := range s.placements {
		for sheet, private := range at.private {
			sets[sheet] = append(sets[sheet], private)
		}
	}
	for sheet, private := range sets {
		for _, c := range sheet.Columns {
			rest := slices.DeleteFunc(slices.Clone(private), func(set fieldSet) bool { return set[c.Field] })
			switch {
			case c.HeldBack != "" || c.Field.Visibility == profile.Private || len(rest) == len(private):
			case len(rest) == 0:
				c.HeldBack = "It is in its institution's Private Fields, or would give away a private field."
			default:
				c.Reason = "It is private in the rows of an institution that has it in its Private Fields."
			}
		}
	}
}
