// Package search writes the index that the site's search page reads. The index
// is one sorted table of key-value pairs, split into small compressed files; the format is
// in docs/search-index.md, and its reader is the theme's assets/search.
package search

import (
	"context"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/site/search/analyzer"
)

// Options tune the index.
type Options struct {
	// Language is the site's BCP 47 tag. It chooses the stemmer and the order of titles.
	Language string
	// Synonyms are the site's own groups of words and phrases that find one another.
	Synonyms [][]string
}

// summary is what the browser knows before it reads any pair.
type summary struct {
	Language         string         `json:"language"`
	Items            int            `json:"items"`
	Documents        int            `json:"documents"` // items, then collections, then institutions
	Years            []int          `json:"years"`     // the first and the last; empty when nothing is dated
	TitleChunk       int            `json:"titleChunk"`
	FileSize         int            `json:"fileSize"`
	PageFileSize     int            `json:"pageFileSize,omitempty"` // of the files that hold the text of pages
	Books            []int          `json:"books,omitempty"`        // the items that have a book's worth of text, as steps
	CommonCount      int            `json:"commonCount"`
	IdentifierStarts string         `json:"identifierStarts"`
	HasOwnOrder      bool           `json:"hasOwnOrder,omitempty"`
	Facets           []facetSummary `json:"facets"`
	Words            wordLists      `json:"words"`
}

// Write adds the index to the site, and returns the address of the file that
// leads to all the others, relative to the site's root.
func Write(ctx context.Context, c *catalog.Catalog, mediaSet *media.Set, options Options, site output.Writer) (manifestURL string, err error) {
	made, err := newTable(ctx, c, mediaSet, options)
	if err != nil {
		return "", err
	}
	return made.writeFiles(ctx, splitIntoFiles(made.pairs, &made.about), site)
}

// table is all the pairs, sorted.
type table struct {
	documentSet
	pairs []pair
	about summary
}

func newTable(ctx context.Context, c *catalog.Catalog, mediaSet *media.Set, options Options) (*table, error) {
	lists, err := wordListsFor(options)
	if err != nil {
		return nil, err
	}
	all := documentSet{c, mediaSet, lists.Containers}
	about := summary{
		Language: analyzer.Base(options.Language), Items: len(c.Items), Documents: all.size(), TitleChunk: titleChunk, Words: lists, CommonCount: commonCount(all.size()),
		HasOwnOrder: slices.ContainsFunc(c.Collections, func(c *catalog.Collection) bool { return c.Order != catalog.ByDate }),
	}
	titles, err := titlePairs(ctx, c.Items, options.Language)
	if err != nil {
		return nil, err
	}
	text, cards, err := tokenize(ctx, all)
	if err != nil {
		return nil, err
	}
	about.Books = booksAmong(text.lengths[:len(c.Items)])
	words, err := text.wordPairs(ctx, analyzer.NewStemmer(options.Language))
	if err != nil {
		return nil, err
	}
	var facets, days, identifiers []pair
	var dates pair
	parallel.All(
		func() { identifiers = identifierPairs(all) },
		func() { facets, about.Facets = facetPairs(c) },
		func() { dates, about.Years = datePair(c.Items) },
		func() { days = dayPairs(c.Items) },
	)
	about.IdentifierStarts = firstCharacters(identifiers)
	return &table{all, sortedPairs(slices.Concat(words, cards, [][]pair{titles, facets, {dates}, days, identifiers})), about}, ctx.Err()
}

// bookBytes is the length of a transcript in which two words may well have nothing to do with each other.
const bookBytes = 20 << 10

// booksAmong lists the items whose transcripts pass bookBytes, as steps.
func booksAmong(items []lengths) (steps []int) {
	last := 0
	for n := range items {
		if items[n][transcriptTier] > bookBytes {
			steps, last = append(steps, n-last), n
		}
	}
	return steps
}
