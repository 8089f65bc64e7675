package profile

import (
	"strings"

	"vitrine/generator/internal/values/names"
)

// NameKind is what the field's MODS path says of all its names.
func (f *Field) NameKind() names.Kind {
	switch {
	case strings.Contains(f.MODS, "type=personal"):
		return names.Person
	case strings.Contains(f.MODS, "type=corporate"), strings.Contains(f.MODS, "type=conference"):
		return names.Organization
	case strings.Contains(f.MODS, "type=family"):
		return names.Family
	}
	return names.Unknown
}
