package analyzer

import (
	"unicode"
	"unicode/utf8"

	"github.com/blevesearch/bleve/v2/analysis"
)

// Scanner finds the words of a text. A word is a run of letters, digits and
// accents, with the apostrophes inside it. In scripts that are written without
// spaces each character is a word, and a run of them is found as a phrase.
//
// bleve's own tokenizers do not serve: one keeps "Ave.and" and "box_12" whole,
// and the other stops at the first U+FFFD, which real sheets hold. The browser must
// also repeat these rules exactly. BenchmarkTokenize compares the speed with bleve's.
type Scanner struct {
	Text       string
	Start, End int // of the word that Next found, in bytes
	// Plain is set when the word has only ASCII letters and digits, so that
	// folding it is only lowering its case.
	Plain bool
}

type class uint8

const (
	separator class = iota
	letter
	accent
	apostrophe
	unspaced
)

// unspacedScripts are Thai and Lao, Myanmar, Khmer, kana, Han and Hangul. Korean
// has spaces, but joins its particles to the word before them.
var unspacedScripts = [][2]rune{
	{0x0E00, 0x0EFF}, {0x1000, 0x109F}, {0x1780, 0x17FF}, {0x3005, 0x3007}, {0x3040, 0x30FF},
	{0x31F0, 0x31FF}, {0x3400, 0x9FFF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF}, {0xFF66, 0xFF9D}, {0x20000, 0x3FFFF},
}

func isApostrophe(r rune) bool {
	switch r {
	case '\'', '`', '´', '‘', '’', '′', '＇':
		return true
	}
	return 'ʹ' <= r && r <= 'ʿ' // the ʻokina, and the signs of romanised Russian and Arabic
}

func isPlain(b byte) bool { return (b|0x20)-'a' < 26 || b-'0' < 10 }

func classify(r rune) class {
	switch {
	case isApostrophe(r):
		return apostrophe
	case r < utf8.RuneSelf:
		if isPlain(byte(r)) {
			return letter
		}
		return separator
	case unicode.IsMark(r), r == 0xAD, r == 0x200C, r == 0x200D, r == 0xFF9E, r == 0xFF9F:
		// Soft hyphens, joiners and half-width voicing marks belong to the letter before.
		return accent
	case !unicode.In(r, unicode.L, unicode.Nd, unicode.Nl):
		return separator
	}
	for _, script := range unspacedScripts {
		if script[0] <= r && r <= script[1] {
			return unspaced
		}
	}
	return letter
}

func (s *Scanner) classAt(i int) (class, int) {
	if i >= len(s.Text) {
		return separator, 0
	}
	r, size := utf8.DecodeRuneInString(s.Text[i:])
	return classify(r), size
}

// Next moves to the next word, and reports whether there is one.
func (s *Scanner) Next() bool {
	text, i := s.Text, s.End
	for i < len(text) {
		if isPlain(text[i]) {
			break
		}
		if text[i] < utf8.RuneSelf {
			i++
			continue
		}
		kind, size := s.classAt(i)
		if kind == letter || kind == unspaced {
			break
		}
		i += size
	}
	if i == len(text) {
		return false
	}
	s.Start = i
	for i < len(text) && isPlain(text[i]) {
		i++
	}
	if i < len(text) && text[i] == ' ' {
		s.End, s.Plain = i, true
		return true
	}
	s.End = s.endFrom(i)
	s.Plain = s.End == i
	return true
}

func (s *Scanner) endFrom(i int) int {
	alone := false
	for {
		kind, size := s.classAt(i)
		switch {
		case kind == unspaced && i == s.Start:
			alone = true
		case kind == accent, kind == letter && !alone:
		case kind == apostrophe && !alone:
			if next, _ := s.classAt(i + size); next != letter {
				return i
			}
		default:
			return i
		}
		i += size
	}
}

// Tokenizer is the Scanner, with folding, as bleve uses it.
type Tokenizer struct {
	// Query gives one word for each position, as a phrase needs, and not all its Forms.
	Query bool
}

// Tokenize implements bleve's Tokenizer.
func (t Tokenizer) Tokenize(input []byte) analysis.TokenStream {
	var tokens analysis.TokenStream
	position := 0
	for scanner := (Scanner{Text: string(input)}); scanner.Next(); {
		forms := Forms(scanner.Text[scanner.Start:scanner.End])
		if len(forms) == 0 {
			continue
		}
		if t.Query {
			forms = forms[:1]
		}
		position++
		for _, form := range forms {
			tokens = append(tokens, &analysis.Token{Term: []byte(form), Start: scanner.Start, End: scanner.End, Position: position})
		}
	}
	return tokens
}
