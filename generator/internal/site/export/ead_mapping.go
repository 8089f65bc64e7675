package export

import (
	"cmp"
	"strings"

	"vitrine/generator/internal/records/profile"
)

// eadZone is the part of a component in which an element must stand.
type eadZone int

const (
	inSummary  eadZone = iota // did
	inHeadings                // controlaccess
	inNotes                   // after both, with paragraphs
)

// eadField is where a field's values go in a component.
type eadField struct {
	zone                eadZone
	outer, outerLabel   string // an element around each value, with its attributes
	element, attributes string
}

// placeInEAD crosses from the field's place in MODS, so that a profile need not map a field a third time.
func placeInEAD(field *profile.Field, path modsPath) *eadField {
	top, leaf := path[0], path.leaf()
	label := attribute("label", field.Label)
	source := ""
	if authority := cmp.Or(leaf.given["authority"], top.given["authority"]); isToken(authority) {
		source = attribute("source", authority)
	}
	kind := strings.ToLower(leaf.given["type"] + " " + leaf.given["displayLabel"])
	note := func(element string) *eadField { return &eadField{zone: inNotes, element: element} }
	heading := func(element string) *eadField {
		return &eadField{zone: inHeadings, element: element, attributes: source}
	}
	switch {
	case field.Role == profile.RoleTitle:
		return &eadField{element: "unittitle"}
	case field.Role == profile.RoleDate || field.Role == profile.RoleMachineDate:
		return &eadField{element: "unitdate", attributes: label}
	case field.Role == profile.RoleInstitution:
		return &eadField{outer: "repository", element: "corpname"}
	case field.Role == profile.RoleCitation:
		return note("prefercite")
	case top.name == "identifier":
		return &eadField{element: "unitid", attributes: label}
	case top.name == "name" && leaf.name != "roleTerm":
		return &eadField{outer: "origination", outerLabel: label, element: nameElement(top), attributes: source}
	case top.name == "language":
		return &eadField{outer: "langmaterial", element: "language"}
	case top.name == "abstract":
		return &eadField{element: "abstract", attributes: label}
	case top.name == "physicalDescription":
		return &eadField{element: "physdesc", attributes: label}
	case top.name == "location" && leaf.name != "url":
		return &eadField{element: "physloc", attributes: label}
	case top.name == "genre" || top.name == "typeOfResource" || leaf.name == "genre":
		return heading("genreform")
	case top.name == "subject" && path[1].name == "name":
		return heading(nameElement(path[1]))
	case top.name == "subject" && (leaf.name == "geographic" || path[1].name == "hierarchicalGeographic"):
		return heading("geogname")
	case top.name == "subject" && path[1].name != "cartographics":
		return heading("subject")
	case top.name == "subject" || top.name == "note" && strings.Contains(kind, "material specific"):
		return &eadField{element: "materialspec", attributes: label}
	case top.name == "accessCondition" && strings.Contains(kind, "access"):
		return note("accessrestrict")
	case top.name == "accessCondition":
		return note("userestrict")
	case top.name == "relatedItem" && (top.given["type"] == "original" || top.given["type"] == "host"):
		return note("originalsloc")
	case top.name == "relatedItem":
		return note("relatedmaterial")
	case top.name == "note" && strings.Contains(kind, "biographical"):
		return note("bioghist")
	}
	return note("odd")
}

func nameElement(name *modsStep) string {
	switch name.given["type"] {
	case "personal":
		return "persname"
	case "corporate", "conference":
		return "corpname"
	case "family":
		return "famname"
	}
	return "name"
}

// isToken reports whether text can stand where the schema wants an NMTOKEN.
func isToken(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r > 'z' || !isAlphanumeric(byte(r)) && r != '-' })
}
