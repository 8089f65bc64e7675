package report

import (
	"bufio"
	_ "embed"
	"html/template"
	"io"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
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
	Title, Tally, RowSummary, Verdict string
	Style                             template.CSS
	Readings                          []*readingView
	HowToCorrect                      string
	General                           *partView   // nil when everything has an owner
	Parts                             []*partView // institutions, and collections that have none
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

	counts severityCounts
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

type cellView struct {
	Place, Column, Item, Value string
	Empty                      bool
}

// HTML writes one page that needs no other file and no script, by institution and collection.
func HTML(w io.Writer, f *Findings) error {
	page, err := template.New("page").Funcs(template.FuncMap{"number": phrase.Number, "counted": phrase.Counted}).Parse(pageTemplate)
	if err != nil {
		return err
	}
	view := pageView{
		Title: printable(f.Title), Tally: Tally(f.Problems), RowSummary: RowSummary(f),
		Verdict: verdict(f.Problems), Style: template.CSS(pageStyle),
		Readings: readingsOf(f.Sheets), HowToCorrect: howToCorrect,
	}
	root := newOutline(f).root
	v := viewBuilder{sheets: indexSheets(f.Sheets), titles: titlesByRow(f.Sheets)}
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
	codes := map[problem.Code]bool{}
	for _, found := range p.problems {
		codes[found.Code] = true
	}
	total := len(codes)
	for _, child := range p.children {
		total += countKinds(child)
	}
	return total
}
