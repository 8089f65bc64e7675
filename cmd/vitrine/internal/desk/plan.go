package desk

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

// plan is what a build puts on the site, and what it keeps off.
type plan struct {
	*generator.Report
	Shown, Hidden, Private []string // columns
	WithheldRows           []string
	Advice                 []string
	Errors                 int
}

func newPlan(report *generator.Report) *plan {
	p, sheets := &plan{Report: report, Advice: adviceOf(report)}, report.Sheets()
	var headers []string
	counts := map[string]map[string]int{}
	for _, sheet := range sheets {
		for _, c := range sheet.Columns() {
			if len(c.Samples) == 0 {
				continue
			}
			if counts[c.Header] == nil {
				counts[c.Header], headers = map[string]int{}, append(headers, c.Header)
			}
			counts[c.Header][c.Visibility]++
		}
		if rows := sheet.Withheld; len(rows) > 0 {
			numbers := make([]string, len(rows))
			for i, row := range rows {
				numbers[i] = strconv.Itoa(row)
			}
			p.WithheldRows = append(p.WithheldRows, sheetName(sheet.File, sheet.Name)+": "+listed(10, numbers))
		}
		p.Errors += sheet.Errors
	}
	for _, header := range headers {
		for visibility, list := range map[string]*[]string{"shown": &p.Shown, "hidden": &p.Hidden, "private": &p.Private} {
			switch n := counts[header][visibility]; {
			case n > 0 && len(counts[header]) > 1:
				*list = append(*list, fmt.Sprintf("%s (in %s)", clip(60, header), wording.Counted(n, "sheet")))
			case n > 0:
				*list = append(*list, clip(60, header))
			}
		}
	}
	if len(p.WithheldRows) > 6 {
		p.WithheldRows = append(p.WithheldRows[:5], "And in "+wording.Counted(len(p.WithheldRows)-5, "other sheet"))
	}
	return p
}

// adviceOf has what is said of the site as a whole, and of its host. The rest is on the pages Columns and Problems.
// A choice that has lost its column is here too, since the column may now be public.
func adviceOf(report *generator.Report) (advice []string) {
	for _, p := range report.Problems {
		if (p.File == "" || p.Code == "unknown-column-setting") && p.Severity != generator.SeverityFatal && !slices.Contains(report.Losses, p) {
			advice = append(advice, reword(p.Message+" "+p.Fix))
		}
	}
	for _, notice := range report.Notices {
		if !strings.Contains(notice, `"vitrine check"`) {
			advice = append(advice, reword(notice))
		}
	}
	return advice[:min(len(advice), 10)]
}
