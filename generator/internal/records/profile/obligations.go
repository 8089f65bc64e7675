package profile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// checkObligations reports empty cells of required and recommended fields.
func (r *reader) checkObligations() {
	if r.SetAside {
		return
	}
	leftovers := r.noteLeftovers()
	for _, field := range r.Profile.allFields() {
		if field.Obligation == Optional {
			continue
		}
		var lacking []*Record
		published := 0
		for _, item := range r.Records {
			if !item.Withheld && (field.Obligation == Required || !leftovers[item]) {
				published++
				lacking = appendLacking(lacking, item, field)
			}
		}
		if len(lacking) > 0 {
			r.reportLacking(field, lacking, published)
		}
	}
}

// appendLacking adds the item if it lacks the field. Its pages are only asked for their files.
func appendLacking(lacking []*Record, item *Record, field *Field) []*Record {
	has := func(record *Record) bool { return record.Cells.of(field.Label) != nil }
	switch {
	case has(item):
		return lacking
	case field.Role == RoleFile && len(item.Pages) > 0:
		for _, page := range item.Pages {
			if page.Sheet == item.Sheet && !has(page) {
				lacking = append(lacking, page)
			}
		}
		return lacking
	case field.Role == RoleFile && item.container, !field.When.holds(item.Cells),
		slices.ContainsFunc(field.Unless, func(label string) bool { return item.Cells.of(label) != nil }),
		(item.Implied || field.Role == RoleTranscript || field.Role == RoleMediaType) && slices.ContainsFunc(item.Pages, has),
		// Another column has taken the role, as one of several identifiers may.
		item.Sheet.Profile.Open && field.Obligation == Recommended && field.Role != "" && item.Cells.First(field.Role) != nil:
		return lacking
	}
	return append(lacking, item)
}

func (c Condition) holds(cells Cells) bool {
	if c.Field == "" {
		return true
	}
	cell := cells.of(c.Field)
	switch {
	case cell == nil:
		return false
	case len(c.Is) == 0:
		return cell.Date == nil || cell.Date.Known()
	}
	return slices.ContainsFunc(cell.Values, func(v Value) bool { return containsFold(c.Is, cmp.Or(v.Term, v.Text)) })
}

func (r *reader) reportLacking(field *Field, lacking []*Record, published int) {
	i := slices.IndexFunc(r.columns, func(c *column) bool { return c.field.base == field.Label })
	advice := field.advice()
	fix := strings.ToUpper(advice[:1]) + advice[1:]
	if i < 0 {
		// Under an open profile a sheet has what columns it likes, but every item wants a title.
		if r.Profile.Open && field.Obligation != Required && field.Role != RoleTitle && r.Profile.File == "" {
			return
		}
		message := fmt.Sprintf("The sheet has no %s column, which is %s.", phrase.Listed(append([]string{field.Label}, field.Unless...), "or"), field.Obligation)
		r.notes = append(r.notes, note{label: field.Label, finding: warning(problem.MissingColumn, "", message, "Add the column, and "+advice).weighing(field.weight())})
		return
	}
	c := r.columns[i]
	names := append([]string{c.field.Label}, field.Unless...)
	message := names[0] + " is empty."
	switch {
	case len(names) > 1:
		message = phrase.Listed(names, "and") + " are empty."
	case len(field.When.Is) > 0:
		message = fmt.Sprintf("%s is empty, though %s is %s.", names[0], field.When.Field, phrase.Listed(field.When.Is, "or"))
	}
	if field.Obligation == Recommended && len(lacking) == published && published > 10 {
		r.noteSheet(c, warning(problem.Recommended, "", strings.Replace(message, "empty", "empty in every row", 1), fix))
		return
	}
	code := problem.Recommended
	if field.Obligation == Required {
		code = problem.Required
	}
	found := warning(code, "", message, fix).weighing(field.weight())
	for _, record := range lacking {
		r.notes = append(r.notes, note{finding: found, record: record, column: c.index + 1})
	}
}

// advice says how to fill in the field, as a sentence without its capital.
func (f *Field) advice() string {
	first, _, _ := strings.Cut(f.Help, " ")
	switch {
	case f.Form == FormRights && f.Example != "":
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
func (r *reader) noteLeftovers() map[*Record]bool {
	leftovers := map[*Record]bool{}
	found := warning(problem.LeftoverRow, "", "Only values copied from the row above were found; such a row becomes an untitled item.", "Delete the row if it describes no item.")
	for i := len(r.rows) - 1; i > 0; i-- {
		row, above := r.rows[i], r.Table.Rows[i-1].Cells
		if !row.single() || row.Cells.First(RoleTitle) != nil || row.Cells.First(RoleIdentifier) != nil {
			break
		}
		for j, text := range r.Table.Rows[i].Cells {
			if text != "" && (j >= len(above) || text != above[j]) {
				return leftovers
			}
		}
		leftovers[row] = true
		r.note(row, nil, found)
	}
	return leftovers
}
