package privacy

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// holdBackColumns finds the columns that a profile would publish but that no owner is likely to want online.
func (s *step) holdBackColumns() {
	parallel.Do(len(s.sheets), func(i int) {
		sheet := s.sheets[i]
		for _, c := range sheet.Columns {
			if kind := s.sensitiveKind(sheet, c); kind != nil {
				c.HeldBack = "It seems to hold " + kind.Holds + "."
				sheet.Report(c, problem.Warn(problem.PrivateColumn, "", fmt.Sprintf("%s stays off the site, because it seems to hold %s.", c.Field.Label, kind.Holds), "To show it, "+c.HowToSay(string(profile.Shown))))
			}
		}
	})
	for _, sheet := range s.sheets {
		s.heldBack[sheet] = fieldSet{}
	}
	for _, sheet := range s.sheets {
		for _, c := range sheet.Columns {
			if c.HeldBack != "" {
				s.heldBack[sheet][c.Field] = true
			}
		}
		s.holdBackInOriginal(sheet)
	}
}

// holdBackInOriginal keeps off the site the columns that a sheet's copy marks as private.
func (s *step) holdBackInOriginal(copied *record.Sheet) {
	i := slices.IndexFunc(copied.Rows, func(row *record.Record) bool { return row.Original != nil })
	if i < 0 || !copied.LeftOut {
		return
	}
	original := copied.Rows[i].Original.Sheet
	for _, marked := range copied.Columns {
		for _, c := range original.Columns {
			if marked.Said().Visibility == string(profile.Private) && strings.EqualFold(c.Name(), marked.Name()) && c.Field.Visibility != profile.Private {
				c.HeldBack, s.heldBack[original][c.Field] = "It is private in "+copied.File+".", true
			}
		}
	}
}

// sensitiveKind is what a column seems to hold, by its header or by its values, or nil.
func (s *step) sensitiveKind(sheet *record.Sheet, c *columns.Column) *profile.SensitiveKind {
	f := c.Field
	isPublished := f.Visibility == profile.Shown || f.Search || f.Export
	isOwnersWish := c.Said().Visibility != "" || sheet.Profile.Declares(f) ||
		slices.ContainsFunc(s.Facets, func(name string) bool { return slices.Contains(sheet.FieldsNamed(name), f) })
	if sheet.Kind != profile.Items || sheet.LeftOut || len(c.Sample()) == 0 || !isPublished || isOwnersWish || c.HeldBack != "" {
		return nil
	}
	h := s.newHeader(sheet, c)
	// A dictionary means its own columns to be shown, and a title is a title whatever it says.
	isMeant := !sheet.Profile.Open || f.Role != "" && f.Role != profile.RoleLocation && c.Closeness <= profile.Alike
	isProse := f.Role == profile.RoleTitle || f.Role == profile.RoleTranscript || f.Role == profile.RoleDescription
	for i := range h.words.Sensitive {
		kind := &h.words.Sensitive[i]
		switch {
		case isMeant && (!kind.Always || isProse || f.Role == profile.RoleIdentifier), kind.Except.In(h.spaced), kind.Contact && h.isInstitutionsContact(kind):
		case kind.Both && !kind.IsNamedBy(h.spaced):
		case !isMeant && !kind.Both && kind.IsNamedBy(h.spaced), kind.Percent > 0 && 100*h.Share(func(text string) bool { return isOfKind(text, kind) }) >= float64(kind.Percent):
			return kind
		}
	}
	return nil
}

// isInstitutionsContact goes by the header, or by the same cell standing in every row under one that names no person.
func (h header) isInstitutionsContact(kind *profile.SensitiveKind) bool {
	if h.words.PersonWords.In(h.spaced) {
		return false
	}
	sample := h.Sample()
	isConstant := !slices.ContainsFunc(sample, func(text string) bool { return text != sample[0] })
	return h.words.InstitutionWords.In(h.spaced) || isConstant && (len(sample) > 1 || !kind.IsNamedBy(h.spaced) && strings.Contains(h.spaced, " contact "))
}

func isOfKind(text string, kind *profile.SensitiveKind) bool {
	// The opening is enough to tell, and patterns are slow.
	const read = 300
	if kind.Longest > 0 && len(text) > kind.Longest || kind.OnlyWith != "" && !strings.ContainsAny(text, kind.OnlyWith) {
		return false
	}
	text = text[:min(len(text), read)]
	return kind.Cells != nil && kind.Cells.In(celltext.Spaced(text)) || kind.Pattern != nil && kind.Pattern.MatchString(text)
}
