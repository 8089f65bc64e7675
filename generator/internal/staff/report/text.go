package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	"vitrine/generator/internal/problem"
)

// TextOptions choose the form of the text report.
type TextOptions struct {
	Brief    bool // only the most important problems, as after a build
	Readings bool // open with how the sheets were read
	Colour   bool // with a terminal's colour codes
}

const (
	lineWidth   = 100
	margin      = "           " // as wide as "  warning  "
	briefGroups = 5
	// otherFiles is how many files that are not sheets, such as scans, are named for one kind of problem.
	otherFiles = 10
)

var (
	fullLimits  = limits{columns: 10, variants: 4, runs: 10, letters: 400}
	briefLimits = limits{columns: briefGroups, variants: 1, runs: 5, letters: 240}
	noLimits    = limits{columns: math.MaxInt32, variants: math.MaxInt32, runs: math.MaxInt32, letters: math.MaxInt32}

	labelColours = map[string]string{"fatal": "1;31", "error": "31", "warning": "33", "skipped": "36"}
)

// Text writes the problems by file and sheet, each section followed by an empty
// line. The full form also gives the skipped rows. With nothing to say it writes nothing.
func Text(w io.Writer, f *Findings, options TextOptions) error {
	out := terminal{bufio.NewWriter(w), options.Colour}
	sections := groupProblems(pointers(f.Problems), indexSheets(f.Sheets))
	limit, pointer := fullLimits, "`vitrine check --format xlsx --out report.xlsx` lists them all."
	var left severityCounts
	if options.Brief {
		limit, pointer = briefLimits, "Run `vitrine check` to see them."
		left = keepMostImportant(sections)
	} else {
		if options.Readings {
			out.readings(readingsOf(f.Sheets))
		}
		left = keepFewOtherFiles(sections)
		sections = withSkippedRows(sections, f)
	}
	for _, s := range sections {
		var skips []statement
		if !options.Brief && s.sheet != nil {
			skips = skippedRows(s.sheet, limit)
		}
		out.section(s, skips, limit)
	}
	if left != (severityCounts{}) {
		out.wrap("", "", "Not shown: "+left.String()+". "+pointer)
		fmt.Fprintln(out)
	}
	return out.Flush()
}

// keepMostImportant drops all but the fatal problems and a few groups, and counts what it drops.
func keepMostImportant(sections []*section) (left severityCounts) {
	type candidate struct {
		*kind
		rank int // of the group within its kind, so that one kind does not take every place
	}
	var candidates []candidate
	for _, s := range sections {
		for _, k := range s.kinds {
			for rank := range k.groups {
				candidates = append(candidates, candidate{k, rank})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.severity, a.severity), cmp.Compare(a.rank, b.rank), byImportance(a.kind, b.kind))
	})
	for i, c := range slices.Backward(candidates) {
		if i >= briefGroups && c.severity != problem.Fatal {
			left[c.severity] += c.groups[c.rank].count
			c.groups = c.groups[:c.rank]
		}
	}
	return left
}

// keepFewOtherFiles drops a problem once it has been shown for enough files that are not sheets.
func keepFewOtherFiles(sections []*section) (left severityCounts) {
	files := map[problem.Code]int{}
	for _, s := range sections {
		for _, k := range s.kinds {
			if s.sheet != nil || k.severity == problem.Fatal {
				continue
			}
			if files[k.code]++; files[k.code] > otherFiles {
				left[k.severity] += k.count
				k.groups = nil
			}
		}
	}
	return left
}

// withSkippedRows adds a section for each sheet that has skipped rows but no problems.
func withSkippedRows(sections []*section, f *Findings) []*section {
	present := map[sheetKey]bool{}
	for _, s := range sections {
		present[s.sheetKey] = true
	}
	for _, s := range f.Sheets {
		if len(s.Skipped) > 0 && !present[keyOf(s)] {
			sections = append(sections, &section{sheetKey: keyOf(s), sheet: s})
		}
	}
	return sections
}
