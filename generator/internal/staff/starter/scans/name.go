package scans

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"vitrine/generator/internal/input/embedded"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
)

// reading is what a name says.
type reading struct {
	title     string
	fullTitle string // with its date
	date      string
	timestamp string // a date that a camera or scanner put there
}

const (
	year  = `(?:1[5-9]|20)\d\d`
	month = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*`
)

var (
	// datePattern finds what may be a date. Package dates decides whether it is one.
	datePattern = regexp.MustCompile(`(?i)(?:^|[^\pL\d.])((?:(circa|ca|c)\.?[ _-]?)?(` + strings.Join([]string{
		year + `[-_. ]\d\d[-_. ]\d\d`, year + `\d{4}`, `\d\d?[-_.]\d\d?[-_.]` + year, year + `-` + year, year + `-\d\d`,
		`\d\d?[ _-]` + month + `[ _-]` + year, month + `[ _-](?:\d\d?,?[ _-])?` + year, year + `s?`,
	}, "|") + `))(?:$|[^\pL\d.]|\.\D)`)
	isoDay     = regexp.MustCompile(`^(\d{4})(?:\D(\d\d)\D(\d\d)|(\d\d)(\d\d))$`)
	timeOfDay  = regexp.MustCompile(`^[ _T-]+(at )?\d\d[._-]?\d\d[._-]?\d\d`)
	fusedWords = regexp.MustCompile(`(\p{Ll}{3})(\p{Lu}\p{Ll}|` + year + `\b)`)
	fusedDay   = regexp.MustCompile(`(\pL)(` + year + `\d{4})`)
	copyMark   = regexp.MustCompile(`(?i)^copy of | - copy$| copy( \d+)?$| ?\(\d\d?\)$`)
)

// readName takes a name apart. In a series such as "mill_0998" to "mill_1912", a number is no year.
func readName(name string, inSeries bool) (r reading) {
	name = copyMark.ReplaceAllString(norm.NFC.String(name), "")
	if !strings.Contains(name, " ") {
		name = fusedDay.ReplaceAllString(fusedWords.ReplaceAllString(name, "${1}_$2"), "${1}_$2")
	}
	r.title = titleOf(name)
	r.fullTitle = r.title
	date, before, after := findDate(name)
	isYear := len(date) == len("1912")
	isMachines := r.title == "" && (len(letterRuns(name)) > 0 || after != "") || timeOfDay.MatchString(after)
	switch {
	case date == "":
	case len(date) == len("2019-03-05") && date >= embedded.FirstDigitalYear && isMachines:
		r.timestamp, r.title = date, titleOf(before+timeOfDay.ReplaceAllString(after, ""))
		r.fullTitle = r.title
	case isYear && (inSeries || r.title == ""), r.title == "" && (strings.Contains(name, ".") || hasWord(before, machineWords) && len(date) < len("1912-07-04")):
		// The number of a file, or an accession number.
	case isYear && isHouseNumber(before, after):
	default:
		r.date = date
		words := letterRuns(before)
		isLinked := len(words) > 0 && slices.Contains(linkWords, words[len(words)-1])
		if !isLinked && (titleOf(before) == "" || strings.Trim(after, " _-)]") == "") {
			r.title = titleOf(strings.TrimRight(before, "([") + strings.TrimLeft(after, ")]"))
		}
	}
	return r
}

// findDate gives the first date in a name, as a cell would have it, and the text on either side.
func findDate(name string) (date, before, after string) {
	for start := 0; ; {
		at := datePattern.FindStringSubmatchIndex(name[start:])
		if at == nil {
			return "", "", ""
		}
		date = name[start+at[6] : start+at[7]]
		switch {
		case isoDay.MatchString(date):
			date = isoDay.ReplaceAllString(date, "$1-$2$4-$3$5")
		case strings.ContainsFunc(date, unicode.IsLetter):
			date = strings.NewReplacer("_", " ", "-", " ").Replace(date)
		case len(date) > len("1912") && !hasFourDigitsFirst(date):
			if date = strings.NewReplacer("_", "/", "-", "/", ".", "/").Replace(date); dates.Ambiguous(date) {
				date = date[len(date)-len("1912"):] // nothing says which is the day
			}
		}
		if at[4] >= 0 {
			date = "circa " + date
		}
		if dates.IsPlain(date) {
			return date, name[:start+at[2]], name[start+at[3]:]
		}
		// What looked like a month may be a word, as in "market 1912".
		skipped := strings.IndexAny(name[start+at[6]:start+at[7]], " _-")
		if skipped < 0 || hasDigit(name[start+at[6]:][:1]) {
			skipped = at[7] - at[6]
		}
		start += at[6] + skipped
	}
}

func hasFourDigitsFirst(text string) bool { return strings.Trim(text[:4], "0123456789") == "" }

var street = regexp.MustCompile(`(?i)^[ _-]\pL+([ _-]\pL+)?[ _-](st|street|ave|avenue|rd|road|blvd|boulevard|lane|drive)($|\PL)`)

// isHouseNumber knows "1600 Mill Street".
func isHouseNumber(before, after string) bool {
	return !strings.HasPrefix(after, "_") && street.MatchString(after) && titleOf(before) == ""
}

// titleOf is a name made readable, without the codes at its start. It is "" if there is no word in it.
func titleOf(name string) string {
	if !strings.ContainsFunc(name, unicode.IsLetter) {
		return ""
	}
	tokens := strings.Fields(celltext.AsTitle(name))
	first := slices.IndexFunc(tokens, isWord)
	// A few capitals and a number, as in "HPA 0042", are a code.
	if first < 0 || len(tokens[first]) < 5 && tokens[first] == strings.ToUpper(tokens[first]) && hasDigit(name) && !slices.ContainsFunc(tokens[first+1:], isWord) {
		return ""
	}
	for i := first - 1; i >= 0; i-- {
		if isCode(tokens[i]) || i > 0 && hasDigit(tokens[i]) && hasWord(tokens[i-1], machineWords) {
			tokens = tokens[i+1:]
			break
		}
	}
	return celltext.AsTitle(strings.Trim(strings.Join(tokens, " "), " -,–") + " ")
}

var code = regexp.MustCompile(`^(0\d|\pL+\d|\d+\.\d+\.\d)`)

func isCode(token string) bool { return code.MatchString(token) }
