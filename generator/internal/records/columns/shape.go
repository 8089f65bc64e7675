package columns

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
)

// shape sums up a column's values. Unless it says otherwise, each figure is the share of them that are so.
type shape struct {
	addresses, files, flags, numbers float64
	codes                            float64 // one word, with a figure or an underscore in it
	digits                           float64 // has a figure
	words                            float64 // ordinary text, which is none of the others
	phrases                          float64 // several words
	logins                           float64 // one word in small letters
	people                           float64 // start with a person's name

	dates, plainDates float64 // hold a date; are nothing else
	recent            float64 // a day since computers have been used for cataloguing
	oldYears          float64 // start in a year that a record is unlikely to have as its number

	length, pieceLength float64 // in bytes on average: of a cell, and of its first value
	years               float64 // how many a date covers, on average
}

// shapeSize is how many values a shape is taken from. They are spread over the sample.
const shapeSize = 100

func (c *Column) values() *shape {
	if c.shape != nil {
		return c.shape
	}
	v, count := &shape{}, min(len(c.sample), shapeSize)
	one, rounded := 1/float64(max(count, 1)), 0
	var dated float64
	for i := range count {
		text := c.sample[i*len(c.sample)/count]
		if values := celltext.StructuredValues(text); len(values) > 0 {
			text = values[0].Text
		} else if celltext.IsProgramData(text) {
			text = ""
		}
		first := text
		if end := strings.IndexAny(text, ";|\n"); end > 0 {
			first = strings.TrimSpace(text[:end])
		}
		v.length, v.pieceLength = v.length+one*float64(len(text)), v.pieceLength+one*float64(len(first))
		hasSpace := strings.Contains(first, " ")
		v.digits += one * oneIf(hasDigit(first))

		var date dates.Date
		isPlainDate := false
		if len(text) < 120 {
			read, doubt := dates.Parse(text, dates.Options{})
			date, isPlainDate = read, read.Known() && doubt == nil
		}
		if date.Known() {
			from, to := date.First(), date.Last()
			v.dates, v.plainDates, dated = v.dates+one, v.plainDates+one*oneIf(isPlainDate), dated+1
			v.recent += one * oneIf(from.Year >= 1995 && from.Day > 0)
			v.oldYears += one * oneIf(from.Year >= 1400 && from.Year <= 2030)
			v.years += float64(min(max(to.Year-from.Year, 0), 100))
			rounded += int(oneIf(from.Year == to.Year && from.Year%10 == 0 && from.Month == 0))
		}
		switch {
		case celltext.NamesMedia(first):
			v.files += one
			v.addresses += one * oneIf(celltext.StartsAddress(first))
		case celltext.StartsAddress(first):
			v.addresses += one
		case celltext.IsPhrase(first, flagWords):
			v.flags += one
		case celltext.IsNumber(first):
			v.numbers, v.codes = v.numbers+one, v.codes+one*oneIf(!isPlainDate)
		case isPlainDate:
		case !hasSpace && len(first) <= 60 && (hasDigit(first) || strings.Contains(first, "_")):
			v.codes += one
		case strings.ContainsFunc(first, unicode.IsLetter):
			v.words, v.phrases = v.words+one, v.phrases+one*oneIf(hasSpace)
			v.logins += one * oneIf(strings.Trim(first, "abcdefghijklmnopqrstuvwxyz.") == "")
			v.people += one * oneIf(looksLikePerson(first))
		}
	}
	v.years /= max(dated, 1)
	if dated >= 5 && float64(rounded) == dated {
		v.years = 9 // decades, though they are written as years
	}
	c.shape = v
	return v
}

var flagWords = []string{"yes", "no", "true", "false", "y", "n"}

// looksLikePerson knows "Ada Quill", "Quill, Ada, 1871-1950" and "Ada van der Quill (painter)".
func looksLikePerson(text string) bool {
	if end := strings.IndexAny(text, "([0123456789"); end >= 0 {
		text = text[:end]
	}
	words := strings.Fields(strings.ReplaceAll(text, ",", " "))
	capitals := 0
	for _, word := range words {
		if first, _ := utf8.DecodeRuneInString(word); !unicode.IsLower(first) {
			capitals++
		} else if len(word) > 3 || slices.Contains(notInNames, word) {
			return false
		}
	}
	return capitals >= 2 && len(words) <= 5
}

var notInNames = strings.Fields("the of in at on for to by a an")
