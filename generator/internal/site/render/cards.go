package render

import (
	"cmp"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

// How many characters a card gives.
const (
	cardTitle    = 130
	cardExcerpt  = 140
	cardAbstract = 600
)

func (s *site) card(item *catalog.Item, at linker) view.Card {
	object := s.Media.Of(item)
	card := view.Card{
		URL: at.to(item.URL), Title: catalog.Excerpt(item.Title, cardTitle), Date: s.shownDate(item),
		Image: at.thumbnail(object.Cover), TitleLanguage: titleLanguage(&item.Entry),
	}
	if description := item.Description(); card.Image == nil && !item.Untitled && description.Text != item.Title {
		card.Excerpt = catalog.Excerpt(description.Text, cardExcerpt)
		card.ExcerptLanguage = languageOf(description.Language, card.Excerpt)
	}
	if len(item.Members) > 0 {
		card.Badge = s.words.Count("count.items", len(item.Members))
	} else if len(object.Parts) > 1 {
		card.Badge = s.words.Count("count.pages", len(object.Parts))
	} else if len(object.Parts) == 1 {
		card.Badge = s.words.Text("kinds." + string(object.Parts[0].Kind))
	}
	if notices := s.Media.WarningsOf(item); notices != nil {
		card.Warned, card.Badge, card.Excerpt = true, s.words.Text("warning.title"), catalog.Excerpt(strings.Join(notices, " "), cardExcerpt)
		card.ExcerptLanguage = nil
	}
	return card
}

func (s *site) cards(items []*catalog.Item, at linker) []view.Card {
	cards := make([]view.Card, len(items))
	for i, item := range items {
		cards[i] = s.card(item, at)
	}
	return cards
}

// withPictures is the items that have a picture of their own.
func (s *site) withPictures(items []*catalog.Item) []*catalog.Item {
	var pictured []*catalog.Item
	for _, item := range items {
		if object := s.Media.Of(item); object.Cover != nil && !object.Borrowed {
			pictured = append(pictured, item)
		}
	}
	return pictured
}

// sampleItems is a few items from all along a list, with pictures if enough have them.
func (s *site) sampleItems(items []*catalog.Item, few int) []*catalog.Item {
	if pictured := s.withPictures(items); len(pictured) >= few {
		items = pictured
	}
	return evenlySpaced(items, few)
}

func evenlySpaced[T any](list []T, few int) []T {
	if len(list) <= few {
		return list
	}
	picked := make([]T, few)
	for i := range picked {
		picked[i] = list[(2*i+1)*len(list)/(2*few)]
	}
	return picked
}

// cover is the picture that the collection names, or else its first item's, a local one if possible.
func (s *site) cover(collection *catalog.Collection) *media.Picture {
	var remote *media.Picture
	if named := s.namedPicture(collection.Cover); named != nil {
		return named
	}
	for _, item := range collection.Items {
		picture := s.Media.Of(item).Cover
		if picture != nil && !celltext.StartsAddress(picture.Thumbnail().URL) {
			return picture
		}
		remote = cmp.Or(remote, picture)
	}
	return remote
}

// collectionURL is the collection's page, which on a site of one collection is the home page.
func (s *site) collectionURL(collection *catalog.Collection) string {
	if len(s.Catalog.Collections) == 1 {
		return homeURL
	}
	return collection.URL
}

func (s *site) collectionCards(collections []*catalog.Collection, at linker) []view.CollectionCard {
	cards := make([]view.CollectionCard, len(collections))
	for i, collection := range collections {
		card := s.summaries()[collection]
		card.URL, card.Image = at.to(s.collectionURL(collection)), at.thumbnail(card.cover)
		cards[i] = card.CollectionCard
	}
	return cards
}

// collectionSummary is the part of a collection's card that is the same on every page.
type collectionSummary struct {
	view.CollectionCard
	cover *media.Picture
}

func (s *site) summarise() map[*catalog.Collection]collectionSummary {
	summaries := map[*catalog.Collection]collectionSummary{}
	for _, collection := range s.Catalog.Collections {
		card := view.CollectionCard{
			Title: collection.Title, Abstract: plainText(collection.Abstract, cardAbstract),
			Dates: s.Catalog.ShownDates(collection), Extent: len(collection.Items),
		}
		if owner := collection.Institution; owner != nil {
			card.Institution, card.ParentOrganization = owner.Name, owner.ParentOrganization
		}
		summaries[collection] = collectionSummary{card, s.cover(collection)}
	}
	return summaries
}

func (s *site) institutionCards(institutions []*catalog.Institution, at linker) []view.InstitutionCard {
	cards := make([]view.InstitutionCard, len(institutions))
	for i, institution := range institutions {
		cards[i] = view.InstitutionCard{
			URL: at.to(institution.URL), Name: institution.Name, ParentOrganization: institution.ParentOrganization,
			Place: joinNonEmpty(" · ", institution.City, s.countyName(institution.County)), Logo: at.thumbnail(s.namedPicture(institution.Logo)),
			Collections: len(institution.Collections), Items: institution.Items,
		}
	}
	return cards
}
