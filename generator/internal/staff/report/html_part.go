package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// titlesByRow lets a reader tell which item a row is without opening the sheet.
func titlesByRow(sheets []*record.Sheet) map[rowKey]string {
	titles := map[rowKey]string{}
	for _, s := range sheets {
		for _, record := range s.Records {
			titles[rowKey{keyOf(s), record.Row}] = record.Cells.Text(profile.RoleTitle)
			for _, page := range record.Pages {
				titles[rowKey{keyOf(page.Sheet), page.Row}] = page.Cells.Text(profile.RoleTitle)
			}
		}
	}
	return titles
}

// viewBuilder turns an outline's parts into what the template shows.
type viewBuilder struct {
	sheets      map[sheetKey]*record.Sheet
	titles      map[rowKey]string
	cellsOfKind int
	parts       int
}

func (v *viewBuilder) part(p *part, level int) *partView {
	v.parts++
	view := &partView{
		ID: "part-" + strconv.Itoa(v.parts), Title: shorten(printable(p.title), 200), Level: level,
		Items: len(p.items), Unpublished: unpublished(p),
	}
	for _, s := range p.sheets {
		name := keyOf(s).String()
		if profileName(s) != "" && s.Kind == profile.Items {
			name += ", read as " + cmp.Or(s.Profile.Title, s.Profile.Name)
		}
		view.Sheets = append(view.Sheets, name)
	}
	for _, s := range groupProblems(p.problems, v.sheets) {
		section := sectionView{Source: s.String()}
		for _, k := range s.kinds {
			view.counts[k.severity] += k.count
			section.Kinds = append(section.Kinds, kindView{k.severity.String(), k.count, k.paragraphs(pageLimits.forKind(k)), v.cells(k)})
		}
		view.Sections = append(view.Sections, section)
	}
	var empty []string
	view.Fields, empty = completeness(p.items)
	view.EmptyColumns = printable(someOf(empty[:min(len(empty), namedEmptyColumns)], len(empty)))

	for _, child := range p.children {
		below := v.part(child, level+1)
		view.Children = append(view.Children, below)
		view.Items += below.Items
		for severity, count := range below.counts {
			view.counts[severity] += count
		}
	}
	view.Tally = view.counts.String()
	view.Errors, view.Warnings = view.counts.errorsAndWarnings()
	return view
}

// cells quotes the first cells that have a kind of problem.
func (v *viewBuilder) cells(k *kind) []cellView {
	var problems []*problem.Problem
	for _, g := range k.groups {
		problems = append(problems, g.problems()...)
	}
	problems = slices.DeleteFunc(problems, func(p *problem.Problem) bool {
		_, isRecord := v.titles[rowOf(p.Place)]
		return !isRecord
	})
	slices.SortStableFunc(problems, byCell)
	var cells []cellView
	for _, p := range problems[:min(len(problems), v.cellsOfKind)] {
		value := cmp.Or(p.Value, cellAsTyped(v.sheets[rowOf(p.Place).sheetKey].Table, p.Place))
		cells = append(cells, cellView{
			placeName(p.Place), shorten(printable(p.Column), 60),
			shorten(printable(v.titles[rowOf(p.Place)]), 100), shorten(printable(value), 200), value == "" && p.Index > 0,
		})
	}
	return cells
}

// cellAsTyped is the whole of a cell, for a problem that quotes none of it.
func cellAsTyped(t *sheet.Table, place problem.Place) string {
	i, found := slices.BinarySearchFunc(t.Rows, place.Row, func(row sheet.Row, number int) int { return cmp.Compare(row.Number, number) })
	if !found || place.Index < 1 || place.Index > len(t.Rows[i].Cells) {
		return ""
	}
	return t.Rows[i].Cells[place.Index-1]
}

// unpublished words a part's withheld and skipped rows, sheet by sheet.
func unpublished(p *part) []string {
	var lines []string
	for _, s := range p.sheets {
		var withheld []int
		for _, record := range p.withheld {
			if record.Sheet == s {
				withheld = append(withheld, record.Row)
			}
		}
		if withheld != nil {
			lines = append(lines, "Withheld on purpose in "+keyOf(s).String()+": "+numbered("row", withheld, pageLimits.runs)+".")
		}
		if slices.Contains(p.skipped, s) {
			for _, skip := range skippedRows(s, pageLimits) {
				if skip.Place != "" {
					skip.Text = strings.ToLower(skip.Place) + ": " + skip.Text
				}
				lines = append(lines, "Skipped in "+keyOf(s).String()+", "+skip.Text)
			}
		}
	}
	return lines
}
