// Package report presents what a check found: as text for the terminal, as JSON
// for programs, as a page to send to a member, and as a marked copy of the sheets.
package report

import (
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/record"
)

// Findings is all that a check learned. It holds private values.
type Findings struct {
	Title string // the site's

	Rows, Items, Pages, Withheld, Skipped int

	Sheets   []*record.Sheet  // item and context sheets
	Catalog  *catalog.Catalog // nil after a fatal problem
	Problems []problem.Problem
}

// Tally counts problems by severity, every repeat included: "3 errors, 1 warning".
func Tally(problems []problem.Problem) string {
	var counts severityCounts
	for i := range problems {
		counts[problems[i].Severity]++
	}
	return counts.String()
}

// severityCounts counts problems by severity.
type severityCounts [problem.Fatal + 1]int

// errorsAndWarnings counts a fatal problem as an error.
func (c severityCounts) errorsAndWarnings() (errors, warnings int) {
	return c[problem.Error] + c[problem.Fatal], c[problem.Warning]
}

func (c severityCounts) String() string {
	nouns := [...]string{problem.Warning: "warning", problem.Error: "error", problem.Fatal: "fatal problem"}
	var parts []string
	for severity := problem.Fatal; severity >= problem.Warning; severity-- {
		if c[severity] > 0 {
			parts = append(parts, phrase.Counted(c[severity], nouns[severity]))
		}
	}
	if parts == nil {
		return "No problems"
	}
	return strings.Join(parts, ", ")
}

// RowSummary says in one sentence what became of every row.
func RowSummary(f *Findings) string {
	if f.Rows == 0 && f.Items == 0 {
		return "No rows were read."
	}
	parts := []string{phrase.Counted(f.Items, "item")}
	if f.Pages > 0 {
		parts = append(parts, phrase.Counted(f.Pages, "page")+" of compound items")
	}
	if f.Withheld > 0 {
		parts = append(parts, phrase.Number(f.Withheld)+" withheld")
	}
	if f.Skipped > 0 {
		parts = append(parts, phrase.Number(f.Skipped)+" skipped")
	}
	return "Read " + phrase.Counted(f.Rows, "row") + ": " + phrase.Listed(parts, "and") + "."
}
