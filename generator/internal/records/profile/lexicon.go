package profile

import (
	"reflect"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// lexicon is the words that mean the same under every profile.
type lexicon struct {
	Prefixes     []string          `yaml:"prefixes"`
	Suffixes     []string          `yaml:"suffixes"`
	Private      []string          `yaml:"private"`
	Remarks      []string          `yaml:"remarks"`
	Yes          []string          `yaml:"yes"`
	No           []string          `yaml:"no"`
	Open         []string          `yaml:"open"`
	Closed       []string          `yaml:"closed"`
	Changed      []string          `yaml:"changed"`
	Unknown      []string          `yaml:"unknown"`
	Pages        []string          `yaml:"pages"`
	FirstPages   []string          `yaml:"first_pages"`
	Groups       []string          `yaml:"groups"`
	Vocabularies []string          `yaml:"vocabularies"`
	RelatorCodes map[string]string `yaml:"relator_codes"`
	TemplateTabs []string          `yaml:"template_tabs"`
	PrivateTabs  []string          `yaml:"private_tabs"`
	Authorities  map[string]string `yaml:"authorities"`
	Acronyms     []string          `yaml:"acronyms"`
	Relators     string            `yaml:"relators"`

	relators, unknown map[string]bool
}

func newLexicon(d *document) *lexicon {
	w := &lexicon{relators: map[string]bool{}, unknown: map[string]bool{}}
	d.decodeStruct(d.body, "the words", reflect.ValueOf(w).Elem())
	for relator := range strings.FieldsSeq(w.Relators) {
		w.relators[relator] = true
	}
	for _, word := range w.Unknown {
		w.unknown[word] = true
	}
	return w
}

// namesNothing reports whether text is a word such as "unknown", or only dashes and the like.
func (w *lexicon) namesNothing(text string) bool {
	if len(text) >= 24 {
		return false
	}
	word := strings.Trim(text, "[]().?-–—_* ")
	return word == "" || w.unknown[strings.ToLower(word)]
}

// key is what is left of a name when case, accents, spacing and punctuation do not count.
func key(text string) string { return strings.Join(wordsOf(text), "") }

// wordsOf splits a name into small-letter words, also where camelCase joins them.
func wordsOf(text string) []string {
	var words []string
	word := make([]byte, 0, 32)
	end := func() {
		if len(word) > 0 {
			words, word = append(words, string(word)), word[:0]
		}
	}
	var last rune
	for _, r := range norm.NFD.String(text) {
		switch {
		case r > unicode.MaxASCII && unicode.Is(unicode.Mn, r):
			continue
		case r == '#':
			end()
			words = append(words, "number")
		case r == '&':
			end()
			words = append(words, "and")
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '@':
			if unicode.IsUpper(r) && unicode.IsLower(last) || unicode.IsDigit(r) != unicode.IsDigit(last) {
				end()
			}
			word = utf8.AppendRune(word, unicode.ToLower(r))
		default:
			end()
		}
		last = r
	}
	end()
	return words
}

// spaced is text as words with a space on each side of each, for finding whole phrases.
func spaced(text string) string { return " " + strings.Join(wordsOf(text), " ") + " " }

// hasPhrase reports whether one of the phrases stands in text as whole words.
func hasPhrase(text string, phrases []string) bool {
	text = spaced(text)
	return slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(text, spaced(phrase)) })
}

// isPhrase reports whether text is one of the phrases, which are in small letters.
func isPhrase(text string, phrases []string) bool {
	return slices.Contains(phrases, strings.ToLower(strings.TrimRight(text, ".")))
}
