package columns

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// Column is one column of a table, and what it was taken for.
type Column struct {
	Index   int
	header  header
	meaning // its Field is the sheet's own, and shared by columns that are read as one

	filled       int          // how many rows have a value
	sample       []string     // the first of them
	known        bool         // the profile has a field for it
	FromServer   bool         // a server added it to its export
	namesPrivate bool         // its header names a private field, whose role its values do not suit
	LostRole     profile.Role // the role that went to a better column
	unfitRole    profile.Role // the role that its header suggests, but that its values do not suit

	// HeldBack says why privacy keeps the column off the site, where its field does not.
	HeldBack string
	// Guards is set by privacy if the column's cells keep a row or its files off the site.
	Guards bool
	// ActsAs is the role that privacy takes the column to have, where its field has none.
	ActsAs profile.Role
	// Reason says in a sentence why the column was read as it was.
	Reason string

	isOwnersChoice bool    // she gave it its role
	score          float64 // of the evidence for its role, where that was weighed
	shape          *shape

	// Language is that of its values. IsTranslation is set if another column has the field in the site's.
	Language      metadata.Language
	IsTranslation bool

	// HasDayNumbers is set if its dates show as Excel counts them.
	HasDayNumbers bool
	// IsStructured is set if a program wrote its cells as JSON.
	IsStructured bool
	DateOrder    dates.Order
	Separators   []string
	Changes      []*Column // the columns that it changes: the names of relator terms, the start of an end date
}

const sampleSize = 1000

func sampleColumns(t *tab) []*Column {
	columns := make([]*Column, len(t.headers))
	for i, h := range t.headers {
		columns[i] = &Column{Index: i, header: h}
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
func (l *Layout) recognize(c *Column) {
	said := c.Said()
	if c.header.keys[typedForm] == "" && said.Role == "" || said.Role == Plain {
		return
	}
	// A private column still says which file or item its row has.
	if m, ok := namedBy(l.Profile, parseHeader(l.Words, c.Name())); ok && said.Role == "" && c.header.typed != c.Name() && (m.Field.Role == profile.RoleFile || m.Field.Role == profile.RoleParent) {
		said.Role = string(m.Field.Role)
	}
	private := c.header.soundsPrivate(l.Words) && (said.Visibility == "" || said.Visibility == string(profile.Private))
	meanings := meaningsOf(l.Profile, c.header)
	// A role is said of items. The columns of the context sheets have their own.
	if role := profile.Role(said.Role); role != "" && l.Kind == profile.Items {
		c.meaning, c.known, c.isOwnersChoice = meaning{Match: profile.Match{Field: l.modelFor(role), Closeness: profile.Alike}, form: bareForm}, true, true
		if len(meanings) > 0 && meanings[0].Field.Role == role {
			c.meaning = meanings[0]
		}
		c.namesPrivate = private
		return
	}
	// A remark in a header may change its meaning. So without the remark a header never names
	// the collection, which would divide the sheet, and under a dictionary it names only a flag.
	if m, ok := namedBy(l.Profile, parseHeader(l.Words, c.header.head())); ok && (l.Profile.Open && m.Field.Role != profile.RoleCollection || m.Field.Role == profile.RolePublish) {
		m.Closeness, m.form = profile.Patterned, stemForm
		meanings = append(meanings, m)
	}
	for _, m := range meanings {
		if private && m.Closeness != profile.Spelled && m.Field.Visibility != profile.Private {
			continue
		}
		if l.fits(c, m) {
			c.meaning, c.known = m, true
			return
		}
		c.namesPrivate = c.namesPrivate || m.Field.Visibility == profile.Private && (m.Closeness == profile.Spelled || l.Profile.Declares(m.Field))
		c.unfitRole = cmp.Or(c.unfitRole, m.Field.Role)
	}
}

// modelFor is the field that a column with the role behaves as: the profile's, or else the general profile's.
func (l *Layout) modelFor(role profile.Role) *profile.Field {
	if model := cmp.Or(l.Profile.WithRole(role), l.fallback.WithRole(role)); model != nil {
		return model
	}
	model := &profile.Field{Role: role, Visibility: profile.Hidden}
	model.ApplyDefaults()
	return model
}

// prepare decides how a column's cells are read.
func (l *Layout) prepare(c *Column) {
	f := c.Field
	c.Separators = l.Profile.Breaks
	if (f.Repeats || f.Most > 0) && !f.Whole && f.Form != profile.FormProse && f.Form != profile.FormMarkdown && f.Role != profile.RoleTitle {
		c.Separators = slices.Concat(c.Separators, l.Profile.Separators, f.Separators, []string{"\n"})
	}
	if separator := c.Said().Separator; separator != "" {
		c.Separators, f.Repeats = []string{separator, "\n"}, true
	} else if l.Profile.Open && !slices.Contains(c.Separators, ",") && (f.Role == profile.RoleSubject && c.holdsCommaLists() || f.Form == profile.FormName && c.holdsListsOfPeople()) {
		c.Separators = append(c.Separators, ",")
		c.Reason = strings.TrimSpace(l.reasonFor(c) + " Its cells are lists with commas.")
	}
	if f.Form != profile.FormDate {
		return
	}
	if c.HasDayNumbers = l.Profile.Open && dates.AreDayNumbers(c.sample); c.HasDayNumbers {
		example := c.sample[slices.IndexFunc(c.sample, func(text string) bool { return dates.FromDayNumber(text) != text })]
		l.Report(c, problem.Warn(problem.DateSerial, example, fmt.Sprintf("%s holds numbers, which were read as Excel counts days: %s is %s.", f.Label, example, dates.FromDayNumber(example)),
			"If that is right, format the column as dates. If not, "+c.HowToSay(Plain)))
	}
	c.DateOrder = dates.MonthFirst
	if !f.MonthFirst {
		texts := make([]string, 0, c.filled)
		for _, row := range l.Table.Rows {
			if text := c.In(row); text != "" {
				texts = append(texts, text)
			}
		}
		c.DateOrder = dates.ColumnOrder(texts)
	}
}

// Sample is the column's first values.
func (c *Column) Sample() []string { return c.sample }

// Known reports whether the profile has a field for the column.
func (c *Column) Known() bool { return c.known }

// In is the column's cell in a row, as it was typed.
func (c *Column) In(row sheet.Row) string {
	if c.Index < len(row.Cells) {
		return row.Cells[c.Index]
	}
	return ""
}
