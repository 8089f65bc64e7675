package catalog

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// Order is how a collection lists its items.
type Order int

// The orders.
const (
	unchosen Order = iota // until the items are sorted
	ByDate
	BySheet
	ByIdentifier
	ByTitle
	BySequence
)

// orders has the words of the Item Order column.
var orders = map[string]Order{"date": ByDate, "sheet": BySheet, "identifier": ByIdentifier, "title": ByTitle, "sequence": BySequence}

// sortItems orders the collection's items. An order that the curator chose holds within its groups too.
func (c *Collection) sortItems(siteLanguage string) {
	if c.Order == unchosen {
		c.Order = c.usualOrder()
	}
	if c.Order == ByDate {
		sortByDate(c.Items)
		return
	}
	collator, buffer := collate.New(language.Make(siteLanguage), collate.Numeric, collate.Loose), new(collate.Buffer)
	keys := make(map[*Item][]byte, len(c.Items))
	for _, item := range c.Items {
		if text := c.Order.textOf(item, siteLanguage); text != "" {
			keys[item] = collator.KeyFromString(buffer, text)
		}
	}
	last := []byte{0xFF, 0xFF}
	key := func(item *Item) []byte {
		if key, has := keys[item]; has {
			return key
		}
		return last
	}
	compare := func(x, y *Item) int {
		if order := bytes.Compare(key(x), key(y)); order != 0 {
			return order
		}
		return CompareRows(x, y)
	}
	slices.SortStableFunc(c.Items, compare)
	for _, group := range c.Own() {
		slices.SortStableFunc(group.Members, compare)
	}
	c.nestMembers()
}

// usualOrder is by date, unless the curator has given most of the items each its own place in a Sequence column.
func (c *Collection) usualOrder() Order {
	type place struct {
		group    *Item
		sequence string
	}
	places := map[place]bool{}
	for _, item := range c.Items {
		if sequence := item.Cells.Text(profile.RoleSequence); sequence != "" {
			places[place{item.Group, sequence}] = true
		}
	}
	if len(places) > max(len(c.Items)/2, 1) {
		return BySequence
	}
	return ByDate
}

// textOf is what the item is sorted by. Items that have none come last, in the order of their rows.
func (o Order) textOf(item *Item, siteLanguage string) string {
	switch {
	case o == ByIdentifier:
		return item.ID
	case o == BySequence:
		return item.Cells.Text(profile.RoleSequence)
	case o == ByTitle && !item.Untitled:
		return item.FilingTitle(siteLanguage)
	}
	return ""
}

// FilingTitle is the title as a list files it, by the articles of its own language.
func (item *Item) FilingTitle(siteLanguage string) string {
	return celltext.Filing(item.Title, cmp.Or(item.TitleLanguage.Tag(), siteLanguage))
}

// CompareRows orders items as their sheets do.
func CompareRows(x, y *Item) int {
	return cmp.Or(compareNumbered(x.Place.File, y.Place.File), compareNumbered(x.Place.Sheet, y.Place.Sheet), x.Place.Row-y.Place.Row)
}

// nestMembers puts each group's members straight after it, since numbering often starts again in each series.
func (c *Collection) nestMembers() {
	within := map[*Item][]*Item{}
	for _, item := range c.Items {
		group := item.Group
		if group != nil && !group.IsIn(c) {
			group = nil
		}
		within[group] = append(within[group], item)
	}
	c.Items = c.Items[:0]
	var list func(group *Item)
	list = func(group *Item) {
		for _, item := range within[group] {
			c.Items = append(c.Items, item)
			list(item)
		}
	}
	list(nil)
}

func sortByDate(items []*Item) {
	type dated struct {
		first, last int
		item        *Item
	}
	order := make([]dated, len(items))
	for i, item := range items {
		order[i] = dated{math.MaxInt, math.MaxInt, item}
		if spans := item.Date.Spans; len(spans) > 0 {
			order[i].first, order[i].last = item.Date.Order(), spans[len(spans)-1].Closed().End.Order()
		}
	}
	slices.SortFunc(order, func(x, y dated) int {
		if byDate := cmp.Or(cmp.Compare(x.first, y.first), cmp.Compare(x.last, y.last)); byDate != 0 {
			return byDate
		}
		return cmp.Or(compareNumbered(x.item.Slug, y.item.Slug), strings.Compare(x.item.Collection.Slug, y.item.Collection.Slug))
	})
	for i := range order {
		items[i] = order[i].item
	}
}

// linkNeighbours leads from each member to the next of its group, and from any other item to the next such in the collection.
func (c *Collection) linkNeighbours() {
	link := func(items []*Item) {
		for i := 1; i < len(items); i++ {
			items[i-1].Next, items[i].Previous = items[i], items[i-1]
		}
	}
	var top []*Item
	for _, item := range c.Own() {
		link(item.Members)
		if item.Group == nil {
			top = append(top, item)
		}
	}
	link(top)
}

// compareNumbered puts "photo-2" before "photo-10", and leaves no two names equal.
func compareNumbered(x, y string) int {
	if order := celltext.CompareNaturally(x, y); order != 0 {
		return order
	}
	return strings.Compare(x, y)
}

func (b *builder) compare(x, y string) int {
	return cmp.Or(b.collator.CompareString(x, y), strings.Compare(x, y))
}

func (b *builder) compareTitles(x, y string) int {
	return cmp.Or(b.compare(celltext.Filing(x, b.Language), celltext.Filing(y, b.Language)), b.compare(x, y))
}
