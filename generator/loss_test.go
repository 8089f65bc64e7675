package generator_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator"
)

func millSheet(name string, rows int) string {
	return "-- items/" + name + ".csv --\nIdentifier,Title,Date\n" + numbered(rows, name+"%[1]d,Mill number %[1]d,1907\n")
}

func scans(folder string, count int) string {
	return numbered(count, "-- "+folder+"/a%[1]d.png --\n%[1]d\n")
}

// wantLoss wants one loss that says the phrases, or none if there is no code.
func (s *site) wantLoss(code string, phrases ...string) {
	s.t.Helper()
	losses := s.report.Losses
	if code == "" {
		equal(s.t, "losses", losses, nil)
		return
	}
	if len(losses) != 1 || losses[0].Code != code || losses[0].Severity != generator.SeverityError || !slices.Contains(s.report.Problems, losses[0]) {
		s.t.Fatalf("the losses are %+v, and should be one error %s", losses, code)
	}
	for _, phrase := range phrases {
		if !strings.Contains(losses[0].Message, phrase) {
			s.t.Errorf("%q does not say %q", losses[0].Message, phrase)
		}
	}
}

func TestALargeLossIsNamed(t *testing.T) {
	everyRow := func(column, value string) string {
		return "-- items/a.csv --\nIdentifier,Title,Date," + column + "\n" + numbered(6, "a%[1]d,Mill number %[1]d,1907,"+value+"\n")
	}
	for _, c := range []struct{ name, before, after, code, says string }{
		{"a sheet is deleted", millSheet("a", 40) + millSheet("b", 3), "-- items/b.csv --\n", "items-lost", `3 of the site's 43 items: all of those in "B". A sheet may have been deleted`},
		{"a sheet is cut", millSheet("a", 300), millSheet("a", 20), "items-lost", `280 of the 300 in "A"`},
		{"a tenth goes", millSheet("a", 200), millSheet("a", 180), "items-lost", "20 of the site's 200"},
		{"the scans go", millSheet("a", 6) + scans("media", 6), "-- media --\n", "files-lost", "6 of the 6 pictures and files"},
		{"nothing is kept", millSheet("a", 4), "-- items/a.csv --\n-- items/q.csv --\nTitle\nA quilt\n", "different-source", "replaces 4 of"},
		{"the numbers are used again", millSheet("a", 6), "-- items/a.csv --\nIdentifier,Title,Date\n" + numbered(6, "a%[1]d,Quilt %[1]d,1907\n"), "different-source", "replaces 6 of"},
		{"identifiers are sorted alone", millSheet("a", 4), "-- items/a.csv --\nIdentifier,Title,Date\na4,Mill number 1,1907\na3,Mill number 2,1907\na2,Mill number 3,1907\na1,Mill number 4,1907\n", "addresses-taken", `items/a/a1.html was "Mill number 1"`},
		{"a flag is dropped", everyRow("Publish", "no") + millSheet("b", 1), millSheet("a", 6), "no-longer-private", `"Publish" of items/a.csv`},
		{"a new export lacks a mark", everyRow("Informant (private)", "Quill"), "-- items/a.csv --\n" + strings.Replace(everyRow("Informant", "Quill"), "a.csv", "a2.csv", 1), "no-longer-private", `"Informant" of items/a2.csv`},
		{"the institutions sheet goes", everyRow("Informant", "Quill") + "-- institutions.csv --\nInstitution ID,Institution Name,Private Fields\nash,Ash Library,Informant\n", "-- institutions.csv --\n", "no-longer-private", `"Informant" of items/a.csv`},

		{"a column is shown on purpose", everyRow("Informant (private)", "Quill"), everyRow("Informant (shown)", "Quill"), "", ""},
		{"rows are allowed", everyRow("Publish", "no") + millSheet("b", 1), everyRow("Publish", "yes"), "", ""},
		{"a few rows go", millSheet("a", 30), millSheet("a", 20), "", ""},
		{"rows are withheld", millSheet("a", 6) + millSheet("b", 1), everyRow("Publish", "no"), "", ""},
		{"a collection is withheld", millSheet("a", 6) + millSheet("b", 1), "-- collections.csv --\nCollection ID,Title,Publish\na,A,no\n", "", ""},
		{"rows are restricted", millSheet("a", 6) + scans("media", 6), everyRow("Access Rights", "Restricted"), "", ""},
		{"rows move", millSheet("a", 6) + scans("media", 6), everyRow("Collection ID", "c"), "", ""},
		{"rows become pages", millSheet("a", 6), everyRow("Parent ID", "album") + "album,An album,1907,\n", "", ""},
		{"an example makes way", millSheet("a", 1), "-- items/a.csv --\n" + millSheet("b", 9), "", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			e, _ := startEditing(t, c.before)
			e.rebuild(c.after).wantLoss(c.code, c.says)
			e.rebuild("").wantLoss("")
		})
	}
}

