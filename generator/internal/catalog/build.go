package catalog

import (
	"context"
	"slices"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
)

// Options tune a catalog. The zero value serves an English site.
type Options struct {
	Language string // BCP 47; orders the lists
	Untitled string // the title of an item that has nothing to be named after

	// Facets names the facets that come first, and the columns to add as facets.
	Facets      []string
	FacetsPlace problem.Place

	// Narrative reads the Markdown file that a cell names.
	Narrative func(name, sheetFolder string) (text string, found bool)
	// IsField reports whether any profile knows a field by this name.
	IsField func(name string) bool
}

// builder holds what is needed only while a catalog is made.
type builder struct {
	Options
	catalog  *Catalog
	problems []problem.Problem
	collator *collate.Collator

	institutions   directory[*Institution]
	collections    directory[*Collection]
	described      map[any]*record.Record // the context row of an institution or collection
	privateFields  privacy.Requests
	requests       map[*Institution][]*privacy.Request
	possibleOwners map[*Collection][]*Institution // that its row may mean
}

// Build joins the sheets into a catalog. The rows of an institution or collection
// that is not to be published are marked as withheld.
func Build(ctx context.Context, sheets []*record.Sheet, options Options) (*Catalog, []problem.Problem, error) {
	b := &builder{
		Options:        options,
		collator:       collate.New(language.Make(options.Language), collate.Numeric),
		described:      map[any]*record.Record{},
		privateFields:  privacy.Requests{IsField: options.IsField},
		requests:       map[*Institution][]*privacy.Request{},
		possibleOwners: map[*Collection][]*Institution{},
	}
	b.catalog = &Catalog{Compare: b.compare}

	b.describeInstitutions(sheets)
	b.describeCollections(sheets)
	drafts := b.join(sheets)
	fields := fieldDigests{new(sync.Map)}
	if err := parallel.Each(ctx, len(drafts), func(i int) error {
		drafts[i].fill(options.Untitled, fields)
		return nil
	}); err != nil {
		return nil, nil, err
	}
	b.deriveOwners()
	if err := b.assignAddresses(ctx); err != nil {
		return nil, nil, err
	}
	b.collectFacets(sheets)
	for _, collection := range b.catalog.Collections {
		harvest(collection)
	}
	b.catalog.relate()
	return b.catalog, b.problems, nil
}

func (b *builder) report(severity problem.Severity, code problem.Code, place problem.Place, value, message, fix string) {
	b.problems = append(b.problems, problem.Problem{
		Place: place, Severity: severity, Code: code, Value: value, Message: message, Fix: fix,
	})
}

// Facet is the facet with the name, or nil when no item has a term in it.
func (c *Catalog) Facet(name string) *Facet {
	if i := slices.IndexFunc(c.Facets, func(f *Facet) bool { return f.Name == name }); i >= 0 {
		return c.Facets[i]
	}
	return nil
}
