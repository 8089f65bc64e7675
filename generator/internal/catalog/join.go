package catalog

import (
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// placedRow is an item that knows its collection, and is yet to be filled from its record.
type placedRow struct {
	item      *Item
	row       *record.Record
	placement *placement
	private   privacy.FieldSet
}

// rowNames is what a row says of where it belongs.
type rowNames struct {
	collectionID, collectionName, institution string
	sheet                                     *record.Sheet
}

func namesIn(row *record.Record, private privacy.FieldSet) rowNames {
	text := func(role profile.Role) string {
		for _, cell := range row.Cells {
			if cell.Field.Role == role && !private.Has(cell.Field) {
				return cell.Values[0].Text
			}
		}
		return ""
	}
	return rowNames{text(profile.RoleCollectionID), text(profile.RoleCollection), text(profile.RoleInstitution), row.Sheet}
}

// join puts every published record into a collection. A private value may lead a
// row to a described collection, but never names a derived one.
func (b *builder) join(sheets []*record.Sheet) []placedRow {
	placer := placer{builder: b, sheetNames: sheetNames(sheets), known: map[rowNames]*placement{}}
	var drafts []placedRow
	for _, sheet := range sheets {
		if sheet.Kind == profile.Items {
			for _, row := range sheet.Records {
				drafts = append(drafts, placedRow{row: row, placement: placer.of(row)})
			}
		}
	}
	placer.inheritPrivacy()
	published := drafts[:0]
	for _, draft := range drafts {
		placer.restrict(&draft)
		if !draft.row.Withheld {
			draft.item = &Item{Collection: draft.placement.collection, Holder: draft.placement.named}
			published = append(published, draft)
		}
	}
	derived := undescribed{builder: b, sheetNames: placer.sheetNames}
	derived.assign(published)
	b.problems = append(b.problems, b.privateFields.Problems()...)
	return published
}

// restrict works out which of the record's rows and fields stay off the site.
func (h *placer) restrict(d *placedRow) {
	row := d.row
	if d.placement.withheld && d.placement.ownerless && !row.Withheld {
		h.report(problem.Warning, problem.Withheld, row.Place(nil), "",
			"This row names no institution, and the others of its collection are withheld, so it was kept off the site too.",
			"To publish it, fill in its collection and its institution.")
	}
	row.Withheld = row.Withheld || d.placement.withheld
	if !row.Withheld {
		d.private = h.privateIn(row.Sheet, d.placement)
	}
	for _, page := range row.Pages {
		if page.Withheld = page.Withheld || row.Withheld; page.Withheld {
			continue
		}
		d.private = d.private.With(h.privateIn(page.Sheet, d.placement))
		// A page may be on loan from another institution.
		if namesIn(page, nil).institution != "" {
			lender := h.of(page)
			page.Withheld, d.private = lender.withheld, d.private.With(h.privateIn(page.Sheet, lender))
		}
	}
}
