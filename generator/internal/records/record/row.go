package record

import (
	"slices"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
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
	reader := s.newRowReader(s.Columns, s.countCells(rows))
	records := make([]Record, len(rows))
	var notes []note
	for i, row := range rows {
		record := &records[i]
		record.Sheet, record.Row = s, row.Number
		reader.read(record, row)
		for _, c := range s.Columns {
			for _, f := range reader.readings[c.Index].findings {
				notes = append(notes, note{Finding: f, record: record, column: c.Index + 1})
			}
		}
		s.Rows[from+i] = record
	}
	return notes
}

// rowReader reads some of a sheet's columns, row after row.
type rowReader struct {
	*cellReader
	from     []*columns.Column
	caches   []readingCache // by column
	readings []reading      // of the last row, by column
	cells    metadata.Cells // a block that the records share
}

func (s *Sheet) newRowReader(from []*columns.Column, cells int) *rowReader {
	return &rowReader{&cellReader{Sheet: s}, from, make([]readingCache, len(s.Fields)), make([]reading, len(s.Fields)), make(metadata.Cells, 0, cells)}
}

func (r *rowReader) read(record *Record, row sheet.Row) {
	clear(r.readings)
	for _, c := range r.from {
		if text := c.In(row); text != "" {
			r.readings[c.Index] = r.caches[c.Index].read(r.cellReader, c, text)
		}
	}
	for _, c := range r.from {
		g, role := &r.readings[c.Index], c.Field.Role
		if len(g.values) == 0 {
			continue
		}
		if combine := combiners[role]; combine != nil {
			combine(r.cellReader, c, r.readings)
		} else if (role == profile.RoleStoredFile || role == profile.RoleFile) && contentdm.IsPageList(g.values[0].Text) {
			record.IsCompound = true
			if role == profile.RoleFile {
				*g = reading{}
			}
		}
	}
	start := len(r.cells)
	for _, group := range r.ByField {
		if cell := r.join(group, r.readings); len(cell.Values) > 0 {
			r.cells = append(r.cells, cell)
		}
	}
	record.Cells = slices.Clip(r.cells[start:])
}

// Without gives the cells that the record would have if the fields that are left out had never been
// typed, so that no other cell shows anything of them. Derived cells are not among them.
func (r *Record) Without(leftOut func(*profile.Field) bool) metadata.Cells {
	isLeftOut := func(cell metadata.Cell) bool { return leftOut(cell.Field) }
	cells := r.Cells
	if slices.ContainsFunc(cells, func(cell metadata.Cell) bool { return isLeftOut(cell) && combiners[cell.Field.Role] != nil }) {
		s, again := r.Sheet, &Record{}
		i, _ := slices.BinarySearchFunc(s.Table.Rows, r.Row, func(row sheet.Row, number int) int { return row.Number - number })
		kept := slices.DeleteFunc(slices.Clone(s.Columns), func(c *columns.Column) bool { return leftOut(c.Field) })
		s.newRowReader(kept, len(cells)).read(again, s.Table.Rows[i])
		cells = again.Cells
	}
	// Most records have nothing to leave out, and share their cells.
	if slices.ContainsFunc(cells, isLeftOut) {
		return slices.DeleteFunc(slices.Clone(cells), isLeftOut)
	}
	return cells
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
		cell.Values = r.block.Clone(metadata.SortByLanguage(r.values))
	}
	return cell
}

func joinDates(a, b dates.Date) *dates.Date {
	a.Spans = slices.Concat(a.Spans, b.Spans)
	slices.SortStableFunc(a.Spans, func(x, y dates.Span) int { return x.Closed().Start.Order() - y.Closed().Start.Order() })
	a.Spans = slices.Compact(a.Spans)
	return &a
}
