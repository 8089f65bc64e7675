package render

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// startKey starts a key with all that every page of a section depends on.
func (s *site) startKey(at linker, section string) (*output.KeyMaker, error) {
	frame, err := s.frame(at, section)
	key := new(output.KeyMaker)
	key.Digest(frame.key)
	return key, err
}

func (s *site) frameKey(f frame) output.Key {
	config, _ := json.Marshal(s.settings) // plain data
	var key output.KeyMaker
	key.Text(string(f.header), string(f.footer), string(config), s.info.Title, strconv.FormatBool(s.libraries), strconv.FormatBool(s.info.RemotePictures))
	s.theme.AddTo(&key)
	return key.Key()
}

// addItem adds to a key all that the item's page shows beyond its collection's frame.
func (p *itemPages) addItem(key *output.KeyMaker, item *catalog.Item) {
	key.Digest(item.Digest)
	key.Text(p.manifest(item))
	key.Number(len(item.Terms))
	for _, term := range item.Terms {
		key.Text(term.Facet.Name, term.Value, term.Label)
	}
	for _, other := range append([]*catalog.Item{item.Previous, item.Next}, item.Related...) {
		if other == nil {
			key.Number(0)
		} else {
			key.Text(other.URL, other.ID, other.Title, other.TitleLanguage.Tag())
		}
	}
	p.addSimilar(key, item)
	for _, collection := range item.AlsoIn {
		key.Text(collection.URL, collection.Title)
	}
	for group := item.Group; group != nil; group = group.Group {
		key.Text("group", group.URL, group.Title, group.TitleLanguage.Tag())
	}
	if members := p.firstMembers(item, p.at); members != nil {
		addCards(key, members.Items, members.Extent)
	}
	if holder := item.Holder; holder != nil {
		key.Text(holder.URL, holder.Name)
		key.Text(contactOf(holder)...)
	}
	if object := *p.Media.Of(item); len(object.Parts) > 0 || object.Cover != nil || object.Transcript.Text != "" {
		object.Parts = slices.Clone(object.Parts)
		places := make(map[*catalog.Entry]int, len(item.Pages))
		for i, page := range item.Pages {
			places[page] = i + 1
		}
		for i, part := range object.Parts {
			key.Number(places[part.Page])
			object.Parts[i].Page, object.Parts[i].Text, object.Parts[i].PageText = nil, "", nil
			key.Text(strconv.FormatBool(hasWords(part)))
			key.Number(len(part.PageText))
			for _, page := range part.PageText {
				key.Text(page.Text, strconv.FormatBool(page.MachineRead))
			}
		}
		described, _ := json.Marshal(object) // plain data
		key.Text(string(described))
	}
}

// listKey sums up all that one page of a collection's items shows.
func (s *site) listKey(collection *catalog.Collection, listed listPage[*catalog.Item]) (output.Key, error) {
	at := linkerFor(itemListURL(collection, listed.number))
	key, err := s.startKey(at, s.itemSection())
	key.Text(collection.Title, s.collectionURL(collection))
	key.Number(int(collection.Order))
	addCards(key, s.cards(listed.entries, at), len(collection.Items))
	return key.Key(), err
}

// membersKey sums up all that a page of members or related items shows.
func (s *site) membersKey(list innerList, listed listPage[*catalog.Item]) (output.Key, error) {
	group := list.owner
	at := linkerFor(list.url(group, listed.number))
	key, err := s.startKey(at, s.itemSection())
	key.Text(group.Title)
	for _, step := range s.trailThrough(group, group.Collection, at) {
		key.Text(step.Text, step.URL, languageKey(step.Language))
	}
	addCards(key, s.cards(listed.entries, at), len(list.items))
	return key.Key(), err
}

// addCards adds one page of a list that has so many in all.
func addCards(key *output.KeyMaker, cards []view.Card, extent int) {
	key.Number(extent)
	for _, card := range cards {
		key.Text(card.URL, card.Title, card.Date, card.Excerpt, card.Badge, languageKey(card.TitleLanguage), languageKey(card.ExcerptLanguage))
		if card.Image != nil {
			key.Text(fmt.Sprint(*card.Image))
		}
	}
}
