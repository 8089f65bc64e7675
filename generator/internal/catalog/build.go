package catalog

import (
	"context"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/dates"
)

// Options tune a catalog. The zero value serves an English site.
type Options struct {
	Language string // BCP 47; orders the lists
	BaseURL  string // with its closing slash; may be empty
	Untitled string // the title of an item that has nothing to be named after
	Wording  dates.Wording
	// Served, if set, gives the form of a page's address that is to be cited.
	Served func(url string) string

	// Facets names the facets that come first, and the columns to add as facets.
	Facets      []string
	FacetsPlace problem.Place

	// Narrative reads the Markdown file that a cell names.
	Narrative func(name, sheetFolder string) (text string, found bool)

	// Readdress may change the slugs that a first build would give, before anything is made from
	// them. It must leave them distinct. Only the catalog's institutions and collections are filled in.
	Readdress func(*Catalog)
}

// builder holds what is needed only while a catalog is made.
type builder struct {
	Options
	catalog  *Catalog
	problems []problem.Problem
	collator *collate.Collator

	// The institutions and collections that the context sheets describe, by their rows.
	institutions map[*privacy.Record]*Institution
	collections  map[*privacy.Record]*Collection
}

// Build joins the public records into a catalog.
func Build(ctx context.Context, public *privacy.Public, options Options) (*Catalog, []problem.Problem, error) {
	b := &builder{
		Options:      options,
		collator:     collate.New(language.Make(options.Language), collate.Numeric),
		institutions: map[*privacy.Record]*Institution{},
		collections:  map[*privacy.Record]*Collection{},
	}
	b.catalog = &Catalog{Compare: b.compare, Wording: options.Wording}

	b.describeInstitutions(public.Institutions)
	b.describeCollections(public.Collections)
	items, block := make([]*Item, len(public.Items)), make([]Item, len(public.Items))
	fields := new(fieldDigests)
	if err := parallel.Each(ctx, len(items), func(i int) error {
		items[i] = &block[i]
		b.fillItem(items[i], public.Items[i], fields)
		return nil
	}); err != nil {
		return nil, nil, err
	}
	linkGroups(items, public.Items)
	b.collect(items, public.Items)
	b.deriveOwners()
	b.tellNamesakesApart()
	if err := b.assignAddresses(ctx); err != nil {
		return nil, nil, err
	}
	parallel.Do(len(items), func(i int) { items[i].fillInAddress(&b.Options) })
	parallel.All(func() { b.collectFacets(public.Sheets) }, b.catalog.relate)
	parallel.Do(len(b.catalog.Collections), func(i int) {
		harvest(b.catalog.Collections[i])
		b.catalog.Collections[i].linkNeighbours()
	})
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
