package charset

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/unicode/norm"
)

// language says how unlikely a word is. A cost is about the negative natural logarithm of
// a probability, so the costs of one word's bytes can be compared between code pages.
type language struct {
	script  script
	letters string // commonest first
	avoided string // the letters of ASCII that it has only in foreign words

	standard encoding.Encoding
	everyday [2]uint16 // the first and last codes, in standard, of the characters in everyday use
	hasKana  bool
}

type script int

const (
	noScript script = iota // not a letter
	latinScript
	otherAlphabet
	eastAsian
)

// latin takes the accented letters, and after a space any avoided ones.
func latin(letters string) *language {
	letters, avoided, _ := strings.Cut(letters, " ")
	return &language{script: latinScript, letters: letters, avoided: avoided}
}

func alphabet(letters string) *language { return &language{script: otherAlphabet, letters: letters} }

func scriptOf(r rune) script {
	switch {
	case r >= 0x3040 && unicode.IsLetter(r):
		return eastAsian
	case r >= 0x370 && (unicode.IsLetter(r) || unicode.IsMark(r)):
		return otherAlphabet
	case r < 0x250 && r != 'µ' && r != 'ƒ' && unicode.IsLetter(r):
		return latinScript
	}
	return noScript
}

const (
	asciiCost   = 3
	foreignCost = 10 // a letter that the language lacks, as in a name
	absurdCost  = 12 // and above: a character that no writer of the language would use
	brokenCost  = 25
)

// cost rates a character by itself.
func (l *language) cost(r rune) float64 {
	const usualMarks = "“”‘’„–—…«»°©§¶†·•№£€½¼¾×®™¿¡\u00a0،؛؟、。，：；！？（）「」『』《》〈〉【】・～\u3000"
	switch {
	case r < utf8.RuneSelf && strings.ContainsRune("@\\^`{|}~", r):
		return 2 * asciiCost
	case r < utf8.RuneSelf && strings.ContainsRune(l.avoided, unicode.ToLower(r)):
		return 2 * asciiCost
	case r < utf8.RuneSelf:
		return asciiCost
	case r == utf8.RuneError, !unicode.IsGraphic(r) && !unicode.Is(unicode.Cf, r):
		return brokenCost
	case strings.ContainsRune(usualMarks, r):
		return 6
	}
	at := strings.IndexRune(l.letters, r)
	if at < 0 {
		at = strings.IndexRune(l.letters, unicode.ToLower(r))
	}
	if at >= 0 {
		return l.rankCost(float64(utf8.RuneCountInString(l.letters[:at])), float64(utf8.RuneCountInString(l.letters)))
	}
	switch {
	case l.hasKana && r >= 'ぁ' && r <= 'ー':
		return 5
	case l.script == eastAsian && (l.isEveryday(r) || (r >= '０' && r <= 'ｚ') || scriptOf(r) == latinScript):
		return 9
	case l.script == latinScript && (scriptOf(r) == latinScript || r <= 'ÿ'):
		return foreignCost
	case l.script == eastAsian:
		return absurdCost + 2 // it stands for two bytes
	}
	return absurdCost
}

// rankCost is the cost of a letter by its place in the language's list.
func (l *language) rankCost(rank, letters float64) float64 {
	switch l.script {
	case latinScript: // accented letters share a small part of the text, by Zipf's law
		return 2.7 + math.Log((rank+1)*(math.Log(letters)+0.6))
	case otherAlphabet:
		return 2.1 + 4*rank/letters
	default:
		return 4.8 + 3*rank/letters
	}
}

func (l *language) isEveryday(r rune) bool {
	code, _ := l.standard.NewEncoder().String(string(r))
	if len(code) != 2 || (code[1] < 0xA1 && l.everyday[0]&0xFF == 0xA1) {
		return false
	}
	number := uint16(code[0])<<8 | uint16(code[1])
	return number >= l.everyday[0] && number <= l.everyday[1]
}

// spellingCost rates how a word's characters follow each other, which is much the same in every language.
func spellingCost(word string) (cost float64) {
	earlier, before := ' ', ' '
	for at, r := range word {
		after, _ := utf8.DecodeRuneInString(word[at+utf8.RuneLen(r):] + " ")
		if scriptOf(r) == noScript {
			cost += markCost(before, r, after)
		} else {
			cost += letterCost(earlier, before, r, after)
		}
		earlier, before = before, r
	}
	return cost
}

func markCost(before, mark, after rune) float64 {
	follows, leads := isAlphabetic(before), isAlphabetic(after)
	switch {
	case mark < utf8.RuneSelf, strings.ContainsRune("’´–—…·\u00a0", mark):
		return 0
	case follows && leads:
		return 7
	case follows && strings.ContainsRune("„¿¡©§£€№•½¼¾×", mark), leads && strings.ContainsRune("”®™£€½¼¾×", mark):
		return 4
	}
	return 0
}

func isAlphabetic(r rune) bool { return scriptOf(r) == latinScript || scriptOf(r) == otherAlphabet }

func letterCost(earlier, before, r, after rune) (cost float64) {
	switch {
	case scriptOf(before) != noScript && scriptOf(before) != scriptOf(r):
		cost += 7
	case r >= utf8.RuneSelf && r == before && r == earlier:
		cost += 8 // likelier a row of spaces or dots
	case unicode.IsUpper(r) && unicode.IsLower(before):
		cost += 6
	case unicode.IsLower(r) && unicode.IsUpper(before) && unicode.IsUpper(earlier):
		cost += 4
	case unicode.IsUpper(r) && !unicode.IsUpper(earlier):
		cost += 0.5
	}
	switch isLast := scriptOf(after) == noScript; {
	case !isLast && strings.ContainsRune("ςךםןףץةىªº", r), isLast && strings.ContainsRune("σכמנפצ", r),
		scriptOf(before) == noScript && strings.ContainsRune("ьыъйßąęųůěňńğ", unicode.ToLower(r)):
		cost += 5
	case isLast && scriptOf(before) == noScript && r >= utf8.RuneSelf && !strings.ContainsRune("àèéåáíªº", unicode.ToLower(r)):
		cost += 2
	}
	// Vowels and consonants tend to take turns, which tells è from č and ø from ř.
	if sound := soundOf(r); sound != 0 && sound == soundOf(before) {
		cost += 0.7
		if sound == soundOf(earlier) {
			cost += 1.5
		}
	}
	return cost
}

// soundOf is 'v' for a vowel, 'c' for a consonant, and 0 outside the alphabets that write both.
func soundOf(r rune) byte {
	if !unicode.IsLower(r) && !unicode.IsUpper(r) {
		return 0
	}
	base, _ := utf8.DecodeRuneInString(norm.NFD.String(string(unicode.ToLower(r))))
	if strings.ContainsRune("aeiouyæøœıаеиоуыэюяієъαεηιουω", base) {
		return 'v'
	}
	return 'c'
}
