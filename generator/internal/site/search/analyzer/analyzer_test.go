package analyzer

import (
	"strings"
	"testing"

	"github.com/blevesearch/bleve/v2/analysis/token/lowercase"
	"github.com/blevesearch/bleve/v2/analysis/tokenizer/unicode"
)

func TestWords(t *testing.T) {
	for text, want := range map[string]string{
		"Müller Mu\u0308ller MÜLLER":  "muller muller muller",
		"O'Neil O’Neil's 'Hawaiʻi'":   "oneil neil oneils neil hawaii hawai",
		"Straße Łódź Øre Œuvre":       "strasse lodz ore oeuvre",
		"İSTANBUL Diyarbakır":         "istanbul diyarbakir",
		"Ave.and N.Y. box_12 5½":      "ave and n y box 12 5",
		"caf\uFFFD after the bad one": "caf after the bad one",
		"東京のﾊﾟﾝ1920年":                 "東 京 の パ ン 1920 年",
		"ＡＢＣ ﬁeld hy\u00adphen":       "abc field hyphen",
		"हिन्दी שָׁלוֹם":              "हिन्दी שלום",
		"— … \u0301 '":                "",
	} {
		var got []string
		for _, token := range (Tokenizer{}).Tokenize([]byte(text)) {
			got = append(got, string(token.Term))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestStemsFollowTheLanguage(t *testing.T) {
	for _, test := range []struct {
		language, one, other string
		alike                bool
	}{
		{"en-US", "ferry", "ferries", true},
		{"es-419", "canción", "canciones", true},
		{"fr", "château", "châteaux", true},
		{"de", "Haus", "Häuser", true},
		{"TR", "kitap", "kitaplar", true},
		{"ru", "новый", "новая", true},
		{"ja", "ferry", "ferries", false},
		{"", "ferry", "ferries", false},
	} {
		stemmer := NewStemmer(test.language)
		if one, other := stemmer.Stem(Fold(test.one)), stemmer.Stem(Fold(test.other)); (one == other) != test.alike {
			t.Errorf("%+v: the stems are %q and %q", test, one, other)
		}
	}
}

func TestEveryStemmerTakesOddWords(t *testing.T) {
	for language := range stemmers {
		stemmer := NewStemmer(language)
		for _, word := range strings.Fields("a s e y es ies eed ing ion sses aux ler ları en 東 ال й 1920s aaaaaaaaaaaaaaaaaaaa") {
			if stemmer.Stem(word) == "" {
				t.Errorf("%s leaves nothing of %q", language, word)
			}
		}
	}
}

// BenchmarkTokenize finds and lowers the words of a description. "scanner" is what the
// index uses, and "tokenizer" is the same scanner behind bleve's interface.
func BenchmarkTokenize(b *testing.B) {
	text := strings.Repeat("Two mules draw O'Neil's barge past Lock 23, near the Müller farm, in the summer of 1907. ", 10)
	run := func(name string, countWords func() int) {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if countWords() == 0 {
					b.Fatal("no words were found")
				}
			}
		})
	}
	run("scanner", func() (words int) {
		for scanner := (Scanner{Text: text}); scanner.Next(); {
			if Fold(text[scanner.Start:scanner.End]) != "" {
				words++
			}
		}
		return words
	})
	run("tokenizer", func() int { return len(Tokenizer{}.Tokenize([]byte(text))) })
	tokenizer, lower := unicode.NewUnicodeTokenizer(), lowercase.NewLowerCaseFilter()
	run("bleve", func() int { return len(lower.Filter(tokenizer.Tokenize([]byte(text)))) })
}
