package catalog

import (
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// draft is an item that knows its collection, and is yet to be filled from its record.
type draft struct {
	item    *Item
	record  *profile.Record
	home    *home
	private fieldSet
}

// address is what a row says of where it belongs.
type address struct {
	collectionID, collectionName, institution string
	sheet                                     *profile.Sheet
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

// join puts every published record into a collection. A private value may lead a
// row to a described collection, but never names a derived one.
func (b *builder) join(sheets []*profile.Sheet) []draft {
	homes := homes{builder: b, sheetNames: sheetNames(sheets), known: map[address]*home{}}
	var drafts []draft
	for _, sheet := range sheets {
		if sheet.Kind == profile.Items {
			for _, record := range sheet.Records {
				drafts = append(drafts, draft{record: record, home: homes.of(record)})
			}
		}
	}
	homes.adoptStrays()
	published := drafts[:0]
	for _, draft := range drafts {
		homes.restrict(&draft)
		if !draft.record.Withheld {
			draft.item = &Item{Collection: draft.home.collection, Holder: draft.home.named}
			published = append(published, draft)
		}
	}
	derived := deriver{builder: b, sheetNames: homes.sheetNames}
	derived.place(published)
	b.reportPrivacy()
	return published
}

// restrict works out which of the record's rows and fields stay off the site.
func (h *homes) restrict(d *draft) {
	record := d.record
	if d.home.withheld && d.home.stray && !record.Withheld {
		h.report(problem.Warning, problem.Withheld, record.Place(nil), "",
			"This row names no institution, and the others of its collection are withheld, so it was kept off the site too.",
			"To publish it, fill in its collection and its institution.")
	}
	record.Withheld = record.Withheld || d.home.withheld
	if !record.Withheld {
		d.private = h.privateFields(record.Sheet, d.home)
	}
	for _, page := range record.Pages {
		if page.Withheld = page.Withheld || record.Withheld; page.Withheld {
			continue
		}
		d.private = d.private.with(h.privateFields(page.Sheet, d.home))
		// A page may be on loan from another institution.
		if addressOf(page, nil).institution != "" {
			lender := h.of(page)
			page.Withheld, d.private = lender.withheld, d.private.with(h.privateFields(page.Sheet, lender))
		}
	}
}
