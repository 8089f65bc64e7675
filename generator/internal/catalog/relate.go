package catalog

import (
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
)

// WithID is the items that have the identifier, in another letter case if need be.
// A page's identifier leads to its compound item.
func (c *Catalog) WithID(id string) []*Item {
	c.indexIDs.Do(func() {
		c.byID = make(map[string][]*Item, len(c.Items))
		add := func(id string, item *Item) {
			key := strings.ToLower(id)
			if list := c.byID[key]; key != "" && (list == nil || list[len(list)-1] != item) {
				c.byID[key] = append(list, item)
			}
		}
		for _, item := range c.Items {
			add(item.ID, item)
			for _, page := range item.Pages {
				add(page.ID, item)
			}
		}
	})
	id = strings.TrimSpace(id)
	items := c.byID[strings.ToLower(id)]
	if isExact := func(item *Item) bool { return item.ID == id }; len(items) > 1 && slices.ContainsFunc(items, isExact) {
		return slices.DeleteFunc(slices.Clone(items), func(item *Item) bool { return !isExact(item) })
	}
	return items
}

// relate links the items that name each other's identifiers, both ways. A page stands for its item, at either end.
func (c *Catalog) relate() {
	// Thousands of rows may name an identifier that thousands have.
	type reference struct {
		id         string
		collection *Collection
	}
	resolved := map[reference]*Item{}
	follow := func(item *Item, entry *Entry) {
		for _, cell := range entry.Cells {
			if cell.Field.Role != profile.RoleRelation || !cell.Field.IsShown() {
				continue
			}
			for _, value := range cell.Values {
				named := reference{value.Text, item.Collection}
				other, known := resolved[named]
				if !known {
					other = c.resolveID(named.id, named.collection)
					resolved[named] = other
				}
				if other != nil && other != item {
					item.link(other, value.Text)
				}
			}
		}
	}
	for _, item := range c.Items {
		follow(item, &item.Entry)
		for _, page := range item.Pages {
			follow(item, page)
		}
	}
	for _, item := range c.Items {
		slices.SortFunc(item.Related, func(x, y *Item) int { return x.Index - y.Index })
		item.Related = slices.Compact(item.Related)
	}
}

// link relates the item to another, which it names by id.
func (item *Item) link(other *Item, id string) {
	item.Related, other.Related = append(item.Related, other), append(other.Related, item)
	if !strings.EqualFold(other.ID, id) {
		if item.RelatedByPage == nil {
			item.RelatedByPage = map[string]*Item{}
		}
		item.RelatedByPage[id] = other
	}
}

// resolveID is the item with the identifier in the collection, or else the only one anywhere.
func (c *Catalog) resolveID(id string, collection *Collection) *Item {
	candidates := c.WithID(id)
	for _, candidate := range candidates {
		if candidate.Collection == collection || len(candidates) == 1 {
			return candidate
		}
	}
	return nil
}
