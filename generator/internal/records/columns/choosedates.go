package columns

import (
	"slices"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// chooseDateColumns keeps a second date as the fallback for rows without the first only
// where it dates the same thing: a museum's "Begin Date" may be the artist's birth.
func (l *Layout) chooseDateColumns() {
	candidates := l.WithRole(profile.RoleDate)
	slices.SortStableFunc(candidates, compareColumns)
	for _, c := range candidates[min(len(candidates), 1):] {
		agree, differ, alone := l.compareDates(candidates[0], c)
		if c.Closeness >= profile.Patterned && agree <= 4*differ || differ > agree && differ >= alone {
			c.dropRole()
		}
	}
	// An end belongs to the nearest date on its left, and loses its role if that date did.
	for _, end := range l.WithRole(profile.RoleEndDate) {
		var start *Column
		for _, c := range l.Columns {
			if c.Index < end.Index && c.filled > 0 && (c.Field.Role == profile.RoleDate || c.LostRole == profile.RoleDate) {
				start = c
			}
		}
		if start == nil || start.LostRole == profile.RoleDate {
			end.dropRole()
		}
	}
}

// compareDates counts the first rows in which other is near the main date, far from it, or the only one.
func (l *Layout) compareDates(main, other *Column) (agree, differ, alone int) {
	const slack = 10 // years, for "circa" and for a work published after it was made
	read := func(cells []string, c *Column) (date dates.Date) {
		if c.Index < len(cells) {
			date, _ = dates.Parse(cells[c.Index], dates.Options{})
		}
		return date
	}
	for _, row := range l.Table.Rows[:min(len(l.Table.Rows), sampleSize)] {
		a, b := read(row.Cells, main), read(row.Cells, other)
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
