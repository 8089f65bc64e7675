// Package xls reads the binary workbooks of Excel 5 to 2003, whose format is called BIFF.
//
// No Go library would do. extrame/xls has had no release since 2017, and sets aside as much
// memory as a count in the file asks for. shakinm/xlsReader is under the GPL. So mscfb opens
// the container, and the twenty kinds of record that hold a sheet's text are read here.
package xls

import (
	"bytes"
	"cmp"
	"io"
	"math"
	"strings"

	"github.com/richardlehane/mscfb"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// containerMark opens an .xls file, but also a .doc file and an .xlsx file that has a password.
const containerMark = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"

var errTooOld = grid.Fatal(problem.OldFormat, "The file is in the format of Excel 4 or earlier, which Vitrine does not read.",
	"Open it in Excel or LibreOffice and save it as an Excel Workbook (.xlsx).")

// Recognize reports whether a file that starts with head is for Read.
func Recognize(head []byte) bool {
	return bytes.HasPrefix(head, []byte(containerMark)) || isBareStream(head)
}

// isBareStream recognises records without a container, as some databases export them.
// The first is a short BOF, of any version.
func isBareStream(head []byte) bool {
	return len(head) >= 8 && head[0] == 0x09 && head[1] <= 8 && head[1]%2 == 0 && head[2] >= 4 && head[2] <= 16 && head[3] == 0 && head[4] == 0
}

// Read returns a grid for each worksheet.
func Read(file io.ReaderAt, size int64) ([]*grid.Grid, error) {
	stream, err := workbookStream(file, size)
	if err != nil {
		return nil, err
	}
	b := &book{stream: stream}
	defer b.numbers.Close()
	if err := b.readGlobals(); err != nil {
		return nil, err
	}
	var grids []*grid.Grid
	spent := &grid.Budget{}
	for _, entry := range b.tabs {
		g := &grid.Grid{Name: entry.name, Hidden: entry.hidden, Budget: spent}
		if err := b.readTab(g, entry.offset); err != nil {
			return nil, g.Locate(err, 0, 0)
		}
		grids = append(grids, g)
	}
	return grids, nil
}

// workbookStream takes the records out of their container.
func workbookStream(file io.ReaderAt, size int64) ([]byte, error) {
	head := make([]byte, len(containerMark))
	if _, err := file.ReadAt(head, 0); err != nil {
		return nil, err
	}
	if isBareStream(head) {
		return readAll(io.NewSectionReader(file, 0, size), size)
	}
	limited := &directoryLimit{file, maxDirectoryBytes}
	container, err := mscfb.New(limited)
	if err != nil {
		return nil, err
	}
	limited.left = math.MaxInt // the streams are read through it too
	streams := map[string]*mscfb.File{}
	for _, entry := range container.File {
		if len(entry.Path) == 0 { // deeper ones belong to embedded documents
			streams[strings.ToLower(entry.Name)] = entry
		}
	}
	// A file that was saved for two versions of Excel has both streams.
	stream := cmp.Or(streams["workbook"], streams["book"])
	switch {
	case streams["encryptedpackage"] != nil:
		return nil, grid.ErrPassword
	case stream == nil:
		return nil, grid.ErrNotASheet
	case stream.Size > size:
		return nil, grid.ErrDamaged
	}
	return readAll(stream, stream.Size)
}

// maxDirectoryBytes is room for 4,000 streams. A workbook has five, and a few for each embedded document.
const maxDirectoryBytes = 512 << 10

// directoryLimit keeps a container's directory small, since mscfb's memory grows with the square of its depth.
type directoryLimit struct {
	io.ReaderAt
	left int
}

func (l *directoryLimit) ReadAt(buffer []byte, offset int64) (int, error) {
	if l.left -= len(buffer); l.left < 0 {
		return 0, grid.ErrDamaged
	}
	return l.ReaderAt.ReadAt(buffer, offset)
}

func readAll(reader io.Reader, size int64) ([]byte, error) {
	data := make([]byte, size)
	_, err := io.ReadFull(reader, data)
	return data, err
}
