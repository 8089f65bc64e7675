package sheet

import (
	"math"
	"time"

	"vitrine/generator/internal/problem"

	"github.com/xuri/excelize/v2"
)

// precision is the parts of a date that a cell's format shows.
type precision struct{ year, month, day, time bool }

func (p precision) isDate() bool { return p.year || p.month || p.day }

// Day zero of the two date systems. Excel's own count is one less before March 1900.
var (
	epoch1900 = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	epoch1904 = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
)

const (
	secondsInDay   = 24 * 60 * 60
	lastSerial     = 2_958_465 // 31 December 9999
	firstUsualYear = 1700      // below this, a day in 1903 or 1904 is likelier than a year
	firstSerial    = -693_593  // 1 January 1
)

var (
	earlyDate = warning(problem.EarlyDate, "The column has dates before 1900 stored as negative numbers, which Excel cannot show. They were read as LibreOffice and Google Sheets read them.",
		"Check this one. To be safe, format the column as Text and type such dates as 1886-04-22.")
	dateWithoutYear = warning(problem.DateWithoutYear, "The cell is a date that shows no year, so it was read without one.",
		"Spreadsheets turn entries such as 3-4 or Dec 13 into dates in the current year. Format the column as Text, and type it again.")
)

// serialDate reads a number in a date format. It fails for one that is no date.
func (g *grid) serialDate(row, column int, serial float64, date1904 bool, shows precision) (string, bool) {
	if !(serial >= firstSerial && serial < lastSerial+1) || (serial >= 0 && serial < 1 && !date1904) {
		return "", false
	}
	if math.Floor(serial) == 60 && !date1904 && shows.day {
		return "1900-02-29", true // as Excel shows it, though there was no such day
	}
	days := math.Floor(serial)
	day, err := excelize.ExcelDateToTime(days, date1904)
	if err != nil {
		if day = epoch1900.AddDate(0, 0, int(days)); date1904 {
			day = epoch1904.AddDate(0, 0, int(days))
		}
		if day.Year() < 1900 && !g.earlyColumns[column] {
			if g.earlyColumns == nil {
				g.earlyColumns = map[int]bool{}
			}
			g.earlyColumns[column] = true
			g.note(row, column, day.Format(time.DateOnly), earlyDate)
		}
	}
	moment := day.Add(time.Duration(math.Round((serial-days)*secondsInDay)) * time.Second)
	return g.date(row, column, moment, serial, shows), true
}

// isoDate reads a date that its file stores as text.
func (g *grid) isoDate(row, column int, value string, shows precision) string {
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", time.RFC3339} {
		if moment, err := time.Parse(layout, value); err == nil {
			if !shows.isDate() {
				shows = precision{true, true, true, true}
			}
			return g.date(row, column, moment, float64(moment.Unix()-epoch1900.Unix())/secondsInDay, shows)
		}
	}
	return value
}

// date writes no more of a date than its format shows: Excel stores July 1913 as the first of the month.
func (g *grid) date(row, column int, moment time.Time, serial float64, shows precision) string {
	var text string
	switch {
	case !shows.year && shows.month && shows.day:
		text = moment.Format("2 January")
		g.note(row, column, text, dateWithoutYear)
	case !shows.year && shows.month:
		text = moment.Format("January")
	case shows.day && shows.time && moment.Unix()%secondsInDay != 0:
		text = moment.Format("2006-01-02T15:04:05")
	case shows.day:
		text = moment.Format(time.DateOnly)
	case shows.month:
		text = moment.Format("2006-01")
	default:
		text = moment.Format("2006")
	}
	// A date that was typed without its day is the first of the month.
	typedAsDate := shows.day || (moment.Day() == 1 && (shows.month || moment.Month() == 1))
	if shows.year && serial == math.Trunc(serial) && serial <= 2050 {
		if (shows.day && serial >= firstUsualYear) || (!typedAsDate && serial >= 1000) {
			g.yearsOrDates = append(g.yearsOrDates, yearOrDate{row, column, int(serial), moment.Year(), !typedAsDate})
		}
	}
	return text
}
