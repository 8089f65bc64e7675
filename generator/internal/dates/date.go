// Package dates reads dates as cataloguers type them.
package dates

// Point is a year, a month or a day. Month and Day are 0 where they are not
// given, and the zero Point is an open end.
type Point struct {
	Year, Month, Day int
}

// Open reports whether the point is the missing end of a span.
func (p Point) Open() bool { return p == Point{} }

// Span runs from Start to End, both included. They are equal for a single date.
type Span struct {
	Start, End Point
}

// Qualifier says how sure the cataloguer was. Its values are those of MODS.
type Qualifier string

// The qualifiers.
const (
	Certain      Qualifier = ""
	Approximate  Qualifier = "approximate"
	Questionable Qualifier = "questionable"
	Inferred     Qualifier = "inferred"
)

// Date is what a date cell means: its spans in order, with their gaps kept. The
// zero Date is undated.
type Date struct {
	Spans     []Span
	Qualifier Qualifier
}

// Known reports whether the date places anything in time.
func (d Date) Known() bool { return len(d.Spans) > 0 }

// First is the earliest point. It is open for "before 1867" and when undated.
func (d Date) First() Point {
	if !d.Known() {
		return Point{}
	}
	return d.Spans[0].Start
}

// Last is the latest point. It is open for "after 1867" and when undated.
func (d Date) Last() Point {
	var last Point
	for i, span := range d.Spans {
		if span.End.Open() {
			return Point{}
		}
		if i == 0 || span.End.Order() > last.Order() {
			last = span.End
		}
	}
	return last
}

// Order is a number that sorts points by time.
func (p Point) Order() int { return p.Year*10000 + p.Month*100 + p.Day }

// Closed is the span with an open end replaced by the other end.
func (s Span) Closed() Span {
	switch {
	case s.Start.Open():
		s.Start = s.End
	case s.End.Open():
		s.End = s.Start
	}
	return s
}

// Decades lists the first year of every decade that the date touches, in order.
func (d Date) Decades() []int {
	var decades []int
	for _, span := range d.Spans {
		span = span.Closed()
		for decade := Decade(span.Start.Year); decade <= span.End.Year; decade += 10 {
			if len(decades) == 0 || decade > decades[len(decades)-1] {
				decades = append(decades, decade)
			}
		}
	}
	return decades
}

// Decade is the first year of the decade that holds year.
func Decade(year int) int { return year - (year%10+10)%10 }
