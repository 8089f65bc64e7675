package sheet

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"

	"github.com/klauspost/compress/flate"
)

// parts are the files inside a workbook, by their names in lower case.
type parts map[string]*zip.File

// readWorkbook reads either of the formats that are zip archives.
func readWorkbook(file io.ReaderAt, size int64) ([]*grid, error) {
	archive, err := zip.NewReader(file, size)
	if archive == nil {
		return nil, err
	}
	archive.RegisterDecompressor(zip.Deflate, flate.NewReader)
	p := parts{}
	var unpacked uint64
	for _, part := range archive.File {
		// The zip reader holds each part to its stated size, so these figures can be trusted.
		partSize := part.UncompressedSize64
		unpacked += min(partSize, maxUnpackedBytes+1)
		if unpacked > maxUnpackedBytes || (partSize > freeUnpackedBytes && partSize/maxPackingRatio > min(part.CompressedSize64, uint64(size))) {
			return nil, errUnpacked
		}
		if part.Flags&1 != 0 {
			return nil, errPassword
		}
		p[partKey(part.Name)] = part
	}
	switch {
	case p["xl/workbook.bin"] != nil:
		return nil, errBinaryExcel
	case p["index/document.iwa"] != nil:
		return nil, errNumbers
	case p["word/document.xml"] != nil, p["ppt/presentation.xml"] != nil:
		return nil, errNotASheet
	case p["_rels/.rels"] != nil, p["xl/workbook.xml"] != nil:
		return readExcel(p)
	case p["encrypted-package"] != nil:
		return nil, errPassword
	case p["content.xml"] != nil:
		if manifest, _ := p.read("META-INF/manifest.xml"); bytes.Contains(manifest, []byte("encryption-data")) {
			return nil, errPassword
		}
		return readOpenDocument(p)
	}
	return nil, errNotASheet
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (p parts) has(name string) bool { return p[partKey(name)] != nil }

func (p parts) open(name string) (io.ReadCloser, error) {
	if !p.has(name) {
		return nil, errDamaged
	}
	return p[partKey(name)].Open()
}

// read returns one of the small parts that describe a workbook.
func (p parts) read(name string) ([]byte, error) {
	reader, err := p.open(name)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	if p[partKey(name)].UncompressedSize64 > maxIndexBytes {
		return nil, errUnpacked
	}
	return io.ReadAll(reader)
}
