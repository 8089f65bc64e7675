package history

import (
	"fmt"
	"slices"

	"vitrine/generator/internal/problem/phrase"
)

// Changes counts items by what a build does to them. One that has moved is not also counted as changed.
type Changes struct {
	Added, Changed, Moved, Withheld, Gone int
	// SomeMoved and SomeGone name the first few.
	SomeMoved, SomeGone []string
}

// fewNames is how many things a message names.
const fewNames = 3

func addFew(names []string, name string) []string {
	if len(names) < fewNames {
		return append(names, name)
	}
	return names
}

// label names an item in a message.
func (it *item) label() string {
	if it.id == "" || it.untitled {
		return phrase.Quoted(it.title)
	}
	return fmt.Sprintf("%s (%s)", phrase.Quoted(it.title), it.id)
}

// isAdded is true of an item that the last site did not show.
func (it *item) isAdded() bool { return it.partner == nil || it.partner.title == "" }

// Changes compares today's items with the last site's.
func (h *History) Changes() (c Changes) {
	if h.unpublished {
		return Changes{Added: len(h.now.items())}
	}
	for _, is := range h.now.items() {
		if is.isAdded() {
			c.Added++
		}
	}
	for _, was := range h.last.items() {
		switch is := was.partner; {
		case was.fate == withheld:
			c.Withheld++
		case was.host != nil:
			c.Moved++
			c.SomeMoved = addFew(c.SomeMoved, was.url()+" to "+was.host.url())
		case is == nil:
			c.Gone++
			c.SomeGone = addFew(c.SomeGone, was.label())
		case was.hasMoved():
			c.Moved++
			c.SomeMoved = addFew(c.SomeMoved, was.url()+" to "+is.url())
		case hasChanged(was, is):
			c.Changed++
		}
	}
	return c
}

func hasChanged(was, is *item) bool {
	if was.renamed {
		return true
	}
	if was.content == 0 {
		return was.title != is.title || was.details != is.details || was.files != is.files
	}
	return was.content != is.content || was.filesKey != is.filesKey || was.restricted != is.restricted
}

// ShowsMore reports whether today's site has an item, a page or a file that the last one did not show.
func (h *History) ShowsMore() bool {
	return slices.ContainsFunc(h.now.items(), func(is *item) bool {
		return is.isAdded() || is.partner.restricted > is.restricted || is.partner.files < is.files || len(is.published.Pages) > 0 && hasChanged(is.partner, is)
	})
}

// EmbargoNotice tells of the embargoes that this build lifts, or is empty.
func (h *History) EmbargoNotice() string {
	var names []string
	count := 0
	for _, is := range h.now.items() {
		if is.published.EmbargoEnded && (is.isAdded() || is.partner.restricted > is.restricted) {
			names, count = addFew(names, is.label()), count+1
		}
	}
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("An embargo has ended, so this build publishes the files of %s: %s. To hold them back for longer, put a later date under Embargo Until and build again.",
		phrase.Counted(count, "item"), phrase.SomeOf(names, count))
}
