package dates

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// lexer turns text into tokens. Times of day, weekdays and brackets leave no token.
type lexer struct {
	text   string
	at     int
	tokens []token
	spaced bool

	bracket      int // where in tokens the open "[" stands
	questionable bool
	inferred     bool
	timed        bool // there was a time of day, and not the midnight that programs fill in
}

func (l *lexer) run() {
	// A day or month that is not known may be left blank: "__/01/2004".
	for len(l.text) > l.at+3 && strings.IndexByte("_-?xX", l.peek(0)) >= 0 && l.peek(1) == l.peek(0) && (l.peek(2) == '/' || l.peek(2) == '.') {
		l.at += 3
	}
	for l.at < len(l.text) {
		r, size := utf8.DecodeRuneInString(l.text[l.at:])
		switch {
		case isDigit(l.text[l.at]):
			l.number()
		case isWordLetter(r):
			l.word()
		default:
			l.at += size
			l.mark(r)
		}
	}
}

func (l *lexer) emit(t token) {
	t.spaced, l.spaced = l.spaced, false
	l.tokens = append(l.tokens, t)
}

// peek is the byte that many places ahead, or 0.
func (l *lexer) peek(ahead int) byte {
	if l.at+ahead < len(l.text) {
		return l.text[l.at+ahead]
	}
	return 0
}

func (l *lexer) last() token {
	if len(l.tokens) == 0 {
		return token{}
	}
	return l.tokens[len(l.tokens)-1]
}

func (l *lexer) mark(r rune) {
	switch r {
	case '-', '‐', '‑', '−', '_':
		if l.last().kind != dash {
			l.emit(token{kind: dash})
		}
	case '–', '—', '‒', '―', '…', '～', '〜':
		l.emit(token{kind: longDash})
	case '年', '月', '년', '월':
		l.skipAny(" ")
		if isDigit(l.peek(0)) {
			l.emit(token{kind: dot})
		}
	case '/', '\\':
		if l.last().kind != slash || l.spaced {
			l.emit(token{kind: slash})
		}
	case '.', ':':
		l.fullStop()
	case ',':
		l.emit(token{kind: comma})
	case ';', '|', '\n':
		l.emit(token{kind: semicolon})
	case '&':
		l.emit(token{kind: and})
	case '<':
		l.emit(token{kind: before})
	case '>':
		if !strings.Contains(l.text, "<") {
			l.emit(token{kind: after})
		}
	case '+':
		if len(l.tokens) > 0 || l.figuresAt(0) != 4 || l.peek(4) != '-' { // not ISO 8601's sign of a year
			l.emit(token{kind: later})
		}
	case '©', '℗':
		l.emit(token{kind: event})
	case '?':
		l.questionable = true
	case '~', '%', '≈', '±':
		l.tilde()
	case '[':
		l.inferred, l.bracket = true, len(l.tokens)
	case ']':
		l.closeBracket()
	case '\'', '’', '日', '일':
	default:
		l.spaced = true
	}
}

func (l *lexer) fullStop() {
	if l.peek(0) == '.' {
		for l.peek(0) == '.' {
			l.at++
		}
		l.emit(token{kind: longDash})
	} else if last := l.last(); (last.kind == number || last.kind == roman) && l.peek(0) != '-' && l.peek(0) != '/' && !strings.HasPrefix(l.text[l.at:], "–") {
		l.emit(token{kind: dot})
	}
}

// tilde is "about" before or after a date, and a dash between two years.
func (l *lexer) tilde() {
	switch {
	case l.last().kind == number && isDigit(l.peek(0)) && !l.spaced:
		l.emit(token{kind: longDash})
	case l.last().kind == number && !l.spaced:
		l.tokens[len(l.tokens)-1].approximate = true
	case l.last().kind == dash && isDigit(l.peek(1)) && !isDigit(l.peek(2)):
		l.tokens[len(l.tokens)-1].approximate = true // EDTF's 2004-~06
	default:
		l.emit(token{kind: circa})
	}
}

// closeBracket lets a year in brackets replace the year right before it, which
// is how cataloguers convert other calendars: "1003 [1594-1595]".
func (l *lexer) closeBracket() {
	start := l.bracket
	l.bracket = 0
	if start == 0 || start >= len(l.tokens) || l.tokens[start].kind == event {
		return
	}
	if previous := l.tokens[start-1]; !previous.yearLike() && previous.kind != era {
		return
	}
	for _, t := range l.tokens[start:] {
		if t.yearLike() {
			l.tokens = append(l.tokens[:l.clauseStart(start)], l.tokens[start:]...)
			return
		}
	}
}

// clauseStart is where the clause that holds the token before index begins.
func (l *lexer) clauseStart(index int) int {
	for index > 0 && l.tokens[index-1].kind != semicolon {
		index--
	}
	return index
}

func isDigit(b byte) bool  { return '0' <= b && b <= '9' }
func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

// isWordLetter leaves out the East Asian signs for year, month and day, which are separators.
func isWordLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return isLetter(byte(r))
	}
	return unicode.IsLetter(r) && !strings.ContainsRune("年月日년월일", r)
}

// skipAny passes over any run of the characters.
func (l *lexer) skipAny(characters string) {
	l.at = len(l.text) - len(strings.TrimLeft(l.text[l.at:], characters))
}
