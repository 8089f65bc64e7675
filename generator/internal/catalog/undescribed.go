package catalog

import (
	"cmp"
	"fmt"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// undescribed makes the collections and institutions that no context sheet describes.
type undescribed struct {
	*builder
	sheetNames  map[*record.Sheet]string
	made        directory[*Collection]
	titles, ids map[*Collection]spellingCounts
	holders     map[string]*Institution
	spellings   map[*Institution]spellingCounts
}

func (d *undescribed) assign(drafts []placedRow) {
	d.titles, d.ids = map[*Collection]spellingCounts{}, map[*Collection]spellingCounts{}
	d.holders, d.spellings = map[string]*Institution{}, map[*Institution]spellingCounts{}
	// Rows with a Collection ID go first, so that those with only its name can follow them.
	for _, withID := range []bool{true, false} {
		for _, draft := range drafts {
			at, item := namesIn(draft.row, draft.private), draft.item
			if (at.collectionID != "") != withID {
				continue
			}
			if item.Collection == nil {
				item.Collection = d.collection(at, draft.row)
			}
			item.Collection.Items = append(item.Collection.Items, item)
			if item.Collection.Institution != nil {
				item.Holder = item.Collection.Institution
			} else if at.institution == "" {
				item.Holder = nil
			} else if item.Holder == nil {
				item.Holder = d.institution(at.institution, draft.row)
			}
		}
	}
	for collection, titles := range d.titles {
		collection.ID = d.ids[collection].commonest()
		collection.Title = cmp.Or(titles.commonest(), collection.ID)
	}
	for institution, spellings := range d.spellings {
		institution.Name = spellings.commonest()
	}
}

func (d *undescribed) collection(at rowNames, row *record.Record) *Collection {
	name := at.collectionName
	var collection *Collection
	if at.collectionID != "" {
		collection = first(d.made.withID(at.collectionID))
	} else {
		name = cmp.Or(name, d.sheetNames[at.sheet])
		for _, candidate := range d.made.named(name) {
			if collection == nil || celltext.Fold(candidate.ID) < celltext.Fold(collection.ID) {
				collection = candidate
			}
		}
	}
	if collection == nil {
		collection = &Collection{ID: at.collectionID, Place: row.Place(nil)}
		d.titles[collection], d.ids[collection] = spellingCounts{}, spellingCounts{}
		d.made.add(collection, at.collectionID, name)
		d.catalog.Collections = append(d.catalog.Collections, collection)
		d.reportUndescribed(at, name, row)
	}
	if d.titles[collection][name] == 0 {
		d.made.add(collection, "", name)
	}
	d.titles[collection][name]++
	d.ids[collection][at.collectionID]++
	return collection
}

// reportUndescribed speaks up only where there is a collections sheet to be missing from.
func (d *undescribed) reportUndescribed(at rowNames, name string, row *record.Record) {
	if len(d.collections.names) == 0 {
		return
	}
	role, value, choices := profile.RoleCollection, name, d.collections.names
	if at.collectionID != "" {
		role, value, choices = profile.RoleCollectionID, at.collectionID, d.collections.ids
	}
	place := row.Place(nil)
	if cell := row.Cells.First(role); cell != nil {
		place = row.Place(cell.Field)
	}
	d.report(problem.Warning, problem.UnknownCollection, place, value,
		fmt.Sprintf("The collection %q is not in the collections sheet, so its page has no description.", value),
		suggest(value, choices, "Add a row for it to the collections sheet."))
}

func (d *undescribed) institution(name string, row *record.Record) *Institution {
	if strings.Contains(name, "://") && !strings.Contains(name, " ") {
		return nil // an authority's address is no name to show
	}
	key := celltext.Fold(name)
	institution := d.holders[key]
	if institution == nil {
		institution = &Institution{Place: row.Place(nil)}
		d.holders[key], d.spellings[institution] = institution, spellingCounts{}
		d.catalog.Institutions = append(d.catalog.Institutions, institution)
		if len(d.institutions.names) > 0 {
			d.report(problem.Warning, problem.UnknownInstitution, row.Place(row.Cells.First(profile.RoleInstitution).Field), name,
				fmt.Sprintf("The institution %q is not in the institutions sheet, so its page has no description and no Private Fields apply.", name),
				suggest(name, d.institutions.names, "Add a row for it to the institutions sheet."))
		}
	}
	d.spellings[institution][name]++
	return institution
}
