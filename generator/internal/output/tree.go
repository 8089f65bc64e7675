package output

import (
	"os"
	"sync"
	"sync/atomic"

	"vitrine/generator/internal/blocks"
)

// tree is the site that is being built, by folded path. Site.mutex guards it.
type tree struct {
	files   map[string]*file
	folders map[string]*folder
	block   blocks.Of[file]
}

type outcome uint8

const (
	unchanged outcome = iota
	changed
	added
)

type file struct {
	stamp
	path    string
	folder  *folder
	outcome outcome
	// finished is set once all of it is written, or known to be as it was.
	finished atomic.Bool
}

type folder struct {
	path   string
	parent *folder // nil for the root
	isNew  bool    // not in the live site, so it moves in whole
	files  int     // at any depth

	staging    sync.Once
	stagingErr error
}

func newTree() tree {
	return tree{files: map[string]*file{}, folders: map[string]*folder{"": {}}}
}

// Has reports whether this build has written path, without regard to case.
func (s *Site) Has(path string) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.next.files[Fold(path)] != nil
}

// Paths lists the files that this build has written so far, in no order.
func (s *Site) Paths() []string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	paths := make([]string, 0, len(s.next.files))
	for _, f := range s.next.files {
		paths = append(paths, f.path)
	}
	return paths
}

// claim reserves a path for one writer.
func (s *Site) claim(path string) (*file, error) {
	if fault := PathFault(path); fault != "" {
		return nil, badPath(path, fault)
	}
	folded := Fold(path)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if other := s.next.files[folded]; other != nil {
		return nil, clash(path, other.path)
	}
	if s.next.folders[folded] != nil {
		return nil, fileAndFolder(path)
	}
	parent, err := s.claimFolder(ParentOf(path))
	if err != nil {
		return nil, err
	}
	f := s.next.block.New()
	f.path, f.folder = path, parent
	s.next.files[folded] = f
	for ; parent != nil; parent = parent.parent {
		parent.files++
	}
	return f, nil
}

func (s *Site) claimFolder(path string) (*folder, error) {
	folded := Fold(path)
	if known := s.next.folders[folded]; known != nil {
		if known.path != path {
			return nil, clash(path, known.path)
		}
		return known, nil
	}
	if s.next.files[folded] != nil {
		return nil, fileAndFolder(path)
	}
	exists, err := s.list(path)
	if err != nil {
		return nil, err
	}
	parent, err := s.claimFolder(ParentOf(path))
	if err != nil {
		return nil, err
	}
	s.next.folders[folded] = &folder{path: path, parent: parent, isNew: !exists}
	return s.next.folders[folded], nil
}

// abandon takes back a claim, so that a build can go on without the file.
func (s *Site) abandon(f *file) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	_ = os.Remove(s.staged(f.path)) // it may never have been begun
	delete(s.next.files, Fold(f.path))
	for dir := f.folder; dir.parent != nil; dir = dir.parent {
		if dir.files--; dir.files == 0 {
			_ = os.Remove(s.staged(dir.path))
			delete(s.next.folders, Fold(dir.path))
		}
	}
}

// stageFolder makes a folder's counterpart in the work folder, when a file first needs it.
func (s *Site) stageFolder(dir *folder) error {
	if dir.parent == nil {
		return nil
	}
	dir.staging.Do(func() {
		if dir.stagingErr = s.stageFolder(dir.parent); dir.stagingErr == nil {
			dir.stagingErr = os.Mkdir(s.staged(dir.path), 0o777)
			s.makeReadable(s.staged(dir.path), 0o755)
		}
	})
	return dir.stagingErr
}
