package output

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
)

// lockTimeout covers the moment that a system takes to free a killed build's lock.
const lockTimeout = time.Second

// lock keeps other builds out. The system frees it when its holder dies.
type lock struct{ file *flock.Flock }

func (s *Site) takeLock() error {
	if info, err := os.Stat(s.root); err == nil && !info.IsDir() {
		return s.notAFolder()
	}
	for deadline := time.Now().Add(lockTimeout); ; time.Sleep(20 * time.Millisecond) {
		// A build that gives up removes the folder that it made, so each try makes it anew.
		err := s.makeFolders(s.root)
		if err == nil {
			s.lock, err = tryLock(s.live(lockName))
		}
		switch {
		case s.lock != nil:
			return nil
		case time.Now().Before(deadline) && (err == nil || errors.Is(err, fs.ErrNotExist) || isBusy(err)):
		case err != nil:
			return s.cannotWrite("", err)
		default:
			return s.locked()
		}
	}
}

// makeFolders is os.MkdirAll that remembers what it made.
func (s *Site) makeFolders(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return err
	}
	if err := s.makeFolders(filepath.Dir(dir)); err != nil {
		return err
	}
	err := os.Mkdir(dir, 0o777)
	if err == nil {
		s.created = append(s.created, dir)
	} else if !errors.Is(err, fs.ErrExist) {
		return err
	}
	return nil
}

// tryLock returns nil while another build holds the lock.
func tryLock(name string) (*lock, error) {
	if info, err := os.Lstat(name); err == nil && !info.Mode().IsRegular() {
		// Opening a link would make a file wherever it points.
		if err := os.Remove(name); err != nil {
			return nil, err
		}
	}
	// Network disks lock only files that are open for writing.
	file := flock.New(name, flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
	held, err := file.TryLock()
	if errors.Is(err, fs.ErrPermission) { // left by another user's build
		file = flock.New(name)
		held, err = file.TryLock()
	}
	if !held {
		return nil, err
	}
	// The last holder removes the file, and a lock on a removed file keeps no one out.
	ours, err := file.Stat()
	if err == nil {
		var current fs.FileInfo
		if current, err = os.Stat(name); err == nil && os.SameFile(ours, current) {
			return &lock{file}, nil
		}
	}
	_ = file.Unlock()
	return nil, err
}

// release removes the file while no one else can hold it: before unlocking or, on
// Windows, which removes no file that anyone has open, after.
func (l *lock) release() {
	removed := os.Remove(l.file.Path()) == nil
	_ = l.file.Unlock()
	if !removed {
		_ = os.Remove(l.file.Path())
	}
}
