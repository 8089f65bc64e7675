package privacy

import (
	"slices"
	"strings"
	"time"

	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// header is a column, with its name ready to be matched against the word lists.
type header struct {
	*columns.Column
	sheet *record.Sheet
	words *profile.PrivacyWords
	today time.Time
	// spaced is the name as celltext.Spaced gives it, with likely slips mended.
	spaced string
}

func (s *step) newHeader(sheet *record.Sheet, c *columns.Column) header {
	h := header{Column: c, sheet: sheet, words: &sheet.Words.Privacy, today: s.Today}
	words := celltext.Words(c.UntaggedName())
	for i, word := range words {
		if !slices.Contains(h.words.OftenMistyped, word) {
			if j := slices.IndexFunc(h.words.OftenMistyped, func(right string) bool { return isSlip(word, right) }); j >= 0 {
				words[i] = h.words.OftenMistyped[j]
			}
		}
	}
	h.spaced = " " + strings.Join(words, " ") + " "
	return h
}

// isSlip reports whether word is right with a letter dropped or added, or with two swapped.
// One letter for another more often makes another word, as "primate" is.
func isSlip(word, right string) bool {
	short, long := word, right
	if len(short) > len(long) {
		short, long = long, short
	}
	at := 0
	for at < len(short) && short[at] == long[at] {
		at++
	}
	switch len(long) - len(short) {
	case 0:
		return at+1 < len(short) && short[at] == long[at+1] && short[at+1] == long[at] && short[at+2:] == long[at+2:]
	case 1:
		return short[at:] == long[at+1:]
	}
	return false
}

// isOnly reports whether the header is made of the phrases, at least one of them, and of fillers.
func (h header) isOnly(phrases celltext.Phrases, besides ...celltext.Phrases) bool {
	rest, found := phrases.Cut(h.spaced)
	for _, more := range append(besides, h.words.Fillers) {
		rest, _ = more.Cut(rest)
	}
	return found && strings.Trim(rest, " 0123456789") == ""
}

// isDescriptive reports whether the column's role shows that it describes the item, and is no word to the staff.
func (h header) isDescriptive() bool {
	return h.Field.Role != "" && h.Field.Role != profile.RoleRights && h.Closeness <= profile.Alike
}

// isEmpty also knows what a database writes for an empty cell.
func isEmpty(text string) bool { return text == "" || text == "NULL" }
