package profile

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/geo"
)

// memo remembers a column's readings, until it is plain that its cells seldom repeat.
type memo struct {
	readings map[string]reading
	hits     int
	off      bool
}

func (m *memo) read(r *cellReader, c *column, text string) reading {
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
func (r *reader) readRows(from, to int) []note {
	rows := r.Table.Rows[from:to]
	cells := &cellReader{reader: r}
	records := make([]Record, len(rows))
	memos := make([]memo, len(r.Fields))
	readings := make([]reading, len(r.Fields))
	store := make(Cells, 0, r.countCells(rows))
	var notes []note
	for i, row := range rows {
		record := &records[i]
		record.Sheet, record.Row = r.Sheet, row.Number
		for _, c := range r.columns {
			readings[c.index] = reading{}
			if c.index < len(row.Cells) && row.Cells[c.index] != "" {
				readings[c.index] = memos[c.index].read(cells, c, row.Cells[c.index])
			}
		}
		for _, c := range r.columns {
			cells.crossRead(record, c, readings)
		}
		for _, c := range r.columns {
			for _, f := range readings[c.index].findings {
				notes = append(notes, note{finding: f, record: record, column: c.index + 1})
			}
		}
		start := len(store)
		for _, slot := range r.slots {
			if cell := cells.join(slot, readings); len(cell.Values) > 0 {
				store = append(store, cell)
			}
		}
		record.Cells = store[start:len(store):len(store)]
		r.rows[from+i] = record
	}
	return notes
}

func (r *reader) countCells(rows []sheet.Row) int {
	count := 0
	for _, row := range rows {
		for _, slot := range r.slots {
			if slices.ContainsFunc(slot, func(c *column) bool { return c.index < len(row.Cells) && row.Cells[c.index] != "" }) {
				count++
			}
		}
	}
	return count
}

// join makes one cell of the columns that hold a field.
func (r *cellReader) join(slot []*column, readings []reading) Cell {
	var cell Cell
	joined := false
	for _, c := range slot {
		g := &readings[c.index]
		switch {
		case len(g.values) == 0:
		case cell.Field == nil:
			cell = Cell{Field: c.field, Values: g.values, Date: g.date}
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
		if cell.Field.Role != roleNameRole {
			r.values = withoutRepeats(r.values)
		}
		cell.Values = r.keep(r.values)
	}
	return cell
}

func joinDates(a, b dates.Date) *dates.Date {
	a.Spans = slices.Concat(a.Spans, b.Spans)
	slices.SortStableFunc(a.Spans, func(x, y dates.Span) int { return x.Closed().Start.Order() - y.Closed().Start.Order() })
	a.Spans = slices.Compact(a.Spans)
	return &a
}

// crossRead lets a column act on its record, or on the other columns of its row.
// Readings are shared between rows, so whatever it changes it first copies.
func (r *cellReader) crossRead(record *Record, c *column, readings []reading) {
	g, f := &readings[c.index], c.field
	if f.WithholdEmpty || f.Role == RolePublish || f.Role == roleWithhold {
		r.readFlag(record, c, readings)
	}
	if len(g.values) == 0 {
		return
	}
	if len(f.Restricts.Closed)+len(f.Restricts.Open) > 0 {
		r.readRestriction(record, f, g)
	}
	switch f.Role {
	case roleNameRole:
		r.applyRelators(c, readings)
	case roleStoredFile, RoleFile:
		if strings.HasSuffix(strings.ToLower(g.values[0].Text), pageListExtension) {
			record.container = true
			if f.Role == RoleFile {
				*g = reading{}
			}
		}
	case roleEndDate:
		if start := r.dateBeside(c, readings); start != nil && g.date.Known() && len(start.date.Spans) == 1 && g.date.Last().Order() >= start.date.Last().Order() {
			start.date = &dates.Date{Spans: []dates.Span{{Start: start.date.First(), End: g.date.Last()}}, Qualifier: start.date.Qualifier}
		}
	case roleApproximate:
		if start := r.dateBeside(c, readings); start != nil && start.date.Qualifier == dates.Certain && isPhrase(g.values[0].Text, r.words.Yes) {
			start.date = &dates.Date{Spans: start.date.Spans, Qualifier: dates.Approximate}
		}
	case RoleLatitude:
		if g.values[0].Code == "" {
			r.partPair(c, readings)
		} else if isZero(g) {
			r.dropZeros(c, readings)
		}
	}
}

// dateBeside is the row's reading of the nearest date column to the left of c.
func (r *cellReader) dateBeside(c *column, readings []reading) *reading {
	var nearest *reading
	for _, other := range r.columns {
		if other.index < c.index && other.field.Role == RoleDate {
			nearest = &readings[other.index]
		}
	}
	if nearest == nil || nearest.date == nil || !nearest.date.Known() {
		return nil
	}
	return nearest
}

// partPair mends a latitude cell that has the longitude too, where the longitude's own is empty.
func (r *cellReader) partPair(c *column, readings []reading) {
	text := readings[c.index].values[0].Text
	latitude, longitude, ok := geo.Pair(text)
	i := slices.IndexFunc(r.columns, func(other *column) bool { return other.field.Role == RoleLongitude })
	if !ok || i < 0 || len(readings[r.columns[i].index].values) > 0 {
		return
	}
	one := func(value float64) []Value { return []Value{{Text: degrees(value), Code: degrees(value)}} }
	readings[r.columns[i].index].values = one(longitude)
	readings[c.index] = reading{values: one(latitude), findings: []*finding{c.field.fault(problem.CoordinatePair, text,
		"was read as a latitude and a longitude.", fmt.Sprintf("Move the second number to %s.", r.columns[i].field.Label))}}
}

func isZero(g *reading) bool {
	return len(g.values) > 0 && g.values[0].Code != "" && strings.Trim(g.values[0].Code, "-0.") == ""
}

// dropZeros keeps off the map the 0, 0 that programs write for "nowhere".
func (r *cellReader) dropZeros(c *column, readings []reading) {
	if slices.ContainsFunc(r.columns, func(other *column) bool { return other.field.Role == RoleLongitude && isZero(&readings[other.index]) }) {
		readings[c.index] = reading{values: []Value{{Text: readings[c.index].values[0].Text}}, findings: []*finding{warning(problem.Coordinate, "",
			c.field.Label+" and the longitude are both 0, so the item is not on the map.", "Leave them empty if the place is not known.")}}
	}
}
