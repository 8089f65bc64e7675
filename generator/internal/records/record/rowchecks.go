package record

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/vocabulary"
)

// finishRecords derives what can be derived, and checks each row's cells against one another.
func (s *Sheet) finishRecords(from, to int) []note {
	var notes []note
	needsRelators := !s.Profile.Open && s.Profile.WithRole(profile.RoleNameRole) != nil
	finish := func(record *Record) {
		record.Cells = record.Derive(record.Cells, func(*profile.Field) bool { return false })
		if record.Withheld || record.Implied {
			return
		}
		for i := range record.Cells {
			cell := &record.Cells[i]
			if found := checkAgainstRow(record, cell, needsRelators); found != nil {
				notes = append(notes, noteAt(record, cell.Field, found))
			}
			for _, rule := range cell.Field.Rules {
				if rule.When.Field != "" && holds(rule.When, record.Cells) && rule.BrokenBy(cell.Text()) {
					notes = append(notes, noteAt(record, cell.Field, rule.Finding(cell.Field.Label, cell.Text())))
				}
			}
		}
	}
	for _, record := range s.Records[from:to] {
		finish(record)
		for _, page := range record.Pages {
			finish(page)
		}
		notes = append(notes, checkPageOrder(record)...)
	}
	return notes
}

// checkAgainstRow finds the first thing that is wrong with a cell as a whole, or beside the others of its row.
func checkAgainstRow(record *Record, cell *metadata.Cell, needsRelators bool) *problem.Finding {
	f, first := cell.Field, cell.Values[0]
	most := f.Most
	if most == 0 && !f.Repeats && !record.Sheet.Profile.Open && f.Base != "" && f.Form != profile.FormRights {
		most = 1
	}
	switch {
	case most > 0 && len(cell.Values) > most && mostInOneLanguage(cell) > most:
		limit := "only one"
		if most > 1 {
			limit = fmt.Sprintf("at most %d", most)
		}
		return problem.Warn(problem.TooMany, cell.Text(), fmt.Sprintf("%s has %d values, but takes %s.", f.Label, mostInOneLanguage(cell), limit), "Keep what fits best.").As(severityOf(f))
	case f.TermsBy.Field != "":
		return checkGroup(cell, record.Cells.ByBaseLabel(f.TermsBy.Field))
	case f.AgreesWith != "" && f.Role == profile.RoleMediaType:
		return checkMediaType(cell, record.Cells.ByBaseLabel(f.AgreesWith))
	case f.AgreesWith != "":
		return cmp.Or(checkAgreement(cell, record.Cells.ByBaseLabel(f.AgreesWith)), record.Sheet.checkYears(cell, record.Cells.ByBaseLabel(f.Derive.YearsOf)))
	case f.StartsWith != "":
		return checkStart(record, cell)
	case f.Role == profile.RoleLatitude && first.Code != "" && record.Cells.First(profile.RoleLongitude) == nil:
		return problem.Warn(problem.HalfCoordinates, first.Text, f.Label+" has no longitude beside it, so the item is not on the map.", "Give both, or neither.")
	case f.Role == profile.RoleLongitude && first.Code != "" && record.Cells.First(profile.RoleLatitude) == nil:
		return problem.Warn(problem.HalfCoordinates, first.Text, f.Label+" has no latitude beside it, so the item is not on the map.", "Give both, or neither.")
	case needsRelators && f.Form == profile.FormName && f.Relator == "" && first.Code == "" && first.Term != "" && record.Cells.First(profile.RoleNameRole) == nil:
		return problem.Warn(problem.Relator, first.Text, f.Label+" has no role beside it.", `Say under Role what the name stands for, such as "Creator" or "Photographer".`)
	}
	return nil
}

// checkGroup checks that a term goes with a value of the field that its list is grouped by.
func checkGroup(cell, other *metadata.Cell) *problem.Finding {
	if other == nil || cell.Field.TermList == nil {
		return nil
	}
	value := cell.Values[0]
	groups := cell.Field.TermList.Groups[value.Term]
	for _, v := range other.Values {
		unlisted := other.Field.TermList != nil && other.Field.TermList.Spelling[celltext.Key(v.Text)] == ""
		if len(groups) == 0 || unlisted || slices.Contains(groups, v.Term) || celltext.ContainsFold(groups, v.Text) {
			return nil
		}
	}
	return ValueWarning(cell.Field, problem.DoesNotFit, value.Text, fmt.Sprintf("does not go with %s %s.", other.Field.Label, phrase.Quoted(other.Values[0].Text)),
		fmt.Sprintf("The list has it under %s. Change one of the two.", phrase.Listed(groups, "or")))
}

