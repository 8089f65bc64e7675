package record

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/geo"
)

// readingCache remembers a column's readings, until it is plain that its cells seldom repeat.
type readingCache struct {
	readings map[string]reading
	hits     int
	off      bool
}

func (m *readingCache) read(r *cellReader, c *columns.Column, text string) reading {
	if m.off {
		return r.read(c, text)
	}
	if g, ok := m.readings[text]; ok {
		m.hits++
		return g
	}
	if m.readings == nil {
		m.readings = map[string]reading{}
	}
	g := r.read(c, text)
	m.readings[text] = g
	if len(m.readings) == 512 && m.hits < 64 {
		m.readings, m.off = nil, true
	}
	return g
}

// readRows makes the records of a batch of rows.
func (s *Sheet) readRows(from, to int) []note {
	rows := s.Table.Rows[from:to]
	cells := &cellReader{Sheet: s}
	records := make([]Record, len(rows))
	caches := make([]readingCache, len(s.Fields))
	readings := make([]reading, len(s.Fields))
	store := make(metadata.Cells, 0, s.countCells(rows))
	var notes []note
	for i, row := range rows {
		record := &records[i]
		record.Sheet, record.Row = s, row.Number
		for _, c := range s.Columns {
			readings[c.Index] = reading{}
			if c.Index < len(row.Cells) && row.Cells[c.Index] != "" {
				readings[c.Index] = caches[c.Index].read(cells, c, row.Cells[c.Index])
			}
		}
		for _, c := range s.Columns {
			cells.applyToRow(record, c, readings)
		}
		for _, c := range s.Columns {
			for _, f := range readings[c.Index].findings {
				notes = append(notes, note{Finding: f, record: record, column: c.Index + 1})
			}
		}
		start := len(store)
		for _, group := range s.ByField {
			if cell := cells.join(group, readings); len(cell.Values) > 0 {
				store = append(store, cell)
			}
		}
		record.Cells = store[start:len(store):len(store)]
		s.Rows[from+i] = record
	}
	return notes
}

func (s *Sheet) countCells(rows []sheet.Row) int {
	count := 0
	for _, row := range rows {
		for _, group := range s.ByField {
			if slices.ContainsFunc(group, func(c *columns.Column) bool { return c.Index < len(row.Cells) && row.Cells[c.Index] != "" }) {
				count++
			}
		}
	}
	return count
}

// join makes one cell of the columns that hold a field.
func (r *cellReader) join(group []*columns.Column, readings []reading) metadata.Cell {
	var cell metadata.Cell
	joined := false
	for _, c := range group {
		g := &readings[c.Index]
		switch {
		case len(g.values) == 0:
		case cell.Field == nil:
			cell = metadata.Cell{Field: c.Field, Values: g.values, Date: g.date}
		default:
			if !joined {
				r.values, joined = append(r.values[:0], cell.Values...), true
			}
			r.values = append(r.values, g.values...)
			if g.date != nil && g.date.Known() {
				cell.Date = joinDates(*cell.Date, *g.date)
			}
		}
	}
	if joined {
		if cell.Field.Role != profile.RoleNameRole {
			r.values = withoutRepeats(r.values)
		}
		cell.Values = r.stored(r.values)
	}
	return cell
}

func joinDates(a, b dates.Date) *dates.Date {
	a.Spans = slices.Concat(a.Spans, b.Spans)
	slices.SortStableFunc(a.Spans, func(x, y dates.Span) int { return x.Closed().Start.Order() - y.Closed().Start.Order() })
	a.Spans = slices.Compact(a.Spans)
	return &a
}

// applyToRow lets a column act on its record, or on the other columns of its row.
// Readings are shared between rows, so whatever it changes it first copies.
func (r *cellReader) applyToRow(record *Record, c *columns.Column, readings []reading) {
	g, f := &readings[c.Index], c.Field
	if f.WithholdEmpty || f.Role == profile.RolePublish || f.Role == profile.RoleWithhold {
		r.readFlag(record, c, readings)
	}
	if len(g.values) == 0 {
		return
	}
	if len(f.Restricts.Closed)+len(f.Restricts.Open) > 0 {
		r.readRestriction(record, f, g)
	}
	switch f.Role {
	case profile.RoleNameRole:
		r.applyRelators(c, readings)
	case profile.RoleStoredFile, profile.RoleFile:
		if contentdm.IsPageList(g.values[0].Text) {
			record.IsCompound = true
			if f.Role == profile.RoleFile {
				*g = reading{}
			}
		}
	case profile.RoleEndDate:
		if start := r.dateBeside(c, readings); start != nil && g.date.Known() && len(start.date.Spans) == 1 && g.date.Last().Order() >= start.date.Last().Order() {
			start.date = &dates.Date{Spans: []dates.Span{{Start: start.date.First(), End: g.date.Last()}}, Qualifier: start.date.Qualifier}
		}
	case profile.RoleApproximate:
		if start := r.dateBeside(c, readings); start != nil && start.date.Qualifier == dates.Certain && celltext.IsPhrase(g.values[0].Text, r.Words.Yes) {
			start.date = &dates.Date{Spans: start.date.Spans, Qualifier: dates.Approximate}
		}
	case profile.RoleLatitude:
		if g.values[0].Code == "" {
			r.splitPair(c, readings)
		} else if isZero(g) {
			r.dropZeros(c, readings)
		}
	}
}

// dateBeside is the row's reading of the nearest date column to the left of c.
func (r *cellReader) dateBeside(c *columns.Column, readings []reading) *reading {
	var nearest *reading
	for _, other := range r.Columns {
		if other.Index < c.Index && other.Field.Role == profile.RoleDate {
			nearest = &readings[other.Index]
		}
	}
	if nearest == nil || nearest.date == nil || !nearest.date.Known() {
		return nil
	}
	return nearest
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
