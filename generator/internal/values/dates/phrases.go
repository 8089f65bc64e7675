package dates

import (
	"strings"
	"sync"
)

// phraseLists are the runs of words that act as one. Full stops, hyphens and apostrophes
// between their words count as spaces.
var phraseLists = []struct {
	kind       kind
	value      int
	afterDates bool // elsewhere the letters are likelier to be initials
	phrases    string
}{
	{era, beforeChrist, false, "before christ, avant j c, avant jc, avant jesus christ, av j c, av jc, avt j c, avant notre ere, av n e, " +
		"vor christus, vor chr, vor christi geburt, v u z, v d z, vor unserer zeitrechnung, voor christus, voor chr, " +
		"antes de cristo, antes de c, a de c, a de j c, a de jc, antes de nuestra era, avanti cristo, pr n l, pr kr, f kr, kr e, m o, до н э, до нэ"},
	{era, beforeChrist, true, "v c, a j c, a n e, a e c, p n e, f v t, i o"},
	{era, commonEra, false, "anno domini, apres j c, apres jc, apres jesus christ, ap j c, apr j c, de notre ere, nach christus, nach chr, n u z, " +
		"na christus, na chr, despues de cristo, depois de cristo, d de c, de nuestra era, dopo cristo, e kr, po kr, kr u, н э"},
	{era, commonEra, true, "n c, n e, n l, u z, e c, d n e"},
	{circa, 0, false, "por volta, en torno, verso il, aux alentours"},
	{before, 0, false, "prima del"},
	{from, 0, false, "a partir, a partire"},
	{to, 0, false, "jusqu a, jusqu en, jusqu au, tot en met"},
	{doubt, 0, false, "peut etre"},
}

type phrase struct {
	token
	afterDates bool
}

// phrases holds each phrase, and with no kind the words that lead up to it.
var phrases = sync.OnceValue(func() map[string]phrase {
	all := map[string]phrase{}
	for _, list := range phraseLists {
		for text := range strings.SplitSeq(list.phrases, ", ") {
			all[text] = phrase{token{kind: list.kind, value: list.value}, list.afterDates}
			for i := range len(text) {
				if _, listed := all[text[:i]]; text[i] == ' ' && !listed {
					all[text[:i]] = phrase{}
				}
			}
		}
	}
	return all
})

// phrase reads the longest phrase that begins with the word that has just been read.
func (l *lexer) phrase(first []byte) (found token, ok bool) {
	var buffer [48]byte
	words, mark := append(buffer[:0], first...), l.at
	for {
		p, listed := phrases()[string(words)]
		if !listed {
			l.at = mark
			return found, ok
		}
		if last := l.last().kind; p.kind != end && (!p.afterDates || last == number || last == century || last == roman) {
			found, ok, mark = p.token, true, l.at
		}
		l.skipAny(". -'’\u00a0")
		words = l.letters(append(words, ' '))
	}
}

// ahead is the kind of the word or number that comes next, which it leaves unread.
func (l *lexer) ahead() token {
	var buffer [24]byte
	mark := l.at
	defer func() { l.at = mark }()
	l.skipAny(". ")
	if digits := l.figuresAt(0); digits > 0 {
		return token{kind: number, digits: uint8(min(digits, 99))}
	}
	word := l.letters(buffer[:0])
	if t, known := lexicon()[string(word)]; known || len(word) == 0 {
		return t
	}
	return numeral(word)
}

// inContext settles the words that mean different things by their neighbours, or in different languages.
func (l *lexer) inContext(typed string, word []byte, t token) token {
	last := l.last()
	if n := len(l.tokens); last.kind == dot && n > 1 {
		last = l.tokens[n-2]
	}
	counts := last.kind == ordinal || last.kind == roman || last.small()
	switch string(word) {
	case "s", "ss", "w", "в": // s. XIX, XIXe s., XIX w.
		if last.kind == ordinal || last.kind == roman || (word[0] == 's' && l.ahead().kind == roman) {
			return token{kind: century}
		}
	case "e", "eme": // XIX e siècle
		if counts && l.ahead().kind == century {
			return token{kind: filler}
		}
	case "a", "al", "ao": // de 1963 a 1964, anterior a 1900, a finales de 1900
		switch next := l.ahead().kind; {
		case next == end || next == otherWord:
		case last.kind == number || last.kind == month || last.kind == century || last.kind == roman || last.kind == era:
			return token{kind: to}
		case last.kind == before || last.kind == after || last.kind == circa || last.kind == to || next == part:
			return token{kind: filler}
		}
	case "na": // Dutch for after, Portuguese for in the
		if next := l.ahead().kind; next == number || next == circa {
			return token{kind: after}
		} else if next == decadeWord || next == ordinal {
			return token{kind: filler}
		}
	case "h", "v": // 1. H. 20. Jh.; hacia and vers
		if word[0] == 'h' && last.small() && l.ahead().small() {
			return token{kind: fraction, value: 2}
		} else if last.kind == end && typed == string(word) && l.ahead().fullYear() {
			return token{kind: circa}
		}
	case "ve": // Turkish for and
		if l.ahead().kind == century {
			return token{kind: ordinal, value: 5}
		}
	case "mo":
		if typed == "MÖ" {
			return token{kind: era, value: beforeChrist}
		}
	case "final": // final del siglo XIX
		if next := l.ahead().kind; next != fraction && next != decadeWord && next != ordinal {
			return token{kind: part, value: late}
		}
	case "meta", "mitad", "metade": // metà del XIX secolo
		if !counts {
			return token{kind: part, value: middle}
		}
	}
	return t
}
