package profile

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/values/dates"
)

// finishRecords derives what can be derived, and checks each row's cells against one another.
func (r *reader) finishRecords(from, to int) []note {
	var notes []note
	needsRelators := !r.Profile.Open && r.Profile.withRole(roleNameRole) != nil
	finish := func(record *Record) {
		// A page from another sheet has that sheet's fields.
		for _, field := range record.Sheet.shown {
			if len(field.DerivedFrom) > 0 {
				r.derive(record, field)
			}
		}
		if record.Withheld || record.Implied {
			return
		}
		for i := range record.Cells {
			if found := checkCell(record, &record.Cells[i], needsRelators); found != nil {
				notes = append(notes, at(record, record.Cells[i].Field, found))
			}
		}
	}
	for _, record := range r.Records[from:to] {
		finish(record)
		for _, page := range record.Pages {
			finish(page)
		}
	}
	return notes
}

// checkCell finds the first thing that is wrong with a cell as a whole, or beside the others of its row.
func checkCell(record *Record, cell *Cell, needsRelators bool) *finding {
	f, first := cell.Field, cell.Values[0]
	most := f.Most
	if most == 0 && !f.Repeats && !record.Sheet.Profile.Open && f.base != "" && f.Form != FormRights {
		most = 1
	}
	switch {
	case most > 0 && len(cell.Values) > most:
		limit := "only one"
		if most > 1 {
			limit = fmt.Sprintf("at most %d", most)
		}
		return warning(problem.TooMany, joined(cell), fmt.Sprintf("%s has %d values, but takes %s.", f.Label, len(cell.Values), limit), "Keep what fits best.").weighing(f.weight())
	case f.TermsBy.Field != "":
		return checkGroup(cell, record.Cells.of(f.TermsBy.Field))
	case f.AgreesWith != "":
		return checkAgreement(cell, record.Cells.of(f.AgreesWith))
	case f.StartsWith != "":
		return checkStart(record, cell)
	case f.Role == RoleLatitude && first.Code != "" && record.Cells.First(RoleLongitude) == nil:
		return warning(problem.HalfCoordinates, first.Text, f.Label+" has no longitude beside it, so the item is not on the map.", "Give both, or neither.")
	case f.Role == RoleLongitude && first.Code != "" && record.Cells.First(RoleLatitude) == nil:
		return warning(problem.HalfCoordinates, first.Text, f.Label+" has no latitude beside it, so the item is not on the map.", "Give both, or neither.")
	case needsRelators && f.Form == FormName && f.Relator == "" && first.Code == "" && first.Term != "" && record.Cells.First(roleNameRole) == nil:
		return warning(problem.Relator, first.Text, f.Label+" has no role beside it.", `Say under Role what the name stands for, such as "Creator" or "Photographer".`)
	}
	return nil
}

// checkGroup checks that a term goes with a value of the field that its list is grouped by.
func checkGroup(cell, other *Cell) *finding {
	if other == nil || cell.Field.terms == nil {
		return nil
	}
	value := cell.Values[0]
	groups := cell.Field.terms.groups[value.Term]
	for _, v := range other.Values {
		unlisted := other.Field.terms != nil && other.Field.terms.spelling[key(v.Text)] == ""
		if len(groups) == 0 || unlisted || slices.Contains(groups, v.Term) || containsFold(groups, v.Text) {
			return nil
		}
	}
	return cell.Field.fault(problem.DoesNotFit, value.Text, fmt.Sprintf("does not go with %s %s.", other.Field.Label, quoted(other.Values[0].Text)),
		fmt.Sprintf("The list has it under %s. Change one of the two.", phrase.Listed(groups, "or")))
}

