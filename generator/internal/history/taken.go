package history

import (
	"cmp"
	"fmt"
	"sync"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// takenAddresses counts the items that have moved and cannot forward, because another item now has their address.
type takenAddresses struct {
	tally
	example *item
}

const takenFix = "The identifiers may have been renumbered, or sorted without their rows. Give each item its own again."

func (t takenAddresses) message() string {
	return fmt.Sprintf("This build gives the addresses of %s to others, so links to them will show the wrong thing. %s was %s.",
		phrase.Counted(t.lost, "item"), t.example.url(), phrase.Quoted(t.example.title))
}

// findTakenAddresses warns if they are too few to be a large loss.
func (h *History) findTakenAddresses() {
	pages := sync.OnceValue(h.now.pages)
	h.taken.tally = h.tally(func(was *item) share {
		if !was.stays() || !was.hasMoved() || pages()[was.url()] == nil {
			return share{0, 1}
		}
		h.taken.example = cmp.Or(h.taken.example, was)
		return share{1, 1}
	})
	if h.taken.lost > 0 && !h.taken.isLarge() {
		h.problems = append(h.problems, problem.Warn(problem.AddressesTaken, "", h.taken.message(), takenFix).At(problem.Place{}))
	}
}
