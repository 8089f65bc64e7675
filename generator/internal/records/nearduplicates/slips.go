package nearduplicates

import (
	"cmp"
	"hash/fnv"
	"slices"
	"strings"
)

// slip is how one word differs from another.
type slip int

const (
	noSlip       slip = iota
	swapOrDouble      // two letters swapped, or one doubled: seldom another word
	omission          // a letter left out or added
	substitution      // one letter for another: often another word
)

// linkSlips links spellings that differ by one slip in one word. There is
// no dictionary to ask, so a word counts as real once it is in several values.
func linkSlips(ranked []*spelling, words [][]string, names bool) {
	uses := map[string]int{}
	byWords := make(map[string]int, len(ranked))
	for i, s := range ranked {
		if s.commoner != nil {
			continue
		}
		byWords[strings.Join(words[i], " ")] = i
		for _, word := range words[i] {
			uses[word]++
		}
	}
	near := nearWords(uses)
	for i, s := range ranked {
		if s.commoner != nil {
			continue
		}
		best := i
		for at, word := range words[i] {
			for _, other := range near[word] {
				words[i][at] = other
				j, exists := byWords[strings.Join(words[i], " ")]
				words[i][at] = word
				if exists && j < best && ranked[j].commoner == nil && likely(word, other, len(words[i]), uses[word], s.rows, ranked[j].rows, names) {
					best = j
				}
			}
		}
		if best != i {
			s.commoner, s.how = ranked[best], "a letter or two"
		}
	}
}

// likely weighs a slip. The easier it makes another real word, the longer the word
// must be, or the more the other words of the value must agree.
func likely(word, other string, wordCount, uses, rare, common int, names bool) bool {
	length := max(len([]rune(word)), len([]rune(other)))
	if wordCount > 1 {
		length += 2
	}
	switch slipBetween([]rune(word), []rune(other)) {
	case swapOrDouble:
		return length >= 6 && uses <= 2
	case omission:
		return length >= 8 && uses == 1 && (common >= 2*rare || length >= 10)
	case substitution:
		if names {
			length-- // Francis and Frances, Hansen and Hanson
		}
		return length >= 9 && uses == 1 && common >= 3*rare
	}
	return false
}

// slipBetween leaves out changes to a word's first letter, and most to its last:
// those make "Dining" of "Mining" and "Louisa" of "Louis".
func slipBetween(a, b []rune) slip {
	if len(a) > len(b) {
		a, b = b, a
	}
	at := 0
	for at < len(a) && a[at] == b[at] {
		at++
	}
	switch {
	case at == 0:
	case len(a) < len(b):
		if !slices.Equal(a[at:], b[at+1:]) {
			break
		}
		if b[at] == b[at-1] {
			return swapOrDouble
		}
		if at < len(a) && string(b[at-1:]) != "ers" { // lectures and lecturers
			return omission
		}
	case at >= len(a)-1:
	case slices.Equal(a[at+1:], b[at+1:]):
		return substitution
	case a[at] == b[at+1] && a[at+1] == b[at] && slices.Equal(a[at+2:], b[at+2:]):
		return swapOrDouble
	}
	return noSlip
}

// nearWords lists, for each little-used word, the words one slip away. Such words
// agree once a letter is taken from one or both, so sorting those forms brings
// them together without comparing every pair.
func nearWords(uses map[string]int) map[string][]string {
	type form struct {
		hash uint64
		word int
	}
	var words []string
	var forms []form
	hash := fnv.New64a()
	for word := range uses {
		if len(word) < 3 || len(word) > 40 || strings.ContainsAny(word, "0123456789") || strings.Trim(word, "ivxlc") == "" {
			continue
		}
		letters := []byte(word)
		start := len(word) // the first form is the whole word
		for end := range word + " " {
			if start > 0 {
				hash.Reset()
				hash.Write(letters[:start])
				hash.Write(letters[max(start, end):])
				forms = append(forms, form{hash.Sum64(), len(words)})
			}
			start = end
		}
		words = append(words, word)
	}
	slices.SortFunc(forms, func(a, b form) int { return cmp.Or(cmp.Compare(a.hash, b.hash), a.word-b.word) })
	forms = slices.Compact(forms)
	near := map[string][]string{}
	for i, a := range forms {
		for _, b := range forms[i+1:] {
			if b.hash != a.hash {
				break
			}
			for _, both := range [2][2]string{{words[a.word], words[b.word]}, {words[b.word], words[a.word]}} {
				if uses[both[0]] <= 2 {
					near[both[0]] = append(near[both[0]], both[1])
				}
			}
		}
	}
	return near
}
