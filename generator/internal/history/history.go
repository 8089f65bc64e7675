// Package history compares a build with the site that it replaces. It keeps addresses, forwards
// those that have moved, counts what changed, and finds a large loss before it is committed.
//
// A build calls Read, then KeepAddresses while the catalog is made, then Compare once the media is
// known. Without a last site, as in a check, it starts from New.
package history

import (
	"errors"
	"io"
	"io/fs"
	"iter"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
)

// History holds the last site and today's, with each item paired with itself.
type History struct {
	public      *privacy.Public
	site        LastSite
	last, now   snapshot
	matcher     *matcher
	problems    []problem.Problem
	failure     error // of KeepAddresses, for Compare to return
	taken       takenAddresses
	unlisted    bool // the last site had no address list that could be read
	unpublished bool // the last site gives its addresses to today's, but does not stand where that is going
}

// New starts a history in which nothing was published before.
func New(public *privacy.Public) *History { return &History{public: public} }

// LastSite is a site as it stands: an output folder, or its copy on a server. Its errors are fs.ErrNotExist for what it lacks.
type LastSite interface {
	AddressList() ([]byte, error)
	Previous(path string) (io.ReadCloser, error)
	LastFiles() iter.Seq[string]
	BuiltByNewer() error
}

// Read starts from what a site holds.
func Read(site LastSite, public *privacy.Public) (*History, error) {
	h := &History{public: public, site: site}
	data, err := site.AddressList()
	if err == nil {
		h.last, err = parseList(string(data))
	}
	switch {
	case errors.Is(err, errNewerList):
		return nil, site.BuiltByNewer()
	case errors.Is(err, errDamagedList):
		h.problems = append(h.problems, problem.Warn(problem.AddressListDamaged, "",
			"The site's list of its addresses is damaged, so it was made again from the site's data files. Addresses from before the last build no longer forward.",
			"To bring them back, copy this file from a backup or from your web server into the site's folder, and build again.").At(problem.Place{File: output.AddressListName}))
		fallthrough
	case errors.Is(err, fs.ErrNotExist):
		h.last, err = readDataFiles(site, public)
		h.unlisted = true
	}
	return h, err
}

// KeepAddresses is the catalog's Readdress. It gives everything the address that it had, where it can.
func (h *History) KeepAddresses(c *catalog.Catalog) {
	h.now = describe(c)
	pairInstitutions(h.last.institutions, h.now.institutions)
	pairCollections(h.last.collections, h.now.collections)
	var renamed bool
	if renamed, h.failure = h.followNamingColumns(); renamed {
		pairCollections(h.last.collections, h.now.collections)
	}
	keepGroupSlugs(h.last.institutions, h.now.institutions)
	keepGroupSlugs(h.last.collections, h.now.collections)
	h.describeWithdrawals()

	h.matcher = newMatcher(&h.last, &h.now, h.public)
	h.matcher.pairByNames()
	// Pictures are not known yet, because their addresses are made from those that are chosen here.
	h.matcher.pairByEvidence()
	h.keepItemSlugs()
}

// Compare settles what became of each item, and says what is wrong with the addresses.
// Files gives a digest of each of an item's local files, or "" for one that has none.
func (h *History) Compare(baseURL string, files func(*catalog.Item) []string) ([]problem.Problem, error) {
	if h.failure != nil {
		return nil, h.failure
	}
	items := h.now.items()
	parallel.Do(len(items), func(i int) { items[i].setFiles(files(items[i].published)) })
	h.matcher.pairByEvidence()
	h.pairAskedForwards(baseURL)
	h.matcher.mergeCopies()
	h.placeWithdrawals()
	h.inheritAddresses()
	h.findTakenAddresses()
	return slices.Clip(h.problems), nil
}
