package columns

import (
	"fmt"
	"slices"

	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// chooseDates keeps a second date as the fallback for rows without the first only where it dates
// the same thing: a museum's "Begin Date" may be the artist's birth. Of those, the more exact comes first.
func (l *Layout) chooseDates() {
	candidates := l.WithRole(profile.RoleDate)
	slices.SortStableFunc(candidates, compareColumns)
	for len(candidates) > 1 && l.givesWay(candidates[0], candidates[1:]) {
		candidates = candidates[1:]
	}
	for _, c := range candidates[min(len(candidates), 1):] {
		main := candidates[0]
		agree, differ, alone := l.compareDates(main, c)
		switch {
		case c.isOwnersChoice:
		case c.Closeness >= profile.Patterned && agree <= 4*differ && agree+differ > 0 || differ > agree && differ >= alone || alone == 0 && c.values().plainDates < 0.5 && main.values().plainDates >= 0.5:
			c.loseDateTo(main)
		case !main.isOwnersChoice && agree > 4*differ && main.values().years >= 8 && c.values().years <= main.values().years/3 && !l.startsSpan(c):
			c.score, c.Reason = main.score+1, fmt.Sprintf("Its dates are more exact than those of %s.", phrase.Quoted(main.Name()))
			main.Reason = fmt.Sprintf("It dates the rows that %s does not.", phrase.Quoted(c.Name()))
		default:
			c.Reason = fmt.Sprintf("It dates the rows that %s does not.", phrase.Quoted(main.Name()))
		}
	}
}

func (c *Column) loseDateTo(other *Column) {
	c.dropRole()
	c.Reason = fmt.Sprintf("Its dates differ from those of %s, which is the likelier date.", phrase.Quoted(other.Name()))
}

// givesWay takes the role from a date that its header favours, where another column's shows it to be about something
// else: a recent day is that of cataloguing, and a start that is far from the date as written is the artist's birth.
func (l *Layout) givesWay(main *Column, others []*Column) bool {
	if main.isOwnersChoice || main.Closeness == profile.Spelled || !l.Profile.Open {
		return false
	}
	isRecent := main.values().recent > 0.9 && newHeaderWords(&l.Words.Roles, main.header).has(l.Words.Roles.Makings) == ""
	for _, c := range others[:min(len(others), mostCompared)] {
		agree, differ, _ := l.compareDates(main, c)
		if v := c.values(); differ > agree && v.recent < 0.2 && v.plainDates >= 0.5 && l.filledShare(c) >= 0.5 && (isRecent || l.startsSpan(main) && !l.startsSpan(c) && v.years < 30) {
			main.loseDateTo(c)
			return true
		}
	}
	return false
}

func (l *Layout) startsSpan(c *Column) bool {
	return newHeaderWords(&l.Words.Roles, c.header).has(l.Words.Roles.Starts) != ""
}

// pairDates gives each end date, and each "circa" column, the date that it changes. An end date loses its role if its start did.
func (l *Layout) pairDates() {
	for _, c := range l.Columns {
		if c.Field.Role != profile.RoleEndDate && c.Field.Role != profile.RoleApproximate {
			continue
		}
		// The nearest on its left, unless one on its right says that it is a start, as when columns are in alphabetical order.
		var start *Column
		for _, other := range l.Columns {
			isDate := other.filled > 0 && (other.Field.Role == profile.RoleDate || other.LostRole == profile.RoleDate)
			if isDate && (other.Index < c.Index || c.Field.Role == profile.RoleEndDate && (start == nil || !l.startsSpan(start)) && l.startsSpan(other)) {
				start = other
			}
		}
		if start != nil && start.Field.Role == profile.RoleDate {
			c.Changes = []*Column{start}
		} else if dated := l.WithRole(profile.RoleDate); c.isOwnersChoice && len(dated) > 0 {
			c.Changes = dated[:1]
		} else if c.Field.Role == profile.RoleEndDate && l.Profile.Open {
			c.dropRole()
			c.Reason = "It ends no date of the item's."
		}
	}
}

// compareDates counts the first rows in which other is near the main date, far from it, or the only one.
func (l *Layout) compareDates(main, other *Column) (agree, differ, alone int) {
	const slack = 10 // years, for "circa" and for a work published after it was made
	for mainText, otherText := range l.typedPairs(main, other) {
		a, _ := dates.Parse(mainText, dates.Options{})
		b, _ := dates.Parse(otherText, dates.Options{})
		if !b.Known() {
			continue
		}
		if !a.Known() {
			alone++
			continue
		}
		from, to := a.Bounds()
		otherFrom, otherTo := b.Bounds()
		if otherFrom/10000 <= to/10000+slack && otherTo/10000 >= from/10000-slack {
			agree++
		} else {
			differ++
		}
	}
	return agree, differ, alone
}
