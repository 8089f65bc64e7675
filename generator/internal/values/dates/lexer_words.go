package dates

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

func (l *lexer) word() {
	var buffer [24]byte
	start := l.at
	word := l.letters(buffer[:0])
	t, known := l.phrase(word)
	if !known {
		word = l.abbreviation(word)
		if t, known = lexicon()[string(word)]; !known {
			t = numeral(word)
		}
		if !known && t.kind == ordinal && t.value > 9 && l.ahead().kind == end && l.peek(0) != '-' {
			l.emit(t)
			t = token{kind: century} // French leaves it unsaid: "fin XIXe"
		}
		t = l.inContext(l.text[start:l.at], word, t)
	}
	switch t.kind {
	case filler:
		if l.last().kind == dash && start > 0 && l.text[start-1] == '-' && len(l.tokens) > 1 && l.tokens[len(l.tokens)-2].kind == decade {
			l.tokens = l.tokens[:len(l.tokens)-1] // "1920er-Jahre"
		}
		l.spaced = true
		if l.peek(0) == ',' {
			l.at++ // "Monday, 5 May"
		}
	case not:
		if l.skipWord("date", "dated") {
			t.kind = undated
		}
		l.emit(t)
	case tens:
		l.skipAny(" -")
		if units := lexicon()[string(l.letters(buffer[:0]))]; units.kind == ordinal {
			t.kind, t.value = ordinal, t.value+units.value
		}
		l.emit(t)
	case part:
		if l.peek(0) == '=' {
			t.kind = to // DCMI Period's "end=1945"
		}
		l.emit(t)
	case doubt:
		l.questionable = true
	case correction:
		l.correct()
	default:
		l.emit(t)
	}
}

// abbreviation joins the letters of "B.C.E.", "n. d." and "v. Chr." to the first, which has been read.
func (l *lexer) abbreviation(word []byte) []byte {
	mark := l.at
	for joined := word; len(joined) <= 4; {
		rest := strings.TrimLeft(l.text[l.at:], ". -")
		if l.peek(0) != '.' || rest == "" || !isLetter(rest[0]) {
			break
		}
		l.at = len(l.text) - len(rest)
		joined = l.letters(joined)
		if k := lexicon()[string(joined)].kind; k == era || k == undated || k == correction {
			mark, word = l.at, joined
		}
	}
	l.at = mark
	return word
}

// correct drops the year before "i.e.", and keeps a day and month that led up to it.
func (l *lexer) correct() {
	l.bracket = 0
	if l.last().kind == comma {
		l.tokens = l.tokens[:len(l.tokens)-1]
	}
	rest := strings.TrimLeft(l.text[l.at:], "., ")
	if n := len(l.tokens); n > 0 && l.last().kind == number && rest != "" && isDigit(rest[0]) {
		l.tokens = l.tokens[:n-1]
	} else {
		l.tokens = l.tokens[:l.clauseStart(n)]
	}
	l.at = len(l.text) - len(rest)
}

// letters reads a run of letters, and appends them in the lexicon's spelling.
func (l *lexer) letters(word []byte) []byte {
	for l.at < len(l.text) {
		r, size := utf8.DecodeRuneInString(l.text[l.at:])
		if !isWordLetter(r) && !unicode.Is(unicode.Mn, r) {
			break
		}
		word = appendFolded(word, r)
		l.at += size
	}
	return word
}

// appendFolded appends a letter in lower case without its accent, and nothing for any other character.
func appendFolded(word []byte, r rune) []byte {
	if !unicode.IsLetter(r) {
		return word
	}
	if r >= utf8.RuneSelf {
		r, _ = utf8.DecodeRuneInString(norm.NFD.String(string(r)))
	}
	return utf8.AppendRune(word, unicode.ToLower(r))
}

// numeral reads a word that the lexicon lacks as a Roman numeral: XII, XIXe, MDCCCXII.
func numeral(word []byte) token {
	if string(word) == "xx" || string(word) == "uu" {
		return token{kind: roman, value: romanValue(word), digits: 2} // or EDTF's unknown month
	}
	switch value := romanValue(word); {
	case value >= 1400 && value <= lastYear && len(word) > 2:
		return token{kind: number, value: value, digits: 4}
	case value > 0 && value <= 21:
		return token{kind: roman, value: value}
	}
	for _, ending := range [...]string{"ieme", "eme", "e", "th", "º"} {
		if stem, found := bytes.CutSuffix(word, []byte(ending)); found {
			if value := romanValue(stem); value > 0 && value <= 21 {
				return token{kind: ordinal, value: value}
			}
		}
	}
	return token{kind: otherWord}
}

// romanValue is the value of a Roman numeral in lower case, or 0.
func romanValue(word []byte) int {
	total, previous := 0, 0
	for _, letter := range word {
		i := strings.IndexByte("ivxlcdm", letter)
		if i < 0 {
			return 0
		}
		value := [...]int{1, 5, 10, 50, 100, 500, 1000}[i]
		total += value
		if value > previous {
			total -= 2 * previous
		}
		previous = value
	}
	return total
}
