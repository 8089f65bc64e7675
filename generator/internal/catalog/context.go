package catalog

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

func (b *builder) describeInstitutions(sheets []*record.Sheet) {
	for _, row := range b.contextRows(sheets, profile.Institutions) {
		id := row.text("id")
		institution := &Institution{
			ID: id, Name: cmp.Or(row.text("title"), id, b.untitled()),
			ParentOrganization: row.text("parent-organization"), Department: row.text("department"),
			ContactPerson: row.text("contact-person"), ContactPhone: row.text("contact-phone"), ContactEmail: row.text("contact-email"),
			Address1: row.text("address1"), Address2: row.text("address2"),
			City: row.text("city"), State: row.text("state"), Zip: row.text("zip"), County: row.text("county"),
			Phone: row.text("phone"), Fax: row.text("fax"), Website: row.text("website"),
			About: row.narrative("about"), Council: row.text("council"),
			Logo: row.text("logo"), Cover: row.text("cover"), Place: row.Place(nil),
		}
		b.institutions.add(institution, id, institution.Name)
		b.described[institution] = row.Record
		b.requests[institution] = b.privateFields.Add(row.cell("private-fields"), row.place("private-fields"))
		if !row.Withheld {
			b.catalog.Institutions = append(b.catalog.Institutions, institution)
		}
	}
	for _, institution := range b.catalog.Institutions {
		proxy := b.linkedInstitution(contextRow{b.described[institution], b}, "proxy")
		if proxy != institution && !b.withheld(proxy) {
			institution.Proxy = proxy
		}
	}
}

func (b *builder) describeCollections(sheets []*record.Sheet) {
	for _, row := range b.contextRows(sheets, profile.Collections) {
		id := row.text("id")
		collection := &Collection{
			ID: id, Title: cmp.Or(row.text("title"), id, b.untitled()),
			Institution: b.linkedInstitution(row, "institution"),
			Abstract:    row.narrative("abstract"), DatesOfOriginal: row.text("dates"),
			HistoricalContext: row.narrative("history"), ScopeAndContent: row.narrative("scope"),
			Publisher:             row.narrative("publisher"),
			SourceScopeAndContent: row.narrative("source-scope"),
			FindingAidURL:         row.text("finding-aid"), MetadataAuthor: row.text("metadata-author"),
			SchoolName: row.text("school"), SchoolCity: row.text("school-city"),
			Topics: row.list("topics"), Types: row.list("types"), YearbookTitles: row.list("yearbook-titles"),
			Logo: row.text("logo"), Cover: row.text("cover"), Place: row.Place(nil),
		}
		b.collections.add(collection, id, collection.Title)
		b.described[collection] = row.Record
		owner := row.text("institution")
		row.Withheld = row.Withheld || slices.ContainsFunc(b.institutions.find(owner), b.withholds)
		// A slip in the owner's identifier must not publish its private fields.
		if nearest, near := celltext.Nearest(owner, b.institutions.ids); near && collection.Institution == nil {
			owner = nearest
		}
		b.possibleOwners[collection] = b.institutions.find(owner)
		if !row.Withheld {
			b.catalog.Collections = append(b.catalog.Collections, collection)
		}
	}
}

// withheld reports whether the context row of an institution or collection says not to publish it.
func (b *builder) withheld(described any) bool {
	row := b.described[described]
	return row != nil && row.Withheld
}

func (b *builder) withholds(institution *Institution) bool { return b.withheld(institution) }

func (b *builder) untitled() string { return cmp.Or(b.Untitled, "Untitled") }

func (b *builder) linkedInstitution(row contextRow, element string) *Institution {
	cell := row.cell(element)
	if cell == nil {
		return nil
	}
	id := cell.Values[0].Text
	institution := first(b.institutions.find(id))
	if institution == nil {
		b.report(problem.Error, problem.UnknownInstitution, row.place(element), id,
			fmt.Sprintf("%s %q is not in the institutions sheet.", cell.Field.Label, id),
			suggest(id, b.institutions.ids, "Add a row with this Institution ID to the institutions sheet."))
	}
	return institution
}
