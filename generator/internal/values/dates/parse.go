package dates

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/width"
)

// Options are what a date's column and profile say about reading it.
type Options struct {
	DayFirst   bool // 2/9/2005 is 2 September
	CircaYears int  // an approximate date is widened by this much each way
}

const (
	lastYear    = 2099 // fixed, because a reading never depends on the clock
	longestSpan = 1000 // years; a longer range would fill hundreds of decades
	longestText = 8000 // bytes; enough to list a thousand years
)

// parser reads the tokens of one cell by this grammar:
//
//	cell   = {clause | separator | other words}
//	clause = ["between" | "from"] term [dash [term | "present"]]
//	       | ("before" | "after" | dash) term
//	       | term ["or"] ("earlier" | "later")
type parser struct {
	lexer        lexer
	tokens       []token
	at           int
	options      Options
	terms        []term
	note         *Note
	amongDays    bool // the last term ended with a day, so a small number is another day
	skippedWords bool // something was passed over

	ambiguous, sawDayFirst, sawMonthFirst bool
}

var parsers = sync.Pool{New: func() any { return new(parser) }}

// Parse reads a date cell. The note, if there is one, says what was assumed or
// why the date is not used; it may be shared, and must not be changed. Text that
// says that there is no date gives the zero Date and no note.
func Parse(text string, options Options) (Date, *Note) {
	if len(text) > longestText {
		return Date{}, noteUnreadable
	}
	p := read(text, options)
	defer parsers.Put(p)
	p.complete()
	date := p.date()
	switch {
	case date.Known() && p.note == nil && p.skippedWords:
		return date, notePartlyRead(date)
	case date.Known():
		return date, p.note
	case hasFigures(text) && p.note != nil:
		return Date{}, p.note
	case !hasFigures(text) && saysUndated(text):
		return Date{}, nil
	}
	return Date{}, noteUnreadable
}

// Holds reports whether text has a date in it.
func Holds(text string) bool {
	date, _ := Parse(text, Options{})
	return date.Known()
}

// IsPlain reports whether text is a date and nothing else.
func IsPlain(text string) bool {
	date, note := Parse(text, Options{})
	return date.Known() && note == nil
}

// hasFigures leaves out zeros: databases write 0000-00-00 for no date.
func hasFigures(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r != '0' && unicode.IsNumber(r) })
}

// read takes a parser from the pool and reads the text's terms with it.
func read(text string, options Options) *parser {
	if strings.IndexByte(text, "０"[0]) >= 0 { // the first byte of every full-width figure
		text = width.Narrow.String(text)
	}
	p := parsers.Get().(*parser)
	*p = parser{lexer: lexer{text: text, tokens: p.lexer.tokens[:0]}, terms: p.terms[:0], options: options}
	p.lexer.run()
	p.tokens = p.lexer.tokens
	joinSpacedFigures(p.tokens)
	for afterWords := false; p.at < len(p.tokens); {
		start, count := p.at, len(p.terms)
		p.clause()
		if len(p.terms) > count {
			p.terms[count].afterWords, afterWords = afterWords, false
			continue
		}
		switch p.tokens[start].kind {
		case comma, semicolon, dot, and, event, undated, dash, longDash, slash:
		default:
			p.skippedWords, afterWords = true, true
		}
		p.at = start + 1
	}
	return p
}

func (p *parser) peek(ahead int) token {
	if p.at+ahead < len(p.tokens) {
		return p.tokens[p.at+ahead]
	}
	return token{}
}

func (p *parser) accept(kinds ...kind) bool {
	found := slices.Contains(kinds, p.peek(0).kind)
	if found {
		p.at++
	}
	return found
}

// warn keeps the first note: later ones are often its consequences.
func (p *parser) warn(note *Note) {
	if p.note == nil {
		p.note = note
	}
}

func (p *parser) clause() {
	if p.negativeYear() {
		return
	}
	bounded := p.accept(between)
	opening, strict := p.opening()
	first := p.term()
	if first.empty() {
		return
	}
	first.link, first.strict = opening, strict
	if opening != openStart && (p.accept(dash, longDash, slash, to) || bounded && p.accept(and)) {
		p.rangeFrom(first)
		return
	}
	mark := p.at
	p.accept(and)
	switch closes := p.peek(1).kind == end || p.peek(1).kind == semicolon || p.peek(1).kind == comma; {
	case closes && p.accept(earlier, before):
		first.link = openStart
	case closes && p.accept(later, after):
		first.link = openEnd
	default:
		p.at = mark
	}
	p.terms = append(p.terms, first)
}

// opening reads the words that leave one end of a clause open.
func (p *parser) opening() (opening link, strict bool) {
	if p.peek(0).kind == undated && (p.peek(1).kind == slash || p.peek(1).kind == dash) && p.peek(2).yearLike() {
		p.at += 2
		return openStart, false
	}
	leads := p.at == 0 || p.tokens[p.at-1].kind == semicolon || p.tokens[p.at-1].kind == comma
	negated := p.accept(not)
	switch {
	case p.accept(before, earlier):
		opening = openStart
	case p.accept(after, later):
		opening = openEnd
	case negated:
		p.at--
		return alone, false
	case p.accept(from):
		return openEnd, false
	case p.accept(to):
		return openStart, false
	case leads && p.accept(dash, longDash, slash):
		p.accept(slash) // EDTF's "../1985"
		return openStart, false
	default:
		return alone, false
	}
	p.accept(dash, to) // "pre-1900", "prior to 1900"
	if negated {
		return openStart + openEnd - opening, false
	}
	return opening, true
}

// rangeFrom reads what follows the dash of a range.
func (p *parser) rangeFrom(first term) {
	p.accept(longDash, to, before, after)
	mark := p.at
	last := term{}
	if !p.signedYear(&last) {
		last = p.term()
	}
	switch {
	case last.year == 9999:
		p.warn(noteEndless)
		first.link = openEnd
	case !last.empty():
		first.link, last.link = alone, rangeEnd
		p.terms = append(p.terms, first, last)
		// "1920-1921-1922" is a list.
		if p.peek(1).yearLike() {
			p.accept(dash, slash)
		}
		return
	default:
		p.at = mark
		if p.accept(present, undated) || p.peek(0).kind != otherWord {
			first.link = openEnd
		}
	}
	p.terms = append(p.terms, first)
}

// negativeYear reads a clause that begins with a year BC in ISO 8601's form.
func (p *parser) negativeYear() bool {
	var first term
	if p.at > 0 && p.tokens[p.at-1].kind != semicolon || !p.signedYear(&first) {
		return false
	}
	if p.accept(slash, longDash, to) {
		p.rangeFrom(first)
	} else {
		p.terms = append(p.terms, first)
	}
	return true
}

// signedYear reads "-0044". Without the leading zero, "-1920" is a range with no start.
func (p *parser) signedYear(t *term) bool {
	year := p.peek(1)
	if p.peek(0).kind != dash || !year.fullYear() || year.spaced || year.value >= 1000 {
		return false
	}
	p.at++
	*t = p.term()
	t.era = beforeChrist
	return true
}
