package derive

import (
	"fmt"
	"sync"

	"vitrine/generator/internal/media/derive/cache"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/recording"
)

// Purpose is what is made of a file. Its number is part of a cache entry's key.
type Purpose int

// The purposes.
const (
	AsCopy Purpose = iota
	AsPicture
	AsLogo
	AsDocument
	AsRecording
	AsOCRFile
)

// PurposeOf is what is made of a file that an item shows.
func PurposeOf(file *files.File) Purpose {
	switch file.Family {
	case files.Picture:
		return AsPicture
	case files.Document:
		return AsDocument
	case files.Audio, files.Video:
		return AsRecording
	}
	if file.MayBeOCR() {
		return AsOCRFile
	}
	return AsCopy
}

// Result is one file, and what was made of it. All but File is empty until it is loaded.
type Result struct {
	File  *files.File
	Bytes int64
	Key   string // of its bundle in the cache; the same for pictures or documents of the same content
	// Digest is of a picture's or document's bytes. A file that is only copied has none.
	Digest string
	Contents

	purpose Purpose
	loaded  sync.Once
	err     error

	repaired sync.Once
	fresh    Contents // made again, after its bundle was found damaged
}

// Contents is a bundle's index. It is kept in the cache as JSON, under these names.
type Contents struct {
	Fault     Fault
	Pictures  []Picture
	Blobs     []cache.Blob
	Located   bool // the file's metadata says where it was taken
	Pages     int  // in the file, even those that cannot be read
	WordsBlob *int `json:",omitempty"` // see Processor.Words
	recording.Facts
}

// Picture is one page in several sizes. Its blobs are given by their indexes in Contents.Blobs.
type Picture struct {
	Page int `json:",omitempty"` // in its file, from 0
	// Tallness is that of a stored pixel against its width, or 0 if it is square.
	Tallness float64 `json:",omitempty"`
	Sizes    []Size  // from the smallest
	// Former are the addresses in a IIIF service that the first release gave a picture which it made in the wrong shape.
	Former    []Size `json:",omitempty"`
	ByWidth   []Size // for viewers that ask by width alone; a narrower picture is not enlarged
	Extension string
	Tiles     *Tiles
	FirstTile int // the other tiles' blobs follow, in the order of Tiles.All
}

// Size is one file of a picture. Those of Picture.ByWidth have no Height.
type Size struct{ Width, Height, Blob int }

// Path is where the size lies in a IIIF service.
func (s Size) Path() string {
	if s.Height == 0 {
		return ImagePath("full", fmt.Sprintf("%d,", s.Width))
	}
	return ImagePath("full", fmt.Sprintf("%d,%d", s.Width, s.Height))
}
