package catalog

import (
	"cmp"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/values/celltext"
)

func (b *builder) describeInstitutions(rows []*privacy.Record) {
	for _, public := range rows {
		row := contextRow{public, b}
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
		b.institutions[public] = institution
		b.catalog.Institutions = append(b.catalog.Institutions, institution)
	}
	for _, public := range rows {
		b.institutions[public].Proxy = b.institutions[public.Institution]
	}
}

func (b *builder) describeCollections(rows []*privacy.Record) {
	for _, public := range rows {
		row := contextRow{public, b}
		id := row.text("id")
		collection := &Collection{
			ID: id, Title: cmp.Or(row.text("title"), id, b.untitled()),
			Institution: b.institutions[public.Institution],
			Abstract:    row.narrative("abstract"), DatesOfOriginal: row.text("dates"),
			HistoricalContext: row.narrative("history"), ScopeAndContent: row.narrative("scope"),
			Publisher:             row.narrative("publisher"),
			SourceScopeAndContent: row.narrative("source-scope"),
			FindingAidURL:         row.text("finding-aid"), MetadataAuthor: row.text("metadata-author"),
			SchoolName: row.text("school"), SchoolCity: row.text("school-city"),
			Topics: row.list("topics"), Types: row.list("types"), YearbookTitles: row.list("yearbook-titles"),
			Logo: row.text("logo"), Cover: row.text("cover"), Place: row.Place(nil),
			Order: orders[celltext.Fold(row.text("item-order"))],
		}
		b.collections[public] = collection
		b.catalog.Collections = append(b.catalog.Collections, collection)
	}
}

func (b *builder) untitled() string { return cmp.Or(b.Untitled, "Untitled") }
