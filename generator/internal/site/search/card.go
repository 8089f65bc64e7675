package search

import (
	"bytes"
	"slices"
)

// cardBytes is how much text a card may hold for excerpts. The rest is fetched
// only for an item whose match lies there.
const cardBytes = 3000

// What a card says about a passage.
const (
	textHere     = iota // its label and text follow
	textApart           // they are a pair of their own
	textUnquoted        // only its position is known, so that a hit there is not taken for one in the passage before
	textLead            // like textHere, and the excerpt when no passage matches
)

// appendCardPairs adds the card of the document that has just been read, which is number n, and the texts that do not fit on it.
func (t *tokenizer) appendCardPairs(pairs []pair, n int) []pair {
	t.card, pairs = appendCard(t.card[:0], pairs, &t.document, n, t.starts)
	card := pair{key: cardKey + ordinal(n), document: int32(n), waitingBytes: int32(len(t.card))}
	if passages := t.document.passages; quotedBytes(passages) > cardBytes || len(passages) > 0 && passages[len(passages)-1].place != (place{}) {
		card.value, card.waitingBytes = bytes.Clone(t.card), 0 // it has positions
	}
	return append(pairs, card)
}

// appendValue adds the pair's value. It may use d for its own.
func (s documentSet) appendValue(data []byte, p *pair, d *document) []byte {
	if p.waitingBytes == 0 {
		return append(data, p.value...)
	}
	s.load(d, int(p.document))
	d.makePlain()
	data, _ = appendCard(data, nil, d, int(p.document), make([]int, len(d.passages)))
	return data
}

// appendCard adds document n's card to data, and the texts that do not fit on it
// to pairs. starts are the positions at which its passages begin.
func appendCard(data []byte, pairs []pair, d *document, n int, starts []int) ([]byte, []pair) {
	for _, text := range [...]string{d.url, d.title, d.date, d.owner, d.thumbnail} {
		data = appendText(data, text)
	}
	data = appendNumber(data, d.count)

	own := d.passages
	if first := slices.IndexFunc(own, func(p passage) bool { return p.place != place{} }); first >= 0 {
		own = own[:first]
		pairs = append(pairs, pair{key: addressKey + addressOf(d.url), value: appendNumber(nil, n)})
	}
	quoted := quotedBytes(own)
	data, pairs = appendPages(data, pairs, d, d.passages[len(own):], starts[len(own):], cardBytes-quoted)

	// Positions are needed only to choose among texts that are apart.
	positioned := quoted > cardBytes
	room, apart, start := cardBytes, 0, 0
	for i := range own {
		p, kind := &own[i], textHere
		switch {
		case !p.quotable && !positioned:
			continue
		case !p.quotable:
			kind = textUnquoted
		case len(p.text) > room:
			kind = textApart
		case p.isDescription:
			kind = textLead
		}
		step := 0
		if positioned {
			step, start = starts[i]-start, starts[i]
		}
		data = appendNumber(appendNumber(data, kind), step)
		switch kind {
		case textHere, textLead:
			data, room = appendText(appendText(data, p.label), p.text), room-len(p.text)
		case textApart:
			pairs = append(pairs, pair{key: textKey + ordinal(n) + " " + ordinal(apart), value: appendText(appendText(nil, p.label), p.text)})
			apart++
		}
	}
	return data, pairs
}
