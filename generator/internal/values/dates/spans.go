package dates

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// date turns the completed terms into sorted spans.
func (p *parser) date() Date {
	var buffer [8]Span
	spans, rough := buffer[:0], false
	earliest, season := math.MaxInt, 0
	for i := 0; i < len(p.terms); i++ {
		first, last := &p.terms[i], &p.terms[i]
		if i+1 < len(p.terms) && p.terms[i+1].link == rangeEnd {
			i++
			last = &p.terms[i]
		}
		if first.dropped {
			first = last
		} else if last.dropped {
			last = first
		}
		if first.dropped {
			continue
		}
		if span, ok := p.span(first, last); ok {
			spans = p.appendSpan(spans, span)
			if start := span.Closed().Start; start.Order()+first.season < earliest {
				earliest, season = start.Order()+first.season, first.season
			}
			rough = rough || first.approximate || last.approximate || first.portion == turn
		}
	}
	if len(spans) == 0 {
		return Date{}
	}
	date := Date{Spans: slices.Clone(merged(spans))}
	if date.Spans[0].Closed().Start.Month == 0 {
		date.Season = season
	}
	switch {
	case rough:
		date.Qualifier = Approximate
	case p.lexer.questionable:
		date.Qualifier = Questionable
	case p.lexer.inferred:
		date.Qualifier = Inferred
	}
	return date
}

func (p *parser) span(first, last *term) (Span, bool) {
	span := p.extent(first)
	if last != first {
		span.End = p.extent(last).End
	}
	if span.Start.Order() > span.End.latest() {
		p.note = noteBackwards
		return Span{}, false
	}
	if span.Start.Order() > span.End.Order() {
		span.End = span.End.lastPart(span.Start) // "May 1920-1920"
	}
	if by := p.options.CircaYears; by > 0 {
		if first.approximate {
			span.Start = yearPoint(span.Start.Year - by)
		}
		if first.approximate || last.approximate {
			span.End = yearPoint(span.End.Year + by)
		}
	}
	switch {
	case first.link == openStart && first.strict && first.unit != noUnit:
		span = Span{End: span.Start}
	case first.link == openStart:
		span.Start = Point{}
	case first.link == openEnd && first.strict && first.unit != noUnit:
		span = Span{Start: span.End}
	case first.link == openEnd:
		span.End = Point{}
	}
	return span, true
}

// lastPart is the point's last month or day, to the precision of like.
func (p Point) lastPart(like Point) Point {
	if p.Month == 0 {
		p.Month = 12
	}
	if like.Day > 0 {
		p.Day = daysIn(p.Year, p.Month)
	}
	return p
}

// yearPoint is the point of a year; there was no year 0.
func yearPoint(year int) Point { return Point{Year: cmp.Or(year, 1)} }

// extent is the time that one term covers.
func (p *parser) extent(t *term) Span {
	if t.unit == noUnit {
		point := p.point(t)
		return Span{point, point}
	}
	length := 10
	if t.unit == centuries || t.unit == hundreds && p.meansCentury(t) {
		length = 100
	}
	start := t.year
	if t.unit == decades && start%10 != 0 {
		p.skippedWords = true // "1923s"
		start = decadeOf(start)
	}
	if t.era == beforeChrist {
		start = -start - length
		if t.unit != centuries {
			start++
		}
	}
	low, high := t.within(length)
	return Span{yearPoint(start + low), yearPoint(start + high)}
}

// meansCentury decides "1800s". It is a decade from 1900 on, and among other decades.
func (p *parser) meansCentury(t *term) bool {
	if t.year >= 1900 && t.era != beforeChrist {
		return false
	}
	if t.portion != 0 || t.parts != 0 {
		return true
	}
	if slices.ContainsFunc(p.terms, func(other term) bool { return other.unit == decades }) {
		return false
	}
	p.warn(noteCenturyOrDecade)
	return true
}

// within is the first and last year that the term means, counted from the start of its decade or century.
func (t *term) within(length int) (low, high int) {
	third := length / 3
	switch {
	case t.parts > 0:
		return (t.nth - 1) * length / t.parts, t.nth*length/t.parts - 1
	case t.portion == early:
		return 0, third
	case t.portion == middle:
		return third + 1, 2 * third
	case t.portion == late:
		return 2*third + 1, length - 1
	case t.portion == turn:
		return -length / 20, length / 20
	}
	return 0, length - 1
}

// point keeps as much of a date as the calendar has.
func (p *parser) point(t *term) Point {
	point := Point{Year: t.year}
	if t.era == beforeChrist {
		point.Year = -t.year
	}
	switch {
	case t.month > 12:
		p.warn(noteNoSuchMonth)
	case t.month == 0:
		p.skippedWords = p.skippedWords || t.hasDay
	case t.hasDay && (t.day < 1 || t.day > daysIn(point.Year, t.month)):
		p.warn(noteNoSuchDay)
		point.Month = t.month
	default:
		point.Month, point.Day = t.month, t.day
	}
	return point
}

func daysIn(year, month int) int {
	return time.Date(year, time.Month(month+1), 0, 0, 0, 0, 0, time.UTC).Day()
}

// appendSpan joins "after 1850, before 1860" into one span, and keeps only the ends of an absurdly long one.
func (p *parser) appendSpan(spans []Span, span Span) []Span {
	if n := len(spans) - 1; n >= 0 && spans[n].End.Open() && span.Start.Open() && spans[n].Start.Order() <= span.End.Order() {
		span.Start, spans = spans[n].Start, spans[:n]
	}
	if closed := span.Closed(); closed.End.Year-closed.Start.Year > longestSpan {
		p.note = noteTooLong
		return append(spans, Span{span.Start, span.Start}, Span{span.End, span.End})
	}
	return append(spans, span)
}

// merged sorts the spans, and joins those that overlap or are years in a row.
func merged(spans []Span) []Span {
	if len(spans) == 1 {
		return spans
	}
	slices.SortFunc(spans, func(a, b Span) int {
		return cmp.Or(cmp.Compare(a.Closed().Start.Order(), b.Closed().Start.Order()),
			cmp.Compare(openRank(b), openRank(a)), cmp.Compare(a.End.Order(), b.End.Order()))
	})
	kept := spans[:1]
	for _, span := range spans[1:] {
		previous := &kept[len(kept)-1]
		touches := span.Start.Order() <= previous.End.latest() ||
			span.Start.Month == 0 && previous.End.Month == 0 && span.Start.Year == previous.End.Year+1
		switch {
		case span == *previous:
		case !touches || span != span.Closed() || *previous != previous.Closed():
			kept = append(kept, span)
		case span.End.latest() > previous.End.latest():
			previous.End = span.End
		}
	}
	return kept
}

// openRank puts a span with no start before others that begin where it ends.
func openRank(span Span) int {
	if span.Start.Open() {
		return 1
	}
	return 0
}
