package privacy

import (
	"regexp"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
)

// embargoRule reads a column such as Embargo Until. A row is restricted through the last day that its cell may mean.
func (h header) embargoRule() *rule {
	isEmbargo := h.words.EmbargoHeaders.In(h.spaced) && (h.Field.Role == "" || h.Closeness > profile.Alike)
	if !isEmbargo && !h.words.ReleaseHeaders.Are(h.spaced) {
		return nil
	}
	if isEmbargo && h.Said().Visibility == "" {
		h.HeldBack = "It says how long rows are restricted."
	}
	today := dates.Point{Year: h.today.Year(), Month: int(h.today.Month()), Day: h.today.Day()}.Order()
	return &rule{Column: h.Column, read: func(text string) reading {
		last, isDate := lastDay(text)
		switch {
		case isDate && last >= today && isEmbargo:
			return reading{limits: restricted}
		case isDate && last > today:
			return reading{restricted, record.ValueWarning(h.Field, problem.Embargo, text, "is still to come, so the item's files and transcript were kept off the site.",
				"If this column never keeps them back, "+h.HowToSay(columns.Plain))}
		case !isEmbargo, saysNoEmbargo(h.sheet.Words, text):
			return reading{}
		case isDate:
			return reading{limits: embargoEnded}
		}
		return reading{restricted, record.ValueWarning(h.Field, problem.Embargo, text, "is not a date, so the item's files and transcript were kept off the site.",
			`Type the embargo's last day, as in "2040-12-31", or empty the cell if there is none.`)}
	}}
}

// saysNoEmbargo is true of "none" and "n/a", but not of "unknown" or "?".
func saysNoEmbargo(words *profile.Words, text string) bool {
	isUnsure := strings.Contains(strings.ToLower(text), "known") || strings.Contains(text, "?")
	return isEmpty(text) || words.NamesNothing(text) && !isUnsure || celltext.IsPhrase(text, words.No) || celltext.IsPhrase(text, words.Open)
}

var wholeYear = regexp.MustCompile(`\b[2-9]\d{3}\b`)

// lastDay is the latest day that a text may mean, as dates.Point.Order gives it.
func lastDay(text string) (last int, isDate bool) {
	// The grammar of dates takes a far year for a slip, so the rest is read in a leap year that it accepts.
	const standIn = 2000
	shift := 0
	if years := wholeYear.FindAllString(text, 2); len(years) == 1 {
		year, _ := strconv.Atoi(years[0])
		text, shift = strings.Replace(text, years[0], strconv.Itoa(standIn), 1), year-standIn
	}
	for _, dayFirst := range []bool{false, true} {
		date, doubt := dates.Parse(text, dates.Options{DayFirst: dayFirst})
		if doubt != nil || !date.Known() {
			continue
		}
		_, to := date.Bounds()
		last, isDate = max(last, to+shift*10000), true
	}
	return last, isDate
}
