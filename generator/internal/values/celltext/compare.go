package celltext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Fold is the key under which values are one facet value. It ignores letter
// case, Unicode form, a closing full stop, and spacing other than the break
// between two words: "Smith, J. B." and "smith,j.b" agree.
func Fold(text string) string {
	if !isASCII(text) {
		text = norm.NFKC.String(cases.Fold().String(norm.NFKC.String(text)))
		text = strings.Map(plainSpace, strings.ReplaceAll(text, "i\u0307", "i")) // Turkish İ
	}
	var buffer [128]byte
	key, spaced := buffer[:0], false
	for i := range len(text) {
		b := text[i]
		if b <= ' ' {
			spaced = true
			continue
		}
		if spaced && len(key) > 0 && inWord(b) && inWord(key[len(key)-1]) {
			key = append(key, ' ')
		}
		if 'A' <= b && b <= 'Z' {
			b += 'a' - 'A'
		}
		key, spaced = append(key, b), false
	}
	for len(key) > 1 && key[len(key)-1] == '.' {
		key = key[:len(key)-1]
	}
	if string(key) == text {
		return text
	}
	return string(key)
}

func inWord(b byte) bool { return b >= utf8.RuneSelf || isAlphanumeric(b) }

func plainSpace(r rune) rune {
	switch {
	case unicode.IsSpace(r):
		return ' '
	case r == '\u200b', r == '\u00ad', r == '\ufeff':
		return -1
	}
	return r
}

// Nearest is the candidate that text is most likely a misspelling of, if any is close.
// The first of equally close candidates wins.
func Nearest(text string, candidates []string) (string, bool) {
	return NewChoices(candidates).Nearest(text)
}

// bareLetters is the letters and figures of text, in lower case and without accents.
func bareLetters(text string) []rune {
	var letters []rune
	for _, r := range norm.NFD.String(text) {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			letters = append(letters, unicode.ToLower(r))
		}
	}
	return letters
}

// distance counts edits, with two swapped letters as one.
func distance(a, b []rune) int {
	d := levenshtein.ComputeDistance(string(a), string(b))
	if d == 2 && slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b))) {
		return 1
	}
	return d
}

// Suggest is the fix for a value that is none of the choices.
func Suggest(value string, choices []string, otherwise string) string {
	return NewChoices(choices).Suggest(value, otherwise)
}
