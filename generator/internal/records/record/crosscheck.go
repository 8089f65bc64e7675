package record

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// checkCouncils checks an item's council against that of its institution.
func checkCouncils(sheets []*Sheet) {
	councils := map[string]string{}
	for _, s := range sheets {
		for _, record := range s.Records {
			if s.Kind != profile.Institutions {
				break
			}
			councils[strings.ToLower(record.Cells.Text(profile.RoleTitle))] = record.Cells.Text(profile.RoleCouncil)
		}
	}
	for _, s := range sheets {
		if s.Kind != profile.Items || len(councils) == 0 || len(s.WithRole(profile.RoleCouncil)) == 0 {
			continue
		}
		for _, record := range s.Records {
			cell, holder := record.Cells.First(profile.RoleCouncil), record.Cells.Text(profile.RoleInstitution)
			council := councils[strings.ToLower(holder)]
			if cell != nil && holder != "" && council != "" && cell.Values[0].Term != "" && !strings.EqualFold(cell.Values[0].Term, council) {
				s.ReportRow(record, cell.Field, ValueWarning(cell.Field, problem.DoesNotFit, cell.Values[0].Text, fmt.Sprintf("is not the council of %s.", holder),
					fmt.Sprintf(`By the institutions sheet it is "%s". Correct one of the two.`, council)))
			}
		}
	}
}

// checkRelations reports identifiers that lead to no row, where a dictionary relates items by them.
func checkRelations(sheets []*Sheet) {
	var everywhere Directory
	for _, s := range sheets {
		if s.Profile.Open || len(s.WithRole(profile.RoleRelation)) == 0 {
			continue
		}
		if everywhere == nil {
			everywhere = NewDirectory(sheets...)
		}
		for _, row := range s.Rows {
			for _, v := range row.Cells.Values(profile.RoleRelation) {
				if v.URL == "" && !strings.Contains(v.Text, " ") && everywhere[strings.ToLower(v.Text)] == nil {
					field := row.Cells.First(profile.RoleRelation).Field
					s.ReportRow(row, field, ValueWarning(field, problem.UnknownRelation, v.Text, "is not the identifier of any row, so it is shown without a link.", "Correct it, or add the item's row."))
				}
			}
		}
	}
}
