package columns

import (
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
)

// pairRelators finds the names that each column of relator terms belongs to:
// those its header names, as "name_role 2" does, else those to its left.
func (l *Layout) pairRelators() {
	var left []*Column
	for _, c := range l.Columns {
		if c.Field.Role != profile.RoleNameRole {
			if c.Field.Form == profile.FormName {
				left = append(left, c)
			}
			continue
		}
		owner, _, _ := strings.Cut(c.header.keys[2], "role")
		for _, other := range l.Columns {
			named := other.header.keys[1] == owner && c.header.number == 0 || other.header.keys[2] == owner && other.header.number == c.header.number
			if owner == "" || !named || other.Field.Role == profile.RoleNameRole {
				continue
			}
			if other.Field.Form == profile.FormName || l.Profile.Open && other.Field.Role == "" && l.giveRole(other, profile.RoleCreator) {
				c.Names = append(c.Names, other)
			}
		}
		if owner == "" {
			c.Names = l.withoutRelator(left)
		}
		left = nil
	}
}

// withoutRelator picks, among names or else among all columns, those whose header states no role.
func (l *Layout) withoutRelator(names []*Column) []*Column {
	for _, candidates := range [][]*Column{names, l.Columns} {
		found := slices.DeleteFunc(slices.Clone(candidates), func(c *Column) bool { return c.Field.Form != profile.FormName || c.Field.Relator != "" })
		if len(found) > 0 {
			return found
		}
	}
	return names
}
