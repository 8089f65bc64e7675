package profile

import (
	"slices"

	"vitrine/generator/internal/values/dates"
)

// electDates keeps a second date as the fallback for rows without the first only
// where it dates the same thing: a museum's "Begin Date" may be the artist's birth.
func (r *reader) electDates() {
	candidates := r.withRole(RoleDate)
	slices.SortStableFunc(candidates, compareColumns)
	for _, c := range candidates[min(len(candidates), 1):] {
		agree, differ, alone := r.compareDates(candidates[0], c)
		if c.closeness >= patterned && agree <= 4*differ || differ > agree && differ >= alone {
			c.demote()
		}
	}
	// An end belongs to the nearest date on its left, and goes the same way.
	for _, end := range r.withRole(roleEndDate) {
		var start *column
		for _, c := range r.columns {
			if c.index < end.index && c.filled > 0 && (c.field.Role == RoleDate || c.lost == RoleDate) {
				start = c
			}
		}
		if start == nil || start.lost == RoleDate {
			end.demote()
		}
	}
}

// compareDates counts the first rows in which other is near the main date, far from it, or the only one.
func (r *reader) compareDates(main, other *column) (agree, differ, alone int) {
	const slack = 10 // years, for "circa" and for a work published after it was made
	read := func(cells []string, c *column) (date dates.Date) {
		if c.index < len(cells) {
			date, _ = dates.Parse(cells[c.index], dates.Options{})
		}
		return date
	}
	for _, row := range r.Table.Rows[:min(len(r.Table.Rows), sampleSize)] {
		a, b := read(row.Cells, main), read(row.Cells, other)
		if !b.Known() {
			continue
		}
		if !a.Known() {
			alone++
			continue
		}
		from, to := bounds(a)
		otherFrom, otherTo := bounds(b)
		if otherFrom/10000 <= to/10000+slack && otherTo/10000 >= from/10000-slack {
			agree++
		} else {
			differ++
		}
	}
	return agree, differ, alone
}
