// Package picture reads scans in the formats that archives keep, and shrinks
// them to upright sRGB pictures that carry no metadata.
package picture

import (
	"bytes"
	"errors"
	"image"
	"io"
)

// The largest picture that is read.
const (
	MaxPixels = 500_000_000
	MaxSide   = 250_000
)

// The reasons, other than damage, for which a file gives no picture.
var (
	ErrTooLarge    = errors.New("the picture is too large")
	ErrUnsupported = errors.New("the picture is stored in a way that cannot be read")
)

var errDamaged = errors.New("the picture is damaged")

// Page is one picture in a file, not yet decoded.
type Page struct {
	HasLocation bool // its metadata says where it was taken

	width, height int    // as stored, before it is turned upright
	orientation   int    // as EXIF numbers it
	profile       []byte // ICC
	decodeBytes   int64  // of memory that its decoder holds
	mayBeLogo     bool   // the format is one that logos come in

	// decodeFast, if it is set, is tried first. It is told how far the picture will be shrunk, and may give nil.
	decodeFast func(shrink int) *Image
	// One of these is set. decodeRows sends the rows to into, and never holds them all.
	decodeWhole func() (image.Image, error)
	decodeRows  func(into *rowAverager) error
	// decodeReduced decodes at about the size that is asked for.
	decodeReduced func(width, height int) (image.Image, error)
}

// JPEG2000Decoder decodes a JPEG 2000 file, of which it is told the size, at another size.
type JPEG2000Decoder func(file *io.SectionReader, stored, wanted image.Point) (image.Image, error)

// Open lists the pictures in a file. It goes by the content, because extensions are often wrong.
func Open(file *io.SectionReader, decoder JPEG2000Decoder) ([]*Page, error) {
	head := make([]byte, 16)
	if n, err := file.ReadAt(head, 0); n < len(head) {
		return nil, err
	}
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	var page *Page
	var err error
	switch {
	case starts("II*\x00"), starts("MM\x00*"), starts("II+\x00"), starts("MM\x00+"):
		return openTIFF(file)
	case starts("\xff\xd8\xff"):
		page, err = openJPEG(file)
	case starts("\x89PNG"):
		page, err = openPNG(file)
	case starts("GIF8"):
		page, err = openGIF(file)
	case starts("BM"):
		page, err = openBMP(file)
	case starts("RIFF") && string(head[8:12]) == "WEBP":
		page, err = openWebP(file)
	case starts("\x00\x00\x00\x0cjP  "), starts(codestreamMagic):
		page, err = openJPEG2000(file, decoder)
	case string(head[4:8]) == "ftyp": // HEIC or AVIF under another name
		err = ErrUnsupported
	default:
		err = errDamaged
	}
	if err != nil {
		return nil, err
	}
	return []*Page{page}, nil
}

// Check reports whether the page's size is one that can be read.
func (p *Page) Check() error {
	switch {
	case p.width <= 0 || p.height <= 0:
		return errDamaged
	case p.width > MaxSide || p.height > MaxSide || int64(p.width)*int64(p.height) > MaxPixels:
		return ErrTooLarge
	}
	return nil
}

// Memory estimates the bytes that it takes to read the page and make its smaller sizes.
func (p *Page) Memory(longest int) int64 {
	width, height := Fit(p.width, p.height, 3*min(longest, MaxSide))
	return p.decodeBytes + 4*int64(width)*int64(height)
}

// Read decodes the page, with neither side above longest.
func (p *Page) Read(longest int) (*Image, error) {
	if err := p.Check(); err != nil {
		return nil, err
	}
	width, height := Fit(p.width, p.height, longest)
	picture, err := p.decode(width, height)
	if err != nil {
		return nil, err
	}
	if picture.Width < width || picture.Height < height {
		width, height = Fit(picture.Width, picture.Height, longest)
	}
	return picture.Resize(width, height).inSRGB(p.profile).upright(p.orientation), nil
}

// decode gives planes with enough detail for a picture of the given size.
func (p *Page) decode(width, height int) (*Image, error) {
	stored, wanted := max(p.width, p.height), max(width, height)
	if p.decodeFast != nil {
		if picture := p.decodeFast(stored / wanted); picture != nil {
			return picture, nil
		}
	}
	// The cheap box filter stops short, and leaves the last of the shrinking to the good one.
	into := &rowAverager{box: max(1, stored/wanted*2/3), profile: p.profile}
	if p.decodeRows != nil {
		err := p.decodeRows(into)
		return into.image, err
	}
	decode := p.decodeWhole
	if p.decodeReduced != nil {
		into.box, decode = 1, func() (image.Image, error) { return p.decodeReduced(width, height) }
	}
	decoded, err := decode()
	if err != nil {
		return nil, err
	}
	return into.addImage(decoded), nil
}

// Fit is the size of a picture once neither side is above longest. It never enlarges.
func Fit(width, height, longest int) (int, int) {
	side := max(width, height)
	if side <= longest {
		return width, height
	}
	scaled := func(n int) int { return max(1, int((int64(n)*int64(longest)+int64(side)/2)/int64(side))) }
	return scaled(width), scaled(height)
}

// readAt reads a part of a file, whose place may come from a damaged header.
func readAt(file *io.SectionReader, offset, length int64) ([]byte, error) {
	if offset < 0 || length < 0 || length > file.Size() || offset > file.Size()-length {
		return nil, io.ErrUnexpectedEOF
	}
	data := make([]byte, length)
	if n, err := file.ReadAt(data, offset); n < len(data) {
		return nil, err
	}
	return data, nil
}
