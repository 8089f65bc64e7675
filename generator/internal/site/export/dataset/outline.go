package dataset

import (
	"iter"
	"slices"

	"vitrine/generator/internal/catalog"
)

// Outline yields each item with its depth, from 1, and a group's members straight after it.
// The groups at the top come first, in the order of their rows, and then the loose items.
func (c *Collection) Outline() iter.Seq2[*catalog.Item, int] {
	return func(yield func(*catalog.Item, int) bool) {
		var groups, loose []*catalog.Item
		for _, item := range c.Items {
			switch {
			case c.HasGroupOf(item):
			case len(item.Members) > 0:
				groups = append(groups, item)
			default:
				loose = append(loose, item)
			}
		}
		slices.SortFunc(groups, catalog.CompareRows)
		_ = c.descend(groups, 1, yield) && c.descend(loose, 1, yield)
	}
}

func (c *Collection) descend(items []*catalog.Item, depth int, yield func(*catalog.Item, int) bool) bool {
	for _, item := range items {
		if item.IsIn(c.Collection) && (!yield(item, depth) || !c.descend(item.Members, depth+1, yield)) {
			return false
		}
	}
	return true
}

// HasGroupOf reports whether the item is a member of a group in this collection.
func (c *Collection) HasGroupOf(item *catalog.Item) bool {
	return item.Group != nil && item.Group.IsIn(c.Collection)
}
