package catalog

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// InstitutionURL is the address of the institution with the slug.
func InstitutionURL(slug string) string { return "institutions/" + slug + ".html" }

// CollectionURL is the address of the collection with the slug.
func CollectionURL(slug string) string { return "collections/" + slug + ".html" }

// ItemURL is the address of the item with these slugs.
func ItemURL(collection, item string) string { return "items/" + collection + "/" + item + ".html" }

// ItemsOnPage fills whole rows of two to six cards.
const ItemsOnPage = 60

// ItemListURL is the address of one page, counted from 1, of the list of a collection's items.
func ItemListURL(collection string, number int) string {
	if number == 1 {
		return "items/" + collection + "/index.html"
	}
	return "items/" + collection + "/page/" + strconv.Itoa(number) + ".html"
}

// AddressName is what the institution's address is made from.
func (i *Institution) AddressName() string { return cmp.Or(i.ID, i.Name) }

// AddressName is what the item's address is made from.
func (item *Item) AddressName() string {
	if item.ID == "" && item.Untitled && !strings.HasPrefix(item.Title, "[") {
		return "item-" + slug.Hash(item.allText())
	}
	return cmp.Or(item.ID, item.Title)
}

// HashedSlug is the first free slug of those that tell the item from others of its name.
func (item *Item) HashedSlug(free func(slug string) bool) string {
	return slug.Hashed(free, item.AddressName(), item.Title, item.firstFile(), item.DateText, item.allText())
}

func (item *Item) firstFile() string {
	if len(item.Files) == 0 {
		return ""
	}
	return item.Files[0].Name
}

// assignAddresses gives everything its address and its place in its list. No address depends
// on the order of the rows.
func (b *builder) assignAddresses(ctx context.Context) error {
	c := b.catalog
	for i, name := range slug.Assign(len(c.Institutions),
		func(i int) string { return c.Institutions[i].AddressName() },
		func(i int) string { return c.Institutions[i].Name },
	) {
		c.Institutions[i].Slug = name
	}
	for i, name := range slug.Assign(len(c.Collections),
		func(i int) string {
			if collection := c.Collections[i]; collection.namesake {
				return cmp.Or(collection.MemberSlug, collection.Name)
			}
			return c.Collections[i].Name
		},
		func(i int) string { return c.Collections[i].Title },
		func(i int) string { return c.Collections[i].folder },
	) {
		c.Collections[i].Slug = name
	}
	parallel.Do(len(c.Collections), func(i int) { nameItems(c.Collections[i].Own()) })
	if b.Readdress != nil {
		b.Readdress(c)
	}
	for _, institution := range c.Institutions {
		institution.URL = InstitutionURL(institution.Slug)
	}
	if err := parallel.Each(ctx, len(c.Collections), func(i int) error {
		collection := c.Collections[i]
		collection.URL = CollectionURL(collection.Slug)
		for _, item := range collection.Own() {
			item.URL = ItemURL(collection.Slug, item.Slug)
		}
		collection.sortItems(b.Language)
		return nil
	}); err != nil {
		return err
	}

	byTitle := func(x, y *Collection) int {
		return cmp.Or(b.compareTitles(x.Title, y.Title), cmp.Compare(x.Slug, y.Slug))
	}
	slices.SortFunc(c.Collections, byTitle)
	slices.SortFunc(c.Institutions, func(x, y *Institution) int {
		return cmp.Or(b.compareTitles(x.Name, y.Name), cmp.Compare(x.Slug, y.Slug))
	})
	for _, institution := range c.Institutions {
		slices.SortFunc(institution.Collections, byTitle)
	}
	for _, collection := range c.Collections {
		for _, item := range collection.Own() {
			item.Index = len(c.Items)
			c.Items = append(c.Items, item)
		}
		b.reportClashes(collection.Own())
	}
	return nil
}

// reportClashes tells of different identifiers that make one slug. A repeated identifier is the profile's to report.
func (b *builder) reportClashes(items []*Item) {
	isHashed := func(item *Item) bool { return item.ID != "" && item.Slug != item.ID && item.Slug != slug.Make(item.ID) }
	if !slices.ContainsFunc(items, isHashed) {
		return
	}
	ids, slugs := map[string]int{}, map[string]int{}
	for _, item := range items {
		ids[celltext.Fold(item.ID)]++
		slugs[slug.Make(item.AddressName())]++
	}
	for _, item := range items {
		if isHashed(item) && ids[celltext.Fold(item.ID)] == 1 && slugs[slug.Make(item.ID)] > 1 {
			b.report(problem.Warning, problem.AddressClash, item.Place, item.ID,
				fmt.Sprintf("The identifier %q would have the same address as another item, so its page is %s.html.", item.ID, item.Slug),
				"It will keep that address. For a shorter one, make this identifier differ in more than punctuation.")
		}
	}
}

// nameItems gives the items their slugs. It tells namesakes apart by the same texts as HashedSlug, in the same order.
func nameItems(items []*Item) {
	for i, name := range slug.Assign(len(items),
		func(i int) string { return items[i].AddressName() },
		func(i int) string { return items[i].Title },
		func(i int) string { return items[i].firstFile() },
		func(i int) string { return items[i].DateText },
		func(i int) string { return items[i].allText() },
	) {
		items[i].Slug = name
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
