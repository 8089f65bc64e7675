package output

import (
	"maps"
	"os"
	"slices"
)

// Commit publishes what was written, removes what earlier builds wrote and this one did
// not, and closes the Site. If it fails, the last site is put back as it was.
func (s *Site) Commit() (Summary, error) {
	s.mutex.Lock()
	err := s.stopped
	s.stopped = finished()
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
	if err := s.publish(p, &t); err != nil {
		if !t.rollBack() {
			return Summary{}, halfPublished(err)
		}
		return Summary{}, err
	}
	s.created = nil
	s.cache.write(p.files)
	return p.summary, nil
}

// publish keeps every file of Vitrine's in the file list at every moment, so the build
// after a kill knows all that it has to replace or remove.
func (s *Site) publish(p *plan, t *transaction) error {
	paths := make([]string, len(p.files))
	for i, f := range p.files {
		paths[i] = f.path
	}
	hasStale := len(p.stale)+len(p.obstacles) > 0
	if hasStale {
		// Written now, because after the first change a full disk must not matter.
		if _, err := s.stageFileList("list-after", paths, false); err != nil {
			return err
		}
		paths = slices.Concat(paths, p.stale, p.obstacles)
		slices.Sort(paths)
	}
	differs, err := s.stageFileList("list-before", paths, true)
	if err != nil {
		return err
	}
	if len(p.changes) > 0 {
		// On a disk with a coarse clock, old stamps could pass for those of new files.
		s.cache.remove()
	}

	if differs {
		t.put(s.work("list-before"), fileListName)
	}
	s.removeAll(p.obstacles, t)
	for _, path := range p.additions {
		t.add(s.staged(path), path)
	}
	for _, path := range p.changes {
		t.put(s.staged(path), path)
	}
	s.removeAll(p.stale, t)
	if hasStale {
		t.put(s.work("list-after"), fileListName)
	}
	return t.err
}

// stageFileList writes a file list into the work folder and reports that it did. With
// unlessSame, it does not when the live file list has the same bytes.
func (s *Site) stageFileList(name string, paths []string, unlessSame bool) (bool, error) {
	staged := stagedFile{site: s, name: s.work(name), folder: s.next.folders[""]}
	if info, err := os.Lstat(s.live(fileListName)); unlessSame && err == nil && info.Mode().IsRegular() {
		staged.compareWith(s.live(fileListName), info.Size())
	}
	info := staged.finish(writeFileList(&staged, paths) == nil)
	if staged.err != nil {
		return false, s.cannotWrite("", staged.err)
	}
	return info != nil, nil
}

// removeAll removes stale files and the folders that this empties. Files that are gone
// already count too, since a killed build may have left their folders.
func (s *Site) removeAll(paths []string, t *transaction) {
	folders := map[string]bool{}
	for _, path := range paths {
		if s.last.ownFile(path) != nil {
			t.remove(path)
		}
		for dir := parentOf(path); dir != "" && !folders[dir]; dir = parentOf(dir) {
			folders[dir] = true
		}
	}
	for _, dir := range slices.Backward(slices.Sorted(maps.Keys(folders))) {
		if wanted := s.next.folders[fold(dir)]; s.last.folders[dir] && (wanted == nil || wanted.path != dir) {
			t.removeIfEmpty(dir)
		}
	}
}
