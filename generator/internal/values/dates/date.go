// Package dates reads dates as cataloguers type them.
package dates

// Point is a year, a month or a day. Month and Day are 0 where they are not
// given, and the zero Point is an open end. 44 BC is the year -44.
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
	// Season is where in its first year a date such as "Fall 1990" sorts, as month*100 + day, or 0.
	// The spans give only the year, since seasons differ from place to place.
	Season int
}

// Where the seasons sort. Winter ends its year, as in EDTF.
const (
	spring = 321
	summer = 621
	autumn = 922
	winter = 1221
)

// Order is a number that sorts known dates by their start.
func (d Date) Order() int { return d.Spans[0].Closed().Start.Order() + d.Season }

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
		for decade := decadeOf(span.Start.Year); decade <= span.End.Year; decade += 10 {
			if len(decades) == 0 || decade > decades[len(decades)-1] {
				decades = append(decades, decade)
			}
		}
	}
	return decades
}

// decadeOf is the first year of the decade that holds year.
func decadeOf(year int) int { return year - (year%10+10)%10 }

// String is the point in W3CDTF: 1907, 1907-05 or 1907-05-03. A year BC has a
// minus sign, and an open end is "".
func (p Point) String() string {
	if p.Open() {
		return ""
	}
	text := make([]byte, 0, len("-0000-00-00"))
	year := p.Year
	if year < 0 {
		text, year = append(text, '-'), -year
	}
	text = appendPair(appendPair(text, year/100), year%100)
	if p.Month > 0 {
		text = appendPair(append(text, '-'), p.Month)
		if p.Day > 0 {
			text = appendPair(append(text, '-'), p.Day)
		}
	}
	return string(text)
}

func appendPair(text []byte, n int) []byte {
	return append(text, "0123456789"[n/10%10], "0123456789"[n%10])
}

// latest is the Order of the point's last day, so that 1907 ends after 1907-05.
func (p Point) latest() int {
	if p.Month == 0 {
		p.Month = 12
	}
	if p.Day == 0 {
		p.Day = 31
	}
	return p.Order()
}

// Bounds are the first and last days that a date may mean, as Point.Order gives them.
func (d Date) Bounds() (from, to int) {
	first, last := d.First(), d.Last()
	if first.Open() {
		first.Year = -99999
	}
	if last.Open() {
		last.Year = 99999
	}
	return first.Order(), last.latest()
}