func TestASheetThatIsWithheldByNameIsNoLoss(t *testing.T) {
	const named = "Identifier,Title\nq1,Quilt one\nq2,Quilt two\nq3,Quilt three\n"
	const file, folder = "The file was left out, because its name says", "The file was left out, because the name of its folder says"
	for _, c := range []struct{ name, rows, path, says, others string }{
		{"by its file", named, "b private", file, ""},
		{"by its folder", named, "do not publish/b", folder, ""},
		{"with no identifiers", "Title\nQuilt one\nQuilt two\nQuilt three\n", "Closed items", file, ""},
		{"with no titles", "Identifier,Description\nq1,A quilt\nq2,A red quilt\nq3,A blue quilt\n", "b private", file, ""},
		{"with pages", "Identifier,Title,Parent ID\nq1,Quilt one,\nq1a,Quilt back,q1\nq2,Quilt two,\nq3,Quilt three,\n", "b private", file, ""},
		{"with private identifiers", named, "b private", file, "-- institutions.csv --\nInstitution ID,Institution Name,Private Fields\nash,Ash Library,Identifier\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			e, _ := startEditing(t, c.others+millSheet("a", 3)+"-- items/b.csv --\n"+c.rows)
			e.Strict = c.others == "" // that institutions sheet lacks required cells
			s := e.rebuild("-- items/b.csv --\n-- items/" + c.path + ".csv --\n" + c.rows)
			s.wantLoss("")
			s.counts(0, 0, 0, 3, 0)
			s.nowhere("quilt", "items/b/")
			equal(t, "rows withheld and skipped", []int{s.report.Withheld, s.report.Skipped}, []int{strings.Count(c.rows, "\n") - 1, 0})
			if !slices.ContainsFunc(s.report.Problems, func(p generator.Problem) bool { return strings.HasPrefix(p.Message, c.says) }) {
				t.Errorf("nothing says %q in %+v", c.says, s.report.Problems)
			}
		})
	}
	t.Run("the only sheet", func(t *testing.T) {
		e, _ := startEditing(t, "-- items/b.csv --\n"+named)
		e.rebuild("-- items/b.csv --\n-- items/b private.csv --\n" + named).nowhere("quilt")
	})
	t.Run("another sheet is still missed", func(t *testing.T) {
		e, _ := startEditing(t, millSheet("a", 3)+millSheet("c", 1)+"-- items/private.csv --\n"+strings.ReplaceAll(named, "q", "a"))
		e.rebuild("-- items/a.csv --\n").wantLoss("items-lost")
	})
	t.Run("the staff's copy does not stop a forward", func(t *testing.T) {
		const rows = "Title,Date,Creator\nOld mill,1907,Ada Quill\nWeir,1911,Bo Wren\n"
		e, _ := startEditing(t, "-- items/a.csv --\n"+rows+"-- items/a internal.csv --\n"+rows)
		e.rebuild("-- items/a.csv --\n"+strings.Replace(rows, "Old mill", "Old mills", 1)).leads("items/a/old-mill.html", "items/a/old-mills.html")
	})
}

func TestMediaIsForgotten(t *testing.T) {
	e, _ := startEditing(t, millSheet("a", 3))
	e.Media = filepath.Join(writeContent(t, scans("drive", 3)), "drive")
	e.rebuild("").counts(0, 3, 0, 0, 0)
	e.Media = ""
	e.rebuild("").wantLoss("files-lost", "--media forgotten")
}

func TestOneSheetIsBuiltOverItsFoldersSite(t *testing.T) {
	e, _ := startEditing(t, millSheet("a", 30)+millSheet("b", 1)+"-- site.yaml --\ntitle: Valley")
	e.Source = filepath.Join(e.Source, "items", "a.csv")
	e.rebuild("").wantLoss("items-lost", "One sheet is being built alone")
	e.rebuild("").wantLoss("")
}

func TestWhoDecidesOnALoss(t *testing.T) {
	for _, c := range []struct {
		strict, accept    bool
		answer            string
		asked, stops, bad bool
	}{
		{bad: true},
		{strict: true, answer: "yes", stops: true, bad: true},
		{strict: true, accept: true, answer: "no"},
		{answer: "no", asked: true, stops: true, bad: true},
		{answer: "yes", asked: true},
	} {
		e, before := startEditing(t, millSheet("a", 10))
		e.change(millSheet("a", 2))
		asked := false
		if e.Strict, e.AcceptLoss = c.strict, c.accept; c.answer != "" {
			e.ConfirmLoss = func(losses []generator.Problem) bool {
				asked = len(losses) == 1
				return c.answer == "yes"
			}
		}
		report, err := generator.Build(t.Context(), e.Options)
		equal(t, fmt.Sprintf("%+v: asked, stopped, errors", c), []bool{asked, errors.Is(err, generator.ErrStopped), report.HasErrors()}, []bool{c.asked, c.stops, c.bad})
		if c.stops {
			equal(t, "files touched by a build that stopped", e.rebuild(millSheet("a", 10)).report.Files, generator.FileCounts{Unchanged: before.report.Files.Added})
		}
	}
}

func TestABuildCountsWhatChanged(t *testing.T) {
	const header = "-- a.csv --\nIdentifier,Title,Date,Publish\nsame,A mill,1907,\n"
	e, first := startEditing(t, header+"edited,A weir,1911,\nmoved,A lock,1920,\nheld,A barge,1930,\ngone,A mule,1940,\n")
	first.counts(5, 0, 0, 0, 0)
	s := e.rebuild(header + "edited,A weir,1912,\nmoved2,A lock,1920,\nheld,A barge,1930,no\nnew,A quilt,1850,\n")
	equal(t, "changes", s.report.Changes, generator.ItemChanges{
		Added: 1, Changed: 1, Moved: 1, Withheld: 1, Gone: 1, SomeMoved: []string{"items/a/moved.html to items/a/moved2.html"}, SomeGone: []string{`"A mule" (gone)`},
	})
}

func TestAnEndedEmbargoIsMentionedOnce(t *testing.T) {
	mentions := func(s *site) bool {
		return strings.Contains(strings.Join(s.report.Notices, ""), `1 item: "A mill" (m1)`)
	}
	const sheet = "-- a.csv --\nIdentifier,Title,Embargo Until\nm1,A mill,"
	e, held := startEditing(t, sheet+"2999-01-01\n-- m1.png --\nx")
	equal(t, "while it lasts, as it ends, and after", []bool{mentions(held), mentions(e.rebuild(sheet + "2001-01-01")), mentions(e.rebuild(""))}, []bool{false, true, false})
}
