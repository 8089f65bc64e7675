package export

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
)

// modsStep is one element on the way to a value.
type modsStep struct {
	name       string
	attributes string            // ready to write
	given      map[string]string // the same, by name
	element    modsElement
	rank       int // among its parent's children, where their order is fixed
}

// modsPath leads from a record to the element that holds a value.
type modsPath []*modsStep

func (p modsPath) leaf() *modsStep { return p[len(p)-1] }

// parsePath reads "subject[authority=lcsh]/topic". An attribute that MODS does
// not allow is left out, and the path is then not sound. An element that it does
// not allow gives no path.
func parsePath(text string) (path modsPath, sound bool) {
	sound = true
	parent := &modsStep{name: "mods", element: modsElements["mods"]}
	rest := text
	for rest != "" || parent.element.children != "" {
		if rest == "" {
			rest, _, _ = strings.Cut(parent.element.children, ",")
		}
		end := strings.IndexAny(rest, "[/")
		if end < 0 {
			end = len(rest)
		}
		name, element, found := parent.element.child(parent.name, rest[:end])
		if !found {
			return nil, false
		}
		step := &modsStep{name: name, element: element, given: map[string]string{}}
		if parent.name == "location" {
			step.rank = strings.Index(parent.element.children, name)
		}
		for rest = rest[end:]; strings.HasPrefix(rest, "["); {
			var brackets string
			if brackets, rest, found = strings.Cut(rest[1:], "]"); !found {
				return nil, false
			}
			sound = step.set(brackets) && sound
		}
		step.attributes = step.except()
		path, parent, rest = append(path, step), step, strings.TrimPrefix(rest, "/")
	}
	return path, sound
}

// set takes "name=value", if the element allows it.
func (s *modsStep) set(pair string) bool {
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
		value = cleanURI(value)
	}
	if name == "" || value == "" {
		return false
	}
	s.given[name] = value
	return true
}

// except is the step's attributes without the named ones, ready to write.
func (s *modsStep) except(names ...string) string {
	var attributes string
	for _, name := range slices.Sorted(maps.Keys(s.given)) {
		if !slices.Contains(names, name) {
			attributes += attribute(name, s.given[name])
		}
	}
	return attributes
}

// mustPath is for the paths that this package spells out.
func mustPath(text string) modsPath {
	path, _ := parsePath(text)
	return path
}

// labelledNote is where a value goes when MODS has no better place for it.
func labelledNote(label string) modsPath {
	path := mustPath("note")
	path[0].given["displayLabel"] = label
	path[0].attributes = path[0].except()
	return path
}

// A field that its profile does not map is placed by its role, else by its Dublin Core element.
var (
	pathByRole = map[profile.Role]string{
		profile.RoleTitle:        "titleInfo",
		profile.RoleIdentifier:   "identifier[type=local]",
		profile.RoleDescription:  "abstract",
		profile.RoleCreator:      "name",
		profile.RoleContributor:  "name",
		"name-role":              "name/role",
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

// pathOf is where the field's values go. It is nil for a field that only steers the build.
func pathOf(field *profile.Field) modsPath {
	text := cmp.Or(field.MODS, pathByRole[field.Role], pathByDC[field.DC])
	if text != "" {
		if path, _ := parsePath(text); path != nil {
			return path
		}
	} else if steersBuild(field) {
		return nil
	}
	return labelledNote(field.Label)
}

func steersBuild(field *profile.Field) bool {
	switch field.Role {
	case profile.RoleParent, profile.RolePublish, profile.RoleFile, profile.RolePreview:
		return true
	}
	return false
}
