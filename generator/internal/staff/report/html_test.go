package report

import (
	"bytes"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

func pageOf(t *testing.T, f *Findings) *goquery.Document {
	t.Helper()
	var out bytes.Buffer
	if err := HTML(&out, f); err != nil {
		t.Fatal(err)
	}
	page, err := goquery.NewDocumentFromReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	return page
}

// ownText is what a part says, without its collections.
func ownText(page *goquery.Document, title string) string {
	return page.Find("section").FilterFunction(func(_ int, s *goquery.Selection) bool {
		return s.Children().First().Text() == title
	}).Children().Not("section").Text()
}

func TestPageGivesEachOwnerItsOwnProblems(t *testing.T) {
	shared := newSheet("shared.csv", "", []string{"Lock", ""}, []string{"Barge", "Free"}, []string{"Barn", "Free", "odd"}, []string{"Secret"})
	shared.Records[3].Withheld = true
	own := newSheet("mills.csv", "", []string{"Mill", "Free"})
	own.Skipped = []sheet.Skip{{Row: sheet.Row{Number: 3}, Reason: "It holds instructions."}}
	context := newSheet("institutions.csv", "", []string{"Wick Library"})
	context.Kind = profile.Institutions

	museum := &catalog.Institution{Name: "Eel Museum", Place: shared.Records[0].Place(nil)}
	library := &catalog.Institution{Name: "Wick Library", Place: context.Records[0].Place(nil)}
	page := pageOf(t, &Findings{
		Sheets: []*record.Sheet{shared, own, context},
		Catalog: &catalog.Catalog{Institutions: []*catalog.Institution{museum, library}, Collections: []*catalog.Collection{
			collectionOf("Canal", museum, shared.Records[:2]...), collectionOf("Barns", library, shared.Records[2]), collectionOf("Mills", library, own.Records...),
		}},
		Problems: append(emptyRights(shared, 2), oddNote(shared, 4, "barn"), oddNote(shared, 5, "secret"), oddNote(own, 1, "header"), oddNote(context, 2, "context")),
	})

	wantIn(t, ownText(page, "Canal"), "2 items. 1 error.", "B2 Rights is empty.", "Lock", "Rights required\n1 of 250%", "Creator recommended\n0 of 2", "no item fills: Notes.")
	wantIn(t, ownText(page, "Barns"), `"barn"`)
	wantIn(t, ownText(page, "Mills"), `"header"`, "It holds instructions.")
	wantIn(t, ownText(page, "Wick Library"), "2 items. 3 warnings.", `"context"`)
	wantIn(t, ownText(page, "Outside any one collection"), `"secret"`, "Withheld on purpose in shared.csv: row 5.")
	wantIn(t, page.Find("header").Text(), "private values")
	if got := page.Find(".problems > li").Length(); got != 5 {
		t.Errorf("5 problems are shown %d times", got)
	}
	links := page.Find("nav a").Each(func(_ int, link *goquery.Selection) {
		if heading := page.Find(link.AttrOr("href", "")).Children().First().Text(); heading != link.Text() {
			t.Errorf("%q leads to %q", link.Text(), heading)
		}
	})
	if links.Length() != 6 {
		t.Errorf("%d links", links.Length())
	}
}

func TestPageAfterAFatalProblemKeepsTextAsText(t *testing.T) {
	const markup = `<script src="x"></script>`
	s := newSheet(markup+".csv", "", []string{markup, "", markup})
	fatal := problem.Problem{Place: problem.Place{File: "site.yaml"}, Severity: problem.Fatal, Message: "The setting is wrong."}
	page := pageOf(t, &Findings{Title: markup, Sheets: []*record.Sheet{s}, Problems: []problem.Problem{oddNote(s, 2, markup), fatal}})
	wantIn(t, ownText(page, "To mend first"), "The setting is wrong.")
	wantIn(t, ownText(page, markup+".csv"), `Notes "`+markup)
	if page.Find("script, link, [src]").Length() > 0 {
		t.Error("the page runs or fetches something")
	}
}

func TestPageIsSmallAndHonestForALargeSheet(t *testing.T) {
	f := largeFindings(5000)
	f.Sheets[0].Records[0].Cells = f.Sheets[0].Records[0].Cells[1:]
	page := pageOf(t, f)
	wantIn(t, page.Find(".fields").Text(), "4,999 of 5,00099%")
	wantIn(t, page.Find("summary").Text(), "the first 100")
	if size := len(strings.TrimSpace(page.Find("main").Text())); size > 20_000 {
		t.Errorf("%d bytes of text", size)
	}
}
