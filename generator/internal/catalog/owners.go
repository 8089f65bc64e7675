package catalog

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// deriveOwners fills in, from the items' own columns, what the context sheets leave unsaid.
func (b *builder) deriveOwners() {
	councils := map[*Institution]spellingCounts{}
	for _, collection := range b.catalog.Collections {
		b.chooseOwner(collection, collection.Own())
		for _, item := range collection.Own() {
			if item.Holder = cmp.Or(item.Holder, collection.Institution); item.Holder != nil {
				item.Holder.Items++
			}
		}
	}
	for _, collection := range b.catalog.Collections {
		own := collection.Own()
		if len(own) == 0 && collection.Institution == nil {
			b.chooseOwner(collection, collection.Items)
		}
		if collection.Abstract == "" {
			collection.Abstract = commonestValue(own, profile.RoleAbstract)
		}
		if council := commonestValue(own, profile.RoleCouncil); council != "" {
			collection.Councils = []string{council}
			if councils[collection.Institution] == nil {
				councils[collection.Institution] = spellingCounts{}
			}
			councils[collection.Institution][council] += len(own)
		}
		if len(collection.Items) == 0 {
			b.report(problem.Warning, problem.EmptyCollection, collection.Place, collection.ID,
				fmt.Sprintf("The collection %q has no items to publish.", collection.Title),
				"Check that its items have the same Collection ID. To keep its page off the site for now, add a Publish column and write No.")
		}
	}
	for _, institution := range b.catalog.Institutions {
		institution.Council = cmp.Or(institution.Council, councils[institution].commonest())
	}
	for _, collection := range b.catalog.Collections {
		if owner := collection.Institution; collection.Councils == nil && owner != nil && owner.Council != "" {
			collection.Councils = []string{owner.Council}
		}
	}
	// The described ones come first, and stay even if they hold nothing.
	described, others := b.catalog.Institutions[:len(b.institutions)], b.catalog.Institutions[len(b.institutions):]
	b.catalog.Institutions = append(described, slices.DeleteFunc(others, func(institution *Institution) bool { return institution.Items == 0 })...)
}

// chooseOwner gives a collection whose row names no owner to the institution that holds most of
// the items. It lists the collection under its owner, and under each that holds any.
func (b *builder) chooseOwner(collection *Collection, items []*Item) {
	held := map[*Institution]int{collection.Institution: 0}
	for _, item := range items {
		held[item.Holder]++
	}
	delete(held, nil)
	named := collection.Institution != nil
	for holder, count := range held {
		owner := collection.Institution
		if owner == nil || !named && cmp.Or(held[owner]-count, b.compare(holder.Name, owner.Name), cmp.Compare(holder.ID, owner.ID)) < 0 {
			collection.Institution = holder
		}
		holder.Collections = append(holder.Collections, collection)
	}
}

// commonestValue is what most of the items show in the role.
func commonestValue(items []*Item, role profile.Role) string {
	values := spellingCounts{}
	for _, item := range items {
		if cell := item.FirstShown(role); cell != nil {
			values[cmp.Or(cell.Values[0].Term, cell.Values[0].Text)]++
		}
	}
	return values.commonest()
}
