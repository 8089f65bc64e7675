package render

import (
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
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
	if item.RelatedByPage != nil {
		for _, id := range slices.Sorted(maps.Keys(item.RelatedByPage)) {
			key.Text(id, item.RelatedByPage[id].URL)
		}
	}
	p.addCards(key, p.similar.of[item.Index], 0)
	for _, collection := range item.AlsoIn {
		key.Text(collection.URL, collection.Title)
	}
	for group := item.Group; group != nil; group = group.Group {
		key.Text("group", group.URL, group.Title, group.TitleLanguage.Tag())
	}
	p.addCards(key, item.Members[:min(len(item.Members), catalog.ItemsOnPage)], len(item.Members))
	if holder := item.Holder; holder != nil {
		key.Digest(p.holderKeys[holder])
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
	s.addCards(key, listed.entries, len(collection.Items))
	return key.Key(), err
}

// innerListKey sums up all that a page of members or related items shows.
func (s *site) innerListKey(list innerList, listed listPage[*catalog.Item]) (output.Key, error) {
	owner := list.owner
	at := linkerFor(list.url(owner, listed.number))
	key, err := s.startKey(at, s.itemSection())
	key.Text(owner.Title)
	for _, step := range s.trailThrough(owner, owner.Collection, at) {
		key.Text(step.Text, step.URL, languageKey(step.Language))
	}
	s.addCards(key, listed.entries, len(list.items))
	return key.Key(), err
}

// addCards adds the cards on one page of a list. Extent is the whole list's length.
func (s *site) addCards(key *output.KeyMaker, items []*catalog.Item, extent int) {
	key.Number(extent)
	key.Number(len(items))
	for _, item := range items {
		key.Digest(s.cardKeys[item.Index])
	}
}

// sumUpShared gives a key to what many pages show: each holder, and each item's card, large or small.
func (s *site) sumUpShared(ctx context.Context) error {
	s.holderKeys = map[*catalog.Institution]output.Key{}
	for _, holder := range s.Catalog.Institutions {
		var key output.KeyMaker
		key.Text(append(contactOf(holder), holder.URL, holder.Name)...)
		s.holderKeys[holder] = key.Key()
	}
	s.cardKeys = make([]output.Key, len(s.Catalog.Items))
	return parallel.InChunks(ctx, len(s.cardKeys), itemsInJob, func(_, from, to int) {
		var key output.KeyMaker
		for _, item := range s.Catalog.Items[from:to] {
			card := s.card(item, linker{})
			key.Text(card.URL, item.Title, card.Date, card.Excerpt, card.Badge, languageKey(card.TitleLanguage), languageKey(card.ExcerptLanguage))
			if image := card.Image; image != nil {
				key.Text(image.URL, string(image.SrcSet), image.Alt, strconv.FormatBool(image.Waits))
				key.Text(image.Fallbacks...)
				key.Number(image.Width)
				key.Number(image.Height)
			}
			s.cardKeys[item.Index] = key.Key()
		}
	})
}
