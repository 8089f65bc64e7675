package celltext

import (
	"fmt"
	"math/bits"
	"slices"
)

// Choices are candidates made ready for many searches, since thousands of names may be missing from a list of thousands.
type Choices []choice

type choice struct {
	text    string
	letters []rune
	set     uint64 // has a bit for each letter
}

func newChoice(text string) choice {
	made := choice{text: text, letters: bareLetters(text)}
	for _, letter := range made.letters {
		// Figures would otherwise share the bits of p to y.
		if letter <= '9' {
			letter -= '0'
		}
		made.set |= 1 << (letter % 64)
	}
	return made
}

// NewChoices keeps the order of the candidates, which settles ties.
func NewChoices(candidates []string) Choices {
	choices := make(Choices, len(candidates))
	for i, candidate := range candidates {
		choices[i] = newChoice(candidate)
	}
	return choices
}

// Nearest is the package's [Nearest] for these candidates.
func (c Choices) Nearest(text string) (string, bool) {
	typed := newChoice(text)
	key := typed.letters
	if len(key) == 0 {
		return "", false
	}
	best, least := "", min((len(key)+1)/4, 3)+1
	var extended []string
	for _, candidate := range c {
		other := candidate.letters
		// It takes an edit for each letter that only one of them has.
		fewestEdits := max(len(other)-len(key), len(key)-len(other), bits.OnesCount64(typed.set&^candidate.set), bits.OnesCount64(candidate.set&^typed.set))
		if fewestEdits < least {
			if d := distance(key, other); d < least {
				best, least = candidate.text, d
			}
		}
		if n := min(len(key), len(other)); n >= 4 && slices.Equal(key[:n], other[:n]) && 3*n >= max(len(key), len(other)) {
			extended = append(extended, candidate.text)
		}
	}
	if best == "" && len(extended) == 1 { // "Photo" for "Photographs"
		best = extended[0]
	}
	return best, best != ""
}

// Suggest is the fix for a value that is none of the choices.
func (c Choices) Suggest(value, otherwise string) string {
	if nearest, found := c.Nearest(value); found {
		return fmt.Sprintf("Did you mean %q? If not: %s", nearest, otherwise)
	}
	return otherwise
}
