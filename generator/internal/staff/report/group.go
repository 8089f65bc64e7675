package report

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
)

// sheetKey names a file, or one tab of it.
type sheetKey struct{ file, tab string }

func keyOf(s *record.Sheet) sheetKey { return sheetKey{s.Table.File, s.Table.Name} }

func (s sheetKey) String() string {
	if s.tab == "" {
		return printable(s.file)
	}
	return printable(s.file + `, sheet "` + s.tab + `"`)
}

// profileName is the profile that a sheet was read with, or "" if it was not read.
func profileName(s *record.Sheet) string {
	if s == nil || s.Profile == nil || s.LeftOut {
		return ""
	}
	return s.Profile.Name
}

func indexSheets(sheets []*record.Sheet) map[sheetKey]*record.Sheet {
	index := make(map[sheetKey]*record.Sheet, len(sheets))
	for _, s := range sheets {
		index[keyOf(s)] = s
	}
	return index
}

// section is the problems of one file or tab, most important first.
type section struct {
	sheetKey
	sheet *record.Sheet // nil when the file was not read as a sheet
	kinds []*kind
}

// kind is a section's problems with one severity and code.
type kind struct {
	severity problem.Severity
	code     problem.Code
	count    int
	general  bool // about the sheet or its headers, so it bears on every row
	groups   []*group
}

// group is a kind's problems in one column.
type group struct {
	column   string
	index    int
	count    int
	variants []*variant // commonest first
}

// variant is the problems of a group that are worded alike.
type variant struct {
	message, fix string
	problems     []*problem.Problem
}

func pointers(problems []problem.Problem) []*problem.Problem {
	all := make([]*problem.Problem, len(problems))
	for i := range problems {
		all[i] = &problems[i]
	}
	return all
}

// groupProblems groups repeats, and puts what matters most first.
func groupProblems(problems []*problem.Problem, sheets map[sheetKey]*record.Sheet) []*section {
	type kindKey struct {
		*section
		severity problem.Severity
		code     problem.Code
	}
	type groupKey struct {
		*kind
		column string
	}
	type variantKey struct {
		*group
		message, fix string
	}
	var (
		all      []*section
		sections = map[sheetKey]*section{}
		kinds    = map[kindKey]*kind{}
		groups   = map[groupKey]*group{}
		variants = map[variantKey]*variant{}
	)
	for _, p := range problems {
		from := sheetKey{p.File, p.Sheet}
		s := findOrAdd(sections, from, &all)
		if s.kinds == nil {
			s.sheetKey, s.sheet = from, sheets[from]
		}
		k := findOrAdd(kinds, kindKey{s, p.Severity, p.Code}, &s.kinds)
		k.severity, k.code = p.Severity, p.Code
		k.general = k.general || p.Row == 0 || s.sheet != nil && p.Row == s.sheet.Table.HeaderRow
		k.count++
		g := findOrAdd(groups, groupKey{k, p.Column}, &k.groups)
		g.column, g.index = p.Column, p.Index
		g.count++
		v := findOrAdd(variants, variantKey{g, p.Message, p.Fix}, &g.variants)
		v.message, v.fix = p.Message, p.Fix
		v.problems = append(v.problems, p)
	}
	for _, s := range all {
		s.sort()
	}
	slices.SortStableFunc(all, func(a, b *section) int {
		return cmp.Or(cmp.Compare(b.kinds[0].severity, a.kinds[0].severity), cmp.Compare(a.file, b.file), cmp.Compare(a.sortOrder(), b.sortOrder()))
	})
	return all
}

// sortOrder puts a file's tabs that were left out after those that were read.
func (s *section) sortOrder() int {
	if s.sheet != nil && s.sheet.LeftOut {
		return 1
	}
	return 0
}

// findOrAdd finds the value under key, or adds a new one to both index and list.
func findOrAdd[K comparable, V any](index map[K]*V, key K, list *[]*V) *V {
	value := index[key]
	if value == nil {
		value = new(V)
		index[key] = value
		*list = append(*list, value)
	}
	return value
}

func (s *section) sort() {
	slices.SortStableFunc(s.kinds, byImportance)
	for _, k := range s.kinds {
		slices.SortStableFunc(k.groups, func(a, b *group) int {
			return cmp.Or(cmp.Compare(b.count, a.count), cmp.Compare(a.index, b.index))
		})
		for _, g := range k.groups {
			slices.SortStableFunc(g.variants, func(a, b *variant) int {
				return cmp.Compare(len(b.problems), len(a.problems))
			})
		}
	}
}

func byImportance(a, b *kind) int {
	return cmp.Or(cmp.Compare(b.severity, a.severity), cmp.Compare(a.sortOrder(), b.sortOrder()), cmp.Compare(b.count, a.count))
}

// sortOrder orders the kinds of one severity: how the sheet was read, then its cells,
// then spellings that may both be right, and last what matters only to a harvester.
func (k *kind) sortOrder() int {
	switch {
	case strings.HasPrefix(string(k.code), "dpla-"):
		return 3
	case strings.HasPrefix(string(k.code), "similar-"):
		return 2
	case !k.general:
		return 1
	}
	return 0
}

// problems is all of a group's problems, in the order of their cells.
func (g *group) problems() []*problem.Problem {
	all := make([]*problem.Problem, 0, g.count)
	for _, v := range g.variants {
		all = append(all, v.problems...)
	}
	slices.SortStableFunc(all, byCell)
	return all
}

func byCell(a, b *problem.Problem) int {
	return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Index, b.Index))
}
