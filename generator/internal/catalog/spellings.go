package catalog

import "cmp"

// spellingCounts counts the uses of each spelling.
type spellingCounts map[string]int

// commonest is the most used spelling. Of equals it takes the first in byte order,
// which favours capitals and no closing full stop.
func (counts spellingCounts) commonest() string {
	best := ""
	for text, uses := range counts {
		if text != "" && (best == "" || cmp.Or(counts[best]-uses, cmp.Compare(text, best)) < 0) {
			best = text
		}
	}
	return best
}
