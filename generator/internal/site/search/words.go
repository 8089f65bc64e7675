package search

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/site/search/analyzer"
)

const (
	// inlinePostings is the longest list that lies in its word's pair. Longer
	// ones would crowd the rare words out of the file.
	inlinePostings = 512
	// segmentBytes is about how much of a word's positions is one pair, so that
	// a phrase fetches them only near the items that have all its words.
	segmentBytes = 8 << 10
)

// wordPairs makes the lexicon, its lists and its positions. It uses the corpus up, to keep the peak of memory low.
func (c *corpus) wordPairs(ctx context.Context, stemmer analyzer.Stemmer) ([][]pair, error) {
	words, err := c.invert(ctx)
	if err != nil {
		return nil, err
	}
	stems, err := stemsOf(ctx, words, stemmer)
	if err != nil {
		return nil, err
	}
	phrases, err := c.phrasePairs(ctx, words, stems)
	if err != nil {
		return nil, err
	}
	documents := len(c.lengths)
	*c = corpus{}

	words, forms := withStems(words, stems)
	chunks := make([][]pair, parallel.Chunks(len(words), wordsInJob))
	err = parallel.InChunks(ctx, len(words), wordsInJob, func(chunk, from, to int) {
		var scratch []byte
		chunks[chunk] = make([]pair, 0, 2*(to-from))
		for _, w := range words[from:to] {
			scratch = appendText(appendText(scratch[:0], stems[w]), strings.Join(forms[w.text], " "))
			chunks[chunk], scratch = w.appendPairs(chunks[chunk], scratch, documents)
		}
	})
	return slices.Concat(chunks, phrases, [][]pair{spellingPairs(words)}), err
}

const wordsInJob = 2048

// stemsOf has the words that are not their own stems.
func stemsOf(ctx context.Context, words []*word, stemmer analyzer.Stemmer) (map[*word]string, error) {
	stems := map[*word]string{}
	var mutex sync.Mutex
	return stems, parallel.InChunks(ctx, len(words), wordsInJob, func(_, from, to int) {
		for _, w := range words[from:to] {
			if stem := stemmer.Stem(strings.TrimSuffix(w.text, joinedMark)); stem != w.text {
				mutex.Lock()
				stems[w] = stem
				mutex.Unlock()
			}
		}
	})
}

// withStems adds the stems that are no words of the site's, and sorts all. It also lists each stem's other forms, in order.
func withStems(words []*word, stems map[*word]string) ([]*word, map[string][]string) {
	forms := map[string][]string{}
	for w, stem := range stems {
		forms[stem] = append(forms[stem], w.text)
	}
	for stem, others := range forms {
		slices.Sort(others)
		words = append(words, &word{text: stem})
	}
	parallel.Sort(words, func(a, b *word) int { return cmp.Or(strings.Compare(a.text, b.text), int(b.count-a.count)) })
	return slices.CompactFunc(words, func(a, b *word) bool { return a.text == b.text }), forms
}

// appendPairs is given the start of the word's own value, and returns that memory for the next word.
func (w *word) appendPairs(pairs []pair, value []byte, documents int) ([]pair, []byte) {
	if value = appendNumber(value, int(w.count)); w.count > 0 {
		var segmentBits int
		pairs, segmentBits = w.appendPositions(pairs)
		value = appendNumber(value, segmentBits)
		if w.count <= inlinePostings {
			value = w.appendList(value, documents)
		} else {
			pairs = append(pairs, pair{key: listKey + w.text, value: w.appendList(make([]byte, 0, len(w.list)), documents)})
		}
		w.list = nil
	}
	return append(pairs, pair{key: wordKey + w.text, value: bytes.Clone(value)}), value
}

// appendList writes the word's documents, as steps or, for a word that more than
// one in eight has, as a bitmap; and then their postings.
func (w *word) appendList(data []byte, documents int) []byte {
	start, isBitmap := len(data), int(w.count)*8 > documents
	if isBitmap {
		data = append(data, make([]byte, (documents+7)/8)...)
	}
	// The postings take the place of what has been read.
	postings, document := w.list[:0], 0
	for rest := w.list; len(rest) > 0; {
		step, size := binary.Uvarint(rest)
		if document += int(step); isBitmap {
			data[start+document>>3] |= 1 << (document & 7)
		} else {
			data = append(data, rest[:size]...)
		}
		postings, rest = append(postings, rest[size]), rest[size+1:]
	}
	if w.count > exactPostings {
		coarsen(postings)
	}
	return append(data, postings...)
}

// appendPositions divides the positions into segments of 2^segmentBits documents.
// It gives 0 bits for a word that needs only one.
func (w *word) appendPositions(pairs []pair) (_ []pair, segmentBits int) {
	positions := w.positions
	if len(positions) <= segmentBytes {
		return append(pairs, pair{key: positionsKey + w.text, value: positions}), 0
	}
	segmentBits = max(bits.Len64(uint64(w.count)*segmentBytes/uint64(len(positions))), 1)
	for segment := 0; len(positions) > 0; segment++ {
		end := 0
		for n := 0; n < 1<<segmentBits && end < len(positions); n++ {
			end += bytes.IndexByte(positions[end:], 0) + 1
		}
		pairs = append(pairs, pair{key: positionsKey + w.text + " " + ordinal(segment), value: positions[:end]})
		positions = positions[end:]
	}
	return pairs, segmentBits
}
