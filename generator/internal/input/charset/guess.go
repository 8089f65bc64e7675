package charset

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// Guessed is text whose code page had to be guessed.
type Guessed struct {
	Text       string
	Page       string // its name, for a message
	Example    int    // where in Text a character stands that shows whether the guess is right
	IsMixed    bool   // part of it was in UTF-8
	IsNonsense bool   // no known page makes words of it
}

// Guess reads text that is not all UTF-8. Stretches that are UTF-8 stay as they are, because
// rows get pasted together from several sources. Lines that end as on old Macs settle a tie.
func Guess(data []byte, macLineEnds bool) Guessed {
	w := newWesternText(data)
	usual, isNonsense := w.choose(macLineEnds)
	isUTF8 := utf8Words(data)
	best := choose(usual, sample(data, isUTF8))
	if best.page == usual {
		g := convert(data, usual, nonASCIIRuns(data), w.isUTF8)
		g.IsNonsense = isNonsense
		return g
	}
	g := convert(data, best.page, foreignWords(data), isUTF8)
	g.IsNonsense = best.absurd > 0.25
	return g
}

// foreignWords yields the start and end of each word that is not all ASCII. The second byte of
// an East Asian character may be any from @ on, so only lower ones end a word.
func foreignWords(data []byte) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i := 0; i < len(data); i++ {
			start, isForeign := i, false
			for ; i < len(data) && data[i] >= '@'; i++ {
				isForeign = isForeign || data[i] >= utf8.RuneSelf
			}
			if isForeign && !yield(start, i) {
				return
			}
		}
	}
}

// utf8Words returns a test for the words of data that are in UTF-8. In any code page a few
// short words are valid UTF-8 by chance, so they count only where many are.
func utf8Words(data []byte) func([]byte) bool {
	const neverByChance = 8 // bytes that continue a character
	valid, all := 0, 0
	for start, end := range foreignWords(data) {
		all += end - start
		if utf8.Valid(data[start:end]) {
			valid += end - start
		}
	}
	return func(word []byte) bool {
		return utf8.Valid(word) && (3*valid > all || len(word)-utf8.RuneCount(word) >= neverByChance)
	}
}

// sample is the first words that need a code page. Each is taken once, since a name that
// fills a column is no more evidence than in one cell.
func sample(data []byte, isUTF8 func([]byte) bool) (words [][]byte) {
	const mostBytes, longestWord = 8 << 10, 200
	seen, size := map[string]bool{}, 0
	for start, end := range foreignWords(data) {
		word := data[start:min(end, start+longestWord)]
		if seen[string(word)] || isUTF8(data[start:end]) {
			continue
		}
		seen[string(word)], words = true, append(words, word)
		if size += len(word); size > mostBytes {
			break
		}
	}
	return words
}

// convert decodes the stretches of data that are not UTF-8.
func convert(data []byte, p *page, stretches iter.Seq2[int, int], isUTF8 func([]byte) bool) Guessed {
	g := Guessed{Page: p.name}
	var text strings.Builder
	text.Grow(len(data) + len(data)/8)
	done, hasExample := 0, false
	for start, end := range stretches {
		stretch := data[start:end]
		if isUTF8(stretch) {
			g.IsMixed = true
			continue
		}
		text.Write(data[done:start])
		decoded := p.decode(stretch)
		// The best example is one that the commonest page would read otherwise.
		if !hasExample {
			hasExample = p == windows1252 || decoded != windows1252.decode(stretch)
			g.Example = text.Len()
		}
		text.WriteString(decoded)
		done = end
	}
	text.Write(data[done:])
	g.Text = text.String()
	return g
}
