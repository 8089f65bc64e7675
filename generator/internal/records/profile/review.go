package profile

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// namedRoles are browsed by name.
var namedRoles = []Role{RoleCreator, RoleSubject, RoleLocation}

// reviewColumns says what is worth saying about whole columns.
func (r *reader) reviewColumns() {
	absent := labelsOf(slices.DeleteFunc(slices.Clone(r.Profile.Fields), func(field *Field) bool { return r.has(field.Label) }))
	for _, slot := range r.slots {
		i := slices.IndexFunc(slot, func(c *column) bool { return c.filled > 0 })
		if i < 0 {
			continue
		}
		c := slot[i]
		switch f := c.field; {
		case f.Retired != "":
			r.noteSheet(c, warning(problem.Retired, "", f.Label+" is no longer used in this dictionary.", f.Retired))
		case f.Harvested:
			r.noteSheet(c, warning(problem.Harvested, "", f.Label+" is worked out from the collection's items, so what is typed here is not used.",
				"You can delete the column."))
		case f.Visibility == Private && r.Profile.Open && c.known && f.Role == "" && c.closeness != spelled && f.Help != "":
			r.noteSheet(c, warning(problem.PrivateColumn, "", f.Label+" stays off the site. "+f.Help, "To publish it, give it another header."))
		case f.IfItFits && c.closeness != spelled && f.Role != RoleParent && c.share(func(text string) bool { return r.words.flag(text, f.Role) == withhold }) > 0:
			r.noteSheet(c, warning(problem.GuessedFlag, "", f.Label+" was taken to say which rows stay off the site.", "If it means something else, give it another header."))
		case f.Facet != "" && f.Form != FormRights && slices.Contains(namedRoles, f.Role) && c.mostly(isAddress):
			r.noteSheet(c, warning(problem.Addresses, "", f.Label+" holds web addresses in place of names, so visitors can follow them but not browse by them.",
				"Put each name in place of its address, or export the sheet again with labels."))
		case !c.known && r.Profile.Open && r.words.onlySoundsPrivate(c.header.typed):
			r.noteSheet(c, warning(problem.PrivateColumn, "", f.Label+" stays off the site, because its header sounds private.",
				`To publish it, give it a header without "private", "internal", "staff" or the like.`))
		case !c.known && !hasPhrase(c.header.typed, r.words.Private):
			r.reviewUnknown(c, absent)
		}
	}
}

// onlySoundsPrivate tells "Staff Pictured" from "Staff notes" and "Donor (private)".
func (w *lexicon) onlySoundsPrivate(header string) bool {
	return hasPhrase(header, w.Private) && !hasPhrase(header, w.Remarks) && len(wordsOf(header)) > 1 && !strings.ContainsAny(header, "([:")
}

// has reports whether a column holds the profile's field with the label.
func (r *reader) has(label string) bool {
	return slices.ContainsFunc(r.columns, func(c *column) bool { return c.field.base == label })
}

func (r *reader) reviewUnknown(c *column, absent []string) {
	name := quoted(c.header.typed)
	nearest, near := celltext.Nearest(c.header.bare, absent)
	_, unfit := r.Profile.index.named(c.header)
	near = near && !unfit
	switch {
	case r.Profile.Open && c.field.Visibility == Private:
		r.noteSheet(c, warning(problem.MachineColumn, "", c.field.Label+" holds data meant for a program, so it stays off the site.", "Nothing needs doing."))
	case c.header.typed == "" && r.Table.HeaderRow == 0 && r.Profile.Open:
	case c.header.typed == "" && r.Profile.Open:
		r.noteSheet(c, warning(problem.UnnamedColumn, "", fmt.Sprintf(`%s has values but no header, and is shown as "%[1]s".`, c.field.Label),
			`Give it a header. One with the word "private" keeps it off the site.`))
	case c.header.typed == "":
		r.noteSheet(c, warning(problem.UnnamedColumn, "", c.field.Label+" has values but no header, so it stays off the site.", "Give it a header, or move its values to their own columns."))
	case r.Profile.Open:
		if slip := len(c.header.bare) - len(nearest); near && len(c.header.bare) >= 5 && slip*slip <= 1 {
			r.noteSheet(c, warning(problem.UnknownColumn, c.header.typed, fmt.Sprintf("The column %s is shown as plain text.", name), fmt.Sprintf(`Did you mean "%s"?`, nearest)))
		}
	default:
		fix := fmt.Sprintf(`To publish it, add a file to the profiles folder with the lines "extends: %s" and "fields: [{label: %s}]".`, r.Profile.Name, c.field.Label)
		if r.Kind != Items {
			fix = "To publish it, move its text into one of the sheet's own columns."
		}
		if near {
			fix = fmt.Sprintf(`Did you mean "%s"? %s`, nearest, fix)
		}
		r.noteSheet(c, warning(problem.UnknownColumn, c.header.typed, fmt.Sprintf("The column %s is not in the %s profile, so it stays off the site.", name, r.Profile.Title), fix))
	}
}
