package columns

import (
	"regexp"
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
		hasDigit, hasSpace := strings.ContainsAny(first, "0123456789"), strings.Contains(first, " ")
		v.digits += one * oneIf(hasDigit)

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
		case !hasSpace && len(first) <= 60 && (hasDigit || strings.Contains(first, "_")):
			v.codes += one
		case strings.ContainsFunc(first, unicode.IsLetter):
			v.words, v.phrases = v.words+one, v.phrases+one*oneIf(hasSpace)
			v.logins += one * oneIf(strings.Trim(first, "abcdefghijklmnopqrstuvwxyz.") == "")
			v.people += one * oneIf(looksLikePerson(first))
		}
	}
	if v.years /= max(dated, 1); dated >= 5 && float64(rounded) == dated {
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

// holdsCommaLists tells "Canals, Locks, Boats" from "Quill, Ada" and "Albany, N.Y.": the parts of
// a list come back in other company, and are not always two, nor always in the same place.
func (c *Column) holdsCommaLists() bool {
	places := map[string]map[int]bool{}
	seen := map[string]bool{}
	var lists, long, others int
	for _, text := range c.sample {
		if seen[text] {
			continue
		}
		seen[text] = true
		pieces := celltext.Split(nil, text, []string{","})
		if strings.ContainsAny(text, ";|") || strings.Contains(text, "--") || len(pieces) > 1 && lifeDates.MatchString(text) {
			others++
			continue
		}
		if len(pieces) > 1 {
			lists, long = lists+1, long+int(oneIf(len(pieces) > 2))
		}
		for i, piece := range pieces {
			if piece = strings.ToLower(piece); places[piece] == nil {
				places[piece] = map[int]bool{}
			}
			// Counted from the end, where a place's county and state stand still. One alone has a place of its own.
			places[piece][(len(pieces)-i)*int(oneIf(len(pieces) > 1))] = true
		}
	}
	moved, last := 0, 0
	for _, at := range places {
		moved, last = moved+int(oneIf(len(at) > 1)), last+int(oneIf(at[1]))
	}
	switch {
	case lists == 0 || 3*others > lists:
		return false
	case 10*moved >= len(places) && moved > 1:
		return true
	}
	// Without parts that move, only long lists that do not all end alike will do.
	return 2*long >= lists && (lists == 1 || 2*last > lists)
}

// holdsListsOfPeople knows "Ada Quill, Bo Reed", where no cell has a surname first.
func (c *Column) holdsListsOfPeople() bool {
	lists, alone := 0, 0
	for _, text := range c.sample {
		pieces := celltext.Split(nil, text, []string{","})
		if strings.ContainsAny(text, ";|(0123456789") || len(pieces) > 1 && slices.ContainsFunc(pieces, func(piece string) bool { return !looksLikePerson(piece) }) {
			return false
		}
		lists += int(oneIf(len(pieces) > 1))
		// A name that is in a list, and alone too, shows that the list is not one name with its parts reversed.
		alone += int(oneIf(len(pieces) > 1 && slices.ContainsFunc(pieces, func(piece string) bool { return slices.Contains(c.sample, piece) })))
	}
	return lists > 0 && 2*alone >= lists
}

var lifeDates = regexp.MustCompile(`, (b\. |d\. |ca\. )?\d{4}\??-(\d{4})?\.?$`)
