// Package nearduplicates finds names and subjects that are probably one value spelled in two ways.
package nearduplicates

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// spelling is one facet value, and where it is first used.
type spelling struct {
	text     string
	rows     int
	order    int // of its first use
	first    *record.Record
	field    *profile.Field
	latest   *record.Record // so that a row counts once
	commoner *spelling      // its near-duplicate, or nil
	how      string         // in what the two differ
}

// spellingCounts counts the spellings of one kind of value.
type spellingCounts struct {
	names  bool
	all    []*spelling
	byText map[string]*spelling
	byFold map[string]*spelling
}

func newSpellingCounts(names bool) *spellingCounts {
	return &spellingCounts{names: names, byText: map[string]*spelling{}, byFold: map[string]*spelling{}}
}

// Find warns of each name or subject that has a commoner near-duplicate in any
// of the sheets. Withheld rows and private fields take no part.
func Find(sheets []*record.Sheet) []problem.Problem {
	names, subjects := newSpellingCounts(true), newSpellingCounts(false)
	var count func(records []*record.Record)
	count = func(records []*record.Record) {
		for _, row := range records {
			if row.Withheld {
				continue
			}
			for i := range row.Cells {
				switch cell := &row.Cells[i]; {
				case cell.Field.Visibility == profile.Private:
				case cell.Field.Role == profile.RoleCreator, cell.Field.Role == profile.RoleContributor:
					names.add(row, cell)
				case cell.Field.Role == profile.RoleSubject:
					subjects.add(row, cell)
				}
			}
			count(row.Pages)
		}
	}
	for _, sheet := range sheets {
		if sheet.Kind == profile.Items {
			count(sheet.Records)
		}
	}
	return append(names.problems(problem.SimilarName), subjects.problems(problem.SimilarSubject)...)
}

func (t *spellingCounts) add(row *record.Record, cell *metadata.Cell) {
	for _, value := range cell.Main() {
		if value.Term == "" || len(value.Term) > longestValue {
			continue
		}
		s := t.byText[value.Term]
		if s == nil {
			key := celltext.Fold(value.Term)
			if s = t.byFold[key]; s == nil {
				s = &spelling{text: value.Term, order: len(t.all), first: row, field: cell.Field}
				t.byFold[key], t.all = s, append(t.all, s)
			}
			t.byText[value.Term] = s
		}
		if s.latest != row {
			s.latest = row
			s.rows++
		}
	}
}

// longestValue, in bytes, leaves out prose that has strayed into a column of terms.
const longestValue = 300

func (t *spellingCounts) problems(code problem.Code) []problem.Problem {
	ranked := slices.Clone(t.all)
	slices.SortFunc(ranked, func(a, b *spelling) int { return cmp.Or(b.rows-a.rows, a.order-b.order) })
	linkAll(ranked, t.names)
	var problems []problem.Problem
	for _, s := range t.all {
		if s.commoner == nil {
			continue
		}
		problems = append(problems, problem.Problem{
			Place: s.first.Place(s.field), Severity: problem.Warning, Code: code, Value: s.text,
			Message: fmt.Sprintf(`"%s" (%s) differs from "%s" (%s) only in %s.`, s.text, phrase.Counted(s.rows, "row"), s.commoner.text, phrase.Counted(s.commoner.rows, "row"), s.how),
			Fix:     "If they are the same, use one spelling, so that visitors find all the items together.",
		})
	}
	return problems
}
