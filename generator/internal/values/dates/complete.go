package dates

import "slices"

// complete gives each term what it left to its neighbours, and drops those that
// are no dates.
func (p *parser) complete() {
	p.placeDecades()
	terms := p.terms
	for i := 1; i < len(terms); i++ {
		if t, previous := &terms[i], &terms[i-1]; t.isSmallNumber() && t.ordinal && previous.isSmallNumber() && previous.unit == centuries && !t.afterWords {
			t.unit = centuries // "siglos XIX-XX"
		}
	}
	for i := len(terms) - 2; i >= 0; i-- {
		terms[i].borrowFromNext(&terms[i+1])
	}
	for i := range terms {
		t := &terms[i]
		t.resolveNumber()
		if i > 0 && !t.afterWords && !terms[i-1].dropped {
			t.borrowFromPrevious(&terms[i-1])
		}
	}
	for i := len(terms) - 2; i >= 0; i-- {
		terms[i].borrowYear(&terms[i+1])
	}
	for i := range terms {
		if t := &terms[i]; !t.dropped && !p.plausible(t) {
			t.dropped, p.skippedWords = true, true
		}
	}
}

// placeDecades makes one term of a decade and its century: "años 20 del siglo XX".
func (p *parser) placeDecades() {
	for i := 0; i+1 < len(p.terms); i++ {
		t, next := &p.terms[i], p.terms[i+1]
		next.resolveNumber()
		if t.unit == decades && t.digits == 2 && next.unit == centuries && next.link == alone && !next.afterWords && !next.dropped {
			t.year, t.digits, t.era = next.year+t.year, 4, next.era
			p.terms = slices.Delete(p.terms, i+1, i+2)
		}
	}
}

// borrowFromNext reads the first halves of "19th-20th centuries", "500-400 BC",
// "early to mid 1920s" and "25-27 March".
func (t *term) borrowFromNext(next *term) {
	if next.afterWords {
		return
	}
	if t.era == 0 && (next.link == rangeEnd || t.year < 1000) && (next.era != commonEra || t.year < 1000) {
		t.era = next.era
	}
	switch {
	case t.first == noUnit:
		t.year, t.month, t.day, t.hasDay = next.year, next.month, next.day, next.hasDay
		t.digits, t.unit, t.first, t.last = next.digits, next.unit, next.first, next.last
	case t.isSmallNumber() && next.isSmallNumber() && next.unit == centuries:
		t.unit = centuries
	case t.isSmallNumber() && t.unit == noUnit && next.first == days && next.month > 0:
		t.month = next.month
	}
}

// resolveNumber turns a small number into a century or a year, where the words about it say so.
func (t *term) resolveNumber() {
	switch {
	case !t.isSmallNumber():
	case t.unit == centuries:
		t.year, t.digits, t.day, t.hasDay = (t.day-1)*100, 4, 0, false
		t.dropped = t.year < 0
	case t.era != 0:
		t.year, t.digits, t.day, t.hasDay, t.last = t.day, 2, 0, false, years
	}
}

// borrowFromPrevious reads the second halves of "1959-60", "1920s-30s",
// "March 25-27" and "1956 January 21 to January 30".
func (t *term) borrowFromPrevious(previous *term) {
	switch {
	case t.unit == decades && t.digits == 2 && previous.digits == 4:
		t.year, t.digits = shortYear(previous.year, t.year, 100), 4
	case t.isSmallNumber() && !t.ordinal && previous.last == years && previous.digits > 0:
		t.continueYears(previous)
	case t.isSmallNumber() && previous.last == months && previous.first == years && previous.month > 0 && t.day <= 12 && t.link == rangeEnd:
		t.month, t.day, t.hasDay, t.last = t.day, 0, false, months
	case t.hasDay && t.month == 0 && previous.hasDay && previous.month > 0 && t.first == days:
		t.month = previous.month
	}
	if t.digits == 0 && (t.month > 0 || t.seasonal) && previous.first == years {
		t.year, t.digits, t.first, t.era = previous.year, previous.digits, years, previous.era
		if t.link == rangeEnd && t.month > 0 && t.month < previous.month {
			t.year++
		}
	}
	// Some languages put the era first: "MÖ 500-400".
	if t.era == 0 && t.link == rangeEnd && (previous.era == commonEra || previous.era == beforeChrist && previous.eraLeads && t.year <= previous.year) {
		t.era = previous.era
	}
}

func (t *term) continueYears(previous *term) {
	year := t.day
	switch {
	case previous.era != 0 && previous.year < 100:
	case t.link == rangeEnd && year < 10 && year > previous.year%10:
		year = shortYear(previous.year, year, 10)
	case t.link == rangeEnd, year > previous.year%100 && year > 12:
		year = shortYear(previous.year, year, 100)
	default:
		return
	}
	t.year, t.digits, t.day, t.hasDay, t.last = year, previous.digits, 0, false, years
}

// shortYear completes the last figures of a year from an earlier one. It passes
// into the next century only for a short step, so that 1975-65 stays backwards.
func shortYear(earlier, figures, modulus int) int {
	year := earlier - earlier%modulus + figures
	if year < earlier && year+modulus-earlier <= 30 {
		year += modulus
	}
	return year
}

// borrowYear reads the first half of "May-June 1920" and "December 20-January 5, 1970".
func (t *term) borrowYear(next *term) {
	if t.digits > 0 || t.month == 0 && !t.seasonal || next.digits == 0 || next.afterWords || next.dropped || next.unit != noUnit {
		return
	}
	t.year, t.digits, t.era = next.year, next.digits, next.era
	if next.link == rangeEnd && next.month > 0 && t.month > next.month {
		t.year--
	}
}

// plausible reports whether the term has a year that can be believed, and says why not.
func (p *parser) plausible(t *term) bool {
	isWholeCell := len(p.terms) == 1 && !p.skippedWords
	switch {
	case t.era == otherCalendar:
		if p.onlyOtherCalendar() {
			p.warn(noteOtherCalendar)
		}
	case t.digits == 0:
		p.warnOfNoYear(t)
	case t.digits == 5 && isWholeCell && t.era == 0:
		p.warn(noteSerial(t.year))
	case t.digits > 4, t.year == 0 && t.unit != centuries:
	case t.year > lastYear && t.era != beforeChrist:
		p.warn(noteFuture)
	case t.era != 0, t.digits == 4:
		return true
	case t.digits <= 2:
		p.warn(noteNoCentury)
	case p.skippedWords || t.year <= lastYear/10 && t.link != rangeEnd && len(p.terms) == 1:
		if isWholeCell {
			p.warn(noteShortYear)
		}
	default:
		if !t.approximate && t.link != openStart && t.link != openEnd {
			p.warn(noteEarlyYear)
		}
		return true
	}
	return false
}

func (p *parser) onlyOtherCalendar() bool {
	return !slices.ContainsFunc(p.terms, func(t term) bool { return t.era != otherCalendar })
}

// warnOfNoYear explains a cell that has a month but no year anywhere.
func (p *parser) warnOfNoYear(t *term) {
	switch {
	case t.month == 0, slices.ContainsFunc(p.terms, func(other term) bool { return other.digits > 2 }):
	case len(p.tokens) == 3 && p.tokens[1].kind == dash && t.hasDay:
		p.warn(noteRewritten)
	case len(p.terms) > 1 && p.terms[len(p.terms)-1].last == days && t.hasDay && p.terms[len(p.terms)-1].link != rangeEnd,
		len(p.tokens) == 5 && p.tokens[1].kind == dash, t.day > 31:
		p.warn(noteNoCentury)
	default:
		p.warn(noteNoYear)
	}
}
