// Package search writes the index that the site's search page reads. The index
// is one sorted table of records, cut into small compressed files; the format is
// in docs/search-index.md, and its reader is the theme's assets/search.
package search

import (
	"context"
	"encoding/json"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/search/analyzer"
)

// Options tune the index.
type Options struct {
	// Language is the site's BCP 47 tag. It chooses the stemmer and the order of titles.
	Language string
}

// summary is what the browser knows before it reads any record.
type summary struct {
	Language   string         `json:"language"`
	Items      int            `json:"items"`
	Documents  int            `json:"documents"` // items, then collections, then institutions
	Years      []int          `json:"years"`     // the first and the last; empty when nothing is dated
	TitleChunk int            `json:"titleChunk"`
	FileSize   int            `json:"fileSize"`
	Facets     []facetSummary `json:"facets"`
}

// Write adds the index to the site, and returns the address of the file that
// leads to all the others, relative to the site's root.
func Write(ctx context.Context, c *catalog.Catalog, shelf *media.Shelf, options Options, site output.Writer) (manifestURL string, err error) {
	source := library{c, shelf}
	batches, err := invert(ctx, source)
	if err != nil {
		return "", err
	}
	words, err := wordRecords(ctx, batches, source.size(), analyzer.NewStemmer(options.Language))
	if err != nil {
		return "", err
	}
	titles, err := titleRecords(ctx, c.Items, options.Language)
	if err != nil {
		return "", err
	}
	facets, facetSummaries := facetRecords(c)
	dates, years := dateRecord(c.Items)

	sections := [][]record{words, titles, facets, {dates}, identifierRecords(source)}
	for _, b := range batches {
		sections = append(sections, b.records)
	}
	files, fileSize := cut(slices.Concat(sections...), len(c.Items))
	about, err := json.Marshal(summary{
		Language: analyzer.Base(options.Language), Items: len(c.Items), Documents: source.size(),
		Years: years, TitleChunk: titleChunk, FileSize: fileSize, Facets: facetSummaries,
	})
	if err != nil {
		return "", err
	}
	return writeFiles(ctx, files, about, site)
}
