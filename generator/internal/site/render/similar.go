package render

import (
	"bytes"
	"context"
	"html/template"
	"sync/atomic"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/similar"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

// similarTitle is as much of a title as the card of a similar item gives.
const similarTitle = 90

// recentCards keeps the cards of a very large site within about 20 MB.
const recentCards = 1 << 16

// similarItems are those that each item's page offers.
type similarItems struct {
	of [][]*catalog.Item // by the item's Index
	// recent has the cards that were filled in lately, since neighbours offer the same items.
	// A card's links work on any item's page, because all those pages lie at one depth.
	recent []atomic.Pointer[filledCard]
}

type filledCard struct {
	item   *catalog.Item
	markup template.HTML
}

// findSimilar offers no item that has a content warning, since nobody has asked to see it.
func (s *site) findSimilar(ctx context.Context) (err error) {
	s.similar.recent = make([]atomic.Pointer[filledCard], min(len(s.Catalog.Items), recentCards))
	s.similar.of, err = similar.Find(ctx, s.Catalog, func(item *catalog.Item) bool { return s.Media.WarningsOf(item) == nil })
	return err
}

// smallCard leaves out a picture that is on another server, which would otherwise learn of visits to items that are not its own.
func (p *itemPages) smallCard(item *catalog.Item) view.Card {
	cover := p.Media.Of(item).Cover
	if cover != nil && celltext.StartsAddress(cover.Thumbnail().URL) {
		cover = nil
	}
	return view.Card{
		URL: p.at.to(item.URL), Title: catalog.Excerpt(item.Title, similarTitle), Date: p.shownDate(item),
		Image: p.at.thumbnail(cover), TitleLanguage: titleLanguage(&item.Entry),
	}
}

func (p *itemPages) similarCards(item *catalog.Item, out *bytes.Buffer) (template.HTML, error) {
	out.Reset()
	for _, other := range p.similar.of[item.Index] {
		slot := &p.similar.recent[other.Index%len(p.similar.recent)]
		card := slot.Load()
		if card == nil || card.item != other {
			markup, err := p.theme.Part("similar-card.html", p.smallCard(other))
			if err != nil {
				return "", err
			}
			card = &filledCard{other, markup}
			slot.Store(card)
		}
		out.WriteString(string(card.markup))
	}
	return lent(out), nil
}
