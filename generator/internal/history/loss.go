package history

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// Source is what is known of a build's input that may explain a loss.
type Source struct {
	// Folder names the content folder that a single sheet was taken from, and Others has the rows of its other sheets.
	Folder string
	Others []privacy.Fingerprint
	// Media is the folder that --media names.
	Media string
}

// Command is the one that is being run, as a fix names it.
type Command struct {
	Name        string
	Destination string // the flag that says where the site goes
}

// AndAgain is the end of a fix: ", and build again."
func (c Command) AndAgain() string { return ", and " + c.Name + " again." }

// share is how much of something is lost.
type share struct{ lost, total int }

// isMost is true of all, or of half, where that is more than an afternoon's tidying.
func (s share) isMost() bool {
	return s.lost >= 3 && s.lost == s.total || s.lost >= 5 && 2*s.lost >= s.total
}

func (s share) isLargeForSite() bool {
	return s.isMost() || s.lost >= 20 && 10*s.lost >= s.total || s.lost >= 100
}

// tally is a loss in the whole site, and in each collection that has any.
type tally struct {
	share
	collections []collectionShare // the largest loss first
}

type collectionShare struct {
	share
	title string
}

func (h *History) tally(of func(*item) share) (t tally) {
	for _, g := range h.last.collections {
		c := collectionShare{title: g.title}
		for _, was := range g.items {
			s := of(was)
			c.lost, c.total = c.lost+s.lost, c.total+s.total
		}
		if t.lost, t.total = t.lost+c.lost, t.total+c.total; c.lost > 0 {
			t.collections = append(t.collections, c)
		}
	}
	slices.SortStableFunc(t.collections, func(a, b collectionShare) int { return b.lost - a.lost })
	return t
}

func (t tally) isLarge() bool {
	return t.isLargeForSite() || slices.ContainsFunc(t.collections, collectionShare.isMost)
}

// where names the collections that lose most, as far as a short message has room.
func (t tally) where() string {
	if t.lost == t.total && len(t.collections) > 1 {
		return "those of every collection"
	}
	const room = 50
	var parts []string
	rest := t.lost
	for _, c := range t.collections {
		if len(parts) > 0 && len(strings.Join(parts, ""))+len(c.title) > room {
			break
		}
		if rest -= c.lost; c.lost == c.total {
			parts = append(parts, "all of those in "+phrase.Quoted(c.title))
		} else {
			parts = append(parts, fmt.Sprintf("%s of the %s in %s", phrase.Number(c.lost), phrase.Number(c.total), phrase.Quoted(c.title)))
		}
	}
	if rest > 0 {
		parts = append(parts, phrase.Number(rest)+" elsewhere")
	}
	return phrase.Listed(parts, "and")
}

func (it *item) isLost() bool { return it.partner == nil && it.fate != withheld && it.fate != madePage }

func itemLoss(was *item) share {
	if was.isLost() {
		return share{1, 1}
	}
	return share{0, 1}
}

// fileLoss leaves out the items whose files are held back on purpose.
func fileLoss(was *item) share {
	is := was.partner
	if !was.stays() || is.partner != was || is.restricted > was.restricted || len(is.published.WithheldPages) > 0 {
		return share{}
	}
	return share{max(was.files-is.files, 0), was.files}
}

