package search

import (
	"context"
	"math/bits"
	"runtime"

	"vitrine/generator/internal/parallel"
)

// word is one entry of the lexicon: a word that the site has, a stem, or both.
type word struct {
	text string
	// list has, for each of its documents, the step from the last, and then a posting: the fields that have the word, and its level.
	list []byte
	// In positions, 0 ends a document, 1 to 3 name the field of the next position, and a larger number is a step forward.
	positions []byte
	count     int32 // of documents
	typed     int32 // of documents that have it outside machine-read text

	lastDocument int32
	use          int32 // its place among the uses in the document that is being read, from 1; else 0
}

const firstStep = 3

// shares divides numbered things among the cores. Each core reads all the tokens, and passes over
// those of other shares, so that every list grows in order and none has to be joined.
type shares struct{ bits int }

// newShares makes at most eight, beyond which passing over tokens would be most of the work.
func newShares() shares { return shares{min(bits.Len(uint(runtime.GOMAXPROCS(0)-1)), 3)} }

func (s shares) count() int        { return 1 << s.bits }
func (s shares) of(number int) int { return number & (1<<s.bits - 1) }

// within is the thing's place in its own share.
func (s shares) within(number int) int { return number >> s.bits }

// invert lists where each word is. The words keep their numbers.
func (c *corpus) invert(ctx context.Context) ([]*word, error) {
	words, average, divided := make([]*word, len(c.words)), averageLengths(c.lengths), newShares()
	return words, parallel.Each(ctx, divided.count(), func(share int) error {
		v := inverter{shares: divided, share: share, lengths: c.lengths, average: average}
		v.makeRoom(c)
		for i := range v.words {
			number := i<<divided.bits | share
			words[number], v.words[i].text = &v.words[i], c.words[number]
		}
		for _, tokens := range c.tokens {
			if err := ctx.Err(); err != nil {
				return err
			}
			v.add(tokens)
		}
		return nil
	})
}

// inverter makes the lists of one share of the words.
type inverter struct {
	shares
	share   int
	words   []word
	lengths []lengths
	average lengths

	document int32
	uses     []use
}

// use is what one document has of one word.
type use struct {
	*word
	counts       [tierCount]int32
	lastPosition int32
	fields       byte
	isTyped      bool
}

// makeRoom gives each word about as much as its lists will take, since growing them all would cost more than counting does.
func (v *inverter) makeRoom(c *corpus) {
	v.words = make([]word, v.within(len(c.words)+v.count()-1-v.share))
	counts := make([]int32, len(c.words))
	for _, tokens := range c.tokens {
		for _, t := range tokens {
			if t&isMark == 0 {
				counts[t.word()]++
			}
		}
	}
	for i := range v.words {
		uses := int(counts[i<<v.bits|v.share])
		v.words[i].list, v.words[i].positions = make([]byte, 0, 2*min(uses, len(c.lengths))+4), make([]byte, 0, uses*5/2+1)
	}
}

func (v *inverter) add(tokens []token) {
	var passage token
	position := int32(0)
	for _, t := range tokens {
		switch {
		case t == documentEnd:
			v.endDocument()
			position = 0
		case t&isMark != 0:
			passage, position = t, position+int32(t.gap())
		default:
			if v.of(t.word()) == v.share {
				v.addUse(&v.words[v.within(t.word())], passage, position)
			}
			if t&sharesPosition == 0 {
				position++
			}
		}
	}
}

func (v *inverter) addUse(w *word, passage token, position int32) {
	if w.use == 0 {
		v.uses = append(v.uses, use{word: w})
		w.use = int32(len(v.uses))
	}
	u := &v.uses[w.use-1]
	u.counts[passage.tier()]++
	u.isTyped = u.isTyped || !passage.machineRead()
	if field := passage.field(); field != anyField {
		u.fields |= 1 << (field - 1)
		w.positions = append(w.positions, byte(field))
	}
	w.positions, u.lastPosition = appendNumber(w.positions, firstStep+int(position-u.lastPosition)), position
}

func (v *inverter) endDocument() {
	damping := v.lengths[v.document].damping(v.average)
	for i := range v.uses {
		u := &v.uses[i]
		u.list = append(appendNumber(u.list, int(v.document-u.lastDocument)), u.fields<<levelBits|damping.level(&u.counts))
		u.positions, u.lastDocument, u.use = append(u.positions, 0), v.document, 0
		if u.count++; u.isTyped {
			u.typed++
		}
	}
	v.uses = v.uses[:0]
	v.document++
}
