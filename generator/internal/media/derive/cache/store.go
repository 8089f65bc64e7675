// Package cache keeps what was made from media files, between builds. Every entry
// is written under another name and then renamed, and is checked when it is read,
// so builds may be interrupted or run side by side.
package cache

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"vitrine/generator/internal/parallel"
)

const (
	// keepFor is how long an entry outlives its last use.
	keepFor = 180 * 24 * time.Hour
	// clockResolution is the coarsest clock of a file system. A file that is younger could change unseen.
	clockResolution = 2 * time.Second
)

// Store is a folder of entries.
type Store struct {
	dir       string
	temporary bool
}

// Open makes the folder ready. With no folder it uses a temporary one until Close.
func Open(dir string) (*Store, error) {
	if dir == "" {
		dir, err := os.MkdirTemp("", "vitrine-media-")
		return &Store{dir: dir, temporary: true}, err
	}
	store := &Store{dir: dir}
	probe, err := createTemporary(filepath.Join(dir, "probe"))
	if err != nil {
		return nil, err
	}
	probe.Close()
	return store, os.Remove(probe.Name())
}

// Close removes what has long been unused, at most once a day.
func (s *Store) Close() {
	if s.temporary {
		os.RemoveAll(s.dir)
		return
	}
	marker := filepath.Join(s.dir, "swept")
	if info, err := os.Stat(marker); err == nil && time.Since(info.ModTime()) < 24*time.Hour {
		return
	}
	if os.WriteFile(marker, []byte("\n"), 0o600) != nil {
		return
	}
	_ = filepath.WalkDir(s.dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return nil
		}
		limit := keepFor
		if filepath.Ext(path) == ".part" { // left by a build that was killed
			limit = 24 * time.Hour
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > limit {
			os.Remove(path)
		}
		return nil
	})
}

// Key sums up the things that an entry depends on.
func Key(parts ...any) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%#v", parts))
	return hex.EncodeToString(sum[:16])
}

// Stamp changes whenever a file does, and is found without reading it.
func Stamp(path string, info fs.FileInfo) string {
	return Key(path, info.Size(), info.ModTime().UnixNano(), replacedAt(info))
}

// Digest sums up a file's content, so that a file that was moved or copied is not
// decoded again. It reads the file only if its stamp is new.
func (s *Store) Digest(ctx context.Context, path string, info fs.FileInfo) (string, error) {
	entry := s.path(Stamp(path, info))
	checked := func(digest string) string { return fmt.Sprintf("%s%08x", digest, crc32.ChecksumIEEE([]byte(digest))) }
	if known, file, err := readSmall(entry); err == nil && len(known) > 32 && known == checked(known[:32]) {
		touch(entry, file)
		return known[:32], nil
	}
	source, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer source.Close()
	hash := sha256.New()
	if _, err := io.Copy(hash, parallel.Reader(ctx, source)); err != nil {
		return "", err
	}
	digest := hex.EncodeToString(hash.Sum(nil)[:16])
	// The checksum makes a torn write harmless, and a failed one costs only another read.
	if time.Since(info.ModTime()).Abs() > clockResolution && os.MkdirAll(filepath.Dir(entry), 0o700) == nil {
		_ = os.WriteFile(entry, []byte(checked(digest)), 0o600)
	}
	return digest, nil
}

func readSmall(path string) (string, fs.FileInfo, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", nil, err
	}
	data, err := os.ReadFile(path)
	return string(data), info, err
}

// touch marks an entry as in use, seldom enough to cost a rebuild nothing.
func touch(path string, info fs.FileInfo) {
	if now := time.Now(); now.Sub(info.ModTime()) > keepFor/10 {
		_ = os.Chtimes(path, now, now)
	}
}

func (s *Store) path(key string) string { return filepath.Join(s.dir, key[:2], key[2:]) }

func createTemporary(path string) (*os.File, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, err
	}
	return os.CreateTemp(filepath.Dir(path), "*.part")
}
