package dates

import (
	"strings"

	"vitrine/generator/internal/problem"
)

// Note is a warning for a librarian. Message is the end of a sentence that starts with
// the column's name and the quoted value: Date "1975-1965" ends before it starts.
type Note struct {
	Code         problem.Code
	Message, Fix string
}

const (
	notUsed  = " It is shown as typed, and not used for browsing."
	typeLike = "Type it like 1923, 1923-05-04, 1920-1929 or circa 1923."
)

var (
	noteUnreadable = &Note{problem.DateUnreadable, "cannot be read as a date." + notUsed, typeLike}
	noteNoYear     = &Note{problem.DateNoYear, "has no year." + notUsed, "Add the year, as in 1923-05-04."}
	noteNoCentury  = &Note{problem.DateNoCentury, "does not say which century." + notUsed, "Type the year with all four figures."}
	noteShortYear  = &Note{problem.DateShortYear, "seems to lack a figure." + notUsed,
		"Type all four figures of the year. For a decade type 1920s, and for an ancient year AD 192."}
	noteEarlyYear = &Note{problem.DateEarlyYear, "was read as having a year before 1000.",
		"If that is right, add AD, as in AD 850. If not, type all four figures of the year."}
	noteRewritten = &Note{problem.DateRewritten, "has probably been rewritten by a spreadsheet program, and its year cannot be told." + notUsed,
		"Format the column as Text, then type the date again, like 1913-07."}
	noteFuture = &Note{problem.DateFuture, "has a year far in the future, which is not used for browsing.",
		"Correct the year. If it is from another calendar, add ours in brackets, as in 5680 [1920]."}
	noteOtherCalendar = &Note{problem.DateCalendar, "is in another calendar." + notUsed,
		"Add the Western year in brackets, as in 1320 AH [1902]."}
	noteTooVague  = &Note{problem.DateVague, "is too vague to place in time." + notUsed, "Give at least the century, as in 19th century."}
	noteBackwards = &Note{problem.DateBackwards, "ends before it starts.", "Put the earlier date first. Until then the range is not used for browsing."}
	noteEndless   = &Note{problem.DateEndless, "ends in 9999, which was read as having no end.", "Type the last year, or leave it out, as in 1918-."}
	noteTooLong   = &Note{problem.DateTooLong, "covers more than a thousand years, so only its two ends are used for browsing.",
		"Check both years for a slip."}
	noteNoSuchDay       = &Note{problem.DateNoSuchDay, "has a day that its month does not have, so only the year and month are used.", "Correct the day."}
	noteNoSuchMonth     = &Note{problem.DateNoSuchMonth, "has no month from 1 to 12, so only the year is used.", "Type the year, the month and then the day, like 1923-05-04."}
	noteCenturyOrDecade = &Note{problem.DateCenturyOrDecade, "was read as a whole century, but may mean its first ten years.",
		"Type the years that you mean, like 1800-1899 or 1800-1809."}
	noteMonthOrYear = &Note{problem.DateMonthOrRange, "was read as a year and a month, but may mean a range of years.",
		"Type a month with two figures, like 1914-08, and a range in full, like 1914-1918."}
	noteYearOrMonth = &Note{problem.DateMonthOrRange, "was read as two years, but may mean a year and a month.", noteMonthOrYear.Fix}
	noteTimestamp   = &Note{problem.DateCenturyAssumed, "has a time of day but no century, so it was read as a timestamp from 1980 or later.",
		"If it is older, type the year with all four figures."}
	noteSeasonOrYear = &Note{problem.DateSeasonOrRange, "was read as a season of one year, but may mean a range of years.",
		"Type a season by name, like Spring 2001, and a range in full, like 2001-2021."}
)

// noteSerial explains a number that may be Excel's count of days.
func noteSerial(serial int) *Note {
	return &Note{problem.DateSerial, "is not a year. It may be a slip, or a spreadsheet program's number for a day." + notUsed,
		"Type the date again. As Excel counts days, this number is " + dayOfNumber(serial) + "."}
}

// notePartlyRead says what was made of a cell that holds more than a date.
func notePartlyRead(date Date) *Note {
	readings := make([]string, len(date.Spans))
	for i, span := range date.Spans {
		switch {
		case span.Start.Open():
			readings[i] = "up to " + span.End.String()
		case span.End.Open():
			readings[i] = span.Start.String() + " onwards"
		case span.Start == span.End:
			readings[i] = span.Start.String()
		default:
			readings[i] = span.Start.String() + " to " + span.End.String()
		}
	}
	return &Note{problem.DatePartlyRead, "was read as " + strings.Join(readings, " and ") + "; the rest of it was passed over.",
		"If that is wrong, keep only the date in this cell, and move the other words to a note."}
}
