package output

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	cacheMagic  = "vitrine stamps 1\n"
	cacheSuffix = ".stamps"
	// cacheLife is how long the stamps of a folder that no one builds into are kept.
	cacheLife = 90 * 24 * time.Hour
)

// stamp is how a build left a file.
type stamp struct {
	key      Key
	size     int64
	modified int64 // Unix nanoseconds
}

func stampOf(key Key, info fs.FileInfo) stamp {
	return stamp{key, info.Size(), info.ModTime().UnixNano()}
}

// cache keeps the stamps of one output folder between builds. Without it files are
// made again and compared, so none of its failures is an error.
//
// The file is the magic line, the program's key, the entries, and a CRC-32 of all that.
// An entry is the path's length, the path, and the stamp.
type cache struct {
	name    string // "" when there is none
	program Key
}

func newCache(root string, options Options) cache {
	if options.CacheDir == "" || within(resolve(options.CacheDir), root) {
		return cache{}
	}
	var keys KeyMaker
	keys.Text(root)
	folder := keys.Key()
	keys.Text(options.Program)
	return cache{filepath.Join(options.CacheDir, hex.EncodeToString(folder[:])+cacheSuffix), keys.Key()}
}

// read calls each for every stamp. Those of another program come without their keys.
func (c cache) read(each func(path []byte, left stamp)) {
	data, _ := os.ReadFile(c.name)
	end := len(data) - crc32.Size
	if end < len(cacheMagic)+len(Key{}) || !bytes.HasPrefix(data, []byte(cacheMagic)) ||
		crc32.ChecksumIEEE(data[:end]) != binary.LittleEndian.Uint32(data[end:]) {
		return
	}
	data = data[len(cacheMagic):end]
	sameProgram := Key(data) == c.program
	const stampSize = len(Key{}) + 8 + 8
	for data = data[len(Key{}):]; len(data) >= 2; {
		pathEnd := 2 + int(binary.LittleEndian.Uint16(data))
		if len(data) < pathEnd+stampSize {
			return
		}
		path, fields := data[2:pathEnd], data[pathEnd:]
		left := stamp{size: int64(binary.LittleEndian.Uint64(fields)), modified: int64(binary.LittleEndian.Uint64(fields[8:]))}
		if sameProgram {
			left.key = Key(fields[16:])
		}
		each(path, left)
		data = fields[stampSize:]
	}
}

func (c cache) write(files []*file) {
	if c.name == "" || os.MkdirAll(filepath.Dir(c.name), 0o777) != nil {
		return
	}
	// Only the holder of the output folder's lock writes, and the checksum catches a file that was cut short.
	out, err := os.Create(c.name)
	if err != nil {
		return
	}
	sum := crc32.NewIEEE()
	buffer := bufio.NewWriterSize(io.MultiWriter(out, sum), bufferSize)
	entry := append([]byte(cacheMagic), c.program[:]...)
	_, _ = buffer.Write(entry) // Flush reports any error
	for _, f := range files {
		entry = binary.LittleEndian.AppendUint16(entry[:0], uint16(len(f.path)))
		entry = append(entry, f.path...)
		entry = binary.LittleEndian.AppendUint64(entry, uint64(f.size))
		entry = binary.LittleEndian.AppendUint64(entry, uint64(f.modified))
		entry = append(entry, f.key[:]...)
		_, _ = buffer.Write(entry)
	}
	if errors.Join(buffer.Flush(), binary.Write(out, binary.LittleEndian, sum.Sum32()), out.Close()) != nil {
		c.remove()
	}
	c.removeExpired()
}

func (c cache) remove() {
	if c.name != "" {
		_ = os.Remove(c.name)
	}
}

func (c cache) removeExpired() {
	dir := filepath.Dir(c.name)
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if !strings.HasSuffix(strings.TrimSuffix(entry.Name(), notesSuffix), cacheSuffix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > cacheLife {
			_ = os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}
