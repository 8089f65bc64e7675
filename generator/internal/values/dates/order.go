package dates

// Order is what a column's values say about dates such as 2/9/2005.
type Order int

// The orders.
const (
	UnknownOrder Order = iota // some value can be read both ways, and no other decides it
	MonthFirst                // as 12/27/1944 shows
	DayFirst                  // as 27/12/1944 shows
	Mixed                     // the column has both kinds
	Unambiguous               // no value can be read both ways
)

// ColumnOrder decides whether the day or the month comes first in a column.
func ColumnOrder(texts []string) Order {
	var ambiguous, dayFirst, monthFirst bool
	for _, text := range texts {
		if mayHoldDayAndMonth(text) {
			p := read(text, Options{})
			ambiguous = ambiguous || p.ambiguous && p.note != noteNoCentury
			dayFirst, monthFirst = dayFirst || p.sawDayFirst, monthFirst || p.sawMonthFirst
			parsers.Put(p)
		}
	}
	switch {
	case !ambiguous:
		return Unambiguous
	case dayFirst && monthFirst:
		return Mixed
	case dayFirst:
		return DayFirst
	case monthFirst:
		return MonthFirst
	}
	return UnknownOrder
}

// Ambiguous reports whether the reading of text depends on Options.DayFirst.
func Ambiguous(text string) bool { return ColumnOrder([]string{text}) != Unambiguous }

// mayHoldDayAndMonth cheaply rules out years and ISO dates, which fill most columns.
func mayHoldDayAndMonth(text string) bool {
	if len(text) < len("1/2/03") || len(text) > longestText {
		return false
	}
	return len(text) > len("1923-05-04") || !isDigit(text[0]) || !isDigit(text[1]) || !isDigit(text[2])
}
