// Package find is the staff search behind `vitrine find`. It searches every row
// of every sheet, private fields and withheld rows included, in a bleve index
// that is kept outside the site.
package find

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/blevesearch/bleve/v2"
	"github.com/blevesearch/bleve/v2/search"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/site/search/analyzer"
)

// Hit is one row that matches.
type Hit struct {
	Place     problem.Place
	ID, Title string // a page that has none of its own gives its item's
	Withheld  bool
	Matches   []Match
	Skipped   string // why the row was left out, when it is not a record
}

// Match is a cell that has some of the query's words.
type Match struct {
	Label   string
	Excerpt string // on one line
}

// Options say what is searched, and where its index is kept.
type Options struct {
	CacheDir string // without one, the index lasts for one search
	Language string // BCP 47; chooses the stemmer
	Source   string // an absolute path, which names the cache
	Stamp    string // changes when any sheet or profile does
	Limit    int    // the most hits to return; 0 for all

	// Read is called only when the cached index is stale, missing or damaged.
	Read func() ([]*record.Sheet, error)
}

// Rows returns the best rows for a query in bleve's syntax, and how many match in
// all. Every word must match. An error about the query is a sentence for the user.
func Rows(ctx context.Context, query string, options Options) (hits []Hit, total int, err error) {
	parsed, err := parse(query)
	if err != nil {
		return nil, 0, err
	}
	cached, err := openCache(ctx, options)
	if err != nil {
		return nil, 0, err
	}
	defer cached.close()

	translated, err := translator{cached.fields, analyzer.NewStemmer(options.Language)}.translate(parsed)
	if err != nil {
		return nil, 0, err
	}
	size := cached.rows
	if options.Limit > 0 {
		size = min(size, options.Limit)
	}
	request := bleve.NewSearchRequestOptions(translated, size, 0, false)
	request.Fields, request.IncludeLocations = []string{rowField}, true
	request.SortBy([]string{"-_score", "_id"})
	result, err := cached.index.SearchInContext(ctx, request)
	if err != nil {
		if ctx.Err() != nil {
			return nil, 0, ctx.Err()
		}
		return nil, 0, fmt.Errorf("The search for %s could not be run (%w). Try it with plain words.", query, err)
	}
	for _, found := range result.Hits {
		var r row
		stored, _ := found.Fields[rowField].(string)
		if err := json.Unmarshal([]byte(stored), &r); err != nil {
			return nil, 0, fmt.Errorf("The index in %s is damaged (%w). Delete that folder and search again.", cached.folder, err)
		}
		r.Matches = r.matches(found.Locations, cached.fields)
		hits = append(hits, r.Hit)
	}
	return hits, int(result.Total), nil
}

// matches quotes each cell of the row in which bleve found a word.
func (r *row) matches(locations search.FieldTermLocationMap, fields []field) []Match {
	var matches []Match
	for i, v := range r.Values {
		start := -1
		for _, places := range locations[strconv.Itoa(v.Field)] {
			for _, place := range places {
				if slices.Equal(place.ArrayPositions, []uint64{uint64(i)}) && (start < 0 || int(place.Start) < start) {
					start = int(place.Start)
				}
			}
		}
		if start < 0 {
			continue
		}
		label, text := fields[v.Field].Label, excerpt(v.Text, start)
		if v.AsTyped && slices.ContainsFunc(matches, func(m Match) bool { return m.Label == label }) {
			continue
		}
		if last := len(matches) - 1; last >= 0 && matches[last].Label == label {
			matches[last].Excerpt += "; " + text
		} else {
			matches = append(matches, Match{label, text})
		}
	}
	return matches
}

// excerpt is the text around a match, short enough for a terminal's line.
func excerpt(text string, at int) string {
	const before, after = 30, 70
	at = min(at, len(text))
	from, to := max(at-before, 0), min(at+after, len(text))
	if len(text) <= before+after {
		from, to = 0, len(text)
	}
	if space := strings.IndexByte(text[from:at], ' '); from > 0 && space >= 0 {
		from += space
	}
	if space := strings.LastIndexByte(text[at:to], ' '); to < len(text) && space > 0 {
		to = at + space
	}
	for from > 0 && !utf8.RuneStart(text[from]) {
		from--
	}
	for to < len(text) && !utf8.RuneStart(text[to]) {
		to++
	}
	line := strings.Join(strings.Fields(text[from:to]), " ")
	if from > 0 {
		line = "…" + line
	}
	if to < len(text) {
		line += "…"
	}
	return line
}