// checkAgreement checks that a date for machines lies within the one for people, or overlaps it if that is a guess.
func checkAgreement(cell, shown *metadata.Cell) *problem.Finding {
	if shown == nil || shown.Date == nil || cell.Date == nil || !cell.Date.Known() {
		return nil
	}
	if !shown.Date.Known() {
		// "unknown" disagrees with any date, but text that cannot be read may mean this one.
		if _, unread := dates.Parse(shown.Text(), dates.Options{}); unread != nil {
			return nil
		}
	}
	from, to := cell.Date.Bounds()
	shownFrom, shownTo := shown.Date.Bounds()
	overlaps := from <= shownTo && to >= shownFrom
	within := from/10000 >= shownFrom/10000 && to/10000 <= shownTo/10000
	if shown.Date.Known() && overlaps && (within || shown.Date.Qualifier != dates.Certain) {
		return nil
	}
	return ValueWarning(cell.Field, problem.DatesDisagree, cell.Text(), fmt.Sprintf("does not agree with %s %s.", shown.Field.Label, phrase.Quoted(shown.Text())),
		fmt.Sprintf("Correct one of them. The site sorts and browses by %s.", cell.Field.Label))
}

// checkYears checks that a typed cell lists all the years that an empty one would be given.
func (s *Sheet) checkYears(cell, source *metadata.Cell) *problem.Finding {
	how := cell.Field.Derive
	if how.YearsOf == "" || source == nil {
		return nil
	}
	listed, _ := s.years(source, how)
	years := strings.Fields(listed)
	if listed == source.Text() || len(years) > how.Most || !slices.ContainsFunc(years, func(year string) bool { return !strings.Contains(cell.Text(), year) }) {
		return nil
	}
	return ValueWarning(cell.Field, problem.YearsNotListed, cell.Text(), fmt.Sprintf("does not list each year of %s %s.", source.Field.Label, phrase.Quoted(source.Text())),
		fmt.Sprintf(`Write "%s", or empty the cell to have it worked out.`, listed))
}

// checkMediaType checks that a media type is of the same kind as one of the row's files. It need
// not be the same format, because a row may name a master whose use copy goes on the site.
func checkMediaType(cell, files *metadata.Cell) *problem.Finding {
	if files == nil {
		return nil
	}
	for _, file := range files.Values {
		mediaType, _ := vocabulary.MediaType(path.Ext(file.Text))
		kind, _, _ := strings.Cut(mediaType, "/")
		if file.URL != "" || slices.ContainsFunc(cell.Values, func(v metadata.Value) bool { return v.Term == "" || strings.HasPrefix(v.Term, kind) }) {
			return nil
		}
	}
	return ValueWarning(cell.Field, problem.DoesNotFit, cell.Text(), fmt.Sprintf("does not go with %s %s.", files.Field.Label, phrase.Quoted(files.Values[0].Text)),
		"Give the media type of that file.")
}

// checkPageOrder reports the first page whose value should stand before that of the page above it.
// It is for pages that have only the order of their rows.
func checkPageOrder(item *Record) []note {
	if len(item.Pages) < 2 || len(item.Sheet.WithRole(profile.RoleStoredFile)) > 0 {
		return nil
	}
	for _, field := range item.Sheet.Order {
		if !field.Ascending {
			continue
		}
		var above *Record
		for _, page := range item.Pages {
			cell := page.Cells.ByBaseLabel(field.Base)
			if cell == nil || cell.Values[0].URL != "" || page.Withheld || page.Cells.First(profile.RoleSequence) != nil {
				continue
			}
			if above != nil {
				name, before := cell.Values[0].Text, above.Cells.ByBaseLabel(field.Base).Values[0].Text
				if celltext.CompareNaturally(strings.ToLower(name), strings.ToLower(before)) < 0 {
					return []note{noteAt(page, field, ValueWarning(field, problem.PageOrder, name,
						fmt.Sprintf("sorts before %s in %s, but is shown after it: pages follow their rows.", phrase.Quoted(before), Where(page, above)),
						"Put the rows in reading order, and name the files so that they sort the same way."))}
				}
			}
			above = page
		}
	}
	return nil
}

// checkStart checks that each file's name begins with the row's identifier, or its item's.
func checkStart(record *Record, cell *metadata.Cell) *problem.Finding {
	var starts []metadata.Value
	for _, row := range []*Record{record, record.Parent} {
		if row != nil && row.Cells.ByBaseLabel(cell.Field.StartsWith) != nil {
			starts = append(starts, row.Cells.ByBaseLabel(cell.Field.StartsWith).Values...)
		}
	}
	for _, v := range cell.Values {
		name := path.Base(strings.ReplaceAll(v.Text, `\`, "/"))
		if len(starts) > 0 && v.URL == "" && !slices.ContainsFunc(starts, func(start metadata.Value) bool { return strings.HasPrefix(name, start.Text) }) {
			return ValueWarning(cell.Field, problem.FileNameStart, v.Text, fmt.Sprintf("does not start with the %s %s.", cell.Field.StartsWith, phrase.Quoted(starts[0].Text)),
				"Rename the file, or correct one of the two cells.").As(problem.Error)
		}
	}
	return nil
}
