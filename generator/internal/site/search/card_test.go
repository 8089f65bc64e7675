package search

import (
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

func cell(f *profile.Field, text string) metadata.Cell {
	return metadata.Cell{Field: f, Values: []metadata.Value{{Text: text}}}
}

// archive has a diary with pages, a long report, and fields that may not be shown.
func archive() (*catalog.Catalog, *media.Set) {
	field := func(label string, role profile.Role, visibility profile.Visibility, search bool) *profile.Field {
		return &profile.Field{Label: label, Role: role, Visibility: visibility, Search: search}
	}
	var (
		id          = field("Identifier", profile.RoleIdentifier, profile.Shown, true)
		title       = field("Title", profile.RoleTitle, profile.Shown, true)
		description = field("Description", profile.RoleDescription, profile.Shown, true)
		transcript  = field("Transcript", profile.RoleTranscript, profile.Shown, true)
		unseen      = field("Transcript", profile.RoleTranscript, profile.Hidden, true)
		keywords    = field("Keywords", "", profile.Hidden, true)
		shelfMark   = field("Shelf", "", profile.Shown, false)
	)
	holder := &catalog.Institution{Name: "Marrow Bay Library", URL: "institutions/marrow.html"}
	papers := &catalog.Collection{Title: "Quill papers", URL: "collections/quill.html", Institution: holder, Abstract: "Kept in a **lighthouse**."}
	holder.Collections = []*catalog.Collection{papers}
	pages := []*catalog.Entry{
		{Cells: metadata.Cells{cell(id, "diary-1"), cell(transcript, "Snow all day. The diary begins.")}},
		{Cells: metadata.Cells{cell(id, "diary-2"), cell(transcript, "secondpage.md")}},
		{Cells: metadata.Cells{cell(id, "diary-3"), cell(unseen, "Snow, and then a comet overhead.")}},
		{Restricted: true},
	}
	papers.Items = []*catalog.Item{
		{URL: "diary.html", Pages: pages, Entry: catalog.Entry{Title: "Diary of Ada Quill", DateText: "1901", Cells: metadata.Cells{
			cell(title, "Diary of Ada Quill"), cell(description, "A small red book."), cell(keywords, "Spinster of this parish"), cell(shelfMark, "Attic"),
		}}},
		{URL: "report.html", Index: 1, Entry: catalog.Entry{Title: "Report", Cells: metadata.Cells{cell(title, "Report")}}},
	}
	for _, item := range papers.Items {
		item.Collection = papers
	}
	filler := strings.Repeat("Nothing was decided at this meeting. ", 300)
	mediaSet := &media.Set{Objects: []*media.Object{
		{
			Cover: &media.Picture{Sizes: []media.Size{{URL: "media/diary.jpg"}}},
			Parts: []media.Part{
				{Number: 1, Page: pages[0]}, {Number: 2, Page: pages[0]},
				{Number: 3, Page: pages[1], Transcript: media.Transcript{Text: "We saw a *walrus* on [the ice](https://example.org/floe).", Markdown: true}},
				{Number: 4, Page: pages[2]}, {Number: 5, Page: pages[3]},
			},
		},
		{Parts: []media.Part{{Number: 1, Text: filler + "Then the turbine arrived. " + filler}}},
	}}
	return &catalog.Catalog{Items: papers.Items, Collections: holder.Collections, Institutions: []*catalog.Institution{holder}}, mediaSet
}

func TestAHitOpensItsPageAndQuotesIt(t *testing.T) {
	tests := []struct{ query, url, excerpt string }{
		{"diary", "diary.html", "A small red book."},
		{"red", "diary.html", "A small [red] book."},
		{"ada snow", "diary.html#page-1", "[Snow] all day. The diary begins."},
		{`"saw a walrus"`, "diary.html#page-3", "We [saw a walrus] on the ice."},
		{"snow comet", "diary.html#page-4", "A small red book."},
		{"diary-2", "diary.html#page-3", ""},
		{"spinster", "diary.html", "A small red book."},
		{"turbine", "report.html", "meeting. Then the [turbine] arrived. Nothing"},
		{`"secondpage" OR "floe" OR "attic"`, "", ""},
	}
	c, mediaSet := archive()
	var questions []question
	for _, test := range tests {
		questions = append(questions, words(test.query))
	}
	for i, got := range publish(t, c, mediaSet, "en").ask(t, questions) {
		if first := append(got.Hits, hit{})[0]; first.URL != tests[i].url || !strings.Contains(first.Excerpt, tests[i].excerpt) || len(first.Excerpt) > 260 {
			t.Errorf("%+v gives %+v", tests[i], first)
		}
	}
}

func TestCardsAndHolders(t *testing.T) {
	c, mediaSet := archive()
	answers := publish(t, c, mediaSet, "en").ask(t, []question{words("quill"), words("lighthouses"), words("marrow"), {}})
	want := hit{URL: "diary.html", Title: "Diary of Ada [Quill]", Date: "1901", Owner: "Quill papers", Thumbnail: "media/diary.jpg", Excerpt: "A small red book."}
	if got := answers[0].Hits; len(got) != 1 || got[0] != want {
		t.Errorf("the card is %+v", got)
	}
	for i, want := range []string{"[Quill] papers", "Quill papers", "[Marrow] Bay Library", ""} {
		if got := append(answers[i].Holders, hit{})[0].Title; got != want {
			t.Errorf("search %d has %q above its items, want %q", i, got, want)
		}
	}
}

func unpack(t *testing.T, data []byte) []byte {
	t.Helper()
	reader, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	plain, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return plain
}

func TestHiddenTextIsInNoFile(t *testing.T) {
	c, mediaSet := archive()
	var all []byte
	for _, data := range publish(t, c, mediaSet, "en").files {
		all = append(all, unpack(t, data)...)
	}
	for text, isShown := range map[string]bool{"small red book": true, "of this parish": false, "comet overhead": false} {
		if bytes.Contains(all, []byte(text)) != isShown {
			t.Errorf("%q: in the index is not %v", text, isShown)
		}
	}
}

func TestAPhraseCrossesTheCutsOfALongText(t *testing.T) {
	c, mediaSet := archive()
	text := strings.ReplaceAll(rows(900, "w%d"), "\n", " ")
	mediaSet.Objects[1].Parts[0].Text = text
	if got := publish(t, c, mediaSet, "en").ask(t, []question{words(`"` + text[strings.Index(text, "w300 "):strings.Index(text, "w600 ")] + `"`)})[0]; len(got.Hits) != 1 {
		t.Errorf("the phrase finds %d items", len(got.Hits))
	}
}
