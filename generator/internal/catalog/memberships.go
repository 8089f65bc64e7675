package catalog

import "slices"

// join lists the item in the collection. Its address is in the first that it joins.
func (item *Item) join(collection *Collection) {
	switch {
	case item.Collection == nil:
		item.Collection = collection
	case item.IsIn(collection):
		return
	default:
		item.AlsoIn, collection.borrows = append(item.AlsoIn, collection), true
	}
	collection.Items = append(collection.Items, item)
}

// IsIn reports whether the collection lists the item.
func (item *Item) IsIn(collection *Collection) bool {
	return item.Collection == collection || slices.Contains(item.AlsoIn, collection)
}

// Collections lists all that the item is in, the one with its address first.
func (item *Item) Collections() []*Collection {
	return append([]*Collection{item.Collection}, item.AlsoIn...)
}

// Own lists those of the collection's items whose address is in it. It may have to copy them, so keep it out of loops.
func (c *Collection) Own() []*Item {
	if !c.borrows {
		return c.Items
	}
	return slices.DeleteFunc(slices.Clone(c.Items), func(item *Item) bool { return item.Collection != c })
}
