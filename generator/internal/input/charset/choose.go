package charset

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// No detector library would do. Those in Go are ports of ICU's and Mozilla's, which lack the Baltic
// and DOS pages and need paragraphs of prose. A catalogue may have three accented names.

// reading is what one code page makes of a sample of words.
type reading struct {
	*page
	words  []string
	costs  [][]float64 // by language, then word
	absurd float64     // the share of its characters beyond ASCII that no language of the page uses
}

func read(p *page, sample [][]byte) reading {
	r := reading{page: p, costs: make([][]float64, len(p.languages))}
	known := map[rune][]float64{} // each character's cost, by language
	absurd, judged := 0, 0
	for _, data := range sample {
		word := p.decode(data)
		r.words = append(r.words, word)
		spelling := spellingCost(word)
		for i := range r.costs {
			r.costs[i] = append(r.costs[i], spelling)
		}
		for _, character := range word {
			if known[character] == nil {
				for _, l := range p.languages {
					known[character] = append(known[character], l.cost(character))
				}
			}
			for i, cost := range known[character] {
				r.costs[i][len(r.words)-1] += cost
			}
			if character >= utf8.RuneSelf {
				judged++
				if slices.Min(known[character]) >= foreignCost {
					absurd++
				}
			}
		}
	}
	r.absurd = float64(absurd) / float64(max(judged, 8))
	return r
}

// choose returns the likeliest reading of the sample, where usual is the Western page that suits it best.
func choose(usual *page, sample [][]byte) reading {
	best := read(usual, sample)
	for _, p := range otherPages {
		if other := read(p, sample); other.hasWords() && other.isLikelierThan(best) {
			best = other
		}
	}
	return best
}

// threeLetters are in a row, and not Latin.
var threeLetters = regexp.MustCompile(`[^\x00-\x{36F}\PL]\pM*[^\x00-\x{36F}\PL]\pM*[^\x00-\x{36F}\PL]`)

// hasWords keeps the dashes and quotation marks of English from passing for letters of another alphabet.
func (r reading) hasWords() bool {
	return r.languages[0].script != otherAlphabet || slices.ContainsFunc(r.words, threeLetters.MatchString)
}

// isLikelierThan goes by the words that the two read differently. The others show the language,
// by which letters they have and not by how many: a thousand á must not turn one ñ into ń.
func (r reading) isLikelierThan(other reading) bool {
	var disputed []int
	var agreed []rune
	for i, word := range r.words {
		if word != other.words[i] {
			disputed = append(disputed, i)
		}
		for _, letter := range strings.ToLower(word) {
			if letter >= utf8.RuneSelf && scriptOf(letter) == latinScript && word == other.words[i] && !slices.Contains(agreed, letter) {
				agreed = append(agreed, letter)
			}
		}
	}
	return len(disputed) > 0 && r.cost(disputed, agreed) < other.cost(disputed, agreed)
}

// cost is that of some words and letters, in the language that suits them best.
func (r reading) cost(words []int, letters []rune) float64 {
	least := math.Inf(1)
	for i, l := range r.languages {
		cost := r.rarity
		for _, word := range words {
			cost += r.costs[i][word]
		}
		for _, letter := range letters {
			cost += l.cost(letter)
		}
		least = min(least, cost)
	}
	return least
}
