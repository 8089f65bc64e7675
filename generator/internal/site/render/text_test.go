package render

import (
	"html/template"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/site/theme"
)

func TestAddressesInTextBecomeLinks(t *testing.T) {
	for text, want := range map[string]template.HTML{
		"a < b\nc":                         "a &lt; b<br>c",
		"See https://a.org/x?y=1&z.":       `See <a href="https://a.org/x?y=1&amp;z">https://a.org/x?y=1&amp;z</a>.`,
		"(http://a.org/Mill_(Ashby))":      `(<a href="http://a.org/Mill_(Ashby)">http://a.org/Mill_(Ashby)</a>)`,
		"<ada@a.org>":                      `&lt;<a href="mailto:ada@a.org">ada@a.org</a>&gt;`,
		"mailto:ada@a.org":                 `<a href="mailto:ada@a.org">mailto:ada@a.org</a>`,
		`http://a.org/"x`:                  `<a href="http://a.org/">http://a.org/</a>&#34;x`,
		"javascript://a.org ftp://a.org":   "javascript://a.org ftp://a.org",
		"It starts with http://. 3 @ 5.00": "It starts with http://. 3 @ 5.00",
	} {
		if got := inlineHTML(text); got != want {
			t.Errorf("inline(%q) = %s", text, got)
		}
	}
}

func TestLinksInNarrative(t *testing.T) {
	loaded, _ := theme.Load(settings.Default(), nil)
	r := New(settings.Default(), loaded)
	for typed, want := range map[string]string{
		"https://a.org/?a=1&b=2": "https://a.org/?a=1&b=2", "www.a.org": "https://www.a.org", "mailto:ada@a.org": "mailto:ada@a.org", "#top": "#top",
		"pages/Our_Story.md": "../our_story.html", "/collections/": "../collections/index.html", "static/plan.pdf": "../plan.pdf",
		"search.html?q=a&type=b": "../search.html?q=a&type=b",
		"javascript:x":           "", "javascript&#58;x": "", "tel:5550142": "", "//a.org": "", `\\a.org`: "",
		"ftp&amp;colon;x": "../ftp&colon;x",
	} {
		page, err := goquery.NewDocumentFromReader(strings.NewReader(string(r.narrative("[words]("+typed+")", linker{"../"}))))
		if got := page.Find("a").AttrOr("href", ""); err != nil || got != want || want == "" && page.Find("a").Length() > 0 || strings.TrimSpace(page.Text()) != "words" {
			t.Errorf("%q leads to %q, want %q", typed, got, want)
		}
	}
}
