package columns

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/records/profile"
)

var smallWords = []string{"a", "an", "and", "at", "by", "for", "from", "in", "of", "on", "or", "the", "to"}

// readableLabel turns a name meant for a computer into one for a reader, and leaves any other as typed.
func readableLabel(w *profile.Words, name string) string {
	name = strings.Join(strings.Fields(name), " ")
	first, _ := utf8.DecodeRuneInString(name)
	if !unicode.IsLower(first) && !strings.Contains(name, "_") {
		return name
	}
	var parted strings.Builder
	var last rune
	for _, r := range name {
		switch {
		case r == '_' || (r == '-' || r == '.' || r == '/' && strings.ToLower(name) != name) && !strings.Contains(name, " "):
			r = ' '
		case unicode.IsUpper(r) && unicode.IsLower(last):
			parted.WriteByte(' ')
		}
		parted.WriteRune(r)
		last = r
	}
	words := strings.Fields(parted.String())
	for i, word := range words {
		first, size := utf8.DecodeRuneInString(word)
		switch {
		case slices.Contains(w.Acronyms, word):
			words[i] = strings.ToUpper(word)
		case i == 0 || !slices.Contains(smallWords, word):
			words[i] = string(unicode.ToTitle(first)) + word[size:]
		}
	}
	if len(words) == 0 {
		return name
	}
	return strings.Join(words, " ")
}
