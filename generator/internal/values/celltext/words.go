package celltext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Key is what is left of a name when case, accents, spacing and punctuation do not count.
func Key(text string) string { return strings.Join(Words(text), "") }

// Words splits a name into small-letter words, also where camelCase joins them.
func Words(text string) []string {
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

// Spaced is text as words with a space on each side of each, for finding whole phrases.
func Spaced(text string) string { return " " + strings.Join(Words(text), " ") + " " }

// IsPhrase reports whether text is one of the phrases, which are in small letters.
func IsPhrase(text string, phrases []string) bool {
	return slices.Contains(phrases, strings.ToLower(strings.TrimRight(text, ".")))
}

// ContainsFold reports whether text is in the list, in any letter case.
func ContainsFold(list []string, text string) bool {
	return slices.ContainsFunc(list, func(other string) bool { return strings.EqualFold(other, text) })
}

// IsNumber reports whether text is digits and nothing else.
func IsNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