// Losses lists, as errors, what this build would take from the site that its owner may not mean to lose.
func (h *History) Losses(source Source, command Command) (losses []problem.Problem) {
	if h.unpublished {
		return nil
	}
	report := func(code problem.Code, message, fix string) {
		losses = append(losses, problem.Problem{Severity: problem.Error, Code: code, Message: message, Fix: fix + " If you mean it, add --yes."})
	}
	items := h.tally(itemLoss)
	removes := fmt.Sprintf("This build removes %s of the site's %s", phrase.Number(items.lost), phrase.Counted(items.total, "item"))
	switch replaced := h.replaced(); {
	case h.losesAnyOf(source.Others):
		report(problem.ItemsLost, fmt.Sprintf("%s: %s. One sheet is being built alone, over the site of the whole folder %q.", removes, items.where(), source.Folder),
			"Name the folder in place of the sheet, or give this sheet a site of its own with "+command.Destination+".")
		return losses
	case replaced > 0:
		report(problem.DifferentSource, fmt.Sprintf("This build replaces %s of the site's %s with others. It looks like a different source, built over this site by mistake.", phrase.Number(replaced), phrase.Counted(items.total, "item")),
			"Check which sheet or folder you named, or give it a site of its own with "+command.Destination+".")
		return losses
	case !items.isLarge():
	case items.collections[0].lost == items.collections[0].total:
		report(problem.ItemsLost, fmt.Sprintf("%s: %s. A sheet may have been deleted, or moved out of the content folder.", removes, items.where()),
			"Put the sheet back"+command.AndAgain())
	default:
		report(problem.ItemsLost, fmt.Sprintf("%s: %s. A sheet may be missing, or have been replaced by a shorter one.", removes, items.where()),
			"Put the full sheet back"+command.AndAgain())
	}
	if h.taken.isLarge() {
		report(problem.AddressesTaken, h.taken.message(), takenFix)
	}
	if files := h.tally(fileLoss); files.isLarge() {
		cause, fix := "Their drive may be unplugged, their folder moved, or --media forgotten.", "Connect the drive, or name the folder of scans with --media"+command.AndAgain()
		if source.Media != "" {
			cause, fix = fmt.Sprintf("They are not in %s: it may be the wrong folder, or its drive may be unplugged.", phrase.Path(source.Media)), "Check the folder that --media names"+command.AndAgain()
		}
		if !files.isMost() {
			cause, fix = "A folder of scans may have been moved, or the files renamed.", "Put them back"+command.AndAgain()
		}
		report(problem.FilesLost, fmt.Sprintf("This build removes %s of the %s pictures and files of items that stay: %s. %s", phrase.Number(files.lost), phrase.Number(files.total), files.where(), cause), fix)
	}
	return losses
}

func (h *History) losesAnyOf(rows []privacy.Fingerprint) bool {
	if len(rows) == 0 {
		return false
	}
	wanted := map[privacy.Fingerprint]bool{}
	for _, names := range rows {
		wanted[names] = true
	}
	return slices.ContainsFunc(h.last.items(), func(was *item) bool { return was.isLost() && wanted[was.names] })
}

// replaced is how many items give way to those of a different source, or 0 where the source is the same.
// A site of one item has none: that is the example of "vitrine init" making way.
func (h *History) replaced() int {
	olds := h.last.items()
	lost, others, kept := 0, 0, 0
	for _, was := range olds {
		switch {
		case was.fate == reused:
			others++
		case was.isLost():
			lost++
		default:
			kept++
		}
	}
	if len(olds) < 2 || others == 0 && (kept > 0 || !slices.ContainsFunc(h.now.items(), (*item).isAdded)) {
		return 0
	}
	return lost + others
}

// markReusedIdentifiers finds a different source that happens to number its items as the
// last one did: nearly every identifier that is left stands for something else.
func (h *History) markReusedIdentifiers() {
	var retitled []*item
	olds, stayed := h.last.items(), 0
	for _, was := range olds {
		if is := was.partner; was.stays() {
			if stayed++; was.id != "" && was.names.ID == is.names.ID && was.names.Title != is.names.Title && !is.untitled && !samePictures(was, is) {
				retitled = append(retitled, was)
			}
		}
	}
	nearlyAll := func() bool { return len(retitled) >= 2 && 10*len(retitled) >= 9*stayed }
	if !nearlyAll() {
		return
	}
	uses := map[digest]int{}
	for _, was := range olds {
		uses[was.details]++
	}
	retitled = slices.DeleteFunc(retitled, func(was *item) bool {
		is := was.partner
		return sameDetails(was, is) && (uses[was.details] == 1 || was.untitled) || alike(was.title, is.title)
	})
	if nearlyAll() {
		for _, was := range retitled {
			was.fate = reused
		}
	}
}
