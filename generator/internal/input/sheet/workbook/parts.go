// Package workbook reads the zip archive of XML parts that an .xlsx or .ods file is.
package workbook

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"

	"github.com/klauspost/compress/flate"
	"golang.org/x/text/encoding/unicode"
)

// Parts are the files inside a workbook, by their names in lower case.
type Parts map[string]*zip.File

// Open lists the parts of a zip archive, unless they would unpack to too much or have a password.
func Open(file io.ReaderAt, size int64) (Parts, error) {
	archive, err := zip.NewReader(file, size)
	if archive == nil {
		return nil, err
	}
	archive.RegisterDecompressor(zip.Deflate, flate.NewReader)
	p := Parts{}
	var unpacked uint64
	for _, part := range archive.File {
		// The zip reader holds each part to its stated size, so these figures can be trusted.
		partSize := part.UncompressedSize64
		unpacked += min(partSize, grid.MaxUnpackedBytes+1)
		if unpacked > grid.MaxUnpackedBytes || (partSize > grid.FreeUnpackedBytes && partSize/grid.MaxPackingRatio > min(part.CompressedSize64, uint64(size))) {
			return nil, grid.ErrUnpacked
		}
		if part.Flags&1 != 0 {
			return nil, grid.ErrPassword
		}
		p[PartKey(part.Name)] = part
	}
	return p, nil
}

// PartKey is the one spelling of a part's name.
func PartKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// Has reports whether there is such a part.
func (p Parts) Has(name string) bool { return p[PartKey(name)] != nil }

func (p Parts) open(name string) (io.ReadCloser, error) {
	if !p.Has(name) {
		return nil, grid.ErrDamaged
	}
	return p[PartKey(name)].Open()
}

// Read returns one of the small parts that describe a workbook. One in UTF-16 is given
// in UTF-8, without the declaration that says otherwise.
func (p Parts) Read(name string) ([]byte, error) {
	reader, err := p.open(name)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	if p[PartKey(name)].UncompressedSize64 > grid.MaxIndexBytes {
		return nil, grid.ErrUnpacked
	}
	data, err := io.ReadAll(reader)
	if err != nil || (!bytes.HasPrefix(data, []byte("\xFF\xFE")) && !bytes.HasPrefix(data, []byte("\xFE\xFF"))) {
		return data, err
	}
	data, err = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	if bytes.HasPrefix(data, []byte("<?xml")) {
		_, data, _ = bytes.Cut(data, []byte("?>"))
	}
	return data, err
}
