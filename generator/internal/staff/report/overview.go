package report

import (
	"cmp"
	"slices"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// Overview arranges findings for a program that lays out its own pages.
type Overview struct {
	Members []*Member // the institutions that hold items, by name

	findings *Findings
	sheets   map[sheetKey]*record.Sheet
	titles   func() map[rowKey]string
	items    map[sheetKey][]*catalog.Item
	counts   map[sheetKey]severityCounts
	holders  map[rowKey]*Member
	// soleHolders has the sheets whose items all have one holder.
	soleHolders map[sheetKey]*Member
}

// Member is an institution, with its share of the findings.
type Member struct {
	*catalog.Institution
	Sheets           []*record.Sheet
	Errors, Warnings int

	problems []*problem.Problem
	// names has what its published rows call their institution and collection.
	names map[string]bool
}

// NewOverview gives each row to the institution that holds its item.
func NewOverview(f *Findings) *Overview {
	o := &Overview{
		findings: f, sheets: indexSheets(f.Sheets), titles: sync.OnceValue(func() map[rowKey]string { return titlesByRow(f.Sheets) }),
		items: map[sheetKey][]*catalog.Item{}, counts: map[sheetKey]severityCounts{}, holders: map[rowKey]*Member{}, soleHolders: map[sheetKey]*Member{},
	}
	if f.Catalog != nil {
		o.addMembers(f.Catalog)
	}
	for _, p := range pointers(f.Problems) {
		row := rowOf(p.Place)
		counts := o.counts[row.sheetKey]
		counts[p.Severity]++
		o.counts[row.sheetKey] = counts
		m := cmp.Or(o.holders[row], o.soleHolders[row.sheetKey])
		if m == nil {
			continue
		}
		m.problems = append(m.problems, p)
		if p.Severity == problem.Warning {
			m.Warnings++
		} else {
			m.Errors++
		}
	}
	return o
}

func (o *Overview) addMembers(c *catalog.Catalog) {
	members := map[*catalog.Institution]*Member{}
	for _, institution := range c.Institutions {
		members[institution] = &Member{Institution: institution, names: map[string]bool{}}
	}
	hold := func(m *Member, place problem.Place) {
		row := rowOf(place)
		if other, seen := o.soleHolders[row.sheetKey]; !seen {
			o.soleHolders[row.sheetKey] = m
		} else if other != m {
			o.soleHolders[row.sheetKey] = nil
		}
		if s := o.sheets[row.sheetKey]; m != nil && s != nil && !slices.Contains(m.Sheets, s) {
			m.Sheets = append(m.Sheets, s)
		}
		o.holders[row] = m
	}
	for _, item := range c.Items {
		from := rowOf(item.Place).sheetKey
		o.items[from] = append(o.items[from], item)
		hold(members[item.Holder], item.Place)
		for _, page := range item.Pages {
			hold(members[item.Holder], page.Place)
		}
	}
	for _, institution := range c.Institutions {
		if m := members[institution]; len(m.Sheets) > 0 {
			o.Members = append(o.Members, m)
			o.noteNames(m)
		}
	}
}

func (o *Overview) noteNames(m *Member) {
	for _, s := range m.Sheets {
		for _, row := range s.Rows {
			if o.holders[rowKey{keyOf(s), row.Row}] == m {
				m.names[row.Cells.Text(profile.RoleInstitution)], m.names[row.Collection()] = true, true
			}
		}
	}
}

// OwnRows has the numbers of the rows of a sheet that are surely a member's, and whether that is all of them.
// A row that is not published counts only in a sheet that is otherwise the member's alone, and if it names no other.
func (o *Overview) OwnRows(m *Member, s *record.Sheet) (own map[int]bool, isWhole bool) {
	own, isSole := map[int]bool{}, o.soleHolders[keyOf(s)] == m
	for _, row := range s.Rows {
		name := cmp.Or(row.Cells.Text(profile.RoleInstitution), row.Collection())
		if o.holders[rowKey{keyOf(s), row.Row}] == m || isSole && (name == "" || m.names[name]) {
			own[row.Row] = true
		}
	}
	return own, isSole && len(own) == len(s.Rows)
}

// Items are those that a sheet's rows became.
func (o *Overview) Items(s *record.Sheet) []*catalog.Item { return o.items[keyOf(s)] }

// Count counts a sheet's problems.
func (o *Overview) Count(s *record.Sheet) (errors, warnings int) {
	return o.counts[keyOf(s)].errorsAndWarnings()
}

// Group is one sheet's problems of one kind.
type Group struct {
	File, Sheet string
	Severity    problem.Severity
	Code        problem.Code
	Count       int
	Statements  []statement
	Cells       []cellView
}

// Groups words the problems as the HTML report does: those of a member, or with nil, all.
func (o *Overview) Groups(m *Member) (groups []Group) {
	const quoted = 20
	problems := pointers(o.findings.Problems)
	if m != nil {
		problems = m.problems
	}
	v := viewBuilder{sheets: o.sheets, titles: o.titles(), cellsOfKind: quoted}
	for _, s := range groupProblems(problems, o.sheets) {
		for _, k := range s.kinds {
			groups = append(groups, Group{s.file, s.tab, k.severity, k.code, k.count, slices.Concat(k.paragraphs(pageLimits.forKind(k))...), v.cells(k)})
		}
	}
	return groups
}
