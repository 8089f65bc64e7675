package render

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

func (s *site) planInstitutions() {
	all := s.Catalog.Institutions
	if len(all) == 0 {
		return
	}
	spec := pageSpec{url: institutionsURL, section: institutionsURL, title: s.words.Text("menu.institutions"), unlisted: len(all) == 1}
	at := linkerFor(institutionsURL)
	cards := s.institutionCards(all, at)
	urlOf := func(card view.InstitutionCard) string { return card.URL }
	onPage := institutionsOnPage
	// The first release's script finds only the cards on its own page.
	if !s.theme.Keeps("assets/narrow.js", "WholeList") {
		onPage = len(cards)
	}
	planPaged(s, spec, "institutions.html", cards, urlOf, onPage, func(page view.Page, listed []view.InstitutionCard, paging view.Paging) (any, error) {
		v := view.InstitutionsView{Page: page, Institutions: cards, Listed: listed, Paging: paging}
		for _, county := range s.groupsOf(byCounty) {
			v.Counties = append(v.Counties, view.Link{Text: county.name, URL: at.to(county.url), Count: len(county.institutions)})
		}
		return v, nil
	})
	section := s.sections()["institutions"].URL
	for _, institution := range all {
		described := &schemaThing{Type: "ArchiveOrganization"}
		described.Telephone, described.Address = institution.Phone, joinNonEmpty(", ", institution.Address1, institution.Address2, cityLine(institution))
		if celltext.StartsAddress(institution.Website) {
			described.SameAs = institution.Website
		}
		spec := pageSpec{
			url: institution.URL, section: section, title: institution.Name, subject: described,
			description: plainText(institution.About, descriptionLength), picture: s.namedPicture(cmp.Or(institution.Cover, institution.Logo)),
		}
		whole := sync.OnceValue(func() view.InstitutionView { return s.institutionView(institution, at) })
		planPaged(s, spec, "institution.html", institution.Collections, nil, collectionsOnPage, func(page view.Page, listed []*catalog.Collection, paging view.Paging) (any, error) {
			v := whole()
			v.Page, v.Listed, v.Paging = page, s.collectionCards(listed, at), paging
			return v, nil
		})
	}
}

func (s *site) institutionView(i *catalog.Institution, at linker) view.InstitutionView {
	partners := slices.DeleteFunc(slices.Clone(s.Catalog.Institutions), func(other *catalog.Institution) bool { return other.Proxy != i })
	v := view.InstitutionView{
		ParentOrganization: i.ParentOrganization, Department: i.Department,
		Logo: at.thumbnail(s.namedPicture(i.Logo)), Cover: at.image(s.institutionCover(i)), About: s.narrative(i.About, at),
		Facts: s.institutionFacts(i, at), Collections: s.collectionCards(i.Collections, at), Partners: s.institutionCards(partners, at),
	}
	if len(s.Catalog.Institutions) > 1 {
		v.Trail = []view.Link{at.link(s.words.Text("menu.institutions"), institutionsURL)}
	}
	if i.Proxy != nil {
		v.Partnership = s.words.HTML("institution.partnership", "institution", inlineHTML(i.Name), "member", anchor(at.to(i.Proxy.URL), i.Proxy.Name))
	}
	if i.Items > 0 {
		v.Search = &view.Link{Text: s.words.Count("institution.search", i.Items), URL: at.to(searchURL + "?institution=" + i.Slug), Count: i.Items}
	}
	return v
}

// institutionCover is the picture that it names, or else one of its items' that no card below it shows.
func (s *site) institutionCover(i *catalog.Institution) *media.Picture {
	if named := s.namedPicture(i.Cover); named != nil {
		return named
	}
	for _, collection := range i.Collections {
		if pictured := s.withPictures(collection.Items); len(pictured) > 2 {
			if picture := s.Media.Of(pictured[len(pictured)/2]).Cover; !celltext.StartsAddress(picture.Thumbnail().URL) {
				return picture
			}
		}
	}
	return nil
}

func (s *site) institutionFacts(i *catalog.Institution, at linker) []view.Field {
	list := factList{words: s.words}
	list.add("institution.address", inlineHTML(joinNonEmpty("\n", i.Address1, i.Address2, cityLine(i))))
	if i.County != "" {
		list.add("institution.county", s.groupLinks(byCounty, []string{i.County}, at)...)
	}
	list.add("institution.phone", inlineHTML(i.Phone))
	list.add("institution.fax", inlineHTML(i.Fax))
	list.add("institution.website", websiteLink(i.Website))
	list.add("institution.contact_person", inlineHTML(i.ContactPerson))
	list.add("institution.contact_phone", inlineHTML(i.ContactPhone))
	list.add("institution.contact_email", inlineHTML(i.ContactEmail))
	if i.Council != "" {
		list.add("collection.council", s.groupLinks(byCouncil, []string{i.Council}, at)...)
	}
	return list.fields
}

func cityLine(i *catalog.Institution) string {
	return joinNonEmpty(" ", joinNonEmpty(", ", i.City, i.State), i.Zip)
}

// countyName is "Erie County" for "Erie".
func (s *site) countyName(county string) string {
	if county == "" || strings.Contains(strings.ToLower(county), "county") {
		return county
	}
	return s.words.Text("institution.county_name", "name", county)
}
