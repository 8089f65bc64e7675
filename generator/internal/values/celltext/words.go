package celltext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Key is what is left of a name when case, accents, spacing and punctuation do not count.
func Key(text string) string {
	var room [128]byte
	return string(slices.DeleteFunc(appendWords(room[:0], text), func(b byte) bool { return b == ' ' }))
}

// Words splits a name into small-letter words, also where camelCase joins them.
func Words(text string) []string { return strings.Fields(Spaced(text)) }

// appendWords puts a space after each.
func appendWords(words []byte, text string) []byte {
	start := len(words)
	end := func() {
		if len(words) > start && words[len(words)-1] != ' ' {
			words = append(words, ' ')
		}
	}
	if !isASCII(text) {
		text = norm.NFD.String(text)
	}
	var last rune
	for _, r := range text {
		switch {
		case 'a' <= r && r <= 'z' && 'a' <= last|' ' && last|' ' <= 'z': // most letters
			words = append(words, byte(r))
		case r > unicode.MaxASCII && unicode.Is(unicode.Mn, r):
			continue
		case r == '#':
			end()
			words = append(words, "number "...)
		case r == '&':
			end()
			words = append(words, "and "...)
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '@':
			if unicode.IsUpper(r) && unicode.IsLower(last) || unicode.IsDigit(r) != unicode.IsDigit(last) {
				end()
			}
			words = utf8.AppendRune(words, unicode.ToLower(r))
		default:
			end()
		}
		last = r
	}
	end()
	return words
}

// Spaced is text as words with a space on each side of each, for finding whole phrases.
func Spaced(text string) string {
	var room [128]byte
	if spaced := appendWords(append(room[:0], ' '), text); len(spaced) > 1 {
		return string(spaced)
	}
	return "  "
}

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
