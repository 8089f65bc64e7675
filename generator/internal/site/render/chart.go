package render

import (
	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
)

// chart turns links with counts into bars. Years has the first year of each link,
// and an empty bar stands in each gap between them that is wider than step.
func chart(links []view.Link, years []int, step int) []view.Bar {
	most := 1
	for _, link := range links {
		most = max(most, link.Count)
	}
	var bars []view.Bar
	for i, link := range links {
		if i > 0 && years[i]-years[i-1] > step {
			bars = append(bars, view.Bar{})
		}
		bars = append(bars, view.Bar{Link: link, Height: max(link.Count*100/most, 2)})
	}
	return bars
}

func decadeChart(counts []catalog.Count, within *catalog.Collection, at linker) []view.Bar {
	years := make([]int, len(counts))
	for i, count := range counts {
		years[i] = count.Term.Decade
	}
	return chart(at.termLinks(counts, within), years, 10)
}

// termCounts is a facet's terms with their counts in the whole catalog.
func termCounts(facet *catalog.Facet) []catalog.Count {
	if facet == nil {
		return nil
	}
	counts := make([]catalog.Count, len(facet.Terms))
	for i, term := range facet.Terms {
		counts[i] = catalog.Count{Term: term, Items: term.Items}
	}
	return counts
}