// checkAgreement checks that a date for machines lies within the one for people, or overlaps it if that is a guess.
func checkAgreement(cell, shown *Cell) *finding {
	if shown == nil || shown.Date == nil || cell.Date == nil || !cell.Date.Known() {
		return nil
	}
	if !shown.Date.Known() {
		// "unknown" disagrees with any date, but text that cannot be read may mean this one.
		if _, unread := dates.Parse(joined(shown), dates.Options{}); unread != nil {
			return nil
		}
	}
	from, to := bounds(*cell.Date)
	shownFrom, shownTo := bounds(*shown.Date)
	overlaps := from <= shownTo && to >= shownFrom
	within := from/10000 >= shownFrom/10000 && to/10000 <= shownTo/10000
	if shown.Date.Known() && overlaps && (within || shown.Date.Qualifier != dates.Certain) {
		return nil
	}
	return cell.Field.fault(problem.DatesDisagree, joined(cell), fmt.Sprintf("does not agree with %s %s.", shown.Field.Label, quoted(joined(shown))),
		fmt.Sprintf("Correct one of them. The site sorts and browses by %s.", cell.Field.Label))
}

// joined is a cell's values as one text.
func joined(cell *Cell) string {
	texts := make([]string, len(cell.Values))
	for i, v := range cell.Values {
		texts[i] = v.Text
	}
	return strings.Join(texts, "; ")
}

// bounds are the first and last days that a date may mean, as dates.Point.Order gives them.
func bounds(date dates.Date) (from, to int) {
	first, last := date.First(), date.Last()
	if first.Open() {
		first.Year = -99999
	}
	if last.Open() {
		last.Year = 99999
	}
	if last.Month == 0 {
		last.Month = 12
	}
	if last.Day == 0 {
		last.Day = 31
	}
	return first.Order(), last.Order()
}

// checkStart checks that each file's name begins with the row's identifier, or its item's.
func checkStart(record *Record, cell *Cell) *finding {
	var starts []Value
	for _, row := range []*Record{record, record.parent} {
		if row != nil && row.Cells.of(cell.Field.StartsWith) != nil {
			starts = append(starts, row.Cells.of(cell.Field.StartsWith).Values...)
		}
	}
	for _, v := range cell.Values {
		name := path.Base(strings.ReplaceAll(v.Text, `\`, "/"))
		if len(starts) > 0 && v.URL == "" && !slices.ContainsFunc(starts, func(start Value) bool { return strings.HasPrefix(name, start.Text) }) {
			return cell.Field.fault(problem.FileNameStart, v.Text, fmt.Sprintf("does not start with the %s %s.", cell.Field.StartsWith, quoted(starts[0].Text)),
				"Rename the file, or correct one of the two cells.").weighing(problem.Error)
		}
	}
	return nil
}

// checkCouncils checks an item's council against that of its institution.
func checkCouncils(readers []*reader) {
	councils := map[string]string{}
	for _, r := range readers {
		for _, record := range r.Records {
			if r.Kind != Institutions {
				break
			}
			councils[strings.ToLower(record.Cells.Text(RoleTitle))] = record.Cells.Text(RoleCouncil)
		}
	}
	for _, r := range readers {
		if r.Kind != Items || len(councils) == 0 || len(r.withRole(RoleCouncil)) == 0 {
			continue
		}
		for _, record := range r.Records {
			cell, holder := record.Cells.First(RoleCouncil), record.Cells.Text(RoleInstitution)
			council := councils[strings.ToLower(holder)]
			if cell != nil && holder != "" && council != "" && cell.Values[0].Term != "" && !strings.EqualFold(cell.Values[0].Term, council) {
				r.note(record, cell.Field, cell.Field.fault(problem.DoesNotFit, cell.Values[0].Text, fmt.Sprintf("is not the council of %s.", holder),
					fmt.Sprintf(`By the institutions sheet it is "%s". Correct one of the two.`, council)))
			}
		}
	}
}

// checkRelations reports identifiers that lead to no row, where a dictionary relates items by them.
func checkRelations(readers []*reader) {
	var everywhere directory
	for _, r := range readers {
		if r.Profile.Open || len(r.withRole(RoleRelation)) == 0 {
			continue
		}
		if everywhere == nil {
			everywhere = newDirectory(readers...)
		}
		for _, row := range r.rows {
			for _, v := range row.Cells.Values(RoleRelation) {
				if v.URL == "" && !strings.Contains(v.Text, " ") && everywhere[strings.ToLower(v.Text)] == nil {
					field := row.Cells.First(RoleRelation).Field
					r.note(row, field, field.fault(problem.UnknownRelation, v.Text, "is not the identifier of any row, so it is shown without a link.", "Correct it, or add the item's row."))
				}
			}
		}
	}
}
