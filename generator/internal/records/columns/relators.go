package columns

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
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
		owner, _, _ := strings.Cut(c.header.keys[stemForm], "role")
		for _, other := range l.Columns {
			named := other.header.keys[bareForm] == owner && c.header.number == 0 || other.header.keys[stemForm] == owner && other.header.number == c.header.number
			if owner == "" || !named || other.Field.Role == profile.RoleNameRole {
				continue
			}
			if other.Field.Form == profile.FormName || l.Profile.Open && other.Field.Role == "" && l.giveRole(other, profile.RoleCreator) {
				c.Changes = append(c.Changes, other)
			}
		}
		if owner == "" {
			c.Changes = l.withoutRelator(left)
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

// pairForenames joins a column of forenames to the surnames of the same people, as in "Artist First Name" and "Artist Last Name".
func (l *Layout) pairForenames() {
	words := &l.Words.Roles
	without := func(c *Column, part celltext.Phrases) (string, bool) {
		rest, found := part.Cut(celltext.Spaced(c.Name()))
		return strings.ReplaceAll(rest, " name ", " "), found
	}
	for _, surname := range l.Columns {
		person, isSurname := without(surname, words.Surnames)
		for _, c := range l.Columns {
			if !isSurname || surname.Field.Form != profile.FormName && surname.Field.Role != profile.RoleTitle {
				break
			}
			if rest, isForename := without(c, words.Forenames); isForename && rest == person && !c.known && c.Said().Role == "" && l.giveRole(c, profile.RoleForename) {
				c.Changes, c.Reason = []*Column{surname}, fmt.Sprintf("It is joined to %s.", phrase.Quoted(surname.Name()))
			}
		}
	}
}
