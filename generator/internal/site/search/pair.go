package search

import (
	"encoding/binary"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// pair is one key of the index, with its value.
type pair struct {
	key   string
	value []byte
	// Cards are most of the index, so one that can be made from its document alone waits until its file is written.
	document, waitingBytes int32
}

// The first byte of a key says what kind of pair it is.
const (
	boxesKey      = "B" // + address + " " + section
	sectionKey    = "T" // + address + " " + section
	addressKey    = "a" // + address
	cardKey       = "c" // + document
	datesKey      = "d"
	daysKey       = "e"
	columnKey     = "f" // + facet
	identifierKey = "i" // + identifier
	listKey       = "l" // + word
	phraseKey     = "n" // + stem + " " + stem
	titlesKey     = "o" // + chunk
	positionsKey  = "p" // + word + " " + segment
	startsKey     = "s" // + first letter + length
	termKey       = "t" // + facet + " " + value
	wordKey       = "w" // + word or stem
	textKey       = "x" // + document + " " + passage
	endsKey       = "z" // + last two letters + length
)

// isOfPages reports whether the pair holds a page's text or boxes. Such pairs sort before all others.
func (p *pair) isOfPages() bool { return p.key < addressKey }

// ordinal writes a number so that keys sort by it, up to 33 million.
func ordinal(n int) string {
	var room [24]byte
	digits := strconv.AppendInt(append(room[:0], "00000"...), int64(n), 32)
	return string(digits[min(len(digits)-5, 5):])
}

func appendNumber(data []byte, n int) []byte { return binary.AppendUvarint(data, uint64(n)) }

func appendSigned(data []byte, n int) []byte { return binary.AppendVarint(data, int64(n)) }

func appendText(data []byte, text string) []byte {
	return append(appendNumber(data, len(text)), text...)
}

// sharedPrefix is how many bytes a and b begin with alike.
func sharedPrefix(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

func pairsOf(values map[string][]byte) []pair {
	pairs := make([]pair, 0, len(values))
	for _, key := range slices.Sorted(maps.Keys(values)) {
		pairs = append(pairs, pair{key: key, value: values[key]})
	}
	return pairs
}

func comparePairs(a, b pair) int { return strings.Compare(a.key, b.key) }

func (p *pair) valueBytes() int { return len(p.value) + int(p.waitingBytes) }
