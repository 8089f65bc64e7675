package record

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// checkObligations reports empty cells of required and recommended fields.
func (s *Sheet) checkObligations() {
	if s.LeftOut {
		return
	}
	leftovers := s.noteLeftovers()
	for _, field := range s.Profile.AllFields() {
		if field.Obligation == profile.Optional {
			continue
		}
		var lacking []*Record
		published := 0
		for _, item := range s.Records {
			if !item.Withheld && (field.Obligation == profile.Required || !leftovers[item]) {
				published++
				lacking = appendLacking(lacking, item, field)
			}
		}
		if len(lacking) > 0 {
			s.reportLacking(field, lacking, published)
		}
	}
}

// appendLacking adds the item if it lacks the field. Its pages are only asked for their files.
func appendLacking(lacking []*Record, item *Record, field *profile.Field) []*Record {
	has := func(record *Record) bool { return record.Cells.ByBaseLabel(field.Label) != nil }
	switch {
	case has(item):
		return lacking
	case field.Role == profile.RoleFile && len(item.Pages) > 0:
		for _, page := range item.Pages {
			if page.Sheet == item.Sheet && !has(page) {
				lacking = append(lacking, page)
			}
		}
		return lacking
	case field.Role == profile.RoleFile && item.IsCompound, !holds(field.When, item.Cells),
		slices.ContainsFunc(field.Unless, func(label string) bool { return item.Cells.ByBaseLabel(label) != nil }),
		(item.Implied || field.Role == profile.RoleTranscript || field.Role == profile.RoleMediaType) && slices.ContainsFunc(item.Pages, has),
		// Another column has taken the role, as one of several identifiers may.
		item.Sheet.Profile.Open && field.Obligation == profile.Recommended && field.Role != "" && item.Cells.First(field.Role) != nil:
		return lacking
	}
	return append(lacking, item)
}

// holds reports whether the row meets the condition. Every row meets an empty one.
func holds(c profile.Condition, cells metadata.Cells) bool {
	if c.Field == "" {
		return true
	}
	cell := cells.ByBaseLabel(c.Field)
	switch {
	case cell == nil:
		return false
	case len(c.Is) == 0:
		return cell.Date == nil || cell.Date.Known()
	}
	return slices.ContainsFunc(cell.Values, func(v metadata.Value) bool { return celltext.ContainsFold(c.Is, cmp.Or(v.Term, v.Text)) })
}

func (s *Sheet) reportLacking(field *profile.Field, lacking []*Record, published int) {
	i := slices.IndexFunc(s.Columns, func(c *columns.Column) bool { return c.Field.Base == field.Label })
	advice := adviceFor(field)
	fix := strings.ToUpper(advice[:1]) + advice[1:]
	if i < 0 {
		// Under an open profile a sheet has what columns it likes, but every item wants a title.
		if s.Profile.Open && field.Obligation != profile.Required && field.Role != profile.RoleTitle && s.Profile.File == "" {
			return
		}
		fix = "Add the column, and " + advice
		if s.Profile.Open && field.Role != "" {
			if len(s.Doubtful[field.Role]) > 0 && field.Role == profile.RoleTitle && field.Obligation != profile.Required {
				return // its candidates have been named
			}
			fix = fmt.Sprintf(`If a column has it, end its header with "(%s)". If none has, add one, and %s`, field.Role, advice)
		}
		message := fmt.Sprintf("The sheet has no %s column, which is %s.", phrase.Listed(append([]string{field.Label}, field.Unless...), "or"), field.Obligation)
		s.notes = append(s.notes, note{label: field.Label, Finding: problem.Warn(problem.MissingColumn, "", message, fix).As(severityOf(field))})
		return
	}
	c := s.Columns[i]
	names := append([]string{c.Field.Label}, field.Unless...)
	message := names[0] + " is empty."
	switch {
	case len(names) > 1:
		message = phrase.Listed(names, "and") + " are empty."
	case len(field.When.Is) > 0:
		message = fmt.Sprintf("%s is empty, though %s is %s.", names[0], field.When.Field, phrase.Listed(field.When.Is, "or"))
	}
	if field.Obligation == profile.Recommended && len(lacking) == published && published > 10 {
		found := problem.Warn(problem.Recommended, "", strings.Replace(message, "empty", "empty in every row", 1), fix)
		s.notes = append(s.notes, note{Finding: found, column: c.Index + 1})
		return
	}
	code := problem.Recommended
	if field.Obligation == profile.Required {
		code = problem.Required
	}
	found := problem.Warn(code, "", message, fix).As(severityOf(field))
	for _, record := range lacking {
		s.notes = append(s.notes, note{Finding: found, record: record, column: c.Index + 1})
	}
}

// adviceFor says how to fill in the field, as a sentence without its capital.
func adviceFor(f *profile.Field) string {
	first, _, _ := strings.Cut(f.Help, " ")
	switch {
	case f.Form == profile.FormRights && f.Example != "":
		return fmt.Sprintf(`choose a statement, such as "%s".`, f.Example)
	case len(f.Terms) > 0:
		return fmt.Sprintf(`choose from the list, such as "%s".`, cmp.Or(f.Example, f.Terms[0]))
	case slices.Contains([]string{"Who", "What", "When", "Where", "How", "Whether"}, first):
		return "say " + strings.ToLower(first) + f.Help[len(first):]
	case slices.Contains([]string{"A", "An", "The", "One", "Any", "Your", "That", "Subject", "Up"}, first):
		return "give " + strings.ToLower(first) + f.Help[len(first):]
	}
	return strings.TrimSpace("fill it in. " + f.Help)
}

// noteLeftovers finds the rows at a sheet's end that hold only what was filled down from above.
func (s *Sheet) noteLeftovers() map[*Record]bool {
	leftovers := map[*Record]bool{}
	found := problem.Warn(problem.LeftoverRow, "", "Only values copied from the row above were found; such a row becomes an untitled item.", "Delete the row if it describes no item.")
	for i := len(s.Rows) - 1; i > 0; i-- {
		row, above := s.Rows[i], s.Table.Rows[i-1].Cells
		if !row.StandsAlone() || row.Cells.First(profile.RoleTitle) != nil || row.Cells.First(profile.RoleIdentifier) != nil {
			break
		}
		for j, text := range s.Table.Rows[i].Cells {
			if text != "" && (j >= len(above) || text != above[j]) {
				return leftovers
			}
		}
		leftovers[row] = true
		s.ReportRow(row, nil, found)
	}
	return leftovers
}
