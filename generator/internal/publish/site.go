package publish

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/gob"
	"errors"
	"fmt"
	"hash"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"time"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
)

// Site is a built site, with the digest of each file.
type Site struct {
	root  string
	files []file
}

// file is kept in the cache as a gob, under these names.
type file struct {
	output.File
	Digest digest
}

// ReadSite reads the files that have changed since it last did. It keeps the digests of the others in cacheDir.
func ReadSite(ctx context.Context, root string, built []output.File, cacheDir string) (*Site, error) {
	s := &Site{root: root, files: make([]file, len(built), len(built)+len(ownLists))}
	cacheName := filepath.Join(cacheDir, "digests", fmt.Sprintf("%x", digestOf([]byte(root))))
	var known map[output.File]digest
	if cacheDir != "" {
		known = keptDigests(cacheName)
	}
	var readAny atomic.Bool
	if err := parallel.Each(ctx, len(built), func(i int) error {
		s.files[i] = file{built[i], known[built[i]]}
		if s.files[i].Digest != unknown {
			return nil
		}
		readAny.Store(true)
		return s.read(ctx, &s.files[i])
	}); err != nil {
		return nil, err
	}
	if readAny.Load() && cacheDir != "" {
		keepDigests(cacheName, s.files)
	}
	for _, name := range ownLists {
		list := file{File: output.File{Path: name}}
		if err := s.read(ctx, &list); err != nil {
			return nil, err
		}
		s.files = append(s.files, list)
	}
	return s, nil
}

// keptDigests has none if the file is missing or damaged.
func keptDigests(name string) map[output.File]digest {
	var kept []file
	if data, err := os.ReadFile(name); err != nil || gob.NewDecoder(bytes.NewReader(data)).Decode(&kept) != nil {
		return nil
	}
	known := make(map[output.File]digest, len(kept))
	for _, f := range kept {
		known[f.File] = f.Digest
	}
	return known
}

// keepDigests only saves time, so it cannot fail.
func keepDigests(name string, files []file) {
	// On a disk that counts whole seconds, a new file could change again and keep its date.
	recent := time.Now().Add(-3 * time.Second).UnixNano()
	files = slices.DeleteFunc(slices.Clone(files), func(f file) bool { return f.Modified%int64(time.Second) == 0 && f.Modified > recent })
	var data bytes.Buffer
	if gob.NewEncoder(&data).Encode(files) == nil && os.MkdirAll(filepath.Dir(name), 0o700) == nil {
		_ = os.WriteFile(name, data.Bytes(), 0o600)
	}
}

func (s *Site) read(ctx context.Context, f *file) error {
	in, err := s.open(ctx, *f)
	if err != nil {
		return err
	}
	defer in.Close()
	f.Size, err = io.Copy(io.Discard, in)
	f.Digest = digestFrom(in.sum)
	return err
}

// fileReader fails, before it gives the last bytes, if they are not those of the digest. So the sent list is never wrong.
type fileReader struct {
	file
	ctx  context.Context
	in   io.ReadCloser
	sum  hash.Hash
	done int64
	// count, if set, is told of the bytes as they are read.
	count func(int64)
}

func (s *Site) open(ctx context.Context, f file) (*fileReader, error) {
	in, err := os.Open(filepath.Join(s.root, filepath.FromSlash(f.Path)))
	if err != nil {
		return nil, siteChanged(f.Path)
	}
	return &fileReader{file: f, ctx: ctx, in: in, sum: sha256.New()}, nil
}

func (r *fileReader) Read(b []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := r.in.Read(b)
	r.sum.Write(b[:n])
	r.done += int64(n)
	if r.count != nil {
		r.count(int64(n))
	}
	ended := errors.Is(err, io.EOF)
	if err != nil && !ended || r.Digest != unknown && (ended || r.done >= r.Size) && digestFrom(r.sum) != r.Digest {
		return 0, siteChanged(r.Path)
	}
	return n, err
}

func (r *fileReader) Close() error { return r.in.Close() }

func siteChanged(path string) error {
	return problem.Stop(problem.SiteChanged, fmt.Sprintf("%q has changed since it was built, or cannot be read.", path), "Wait until any other build has ended, then publish again.")
}
