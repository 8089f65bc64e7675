package search

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"
)

// village is a fictional collection in which each row has a job to do.
var village = `Identifier,Title,Creator,Date,Subject,Description,Transcript
in-transcript,Letter to a cousin,"Quill, Ada",1901,Letters,,"The ferry, the ferry, always the ferry."
in-description,Morning on the quay,,1902,Quays,A ferry waits while another ferry leaves.,
in-subject,Crossing at dusk,,1903,Ferries,,
long-title,"View across the mill pond toward the ferry, with carts, barns and a row of poplars, taken from the roof of the school",,1904,,,
short-title,Ferry,,1905-1925,,,
lock-7,Gate of the canal,Jürgen Müller,1930,Canals; Locks,,
about-lock,Lock 7,Peg O'Neil,,canals.,Compare lock-7.,
organ,Organ of St. James's,,before 1890,,,
organization,Organization,,1950-06,,,
the-who,To be or not to be,,1950-02,Drama; Main,Street theatre.,
street,Main Street,"Main, Tom",,,L'église du village.,
tokyo,東京タワーの写真,,1960,,,
kyoto,京都の東,,1961,,,
slip,Old chruch,,1970,,,
miller,[A miller] <b>at work</b>,,1971,,Seen in Schenectady.,
` + rows(25, "chapel-%d,Church %[1]d,Miller,1980,,,")

func rows(n int, format string) string {
	var all strings.Builder
	for i := range n {
		fmt.Fprintf(&all, format+"\n", i+1)
	}
	return all.String()
}

func words(q string) question { return question{Address: "q=" + url.QueryEscape(q)} }

func TestRankingAndOperators(t *testing.T) {
	tests := []struct{ query, want string }{
		{"ferry", "short-title long-title in-subject in-description in-transcript"},
		{"FERRIES", "short-title long-title in-subject in-description in-transcript"},
		{"ferrying quay", "in-description"},
		{"lock-7", "lock-7 about-lock"},
		{" LOCK-7 ", "lock-7 about-lock"},
		{"organ", "organ organization"},
		{"organization", "organization organ"},
		{"organiz*", "organization"},
		{"muller", "lock-7"},
		{"jürgen MÜLLER", "lock-7"},
		{"oneil", "about-lock"},
		{"O’Neil", "about-lock"},
		{"james", "organ"},
		{"ada's letter", "in-transcript"},
		{"eglise", "street"},
		{"to be or not to be", "the-who"},
		{"the cousin of", "in-transcript"},
		{`cousin "of"`, ""},
		{"main street", "street the-who"},
		{`"main street"`, "street"},
		{`“street main”`, ""},
		{`"main str*`, "street"},
		{"ferry -title:ferry -quay", "in-subject in-transcript"},
		{`main NOT "main street"`, "the-who"},
		{"cousin OR dusk ferry", "in-subject in-transcript"},
		{"cousin AND ferry", "in-transcript"},
		{"subject:ferry", "in-subject"},
		{"Creator: main", "street"},
		{`creator:"main street"`, ""},
		{"letter: cousin", "in-transcript"},
		{"東京", "tokyo"},
		{"ﾀﾜｰ", "tokyo"},
		{"東", "kyoto tokyo"},
		{"???", ""},
	}
	c := typedCatalog(t, village)
	var questions []question
	for _, test := range tests {
		questions = append(questions, words(test.query))
	}
	for i, got := range publish(t, c, nil, "en").ask(t, questions) {
		if ids := strings.Join(idsOf(c, got.Hits), " "); ids != tests[i].want {
			t.Errorf("%s finds %q, want %q", tests[i].query, ids, tests[i].want)
		}
	}
}

func TestKnownItemsComeFirstAmongRealRecords(t *testing.T) {
	c := realCatalog(t, "cb-idaho-campus/campus.csv")
	var questions []question
	for n := 0; n < len(c.Items); n += 60 {
		questions = append(questions, words(c.Items[n].ID), words(c.Items[n].Title))
	}
	answers, titleMisses := publish(t, c, nil, "en").ask(t, questions), 0
	for i := 0; i < len(answers); i += 2 {
		item := c.Items[i/2*60]
		if hits := answers[i].Hits; len(hits) == 0 || hits[0].URL != item.URL {
			t.Errorf("the identifier %s does not come first", item.ID)
		}
		hits := answers[i+1].Hits
		if !slices.ContainsFunc(hits[:min(len(hits), 3)], func(h hit) bool { return c.Items[h.Document].Title == item.Title }) {
			titleMisses++
			t.Logf("%q is not among the first three for its own title", item.Title)
		}
	}
	if titleMisses > len(answers)/2/10 {
		t.Errorf("%d of %d titles do not find themselves", titleMisses, len(answers)/2)
	}
}

