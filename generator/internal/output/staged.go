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

// draft takes a file's new bytes. As long as they match the live file's it writes
// nothing, so an unchanged file keeps its modification time and needs no room.
type draft struct {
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
func (d *draft) compareWith(name string, size int64) {
	if live, err := os.OpenFile(name, os.O_RDONLY|openFlags, 0); err == nil {
		d.live, d.liveSize = live, size
	}
}

func (d *draft) Write(data []byte) (int, error) {
	if d.err == nil && d.out == nil {
		if d.matches(data) {
			d.matched += int64(len(data))
			return len(data), nil
		}
		d.err = d.begin()
	}
	if d.err != nil {
		return 0, d.err
	}
	var n int
	n, d.err = d.out.Write(data)
	return n, d.err
}

func (d *draft) matches(data []byte) bool {
	if d.live == nil || d.matched+int64(len(data)) > d.liveSize {
		return false
	}
	chunk := chunks.Get().(*[bufferSize]byte)
	defer chunks.Put(chunk)
	for len(data) > 0 {
		n, err := d.live.Read(chunk[:min(len(data), len(chunk))])
		if err != nil || !bytes.Equal(chunk[:n], data[:n]) {
			return false
		}
		data = data[n:]
	}
	return true
}

// begin makes the staged file, with the bytes that have matched so far.
func (d *draft) begin() error {
	err := d.site.stageFolder(d.folder)
	if err != nil {
		return err
	}
	if d.out, err = os.OpenFile(d.name, os.O_WRONLY|os.O_CREATE|os.O_EXCL|openFlags, 0o666); err != nil {
		return err
	}
	d.site.openUp(d.name, 0o644)
	if d.matched > 0 {
		_, err = io.CopyN(d.out, io.NewSectionReader(d.live, 0, d.matched), d.matched)
	}
	return err
}

// finish closes the draft, and describes the staged file. It returns nil when the
// live file has the same bytes, when the draft is not complete, and when d.err is set.
func (d *draft) finish(complete bool) fs.FileInfo {
	if d.live != nil {
		defer d.live.Close()
	}
	if complete && d.err == nil && d.out == nil && (d.live == nil || d.matched != d.liveSize) {
		d.err = d.begin()
	}
	if d.out == nil {
		return nil
	}
	info, err := closeAndStat(d.out)
	if d.err = errors.Join(d.err, err); d.err != nil || !complete {
		return nil
	}
	return info
}
