package generator

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/staff/report"
	"vitrine/generator/internal/values/celltext"
)

// Institution holds some of a site's items.
type Institution struct {
	// ID is its Institution ID, or else its name.
	ID, Name string
	// Sheets are those that have rows of its own. A sheet may be several institutions'.
	Sheets []Sheet
	// Errors and Warnings are those of its rows, and of the sheets that are its alone.
	Items, Errors, Warnings int

	member *report.Member
	report *Report
}

// Institutions lists those that hold items, by name. After a fatal problem there may be none.
func (r *Report) Institutions() (all []Institution) {
	if r.forgotRows {
		return nil
	}
	for _, m := range r.overview().Members {
		all = append(all, Institution{cmp.Or(m.ID, m.Name), m.Name, r.publicSheets(m.Sheets), m.Items, m.Errors, m.Warnings, m, r})
	}
	return all
}

// Institution finds one by its ID or its name. The error says which was perhaps meant.
func (r *Report) Institution(name string) (Institution, error) {
	all, names := r.Institutions(), []string{}
	if i := slices.IndexFunc(all, func(one Institution) bool { return strings.EqualFold(one.ID, name) }); i >= 0 {
		return all[i], nil
	}
	for _, one := range all {
		names = append(names, one.Name)
		if strings.EqualFold(one.Name, name) {
			return one, nil
		}
	}
	return Institution{}, fmt.Errorf("No institution called %q holds a published item. %s", name, celltext.Suggest(name, names, "Give its name or its Institution ID."))
}

// Groups has the institution's share of [Report.Groups]. They are for staff, since a problem may quote another's row.
func (i Institution) Groups() []ProblemGroup {
	return publicGroups(i.report.overview().Groups(i.member))
}

// Check makes a report that can be sent to the institution. Its rows are checked again
// without anyone else's, so that no problem can quote them.
func (i Institution) Check(ctx context.Context) (*Report, error) {
	options := i.report.options
	options.Progress, options.OCRProgress = nil, nil
	r := newRun(ctx, options)
	r.forMember = true
	_, err := r.do(
		r.readSettings,
		r.loadTheme,
		r.untilStopped(func() error { return r.readRecords(i.ownTables()) }, r.readHistory, r.makeCatalog, r.review, r.reviewForHubs),
		r.checkMedia,
	)
	if err != nil {
		return nil, r.stopped(err)
	}
	r.keepOnlyItems()
	made := r.report()
	made.findings.Title = i.Name
	return made, nil
}

// ownTables leaves only the headers of the others' sheets, which the settings may name. The
// institutions and collections sheets stay whole, for what they keep private.
func (i Institution) ownTables() (tables []sheet.Table, problems []problem.Problem) {
	for _, s := range i.report.findings.Sheets {
		table := *s.Table
		own, isWhole := i.report.overview().OwnRows(i.member, s)
		if s.Kind == profile.Items && !isWhole {
			table.Rows = slices.DeleteFunc(slices.Clone(table.Rows), func(row sheet.Row) bool { return !own[row.Number] })
			table.Above, table.Skipped = nil, nil
		}
		tables = append(tables, table)
		if len(own) == 0 {
			continue
		}
		for _, p := range i.report.tableProblems {
			if p.File == s.File && p.Sheet == s.Tab && (isWhole || own[p.Row]) {
				problems = append(problems, p)
			}
		}
	}
	return tables, problems
}

// keepOnlyItems takes all that is not about the rows of items out of what a report is made from.
func (r *run) keepOnlyItems() {
	r.sheets = slices.DeleteFunc(r.sheets, func(s *record.Sheet) bool { return s.Kind != profile.Items || len(s.Table.Rows) == 0 })
	own := map[problem.Place]bool{}
	for _, s := range r.sheets {
		own[problem.Place{File: s.File, Sheet: s.Tab}] = true
	}
	r.problems = slices.DeleteFunc(r.problems, func(p problem.Problem) bool { return !own[p.WholeSheet()] })
	kept := &catalog.Catalog{Items: r.catalog.Items}
	for _, collection := range r.catalog.Collections {
		if len(collection.Items) == 0 {
			continue
		}
		kept.Collections = append(kept.Collections, collection)
		if owner := collection.Institution; owner != nil && !slices.Contains(kept.Institutions, owner) {
			kept.Institutions = append(kept.Institutions, owner)
		}
	}
	r.catalog = kept
}
