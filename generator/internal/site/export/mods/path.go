package mods

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

// Step is one element on the way to a value.
type Step struct {
	Name       string
	markup     string            // the attributes, ready to write
	Attributes map[string]string // by name
	element    elementRule
	rank       int // among its parent's children, where their order is fixed
}

// Path leads from a record to the element that holds a value.
type Path []*Step

// Leaf is the element that holds the value.
func (p Path) Leaf() *Step { return p[len(p)-1] }

// ParsePath reads "subject[authority=lcsh]/topic". An attribute that MODS does
// not allow is left out, and the path is then not valid. An element that it does
// not allow gives no path.
func ParsePath(text string) (path Path, valid bool) {
	valid = true
	parent := &Step{Name: "mods", element: elementRules["mods"]}
	rest := text
	for rest != "" || parent.element.children != "" {
		if rest == "" {
			rest, _, _ = strings.Cut(parent.element.children, ",")
		}
		end := strings.IndexAny(rest, "[/")
		if end < 0 {
			end = len(rest)
		}
		name, element, found := parent.element.child(parent.Name, rest[:end])
		if !found {
			return nil, false
		}
		step := &Step{Name: name, element: element, Attributes: map[string]string{}}
		if parent.Name == "location" {
			step.rank = strings.Index(parent.element.children, name)
		}
		for rest = rest[end:]; strings.HasPrefix(rest, "["); {
			var brackets string
			if brackets, rest, found = strings.Cut(rest[1:], "]"); !found {
				return nil, false
			}
			valid = step.set(brackets) && valid
		}
		step.markup = step.except()
		path, parent, rest = append(path, step), step, strings.TrimPrefix(rest, "/")
	}
	return path, valid
}

// set takes "name=value", if the element allows it.
func (s *Step) set(pair string) bool {
	name, value, _ := strings.Cut(pair, "=")
	value = strings.Trim(value, ` "'`)
	if strings.EqualFold(name, "keyDate") { // the record chooses its one key date
		return s.element.takes("point")
	}
	name, closed := s.element.attribute(name)
	switch {
	case closed != nil:
		value = spelling(closed, value)
	case strings.HasSuffix(name, "URI") || name == "xlink:href":
		value = dataset.CleanURI(value)
	}
	if name == "" || value == "" {
		return false
	}
	s.Attributes[name] = value
	return true
}

// except is the step's attributes without the named ones, ready to write.
func (s *Step) except(names ...string) string {
	var attributes string
	for _, name := range slices.Sorted(maps.Keys(s.Attributes)) {
		if !slices.Contains(names, name) {
			attributes += stream.Attribute(name, s.Attributes[name])
		}
	}
	return attributes
}

// mustPath is for the paths that this package spells out.
func mustPath(text string) Path {
	path, _ := ParsePath(text)
	return path
}

// labelledNote is where a value goes when MODS has no better element for it.
func labelledNote(label string) Path {
	path := mustPath("note")
	path[0].Attributes["displayLabel"] = label
	path[0].markup = path[0].except()
	return path
}

// A field that its profile does not map is mapped by its role, else by its Dublin Core element.
var (
	pathByRole = map[profile.Role]string{
		profile.RoleTitle:        "titleInfo",
		profile.RoleIdentifier:   "identifier[type=local]",
		profile.RoleDescription:  "abstract",
		profile.RoleCreator:      "name",
		profile.RoleContributor:  "name",
		profile.RoleNameRole:     "name/role",
		profile.RolePublisher:    "originInfo/publisher",
		profile.RoleSubject:      "subject/topic",
		profile.RoleLocation:     "subject/geographic",
		profile.RoleDate:         "originInfo/dateCreated",
		profile.RoleMachineDate:  "originInfo/dateCreated",
		profile.RoleType:         "typeOfResource",
		profile.RoleFormat:       "genre",
		profile.RoleMediaType:    "physicalDescription/internetMediaType",
		profile.RoleLanguage:     "language",
		profile.RoleRights:       "accessCondition[type=use and reproduction]",
		profile.RoleCitation:     "note[type=preferred citation]",
		profile.RoleRelation:     "relatedItem/identifier",
		profile.RoleLatitude:     "subject/cartographics",
		profile.RoleLongitude:    "subject/cartographics",
		profile.RoleCoordinates:  "subject/cartographics",
		profile.RoleCollection:   hostItem + "/titleInfo",
		profile.RoleCollectionID: hostItem + "/identifier[type=local]",
		profile.RoleAbstract:     hostItem + "/abstract",
		profile.RoleInstitution:  "note[type=ownership]",
	}
	pathByDC = map[string]string{
		"title":       "titleInfo[type=alternative]",
		"identifier":  "identifier",
		"description": "abstract",
		"creator":     "name",
		"contributor": "name",
		"publisher":   "originInfo/publisher",
		"subject":     "subject/topic",
		"type":        "genre",
		"language":    "language",
		"rights":      "accessCondition",
		"relation":    "relatedItem",
	}
)

const hostItem = "relatedItem[type=host][displayLabel=Collection]"

// PathOf is where the field's values go. It is nil for a field that only controls the build.
func PathOf(field *profile.Field) Path {
	text := cmp.Or(field.MODS, pathByRole[field.Role], pathByDC[field.DC])
	if text != "" {
		if path, _ := ParsePath(text); path != nil {
			return path
		}
	} else if slices.Contains(buildRoles, field.Role) {
		return nil
	}
	return labelledNote(field.Label)
}

var buildRoles = []profile.Role{profile.RoleParent, profile.RolePublish, profile.RoleFile, profile.RolePreview}
