package catalog

import "vitrine/generator/internal/profile"

// draft is an item that knows its collection, and is yet to be filled from its record.
type draft struct {
	item    *Item
	record  *profile.Record
	private fieldSet
}

// address is what a row says of where it belongs.
type address struct {
	collectionID, collection, institution string
	sheet                                 *profile.Sheet
}

func addressOf(record *profile.Record, private fieldSet) address {
	text := func(role profile.Role) string {
		for _, cell := range record.Cells {
			if cell.Field.Role == role && !private.has(cell.Field) {
				return cell.Values[0].Text
			}
		}
		return ""
	}
	return address{text(profile.RoleCollectionID), text(profile.RoleCollection), text(profile.RoleInstitution), record.Sheet}
}

// home is where the context sheets put an address.
type home struct {
	collection *Collection  // nil when none is described
	named      *Institution // the described institution that the row names, or nil
	private    fieldSet
}

// join puts every published record into a collection. A private value may lead a
// row to a described collection, but never names a derived one.
func (b *builder) join(sheets []*profile.Sheet) []draft {
	var drafts []draft
	homes := map[address]home{}
	derived := deriver{builder: b, sheetNames: sheetNames(sheets)}
	for _, sheet := range sheets {
		if sheet.Kind != profile.Items {
			continue
		}
		for _, record := range sheet.Records {
			full := addressOf(record, nil)
			found, known := homes[full]
			if !known {
				found = b.findHome(full, derived.sheetNames[sheet])
				homes[full] = found
			}
			if b.withheld(found.collection) || b.withheld(found.named) {
				withhold(record)
			}
			if record.Withheld {
				continue
			}
			private := found.private
			for _, page := range record.Pages {
				if page.Sheet != sheet {
					private = private.with(b.privateFields(page.Sheet, found))
				}
			}
			item := &Item{Collection: found.collection, Holder: found.named}
			drafts = append(drafts, draft{item, record, private})
		}
	}
	derived.place(drafts)
	b.reportPrivacy()
	return drafts
}

func withhold(record *profile.Record) {
	record.Withheld = true
	for _, page := range record.Pages {
		page.Withheld = true
	}
}

func (b *builder) findHome(at address, sheetName string) home {
	found := home{named: b.institutions.find(at.institution), collection: b.collections.withID(at.collectionID)}
	name := at.collection
	if name == "" && at.collectionID == "" {
		name = sheetName
	}
	for _, candidate := range b.collections.named(name) {
		// An identifier of its own says that the row belongs elsewhere, whatever the name.
		fits := at.collectionID == "" || candidate.ID == ""
		if fits && (found.collection == nil || found.named != nil && candidate.Institution == found.named) {
			found.collection = candidate
		}
	}
	if found.collection == nil && at.collectionID == "" {
		found.collection = b.collections.withID(name)
		if at.collection == "" && found.collection == nil {
			found.collection = b.collections.find(fileStem(at.sheet))
		}
	}
	found.private = b.privateFields(at.sheet, found)
	return found
}
