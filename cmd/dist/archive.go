package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"maps"
	"slices"
	"time"
)

// bundle is an archive's files by path. It has no dates or owners, so the same source
// and Go version give the same archive anywhere.
type bundle map[string][]byte

// fixedDate is late enough for zip, whose calendar starts in 1980.
var fixedDate = time.Date(2000, 1, 1, 12, 0, 0, 0, time.UTC)

func modeOf(path string) fs.FileMode {
	if path == "vitrine" || path == "vitrine.exe" {
		return 0o755
	}
	return 0o644
}

// addManual adds the README and docs/, at the paths by which they link to each other.
func (b bundle) addManual(source fs.FS) error {
	names, _ := fs.Glob(source, "LICEN[CS]E*")
	for _, name := range append(names, "README.md", "docs") {
		err := fs.WalkDir(source, name, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && entry.Name()[0] != '.' {
				b[path], err = fs.ReadFile(source, path)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (b bundle) zip(folder string) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, path := range slices.Sorted(maps.Keys(b)) {
		header := &zip.FileHeader{Name: folder + "/" + path, Method: zip.Deflate, Modified: fixedDate}
		header.SetMode(modeOf(path))
		file, err := archive.CreateHeader(header)
		if err == nil {
			_, err = file.Write(b[path])
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}

func (b bundle) tarGz(folder string) ([]byte, error) {
	var out bytes.Buffer
	compressed := gzip.NewWriter(&out)
	archive := tar.NewWriter(compressed)
	for _, path := range slices.Sorted(maps.Keys(b)) {
		err := archive.WriteHeader(&tar.Header{Name: folder + "/" + path, Size: int64(len(b[path])), Mode: int64(modeOf(path)), ModTime: fixedDate})
		if err == nil {
			_, err = archive.Write(b[path])
		}
		if err != nil {
			return nil, err
		}
	}
	err := errors.Join(archive.Close(), compressed.Close())
	return out.Bytes(), err
}
