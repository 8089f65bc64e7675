package render

import (
	"maps"
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/dates"
)

const (
	// shortSpan is the most years that the timeline shows one by one.
	shortSpan     = 30
	itemsInPeriod = 4
)

func (s *site) hasTimeline() bool { return s.Catalog.Facet(catalog.FacetDecade) != nil }

// period is a year or a decade.
type period struct {
	items int             // whose dates touch it, as a search counts them
	start []*catalog.Item // whose dates start in it
}

func (s *site) planTimeline() {
	if !s.hasTimeline() {
		return
	}
	spec := pageSpec{url: timelineURL, section: timelineURL, title: s.words.Text("menu.timeline")}
	s.plan(spec, "timeline.html", func(page view.Page, at linker) (any, error) {
		step := s.timelineStep()
		periods, undated := periodsOf(s.Catalog.Items, step)
		v := view.TimelineView{Page: page, Undated: undated}
		years := slices.Sorted(maps.Keys(periods))
		jumps := make([]view.Link, len(years))
		for i, year := range years {
			label, name := s.Catalog.Wording.Year(year), strconv.Itoa(year)
			query := "?from=" + name + "&to=" + name
			if step > 1 {
				decade := s.Catalog.Facet(catalog.FacetDecade).Terms[i]
				label, name, query = decade.Label, decade.Value, "?decade="+decade.Value
			}
			slices.SortStableFunc(periods[year].start, func(a, b *catalog.Item) int {
				return a.Date.Order() - b.Date.Order()
			})
			link := view.Link{Text: label, URL: at.to(searchURL + query + "&sort=date"), Count: periods[year].items}
			v.Periods = append(v.Periods, view.Period{Link: link, Anchor: "in-" + name, Items: s.cards(s.sampleItems(periods[year].start, itemsInPeriod), at)})
			link.URL = "#in-" + name
			jumps[i] = link
		}
		v.Chart = chart(jumps, years, step)
		return v, nil
	})
}

func (s *site) timelineStep() int {
	var years []int
	for _, collection := range s.Catalog.Collections {
		if len(collection.TimePeriods) > 0 {
			years = append(years, collection.FirstYear, collection.LastYear)
		}
	}
	if slices.Max(years)-slices.Min(years) < shortSpan {
		return 1
	}
	return 10
}

func periodsOf(items []*catalog.Item, step int) (periods map[int]*period, undated int) {
	periods = map[int]*period{}
	for _, item := range items {
		if !item.Date.Known() {
			undated++
		}
		for i, year := range periodsCovered(item.Date, step) {
			if periods[year] == nil {
				periods[year] = &period{}
			}
			periods[year].items++
			if i == 0 {
				periods[year].start = append(periods[year].start, item)
			}
		}
	}
	return periods, undated
}

func periodsCovered(date dates.Date, step int) []int {
	if step > 1 {
		return date.Decades()
	}
	var years []int
	for _, span := range date.Spans {
		for year := span.Closed().Start.Year; year <= span.Closed().End.Year; year++ {
			if len(years) == 0 || year > years[len(years)-1] {
				years = append(years, year)
			}
		}
	}
	return years
}
