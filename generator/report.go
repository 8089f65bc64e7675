package generator

import (
	"fmt"
	"io"
	"slices"
	"sync"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/staff/report"
)

// Report says what became of every row, and what is wrong with the content.
type Report struct {
	// Rows counts the item sheets' rows that are not empty, and is the sum of the
	// other four. Pages are the rows that describe parts of compound items.
	Rows, Items, Pages, Withheld, Skipped int
	Collections                           int
	// Restricted counts the items that are published without their media.
	Restricted int

	Problems []Problem
	// Notices are about the site as a whole, and are not faults of the content.
	Notices []string
	// Files counts what a build did to the output folder.
	Files FileCounts
	// Changes counts what a build did to the site's items.
	Changes ItemChanges
	// Losses repeats those of Problems that tell of a large loss to which nobody agreed.
	Losses []Problem
	// Publication is set once Publish or TryTarget has reached its target.
	Publication *Publication

	findings *report.Findings
	overview func() *report.Overview
	// These let a part of the sheets be checked again, and a column be found in site.yaml.
	options       Options
	settings      *settings.Settings
	tableProblems []problem.Problem
	forgotRows    bool
}

// FileCounts counts a site's files by what a build did to them.
type FileCounts struct {
	Added, Changed, Removed, Unchanged int
}

// ItemChanges counts items by what a build did to them. One that moved is not also counted as changed.
type ItemChanges struct {
	Added, Changed, Moved, Withheld, Gone int
	// SomeMoved and SomeGone name the first few.
	SomeMoved, SomeGone []string
}

// Severity is how much a problem weighs.
type Severity string

// The severities.
const (
	SeverityFatal   Severity = "fatal"   // nothing is built
	SeverityError   Severity = "error"   // a rule is broken; the row is published as well as it can be
	SeverityWarning Severity = "warning" // advice, or a guess that was made
)

// Problem is one finding. The parts of its place that do not apply are empty.
type Problem struct {
	Severity Severity
	Code     string // names the kind of problem
	File     string
	Sheet    string
	Row      int    // as a spreadsheet program shows it
	Column   string // the header as typed
	Line     int    // in a file that is not a sheet
	Value    string
	Message  string
	Fix      string
}

// HasErrors reports whether any problem is an error, or fatal.
func (r *Report) HasErrors() bool {
	return slices.ContainsFunc(r.Problems, func(p Problem) bool { return p.Severity != SeverityWarning })
}

// Format is a way of writing a report.
type Format string

// The formats. FormatHTML and FormatXLSX hold private values.
const (
	FormatText    Format = "text"    // every problem, with repeats grouped
	FormatSummary Format = "summary" // text, of the most important problems only
	FormatJSON    Format = "json"
	FormatHTML    Format = "html" // one page, by institution and collection
	FormatXLSX    Format = "xlsx" // a copy of the sheets with the problems marked
)

// Write writes the report.
func (r *Report) Write(w io.Writer, format Format) error {
	if r.forgotRows && (format == FormatHTML || format == FormatXLSX) {
		return fmt.Errorf("the report format %q needs the rows, and Options.ForgetRows was set", format)
	}
	switch format {
	case FormatSummary:
		return report.Text(w, r.findings, report.TextOptions{Brief: true, Colour: isTerminal(w)})
	case FormatText:
		if err := report.Text(w, r.findings, report.TextOptions{Readings: true, Colour: isTerminal(w)}); err != nil {
			return err
		}
		_, err := fmt.Fprintf(w, "%s %s.\n", report.RowSummary(r.findings), r.Tally())
		return err
	case FormatJSON:
		return report.JSON(w, r.findings)
	case FormatHTML:
		return report.HTML(w, r.findings)
	case FormatXLSX:
		return report.Workbook(w, r.findings)
	}
	return fmt.Errorf("there is no report format %q", format)
}

// Tally counts the problems in words: "3 errors, 1 warning", or "No problems".
func (r *Report) Tally() string { return report.Tally(r.findings.Problems) }

func (r *run) report() *Report {
	findings := r.count()
	findings.Sheets, findings.Catalog, findings.Problems = r.sheets, r.catalog, r.problems
	made := &Report{
		Rows: findings.Rows, Items: findings.Items, Pages: findings.Pages, Withheld: findings.Withheld, Skipped: findings.Skipped,
		Notices: r.notices, findings: findings, options: r.Options, settings: r.settings, tableProblems: r.tableProblems, forgotRows: r.forgotten != nil,
		overview: sync.OnceValue(func() *report.Overview { return report.NewOverview(findings) }),
		Problems: publicProblems(r.problems), Losses: publicProblems(r.losses), Changes: ItemChanges(r.changes),
		Files: FileCounts{r.written.Added, r.written.Changed, r.written.Removed, r.written.Unchanged},
	}
	if r.target != nil {
		publication := r.publication
		made.Publication = &publication
	}
	if r.catalog != nil {
		made.Collections, findings.Title = len(r.catalog.Collections), r.renderer.SiteTitle(r.catalog)
		for _, item := range r.catalog.Items {
			if item.Restricted {
				made.Restricted++
			}
		}
	}
	return made
}

func publicProblems(problems []problem.Problem) (public []Problem) {
	for _, p := range problems {
		public = append(public, publicProblem(p))
	}
	return public
}

func publicProblem(p problem.Problem) Problem {
	return Problem{
		Severity: Severity(p.Severity.String()), Code: string(p.Code), File: p.File, Sheet: p.Sheet, Row: p.Row, Column: p.Column,
		Line: p.Line, Value: p.Value, Message: p.Message, Fix: p.Fix,
	}
}

// count accounts for the rows of the item sheets.
func (r *run) count() *report.Findings {
	if r.forgotten != nil {
		return new(*r.forgotten)
	}
	counts := &report.Findings{}
	for _, sheet := range r.sheets {
		if sheet.Kind != profile.Items {
			continue
		}
		counts.Rows += len(sheet.Table.Rows) + len(sheet.Table.Skipped)
		counts.Skipped += len(sheet.Skipped)
		if sheet.IfPublished != nil {
			counts.Withheld, counts.Skipped = counts.Withheld+len(sheet.Table.Rows), counts.Skipped-len(sheet.Table.Rows)
		}
		if sheet.LeftOut {
			continue
		}
		for _, row := range sheet.Rows {
			switch {
			case row.Withheld:
				counts.Withheld++
			// Where a compound item has only pages, its first published row counts as the item.
			case row.Parent == nil, row.Parent.Implied && row.Parent.Row == row.Row:
				counts.Items++
			default:
				counts.Pages++
			}
		}
	}
	return counts
}
