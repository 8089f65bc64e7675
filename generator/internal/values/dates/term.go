package dates

// unit is the size of what a term names.
type unit uint8

const (
	noUnit unit = iota
	days
	months
	years
	decades
	hundreds // "1800s": a century or a decade
	centuries
)

// link is how a term stands in its cell.
type link uint8

const (
	alone     link = iota
	rangeEnd       // it ends a range that the term before it begins
	openStart      // before it
	openEnd        // after it
)

// term is one date as typed. What it leaves out, as both halves of
// "March 25-27, 1958" do, it later takes from its neighbours.
type term struct {
	year, month, day int
	digits           uint8 // of the year; 0 while there is none
	unit             unit  // decades and above; else the fields tell
	first, last      unit  // the fields typed first and last
	era              int
	portion          int // early, middle, late or turn
	nth, parts       int // 2 and 4 in "second quarter"
	hasDay           bool
	eraLeads         bool
	seasonal         bool
	season           int  // as Date.Season
	ordinal          bool // the day was typed as "19th" or "XIX", so it may be a century
	approximate      bool
	link             link
	strict           bool // "before" and "after" leave out the decade that they name
	afterWords       bool // words that the grammar lacks stand before it
	dropped          bool
}

func (t *term) empty() bool { return t.first == noUnit && t.portion == 0 && t.parts == 0 }

// isSmallNumber reports whether the term is one small number.
func (t *term) isSmallNumber() bool { return t.hasDay && t.month == 0 && t.digits == 0 && !t.seasonal }

func (t *term) markTyped(field unit) {
	if t.first == noUnit {
		t.first = field
	}
	t.last = field
}

func (t *term) setYear(year token) {
	t.year, t.digits = year.value, year.digits
	t.markTyped(years)
}

// term reads: {circa | part | era} (figures | {day | month | season | year}) {century | era | circa}.
func (p *parser) term() term {
	var t term
	for p.modifier(&t) {
	}
	start := p.at
	if !p.figures(&t) {
		for p.field(&t) || p.innerPunctuation(&t) {
		}
	}
	for p.suffix(&t) {
	}
	for _, read := range p.tokens[start:p.at] {
		t.approximate = t.approximate || read.approximate
	}
	if !t.isSmallNumber() && !t.empty() {
		p.amongDays = t.last == days
	}
	return t
}

func (p *parser) modifier(t *term) bool {
	next, following := p.peek(0), p.peek(1)
	switch {
	case next.kind == letterC && following.small() && !following.spaced && following.value > 9 && p.peek(2).kind == end,
		next.kind == century && (following.kind == roman || following.small()):
		t.unit = centuries // "C19", "siglo XIX"
	case next.kind == circa, next.kind == letterC:
		t.approximate = true
	case next.kind == era:
		t.era, t.eraLeads = next.value, true
	case next.kind == decadeWord:
		t.unit = decades
	case next.kind == part && t.portion == 0:
		t.portion = next.value
		if following.kind == dash && p.peek(2).kind != part {
			p.at++ // "mid-1800s"
		}
	default:
		return p.fractionOfPeriod(t)
	}
	p.at++
	return true
}

// fractionOfPeriod reads "first half", "2. Hälfte", "last third" and "first decade".
func (p *parser) fractionOfPeriod(t *term) bool {
	count, length := p.peek(0), 2
	if count.kind != ordinal && count.kind != roman && !count.small() {
		return false
	}
	whole := p.peek(1)
	if whole.kind == dot {
		whole, length = p.peek(2), 3
	}
	parts := whole.value
	switch {
	case whole.kind == decadeWord:
		parts = 10
	case whole.kind == fraction, whole.kind == ordinal && parts == 3:
	default:
		return false
	}
	if count.value == lastOrdinal {
		count.value = parts
	}
	if count.value < 1 || count.value > parts {
		return false
	}
	t.nth, t.parts = count.value, parts
	p.at += length
	return true
}

