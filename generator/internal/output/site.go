package output

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// Vitrine's own names at the top of the output folder. Only the two lists outlive a build.
const (
	ownPrefix = ".vitrine-"
	// AddressListName is the file that tells the next build what stood at each address.
	AddressListName = ownPrefix + "addresses"
	// FileListName is the file that names what Vitrine wrote.
	FileListName = ownPrefix + "files"
	lockName     = ownPrefix + "lock"
	workName     = ownPrefix + "work"
)

// Options say what a Site is made from, and where its cache is.
type Options struct {
	Inputs   []string // the content and media folders, or the single sheet
	CacheDir string   // where keys are kept between builds; "" keeps none
	Program  string   // identifies this binary: keys from another are void
}

// Summary counts what a build did to the site's files.
type Summary struct {
	Added, Changed, Removed, Unchanged int
	Bytes                              int64 // of the whole site
}

// Files is the number of files in the site.
func (s Summary) Files() int { return s.Added + s.Changed + s.Unchanged }

// Site is a build in progress into an output folder. What is written waits in a
// work folder, and nothing that a visitor can see changes before Commit.
type Site struct {
	name    string   // the folder as the user named it, for messages
	root    string   // its absolute path, links resolved
	created []string // the folders that Open made, outermost first
	lock    *lock
	cache   cache
	last    lastSite
	// committed is the whole site, once Commit has succeeded.
	committed []*file
	// newAddressList is set when an address list that differs from the live one waits in the work folder.
	newAddressList bool
	// A strict umask would hide the site from the web server.
	strictUmask bool
	// beforeStep lets tests break a commit at every point.
	beforeStep func() error

	mutex sync.Mutex
	next  tree
	// stopped is why nothing more can be written or committed.
	stopped error
	// writing counts the files that are under way. They fail once closing is set.
	writing sync.WaitGroup
	closing atomic.Bool
}

var _ Writer = (*Site)(nil)

// Open starts a build into dir, which it makes if need be. It refuses a folder that
// overlaps an input, holds someone else's site, or is in the hands of another build.
// Its errors, and those of the Site, are [problem.Problem] values.
func Open(dir string, options Options) (*Site, error) {
	s := &Site{name: dir, root: resolve(dir), next: newTree()}
	if err := s.refuseOverlap(options.Inputs); err != nil {
		return nil, err
	}
	s.cache = newCache(s.root, options)
	for _, step := range []func() error{s.takeLock, s.readLastSite, s.refuseOtherSite, s.makeWorkFolder} {
		if err := step(); err != nil {
			_ = s.Close() // the first error is the one that helps
			return nil, err
		}
	}
	return s, nil
}

// Close ends the build. Without Commit, it leaves the last site exactly as it was.
// It may be called more than once, and while files are being written, which then fail.
func (s *Site) Close() error {
	_ = s.fail(alreadyEnded())
	s.closing.Store(true)
	s.writing.Wait()
	var err error
	if s.lock != nil {
		err = retry(func() error { return RemoveAll(s.live(workName)) })
		s.lock.release()
		s.lock = nil
	}
	for _, dir := range slices.Backward(s.created) {
		_ = os.Remove(dir) // it stays if anything has been put in it
	}
	s.created = nil
	if err != nil {
		return s.cannotWrite(workName, err)
	}
	return nil
}

// makeWorkFolder replaces whatever a killed build left. Others cannot enter it, so a
// web server does not show a site that may never be committed.
func (s *Site) makeWorkFolder() error {
	work := s.live(workName)
	err := retry(func() error { return RemoveAll(work) })
	if err == nil {
		err = errors.Join(os.Mkdir(work, 0o770), os.Mkdir(s.staged(""), 0o777), os.Mkdir(s.work("old"), 0o777))
	}
	var info fs.FileInfo
	if err == nil {
		info, err = os.Stat(s.staged(""))
	}
	if err != nil {
		return s.cannotWrite("", err)
	}
	s.strictUmask = info.Mode()&0o055 != 0o055
	for _, dir := range s.created {
		s.makeReadable(dir, 0o755)
	}
	return nil
}

// makeReadable undoes a strict umask. Disks without permissions refuse, and need nothing.
func (s *Site) makeReadable(name string, mode fs.FileMode) {
	if s.strictUmask {
		_ = os.Chmod(name, mode)
	}
}

// beginWriting keeps Close waiting until s.writing.Done is called.
func (s *Site) beginWriting() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.stopped == nil {
		s.writing.Add(1)
	}
	return s.stopped
}

// fail stops the build for good, and returns err.
func (s *Site) fail(err error) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.stopped == nil {
		s.stopped = err
	}
	return err
}

const separator = string(filepath.Separator)

// live is where a path of the site is once it is published.
func (s *Site) live(path string) string {
	return strings.TrimSuffix(s.root, separator) + separator + filepath.FromSlash(path)
}

// staged is where a path of the site waits for Commit.
func (s *Site) staged(path string) string { return s.work("new/" + path) }

func (s *Site) work(path string) string { return s.live(workName + "/" + path) }

// displayName is a path of the site as the user would type it.
func (s *Site) displayName(path string) string {
	return filepath.Join(s.name, filepath.FromSlash(path))
}
