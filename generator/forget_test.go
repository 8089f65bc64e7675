package generator_test

import (
	"io"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
)

func TestForgettingTheRowsChangesNothingThatIsSaid(t *testing.T) {
	source := writeContent(t, `
-- mill.csv --
Identifier,Title,Date,Publish,Parent,Institution
The number,The title of it,The date on which it was made,,,
m1,Album,1900,,,Ash Library
m1a,Cover,,,m1,
m2,Lock,31/31/1900,,,Ash Library
m3,Weir,1902,no,,Ash Library
`)
	said := func(forget bool) (*generator.Report, string) {
		report, err := generator.Build(t.Context(), generator.Options{Source: source, Out: filepath.Join(t.TempDir(), "site"), ForgetRows: forget})
		must(t, err)
		var text strings.Builder
		for _, format := range []generator.Format{generator.FormatSummary, generator.FormatText, generator.FormatJSON} {
			must(t, report.Write(&text, format))
		}
		return report, text.String()
	}
	whole, want := said(false)
	brief, got := said(true)
	equal(t, "the report", got, want)
	equal(t, "the counts", [3]int{brief.Items, brief.Pages, brief.Withheld}, [3]int{whole.Items, 1, 1})
	if len(whole.Sheets()) != 1 || len(brief.Sheets())+len(brief.Institutions()) > 0 || brief.Write(io.Discard, generator.FormatXLSX) == nil {
		t.Error("a report without rows offers what needs them")
	}
}
