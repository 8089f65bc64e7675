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
		id := row.text("Institution ID")
		institution := &Institution{
			ID: id, Name: cmp.Or(row.text("Institution Name"), id, b.untitled()),
			ParentOrganization: row.text("Parent Organization"), Department: row.text("Department Name"),
			ContactPerson: row.text("Contact Person"), ContactPhone: row.text("Contact Phone"), ContactEmail: row.text("Contact Email"),
			Address1: row.text("Address1"), Address2: row.text("Address2"),
			City: row.text("City"), State: row.text("State"), Zip: row.text("Zip"), County: row.text("County"),
			Phone: row.text("Phone"), Fax: row.text("Fax"), Website: row.text("Website"),
			About: row.narrative("About"), Council: row.text("Library Council"),
			Logo: row.text("Logo"), Cover: row.text("Cover"), Place: row.Place(nil),
		}
		b.institutions.add(institution, id, institution.Name)
		b.described[institution] = row.Record
		b.privacy.ask(institution, row.cell("Private Fields"), row.place("Private Fields"))
		if !row.Withheld {
			b.catalog.Institutions = append(b.catalog.Institutions, institution)
		}
	}
	for _, institution := range b.catalog.Institutions {
		proxy := b.linkedInstitution(contextRow{b.described[institution], b}, "Proxy Member")
		if proxy != institution && !b.withheld(proxy) {
			institution.Proxy = proxy
		}
	}
}

func (b *builder) describeCollections(sheets []*record.Sheet) {
	for _, row := range b.contextRows(sheets, profile.Collections) {
		id := row.text("Collection ID")
		collection := &Collection{
			ID: id, Title: cmp.Or(row.text("Collection Title"), id, b.untitled()),
			Institution: b.linkedInstitution(row, "Institution ID"),
			Abstract:    row.narrative("Abstract"), DatesOfOriginal: row.text("Dates of Original"),
			HistoricalContext: row.narrative("Historical Context"), ScopeAndContent: row.narrative("Scope and Content"),
			Publisher:             row.narrative("Publisher of Digital Collection"),
			SourceScopeAndContent: row.narrative("Scope and Content of Source Collection"),
			FindingAidURL:         row.text("Finding Aid URL"), MetadataAuthor: row.text("Author of Metadata"),
			SchoolName: row.text("School Name"), SchoolCity: row.text("School City"),
			Topics: row.list("New York Heritage Topic"), Types: row.list("Collection Type"), YearbookTitles: row.list("Yearbook Title"),
			Logo: row.text("Logo"), Cover: row.text("Cover"), Place: row.Place(nil),
		}
		b.collections.add(collection, id, collection.Title)
		b.described[collection] = row.Record
		owner := row.text("Institution ID")
		row.Withheld = row.Withheld || slices.ContainsFunc(b.institutions.find(owner), b.withholds)
		// A slip in the owner's identifier must not publish its private fields.
		if nearest, near := celltext.Nearest(owner, b.institutions.ids); near && collection.Institution == nil {
			owner = nearest
		}
		b.privacy.owners[collection] = b.institutions.find(owner)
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

func (b *builder) linkedInstitution(row contextRow, label string) *Institution {
	cell := row.cell(label)
	if cell == nil {
		return nil
	}
	id := cell.Values[0].Text
	institution := first(b.institutions.find(id))
	if institution == nil {
		b.report(problem.Error, problem.UnknownInstitution, row.place(label), id,
			fmt.Sprintf("%s %q is not in the institutions sheet.", label, id),
			suggest(id, b.institutions.ids, "Add a row with this Institution ID to the institutions sheet."))
	}
	return institution
}
