package record

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/geo"
)

// combiners let a filled column change the other columns of its row. This is the only way in which one
// may, because Record.Without relies on it. Readings are shared between rows, so a combiner changes a copy.
var combiners = map[profile.Role]func(r *cellReader, c *columns.Column, readings []reading){
	profile.RoleNameRole:    (*cellReader).applyRelators,
	profile.RoleForename:    (*cellReader).applyForename,
	profile.RoleEndDate:     (*cellReader).applyEndDate,
	profile.RoleApproximate: (*cellReader).applyApproximate,
	profile.RoleLatitude:    (*cellReader).applyLatitude,
}

func (r *cellReader) applyEndDate(c *columns.Column, readings []reading) {
	start, end := dateChangedBy(c, readings), readings[c.Index].date
	if start != nil && end != nil && end.Known() && len(start.date.Spans) == 1 && end.Last().Order() >= start.date.Last().Order() {
		start.date = &dates.Date{Spans: []dates.Span{{Start: start.date.First(), End: end.Last()}}, Qualifier: start.date.Qualifier}
	}
}

func (r *cellReader) applyApproximate(c *columns.Column, readings []reading) {
	start := dateChangedBy(c, readings)
	if start != nil && start.date.Qualifier == dates.Certain && celltext.IsPhrase(readings[c.Index].values[0].Text, r.Words.Yes) {
		start.date = &dates.Date{Spans: start.date.Spans, Qualifier: dates.Approximate}
	}
}

func (r *cellReader) applyLatitude(c *columns.Column, readings []reading) {
	if g := &readings[c.Index]; g.values[0].Code == "" {
		r.splitPair(c, readings)
	} else if isZero(g) {
		r.dropZeros(c, readings)
	}
}

// splitPair mends a latitude cell that has the longitude too, where the longitude's own is empty.
func (r *cellReader) splitPair(c *columns.Column, readings []reading) {
	text := readings[c.Index].values[0].Text
	latitude, longitude, ok := geo.Pair(text)
	i := slices.IndexFunc(r.Columns, func(other *columns.Column) bool { return other.Field.Role == profile.RoleLongitude })
	if !ok || i < 0 || len(readings[r.Columns[i].Index].values) > 0 {
		return
	}
	one := func(value float64) []metadata.Value {
		return []metadata.Value{{Text: degrees(value), Code: degrees(value)}}
	}
	readings[r.Columns[i].Index].values = one(longitude)
	readings[c.Index] = reading{values: one(latitude), findings: []*problem.Finding{ValueWarning(c.Field, problem.CoordinatePair, text,
		"was read as a latitude and a longitude.", fmt.Sprintf("Move the second number to %s.", r.Columns[i].Field.Label))}}
}

func isZero(g *reading) bool {
	return len(g.values) > 0 && g.values[0].Code != "" && strings.Trim(g.values[0].Code, "-0.") == ""
}

// dropZeros keeps off the map the 0, 0 that programs write for "nowhere".
func (r *cellReader) dropZeros(c *columns.Column, readings []reading) {
	if slices.ContainsFunc(r.Columns, func(other *columns.Column) bool {
		return other.Field.Role == profile.RoleLongitude && isZero(&readings[other.Index])
	}) {
		readings[c.Index] = reading{values: []metadata.Value{{Text: readings[c.Index].values[0].Text}}, findings: []*problem.Finding{problem.Warn(problem.Coordinate, "",
			c.Field.Label+" and the longitude are both 0, so the item is not on the map.", "Leave them empty if the place is not known.")}}
	}
}

// dateChangedBy is the row's reading of the date that the column belongs to, or nil if it has none.
func dateChangedBy(c *columns.Column, readings []reading) *reading {
	for _, start := range c.Changes {
		if g := &readings[start.Index]; g.date != nil && g.date.Known() {
			return g
		}
	}
	return nil
}

func (r *cellReader) applyForename(c *columns.Column, readings []reading) {
	forename := readings[c.Index].values[0].Text
	if r.Words.NamesNothing(forename) || !strings.ContainsFunc(forename, unicode.IsLetter) {
		return
	}
	for _, surname := range c.Changes {
		if g := &readings[surname.Index]; len(g.values) == 1 && (g.values[0].Term != "" || surname.Field.Role == profile.RoleTitle) {
			name := cmp.Or(g.values[0].Term, g.values[0].Text) + ", " + forename
			g.values = []metadata.Value{{Text: name, Term: name, Code: g.values[0].Code, Language: g.values[0].Language}}
		}
	}
}
