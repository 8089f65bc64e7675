package columns

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// The weights of a header's evidence. Values then add to them or take away.
const (
	byOwner    = 100.0
	preferred  = 30.0
	spelled    = 10.0
	alike      = 7.0
	sureWord   = 6.0
	patterned  = 4.5
	likelyWord = 3.0

	enough      = 4.0 // to be given the role
	worthNaming = 2.5 // to be named as a candidate, if no column gets the role
)

// candidate is the evidence that one column has one role.
type candidate struct {
	*Column
	role   profile.Role
	score  float64
	reason string
	// isSure is set when the header alone names the role, and isListed when the profile lists that header.
	isSure, isListed bool
	byValuesAlone    bool
}

func (c candidate) isEnough() bool { return c.isListed || c.score >= enough }

// isWeighed reports whether evidence decides the column's role. It does not for one that the
// profile lists as something else, such as Date Digitized, nor for one that its header makes private.
func (l *Layout) isWeighed(c *Column) bool {
	f := c.Field
	hasWeighedRole := slices.ContainsFunc(l.Words.Roles.Roles, func(words profile.HeaderWords) bool { return words.Role == f.Role })
	switch {
	case c.filled == 0, c.FromServer, len(f.DerivedFrom) > 0, c.Said().Role == Plain:
		return false
	case hasWeighedRole, f.DC == coverage:
		return true
	}
	return !c.known && (f.Visibility == profile.Shown || c.Said().Visibility != "" && c.header.typed == c.Name())
}

// candidates weighs each column for each role, and lists the strongest evidence first.
// Of the columns that are read as one field, the first stands for all.
func (l *Layout) candidates() (all []candidate, weighed []*Column) {
	prefix := l.commonPrefix()
	for _, c := range l.Columns {
		if !l.isWeighed(c) || slices.ContainsFunc(weighed, func(other *Column) bool { return other.Field == c.Field }) {
			continue
		}
		weighed = append(weighed, c)
		name := newHeaderWords(&l.Words.Roles, c.header).without(prefix)
		for i := range l.Words.Roles.Roles {
			if found, ok := l.weigh(c, name, &l.Words.Roles.Roles[i]); ok && (found.isListed || found.score >= worthNaming) {
				all = append(all, found)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	return all, weighed
}

// coverage is Dublin Core's element for the place or the time that an item is about.
const coverage = "coverage"

// mayHaveRole reports whether a header that the profile lists for one field is open to another role.
// "Name" may be the creator where there is a better title, and "Period" the date where there is no other.
func mayHaveRole(c *Column, role profile.Role) bool {
	return c.Closeness == profile.Alike && (c.Field.Role == profile.RoleTitle || c.Field.DC == coverage && role == profile.RoleDate)
}

// namingRoles are never guessed for a column that privacy would hold back, such as Home Address.
var namingRoles = []profile.Role{profile.RoleTitle, profile.RoleIdentifier, profile.RoleCreator}

func (l *Layout) weigh(c *Column, name headerWords, words *profile.HeaderWords) (found candidate, ok bool) {
	found = candidate{Column: c, role: words.Role}
	byProfile := c.known && c.Field.Role == words.Role
	switch {
	case c.isOwnersChoice:
		found.score, found.isListed, found.isSure, found.reason = byOwner, true, true, l.reasonFor(c)
		return found, byProfile
	case byProfile && (c.Closeness <= profile.Alike || l.Profile.Declares(c.Field)):
		found.isListed, found.isSure, found.reason = true, c.Closeness == profile.Spelled || name.has(words.Sure) != "", l.reasonFor(c)
		found.score = alike + (spelled-alike)*oneIf(c.Closeness == profile.Spelled) + preferred*oneIf(c.Field.Prefer)
		if words.Role != profile.RoleIdentifier { // of equally good identifiers the first is taken
			found.score -= float64(c.Rank) / 1000
		}
	case c.known && c.Closeness <= profile.Alike && !mayHaveRole(c, words.Role):
		return found, false
	case name.has(words.Never) != "" || words.Role != profile.RoleFile && name.has(l.Words.Roles.AboutTheRecord) != "":
		return found, false
	case slices.Contains(namingRoles, words.Role) && l.Words.Privacy.NamesSensitive(celltext.Spaced(c.Name())):
		return found, false
	default:
		found.score, found.isSure, found.reason = name.weigh(words)
		if byProfile && found.score < patterned {
			found.score, found.reason = patterned, l.reasonFor(c)
		}
		if words.Role == profile.RoleIdentifier && c.Index == 0 && found.score > 0 {
			found.score = max(found.score, patterned+0.1)
		}
		// "End" is a date's end only if the values say so, and a date that has such a word is no start.
		if words.Role == profile.RoleEndDate && found.isSure {
			found.score += 3
		}
	}
	found.byValuesAlone = found.score == 0
	added, why, fits := l.weighValues(found)
	if found.Field.Visibility == profile.Private && words.Role != profile.RoleFile && words.Role != profile.RoleParent {
		added -= 3
	}
	found.score += added
	found.reason = strings.TrimSpace(found.reason + " " + why)
	return found, fits
}
