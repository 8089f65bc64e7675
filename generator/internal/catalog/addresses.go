package catalog

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// assignAddresses gives everything its address and its place in its list. Neither depends
// on the order of the rows.
func (b *builder) assignAddresses(ctx context.Context) error {
	c := b.catalog
	for i, name := range slug.Assign(len(c.Institutions),
		func(i int) string { return cmp.Or(c.Institutions[i].ID, c.Institutions[i].Name) },
		func(i int) string { return c.Institutions[i].Name },
	) {
		c.Institutions[i].Slug, c.Institutions[i].URL = name, "institutions/"+name+".html"
	}
	for i, name := range slug.Assign(len(c.Collections),
		func(i int) string { return cmp.Or(c.Collections[i].ID, c.Collections[i].Title) },
		func(i int) string { return c.Collections[i].Title },
	) {
		c.Collections[i].Slug, c.Collections[i].URL = name, "collections/"+name+".html"
	}
	if err := parallel.Each(ctx, len(c.Collections), func(i int) error {
		arrangeItems(c.Collections[i])
		return nil
	}); err != nil {
		return err
	}

	byTitle := func(x, y *Collection) int { return cmp.Or(b.compare(x.Title, y.Title), cmp.Compare(x.Slug, y.Slug)) }
	slices.SortFunc(c.Collections, byTitle)
	slices.SortFunc(c.Institutions, func(x, y *Institution) int {
		return cmp.Or(b.compare(x.Name, y.Name), cmp.Compare(x.Slug, y.Slug))
	})
	for _, institution := range c.Institutions {
		slices.SortFunc(institution.Collections, byTitle)
	}
	for _, collection := range c.Collections {
		for _, item := range collection.Items {
			item.Index = len(c.Items)
			c.Items = append(c.Items, item)
		}
		b.reportClashes(collection)
	}
	return nil
}

// reportClashes tells of different identifiers that make one slug, because that moves an
// address which someone may have cited. A repeated identifier is the profile's to report.
func (b *builder) reportClashes(collection *Collection) {
	uses := map[string]int{}
	var moved []*Item
	for _, item := range collection.Items {
		if item.ID != "" && item.Slug != item.ID && item.Slug != slug.Make(item.ID) {
			uses[celltext.Fold(item.ID)]++
			moved = append(moved, item)
		}
	}
	for _, item := range moved {
		if uses[celltext.Fold(item.ID)] == 1 && celltext.Fold(item.ID) != slug.Make(item.ID) {
			b.report(problem.Warning, problem.AddressClash, item.Place, item.ID,
				fmt.Sprintf("The identifier %q would have the same address as another item, so its page is %s.html.", item.ID, item.Slug),
				"To keep a short address, make the two differ in more than punctuation.")
		}
	}
}

func (b *builder) compare(x, y string) int {
	return cmp.Or(b.collator.CompareString(x, y), strings.Compare(x, y))
}

func arrangeItems(collection *Collection) {
	items := collection.Items
	content := func(i int) string { return items[i].allText() }
	name := func(i int) string {
		if items[i].ID == "" && items[i].Untitled && !strings.HasPrefix(items[i].Title, "[") {
			return "item-" + slug.Hash(content(i))
		}
		return cmp.Or(items[i].ID, items[i].Title)
	}
	title := func(i int) string { return items[i].Title }
	date := func(i int) string { return items[i].DateText }
	file := func(i int) string {
		if len(items[i].Files) == 0 {
			return ""
		}
		return items[i].Files[0].Name
	}
	for i, name := range slug.Assign(len(items), name, title, file, date, content) {
		items[i].Slug, items[i].URL = name, "items/"+collection.Slug+"/"+name+".html"
	}

	type dated struct {
		first, last int
		item        *Item
	}
	order := make([]dated, len(items))
	for i, item := range items {
		order[i] = dated{math.MaxInt, math.MaxInt, item}
		if spans := item.Date.Spans; len(spans) > 0 {
			order[i].first, order[i].last = spans[0].Closed().Start.Order(), spans[len(spans)-1].Closed().End.Order()
		}
	}
	slices.SortFunc(order, func(x, y dated) int {
		if byDate := cmp.Or(cmp.Compare(x.first, y.first), cmp.Compare(x.last, y.last)); byDate != 0 {
			return byDate
		}
		return compareNumbered(x.item.Slug, y.item.Slug)
	})
	for i := range order {
		items[i] = order[i].item
	}
}

// allText is all the item's values. Unlike its Digest it outlasts a change to the
// profile or the program, as an address must.
func (item *Item) allText() string {
	var texts []string
	for _, entry := range append([]*Entry{&item.Entry}, item.Pages...) {
		start := len(texts)
		for _, cell := range entry.Cells {
			for _, value := range cell.Values {
				texts = append(texts, value.Text)
			}
		}
		slices.Sort(texts[start:])
	}
	return strings.Join(texts, "\x00")
}

// compareNumbered puts "photo-2" before "photo-10", and leaves no two names equal.
func compareNumbered(x, y string) int {
	if order := celltext.CompareNaturally(x, y); order != 0 {
		return order
	}
	return strings.Compare(x, y)
}
