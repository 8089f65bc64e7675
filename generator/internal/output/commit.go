package output

import (
	"io"
	"maps"
	"os"
	"slices"
)

// Commit publishes what was written, removes what earlier builds wrote and this one did
// not, and closes the Site. If it fails, the last site is put back as it was.
func (s *Site) Commit() (Summary, error) {
	s.mutex.Lock()
	err := s.stopped
	s.stopped = alreadyEnded()
	s.mutex.Unlock()
	// Once the site is in place, a work folder that will not go is the next build's to clear.
	defer s.Close()
	if err != nil {
		return Summary{}, err
	}
	p, err := s.makePlan()
	if err != nil {
		return Summary{}, err
	}
	t := transaction{site: s}
	if err := s.apply(p, &t); err != nil {
		if !t.rollBack() {
			return Summary{}, halfPublished(err)
		}
		return Summary{}, err
	}
	s.created, s.committed = nil, p.files
	s.cache.write(p.files)
	return p.summary, nil
}

// apply carries out the plan. It keeps every file of Vitrine's in the file list at every moment, so the build
// after a kill knows all that it has to replace or remove.
func (s *Site) apply(p *plan, t *transaction) error {
	paths := make([]string, len(p.files))
	for i, f := range p.files {
		paths[i] = f.path
	}
	hasStale := len(p.stale)+len(p.obstacles) > 0
	if hasStale {
		// Written now, because after the first change a full disk must not matter.
		if _, err := s.stageFileList("list-after", paths, ""); err != nil {
			return err
		}
		paths = slices.Concat(paths, p.stale, p.obstacles)
		slices.Sort(paths)
	}
	differs, err := s.stageFileList("list-before", paths, FileListName)
	if err != nil {
		return err
	}
	if len(p.changes) > 0 {
		// On a disk with a coarse clock, old stamps could pass for those of new files.
		s.cache.remove()
	}

	if differs {
		t.put(s.work("list-before"), FileListName)
	}
	s.removeAll(p.obstacles, t)
	for _, path := range p.additions {
		t.add(s.staged(path), path)
	}
	for _, path := range p.changes {
		t.put(s.staged(path), path)
	}
	// After a kill before this, the next build starts from the old list, whose pages are all still there.
	if s.newAddressList {
		t.put(s.work("addresses"), AddressListName)
	}
	s.removeAll(p.stale, t)
	if hasStale {
		t.put(s.work("list-after"), FileListName)
	}
	return t.err
}

func (s *Site) stageFileList(name string, paths []string, unlessSameAs string) (bool, error) {
	return s.stageList(name, unlessSameAs, func(w io.Writer) error { return writeFileList(w, paths) })
}

// stageList writes one of Vitrine's own lists into the work folder and reports that it
// did. It does not when unlessSameAs names a live file that has the same bytes.
func (s *Site) stageList(name, unlessSameAs string, write func(io.Writer) error) (bool, error) {
	staged := stagedFile{site: s, name: s.work(name), folder: s.next.folders[""]}
	if info, err := os.Lstat(s.live(unlessSameAs)); err == nil && info.Mode().IsRegular() {
		staged.compareWith(s.live(unlessSameAs), info.Size())
	}
	err := write(&staged)
	info := staged.finish(err == nil)
	if staged.err != nil {
		return false, s.cannotWrite("", staged.err)
	}
	return info != nil, err
}

// removeAll removes stale files and the folders that this empties. Files that are gone
// already count too, since a killed build may have left their folders.
func (s *Site) removeAll(paths []string, t *transaction) {
	folders := map[string]bool{}
	for _, path := range paths {
		if s.last.ownFile(path) != nil {
			t.remove(path)
		}
		for dir := ParentOf(path); dir != "" && !folders[dir]; dir = ParentOf(dir) {
			folders[dir] = true
		}
	}
	for _, dir := range slices.Backward(slices.Sorted(maps.Keys(folders))) {
		if wanted := s.next.folders[Fold(dir)]; s.last.folders[dir] && (wanted == nil || wanted.path != dir) {
			t.removeIfEmpty(dir)
		}
	}
}

// File is one file of a committed site, as the build left it.
type File struct {
	Path           string
	Size, Modified int64 // Unix nanoseconds
}

// Files lists the committed site in order of path, without Vitrine's own lists.
func (s *Site) Files() []File {
	files := make([]File, len(s.committed))
	for i, f := range s.committed {
		files[i] = File{f.path, f.size, f.modified}
	}
	return files
}

// Root is the absolute path of the output folder.
func (s *Site) Root() string { return s.root }