func TestEveryChangeToAWordIsNoted(t *testing.T) {
	tests := []struct {
		query string
		note  note
		total int
		first string
	}{
		{"schenectedy", note{"corrected", "schenectedy", "schenectady"}, 1, "miller"},
		{"shenectedy miller", note{"corrected", "shenectedy", "schenectady"}, 1, "miller"},
		{"hcurch", note{"corrected", "hcurch", "church"}, 25, "chapel-1"},
		{"chruch", note{"widened", "chruch", "church"}, 26, "slip"},
		{`"chruch"`, note{}, 1, "slip"},
		{"muller", note{"suggested", "muller", "miller"}, 1, "lock-7"},
		{"schen", note{"completed", "schen", ""}, 1, "miller"},
		{"東京写真", note{"corrected", "東京写真", "東京 写真"}, 1, "tokyo"},
		{"ferry zzyzx ", note{"missing", "zzyzx", ""}, 0, ""},
		{`"schenectedy"`, note{"missing", "schenectedy", ""}, 0, ""},
		{"2006", note{"missing", "2006", ""}, 0, ""},
		{"cousin -cousim", note{}, 1, "in-transcript"},
	}
	c := typedCatalog(t, village)
	var questions []question
	for _, test := range tests {
		questions = append(questions, words(test.query))
	}
	for i, got := range publish(t, c, nil, "en").ask(t, questions, "unpacked") {
		noted, first := append(got.Notes, note{})[0], append(idsOf(c, got.Hits), "")[0]
		if want := tests[i]; noted != want.note || len(got.Items) != want.total || first != want.first {
			t.Errorf("%s: %v, %d items, first %q; want %+v", want.query, got.Notes, len(got.Items), first, want)
		}
	}
}

func TestFiltersAndOrder(t *testing.T) {
	tests := []struct{ address, want string }{
		{"subject=Canals", "lock-7 about-lock"},
		{"subject=+CANALS+.&utm_source=x&creator=", "lock-7 about-lock"},
		{"creator=ju%CC%88rgen++m%C3%BCller", "lock-7"},
		{"subject=Quays&subject=Letters", "in-transcript in-description"},
		{"subject=Quays&subject=Letters&q=cousin&decade=1900s", "in-transcript"},
		{"subject=Zeppelins", ""},
		{"rights=Free", ""},
		{"from=1910&to=1912", "short-title"},
		{"from=1931&to=1925", "short-title lock-7"},
		{"to=1850", "organ"},
		{"from=soon", ""},
		{"q=organ+OR+main&sort=date", "organ the-who organization street"},
		{"q=organ+OR+main&sort=-date", "organization the-who organ street"},
		{"q=organ+OR+main+OR+work&sort=title", "street miller organ organization the-who"},
		{"q=title:church&sort=title&page=2", "chapel-21 chapel-22 chapel-23 chapel-24 chapel-25"},
		{"q=title:church&sort=title&page=99", "chapel-21 chapel-22 chapel-23 chapel-24 chapel-25"},
	}
	c := typedCatalog(t, village)
	questions := []question{{Address: ""}}
	for _, test := range tests {
		questions = append(questions, question{Address: test.address})
	}
	answers := publish(t, c, nil, "en").ask(t, questions)
	if got := answers[0]; len(got.Items) != len(c.Items) || len(got.Hits) != 20 || got.Pages != 2 {
		t.Errorf("an empty search has %d items on %d pages", len(got.Items), got.Pages)
	}
	for i, got := range answers[1:] {
		if ids := strings.Join(idsOf(c, got.Hits), " "); ids != tests[i].want {
			t.Errorf("%s finds %q, want %q", tests[i].address, ids, tests[i].want)
		}
	}
}

func TestWordsAreStemmedInTheSiteLanguage(t *testing.T) {
	c := typedCatalog(t, "Identifier,Title\nes,Canción del puente\nde1,Das Haus\nde2,Alte Häuser\n")
	for _, test := range []struct{ language, query, want string }{
		{"es-MX", "canciones puentes", "es"},
		{"de", `"häuser"`, "de2 de1"},
		{"ja", `"häuser"`, "de2"},
	} {
		got := publish(t, c, nil, test.language).ask(t, []question{words(test.query)})[0]
		if ids := strings.Join(idsOf(c, got.Hits), " "); ids != test.want || len(got.Notes) > 0 {
			t.Errorf("%+v finds %q, with notes %v", test, ids, got.Notes)
		}
	}
}
