package privacy

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// contextSheets is the rows of the institutions and collections sheets.
type contextSheets struct {
	institutions, collections celltext.Directory[*contextRow]
	contextRows               [3][]*contextRow // by profile.Kind
	requests                  []*request
	// These are for finding the institution that a stray name may mean.
	institutionIDs, institutionTexts celltext.Choices
}

// contextRow is an institution or a collection.
type contextRow struct {
	*record.Record
	id, name string
	// bareName is an institution's name as other names are compared with it.
	bareName string
	// institution is a collection's owner or an institution's proxy, or nil.
	institution *contextRow
	// owners are all the institutions that a collection's row may mean.
	owners []*contextRow
	// requests are the names in an institution's Private Fields.
	requests []*request
	public   *Record // nil if it is not published
}

func (s *step) readContext() {
	for _, row := range s.listContext(profile.Institutions) {
		addByNames(&s.institutions, row)
		row.bareName, row.requests = bareName(row.name), newRequests(row)
		s.requests = append(s.requests, row.requests...)
	}
	s.institutionIDs = celltext.NewChoices(s.institutions.IDs)
	s.institutionTexts = slices.Concat(s.institutionIDs, celltext.NewChoices(s.institutions.Names))
	for _, row := range s.contextRows[profile.Institutions] {
		if proxy := s.linkedInstitution(row, "proxy"); proxy != row {
			row.institution = proxy
		}
	}
	for _, row := range s.listContext(profile.Collections) {
		addByNames(&s.collections, row)
		row.institution = s.linkedInstitution(row, "institution")
		if cell := row.Cells.Element("institution"); cell != nil {
			row.Withheld = row.Withheld || slices.ContainsFunc(s.institutions.Find(cell.Text()), isWithheld)
			// A slip in the owner's identifier must not publish its private fields.
			row.owners = s.possibleInstitutions(cell.Text())
		}
	}
}

// addByNames lets the row be found by its name in any language, so that its limits reach the items whichever they use.
func addByNames(directory *celltext.Directory[*contextRow], row *contextRow) {
	directory.Add(row, row.id, row.name)
	if cell := row.Cells.First(profile.RoleTitle); cell != nil {
		for _, value := range cell.Values[1:] {
			if value.Language != cell.Values[0].Language {
				directory.Add(row, "", value.Text)
			}
		}
	}
}

func isWithheld(row *contextRow) bool { return row.Withheld }

// listContext is in order of identifier and name, so that a choice between rows that
// share one does not depend on the order of the sheet.
func (s *step) listContext(kind profile.Kind) []*contextRow {
	var rows []*contextRow
	for _, sheet := range s.sheets {
		if sheet.Kind != kind {
			continue
		}
		for _, row := range sheet.Records {
			id := row.Cells.Text(profile.RoleIdentifier)
			rows = append(rows, &contextRow{Record: row, id: id, name: cmp.Or(row.Cells.Text(profile.RoleTitle), id)})
		}
	}
	allText := func(row *contextRow) string {
		var text strings.Builder
		for _, cell := range row.Cells {
			text.WriteString(cell.Field.Label + "\x00" + cell.Text() + "\x00")
		}
		return text.String()
	}
	slices.SortStableFunc(rows, func(x, y *contextRow) int {
		if order := cmp.Or(strings.Compare(x.id, y.id), strings.Compare(x.name, y.name)); order != 0 {
			return order
		}
		return strings.Compare(allText(x), allText(y))
	})
	s.contextRows[kind] = rows
	return rows
}

func (s *step) linkedInstitution(row *contextRow, element string) *contextRow {
	cell := row.Cells.Element(element)
	if cell == nil {
		return nil
	}
	id := cell.Values[0].Text
	if found := s.institutions.Find(id); len(found) > 0 {
		return found[0]
	}
	row.Sheet.ReportRow(row.Record, cell.Field, record.ValueWarning(cell.Field, problem.UnknownInstitution, id, "is not in the institutions sheet.",
		s.institutionIDs.Suggest(id, "Add a row with this Institution ID to the institutions sheet.")).As(problem.Error))
	return nil
}

func bareName(name string) string { return strings.TrimPrefix(celltext.Spaced(name), " the") }

// possibleInstitutions is the institutions that a text names. If it names none outright, it is those whose
// name it holds, as "Ash Library. Local History Room" does, or is part of, or is a slip away from.
func (s *step) possibleInstitutions(text string) []*contextRow {
	if found := s.institutions.Find(text); len(found) > 0 || text == "" {
		return found
	}
	var found []*contextRow
	spaced := bareName(text)
	for _, row := range s.contextRows[profile.Institutions] {
		name := row.bareName
		if strings.TrimSpace(name) != "" && (strings.Contains(spaced, name) || strings.Count(spaced, " ") > 2 && strings.Contains(name, spaced)) {
			found = append(found, row)
		}
	}
	if nearest, near := s.institutionTexts.Nearest(text); near && found == nil {
		return s.institutions.Find(nearest)
	}
	return found
}
