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
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/vocabulary"
)

// guessColumns goes by the values where an open sheet's headers leave a role unfilled, or mislead.
func (l *Layout) guessColumns() {
	for _, c := range l.WithRole(profile.RoleFormat) {
		if c.share(vocabulary.LooksLikeMediaType) > 0.3 {
			l.giveRole(c, profile.RoleMediaType)
		}
	}
	titles := l.WithRole(profile.RoleTitle)
	for _, c := range l.WithRole(profile.RoleFile) {
		if len(titles) > 0 && !c.mostly(celltext.NamesMedia) && c.mostly(func(text string) bool {
			return strings.Contains(text, " ") && slices.Contains(titles[0].sample, text)
		}) {
			c.Field.Role = ""
			l.Report(c, problem.Warn(problem.NotFiles, "", c.Field.Label+" holds titles, not the names of files, so it was not used.",
				`Give each file's name with its extension, as in "mill001.jpg".`))
		}
	}
	var unknown []*Column
	for _, c := range l.Columns {
		if !c.known && c.Field.Visibility == profile.Shown && c.Said().Role != Plain {
			unknown = append(unknown, c)
		}
	}
	guess := func(role profile.Role, test func(c *Column) bool) {
		if i := slices.IndexFunc(unknown, test); i >= 0 && l.giveRole(unknown[i], role) {
			unknown[i].Closeness = profile.Guessed
			unknown = slices.Delete(unknown, i, i+1)
		}
	}
	if len(l.WithRole(profile.RoleFile)) == 0 {
		guess(profile.RoleFile, func(c *Column) bool { return c.share(celltext.NamesMedia) > 0.8 })
	}
	guess(profile.RoleIdentifier, func(c *Column) bool {
		return c.Index == 0 && c.filled > 1 && c.share(func(text string) bool {
			return len(text) <= 40 && strings.ContainsAny(text, "0123456789") && !strings.Contains(text, " ") && !celltext.IsNumber(text) && !dates.IsPlain(text)
		}) > 0.95
	})
	if l.Table.HeaderRow == 0 || !slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.known && !c.FromServer }) {
		guess(profile.RoleDate, func(c *Column) bool {
			return c.share(func(text string) bool { return len(text) >= 4 && dates.IsPlain(text) }) > 0.8
		})
		guess(profile.RoleTitle, func(c *Column) bool {
			return c.Distinct() > 0.5 && c.mostly(func(text string) bool {
				return strings.Contains(text, " ") && len(text) < 200 && (len(text) > 12 || !dates.Holds(text))
			})
		})
	}
}

// giveRole lets a column behave as the profile's field with the role, under its own label.
func (l *Layout) giveRole(c *Column, role profile.Role) bool {
	model := l.Profile.WithRole(role)
	if model == nil || len(c.Field.DerivedFrom) > 0 {
		return false
	}
	label, visibility := c.Field.Label, c.Field.Visibility
	*c.Field = *model
	c.Field.Label, c.Field.Prefer, c.Field.WithholdEmpty, c.known = label, false, false, true
	// Only a file's own name is hidden; a link that was shown stays so.
	if visibility != profile.Shown || c.mostly(celltext.IsAddress) {
		c.Field.Visibility = visibility
		c.Field.ApplyDefaults()
	}
	return true
}

// soleRoles are those that one column must have to itself.
var soleRoles = []profile.Role{profile.RoleTitle, profile.RoleIdentifier, profile.RoleCollection, profile.RoleInstitution, profile.RoleLatitude, profile.RoleLongitude, profile.RoleParent}

// chooseColumns gives each sole role to its best column. The others become plain fields.
func (l *Layout) chooseColumns() {
	for _, role := range soleRoles {
		candidates := slices.DeleteFunc(l.WithRole(role), func(c *Column) bool { return c.FromServer })
		if role == profile.RoleIdentifier {
			candidates = l.rankIdentifiers(candidates)
		} else {
			slices.SortStableFunc(candidates, compareColumns)
		}
		for _, c := range candidates[min(len(candidates), 1):] {
			c.dropRole()
		}
	}
	l.chooseDateColumns()
	for _, role := range []profile.Role{profile.RoleTitle, profile.RoleIdentifier, profile.RoleDate, profile.RoleFile} {
		if found := l.WithRole(role); len(found) > 0 && slices.MinFunc(found, compareColumns).Closeness >= profile.Patterned && (role != profile.RoleFile || found[0].Closeness == profile.Guessed) {
			c := slices.MinFunc(found, compareColumns)
			name := cmp.Or(c.header.typed, c.Field.Label)
			l.Report(c, problem.Warn(problem.GuessedColumn, "", fmt.Sprintf("The column %s was taken for each item's %s.", phrase.Quoted(name), role),
				fmt.Sprintf(`If another column is the right one, give it the header "%s".`, c.Field.Base)))
		}
	}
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
	return cmp.Or(cmp.Compare(oneIf(a.FromServer), oneIf(b.FromServer)), cmp.Compare(oneIf(b.Field.Prefer), oneIf(a.Field.Prefer)),
		cmp.Compare(a.Closeness, b.Closeness), cmp.Compare(a.Rank, b.Rank))
}

// rankIdentifiers weighs values as well as headers, since many columns are called
// some kind of ID. It takes the role from those that could not tell the rows apart.
func (l *Layout) rankIdentifiers(candidates []*Column) []*Column {
	settled := slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.Field.Role == profile.RoleIdentifier && c.Field.Prefer })
	numbered := slices.ContainsFunc(l.WithRole(profile.RoleIdentifier), func(c *Column) bool { return c.FromServer })
	doubts := map[*Column]float64{}
	var fit []*Column
	for _, c := range candidates {
		full, distinct := float64(c.filled)/float64(len(l.Table.Rows)), c.Distinct()
		weak := c.Closeness != profile.Spelled && (full < 0.9 || distinct < 0.95 || numbered && c.Closeness != profile.Alike)
		if !c.Field.Prefer && (settled || weak) {
			c.dropRole()
			continue
		}
		doubts[c] = 4*oneIf(c.Closeness != profile.Spelled) + 2*oneIf(full < 0.9) + 6*oneIf(full < 0.5) +
			2*oneIf(distinct < 0.9) + 7*oneIf(distinct < 0.5) + 5*oneIf(c.mostly(celltext.IsAddress)) + oneIf(c.mostly(celltext.IsNumber))
		fit = append(fit, c)
	}
	slices.SortStableFunc(fit, func(a, b *Column) int { return cmp.Compare(doubts[a], doubts[b]) })
	return fit
}

// putBestFirst keeps the sheet's order, except that fields which share a role
// of which only the first counts change places among themselves.
func putBestFirst(fields []*profile.Field, byField map[*profile.Field][]*Column) {
	for _, role := range []profile.Role{profile.RoleIdentifier, profile.RoleDate, profile.RoleDescription, profile.RoleFile, profile.RolePreview} {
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
