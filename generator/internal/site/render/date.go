package render

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/theme"
	"vitrine/generator/internal/values/dates"
)

// statedDate is the date that an item's page may state: that of its shown field, or else
// of its pages'. A hidden date orders and groups items, and is never written out.
func statedDate(item *catalog.Item) dates.Date {
	date := statedIn(&item.Entry)
	if date.Known() || len(item.Pages) == 0 {
		return date
	}
	var first, last dates.Point
	for _, page := range item.Pages {
		for _, span := range statedIn(page).Spans {
			span = span.Closed()
			if first.Open() || span.Start.Order() < first.Order() {
				first = span.Start
			}
			if last.Open() || span.End.Order() > last.Order() {
				last = span.End
			}
		}
	}
	if first.Open() {
		return date
	}
	return dates.Date{Spans: []dates.Span{{Start: first, End: last}}}
}

func statedIn(entry *catalog.Entry) dates.Date {
	if cell := cmp.Or(entry.FirstShown(profile.RoleDate), entry.FirstShown(profile.RoleMachineDate)); cell != nil && cell.Date != nil {
		return *cell.Date
	}
	return dates.Date{}
}

// dateLength is as much of a date as fits a card.
const dateLength = 40

// DateWording is how pages and cards write dates.
func (r *Renderer) DateWording() dates.Wording {
	words, pattern := r.theme.Words, "cite.chicago_date"
	base, _, region := words.Language.Raw()
	isEnglish := base.String() == "en"
	if isEnglish && !slices.Contains([]string{"ZZ", "US", "CA", "PH"}, region.String()) {
		pattern = "cite.mla_date" // the day comes first
	}
	wording := wordingOf(words, pattern, "months")
	if !isEnglish && wording.Months[0] == "January" {
		wording.Months = nil // figures serve better than months in another language
	}
	return wording
}

func wordingOf(words *theme.Words, pattern, months string) dates.Wording {
	return dates.Wording{
		Months: strings.Split(words.Text("cite."+months), ", "),
		Day:    words.Text(pattern + ".day"), Month: words.Text(pattern + ".month"), BC: words.Text("dates.bc"),
	}
}

// shownDate is the date for a card or a heading.
func (s *site) shownDate(item *catalog.Item) string {
	return s.Catalog.Wording.InWords(briefDate(item, s.Catalog.Wording.Years))
}

// briefDate is the date as typed, or its years where that is long or comes from the pages.
func briefDate(item *catalog.Item, years func(first, last int) string) string {
	if item.DateText == "" || len(item.DateText) > dateLength {
		if date := statedDate(item); date.Known() {
			return years(date.Spans[0].Closed().Start.Year, max(date.Last().Year, date.Spans[len(date.Spans)-1].Closed().End.Year))
		}
	}
	return catalog.Excerpt(item.DateText, dateLength)
}

// isoDate is the date when that is one year, month or day.
func isoDate(date dates.Date) string {
	if first := date.First(); !first.Open() && first == date.Last() {
		return first.String()
	}
	return ""
}
