package profile

import (
	"cmp"
	"context"
	"slices"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
)

// Options tune how tables are read.
type Options struct {
	// Profile is for every item sheet. If it is nil, each sheet's is detected from its headers.
	Profile *Profile
	// MediaDir is the media folder, if it is not in its usual place. Lists of pages are looked for there.
	MediaDir string
}

// reader is a Sheet while it is being read.
type reader struct {
	*Sheet
	words   *lexicon
	columns []*column   // those that are read, from the left
	slots   [][]*column // the columns of each of Sheet.shown
	rows    []*Record   // one for each row, pages included
	notes   []note
	worded  map[wording]string // so that repeats share their message
}

// batch is how many rows one core takes at a time. Within it, equal cells are read once.
const batch = 8192

// Read turns the tables of all of a site's files into sheets, in the same order.
// The sheets point into tables.
func (l *Library) Read(tables []sheet.Table, options Options) ([]*Sheet, []problem.Problem) {
	readers := l.layOut(l.sortTabs(tables, options.Profile), options.Profile)
	inBatches(readers, func(r *reader) int { return len(r.rows) }, (*reader).readRows)
	group(readers, options.MediaDir)
	inBatches(readers, func(r *reader) int { return len(r.Records) }, (*reader).finishRecords)
	each(len(readers), func(i int) { readers[i].checkObligations() })
	checkUnique(readers)
	checkCouncils(readers)
	checkRelations(readers)

	sheets := make([]*Sheet, len(readers))
	for i, r := range readers {
		sheets[i] = r.Sheet
	}
	return sheets, problemsIn(readers)
}

// layOut gives each table its profile and each column its field. Item sheets
// come first, since their dictionary may have rules for the context sheets.
func (l *Library) layOut(tabs []*tab, chosen *Profile) []*reader {
	readers := make([]*reader, len(tabs))
	each(len(tabs), func(i int) {
		switch t := tabs[i]; {
		case t.aside != "":
			readers[i] = l.setAside(t)
		case t.kind == Items:
			readers[i] = l.newReader(t, chosen)
		}
	})
	inUse := []*Profile{cmp.Or(chosen, l.fallback)}
	for _, r := range readers {
		if r != nil {
			inUse = append(inUse, r.Profile)
		}
	}
	for i, t := range tabs {
		if readers[i] != nil {
			continue
		}
		p := l.Context(t.kind)
		if j := slices.IndexFunc(inUse, func(used *Profile) bool { return used.Context(t.kind) != p }); j >= 0 {
			p = inUse[j].Context(t.kind)
		}
		readers[i] = l.newReader(t, p)
	}
	return readers
}

func each(n int, work func(i int)) {
	// The work cannot fail, and the context cannot end.
	_ = parallel.Each(context.Background(), n, func(i int) error { work(i); return nil })
}

// inBatches spreads work on the rows of all sheets over the cores, and keeps its notes in order.
func inBatches(readers []*reader, count func(*reader) int, work func(r *reader, from, to int) []note) {
	type task struct {
		r        *reader
		from, to int
		notes    []note
	}
	var tasks []task
	for _, r := range readers {
		for from, n := 0, count(r); from < n; from += batch {
			tasks = append(tasks, task{r: r, from: from, to: min(from+batch, n)})
		}
	}
	each(len(tasks), func(i int) { tasks[i].notes = work(tasks[i].r, tasks[i].from, tasks[i].to) })
	for _, t := range tasks {
		t.r.notes = append(t.r.notes, t.notes...)
	}
}

// problemsIn lists the notes by sheet and row, without those about withheld rows.
func problemsIn(readers []*reader) []problem.Problem {
	bySheet := map[*Sheet][]note{}
	count := 0
	for _, r := range readers {
		for _, n := range r.notes {
			home := r.Sheet
			if n.record != nil {
				home = n.record.Sheet
			}
			if n.record == nil || !n.record.Withheld || n.evenIfWithheld {
				bySheet[home] = append(bySheet[home], n)
				count++
			}
		}
	}
	row := func(n note) int {
		if n.record == nil {
			return 0
		}
		return n.record.Row
	}
	problems := slices.Grow([]problem.Problem(nil), count)
	for _, r := range readers {
		notes := bySheet[r.Sheet]
		slices.SortStableFunc(notes, func(a, b note) int { return row(a) - row(b) })
		for _, n := range notes {
			problems = append(problems, r.problem(n))
		}
	}
	return problems
}
