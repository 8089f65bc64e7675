package record

import (
	"cmp"
	"fmt"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// rowsOf lists the rows of the context sheets of one kind.
func rowsOf(sheets []*Sheet, kind profile.Kind) (rows []*Record) {
	for _, s := range sheets {
		if s.Kind == kind {
			rows = append(rows, s.Records...)
		}
	}
	return rows
}

// institutionsIn finds the rows of the institutions sheets by identifier or name.
func institutionsIn(sheets []*Sheet) (institutions celltext.Directory[*Record]) {
	for _, row := range rowsOf(sheets, profile.Institutions) {
		institutions.Add(row, row.Cells.Text(profile.RoleIdentifier), row.Cells.Text(profile.RoleTitle))
	}
	return institutions
}

// checkProxies checks that each proxy is a council member. An institution that has a proxy of its own is not one.
func checkProxies(sheets []*Sheet) {
	institutions := institutionsIn(sheets)
	for _, row := range rowsOf(sheets, profile.Institutions) {
		cell := row.Cells.Element("proxy")
		if cell == nil {
			continue
		}
		if found := institutions.Find(cell.Values[0].Text); len(found) > 0 && found[0].Cells.Element("proxy") != nil {
			row.Sheet.ReportRow(row, cell.Field, ValueWarning(cell.Field, problem.ProxyNotMember, cell.Values[0].Text, "is not a council member, since its own row names a proxy.",
				"Give the Institution ID of a member. Leave this cell empty in a member's own row."))
		}
	}
}

// checkCouncils checks an item's council against that of the institution that contributes it:
// its collection's owner, or else its holder.
func checkCouncils(sheets []*Sheet) {
	institutions, owners := institutionsIn(sheets), map[string]string{}
	for _, row := range rowsOf(sheets, profile.Collections) {
		if owner, id := row.Cells.Element("institution"), row.Cells.Text(profile.RoleIdentifier); owner != nil && id != "" {
			owners[strings.ToLower(id)] = owner.Values[0].Text
		}
	}
	for _, s := range sheets {
		if s.Kind != profile.Items || len(institutions.Names) == 0 || len(s.WithRole(profile.RoleCouncil)) == 0 {
			continue
		}
		for _, record := range s.Records {
			cell, found := record.Cells.First(profile.RoleCouncil), institutions.Find(cmp.Or(owners[record.Collection()], record.Cells.Text(profile.RoleInstitution)))
			if cell == nil || len(found) == 0 {
				continue
			}
			contributor, council := found[0].Cells.Text(profile.RoleTitle), found[0].Cells.Text(profile.RoleCouncil)
			if council != "" && cell.Values[0].Term != "" && !strings.EqualFold(cell.Values[0].Term, council) {
				s.ReportRow(record, cell.Field, ValueWarning(cell.Field, problem.DoesNotFit, cell.Values[0].Text, fmt.Sprintf("is not the council of %s.", contributor),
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
