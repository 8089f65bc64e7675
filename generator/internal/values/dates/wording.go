package dates

import (
	"cmp"
	"strconv"
	"strings"
	"time"
)

// Wording is how a language writes dates. Without twelve Months, dates stay as they were typed.
type Wording struct {
	Months     []string
	Day, Month string // with {day}, {month} and {year} in them
	BC         string // with {years} in it
}

// Point writes a day or a month.
func (w Wording) Point(p Point) string {
	pattern, month := w.Day, strconv.Itoa(p.Month)
	if p.Day == 0 {
		pattern = w.Month
	}
	if len(w.Months) == 12 {
		month = w.Months[p.Month-1]
	}
	pattern = strings.Replace(pattern, "{day}", strconv.Itoa(p.Day), 1)
	pattern = strings.Replace(pattern, "{month}", month, 1)
	return strings.Replace(pattern, "{year}", w.Year(p.Year), 1)
}

// Year writes a year, with its era if that is BC.
func (w Wording) Year(year int) string {
	if year < 0 {
		return w.BeforeChrist(strconv.Itoa(-year))
	}
	return strconv.Itoa(year)
}

// Years writes a span of years, or a single year.
func (w Wording) Years(first, last int) string {
	switch {
	case first == last:
		return w.Year(first)
	case last < 0:
		return w.BeforeChrist(strconv.Itoa(-first) + "-" + strconv.Itoa(-last))
	}
	return w.Year(first) + "-" + w.Year(last)
}

// BeforeChrist adds the era to a year, a decade or a span.
func (w Wording) BeforeChrist(years string) string {
	return strings.Replace(cmp.Or(w.BC, "{years} BC"), "{years}", years, 1)
}

// InWords rewrites 1923-10-05 and 1923-10, and lists and ranges of them. Any other text is the cataloguer's own wording, and stays.
func (w Wording) InWords(typed string) string {
	if len(w.Months) != 12 || len(typed) < len("1923-10") || !strings.Contains(typed, "-") {
		return typed
	}
	listed := strings.Split(typed, ";")
	for i, text := range listed {
		ends := strings.Split(text, "/")
		for j, end := range ends {
			words, ok := w.isoInWords(strings.TrimSpace(end))
			if !ok || j > 1 {
				return typed
			}
			ends[j] = words
		}
		listed[i] = strings.Join(ends, " – ")
	}
	return strings.Join(listed, "; ")
}

func (w Wording) isoInWords(text string) (string, bool) {
	if day, err := time.Parse(time.DateOnly, text); err == nil {
		return w.Point(Point{day.Year(), int(day.Month()), day.Day()}), day.Year() > 0
	}
	// 1910-11 may have been meant as two years.
	if month, err := time.Parse("2006-01", text); err == nil && int(month.Month()) != month.Year()%100+1 {
		return w.Point(Point{Year: month.Year(), Month: int(month.Month())}), month.Year() > 0
	}
	_, err := time.Parse("2006", text)
	return text, err == nil
}
