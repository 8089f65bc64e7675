package dates

// figures reads a date that is all in figures: 1923-05-04, 4/5/1923, 5/1923, 1923-05.
func (p *parser) figures(t *term) bool {
	first := p.peek(0)
	if first.kind != number || t.unit != noUnit {
		return false
	}
	second, mark, next := p.figureAfter(1)
	if second.kind == end {
		return false
	}
	third, otherMark, length := p.figureAfter(next)
	if mark != otherMark {
		third = token{}
	}
	switch {
	case first.fullYear() && second.small() && third.small():
		t.setYear(first)
		t.month, t.day, t.hasDay, t.last = second.value, third.value, third.value > 0, days
	case first.small() && second.small() && third.kind == number && third.digits > 1:
		p.dayAndMonth(t, first.value, second.value, p.peek(next-1).kind == roman)
		// Only machines note the minute and leave out the century.
		if third.digits == 2 && p.lexer.timed && (third.value >= 80 || third.value < 40) {
			third.value, third.digits = 1980+(third.value+20)%100, 4
			p.warn(noteTimestamp)
		}
		t.setYear(third)
		if third.digits < 4 {
			p.warn(noteNoCentury)
			t.dropped = true
		}
	case mark == end:
		return false
	case first.small() && second.fullYear() && first.value >= 1 && first.value <= 12:
		t.month, t.first, length = first.value, months, next
		t.setYear(second)
	case first.fullYear() && second.small() && p.peek(next).kind != month && p.monthOfYear(first.value, second, mark, t.approximate):
		t.setYear(first)
		t.last, length = months, next
		if second.value <= 12 {
			t.month = second.value
		} else {
			t.season = [...]int{spring, summer, autumn, winter}[second.value-21]
		}
	case first.small() && second.small() && mark == slash && p.peek(next).kind == dash && p.peek(next+2).kind == slash:
		p.dayAndMonth(t, first.value, second.value, false) // "5/3-5/7/1920"
		length = next
	default:
		return false
	}
	p.at += length
	return true
}

// figureAfter reads a separator and a number that many tokens ahead. The mark is end for a space.
func (p *parser) figureAfter(ahead int) (figure token, mark kind, next int) {
	switch separator := p.peek(ahead); {
	case separator.kind == dot, (separator.kind == dash || separator.kind == slash) && !separator.spaced && !p.peek(ahead+1).spaced:
		mark = separator.kind
		ahead++
	}
	figure = p.peek(ahead)
	switch {
	case figure.kind == roman && figure.digits == 2 && mark != end:
		figure.kind, figure.value = number, 0 // "1923-XX"
	case figure.kind == roman && figure.value <= 12:
		figure.kind, figure.digits = number, 2
	case figure.kind != number:
		return token{}, end, ahead
	}
	return figure, mark, ahead + 1
}

// dayAndMonth decides which of two numbers is the month, and records the evidence for ColumnOrder.
func (p *parser) dayAndMonth(t *term, first, second int, romanMonth bool) {
	dayFirst := p.options.DayFirst
	switch {
	case romanMonth:
		dayFirst = true
	case first == 0 || second == 0:
		dayFirst = first == 0
	case first > 31 || second > 31 || first > 12 && second > 12:
	case first > 12:
		dayFirst, p.sawDayFirst = true, true
	case second > 12:
		dayFirst, p.sawMonthFirst = false, true
	case first != second:
		p.ambiguous = true
	}
	if dayFirst {
		first, second = second, first
	}
	t.month, t.day, t.hasDay = first, second, second > 0
	t.markTyped(months)
}

// monthOfYear reports whether the number after a year is its month or its
// EDTF season, and not the end of a range such as 1959-60.
func (p *parser) monthOfYear(year int, figure token, mark kind, approximate bool) bool {
	n, short := figure.value, year%100
	switch {
	case n == 0:
		return short < 90 // "1899-00" ends in 1900
	case mark == slash && (n == short+1 || figure.digits == 1 && n == year%10+1):
		return false
	case approximate && mark != dot && n > short && n <= 12:
		return false // "c. 1905-06": who knows the month does not say circa
	case figure.digits == 1 && mark == dash && n == year%10+1:
		p.warn(noteYearOrMonth)
		return false
	case n <= 12:
		if figure.digits == 1 && mark == dash && n > year%10 {
			p.warn(noteMonthOrYear)
		}
		return true
	case n < 21 || n > 24 || mark != dash:
		return false
	case year >= 2000 && n > short+1:
		p.warn(noteSeasonOrYear)
		return true
	}
	return n < short
}
