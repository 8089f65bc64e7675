package history

import (
	"fmt"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

const takenFix = "The identifiers may have been renumbered, or sorted without their rows. Give each item its own again, and build again."

// takenAddresses counts the items that have moved and cannot forward, because another item now has their address.
func (h *History) takenAddresses() (taken tally, example *item) {
	var pages map[string]*item
	taken = h.tally(func(was *item) share {
		if !was.stays() || !was.hasMoved() {
			return share{0, 1}
		}
		if pages == nil {
			pages = h.now.pages()
		}
		if pages[was.url()] == nil {
			return share{0, 1}
		}
		if example == nil {
			example = was
		}
		return share{1, 1}
	})
	return taken, example
}

func takenMessage(taken tally, example *item) string {
	return fmt.Sprintf("This build gives the addresses of %s to others, so links to them will show the wrong thing. %s was %s.",
		phrase.Counted(taken.lost, "item"), example.url(), phrase.Quoted(example.title))
}

// noteTakenAddresses warns of those that are too few to be a large loss.
func (h *History) noteTakenAddresses() {
	if taken, example := h.takenAddresses(); taken.lost > 0 && !taken.isLarge() {
		h.problems = append(h.problems, problem.Problem{Severity: problem.Warning, Code: problem.AddressesTaken, Message: takenMessage(taken, example), Fix: takenFix})
	}
}
