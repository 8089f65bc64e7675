package profile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
)

// guessColumns goes by the values where an open sheet's headers leave a role unfilled, or mislead.
func (r *reader) guessColumns() {
	for _, c := range r.withRole(RoleFormat) {
		if c.share(isMediaType) > 0.3 {
			r.adopt(c, RoleMediaType)
		}
	}
	titles := r.withRole(RoleTitle)
	for _, c := range r.withRole(RoleFile) {
		if len(titles) > 0 && !c.mostly(isMediaName) && c.mostly(func(text string) bool {
			return strings.Contains(text, " ") && slices.Contains(titles[0].sample, text)
		}) {
			c.field.Role = ""
			r.noteSheet(c, warning(problem.NotFiles, "", c.field.Label+" holds titles, not the names of files, so it was not used.",
				`Give each file's name with its extension, as in "mill001.jpg".`))
		}
	}
	var unknown []*column
	for _, c := range r.columns {
		if !c.known && c.field.Visibility == Shown {
			unknown = append(unknown, c)
		}
	}
	guess := func(role Role, test func(c *column) bool) {
		if i := slices.IndexFunc(unknown, test); i >= 0 && r.adopt(unknown[i], role) {
			unknown[i].closeness = guessed
			unknown = slices.Delete(unknown, i, i+1)
		}
	}
	if len(r.withRole(RoleFile)) == 0 {
		guess(RoleFile, func(c *column) bool { return c.share(isMediaName) > 0.8 })
	}
	guess(RoleIdentifier, func(c *column) bool {
		return c.index == 0 && c.filled > 1 && c.share(func(text string) bool {
			return len(text) <= 40 && strings.ContainsAny(text, "0123456789") && !strings.Contains(text, " ") && !isNumber(text) && !isPlainDate(text)
		}) > 0.95
	})
	if r.Table.HeaderRow == 0 || !slices.ContainsFunc(r.columns, func(c *column) bool { return c.known && !c.system }) {
		guess(RoleDate, func(c *column) bool {
			return c.share(func(text string) bool { return len(text) >= 4 && isPlainDate(text) }) > 0.8
		})
		guess(RoleTitle, func(c *column) bool {
			return c.distinct() > 0.5 && c.mostly(func(text string) bool {
				return strings.Contains(text, " ") && len(text) < 200 && (len(text) > 12 || !isDate(text))
			})
		})
	}
}

// adopt lets a column behave as the profile's field with the role, under its own label.
func (r *reader) adopt(c *column, role Role) bool {
	model := r.Profile.withRole(role)
	if model == nil || len(c.field.DerivedFrom) > 0 {
		return false
	}
	label, visibility := c.field.Label, c.field.Visibility
	*c.field = *model
	c.field.Label, c.field.Prefer, c.field.WithholdEmpty, c.known = label, false, false, true
	// Only a file's own name is hidden; a link that was shown stays so.
	if visibility != Shown || c.mostly(isAddress) {
		c.field.Visibility = visibility
		c.field.settle()
	}
	return true
}

// soleRoles are those that one column must have to itself.
var soleRoles = []Role{RoleTitle, RoleIdentifier, RoleCollection, RoleInstitution, RoleLatitude, RoleLongitude, RoleParent}

// elect gives each sole role to its best column. The others become plain fields.
func (r *reader) elect() {
	for _, role := range soleRoles {
		candidates := slices.DeleteFunc(r.withRole(role), func(c *column) bool { return c.system })
		if role == RoleIdentifier {
			candidates = r.rankIdentifiers(candidates)
		} else {
			slices.SortStableFunc(candidates, compareColumns)
		}
		for _, c := range candidates[min(len(candidates), 1):] {
			c.demote()
		}
	}
	r.electDates()
	for _, role := range []Role{RoleTitle, RoleIdentifier, RoleDate, RoleFile} {
		if found := r.withRole(role); len(found) > 0 && slices.MinFunc(found, compareColumns).closeness >= patterned && (role != RoleFile || found[0].closeness == guessed) {
			c := slices.MinFunc(found, compareColumns)
			name := cmp.Or(c.header.typed, c.field.Label)
			r.noteSheet(c, warning(problem.GuessedColumn, "", fmt.Sprintf("The column %s was taken for each item's %s.", quoted(name), role),
				fmt.Sprintf(`If another column is the right one, give it the header "%s".`, c.field.base)))
		}
	}
}

func (c *column) demote() {
	f := c.field
	c.lost = f.Role
	if len(f.DerivedFrom) > 0 {
		return // it is the profile's own, and not the sheet's copy
	}
	if f.Role != RoleIdentifier {
		f.DC, f.MODS, f.Form = "", "", ""
	} else {
		f.MODS = "identifier"
	}
	f.Role, f.Obligation, f.base, f.rules = "", Optional, "", nil
}

// compareColumns puts the likelier holder of a role first.
func compareColumns(a, b *column) int {
	return cmp.Or(cmp.Compare(points(a.system), points(b.system)), cmp.Compare(points(b.field.Prefer), points(a.field.Prefer)),
		cmp.Compare(a.closeness, b.closeness), cmp.Compare(a.rank, b.rank))
}

// rankIdentifiers weighs values as well as headers, since many columns are called
// some kind of ID. It demotes those that could not tell the rows apart.
func (r *reader) rankIdentifiers(candidates []*column) []*column {
	settled := slices.ContainsFunc(r.columns, func(c *column) bool { return c.field.Role == RoleIdentifier && c.field.Prefer })
	numbered := slices.ContainsFunc(r.withRole(RoleIdentifier), func(c *column) bool { return c.system })
	doubts := map[*column]float64{}
	var fit []*column
	for _, c := range candidates {
		full, distinct := float64(c.filled)/float64(len(r.rows)), c.distinct()
		weak := c.closeness != spelled && (full < 0.9 || distinct < 0.95 || numbered && c.closeness != alike)
		if !c.field.Prefer && (settled || weak) {
			c.demote()
			continue
		}
		doubts[c] = 4*points(c.closeness != spelled) + 2*points(full < 0.9) + 6*points(full < 0.5) +
			2*points(distinct < 0.9) + 7*points(distinct < 0.5) + 5*points(c.mostly(isAddress)) + points(c.mostly(isNumber))
		fit = append(fit, c)
	}
	slices.SortStableFunc(fit, func(a, b *column) int { return cmp.Compare(doubts[a], doubts[b]) })
	return fit
}

// putBestFirst keeps the sheet's order, except that fields which share a role
// of which only the first counts change places among themselves.
func putBestFirst(fields []*Field, slots map[*Field][]*column) {
	for _, role := range []Role{RoleIdentifier, RoleDate, RoleDescription, RoleFile, RolePreview} {
		var places []int
		var sharing []*Field
		for i, field := range fields {
			if field.Role == role && len(slots[field]) > 0 {
				places, sharing = append(places, i), append(sharing, field)
			}
		}
		slices.SortStableFunc(sharing, func(a, b *Field) int { return compareColumns(slots[a][0], slots[b][0]) })
		for i, place := range places {
			fields[place] = sharing[i]
		}
	}
}
