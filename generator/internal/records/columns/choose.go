package columns

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/vocabulary"
)

// soleRoles are those that one column must have to itself.
var soleRoles = append([]profile.Role{profile.RoleTitle, profile.RoleIdentifier}, placingRoles...)

// placingRoles say where an item belongs, in the site or on the map.
var placingRoles = []profile.Role{profile.RoleCollection, profile.RoleInstitution, profile.RoleLatitude, profile.RoleLongitude, profile.RoleParent}

// sharedRoles are those that a guess may give to several columns. Any other is guessed only where no column has it.
var sharedRoles = []profile.Role{profile.RoleCreator, profile.RoleContributor, profile.RoleSubject, profile.RoleDate, profile.RoleEndDate, profile.RoleLocation}

// chooseColumns gives the roles out for the sheet as a whole, from the strongest evidence to the weakest.
func (l *Layout) chooseColumns() {
	l.correctByValues()
	chosen, holders := map[*Column]candidate{}, map[profile.Role][]candidate{}
	candidates, weighed := l.candidates()
	for _, next := range candidates {
		if _, taken := chosen[next.Column]; taken {
			continue
		}
		if next.isEnough() && l.hasRoom(next, holders[next.role]) {
			chosen[next.Column], holders[next.role] = next, append(holders[next.role], next)
		} else if len(holders[next.role]) == 0 {
			l.Doubtful[next.role] = append(l.Doubtful[next.role], next.Column)
		} else if !next.byValuesAlone && next.isEnough() {
			next.Reason = whyNot(next.role, holders[next.role])
		}
	}
	for _, c := range weighed {
		choice, has := chosen[c]
		if lost := c.Field.Role; lost != "" && lost != choice.role {
			c.dropRole()
			c.Reason = whyNot(lost, holders[lost])
		}
		if has && choice.role != c.Field.Role {
			l.giveRole(c, choice.role)
			c.Closeness = profile.Guessed
		}
		if has {
			c.score, c.Reason = choice.score, choice.reason
		}
		if has && choice.byValuesAlone {
			l.Report(c, problem.Warn(problem.GuessedColumn, "", fmt.Sprintf("The column %s was taken for each item's %s, by its values alone.", phrase.Quoted(cmp.Or(c.Name(), c.Field.Label)), choice.role),
				"If that is wrong, "+c.HowToSay(Plain)))
		}
	}
	for role, doubtful := range l.Doubtful {
		l.Doubtful[role] = slices.DeleteFunc(doubtful, func(c *Column) bool { return c.Field.Role != "" })
	}
	l.keepBestOfEach(placingRoles)
	l.chooseDates()
	l.pairForenames()
	l.chooseDepth()
	l.chooseLevel()
}

// mostCompared is how many of a role's columns another is compared with, row by row. A sheet may have thousands.
const mostCompared = 5

// hasRoom reports whether a column may have a role beside the better ones that have it already.
func (l *Layout) hasRoom(next candidate, holders []candidate) bool {
	byProfile := next.Field.Role == next.role
	switch {
	case !slices.Contains(soleRoles, next.role) && !slices.Contains(sharedRoles, next.role):
		return byProfile || len(holders) == 0 && !l.HasRole(next.role)
	case len(holders) == 0:
		return true
	case next.role == profile.RoleTitle:
		// A second title stands in where the first is empty.
		return next.isSure && len(holders) == 1 && l.fillsGaps(next.Column, holders[0].Column)
	case slices.Contains(soleRoles, next.role):
		return false
	case byProfile:
		return true
	case next.role == profile.RoleCreator || next.role == profile.RoleContributor:
		return next.isSure && !slices.ContainsFunc(holders[:min(len(holders), mostCompared)], func(other candidate) bool { return l.repeatsNames(next.Column, other.Column) })
	}
	return next.isSure || next.role == profile.RoleDate && !next.byValuesAlone && !next.known
}

func whyNot(role profile.Role, holders []candidate) string {
	if len(holders) > 0 {
		return fmt.Sprintf("%s is the likelier %s.", phrase.Quoted(holders[0].Name()), role)
	}
	if role == profile.RoleIdentifier {
		return "It is too often empty or repeated to be the identifier, or identifies something else."
	}
	return fmt.Sprintf("Its header or its values show that it is not the item's %s.", role)
}

