package columns

import (
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/geo"
)

// mostly reports whether at least half of the column's first values pass the test.
func (c *Column) mostly(test func(text string) bool) bool { return c.Share(test) >= 0.5 }

// Share is the part of the column's first values that pass the test. A value that repeats is tested once.
func (c *Column) Share(test func(text string) bool) float64 {
	sample, passed := c.sample[:min(len(c.sample), 200)], map[string]bool{}
	count := 0
	for _, text := range sample {
		passes, known := passed[text]
		if !known {
			passes = test(text)
			passed[text] = passes
		}
		if passes {
			count++
		}
	}
	return float64(count) / float64(max(len(sample), 1))
}

// Distinct is the share of the column's first values that repeat no earlier one.
func (c *Column) Distinct() float64 {
	seen := make(map[string]bool, len(c.sample))
	for _, text := range c.sample {
		seen[text] = true
	}
	return float64(len(seen)) / float64(max(len(c.sample), 1))
}

// fits reports whether the column's values suit the field that its header may
// mean. A dictionary's headers, and a field's own name, are taken at their word.
func (l *Layout) fits(c *Column, m meaning) bool {
	role := m.Field.Role
	// A column that did not fit would be shown.
	if c.filled == 0 || !m.Field.IfItFits && (!l.Profile.Open || m.Field.Visibility == profile.Private) {
		return true
	}
	switch role {
	case profile.RoleCollection, profile.RoleInstitution:
		// A server's address or number for it is no name.
		return c.mostly(func(text string) bool { return !celltext.IsAddress(text) && !isHandle(text) })
	case profile.RoleFormerAddress: // and not a building's former street address
		return c.mostly(func(text string) bool { return strings.Contains(text, "/") || !strings.Contains(text, " ") })
	case profile.RolePublish, profile.RoleWithhold:
		return !m.Field.IfItFits || c.mostly(func(text string) bool { return l.Words.ReadFlag(text, role) != profile.FlagUnclear })
	}
	if m.Closeness == profile.Spelled && !m.Field.IfItFits {
		return true
	}
	switch role {
	case profile.RoleDate, profile.RoleMachineDate, profile.RoleEndDate:
		return c.mostly(func(text string) bool { return dates.Holds(text) || l.Words.NamesNothing(text) }) && !l.holdsRecordDates(c)
	case profile.RoleFile:
		return c.mostly(func(text string) bool {
			return celltext.NamesMedia(text) || celltext.IsAddress(text) && c.header.keys[stemForm] != "url" && m.Closeness == profile.Alike
		})
	case profile.RolePreview:
		return c.mostly(func(text string) bool { return celltext.NamesMedia(text) || celltext.IsAddress(text) })
	case profile.RoleLatitude, profile.RoleLongitude:
		return c.mostly(func(text string) bool { _, ok := geo.Longitude(text); return ok })
	case profile.RoleCoordinates:
		return c.mostly(func(text string) bool { _, _, ok := geo.Pair(text); return ok })
	case profile.RoleTitle:
		return !c.mostly(func(text string) bool {
			return celltext.IsAddress(text) || celltext.IsNumber(text) || celltext.NamesMedia(text)
		}) && (m.Closeness == profile.Alike || c.Distinct() > 0.5)
	case profile.RoleParent:
		return l.pointsAtRows(c)
	}
	return true
}

// holdsRecordDates reports whether a column says when its records were made: it has
// recent days, with the time of day or just before the dates of their last change.
func (l *Layout) holdsRecordDates(c *Column) bool {
	recent := func(text string) bool {
		date, _ := dates.Parse(text, dates.Options{})
		return date.First().Year >= 1995 && date.First().Day > 0
	}
	next := c.Index + 1
	paired := next < len(l.Table.Header) && l.Words.Changed.In(celltext.Spaced(l.Table.Header[next]))
	return c.Share(recent) > 0.9 && (paired || c.mostly(func(text string) bool { return strings.Count(text, ":") >= 2 }))
}

// pointsAtRows reports whether the column's values stand in some other column too.
func (l *Layout) pointsAtRows(c *Column) bool {
	found := map[string]bool{}
	for _, text := range c.sample {
		found[text] = false
	}
	for _, row := range l.Table.Rows {
		for i, text := range row.Cells {
			if _, wanted := found[text]; wanted && i != c.Index {
				found[text] = true
			}
		}
	}
	return c.mostly(func(text string) bool { return found[text] })
}

// isHandle recognises "1721.1/7582", and not "1920/21".
func isHandle(text string) bool {
	prefix, number, _ := strings.Cut(text, "/")
	return len(prefix) > 4 && celltext.IsNumber(strings.ReplaceAll(prefix, ".", "")) && celltext.IsNumber(number)
}

// findStructured marks the columns in which most cells are JSON. A dictionary has none.
func (l *Layout) findStructured() {
	isData := func(text string) bool { return celltext.StructuredValues(text) != nil || celltext.IsProgramData(text) }
	hasAny := false
	for _, c := range l.Columns {
		// A cataloguer puts brackets round a title that she supplies: ["The Old Mill"].
		c.IsStructured = l.Profile.Open && c.Share(func(text string) bool {
			return isData(text) && (c.Field.Role != profile.RoleTitle || strings.Contains(text, "{") || len(celltext.StructuredValues(text)) != 1)
		}) > 0.5
		hasAny = hasAny || c.IsStructured
	}
	// But a program that writes other columns as lists writes titles so too.
	for _, c := range l.Columns {
		if hasAny && c.Field.Role == profile.RoleTitle {
			c.IsStructured = c.Share(isData) > 0.5
		}
	}
}