// field reads the next token into a field that the term still lacks.
func (p *parser) field(t *term) bool {
	next := p.peek(0)
	if next.small() && t.month > 0 && t.digits == 0 && p.peek(1).kind == era {
		next.digits = 4 // "15 March 44 BC"
	}
	if !t.lacks(next) || next.yearLike() && t.isSmallNumber() && !p.amongDays {
		return false
	}
	switch {
	case next.kind == month:
		t.month = next.value
		t.markTyped(months)
	case next.kind == season:
		t.seasonal, t.season = true, next.value
		t.markTyped(months)
	case next.kind == masked:
		t.unit = [...]unit{centuries, centuries, centuries, decades}[next.digits]
		if next.digits < 2 {
			p.warn(noteTooVague)
			t.dropped = true
		}
		next.digits = 4
		t.setYear(next)
	case next.kind == decade, t.unit == decades && next.kind == number:
		t.unit = decades
		if next.value%100 == 0 && next.digits > 2 {
			t.unit = hundreds
		}
		t.setYear(next)
	case next.yearLike():
		t.setYear(next)
	default:
		t.day, t.hasDay, t.ordinal = next.value, true, next.kind != number
		t.markTyped(days)
	}
	p.at++
	return true
}

func (t *term) lacks(next token) bool {
	switch {
	case t.digits > 0 && t.unit != noUnit:
		return false
	case next.kind == month, next.kind == season:
		return t.month == 0 && !t.seasonal
	case next.kind == decade, next.yearLike():
		return t.digits == 0
	case next.kind == roman:
		return t.first == noUnit
	case next.small(), next.kind == ordinal && next.value > 0:
		return !t.hasDay
	}
	return false
}

// innerPunctuation passes over punctuation inside one date: "October 5, 1923", "5-Oct-1923", "1923, May".
func (p *parser) innerPunctuation(t *term) bool {
	mark, next := p.peek(0), p.peek(1)
	switch {
	case t.first == noUnit:
		return false
	case mark.kind == dot && (next.kind == century || next.kind == letterC && t.isSmallNumber()):
	case mark.kind != comma && mark.kind != dot && (mark.kind != dash && mark.kind != slash || mark.spaced), !t.lacks(next):
		return false
	case t.last == years && (t.first != years || p.yearFollows(2)):
		return false // "1900-Apr. 1931"
	case next.kind == month, next.kind == season:
		if mark.kind == comma && t.last == days {
			return false // "May 3, 5, June 7"
		}
	case next.yearLike():
		if t.isSmallNumber() && (mark.kind != comma || !p.amongDays) {
			return false
		}
	case t.month == 0 || mark.kind == comma && t.digits == 0 || p.peek(2).kind == month:
		return false
	}
	p.at++
	return true
}

// yearFollows reports whether a year comes that many tokens ahead, or right after a day there.
func (p *parser) yearFollows(ahead int) bool {
	if next := p.peek(ahead); next.small() || next.kind == ordinal {
		ahead++
		if p.peek(ahead).kind == comma && p.peek(ahead+2).kind != comma && p.peek(ahead+2).kind != month {
			ahead++
		}
	}
	return p.peek(ahead).yearLike()
}

func (p *parser) suffix(t *term) bool {
	next, following := p.peek(0), p.peek(1)
	lastInClause := following.kind == end || following.kind == semicolon || following.kind == comma ||
		following.kind == dash || following.kind == longDash
	switch {
	case t.first == noUnit:
		return false
	case next.kind == dash && following.kind == century, next.kind == dot && following.kind == era:
	case t.isSmallNumber() && (next.kind == century || next.kind == letterC && (t.ordinal || lastInClause || following.kind == era)):
		t.unit = centuries
	case next.kind == era && t.era == 0:
		t.era = next.value
	case (next.kind == circa || next.kind == letterC) && lastInClause:
		t.approximate = true
	case next.kind == comma && following.kind == circa && p.peek(2).kind == end:
	default:
		return false
	}
	p.at++
	return true
}
