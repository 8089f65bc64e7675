package output

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"sync"
)

var chunks = sync.Pool{New: func() any { return new([bufferSize]byte) }}

// stagedFile takes a file's new bytes. As long as they match the live file's it writes
// nothing, so an unchanged file keeps its modification time and needs no room.
type stagedFile struct {
	site   *Site
	name   string // in the work folder
	folder *folder

	live     *os.File // open while all bytes so far have matched
	liveSize int64
	matched  int64
	out      *os.File
	err      error
}

// compareWith names the live file. One that cannot be read simply differs.
func (f *stagedFile) compareWith(name string, size int64) {
	if live, err := os.OpenFile(name, os.O_RDONLY|openFlags, 0); err == nil {
		f.live, f.liveSize = live, size
	}
}

func (f *stagedFile) Write(data []byte) (int, error) {
	if f.site.closing.Load() {
		f.err = alreadyEnded()
	}
	if f.err == nil && f.out == nil {
		if f.matches(data) {
			f.matched += int64(len(data))
			return len(data), nil
		}
		f.err = f.create()
	}
	if f.err != nil {
		return 0, f.err
	}
	var n int
	n, f.err = f.out.Write(data)
	return n, f.err
}

func (f *stagedFile) matches(data []byte) bool {
	if f.live == nil || f.matched+int64(len(data)) > f.liveSize {
		return false
	}
	chunk := chunks.Get().(*[bufferSize]byte)
	defer chunks.Put(chunk)
	for len(data) > 0 {
		n, err := f.live.Read(chunk[:min(len(data), len(chunk))])
		if err != nil || !bytes.Equal(chunk[:n], data[:n]) {
			return false
		}
		data = data[n:]
	}
	return true
}

// create makes the staged file, with the bytes that have matched so far.
func (f *stagedFile) create() error {
	err := f.site.stageFolder(f.folder)
	if err != nil {
		return err
	}
	if f.out, err = os.OpenFile(f.name, os.O_WRONLY|os.O_CREATE|os.O_EXCL|openFlags, 0o666); err != nil {
		return err
	}
	f.site.makeReadable(f.name, 0o644)
	if f.matched > 0 {
		_, err = io.CopyN(f.out, io.NewSectionReader(f.live, 0, f.matched), f.matched)
	}
	return err
}

// finish closes the staged file, and describes it. It returns nil when the
// live file has the same bytes, when complete is false, and when f.err is set.
func (f *stagedFile) finish(complete bool) fs.FileInfo {
	if f.live != nil {
		defer f.live.Close()
	}
	if complete && f.err == nil && f.out == nil && (f.live == nil || f.matched != f.liveSize) {
		f.err = f.create()
	}
	if f.out == nil {
		return nil
	}
	info, err := closeAndStat(f.out)
	if f.err = errors.Join(f.err, err); f.err != nil || !complete {
		return nil
	}
	return info
}
