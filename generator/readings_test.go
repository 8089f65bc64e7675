package generator_test

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator"
)

func TestEveryReportOpensWithHowTheSheetWasRead(t *testing.T) {
	report, err := generator.Check(t.Context(), generator.Options{Source: writeContent(t, "-- a.csv --\nTitle,Dated,Price paid,Spare\nMill,1921,$4,\n")})
	must(t, err)
	written := func(format generator.Format) string {
		var text strings.Builder
		must(t, report.Write(&text, format))
		return text.String()
	}
	var parsed struct {
		Sheets []struct{ Columns []map[string]string }
	}
	must(t, json.Unmarshal([]byte(written(generator.FormatJSON)), &parsed))
	equal(t, "columns", parsed.Sheets[0].Columns[1:], []map[string]string{
		{"column": "Dated", "role": "date", "visibility": "shown", "reason": `Its header has "dated". 100% of its cells are dates.`},
		{"column": "Price paid", "role": "", "visibility": "private", "reason": "It seems to hold prices."},
		{"column": "Spare", "role": "", "visibility": "shown", "reason": "It is empty."},
	})
	for _, format := range []generator.Format{generator.FormatText, generator.FormatHTML} {
		text := written(format)
		if at := strings.Index(text, "It seems to hold prices."); at < 0 || at > strings.Index(text, "stays off the site") || !strings.Contains(text, "No creator was found") {
			t.Errorf("%s:\n%s", format, text)
		}
	}
}

func TestABuildSaysHowItReadASheetOnlyWhenThatIsNews(t *testing.T) {
	const sheet = "Ref,Title,Neg No\nr1,Mill,n1\nr2,Weir,n2\n"
	options := generator.Options{Source: writeContent(t, "-- a.csv --\n"+sheet), Out: t.TempDir(), CacheDir: t.TempDir()}
	says := func(s *site, text string) bool {
		return slices.ContainsFunc(s.report.Notices, func(notice string) bool { return strings.Contains(notice, text) })
	}
	equal(t, "the first time", says(build(t, options), `"Title" as the title and "Ref" as the identifier. No date or creator was found.`), true)
	writeFile(t, filepath.Join(options.Source, "a.csv"), []byte(sheet+"r3,Lock,n3\n"))
	equal(t, "after a new row", says(build(t, options), "a.csv"), false)

	writeFile(t, filepath.Join(options.Source, "a.csv"), []byte(sheet+"r3,Lock,n3\n,Barn,n4\n,Silo,n5\n,Ford,n6\n,Dam,n7\n"))
	s := build(t, options)
	equal(t, "when the identifier changes", says(s, `"Neg No" as the identifier`), true)
	equal(t, "its warning", places(s.report, "reading-changed"), []string{"a.csv:0"})
}

func TestAnItemWithNoTitleIsNamedByItsKindAndDate(t *testing.T) {
	s := buildArchive(t, "-- a.csv --\nObjectID,Dated,Medium,Dimensions,CreditLine\n22,1908,etching,10 x 12 in. by the frame,\"Harwick Museum, gift of the Canal Trust\"\n")
	s.is("items/a/22.html", "h1", "Etching, 1908")
}
