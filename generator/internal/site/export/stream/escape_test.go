package stream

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
		var asXML, asJSON Writer
		asXML.Element("e", Attribute("a", text), text)
		asJSON.Quoted(text)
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
