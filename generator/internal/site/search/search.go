// Package search writes the index that the site's search page reads. The index
// is one sorted table of records, cut into small compressed files; the format is
// in docs/search-index.md, and its reader is the theme's assets/search.
package search

import (
	"context"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/search/analyzer"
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
func Write(ctx context.Context, c *catalog.Catalog, mediaSet *media.Set, options Options, site output.Writer) (manifestURL string, err error) {
	records, about, err := gather(ctx, c, mediaSet, options)
	if err != nil {
		return "", err
	}
	var files [][]record
	files, about.FileSize = cut(records, len(c.Items))
	return writeFiles(ctx, files, about, site)
}

// gather makes all the records, in no order.
func gather(ctx context.Context, c *catalog.Catalog, mediaSet *media.Set, options Options) ([]record, summary, error) {
	source := library{c, mediaSet}
	about := summary{Language: analyzer.Base(options.Language), Items: len(c.Items), Documents: source.size(), TitleChunk: titleChunk}
	batches, err := invert(ctx, source)
	if err != nil {
		return nil, about, err
	}
	words, err := wordRecords(ctx, batches, source.size(), analyzer.NewStemmer(options.Language))
	if err != nil {
		return nil, about, err
	}
	titles, err := titleRecords(ctx, c.Items, options.Language)
	if err != nil {
		return nil, about, err
	}
	facets, facetSummaries := facetRecords(c)
	dates, years := dateRecord(c.Items)
	about.Facets, about.Years = facetSummaries, years

	sections := append(words, titles, facets, []record{dates}, identifierRecords(source))
	for _, b := range batches {
		sections = append(sections, b.records)
	}
	return slices.Concat(sections...), about, nil
}
