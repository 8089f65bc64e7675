package dates

import (
	"strconv"
	"time"
)

// The days that a spreadsheet's numbers are taken for. Smaller numbers are years.
const (
	firstDayNumber = lastYear + 1
	lastDayNumber  = 55_000 // in 2050
	// Years of the Hebrew and Buddhist calendars stay below this.
	pastAnyYear = 6000
)

func dayOfNumber(number int) string {
	return time.Date(1899, time.December, 30+number, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
}

// FromDayNumber gives the day that Excel counts as text, or else text itself.
func FromDayNumber(text string) string {
	if number, err := strconv.Atoi(text); err == nil && number >= firstDayNumber && number <= lastDayNumber {
		return dayOfNumber(number)
	}
	return text
}

// AreDayNumbers reports whether a column's dates have lost their format, and show as Excel counts them.
func AreDayNumbers(texts []string) bool {
	days, largest := 0, 0
	for _, text := range texts {
		if number, err := strconv.Atoi(text); err == nil && FromDayNumber(text) != text {
			days, largest = days+1, max(largest, number)
		}
	}
	return days >= 3 && 2*days > len(texts) && largest >= pastAnyYear
}