// correctByValues mends the roles that a header gives and that the values plainly contradict.
func (l *Layout) correctByValues() {
	for _, c := range l.WithRole(profile.RoleFormat) {
		if !c.isOwnersChoice && c.Share(vocabulary.LooksLikeMediaType) > 0.3 && l.giveRole(c, profile.RoleMediaType) {
			c.Reason = "Its cells are media types, such as image/jpeg."
		}
	}
	titles := l.WithRole(profile.RoleTitle)
	for _, c := range l.WithRole(profile.RoleFile) {
		if len(titles) > 0 && !c.isOwnersChoice && !c.mostly(celltext.NamesMedia) && c.mostly(func(text string) bool {
			return strings.Contains(text, " ") && slices.Contains(titles[0].sample, text)
		}) {
			c.Field.Role, c.Reason = "", "It holds titles, not the names of files."
			l.Report(c, problem.Warn(problem.NotFiles, "", c.Field.Label+" holds titles, not the names of files, so it was not used.",
				`Give each file's name with its extension, as in "mill001.jpg".`))
		}
	}
}

// keepBestOfEach leaves each of the roles to one column.
func (l *Layout) keepBestOfEach(roles []profile.Role) {
	for _, role := range roles {
		holders := slices.DeleteFunc(l.WithRole(role), func(c *Column) bool { return c.FromServer })
		slices.SortStableFunc(holders, compareColumns)
		for _, c := range holders[min(len(holders), 1):] {
			if l.Profile.Open || holders[0].isOwnersChoice {
				l.ownField(c)
				c.dropRole()
				c.Reason = whyNot(role, []candidate{{Column: holders[0]}})
			}
		}
	}
}

// ownField gives the column a copy of its field, which may be the profile's own, so that it can be changed.
func (l *Layout) ownField(c *Column) {
	shared, own := c.Field, new(*c.Field)
	own.DerivedFrom = nil
	for _, other := range l.Columns {
		if other.Field == shared {
			other.Field = own
		}
	}
}

// giveRole lets a column behave as the profile's field with the role, under its own label.
func (l *Layout) giveRole(c *Column, role profile.Role) bool {
	if len(c.Field.DerivedFrom) > 0 {
		return false
	}
	f, label, visibility := c.Field, c.Field.Label, c.Field.Visibility
	*f = *l.modelFor(role)
	f.Label, f.Prefer, f.WithholdEmpty, f.DerivedFrom = label, false, false, nil
	// Only a file's own name is hidden; a link that was shown stays so.
	if visibility != profile.Shown || c.Said().Visibility != "" || c.mostly(celltext.IsAddress) {
		f.Visibility = visibility
		f.ApplyDefaults()
	}
	if f.Relator != "" {
		for _, word := range celltext.Words(label) {
			if l.Words.IsRelator(word) {
				f.Relator = strings.ToUpper(word[:1]) + word[1:]
			}
		}
	}
	for _, other := range l.Columns {
		other.known = other.known || other.Field == f
	}
	return true
}

// dropRole makes the column a plain one, because a better column has its role.
func (c *Column) dropRole() {
	f := c.Field
	c.LostRole = f.Role
	if len(f.DerivedFrom) > 0 {
		return // it is the profile's own, and not the sheet's copy
	}
	if f.Role != profile.RoleIdentifier {
		f.DC, f.MODS, f.Form = "", "", ""
	} else {
		f.MODS = "identifier"
	}
	f.Role, f.Obligation, f.Base, f.Rules = "", profile.Optional, "", nil
}

// compareColumns puts the likelier holder of a role first.
func compareColumns(a, b *Column) int {
	return cmp.Or(cmp.Compare(oneIf(b.isOwnersChoice), oneIf(a.isOwnersChoice)), cmp.Compare(oneIf(a.FromServer), oneIf(b.FromServer)),
		cmp.Compare(oneIf(b.Field.Prefer), oneIf(a.Field.Prefer)), cmp.Compare(b.score, a.score), cmp.Compare(a.Closeness, b.Closeness), cmp.Compare(a.Rank, b.Rank))
}

// putBestFirst keeps the sheet's order, except that fields which share a role
// of which only the first counts change places among themselves.
func putBestFirst(fields []*profile.Field, byField map[*profile.Field][]*Column) {
	for _, role := range []profile.Role{profile.RoleTitle, profile.RoleIdentifier, profile.RoleDate, profile.RoleDescription, profile.RoleFile, profile.RolePreview} {
		var places []int
		var sharing []*profile.Field
		for i, field := range fields {
			if field.Role == role && len(byField[field]) > 0 {
				places, sharing = append(places, i), append(sharing, field)
			}
		}
		slices.SortStableFunc(sharing, func(a, b *profile.Field) int { return compareColumns(byField[a][0], byField[b][0]) })
		for i, place := range places {
			fields[place] = sharing[i]
		}
	}
}
