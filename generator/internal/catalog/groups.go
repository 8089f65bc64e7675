package catalog

import (
	"slices"

	"vitrine/generator/internal/privacy"
)

// linkGroups gives each item its group, and each group its members. Rows has each item's record.
func linkGroups(items []*Item, rows []*privacy.Record) {
	groups := map[*privacy.Record]*Item{}
	for _, row := range rows {
		if row.Group != nil {
			groups[row.Group] = nil
		}
	}
	for i, row := range rows {
		if _, isGroup := groups[row]; isGroup {
			groups[row] = items[i]
		}
	}
	for i, row := range rows {
		if group := groups[row.Group]; group != nil {
			items[i].Group, group.Members = group, append(group.Members, items[i])
		}
	}
}

// Groups lists the groups that the item lies within, from the top down.
func (item *Item) Groups() (groups []*Item) {
	for group := item.Group; group != nil; group = group.Group {
		groups = append(groups, group)
	}
	slices.Reverse(groups)
	return groups
}
