package output

import (
	"bufio"
	"context"
	"io"
	"io/fs"
	"os"
	"sync"
	"time"

	"vitrine/generator/internal/parallel"
)

const bufferSize = 64 << 10

var writers = sync.Pool{New: func() any { return bufio.NewWriterSize(nil, bufferSize) }}

// Write implements Writer.
func (s *Site) Write(path string, data []byte) error {
	return s.add(path, Key{}, func(staged *stagedFile) error {
		_, err := staged.Write(data)
		return err
	})
}

// Produce implements Writer. An error of write's own is returned as it is, and the
// build may go on without the file.
func (s *Site) Produce(path string, key Key, write func(io.Writer) error) error {
	return s.add(path, key, func(staged *stagedFile) error {
		buffer := writers.Get().(*bufio.Writer)
		defer writers.Put(buffer)
		buffer.Reset(staged)
		if err := write(buffer); err != nil {
			return err
		}
		return buffer.Flush()
	})
}

// Copy implements Writer. A source that has not changed since the last build is not read.
func (s *Site) Copy(ctx context.Context, path, source string) error {
	info, err := os.Stat(source)
	if err != nil {
		return cannotCopy(source, err)
	}
	if info.IsDir() || !isPlainFile(info.Mode()) {
		return notAFile(source)
	}
	return s.Produce(path, sourceKey(source, info), func(w io.Writer) error {
		in, err := os.OpenFile(source, os.O_RDONLY|openFlags, 0)
		if err == nil {
			defer in.Close()
			_, err = w.(io.ReaderFrom).ReadFrom(parallel.Reader(ctx, in)) // io.Copy would make a buffer for each file
		}
		if err != nil && ctx.Err() == nil {
			return cannotCopy(source, err)
		}
		return err
	})
}

// sourceKey is zero for a file so fresh that it could change again within one tick of
// its disk's clock, and look the same.
func sourceKey(source string, info fs.FileInfo) Key {
	tick := 20 * time.Millisecond
	if info.ModTime().Nanosecond() == 0 {
		tick = 2 * time.Second
	}
	identity, touched := identify(source, info)
	if time.Since(touched).Abs() < tick {
		return Key{}
	}
	var keys KeyMaker
	keys.Text(source)
	for _, number := range []int64{info.Size(), info.ModTime().UnixNano(), touched.UnixNano(), identity} {
		keys.Number(int(number))
	}
	return keys.Key()
}

// Previous implements Writer. The error is fs.ErrNotExist for all but Vitrine's own files.
func (s *Site) Previous(path string) (io.ReadCloser, error) {
	if s.last.ownFile(path) == nil {
		return nil, fs.ErrNotExist
	}
	in, err := os.Open(s.live(path))
	if os.IsNotExist(err) {
		return nil, fs.ErrNotExist
	} else if err != nil {
		return nil, s.cannotRead(path, err)
	}
	return in, nil
}

// OpenFinished opens a file as Commit will publish it, so that a preview need not wait for the whole site.
// It gives nil for one that is not finished, and once the build is ending.
func (s *Site) OpenFinished(path string) *os.File {
	// Windows moves no file that is open, and a browser may keep a long recording open.
	const largestStaged = 4 << 20
	s.mutex.Lock()
	defer s.mutex.Unlock()
	f, name := s.next.files[Fold(path)], s.live(path)
	if s.stopped != nil || f == nil || f.path != path || !f.finished.Load() || f.outcome != unchanged && f.size > largestStaged {
		return nil
	}
	if f.outcome != unchanged {
		name = s.staged(path)
	}
	opened, _ := os.Open(name)
	return opened
}

// add claims a path and, unless the live file is known to be right, has fill write it.
func (s *Site) add(path string, key Key, fill func(*stagedFile) error) error {
	if err := s.beginWriting(); err != nil {
		return err
	}
	defer s.writing.Done()
	f, err := s.claim(path)
	if err != nil {
		return err
	}
	staged := stagedFile{site: s, name: s.staged(path), folder: f.folder}
	f.outcome = added
	if last := s.last.ownFile(path); last != nil {
		name := s.live(path)
		if info, err := os.Lstat(name); err == nil {
			f.stamp, f.outcome = stampOf(key, info), unchanged
			if key != (Key{}) && f.stamp == last.stamp {
				f.finished.Store(true)
				return nil
			}
			f.outcome = changed
			staged.compareWith(name, info.Size())
		}
	}
	err = fill(&staged)
	info := staged.finish(err == nil)
	if staged.err != nil {
		// However fill tells of it, a disk that has failed once is not to be committed to.
		err = s.fail(s.cannotWrite(path, staged.err))
	}
	switch {
	case err != nil:
		s.abandon(f)
	case info == nil:
		f.outcome = unchanged
	default:
		f.stamp = stampOf(key, info)
	}
	f.finished.Store(err == nil)
	return err
}
