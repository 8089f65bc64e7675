package vocabulary

import (
	"strings"
	"sync"
	"unicode"
)

// word is a run of letters or of figures, in lower case, with its place in the text.
type word struct {
	text       string
	start, end int
}

func splitWords(text string) []word {
	var words []word
	start, figures := -1, false
	for i, r := range text + " " {
		digit := unicode.IsDigit(r)
		inWord := digit || unicode.IsLetter(r)
		if start >= 0 && (!inWord || digit != figures) {
			words = append(words, word{strings.ToLower(text[start:i]), start, i})
			start = -1
		}
		if inWord && start < 0 {
			start, figures = i, digit
		}
	}
	return words
}

// lettersAndFigures keeps only the letters and figures of text, in lower case.
func lettersAndFigures(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}

// matchPhrase counts the words that spell a phrase of lettersAndFigures, however it is spaced or
// hyphenated. It is 0 when they do not.
func matchPhrase(words []word, phrase string) int {
	for i, w := range words {
		var ok bool
		if phrase, ok = strings.CutPrefix(phrase, w.text); !ok {
			break
		}
		if phrase == "" {
			return i + 1
		}
	}
	return 0
}

// matchAnyPhrase is the most words that spell one of the phrases.
func matchAnyPhrase(words []word, phrases ...string) int {
	most := 0
	for _, phrase := range phrases {
		most = max(most, matchPhrase(words, phrase))
	}
	return most
}

// labelSpellings holds the lettersAndFigures of the spellings of each of the statements.
var labelSpellings = sync.OnceValue(func() [][]string {
	others := map[string]string{
		"InC-OW-EU": "incopyrighteuorphanworks",
		"InC-EDU":   "incopyrighteducationaluse incopyrighteducationaluseonly incopyrighteducationusepermitted",
		"InC-NC":    "incopyrightnoncommercialuse",
		"InC-RUU":   "incopyrightrightsholderunlocatableorunidentifiable incopyrightunknownrightsholder",
		"NoC-US":    "nocopyrightus nocopyrightusa nocopyrightintheunitedstates",
	}
	spellings := make([][]string, len(statements))
	for i, s := range statements {
		spellings[i] = append(strings.Fields(others[s.ID]), lettersAndFigures(s.Label))
		if strings.Contains(s.ID, "-") && s.ID != "InC-NC" { // "Inc., NC" is a firm's address
			spellings[i] = append(spellings[i], lettersAndFigures(s.ID))
		}
	}
	return spellings
})

// labelAt reads the longest label that begins at the first of words.
func labelAt(text string, words []word) (mention, bool) {
	var m mention
	length := 0
	for i, spellings := range labelSpellings() {
		if n := matchAnyPhrase(words, spellings...); n > length {
			length, m = n, mention{Statement: statements[i], start: words[0].start, end: words[n-1].end}
		}
	}
	if length == 0 {
		return m, false
	}
	before := strings.TrimRight(text[:m.start], " \u00a0")
	if isNegated(before) {
		return m, false
	}
	if strings.Contains(m.Label, " - ") || m.ID == "CNE" {
		return m, true
	}
	// The short labels are also everyday phrases: "may be in copyright", "no known copyright restrictions".
	begins := before == "" || strings.ContainsAny(before[len(before)-1:], ".;:|([\"\n") || strings.HasSuffix(before, "“")
	after := words[length:]
	ends := len(after) == 0 || strings.HasPrefix(after[0].text, "http") || strings.TrimSpace(text[m.end:after[0].start]) != "" ||
		strings.Contains(text[m.end:after[0].start], "\n")
	if strings.HasPrefix(text[m.end:], "?") {
		return m, false
	}
	capitalised := text[m.start:m.end] == m.Label
	return m, begins && ends || capitalised && (ends || !begins && unicode.IsLower(rune(text[after[0].start])))
}

// isNegated reports whether the words before a name deny it.
func isNegated(before string) bool {
	before = strings.ToLower(before[max(0, len(before)-24):])
	for _, denial := range []string{"not", "no longer", "never", "may be", "not under", "not under a", "not licensed under", "not licensed under a"} {
		if before == denial || strings.HasSuffix(before, " "+denial) {
			return true
		}
	}
	return false
}
