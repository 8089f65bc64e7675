package profile

import (
	"cmp"
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/dates"
)

// column is one column of a table, and what it was taken for.
type column struct {
	index  int
	header header
	match  // field is the sheet's own, and shared by columns that are read as one

	filled int      // how many rows have a value
	sample []string // the first of them
	known  bool     // the profile has a field for it
	system bool
	lost   Role // the role that went to a better column
	unfit  Role // the role that its header suggests, and its values do not bear out

	order      dates.Order
	separators []string
	names      []*column // for relator terms, the names that they belong to
}

const sampleSize = 1000

// newReader lays out a table under p, or under the profile that its headers point to.
func (l *Library) newReader(t *tab, p *Profile) *reader {
	system := make([]*Field, len(t.headers))
	if t.kind == Items {
		system = l.systemColumns(t.headers)
	}
	var advice *finding
	if t.kind == Items {
		var own []header
		for i, h := range t.headers {
			if system[i] == nil && h.keys[0] != "" {
				own = append(own, h)
			}
		}
		p, advice = l.choose(p, own)
	}
	r := &reader{words: l.words, rows: make([]*Record, len(t.table.Rows)), Sheet: &Sheet{
		Table: t.table, Kind: t.kind, Profile: p, Fields: make([]*Field, len(t.headers)), Skipped: slices.Clone(t.table.Skipped),
	}}
	if advice != nil {
		r.noteSheet(nil, advice)
	}
	r.columns = sampleColumns(t)
	for _, c := range r.columns {
		if system[c.index] != nil {
			c.field, c.known, c.system = system[c.index], true, true
		} else {
			r.recognize(c)
		}
	}
	// An empty column matters only if the profile has something to say about that.
	r.columns = slices.DeleteFunc(r.columns, func(c *column) bool {
		return c.filled == 0 && (!c.known || p.Open && c.closeness != spelled)
	})
	r.giveFields()
	if p.Open {
		r.guessColumns()
		r.elect()
	}
	r.pairRelators()
	r.orderSlots()
	for _, c := range r.columns {
		r.Fields[c.index] = c.field
		r.prepare(c)
	}
	r.reviewColumns()
	if t.kind == Items && l.transposed(t) {
		r.noteSheet(nil, warning(problem.Turned, "", "The field names seem to run down the first column, but each row was read as an item.",
			"Turn the table so that each item has a row: copy it, then use Paste Special with Transpose."))
	}
	return r
}

func sampleColumns(t *tab) []*column {
	columns := make([]*column, len(t.headers))
	for i, h := range t.headers {
		columns[i] = &column{index: i, header: h}
	}
	for _, row := range t.table.Rows {
		for i, cell := range row.Cells[:min(len(row.Cells), len(columns))] {
			if c := columns[i]; cell != "" {
				if c.filled++; c.filled <= sampleSize {
					c.sample = append(c.sample, cell)
				}
			}
		}
	}
	return columns
}

// recognize finds the profile's field for a column, if it has one.
func (r *reader) recognize(c *column) {
	if c.header.keys[0] == "" {
		return
	}
	private := hasPhrase(c.header.typed, r.words.Private)
	meanings := r.Profile.index.meanings(c.header)
	// The remark may change the meaning, so it never divides a sheet, and a dictionary trusts only a flag.
	if m, ok := r.Profile.index.named(r.words.header(c.header.head())); ok && (r.Profile.Open && m.field.Role != RoleCollection || m.field.Role == RolePublish) {
		m.closeness, m.form = patterned, 2
		meanings = append(meanings, m)
	}
	for _, m := range meanings {
		if private && m.closeness != spelled && m.field.Visibility != Private {
			continue
		}
		if r.fits(c, m) {
			c.match, c.known = m, true
			return
		}
		c.unfit = cmp.Or(c.unfit, m.field.Role)
	}
}

// orderSlots settles the order of a record's cells, and of the columns within each.
func (r *reader) orderSlots() {
	slots := map[*Field][]*column{}
	for _, c := range r.columns {
		if slots[c.field] == nil {
			r.shown = append(r.shown, c.field)
		}
		slots[c.field] = append(slots[c.field], c)
	}
	all := r.Profile.allFields()
	for _, field := range all {
		if len(field.DerivedFrom) > 0 && !slices.ContainsFunc(r.shown, func(f *Field) bool { return f.base == field.Label }) {
			r.shown = append(r.shown, field)
		}
	}
	position := func(field *Field) int {
		if i := slices.IndexFunc(all, func(f *Field) bool { return f.Label == field.base }); i >= 0 {
			return i
		}
		return len(all)
	}
	if r.Profile.Open {
		putBestFirst(r.shown, slots)
	} else {
		slices.SortStableFunc(r.shown, func(a, b *Field) int { return position(a) - position(b) })
	}
	for _, field := range r.shown {
		slices.SortStableFunc(slots[field], func(a, b *column) int { return a.header.number - b.header.number })
		r.slots = append(r.slots, slots[field])
	}
	// An item's only identifier is worth showing, even if a server made it.
	if identifiers := r.withRole(RoleIdentifier); len(identifiers) == 1 && identifiers[0].system {
		identifiers[0].field.Visibility = Shown
		identifiers[0].field.settle()
	}
}

// withRole lists the first filled column of each field that has the role.
func (r *reader) withRole(role Role) []*column {
	var found []*column
	for _, c := range r.columns {
		if c.field.Role == role && c.filled > 0 && !slices.ContainsFunc(found, func(other *column) bool { return other.field == c.field }) {
			found = append(found, c)
		}
	}
	return found
}

// prepare settles how a column's cells are read.
func (r *reader) prepare(c *column) {
	f := c.field
	c.separators = r.Profile.Breaks
	if (f.Repeats || f.Most > 0) && !f.Whole && f.Form != FormProse && f.Form != FormMarkdown && f.Role != RoleTitle {
		c.separators = slices.Concat(c.separators, r.Profile.Separators, f.Separators, []string{"\n"})
	}
	if f.Form != FormDate {
		return
	}
	c.order = dates.MonthFirst
	if !f.MonthFirst {
		texts := make([]string, 0, c.filled)
		for _, row := range r.Table.Rows {
			if c.index < len(row.Cells) && row.Cells[c.index] != "" {
				texts = append(texts, row.Cells[c.index])
			}
		}
		c.order = dates.ColumnOrder(texts)
	}
}
