package catalog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// undescribed makes the collections and institutions that no context sheet describes.
type undescribed struct {
	*builder
	// The names and identifiers that the context sheets do have, for suggestions.
	collectionNames, collectionIDs, institutionNames celltext.Choices

	members     map[sheetCollection]*contribution
	byID        map[string]*Collection
	byName      map[*contribution][]*Collection
	titles, ids map[*Collection]spellingCounts
	holders     map[string]*Institution
	spellings   map[*Institution]spellingCounts
}

// listing is how the rows of one sheet name a collection.
type listing struct {
	sheet *privacy.Sheet
	privacy.Membership
}

// collect puts each item into its collections, and gives it its holder. Rows has each item's record.
func (b *builder) collect(items []*Item, rows []*privacy.Record) {
	d := &undescribed{
		builder: b, titles: map[*Collection]spellingCounts{}, ids: map[*Collection]spellingCounts{},
		members: groupByMember(rows), byID: map[string]*Collection{}, byName: map[*contribution][]*Collection{},
		holders: map[string]*Institution{}, spellings: map[*Institution]spellingCounts{},
	}
	var collections, institutions celltext.Directory[bool]
	for _, collection := range b.catalog.Collections {
		collections.Add(true, collection.ID, collection.Title)
	}
	for _, institution := range b.catalog.Institutions {
		institutions.Add(true, institution.ID, institution.Name)
	}
	d.collectionNames, d.collectionIDs = celltext.NewChoices(collections.Names), celltext.NewChoices(collections.IDs)
	d.institutionNames = celltext.NewChoices(institutions.Names)
	// Rows with a Collection ID go first, so that those with only its name can follow them.
	made := map[listing]*Collection{}
	for _, withID := range []bool{true, false} {
		for row, in := range undescribedIn(rows) {
			if (in.ID != "") == withID {
				made[listing{row.Sheet, in}] = d.collection(row, in)
			}
		}
	}
	for i, item := range items {
		for _, in := range rows[i].Memberships {
			item.join(cmp.Or(b.collections[in.Collection], made[listing{rows[i].Sheet, in}]))
		}
		item.Holder = d.holderOf(item, rows[i])
	}
	for collection, titles := range d.titles {
		collection.ID = d.ids[collection].commonest()
		collection.Title = cmp.Or(titles.commonest(), collection.ID)
	}
	for institution, spellings := range d.spellings {
		institution.Name = spellings.commonest()
	}
	d.checkCollectionNames(items, rows)
	if len(d.collectionNames) == 0 {
		d.checkSpellings(rows, profile.RoleCollection)
	}
	if len(d.institutionNames) == 0 {
		d.checkSpellings(rows, profile.RoleInstitution)
	}
}

func (d *undescribed) collection(row *privacy.Record, in privacy.Membership) *Collection {
	id, name := in.ID, collectionName(row, in)
	member := d.members[sheetCollection{row.Sheet, name}]
	var collection *Collection
	if id != "" {
		collection = d.byID[celltext.Fold(id)]
	} else {
		for _, candidate := range d.byName[member] {
			if collection == nil || celltext.Fold(candidate.ID) < celltext.Fold(collection.ID) {
				collection = candidate
			}
		}
	}
	if collection == nil {
		collection = &Collection{ID: id, Place: row.Place(nil), undescribed: true, folder: member.folder}
		d.titles[collection], d.ids[collection] = spellingCounts{}, spellingCounts{}
		d.byID[celltext.Fold(id)] = collection
		d.catalog.Collections = append(d.catalog.Collections, collection)
		d.reportUndescribed(id, name, row)
	}
	if name != "" && !slices.Contains(d.byName[member], collection) {
		d.byName[member] = append(d.byName[member], collection)
	}
	d.titles[collection][name]++
	d.ids[collection][id]++
	return collection
}

// reportUndescribed speaks up only where there is a collections sheet to be missing from.
func (d *undescribed) reportUndescribed(id, name string, row *privacy.Record) {
	if len(d.collectionNames) == 0 {
		return
	}
	role, value, choices := profile.RoleCollection, name, d.collectionNames
	if id != "" {
		role, value, choices = profile.RoleCollectionID, id, d.collectionIDs
	}
	place := row.Place(nil)
	if cell := row.Cells.First(role); cell != nil {
		place = row.Place(cell.Field)
	}
	d.report(problem.Warning, problem.UnknownCollection, place, value,
		fmt.Sprintf("The collection %q is not in the collections sheet, so its page has no description.", value),
		choices.Suggest(value, "Add a row for it to the collections sheet."))
}

func (d *undescribed) institution(name string, row *privacy.Record) *Institution {
	if strings.Contains(name, "://") && !strings.Contains(name, " ") {
		return nil // an authority's address is no name to show
	}
	key := celltext.Fold(name)
	institution := d.holders[key]
	if institution == nil {
		institution = &Institution{Place: row.Place(nil)}
		d.holders[key], d.spellings[institution] = institution, spellingCounts{}
		d.catalog.Institutions = append(d.catalog.Institutions, institution)
		if field := row.Cells.First(profile.RoleInstitution).Field; len(d.institutionNames) > 0 && !celltext.ContainsFold(field.Anonymous, name) {
			d.report(problem.Warning, problem.UnknownInstitution, row.Place(field), name,
				fmt.Sprintf("The institution %q is not in the institutions sheet, so its page has no description.", name),
				d.institutionNames.Suggest(name, "Add a row for it to the institutions sheet."))
		}
	}
	d.spellings[institution][name]++
	return institution
}
