// Package report presents what a check found: as text for the terminal, as JSON
// for programs, as a page to send to a member, and as a marked copy of the sheets.
package report

import (
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
)

// Findings is all that a check learned. It holds private values.
type Findings struct {
	Title string // the site's

	Rows, Items, Pages, Withheld, Skipped int

	Sheets   []*profile.Sheet // item and context sheets
	Catalog  *catalog.Catalog // nil after a fatal problem
	Problems []problem.Problem
}

// Tally counts problems by weight, every repeat included: "3 errors, 1 warning".
func Tally(problems []problem.Problem) string {
	var counts weights
	for i := range problems {
		counts[problems[i].Severity]++
	}
	return counts.String()
}

// weights counts problems by severity.
type weights [problem.Fatal + 1]int

func (w weights) String() string {
	nouns := [...]string{problem.Warning: "warning", problem.Error: "error", problem.Fatal: "fatal problem"}
	var parts []string
	for severity := problem.Fatal; severity >= problem.Warning; severity-- {
		if w[severity] > 0 {
			parts = append(parts, counted(w[severity], nouns[severity]))
		}
	}
	if parts == nil {
		return "No problems"
	}
	return strings.Join(parts, ", ")
}

// Account says in one sentence what became of every row.
func Account(f *Findings) string {
	if f.Rows == 0 && f.Items == 0 {
		return "No rows were read."
	}
	parts := []string{counted(f.Items, "item")}
	if f.Pages > 0 {
		parts = append(parts, counted(f.Pages, "page")+" of compound items")
	}
	if f.Withheld > 0 {
		parts = append(parts, number(f.Withheld)+" withheld")
	}
	if f.Skipped > 0 {
		parts = append(parts, number(f.Skipped)+" skipped")
	}
	return "Read " + counted(f.Rows, "row") + ": " + listed(parts) + "."
}

// number writes a count with thousands separators.
func number(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// counted puts a count before a noun whose plural takes an s.
func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return number(n) + " " + noun
}

// listed joins words as a sentence does: "a, b and c".
func listed(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " and " + words[last]
}
