package profile

// formsByRole gives the form of a field that has a role and names no form.
var formsByRole = map[Role]Form{
	RoleDate: FormDate, RoleMachineDate: FormDate, RoleEndDate: FormDate, RoleCreator: FormName, RoleContributor: FormName,
	RoleLanguage: FormLanguage, RoleRights: FormRights, RoleDescription: FormProse, RoleTranscript: FormProse,
}

// ApplyDefaults fills in what follows from the field's role and visibility.
func (f *Field) ApplyDefaults() {
	if f.Visibility == "" {
		f.Visibility = Shown
	}
	if f.Obligation == "optional" {
		f.Obligation = Optional
	}
	if f.Form == "" {
		f.Form = formsByRole[f.Role]
	}
	if !f.saysSearch || f.Visibility == Private {
		f.Search = f.IsShown()
	}
	if !f.saysExport || f.Visibility == Private {
		f.Export = f.IsShown()
	}
	if f.Visibility != Shown {
		f.Facet = ""
	}
}
