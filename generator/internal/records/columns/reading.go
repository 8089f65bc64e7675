package columns

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
)

// Reading is how one column was read, for its owner.
type Reading struct {
	Column     string // its header as typed, or "Column G" if it has none
	Role       profile.Role
	Visibility profile.Visibility
	Reason     string
	IsEmpty    bool
}

// Readings has one for each column, in the sheet's order. A sheet that is left out has none.
func (l *Layout) Readings() []Reading {
	if l.LeftOut {
		return nil
	}
	readings := make([]Reading, len(l.Header))
	for i, typed := range l.Header {
		readings[i] = Reading{Column: cmp.Or(typed, sheet.UnnamedColumn(i+1)), Visibility: profile.Shown, Reason: "It is empty.", IsEmpty: true}
		if !l.Profile.Open {
			readings[i].Visibility = profile.Private
		}
	}
	for _, c := range l.Columns {
		r := &readings[c.Index]
		if r.Role, r.Visibility, r.IsEmpty = cmp.Or(c.ActsAs, c.Field.Role), c.Field.Visibility, c.filled == 0; r.IsEmpty {
			continue
		}
		// Of the columns that are read as one, the first was weighed for all.
		first := l.Columns[slices.IndexFunc(l.Columns, func(other *Column) bool { return other.Field == c.Field && other.filled > 0 })]
		r.Reason = cmp.Or(c.Reason, first.Reason, l.reasonFor(c))
		if c.HeldBack != "" {
			r.Visibility, r.Reason = profile.Private, c.HeldBack
		}
		r.Reason = c.withLanguage(r.Reason)
	}
	return readings
}

// reasonFor says why a column was read as it was, where no evidence had to be weighed.
func (l *Layout) reasonFor(c *Column) string {
	switch said := c.Said(); {
	case c.Reason != "":
		return c.Reason
	case said.Role != "" || said.Visibility != "":
		return cmp.Or(said.Reason, "You said so.")
	case c.FromServer:
		return "CONTENTdm adds it to an export."
	case c.known && c.Closeness == profile.Spelled && c.Field.Base != "":
		return fmt.Sprintf("It is the profile's %s.", c.Field.Base)
	case c.known && c.Closeness == profile.Patterned && c.Field.Role == "":
		return "Its header shows that it has no role."
	case c.known && c.Field.Base != "":
		return fmt.Sprintf("Its header is a name for %s.", c.Field.Base)
	case c.header.soundsPrivate(l.Words) || c.namesPrivate:
		return "Its header says that it is private."
	case !l.Profile.Open:
		return "The profile has no such column."
	case c.Field.Visibility == profile.Private:
		return "It holds data meant for a program."
	}
	return "Nothing suggests a role."
}

// expectedRoles are those that nearly every sheet of items has, with what follows if one has not.
var expectedRoles = []struct {
	role    profile.Role
	without string
}{
	{profile.RoleTitle, "items are named after their description, or their kind and date"},
	{profile.RoleIdentifier, "addresses are made from titles"},
	{profile.RoleDate, "there is no timeline"},
	{profile.RoleCreator, "there is no list of creators"},
}

// Lacks reports whether a sheet of items has no column for the role, nor one that will do in its place.
func (l *Layout) Lacks(role profile.Role) bool {
	isDated := role == profile.RoleDate && l.HasRole(profile.RoleMachineDate)
	isNamed := role == profile.RoleCreator && l.HasRole(profile.RoleContributor)
	return l.Kind == profile.Items && !l.LeftOut && l.hasRows && !l.HasRole(role) && !isDated && !isNamed
}

// MissingRoles says, a sentence each, which of the title, identifier, date and creator no column has.
func (l *Layout) MissingRoles() (sentences []string) {
	for _, expected := range expectedRoles {
		if l.Lacks(expected.role) {
			sentences = append(sentences, fmt.Sprintf(`No %s was found, so %s. If a column has it, end its header with "(%[1]s)".`, expected.role, expected.without))
		}
	}
	return sentences
}

// reviewMissingRoles warns only where some column came near to having the role.
func (l *Layout) reviewMissingRoles() {
	const named = 3
	for _, expected := range expectedRoles {
		doubtful := l.Doubtful[expected.role]
		if len(doubtful) == 0 || !l.Lacks(expected.role) {
			continue
		}
		var names []string
		for _, c := range doubtful[:min(len(doubtful), named)] {
			names = append(names, phrase.Quoted(cmp.Or(c.Name(), c.Field.Label)))
			c.Reason = cmp.Or(c.Reason, fmt.Sprintf("It may be the %s, but that is not sure.", expected.role))
		}
		l.Report(nil, problem.Warn(problem.NoColumnForRole, string(expected.role),
			fmt.Sprintf("No column is plainly the %s, so %s. It may be %s.", expected.role, expected.without, phrase.Listed(names, "or")),
			fmt.Sprintf("If it is %s, %s", names[0], doubtful[0].HowToSay(string(expected.role)))))
	}
}
