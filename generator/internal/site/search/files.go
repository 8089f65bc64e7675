package search

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io"
	"slices"
	"sort"
	"sync"

	"github.com/klauspost/compress/gzip"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
)

const (
	folder = "search-index/"
	// extension is one that hosts serve as it is. IIS refuses those that it does
	// not know, and others add a Content-Encoding to ".gz".
	extension = ".bin"
	nameBytes = 6

	// A file's first four bytes tell it from an error page, and say whether its
	// values are pairs or the names of other files.
	pairsMark     = "VIR1"
	directoryMark = "VID1"

	// The manifest names up to manifestFiles files itself. Beyond that it names
	// directories, so that what is loaded first stays small.
	manifestFiles  = 4096
	directoryFiles = 128
)

func directoryCount(files int) int {
	if files <= manifestFiles {
		return 0
	}
	return (files + directoryFiles - 1) / directoryFiles
}

// writeFiles writes the files and the manifest above them, and returns its path.
func (x *table) writeFiles(ctx context.Context, files [][]pair, site output.Writer) (string, error) {
	entries, err := x.writeLevel(ctx, pairsMark, files, site)
	if err != nil {
		return "", err
	}
	for i := 1; i < len(entries); i++ {
		// The shortest key that tells a file from the one before it is enough.
		previous := files[i-1][len(files[i-1])-1].key
		entries[i].key = entries[i].key[:sharedPrefix(previous, entries[i].key)+1]
	}
	// A search reads few of the files that hold pages, so the manifest does not name each.
	first := sort.Search(len(files), func(i int) bool { return !files[i][0].isOfPages() })
	pages, err := x.withinDirectories(ctx, entries[:first], directoryFiles, site)
	if err != nil {
		return "", err
	}
	others, err := x.withinDirectories(ctx, entries[first:], manifestFiles, site)
	if err != nil {
		return "", err
	}
	heading, err := json.Marshal(x.about)
	if err != nil {
		return "", err
	}
	name, err := x.writeFile(directoryMark, heading, slices.Concat(pages, others), site)
	return pathOf(name), err
}

// withinDirectories gives the entries themselves, or above the most those of directories that hold them.
func (x *table) withinDirectories(ctx context.Context, entries []pair, most int, site output.Writer) ([]pair, error) {
	if len(entries) <= most {
		return entries, nil
	}
	return x.writeLevel(ctx, directoryMark, slices.Collect(slices.Chunk(entries, directoryFiles)), site)
}

// writeLevel returns each file's first key and name.
func (x *table) writeLevel(ctx context.Context, mark string, files [][]pair, site output.Writer) ([]pair, error) {
	entries := make([]pair, len(files))
	return entries, parallel.Each(ctx, len(files), func(i int) error {
		name, err := x.writeFile(mark, nil, files[i], site)
		entries[i] = pair{key: files[i][0].key, value: name}
		return err
	})
}

func pathOf(name []byte) string { return folder + hex.EncodeToString(name) + extension }

// fileBuffer holds what can be used again from one file to the next.
type fileBuffer struct {
	data       []byte
	document   document
	compressor *gzip.Writer
}

var fileBuffers = sync.Pool{New: func() any {
	compressor, _ := gzip.NewWriterLevel(nil, 6) // fails only for a level that does not exist
	return &fileBuffer{compressor: compressor}
}}

// writeFile names a file by what it holds before compression, so that a rebuild
// compresses only the files that changed.
func (x *table) writeFile(mark string, about []byte, pairs []pair, site output.Writer) (name []byte, err error) {
	p := fileBuffers.Get().(*fileBuffer)
	defer fileBuffers.Put(p)
	p.data = appendKeys(p.data[:0], mark, about, pairs)
	for i := range pairs {
		p.data = x.appendValue(p.data, &pairs[i], &p.document)
	}
	sum := sha256.Sum256(p.data)
	name = sum[:nameBytes]
	return name, site.Produce(pathOf(name), output.Key(sum[:16]), func(w io.Writer) error {
		p.compressor.Reset(w)
		if _, err := p.compressor.Write(p.data); err != nil {
			return err
		}
		return p.compressor.Close()
	})
}

// appendKeys writes all of a file but its values. Keys, lengths and values stand apart, since like compresses with like.
func appendKeys(data []byte, mark string, about []byte, pairs []pair) []byte {
	data = appendText(append(data, mark...), string(about))
	data = appendNumber(data, len(pairs))
	previous := ""
	for _, r := range pairs {
		shared := sharedPrefix(previous, r.key)
		data = appendText(appendNumber(data, shared), r.key[shared:])
		previous = r.key
	}
	for _, r := range pairs {
		data = appendNumber(data, r.valueBytes())
	}
	return data
}
