package ead

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/mods"
	"vitrine/generator/internal/site/export/stream"
)

// zone is the part of a component in which an element must stand.
type zone int

const (
	inSummary  zone = iota // did
	inHeadings             // controlaccess
	inNotes                // after both, with paragraphs
)

// mapping is where a field's values go in a component.
type mapping struct {
	zone                zone
	outer, outerLabel   string // an element around each value, with its attributes
	element, attributes string
	longest             int // the most characters that ArchivesSpace takes there; 0 for a note, which is split
}

// anyName stands for the element of whichever kind each name is.
const anyName = "name"

var otherNote = &mapping{zone: inNotes, element: "odd"}

// mappingFor works from the field's MODS path, so that a profile need not map a field a third time.
func mappingFor(field *profile.Field, path mods.Path) *mapping {
	target := placeFor(field, path)
	switch {
	case target.zone == inNotes:
	case target.zone == inHeadings, target.outer == "origination", target.element == "unitid", target.element == "unitdate":
		target.longest = longestTerm
	default:
		target.longest = longestNote / utf8.UTFMax
	}
	return target
}

func placeFor(field *profile.Field, path mods.Path) *mapping {
	top, leaf := path[0], path.Leaf()
	label := stream.Attribute("label", field.Label)
	source := ""
	if authority := cmp.Or(leaf.Attributes["authority"], top.Attributes["authority"]); isToken(authority) {
		source = stream.Attribute("source", authority)
	}
	kind := strings.ToLower(leaf.Attributes["type"] + " " + leaf.Attributes["displayLabel"])
	note := func(element string) *mapping { return &mapping{zone: inNotes, element: element} }
	heading := func(element string) *mapping {
		return &mapping{zone: inHeadings, element: element, attributes: source}
	}
	switch {
	case field.Role == profile.RoleTitle: // ArchivesSpace keeps one unittitle
		return note("odd")
	case field.Role == profile.RoleDate || field.Role == profile.RoleMachineDate:
		return &mapping{element: "unitdate", attributes: label}
	case field.Role == profile.RoleInstitution:
		return &mapping{outer: "repository", element: "corpname"}
	case field.Role == profile.RoleCitation:
		return note("prefercite")
	case top.Name == "identifier":
		// ArchivesSpace keeps a second unitid only if it has a type.
		return &mapping{element: "unitid", attributes: label + stream.Attribute("type", shorten(field.Label, longestTerm))}
	case top.Name == "name" && leaf.Name != "roleTerm":
		return &mapping{outer: "origination", outerLabel: label, element: anyName, attributes: source}
	case top.Name == "language":
		return &mapping{outer: "langmaterial", element: "language"}
	case top.Name == "abstract":
		return &mapping{element: "abstract", attributes: label}
	case top.Name == "physicalDescription":
		return &mapping{element: "physdesc", attributes: label}
	case top.Name == "location" && leaf.Name != "url":
		return &mapping{element: "physloc", attributes: label}
	case top.Name == "genre" || top.Name == "typeOfResource" || leaf.Name == "genre":
		return heading("genreform")
	case top.Name == "subject" && path[1].Name == "name":
		return heading(anyName)
	case top.Name == "subject" && (leaf.Name == "geographic" || path[1].Name == "hierarchicalGeographic"):
		return heading("geogname")
	case top.Name == "subject" && path[1].Name != "cartographics":
		return heading("subject")
	case top.Name == "subject" || top.Name == "note" && strings.Contains(kind, "material specific"):
		return &mapping{element: "materialspec", attributes: label}
	case top.Name == "accessCondition" && strings.Contains(kind, "access"):
		return note("accessrestrict")
	case top.Name == "accessCondition":
		return note("userestrict")
	case top.Name == "relatedItem" && (top.Attributes["type"] == "original" || top.Attributes["type"] == "host"):
		return note("originalsloc")
	case top.Name == "relatedItem":
		return note("relatedmaterial")
	case top.Name == "note" && strings.Contains(kind, "biographical"):
		return note("bioghist")
	}
	return note("odd")
}

// isToken reports whether text can stand where the schema wants an NMTOKEN.
func isToken(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-'
	})
}
