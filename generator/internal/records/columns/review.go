package columns

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// namedRoles are browsed by name.
var namedRoles = []profile.Role{profile.RoleCreator, profile.RoleSubject, profile.RoleLocation}

// reviewColumns says what is worth saying about whole columns.
func (l *Layout) reviewColumns() {
	absent := profile.LabelsOf(slices.DeleteFunc(slices.Clone(l.Profile.Fields), func(field *profile.Field) bool { return l.has(field.Label) }))
	for _, group := range l.ByField {
		i := slices.IndexFunc(group, func(c *Column) bool { return c.filled > 0 })
		if i < 0 {
			continue
		}
		c := group[i]
		switch f := c.Field; {
		case f.Retired != "":
			l.Report(c, problem.Warn(problem.Retired, "", f.Label+" is no longer used in this dictionary.", f.Retired))
		case f.Harvested:
			l.Report(c, problem.Warn(problem.Harvested, "", f.Label+" is worked out from the collection's items, so what is typed here is not used.",
				"You can delete the column."))
		case c.Said() != settings.Column{}:
		case f.Visibility == profile.Private && l.Profile.Open && c.known && f.Role == "" && c.Closeness != profile.Spelled && f.Help != "":
			l.Report(c, problem.Warn(problem.PrivateColumn, "", f.Label+" stays off the site. "+f.Help, "To show it, "+c.HowToSay(string(profile.Shown))))
		case f.Facet != "" && f.Form != profile.FormRights && slices.Contains(namedRoles, f.Role) && c.mostly(celltext.IsAddress):
			l.Report(c, problem.Warn(problem.Addresses, "", f.Label+" holds web addresses in place of names, so visitors can follow them but not browse by them.",
				"Put each name in place of its address, or export the sheet again with labels."))
		case !c.known && l.Profile.Open && c.header.onlySoundsPrivate(l.Words):
			l.Report(c, problem.Warn(problem.PrivateColumn, "", f.Label+" stays off the site, because its header sounds private.",
				"To show it, "+c.HowToSay(string(profile.Shown))))
		case !c.known && !c.namesPrivate && !c.header.soundsPrivate(l.Words):
			l.reviewUnknown(c, absent)
		}
	}
}

// onlySoundsPrivate tells "Staff Pictured" from "Staff notes" and "Donor (private)".
func (h header) onlySoundsPrivate(w *profile.Words) bool {
	return h.soundsPrivate(w) && !w.Privacy.Remarks.In(celltext.Spaced(h.typed)) && len(celltext.Words(h.typed)) > 1 && !strings.ContainsAny(h.typed, "([:")
}

// has reports whether a column holds the profile's field with the label.
func (l *Layout) has(label string) bool {
	return slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.Field.Base == label })
}

func (l *Layout) reviewUnknown(c *Column, absent []string) {
	name := phrase.Quoted(c.header.typed)
	nearest, near := celltext.Nearest(c.header.bare, absent)
	_, isKnownHeader := namedBy(l.Profile, c.header)
	near = near && !isKnownHeader && slices.ContainsFunc(celltext.Words(c.header.bare), func(word string) bool { return !l.Words.Roles.Knows(word) || !l.Profile.Open })
	switch {
	case l.Profile.Open && c.Field.Visibility == profile.Private:
		l.Report(c, problem.Warn(problem.MachineColumn, "", c.Field.Label+" holds data meant for a program, so it stays off the site.", "Nothing needs doing."))
	case c.header.typed == "" && l.Table.HeaderRow == 0 && l.Profile.Open:
	case c.header.typed == "" && l.Profile.Open:
		l.Report(c, problem.Warn(problem.UnnamedColumn, "", fmt.Sprintf(`%s has values but no header, and is shown as "%[1]s".`, c.Field.Label),
			`Give it a header. One with the word "private" keeps it off the site.`))
	case c.header.typed == "":
		l.Report(c, problem.Warn(problem.UnnamedColumn, "", c.Field.Label+" has values but no header, so it stays off the site.", "Give it a header, or move its values to their own columns."))
	case l.Profile.Open:
		if longer := len(c.header.bare) - len(nearest); near && len(c.header.bare) >= 5 && longer >= -1 && longer <= 1 {
			l.Report(c, problem.Warn(problem.UnknownColumn, c.header.typed, fmt.Sprintf("The column %s is shown as plain text.", name), fmt.Sprintf(`Did you mean "%s"?`, nearest)))
		}
	default:
		fix := "To show it, " + c.HowToSay(string(profile.Shown))
		if l.Kind != profile.Items {
			fix = "To publish it, move its text into one of the sheet's own columns."
		}
		if near {
			fix = fmt.Sprintf(`Did you mean "%s"? %s`, nearest, fix)
		}
		l.Report(c, problem.Warn(problem.UnknownColumn, c.header.typed, fmt.Sprintf("The column %s is not in the %s profile, so it stays off the site.", name, l.Profile.Title), fix))
	}
}

// reviewCollectionNames is for a site with no collections sheet to give its collections their names.
func (l *Layout) reviewCollectionNames() {
	if c := l.Best(profile.RoleCollection); c != nil && c.values().words < 0.5 {
		l.Report(c, problem.Warn(problem.CollectionCodes, c.sample[0], fmt.Sprintf("%s holds codes, so collections have names such as %s.", c.Field.Label, phrase.Quoted(c.sample[0])),
			`To name them, type the names here, or add a sheet "collections" with each code under Collection ID and its name under Collection Title.`))
	}
}
