package search

import (
	"context"
	"slices"
	"sync"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/site/search/analyzer"
)

// token is a word's number, or a mark between words. A site's whole text is kept as tokens
// while it is indexed, so they are small.
type token uint32

const (
	// sharesPosition is set on a word whose position the next word has too.
	sharesPosition token = 1 << 30
	// A mark is documentEnd, whose gap parts it from all that follows, or else a passageMark.
	isMark      token = 1 << 31
	documentEnd token = isMark | 1<<30
)

// passageMark begins a passage, so many positions after the last one's end.
func passageMark(p *passage, gap int) token {
	mark := isMark | token(gap)<<8 | token(p.field)<<4 | token(p.tier)
	if p.machineRead {
		mark |= 1 << 7
	}
	return mark
}

func (t token) word() int         { return int(t &^ sharesPosition) }
func (t token) gap() int          { return int(t &^ isMark >> 8) }
func (t token) field() field      { return field(t >> 4 & 7) }
func (t token) tier() tier        { return tier(t & 15) }
func (t token) machineRead() bool { return t&(1<<7) != 0 }

// corpus is all the documents, as tokens.
type corpus struct {
	words   []string  // by their numbers, which depend on timing and reach no file
	tokens  [][]token // of runs of documents, in order
	lengths []lengths // by document
}

// tokenize reads every document. The pairs are their cards and long texts.
func tokenize(ctx context.Context, all documentSet) (*corpus, [][]pair, error) {
	// Even a hundred books are enough runs for every core.
	size := min(max(all.size()/256, 1), 512)
	count := parallel.Chunks(all.size(), size)
	text, pairs := &corpus{tokens: make([][]token, count), lengths: make([]lengths, all.size())}, make([][]pair, count)
	numbers := wordNumbers{byWord: make(map[string]token, all.size())}
	tokenizers := sync.Pool{New: func() any {
		return &tokenizer{all: &numbers, byOther: map[string][]token{}}
	}}
	err := parallel.InChunks(ctx, all.size(), size, func(run, from, to int) {
		t := tokenizers.Get().(*tokenizer)
		defer tokenizers.Put(t)
		t.tokens = t.tokens[:0]
		pairs[run] = make([]pair, 0, size)
		for n := from; n < to; n++ {
			all.load(&t.document, n)
			text.lengths[n] = t.document.lengths()
			t.document.makePlain()
			t.addDocument()
			pairs[run] = t.appendCardPairs(pairs[run], n)
		}
		text.tokens[run] = slices.Clone(t.tokens)
	})
	text.words, numbers.byWord = numbers.words, nil // the pool would keep the map for a while
	return text, pairs, err
}

// wordNumbers numbers folded words for all the workers.
type wordNumbers struct {
	mutex  sync.Mutex
	byWord map[string]token
	words  []string
}

func (w *wordNumbers) of(word string) token {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	number, known := w.byWord[word]
	if !known {
		number = token(len(w.words))
		w.byWord[word], w.words = number, append(w.words, word)
	}
	return number
}

// tokenizer holds one worker's memory from run to run.
type tokenizer struct {
	all *wordNumbers
	// These have the words that it has met lately, as they were typed.
	recent  [1 << recentBits]shortWord
	byOther map[string][]token

	document document
	starts   []int // the position at which each of its passages begins
	tokens   []token
	card     []byte
}

func (t *tokenizer) addDocument() {
	passages, position := t.document.passages, 0
	t.starts = t.starts[:0]
	for i := range passages {
		p, start := &passages[i], position
		if i > 0 && p.tier != titleTier && passages[i-1].tier == titleTier {
			// What follows the title stays in place when a word is added to it.
			start = (start + 31) &^ 31
		}
		if !p.continues {
			start++ // no phrase runs from one value into the next
		}
		t.starts, t.tokens = append(t.starts, start), append(t.tokens, passageMark(p, start-position))
		position = start + t.addWords(p.text)
	}
	t.tokens = append(t.tokens, documentEnd)
}

// addWords returns how many positions they take.
func (t *tokenizer) addWords(text string) (positions int) {
	chainEnd := 0
	for scanner := (analyzer.Scanner{Text: text}); scanner.Next(); {
		if scanner.Start >= chainEnd && mayJoinAt(text, scanner.End) {
			var joined string
			if joined, chainEnd = joinedAt(scanner); joined != "" {
				t.tokens = append(t.tokens, t.all.of(joined+joinedMark)|sharesPosition)
			}
		}
		if typed := text[scanner.Start:scanner.End]; scanner.Plain {
			t.tokens, positions = append(t.tokens, t.plainWord(typed)), positions+1
		} else if forms := t.otherWord(typed); len(forms) > 0 {
			t.tokens, positions = append(t.tokens, forms...), positions+1
		}
	}
	return positions
}

// recentBits keeps a worker's recent words within the processor's cache, where a map of them all would not stay.
const recentBits = 15

// shortWord has its letters in it, so that nothing more is fetched to compare them.
type shortWord struct {
	letters [2]uint64
	token   token
}

func (t *tokenizer) plainWord(typed string) token {
	var letters [2]uint64
	if len(typed) > 16 {
		return t.all.of(analyzer.Fold(typed))
	}
	for i := range len(typed) {
		letters[i>>3&1] = letters[i>>3&1]<<8 | uint64(typed[i])
	}
	slot := &t.recent[(letters[0]^letters[1]<<1)*0x9e3779b97f4a7c15>>(64-recentBits)]
	if slot.letters != letters {
		*slot = shortWord{letters, t.all.of(analyzer.Fold(typed))}
	}
	return slot.token
}

func (t *tokenizer) otherWord(typed string) []token {
	tokens, known := t.byOther[typed]
	if !known {
		for _, form := range analyzer.Forms(typed) {
			tokens = append(tokens, t.all.of(form)|sharesPosition)
		}
		if len(tokens) > 0 {
			tokens[len(tokens)-1] &^= sharesPosition
		}
		t.byOther[typed] = tokens
	}
	return tokens
}
