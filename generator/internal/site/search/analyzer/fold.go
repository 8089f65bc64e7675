package analyzer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// MaxWord is how many characters of a word count.
const MaxWord = 48

// minPart keeps the "s" of "Mary's" and the "l" of "l'église" out of the index.
const minPart = 3

// Forms lists the folded words under which a Scanner's word is found: the whole
// word, and then the parts between its apostrophes. "O'Neil" gives "oneil" and "neil".
func Forms(word string) []string {
	whole := Fold(word)
	if whole == "" {
		return nil
	}
	forms := []string{whole}
	if strings.ContainsFunc(word, isApostrophe) {
		for part := range strings.FieldsFuncSeq(word, isApostrophe) {
			if part = Fold(part); utf8.RuneCountInString(part) >= minPart && !slices.Contains(forms, part) {
				forms = append(forms, part)
			}
		}
	}
	return forms
}

// plainLetters spells the letters that Unicode does not take apart.
var plainLetters = map[rune]string{
	'ß': "ss", 'æ': "ae", 'œ': "oe", 'ø': "o", 'ł': "l", 'đ': "d", 'ð': "d", 'þ': "th", 'ħ': "h", 'ı': "i", 'ς': "σ",
}

// optionalMarks are the accents that people leave out when they type: those of
// Latin, Greek and Cyrillic, the vowels of Hebrew and Arabic, and variation
// selectors. The vowel signs of other scripts spell the word, and stay.
var optionalMarks = [][2]rune{
	{0x0300, 0x036F}, {0x0591, 0x05C7}, {0x0640, 0x0640}, {0x064B, 0x065F}, {0x0670, 0x0670},
	{0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0xFE00, 0xFE2F}, {0xE0100, 0xE01EF},
}

// Fold takes case, accents, apostrophes and width out of a word.
func Fold(word string) string {
	if isAllPlain(word) {
		return strings.ToLower(word[:min(len(word), MaxWord)])
	}
	// The Russian й is a letter of its own, which its stemmer needs.
	lower := strings.ReplaceAll(strings.ToLower(norm.NFKD.String(word)), "и\u0306", "й")
	var folded strings.Builder
	for _, r := range lower {
		optional := slices.ContainsFunc(optionalMarks, func(marks [2]rune) bool { return marks[0] <= r && r <= marks[1] })
		switch plain, respelt := plainLetters[r]; {
		case respelt:
			folded.WriteString(plain)
		case !optional && !isApostrophe(r) && unicode.In(r, unicode.L, unicode.M, unicode.Nd, unicode.Nl):
			folded.WriteRune(r)
		}
	}
	word = norm.NFC.String(folded.String())
	if utf8.RuneCountInString(word) > MaxWord {
		word = string([]rune(word)[:MaxWord])
	}
	return word
}

func isAllPlain(word string) bool {
	for i := range len(word) {
		if !isPlain(word[i]) {
			return false
		}
	}
	return true
}
