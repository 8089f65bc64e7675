package catalog

import (
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// draft is an item that knows its collection, and is yet to be filled from its record.
type draft struct {
	item    *Item
	row     *record.Record
	home    *home
	private fieldSet
}

// address is what a row says of where it belongs.
type address struct {
	collectionID, collectionName, institution string
	sheet                                     *record.Sheet
}

func addressOf(row *record.Record, private fieldSet) address {
	text := func(role profile.Role) string {
		for _, cell := range row.Cells {
			if cell.Field.Role == role && !private.has(cell.Field) {
				return cell.Values[0].Text
			}
		}
		return ""
	}
	return address{text(profile.RoleCollectionID), text(profile.RoleCollection), text(profile.RoleInstitution), row.Sheet}
}

// join puts every published record into a collection. A private value may lead a
// row to a described collection, but never names a derived one.
func (b *builder) join(sheets []*record.Sheet) []draft {
	homes := homes{builder: b, sheetNames: sheetNames(sheets), known: map[address]*home{}}
	var drafts []draft
	for _, sheet := range sheets {
		if sheet.Kind == profile.Items {
			for _, row := range sheet.Records {
				drafts = append(drafts, draft{row: row, home: homes.of(row)})
			}
		}
	}
	homes.adoptStrays()
	published := drafts[:0]
	for _, draft := range drafts {
		homes.restrict(&draft)
		if !draft.row.Withheld {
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
	row := d.row
	if d.home.withheld && d.home.stray && !row.Withheld {
		h.report(problem.Warning, problem.Withheld, row.Place(nil), "",
			"This row names no institution, and the others of its collection are withheld, so it was kept off the site too.",
			"To publish it, fill in its collection and its institution.")
	}
	row.Withheld = row.Withheld || d.home.withheld
	if !row.Withheld {
		d.private = h.privateFields(row.Sheet, d.home)
	}
	for _, page := range row.Pages {
		if page.Withheld = page.Withheld || row.Withheld; page.Withheld {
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
