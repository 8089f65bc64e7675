package grid

import (
	"math"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/dates"

	"github.com/xuri/excelize/v2"
)

// Precision is the parts of a date that a cell's format shows.
type Precision struct {
	Year, Month, Day, Time bool
	Before, After          string // the text that the format puts around them
}

// IsDate is false for a format that shows only a time, or no date at all.
func (p Precision) IsDate() bool { return p.Year || p.Month || p.Day }

// Day zero of the two date systems. Excel's own count is one less before March 1900.
var (
	epoch1900 = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	epoch1904 = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
)

const (
	secondsInDay   = 24 * 60 * 60
	lastSerial     = 2_958_465 // 31 December 9999
	FirstUsualYear = 1700      // below this, a day in 1903 or 1904 is likelier than a year
	firstSerial    = -693_593  // 1 January 1
)

var (
	earlyDate = Warning(problem.EarlyDate, "The column has dates before 1900 stored as negative numbers, which Excel cannot show. They were read as LibreOffice and Google Sheets read them.",
		"Check this one. To be safe, format the column as Text and type such dates as 1886-04-22.")
	dateWithoutYear = Warning(problem.DateWithoutYear, "The cell is a date that shows no year, so it was read without one.",
		"Spreadsheets turn entries such as 3-4 or Dec 13 into dates in the current year. Format the column as Text, and type it again.")
)

// SerialDate reads a number in a date format. It fails for one that is no date.
func (g *Grid) SerialDate(row, column int, serial float64, date1904 bool, shows Precision) (string, bool) {
	if !(serial >= firstSerial && serial < lastSerial+1) || (serial >= 0 && serial < 1 && !date1904) {
		return "", false
	}
	if math.Floor(serial) == 60 && !date1904 && shows.Day {
		return "1900-02-29", true // as Excel shows it, though there was no such day
	}
	days := math.Floor(serial)
	day, err := excelize.ExcelDateToTime(days, date1904)
	if err != nil {
		day = epoch1900.AddDate(0, 0, int(days))
		if date1904 {
			day = epoch1904.AddDate(0, 0, int(days))
		}
		if day.Year() < 1900 && !g.earlyColumns[column] {
			if g.earlyColumns == nil {
				g.earlyColumns = map[int]bool{}
			}
			g.earlyColumns[column] = true
			g.Report(row, column, day.Format(time.DateOnly), earlyDate)
		}
	}
	moment := day.Add(time.Duration(math.Round((serial-days)*secondsInDay)) * time.Second)
	return g.date(row, column, moment, serial, shows), true
}

// ISODate reads a date that its file stores as text.
func (g *Grid) ISODate(row, column int, value string, shows Precision) string {
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", time.RFC3339} {
		if moment, err := time.Parse(layout, value); err == nil {
			if !shows.IsDate() {
				shows = Precision{Year: true, Month: true, Day: true, Time: true}
			}
			return g.date(row, column, moment, float64(moment.Unix()-epoch1900.Unix())/secondsInDay, shows)
		}
	}
	return value
}

// date writes no more of a date than its format shows: Excel stores July 1913 as the first of the month.
func (g *Grid) date(row, column int, moment time.Time, serial float64, shows Precision) string {
	var text string
	switch {
	case !shows.Year && shows.Month && shows.Day:
		text = moment.Format("2 January")
		g.Report(row, column, text, dateWithoutYear)
	case !shows.Year && shows.Month:
		text = moment.Format("January")
	case shows.Day && shows.Time && moment.Unix()%secondsInDay != 0:
		text = moment.Format("2006-01-02T15:04:05")
	case shows.Day:
		text = moment.Format(time.DateOnly)
	case shows.Month:
		text = moment.Format("2006-01")
	default:
		text = moment.Format("2006")
	}
	// A date that was typed without its day is the first of the month.
	typedAsDate := shows.Day || (moment.Day() == 1 && (shows.Month || moment.Month() == 1))
	if shows.Year && serial == math.Trunc(serial) && serial <= 2050 {
		if (shows.Day && serial >= FirstUsualYear) || (!typedAsDate && serial >= 1000) {
			g.YearsOrDates = append(g.YearsOrDates, YearOrDate{row, column, int(serial), moment.Year(), !typedAsDate})
		}
	}
	return shows.surround(text)
}

// surround keeps text that qualifies a date, as in "ca. 1913" and "[1913]". It leaves out
// what is only a language's way to write any date, such as the 日 after a day.
func (p Precision) surround(date string) string {
	added := p.Before + p.After
	if strings.Trim(added, " .,/-") == "" {
		return date
	}
	text := Clean(p.Before + date + p.After)
	bare, _ := dates.Parse(date, dates.Options{})
	read, _ := dates.Parse(text, dates.Options{})
	isWord := !p.Month && !p.Day && utf8.RuneCountInString(strings.Trim(added, " .,")) > 2
	if isWord || (read.Known() && (read.Qualifier != bare.Qualifier || !slices.Equal(read.Spans, bare.Spans))) {
		return text
	}
	return date
}
