package dates

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/fixture"
)

func TestReferenceReadings(t *testing.T) {
	table, err := os.ReadFile(fixture.Shared(t, "cases/dates.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	year := func(p Point) string {
		if p.Open() {
			return ""
		}
		return strconv.Itoa(p.Year)
	}
	for _, line := range strings.Split(strings.TrimRight(string(table), "\n"), "\n")[1:] {
		cells := strings.Split(line, "\t")
		date, note := Parse(cells[0], Options{})
		var decades []string
		for _, decade := range date.Decades() {
			decades = append(decades, fmt.Sprint(decade, "s"))
		}
		if got := []string{year(date.First()), year(date.Last()), strings.Join(decades, " ")}; !slices.Equal(got, cells[1:4]) {
			t.Errorf("%q reads as %q, want %q", cells[0], got, cells[1:4])
		}
		if warns := strings.Contains(cells[4], "warn:") || strings.Contains(cells[4], "warn "); warns != (note != nil) {
			t.Errorf("%q has the note %v, but the table says %q", cells[0], note, cells[4])
		}
		for _, qualifier := range []Qualifier{Approximate, Questionable, Inferred} {
			if strings.HasPrefix(cells[4], string(qualifier)) && date.Qualifier != qualifier {
				t.Errorf("%q is %q, want %q", cells[0], date.Qualifier, qualifier)
			}
		}
	}
}

func TestAnyRangeOfDaysInAnyStyle(t *testing.T) {
	layouts := []string{time.DateOnly, "January 2, 2006", "2 Jan. 2006", "2006 January 2", "1/2/2006", "20060102", "Monday, 2 January 2006", time.RFC3339}
	joints := []string{" - ", "–", " to ", "/", "-"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		start := time.Date(1400+random.IntN(600), 1, 1+random.IntN(365), 0, 0, 0, 0, time.UTC)
		stop := start.AddDate(0, 0, random.IntN(20000))
		layout := layouts[random.IntN(len(layouts))]
		text := start.Format(layout) + joints[random.IntN(len(joints))] + stop.Format(layout)
		date, note := Parse(text, Options{})
		if note != nil || len(date.Spans) != 1 || date.First().String() != start.Format(time.DateOnly) || date.Last().String() != stop.Format(time.DateOnly) {
			t.Fatalf("%q reads as %q", text, reading(date, note))
		}
	}
}

func TestAnyJumbleReadsSoundly(t *testing.T) {
	pieces := strings.Split("1920|1885|05|7|31|850|0|19th|1800s|30s|18--|191X|May|Dec.|Spring|early|late|half|century|BC|AD|ca.|c|before|after|to|and|i.e.|XII|-|-|/|.|,|;|[|]|?|~| | | |:|T|word", "|")
	random := rand.New(rand.NewPCG(3, 4))
	for range 50000 {
		var text strings.Builder
		for range 1 + random.IntN(8) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		checkSound(t, text.String())
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"ca. 1870-[19]04?", "May 3-7, 1920; 2/9/2005", "2018-05-03T23:13:30+01:00", "late 5th c. B.C.", "187-188-"} {
		f.Add(seed)
	}
	f.Fuzz(checkSound)
}

// checkSound holds for every text: real days, in order, and never silence about a cell that was not read.
func checkSound(t *testing.T, text string) {
	date, note := Parse(text, Options{})
	fail := func(why string) { t.Fatalf("%q reads as %q: %s", text, reading(date, note), why) }
	if !date.Known() && note == nil && strings.ContainsAny(text, "123456789") {
		fail("nothing was read, and nothing said")
	}
	for i, span := range date.Spans {
		span = span.Closed()
		if span.Start.Open() || span.Start.Order() > span.End.Order() {
			fail("a span is empty or backwards")
		}
		if i > 0 && span.Start.Order() < date.Spans[i-1].Closed().Start.Order() {
			fail("the spans are not sorted")
		}
		for _, p := range []Point{span.Start, span.End} {
			if p.Year == 0 || p.Year > lastYear || p.Year < -9999 || p.Month > 12 || p.Day < 0 || p.Day > 0 && p.Day > daysIn(p.Year, p.Month) {
				fail("no such day")
			}
		}
	}
	if other, _ := Parse(text, Options{DayFirst: true}); !Ambiguous(text) && note == nil && !slices.Equal(other.Spans, date.Spans) {
		fail("it depends on the column's order, but is not called ambiguous")
	}
}
