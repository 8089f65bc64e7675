package search

import (
	"cmp"
	"context"
	"strings"

	"vitrine/generator/internal/parallel"
)

// commonCount is how many documents make a stem common, and a phrase of two such stems worth a list of its own.
func commonCount(documents int) int { return max(documents/100, 300) }

// stemPair is two common stems, by their numbers.
type stemPair struct{ first, second int32 }

// phraseList is the documents that have one stemPair, as steps.
type phraseList struct {
	steps       []byte
	count, last int32
}

// phrasePairs list the documents in which two common stems stand together, where many have that.
// Without the list, a search for "new york" would download the position of every use of both words.
func (c *corpus) phrasePairs(ctx context.Context, words []*word, stems map[*word]string) ([][]pair, error) {
	least, divided := commonCount(len(c.lengths)), newShares()
	common, numbers := numberCommonStems(words, stems, least)
	pairs := make([][]pair, divided.count())
	return pairs, parallel.Each(ctx, divided.count(), func(share int) error {
		finder := phraseFinder{shares: divided, share: share, stems: numbers, places: map[stemPair]int32{}}
		for _, tokens := range c.tokens {
			if err := ctx.Err(); err != nil {
				return err
			}
			finder.add(tokens)
		}
		for phrase, place := range finder.places {
			if list := finder.lists[place]; int(list.count) >= least {
				pairs[share] = append(pairs[share], pair{key: phraseKey + common[phrase.first] + " " + common[phrase.second], value: list.steps})
			}
		}
		return nil
	})
}

// numberCommonStems lists them from 1, and gives each word the number of its stem, or 0.
func numberCommonStems(words []*word, stems map[*word]string, least int) (common []string, numbers []int32) {
	// A word that is not among the stems can be common only by itself.
	counts := map[string]int{}
	for _, stem := range stems {
		counts[stem] = 0
	}
	for _, w := range words {
		stem := cmp.Or(stems[w], w.text)
		if _, isShared := counts[stem]; (isShared || int(w.count) >= least) && !strings.HasSuffix(w.text, joinedMark) {
			counts[stem] += int(w.count)
		}
	}
	common, numbers = []string{""}, make([]int32, len(words))
	byStem := map[string]int32{}
	for i, w := range words {
		stem := cmp.Or(stems[w], w.text)
		if counts[stem] < least || strings.HasSuffix(w.text, joinedMark) {
			continue
		}
		if byStem[stem] == 0 {
			byStem[stem], common = int32(len(common)), append(common, stem)
		}
		numbers[i] = byStem[stem]
	}
	return common, numbers
}

// phraseFinder lists the phrases that begin with one share of the common stems.
type phraseFinder struct {
	shares
	share    int
	stems    []int32 // by word
	places   map[stemPair]int32
	lists    []phraseList
	document int32
}

func (f *phraseFinder) add(tokens []token) {
	// A word with an apostrophe has several forms at one position.
	var before, here []int32
	for _, t := range tokens {
		if t&isMark != 0 {
			if t.gap() > 0 {
				before = before[:0]
			}
			if t == documentEnd {
				f.document++
			}
			continue
		}
		if stem := f.stems[t.word()]; stem != 0 {
			for _, first := range before {
				f.note(stemPair{first, stem})
			}
			if f.of(int(stem)) == f.share {
				here = append(here, stem)
			}
		}
		if t&sharesPosition == 0 {
			before, here = here, before[:0]
		}
	}
}

func (f *phraseFinder) note(phrase stemPair) {
	place, known := f.places[phrase]
	if !known {
		place = int32(len(f.lists))
		f.places[phrase], f.lists = place, append(f.lists, phraseList{})
	}
	if list := &f.lists[place]; !known || list.last != f.document {
		list.steps, list.last = appendNumber(list.steps, int(f.document-list.last)), f.document
		list.count++
	}
}
