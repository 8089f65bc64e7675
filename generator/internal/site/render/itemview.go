package render

import (
	"cmp"
	"html/template"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/view"
)

func (s *site) manifest(item *catalog.Item) string {
	if s.Manifest == nil {
		return ""
	}
	return s.Manifest(item)
}

func (p *itemPages) neighbour(item *catalog.Item) *view.Link {
	if item == nil {
		return nil
	}
	address := item.Slug + ".html"
	if item.Collection != p.collection {
		address = p.at.to(item.URL)
	}
	return &view.Link{Text: catalog.Excerpt(item.Title, neighbourTitle), URL: address, Language: titleLanguage(&item.Entry)}
}

func (p *itemPages) itemView(item *catalog.Item, room *scratch) (*view.ItemView, error) {
	object := p.Media.Of(item)
	page, err := p.page(pageSpec{
		url: item.URL, section: p.itemSection(), title: item.Title, description: item.Description().Text,
		picture: object.Cover, subject: p.describeItem(item), item: item, tags: &room.tags,
	}, p.at)
	if err != nil {
		return nil, err
	}
	layout := p.layOutFields(&item.Entry, item, object.Transcript, p.at)
	v := &view.ItemView{
		Page: page, LongTitle: utf8.RuneCountInString(item.Title) > longTitle,
		Parts: p.parts(item, p.at), Compound: isCompound(item, object), Restricted: item.Restricted,
		Fields: p.withPeriodAndMap(p.withOtherCollections(layout.fields, item), item), Transcript: layout.transcript, Rights: layout.rights,
		Citations: p.citations(item), Manifest: p.at.to(p.manifest(item)), Members: p.firstMembers(item, p.at),
	}
	v.TitleLanguage, v.TranslatedTitles = titleLanguage(&item.Entry), translatedTitles(item.FirstShown(profile.RoleTitle))
	v.Searchable = isSearchable(item, object)
	v.Byline, v.BylineLanguage = p.byline(item)
	if notices := media.Warnings(&item.Entry); notices != nil && len(v.Parts) == 0 {
		v.Warning = &view.Warning{Notices: notices}
	}
	if !v.Compound && len(v.Parts) == 1 {
		v.Transcript += v.Parts[0].Transcript
	}
	v.Related = p.relatedLinks(item, p.at)
	if v.Similar, err = p.similarCards(item, &room.similar); err != nil {
		return nil, err
	}
	v.Holder, err = p.holder(holderID{item.Holder, layout.contact})
	return v, err
}

// collectionCalled is the one of the item's collections that has the title, or nil.
func collectionCalled(title string, item *catalog.Item) *catalog.Collection {
	if strings.EqualFold(title, item.Collection.Title) {
		return item.Collection
	}
	for _, collection := range item.AlsoIn {
		if strings.EqualFold(title, collection.Title) {
			return collection
		}
	}
	return nil
}

// withOtherCollections links to those that neither the trail nor the item's own cell leads to.
func (p *itemPages) withOtherCollections(fields []view.Field, item *catalog.Item) []view.Field {
	if len(item.AlsoIn) == 0 {
		return fields
	}
	linked := map[*catalog.Collection]bool{}
	if cell := item.FirstShown(profile.RoleCollection); cell != nil {
		for _, value := range cell.Values {
			if value.URL == "" {
				linked[collectionCalled(value.Text, item)] = true
			}
		}
	}
	var links []template.HTML
	for _, collection := range item.AlsoIn {
		if !linked[collection] {
			links = append(links, anchor(p.at.to(collection.URL), collection.Title))
		}
	}
	if links == nil {
		return fields
	}
	return append(fields, view.Field{Label: p.words.Text("item.also_in"), Values: links})
}

func (p *itemPages) withPeriodAndMap(fields []view.Field, item *catalog.Item) []view.Field {
	var decades []template.HTML
	for _, term := range item.Terms {
		if term.Facet.Name == catalog.FacetDecade {
			decades = append(decades, p.termLink(term, term.Label, p.at))
		}
	}
	if len(decades) > 0 {
		fields = append(fields, view.Field{Label: p.words.Text("facets.decade"), Values: decades})
	}
	if position := item.Position; position != nil && p.libraries {
		address := mapURL + "?at=" + degrees(position.Latitude) + "," + degrees(position.Longitude)
		fields = append(fields, view.Field{Label: p.words.Text("menu.map"), Values: []template.HTML{anchor(p.at.to(address), p.words.Text("item.on_map"))}})
	}
	return fields
}

func degrees(angle float64) string { return strconv.FormatFloat(angle, 'f', 5, 64) }

// holder gives the item's own contact details, or else its institution's.
func (p *itemPages) holder(id holderID) (template.HTML, error) {
	if made, found := p.holders.Load(id); found {
		return made.(template.HTML), nil
	}
	v := view.HolderView{Contact: contactLines(id.contact)}
	if institution := id.institution; institution != nil {
		v.Institution = &view.Link{Text: institution.Name, URL: p.at.to(institution.URL)}
		if id.contact == "" {
			v.Contact = contactLines(strings.Join(contactOf(institution), "\n"))
		}
		if len(v.Contact) > 0 && v.Contact[0] == inlineHTML(institution.Name) {
			v.Contact = v.Contact[1:]
		}
	}
	made, err := p.theme.Part("holder.html", v)
	if err == nil {
		p.holders.Store(id, made)
	}
	return made, err
}

func contactOf(i *catalog.Institution) []string {
	return []string{i.Department, i.Address1, i.Address2, cityLine(i), cmp.Or(i.ContactPhone, i.Phone), i.ContactEmail, i.Website}
}

// byline names up to three creators, and the date. It has a language if all the names are in it.
func (s *site) byline(item *catalog.Item) (string, *view.Language) {
	var creators []string
	var language metadata.Language
	for cell := range item.Shown() {
		for _, value := range cell.Main() {
			if value.RoleIn(cell.Field) == profile.RoleCreator && value.Term != "" && len(creators) < 3 {
				if len(creators) == 0 {
					language = value.Language
				} else if language != value.Language {
					language = metadata.Language{}
				}
				creators = append(creators, value.Term)
			}
		}
	}
	names := strings.Join(creators, "; ")
	return joinNonEmpty(" · ", names, s.shownDate(item)), languageOf(language, names)
}

func (s *site) hasPicture(item *catalog.Item) bool {
	return slices.ContainsFunc(s.Media.Of(item).Parts, func(part media.Part) bool { return part.Kind == media.Image && part.Picture != nil })
}
