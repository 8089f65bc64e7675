package report

import (
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
)

func textOf(t *testing.T, f *Findings, options TextOptions) string {
	t.Helper()
	var out strings.Builder
	if err := Text(&out, f, options); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func wantIn(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from:\n%s", want, text)
		}
	}
}

func TestTextGroupsRepeatsAndPutsErrorsFirst(t *testing.T) {
	barns, canal, clean := newSheet("items/barns.csv", ""), newSheet("items/canal.xlsx", "Items"), newSheet("items/clean.csv", "")
	barns.Skipped = []sheet.Skip{{Row: sheet.Row{Number: 2}, Reason: "It holds instructions."}}
	f := &Findings{Sheets: []*record.Sheet{barns, canal, clean}}
	f.Problems = append([]problem.Problem{oddNote(barns, 4, "a"), oddNote(canal, 9, "b")}, emptyRights(canal, 31, 14, 15)...)
	want := `items/canal.xlsx, sheet "Items" (profile valley)
  error    Rights is empty in 3 rows (14, 15, 31).
           Choose a statement.
  warning  C9  Notes "b" is not in the list.
           Use the list.

items/barns.csv (profile valley)
  warning  C4  Notes "a" is not in the list.
           Use the list.
  skipped  Row 2  It holds instructions.

`
	if got := textOf(t, f, TextOptions{}); got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
	wantIn(t, textOf(t, f, TextOptions{Colour: true}), "\x1b[31merror\x1b[0m    Rights")
	if got := textOf(t, &Findings{Sheets: []*record.Sheet{clean}}, TextOptions{}); got != "" {
		t.Errorf("a clean sheet gave %q", got)
	}
}

func TestRowsFollowTheFindingAndNotItsConsequence(t *testing.T) {
	for _, want := range []string{
		`ID is empty^, which keeps the row off the site.`,
		`Date "a". b, so c" cannot be read^. It is shown as typed.`,
		`Former Acc. No. is empty^.`,
		`Date was read as 1922^; the rest was passed over.`,
	} {
		message := strings.Replace(want, "^", "", 1)
		at := endOfFinding(message, `a". b, so c`)
		if got := message[:at] + "^" + message[at:]; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestSharedAdviceIsGivenOnce(t *testing.T) {
	for _, c := range [][3]string{
		{`It was "é". Type it again.`, `It was "ü". Type it again.`, `It was "é".`},
		{`Did you mean "Maps"?`, `Did you mean "Old Maps"?`, `Did you mean "Maps"?`},
		{"Type it again.", "", "Type it again."},
	} {
		if got := withoutSharedEnd(c[0], c[1]); got != c[2] {
			t.Errorf("got %q, want %q", got, c[2])
		}
	}
}

func TestTextNamesValuesAndPutsSideIssuesLast(t *testing.T) {
	s := newSheet("a.csv", "")
	f := &Findings{Problems: []problem.Problem{{Place: problem.Place{File: "a.csv"}, Code: "dpla-rights", Message: "A hub would object."}}}
	for row, name := range strings.Fields("a b b c d e f") {
		missing := oddNote(s, row+2, name+".jpg")
		missing.Message = "The file is missing."
		f.Problems = append(f.Problems, missing)
	}
	got := strings.Join(strings.Fields(textOf(t, f, TextOptions{})), " ")
	wantIn(t, got, `in 7 rows (2-8). This concerns "a.jpg", "b.jpg", "c.jpg", "d.jpg" and 2 others. Use the list. warning A hub`)
}

func TestRowRuns(t *testing.T) {
	for want, rows := range map[string][]int{
		"row 4":                         {4, 4},
		"2 rows (4, 5)":                 {5, 4},
		"5 rows (2-5, 9)":               {2, 3, 4, 5, 9, 3},
		"7 rows (1, 3-5, 7 and 2 more)": {1, 3, 4, 5, 7, 9, 11},
	} {
		if got := numbered("row", rows, 3); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTextShowsTheCommonestWordings(t *testing.T) {
	f := largeFindings(20_000)
	f.Problems = append(f.Problems, oddNote(f.Sheets[0], 7, "common"), oddNote(f.Sheets[0], 9, "common"))
	got := textOf(t, f, TextOptions{})
	wantIn(t, got, "Rights is empty in 20,000 rows (2-20001).", `warning  Notes "common" is not in the list in 2 rows (7, 9).`, "And 19,997 more rows like these")
	if strings.Count(got, "\n") > 12 || strings.Count(got, "Use the list.") != 1 {
		t.Errorf("the report is long or repeats its advice:\n%s", got)
	}
}

func TestTextStaysShortForManyColumnsAndFiles(t *testing.T) {
	s := newSheet("wide.csv", "")
	f := &Findings{Sheets: []*record.Sheet{s}}
	for i := range 2000 {
		name := "extra" + strconv.Itoa(i)
		f.Problems = append(f.Problems,
			problem.Problem{Place: problem.Place{File: "wide.csv", Row: 1, Column: name, Index: i + 1}, Code: "unknown", Message: name + " is unknown."},
			problem.Problem{Place: problem.Place{File: "media/" + name + ".jpg"}, Code: "damaged", Message: "The picture is damaged."})
	}
	got := textOf(t, f, TextOptions{})
	wantIn(t, got, "1,990 more columns", "Not shown: 1,990 warnings.")
	if lines := strings.Count(got, "\n"); lines > 60 {
		t.Errorf("%d lines", lines)
	}
}

func TestBriefKeepsFatalProblemsWhole(t *testing.T) {
	f := &Findings{}
	for i := range 9 {
		f.Problems = append(f.Problems, emptyRights(newSheet(strconv.Itoa(i)+".csv", ""), 2, 3)...)
	}
	got := textOf(t, f, TextOptions{Brief: true})
	wantIn(t, got, "Not shown: 8 errors. Run `vitrine check`")
	if strings.Count(got, "Rights is empty") != briefGroups {
		t.Errorf("got:\n%s", got)
	}

	long := strings.Repeat("word ", 300)
	for i := range 9 {
		f.Problems = append(f.Problems, problem.Problem{
			Place: problem.Place{File: "site.yaml", Line: i + 1}, Severity: problem.Fatal, Code: "setting",
			Message: "Setting " + strconv.Itoa(i) + " is wrong:\n  " + long + "end",
		})
	}
	got = textOf(t, f, TextOptions{Brief: true})
	wantIn(t, got, "site.yaml\n  fatal    Line 1  Setting 0 is wrong:\n"+margin+"  word", "Line 9  Setting 8")
	if strings.Count(got, "word") != 9*300 {
		t.Error("a fatal message was cut")
	}
	for line := range strings.Lines(got) {
		if utf8.RuneCountInString(line) > lineWidth+1 {
			t.Fatalf("not wrapped: %q", line)
		}
	}
}

func TestTextDisarmsControlCharacters(t *testing.T) {
	s := newSheet("a\x1b.csv", "b\rc")
	f := &Findings{Problems: []problem.Problem{oddNote(s, 2, "one\r\ntwo\x1b[2J\u009b\u202e\xff"+strings.Repeat("é", 30_000))}}
	got := textOf(t, f, TextOptions{})
	wantIn(t, got, `a<U+001B>.csv, sheet "b c"`, "one", "two<U+001B>[2J<U+009B><U+202E>", "is not in the list.")
	if !utf8.ValidString(got) || len(got) > 1200 || strings.ContainsAny(got, "\x1b\r\u009b\u202e") {
		t.Errorf("got %q", got)
	}
}
