// Package columns decides what each table is, which profile it follows, and what each of its columns means.
package columns

import (
	"cmp"
	"math"
	"slices"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// Layout is a table whose columns have been given their fields.
type Layout struct {
	*metadata.Schema
	Table   *sheet.Table
	Skipped []sheet.Skip // the table's own, and all the rows of one that is left out
	// LeftOut is set on a tab that is not a table of items.
	LeftOut bool
	// IfPublished is set on a sheet that is left out because a name withholds it, and is how it would otherwise be read.
	IfPublished *Layout
	// PrivateTranscripts is set where transcripts are to stay off the site, although no column has that role.
	PrivateTranscripts bool

	Words   *profile.Words
	Columns []*Column   // those that are read, from the left
	ByField [][]*Column // the columns of each field in Order
	// Doubtful has, for a role that no column got, those that came near.
	Doubtful map[profile.Role][]*Column
	fallback *profile.Profile
	Notes    []Note

	siteLanguage string
	hasRows      bool // or had, before they were freed
	// emptyKeptBack names the empty columns that the owner keeps off the pages.
	emptyKeptBack []string
}

// Note is a finding about a whole column, or with no Column, about the sheet.
type Note struct {
	*problem.Finding
	Column int // where A is 1
}

// Recognizer knows sheets and columns by a library's profiles.
type Recognizer struct{ *profile.Library }

// NewLayout is the layout of a table whose columns have no fields yet.
func NewLayout(table *sheet.Table, kind profile.Kind, p *profile.Profile) *Layout {
	return &Layout{Table: table, hasRows: len(table.Rows) > 0, Doubtful: map[profile.Role][]*Column{}, Skipped: slices.Clone(table.Skipped), Schema: &metadata.Schema{
		Path: table.Path, File: table.File, Tab: table.Name, Kind: kind, Profile: p,
		Header: table.Header, Fields: make([]*profile.Field, len(table.Header)), UntaggedNames: map[int][]string{},
	}}
}

// LayOut gives each table its profile and each column its field. Item sheets take the chosen
// profile, or if that is nil the one that their headers point to. They are laid out first,
// since their dictionary may have rules for the context sheets. The settings may be nil, and the problems are theirs.
func (k Recognizer) LayOut(tables []sheet.Table, chosen *profile.Profile, config *settings.Settings) ([]*Layout, []problem.Problem) {
	tabs := make([]*tab, len(tables))
	parallel.Do(len(tables), func(i int) {
		tabs[i] = k.newTab(&tables[i])
		tabs[i].kind = k.kindOf(tabs[i])
	})
	problems := applyChoices(config, tabs)
	tabs = k.classifyTabs(tabs, chosen)
	language := cmp.Or(config, settings.Default()).Language
	layouts := make([]*Layout, len(tabs))
	parallel.Do(len(tabs), func(i int) {
		switch t := tabs[i]; {
		case t.whyLeftOut != "":
			if layouts[i] = k.leaveOut(t); t.withheldBy != nil {
				layouts[i].IfPublished = k.layOutTable(t, chosen, language)
			}
		case t.kind == profile.Items:
			layouts[i] = k.layOutTable(t, chosen, language)
			layouts[i].PrivateTranscripts = layouts[i].keepsTranscriptsPrivate(t)
		}
	})
	inUse := []*profile.Profile{cmp.Or(chosen, k.Fallback())}
	for _, l := range layouts {
		if l != nil {
			inUse = append(inUse, l.Profile)
		}
	}
	for i, t := range tabs {
		if layouts[i] != nil {
			continue
		}
		p := k.Context(t.kind)
		if j := slices.IndexFunc(inUse, func(used *profile.Profile) bool { return used.Context(t.kind) != p }); j >= 0 {
			p = inUse[j].Context(t.kind)
		}
		layouts[i] = k.layOutTable(t, p, language)
	}
	if !slices.ContainsFunc(tabs, func(t *tab) bool { return t.kind == profile.Collections }) {
		for _, l := range layouts {
			l.reviewCollectionNames()
		}
	}
	return layouts, problems
}

// layOutTable lays out a table under p, or under the profile that its headers point to.
func (k Recognizer) layOutTable(t *tab, p *profile.Profile, siteLanguage string) *Layout {
	server := make([]*profile.Field, len(t.headers))
	var advice *problem.Finding
	if t.kind == profile.Items {
		server = k.serverColumns(t.headers)
		var own []header
		for i, h := range t.headers {
			if server[i] == nil && h.keys[typedForm] != "" {
				own = append(own, h)
			}
		}
		p, advice = k.profileFor(p, own)
	}
	l := NewLayout(t.table, t.kind, p)
	l.Words, l.fallback, l.siteLanguage = k.Words, k.Fallback(), siteLanguage
	if advice != nil {
		l.Report(nil, advice)
	}
	l.Columns = sampleColumns(t)
	for _, c := range l.Columns {
		if server[c.Index] != nil && c.Said().Role == "" {
			l.takeFromServer(c, server[c.Index])
		} else {
			l.recognize(c)
		}
	}
	l.noteEmptyKeptBack()
	// An empty column matters only if the profile has something to say about that.
	l.Columns = slices.DeleteFunc(l.Columns, func(c *Column) bool {
		return c.filled == 0 && (!c.known || p.Open && c.Closeness != profile.Spelled)
	})
	l.joinTranslatedHeaders()
	l.assignFields()
	l.keepBestTitle()
	if p.Open {
		l.chooseColumns()
	} else {
		l.keepBestOfEach(soleRoles)
	}
	l.pairDates()
	l.pairRelators()
	l.assignLanguages()
	l.orderFields()
	l.showServerIdentifier()
	l.findStructured()
	for _, c := range l.Columns {
		l.Fields[c.Index] = c.Field
		l.prepare(c)
	}
	l.reviewColumns()
	l.reviewMissingRoles()
	if t.kind == profile.Items && k.transposed(t) {
		l.Report(nil, problem.Warn(problem.Turned, "", "The field names seem to run down the first column, but each row was read as an item.",
			"Turn the table so that each item has a row: copy it, then use Paste Special with Transpose."))
	}
	return l
}

// orderFields decides the order of a record's cells, and of the columns within each.
func (l *Layout) orderFields() {
	byField := map[*profile.Field][]*Column{}
	for _, c := range l.Columns {
		if byField[c.Field] == nil {
			l.Order = append(l.Order, c.Field)
		}
		byField[c.Field] = append(byField[c.Field], c)
	}
	all := l.Profile.AllFields()
	for _, field := range all {
		if len(field.DerivedFrom) > 0 && !slices.ContainsFunc(l.Order, func(f *profile.Field) bool { return f.Base == field.Label }) {
			l.Order = append(l.Order, field)
		}
	}
	position := func(field *profile.Field) int {
		if i := slices.IndexFunc(all, func(f *profile.Field) bool { return f.Label == field.Base }); i >= 0 {
			return i
		}
		return len(all)
	}
	if !l.Profile.Open {
		slices.SortStableFunc(l.Order, func(a, b *profile.Field) int { return position(a) - position(b) })
	}
	said := func(field *profile.Field) int {
		if len(byField[field]) == 0 {
			return math.MaxInt
		}
		return cmp.Or(byField[field][0].Said().Position, math.MaxInt)
	}
	slices.SortStableFunc(l.Order, func(a, b *profile.Field) int { return cmp.Compare(said(a), said(b)) })
	if l.Profile.Open || slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.isOwnersChoice }) {
		putBestFirst(l.Order, byField)
	}
	for _, field := range l.Order {
		slices.SortStableFunc(byField[field], func(a, b *Column) int {
			return cmp.Or(a.Language.Compare(b.Language), a.header.number-b.header.number)
		})
		l.ByField = append(l.ByField, byField[field])
	}
}

