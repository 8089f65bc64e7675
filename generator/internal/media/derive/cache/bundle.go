package cache

import (
	"bufio"
	"encoding/binary"
	"encoding/json"
	"errors"
	"hash/crc32"
	"io"
	"os"
)

// errDamaged is given for a blob that is not as it was written.
var errDamaged = errors.New("the cache entry is damaged")

// A bundle is one entry: its blobs, then a JSON index, then the index's length and checksum.
const trailerSize = 8

// Blob is where some bytes lie in a bundle.
type Blob struct {
	Offset, Length int64
	Sum            uint32
}

// Load reads a bundle's index, and reports whether it is there and whole.
func (s *Store) Load(key string, index any) bool {
	file, err := os.Open(s.path(key))
	if err != nil {
		return false
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return false
	}
	end := info.Size() - trailerSize
	var trailer [trailerSize]byte
	if _, err := file.ReadAt(trailer[:], end); err != nil {
		return false
	}
	length := int64(binary.BigEndian.Uint32(trailer[:]))
	data, err := readBlob(file, Blob{end - length, length, binary.BigEndian.Uint32(trailer[4:])})
	if err != nil || json.Unmarshal(data, index) != nil {
		return false
	}
	touch(file.Name(), info)
	return true
}

// Read gives one of a bundle's blobs.
func (s *Store) Read(key string, blob Blob) ([]byte, error) {
	file, err := os.Open(s.path(key))
	if err != nil {
		return nil, errDamaged
	}
	defer file.Close()
	return readBlob(file, blob)
}

func readBlob(file *os.File, blob Blob) ([]byte, error) {
	if blob.Offset < 0 {
		return nil, errDamaged
	}
	data := make([]byte, blob.Length)
	if _, err := file.ReadAt(data, blob.Offset); err != nil || crc32.ChecksumIEEE(data) != blob.Sum {
		return nil, errDamaged
	}
	return data, nil
}

// Writer is a bundle that is being written. A failure to write shows at Commit.
type Writer struct {
	path   string
	file   *os.File
	buffer *bufio.Writer
	last   Blob
}

// Begin starts a bundle. Call Discard when done with it, committed or not.
func (s *Store) Begin(key string) (*Writer, error) {
	file, err := createTemporary(s.path(key))
	if err != nil {
		return nil, err
	}
	return &Writer{path: s.path(key), file: file, buffer: bufio.NewWriterSize(file, 64<<10)}, nil
}

// Add appends the blob that write streams.
func (b *Writer) Add(write func(io.Writer) error) (Blob, error) {
	b.last = Blob{Offset: b.last.Offset + b.last.Length}
	err := write((*blobWriter)(b))
	return b.last, err
}

type blobWriter Writer

func (w *blobWriter) Write(data []byte) (int, error) {
	w.last.Length += int64(len(data))
	w.last.Sum = crc32.Update(w.last.Sum, crc32.IEEETable, data)
	_, _ = w.buffer.Write(data) // the buffer keeps its error for Commit
	return len(data), nil
}

// Commit ends the bundle with its index, and puts it in place.
func (b *Writer) Commit(index any) error {
	blob, err := b.Add(func(w io.Writer) error { return json.NewEncoder(w).Encode(index) })
	if err != nil {
		return err
	}
	_, _ = b.buffer.Write(binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(blob.Length)), blob.Sum))
	if err := errors.Join(b.buffer.Flush(), b.file.Close()); err != nil {
		return err
	}
	err = os.Rename(b.file.Name(), b.path)
	if _, missing := os.Stat(b.path); missing == nil {
		return nil // on Windows, another build may be reading the same bundle, which it made first
	}
	return err
}

// Discard removes a bundle that was not committed.
func (b *Writer) Discard() {
	b.file.Close()
	os.Remove(b.file.Name())
}
