package dspace

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
)

// registry has the qualified fields of a new DSpace that describe an item. DSpace refuses a file with
// any that it does not have. Those that it fills itself, such as date.accessioned, are left out.
var registry = strings.Fields(`
	contributor.advisor contributor.author contributor.editor contributor.illustrator contributor.other
	coverage.spatial coverage.temporal date.copyright date.created date.issued date.submitted
	description.abstract description.sponsorship description.statementofresponsibility description.tableofcontents description.uri
	format.extent format.medium format.mimetype
	identifier.citation identifier.govdoc identifier.isbn identifier.ismn identifier.issn identifier.other identifier.sici identifier.uri
	language.iso relation.haspart relation.hasversion relation.isbasedon relation.isformatof relation.ispartof relation.ispartofseries
	relation.isreferencedby relation.isreplacedby relation.isversionof relation.replaces relation.requires relation.uri
	rights.uri source.uri subject.classification subject.ddc subject.lcc subject.lcsh subject.mesh subject.other title.alternative`)

// registered is the name under which the repository has a field, which is its element alone if it lacks the qualifier.
func registered(name string, added []string) string {
	if slices.Contains(registry, name) {
		return "dc." + name
	}
	if i := slices.IndexFunc(added, func(field string) bool { return strings.EqualFold(field, "dc."+name) }); i >= 0 {
		return added[i]
	}
	element, _, _ := strings.Cut(name, ".")
	if element == "coverage" { // the only one that is not registered alone
		return "dc.coverage.spatial"
	}
	return "dc." + element
}

// byRole follows the MIT dictionary, and DSpace's own usage where that has no such field.
var byRole = map[profile.Role]string{
	profile.RoleTitle: "title.alternative", profile.RoleIdentifier: "identifier", profile.RoleDescription: "description",
	profile.RoleCreator: "creator", profile.RoleContributor: "contributor", profile.RolePublisher: "publisher",
	profile.RoleLocation: "coverage.spatial", profile.RoleCoordinates: "coverage.spatial",
	profile.RoleLatitude: "coverage.spatial", profile.RoleLongitude: "coverage.spatial",
	profile.RoleDate: "date.created", profile.RoleMachineDate: "date.created", profile.RoleType: "type",
	profile.RoleMediaType: "format.mimetype", profile.RoleLanguage: "language", profile.RoleRights: "rights",
	profile.RoleCitation: "identifier.citation", profile.RoleCollection: "relation.ispartof", profile.RoleInstitution: "publisher.institution",
}

// byMODS has parts of MODS paths, so that a profile need not map a field a third time. The first that fits wins.
var byMODS = [][2]string{
	{"relatedItem[type=host]", "relation.ispartof"}, {"relatedItem[type=series]", "relation.ispartofseries"},
	{"physicalDescription/extent", "format.extent"}, {"physicalDescription/form", "format.medium"},
	{"/temporal", "coverage.temporal"}, {"/geographic", "coverage.spatial"},
	{"subject[authority=lcsh]", "subject.lcsh"}, {"subject[authority=aat]", "subject.aat"}, {"subject[authority=", "subject.other"},
	{"accessCondition[type=restriction", "rights.access"}, {"titleInfo[type=alternative]", "title.alternative"},
}

// leftOut are the roles of columns that arrange the site, describe the collection, or hold the item's own words.
var leftOut = []profile.Role{
	profile.RoleParent, profile.RoleSequence, profile.RoleDepth, profile.RolePublish, profile.RoleFile, profile.RolePreview,
	profile.RoleTranscript, profile.RoleAbstract,
}

// nameFor is a field's element and qualifier, or "" if Dublin Core has no place for it.
func nameFor(field *profile.Field) string {
	switch {
	case field.DC != "" && field.DCQualifier != "":
		return field.DC + "." + strings.ToLower(field.DCQualifier)
	case field.Role == profile.RoleDate && strings.HasSuffix(field.MODS, "dateIssued"):
		return "date.issued"
	case byRole[field.Role] != "":
		return byRole[field.Role]
	case strings.HasSuffix(field.MODS, "dateCaptured"): // alone in dc.date, it would pass for the item's date
		return ""
	}
	for _, pair := range byMODS {
		if strings.Contains(field.MODS, pair[0]) {
			return pair[1]
		}
	}
	switch root, _, _ := strings.Cut(strings.ReplaceAll(field.MODS, "[", "/"), "/"); {
	case field.DC == "title":
		return "title.alternative"
	case root == "name":
		return cmp.Or(field.DC, "contributor")
	case root == "subject", field.Role == profile.RoleSubject:
		return cmp.Or(field.DC, "subject")
	}
	return field.DC
}
