package celltext

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func TestReadable(t *testing.T) {
	for text, want := range map[string]string{
		"Salt &amp; lime":                                              "Salt & lime",
		"<i>Argus<i>, <B>1907":                                         "Argus, 1907",
		"<table><tr><th>A</th><td>B":                                   "A B",
		"<a>Mill</a> <small>by</small><p>Troy":                         "Mill by\n\nTroy",
		`<p>saw <a> <a href="#1">mill</a><br>on the &lt;table&gt;</p>`: "saw <a> mill\non the <table>",
		"Salt &amp lime":                                               "Salt & lime",
		"Salt &amp;amp; caf&eacute;&#39;s&#x21;":                       "Salt & café's!",
		"&lt;p&gt;One&nbsp;line&lt;/p&gt;":                             "One line",
		"12 Mill St.<br> Town<BR />NY</br>":                            "12 Mill St.\nTown\nNY",
		"<p>One <em>two</em></p>\n<p>Three</p>":                        "One two\n\nThree",
		"Has:<ul> <li>oars</li> <li>rope</ul>end":                      "Has:\n• oars\n• rope\nend",
		`<span style="a: b">See</span> <a href='https://example.org/?a=1&amp;b=2' target=_blank>it</a>.`: "See it (https://example.org/?a=1&b=2).",
		`<a href="https://example.org/">https://example.org</a>`:                                         "https://example.org",
		`<a href="mailto:jo@example.org">jo@example.org</a>`:                                             "jo@example.org",
		"\ufeffone\x00\r\ntwo\vthree\u0085&#7;":                                                          "one\ntwo\nthree",
		"<b>x</b> <script>y</script>":                                                                    "x <script>y</script>",
	} {
		if got := Readable(text); got != want {
			t.Errorf("Readable(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestReadableLeavesTheRestAsTyped(t *testing.T) {
	for _, text := range []string{
		"<script>alert(1)</script>", `<img src=x onerror="alert(1)">`, `<b onclick="x()">`, "a < b", "a <b and c> d", "<unknown>", "<jo@example.org>",
		"<a@example.org>", "AT&T", "R&D; B&O;", "Q&notes;", "https://example.org/?a=1&copy=2&lt=3&reg", "£5\tcafé\n", "<", "&", `<a href="`,
	} {
		if got := Readable(text); got != text {
			t.Errorf("Readable(%q) = %q", text, got)
		}
		if allocations := testing.AllocsPerRun(5, func() { Readable(text) }); allocations > 0 && !strings.Contains(text, ";") {
			t.Errorf("Readable(%q) allocates", text)
		}
	}
}

func TestReadableKeepsAnEditorsInsertions(t *testing.T) {
	for _, text := range []string{"put <a> cup on the <table> and <a> plate", "<I> saw a <small> boat", "your hono<u>r, the 4<th>", "<A> Mr. Finch was <strong>"} {
		if got := Readable(text); got != text {
			t.Errorf("Readable(%q) = %q", text, got)
		}
	}
}

func FuzzReadable(f *testing.F) {
	f.Add(`<p>A &amp;amp; <a href="x">b<br></a></p><li>Ã©`)
	f.Fuzz(func(t *testing.T, text string) {
		if got := Readable(text); strings.ContainsFunc(got, func(r rune) bool { return r < ' ' && r != '\n' && r != '\t' }) {
			t.Errorf("Readable(%q) = %q", text, got)
		}
		if repaired, is := Garbled(text); !is && repaired != "" {
			t.Errorf("Garbled(%q) repairs sound text", text)
		}
	})
}

func TestGarbled(t *testing.T) {
	for _, text := range []string{"Café Müller", "it’s 5° – so", "Şişli ağaç", "Москва", "東京", "«Été» à l’école", "“JOSÉ”", "Straße“", "SÃO PAULO", "café\u00a0»"} {
		if repaired, is := Garbled(text); is {
			t.Errorf("sound text %q is repaired as %q", text, repaired)
		}
		for _, encoding := range []*charmap.Charmap{charmap.Windows1252, charmap.ISO8859_1, charmap.Macintosh} {
			garbled, _ := encoding.NewDecoder().String(text)
			want := text
			if strings.Contains(garbled, "\ufffd") {
				want = ""
			}
			if repaired, is := Garbled(garbled); !is || repaired != want {
				t.Errorf("Garbled(%q) = %q, %v; want %q", garbled, repaired, is, want)
			}
		}
	}
	for garbled, want := range map[string]string{"CafÃƒÂ©": "Café", "â€œsoâ€ he": "“so” he", "Caf\ufffd": ""} {
		if repaired, is := Garbled(garbled); !is || repaired != want {
			t.Errorf("Garbled(%q) = %q, %v; want %q", garbled, repaired, is, want)
		}
	}
}

func TestFold(t *testing.T) {
	groups := [][]string{
		{"Canal boats", " canal \u00a0BOATS. "}, {"Canalboats"}, {"Smith, J. B.", "smith,J.B"}, {"Smith J B"},
		{"Café", "CAFE\u0301"}, {"Cafe"}, {"Locks -- History", "Locks--History."}, {"İzmir", "izmir"},
	}
	seen := map[string]bool{}
	for _, group := range groups {
		key := Fold(group[0])
		if seen[key] {
			t.Errorf("%q shares its key with another value", group[0])
		}
		seen[key] = true
		for _, text := range append(group, key) {
			if Fold(text) != key {
				t.Errorf("Fold(%q) = %q, want %q", text, Fold(text), key)
			}
		}
	}
}

func TestNearest(t *testing.T) {
	candidates := []string{"Postcards", "Posters", "Photographs", "Title", "Date", "Maps"}
	for text, want := range map[string]string{
		"Post cards": "Postcards", "poster": "Posters", "Fotographs": "Photographs", "Photo": "Photographs", "Titel": "Title", "Map": "Maps",
		"Post": "", "Donor": "", "Size": "", "": "",
	} {
		if got, ok := Nearest(text, candidates); got != want || ok != (want != "") {
			t.Errorf("Nearest(%q) = %q, %v; want %q", text, got, ok, want)
		}
	}
}
