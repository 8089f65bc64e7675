package generator

import (
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/site/export"
)

// hubRoles gives the field that each of a hub's complaints is about.
var hubRoles = map[problem.Code]profile.Role{
	problem.DPLATitle: profile.RoleTitle, problem.DPLAIdentifier: profile.RoleIdentifier,
	problem.DPLARights: profile.RoleRights, problem.DPLAInstitution: profile.RoleInstitution,
}

// gap is a field that a row lacks. Row 0 stands for some row of the sheet.
type gap struct {
	place problem.Place
	role  profile.Role
}

// reviewForHubs says which items a hub would reject, unless an error says already what they lack.
func (r *run) reviewForHubs() error {
	sheets := map[problem.Place]*record.Sheet{}
	for _, sheet := range r.sheets {
		sheets[problem.Place{File: sheet.Table.File, Sheet: sheet.Table.Name}] = sheet
	}
	told := map[gap]bool{}
	for _, p := range r.problems {
		if sheet := sheets[p.WholeSheet()]; p.Code == problem.Required && sheet != nil && p.Index > 0 && sheet.Fields[p.Index-1] != nil {
			role := sheet.Fields[p.Index-1].Role
			told[gap{rowOf(p), role}], told[gap{p.WholeSheet(), role}] = true, true
		}
	}
	r.note(slices.DeleteFunc(export.Review(r.catalog, r.exportOptions()), func(p problem.Problem) bool {
		role, isGap := hubRoles[p.Code]
		return isGap && (told[gap{rowOf(p), role}] || lacksRequiredColumn(sheets[p.WholeSheet()], role))
	}))
	return nil
}

func lacksRequiredColumn(sheet *record.Sheet, role profile.Role) bool {
	return !slices.ContainsFunc(sheet.Fields, func(f *profile.Field) bool { return f != nil && f.Role == role }) &&
		slices.ContainsFunc(sheet.Profile.Fields, func(f *profile.Field) bool { return f.Role == role && f.Obligation == profile.Required })
}

func rowOf(p problem.Problem) problem.Place {
	return problem.Place{File: p.File, Sheet: p.Sheet, Row: p.Row}
}
