package export

import (
	"encoding/json"
	"encoding/xml"
	"math/rand/v2"
	"testing"
)

func TestForbiddenCharactersAreMadeSafe(t *testing.T) {
	for text, want := range map[string]string{
		"Smith & Sons <1907>": "Smith &amp; Sons &lt;1907&gt;",
		"bell\x07 nul\x00.":   "bell nul.",
		"one\vtwo\fthree":     "one\ntwo\nthree",
		"caf\xe9 \uFFFF":      "caf\uFFFD \uFFFD",
		"İzmir 東京 🚂":          "İzmir 東京 🚂",
	} {
		if got := string(xmlEscapes.append(nil, text)); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestAnyBytesGiveWellFormedXMLAndJSON(t *testing.T) {
	pieces := []string{"a", " ", "<", "&", "]]>", `"`, `\`, "\n", "\r", "\t", "é", "🚂", "\x00", "\x1b", "\xff", "\xed\xa0\x80", "\uFFFE"}
	const harmless = 12
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 2000 {
		text, from := "x", pieces
		if round%2 == 0 {
			from = pieces[:harmless]
		}
		for range random.IntN(8) {
			text += from[random.IntN(len(from))]
		}
		var asXML, asJSON stream
		asXML.element("e", attribute("a", text), text)
		asJSON.quoted(text)
		var fromXML, fromJSON string
		if err := xml.Unmarshal(asXML.bytes, &fromXML); err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		if err := json.Unmarshal(asJSON.bytes, &fromJSON); err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		if round%2 == 0 && (fromXML != text || fromJSON != text) {
			t.Fatalf("%q came back as %q and %q", text, fromXML, fromJSON)
		}
	}
}

func TestCleanURI(t *testing.T) {
	for text, want := range map[string]string{
		"https://example.org/a?b=1&c=2#d":  "https://example.org/a?b=1&c=2#d",
		"http://example.org/old map.jpg":   "http://example.org/old%20map.jpg",
		"http://example.org/100%/a%20b":    "http://example.org/100%25/a%20b",
		"http://example.org/[1]#a#b":       "http://example.org/%5B1%5D#a%23b",
		"http://example.org:8080/café":     "http://example.org:8080/caf%C3%A9",
		"mailto:archives@example.org":      "mailto:archives@example.org",
		"http://example.org:eighty/":       "",
		"http://see the reading room":      "",
		"http://name:secret@example.org/a": "",
		"http:///a":                        "",
		"javascript:alert(1)":              "",
		"Box 4":                            "",
	} {
		if got := cleanURI(text); got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}
