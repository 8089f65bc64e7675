package columns

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// headerWords is a header, ready to be matched against the roles' words.
type headerWords struct {
	spaced     string
	words      []string
	shortStems celltext.Phrases
}

// longRemark is an aside in brackets, which says nothing of the role.
var longRemark = regexp.MustCompile(`[(\[](\S+ ){3,}[^)\]]*[)\]]?`)

func newHeaderWords(all *profile.RoleWords, h header) headerWords {
	var words []string
	for _, word := range celltext.Words(longRemark.ReplaceAllString(h.stem, " ")) {
		words = append(words, all.Part(word)...)
	}
	spaced := " " + strings.Join(words, " ") + " "
	// "Creator (Last, First)" has whole names.
	if rest, hasSurname := all.Surnames.Cut(spaced); hasSurname && all.Forenames.In(rest) {
		spaced, _ = all.Forenames.Cut(rest)
	}
	return headerWords{spaced, strings.Fields(spaced), all.ShortStems}
}

// has gives the first of the phrases that the header has, or "". Words that are run together,
// as in "artistname" and "Entstehungsjahr", are known by their ends.
func (h headerWords) has(phrases celltext.Phrases) string {
	for _, phrase := range phrases {
		if strings.Contains(h.spaced, phrase) {
			return phrase[1 : len(phrase)-1]
		}
	}
	for _, word := range h.words {
		if len(word) < 6 {
			continue
		}
		for _, phrase := range phrases {
			stem := phrase[1 : len(phrase)-1]
			if len(word) > len(stem)+1 && (strings.HasPrefix(word, stem) || strings.HasSuffix(word, stem)) && (len(stem) >= 5 || h.shortStems.Are(phrase)) {
				return stem
			}
		}
	}
	return ""
}

// shortens gives the header's one word if a database has cut it from one of the phrases, as with "DESCRI".
func (h headerWords) shortens(phrases celltext.Phrases) string {
	if len(h.words) == 1 && len(h.words[0]) >= 5 && slices.ContainsFunc(phrases, func(phrase string) bool {
		return strings.HasPrefix(phrase[1:], h.words[0]) && strings.Count(phrase, " ") == 2
	}) {
		return h.words[0]
	}
	return ""
}

// weigh gives the weight of the header's words for a role, which is 0 if it has none.
func (h headerWords) weigh(words *profile.HeaderWords) (score float64, isSure bool, reason string) {
	word, score := h.has(words.Sure), sureWord
	if isSure = word != ""; !isSure {
		word, score = cmp.Or(h.has(words.Likely), h.shortens(words.Sure)), likelyWord
	}
	if word == "" || !isSure && h.has(words.UnlessSure) != "" {
		return 0, false, ""
	}
	// Each further word may narrow what the column is about.
	score += 0.5*oneIf(h.has(words.Better) != "") - 0.5*oneIf(h.has(words.Worse) != "")*(1+2*oneIf(isSure)) - 0.02*float64(len(h.words))
	return score, isSure, fmt.Sprintf("Its header has %q.", word)
}

// commonPrefix is the word with which most headers start, as in "record_title" and "record_date", or "". It tells them nothing.
func (l *Layout) commonPrefix() string {
	counts := map[string]int{}
	for _, c := range l.Columns {
		if words := celltext.Words(c.header.stem); len(words) > 1 {
			if counts[words[0]]++; counts[words[0]] >= 3 && 10*counts[words[0]] > 7*len(l.Columns) {
				return words[0]
			}
		}
	}
	return ""
}

func (h headerWords) without(prefix string) headerWords {
	if len(h.words) > 1 && h.words[0] == prefix {
		h.spaced, h.words = h.spaced[len(prefix)+1:], h.words[1:]
	}
	return h
}
