package report

import (
	"bufio"
	"cmp"
	_ "embed"
	"html/template"
	"io"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string

	pageLimits = limits{columns: 25, variants: 8, runs: 30, letters: 600}
)

const (
	// The page quotes about quotedCells cells in all, so that it can still be sent by e-mail.
	quotedCells, quotedCellsOfKind = 5000, 100
	namedEmptyColumns              = 60
)

type pageView struct {
	Title, Tally, Account, Verdict string
	Style                          template.CSS
	General                        *partView   // nil when everything has an owner
	Parts                          []*partView // institutions, and collections that have none
}

type partView struct {
	ID, Title, Tally        string
	Level                   int // of its heading
	Items, Errors, Warnings int // its collections' included
	Sheets                  []string
	Sections                []sectionView
	Unpublished             []string
	Fields                  []*fieldUse
	EmptyColumns            string
	Children                []*partView

	weights weights
}

type sectionView struct {
	Source string
	Kinds  []kindView
}

type kindView struct {
	Severity   string
	Count      int
	Paragraphs [][]statement
	Cells      []cellView
}

type cellView struct{ Place, Column, Item, Value string }

// HTML writes one page that needs no other file and no script, by institution and collection.
func HTML(w io.Writer, f *Findings) error {
	page, err := template.New("page").Funcs(template.FuncMap{"number": number, "counted": counted}).Parse(pageTemplate)
	if err != nil {
		return err
	}
	view := pageView{
		Title: printable(f.Title), Tally: Tally(f.Problems), Account: Account(f),
		Verdict: verdict(f.Problems), Style: template.CSS(pageStyle),
	}
	root := newOutline(f).root
	v := viewer{sheets: indexSheets(f.Sheets), titles: titlesByRow(f.Sheets)}
	v.cellsOfKind = min(quotedCellsOfKind, quotedCells/max(1, countKinds(root)))

	for _, child := range root.children {
		view.Parts = append(view.Parts, v.part(child, 2))
	}
	general := *root
	general.title, general.children = "Outside any one collection", nil
	if problem.Any(f.Problems, problem.Fatal) {
		general.title = "To mend first"
	}
	if len(root.problems)+len(root.items)+len(root.withheld)+len(root.skipped) > 0 {
		view.General = v.part(&general, 2)
	}

	out := bufio.NewWriter(w)
	if err := page.Execute(out, view); err != nil {
		return err
	}
	return out.Flush()
}

func verdict(problems []problem.Problem) string {
	switch {
	case problem.Any(problems, problem.Fatal):
		return "The site cannot be built until the fatal problems are mended. Other problems may come to light then."
	case problem.Any(problems, problem.Error):
		return "Mend the errors first: each breaks a rule, though its row is still published as well as it can be. " +
			"A warning is advice, or a guess that you should check."
	case len(problems) > 0:
		return "No rule is broken. A warning is advice, or a guess that you should check."
	}
	return "There is nothing to mend."
}

func countKinds(p *part) int {
	codes := map[string]bool{}
	for _, found := range p.problems {
		codes[found.Code] = true
	}
	total := len(codes)
	for _, child := range p.children {
		total += countKinds(child)
	}
	return total
}

// titlesByRow lets a reader tell which item a row is without opening the sheet.
func titlesByRow(sheets []*profile.Sheet) map[rowKey]string {
	titles := map[rowKey]string{}
	for _, s := range sheets {
		for _, record := range s.Records {
			titles[rowKey{sourceOf(s), record.Row}] = record.Cells.Text(profile.RoleTitle)
			for _, page := range record.Pages {
				titles[rowKey{sourceOf(page.Sheet), page.Row}] = page.Cells.Text(profile.RoleTitle)
			}
		}
	}
	return titles
}

// viewer turns an outline's parts into what the template shows.
type viewer struct {
	sheets      map[source]*profile.Sheet
	titles      map[rowKey]string
	cellsOfKind int
	parts       int
}

func (v *viewer) part(p *part, level int) *partView {
	v.parts++
	view := &partView{
		ID: "part-" + strconv.Itoa(v.parts), Title: shorten(printable(p.title), 200), Level: level,
		Items: len(p.items), Unpublished: unpublished(p),
	}
	for _, s := range p.sheets {
		name := sourceOf(s).String()
		if profileName(s) != "" && s.Kind == profile.Items {
			name += ", read as " + cmp.Or(s.Profile.Title, s.Profile.Name)
		}
		view.Sheets = append(view.Sheets, name)
	}
	for _, s := range arrange(p.problems, v.sheets) {
		section := sectionView{Source: s.String()}
		for _, k := range s.kinds {
			view.weights[k.severity] += k.count
			section.Kinds = append(section.Kinds, kindView{k.severity.String(), k.count, k.paragraphs(pageLimits.of(k)), v.cells(k)})
		}
		view.Sections = append(view.Sections, section)
	}
	var empty []string
	view.Fields, empty = completeness(p.items)
	if len(empty) > namedEmptyColumns {
		empty = append(empty[:namedEmptyColumns], counted(len(empty)-namedEmptyColumns, "other"))
	}
	view.EmptyColumns = printable(listed(empty))

	for _, child := range p.children {
		below := v.part(child, level+1)
		view.Children = append(view.Children, below)
		view.Items += below.Items
		for severity, count := range below.weights {
			view.weights[severity] += count
		}
	}
	view.Tally = view.weights.String()
	view.Errors, view.Warnings = view.weights[problem.Error]+view.weights[problem.Fatal], view.weights[problem.Warning]
	return view
}

// cells quotes the first cells that have a kind of problem.
func (v *viewer) cells(k *kind) []cellView {
	if k.general {
		return nil
	}
	var problems []*problem.Problem
	for _, g := range k.groups {
		problems = append(problems, g.problems()...)
	}
	slices.SortStableFunc(problems, byCell)
	var cells []cellView
	for _, p := range problems[:min(len(problems), v.cellsOfKind)] {
		cells = append(cells, cellView{
			placeName(p.Place), shorten(printable(p.Column), 60),
			shorten(printable(v.titles[rowOf(p.Place)]), 100), shorten(printable(p.Value), 200),
		})
	}
	return cells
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
			lines = append(lines, "Withheld on purpose in "+sourceOf(s).String()+": "+numbered("row", withheld, pageLimits.runs)+".")
		}
		if slices.Contains(p.skipped, s) {
			for _, skip := range skippedRows(s, pageLimits) {
				if skip.Place != "" {
					skip.Text = strings.ToLower(skip.Place) + ": " + skip.Text
				}
				lines = append(lines, "Skipped in "+sourceOf(s).String()+", "+skip.Text)
			}
		}
	}
	return lines
}
