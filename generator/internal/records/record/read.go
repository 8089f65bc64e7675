package record

import (
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
)

// batch is how many rows one core takes at a time. Within it, equal cells are read once.
const batch = 8192

// Read makes a record of each row. The sheets have no Records until their pages have been grouped.
func Read(layouts []*columns.Layout) []*Sheet {
	sheets := make([]*Sheet, len(layouts))
	for i, layout := range layouts {
		sheets[i] = &Sheet{Layout: layout}
		if !layout.LeftOut {
			sheets[i].Rows = make([]*Record, len(layout.Table.Rows))
		}
	}
	inBatches(sheets, func(s *Sheet) int { return len(s.Rows) }, (*Sheet).readRows)
	return sheets
}

// Check derives what the profiles derive, and returns all that has been found in the sheets. It comes
// after privacy, because a withheld row need not follow the rules.
func Check(sheets []*Sheet) []problem.Problem {
	inBatches(sheets, func(s *Sheet) int { return len(s.Records) }, (*Sheet).finishRecords)
	parallel.Do(len(sheets), func(i int) { sheets[i].checkObligations() })
	checkUnique(sheets)
	checkCouncils(sheets)
	checkProxies(sheets)
	checkRelations(sheets)
	return problemsIn(sheets)
}

// inBatches spreads work on the rows of all sheets over the cores, and keeps its notes in order.
func inBatches(sheets []*Sheet, count func(*Sheet) int, work func(s *Sheet, from, to int) []note) {
	type task struct {
		s        *Sheet
		from, to int
		notes    []note
	}
	var tasks []task
	for _, s := range sheets {
		for from, n := 0, count(s); from < n; from += batch {
			tasks = append(tasks, task{s: s, from: from, to: min(from+batch, n)})
		}
	}
	parallel.Do(len(tasks), func(i int) { tasks[i].notes = work(tasks[i].s, tasks[i].from, tasks[i].to) })
	for _, t := range tasks {
		t.s.notes = append(t.s.notes, t.notes...)
	}
}