// WithRole lists the first filled column of each field that has the role.
func (l *Layout) WithRole(role profile.Role) []*Column {
	var found []*Column
	seen := map[*profile.Field]bool{}
	for _, c := range l.Columns {
		if c.Field.Role == role && c.filled > 0 && !seen[c.Field] {
			found, seen[c.Field] = append(found, c), true
		}
	}
	return found
}

// HasRole reports whether a filled column has the role.
func (l *Layout) HasRole(role profile.Role) bool {
	return slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.Field.Role == role && c.filled > 0 })
}

// Report records a finding about the sheet, or about a whole column.
func (l *Layout) Report(c *Column, f *problem.Finding) {
	n := Note{Finding: f}
	if c != nil {
		n.Column = c.Index + 1
	}
	l.Notes = append(l.Notes, n)
}

// LeaveOut skips all the table's rows, and gives the finding as the only thing said of it.
func (l *Layout) LeaveOut(found *problem.Finding) {
	l.LeftOut, l.Notes = true, nil
	for _, row := range l.Table.Rows {
		l.Skipped = append(l.Skipped, sheet.Skip{Row: row, Reason: found.Message})
	}
	if len(l.Table.Rows) > 0 {
		l.Report(nil, found)
	}
}

// Best is the column that gives the role its value where several have it, or nil.
func (l *Layout) Best(role profile.Role) *Column {
	for _, group := range l.ByField {
		if i := slices.IndexFunc(group, func(c *Column) bool { return c.filled > 0 }); i >= 0 && group[i].Field.Role == role {
			return group[i]
		}
	}
	return nil
}
