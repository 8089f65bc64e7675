// Package picture reads scans in the formats that archives keep, and shrinks
// them to upright sRGB pictures that carry no metadata.
package picture

import (
	"bytes"
	"errors"
	"image"
	"io"

	"vitrine/generator/internal/media/pdf"
)

// The largest picture that is read.
const (
	MaxPixels = 500_000_000
	MaxSide   = 250_000
)

// maxDrawnPixels is the most that the engine draws: it runs in 4 GB.
const maxDrawnPixels = 120_000_000

// ErrTooLarge is given for a picture above MaxPixels or MaxSide.
var ErrTooLarge = errors.New("the picture is too large")

var errDamaged = errors.New("the picture is damaged")

// Page is one picture in a file, not yet decoded.
type Page struct {
	HasLocation bool // its metadata says where it was taken
	Incomplete  bool // Read found damage, and gave what was left

	width, height int     // as stored, before it is turned upright
	tallness      float64 // of a pixel, against its width; 0 if it is square
	isFax         bool
	orientation   int    // as EXIF numbers it
	profile       []byte // ICC
	decodeBytes   int64  // of memory that its decoder holds
	mayBeLogo     bool   // the format is one that logos come in

	// decodeFast, if it is set, is tried first. It is told how far the picture will be shrunk, and may give nil.
	decodeFast func(shrink int) *Image
	// One of these is set. decodeRows sends the rows to into, and never holds them all.
	decodeWhole func() (image.Image, error)
	decodeRows  func(into *rowAverager) error
	// decodeReduced may decode at about the size that is asked for.
	decodeReduced func(width, height int) (image.Image, error)
}

// Engine draws, at the wanted size, the codings that are left to PDFium.
type Engine func(scan pdf.Scan, wanted image.Point) (*image.NRGBA, error)

// Open lists the pictures in a file. It goes by the content, because extensions are often wrong.
func Open(file *io.SectionReader, engine Engine) ([]*Page, error) {
	head := make([]byte, 16)
	if n, err := file.ReadAt(head, 0); n < len(head) {
		return nil, err
	}
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	var page *Page
	var err error
	switch {
	case starts("II*\x00"), starts("MM\x00*"), starts("II+\x00"), starts("MM\x00+"):
		return openTIFF(file, engine)
	case starts("\xff\xd8\xff"):
		page, err = openJPEG(file, engine)
	case starts("\x89PNG"):
		page, err = openPNG(file)
	case starts("GIF8"):
		page, err = openGIF(file)
	case starts("BM"):
		page, err = openBMP(file)
	case starts("RIFF") && string(head[8:12]) == "WEBP":
		page, err = openWebP(file)
	case starts("\x00\x00\x00\x0cjP  "), starts(codestreamMagic):
		page, err = openJPEG2000(file, engine)
	case string(head[4:11]) == "ftypavi":
		err = AVIF
	case string(head[4:10]) == "ftyphe", string(head[4:11]) == "ftypmif", string(head[4:11]) == "ftypmsf":
		err = HEIC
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
	switch width, height := p.inSquarePixels(p.width, p.height); {
	case width <= 0 || height <= 0:
		return errDamaged
	case width > MaxSide || height > MaxSide || int64(width)*int64(height) > MaxPixels:
		return ErrTooLarge
	}
	return nil
}

// Memory estimates the bytes that it takes to read the page and make its smaller sizes.
func (p *Page) Memory(longest int) int64 {
	width, height := p.inSquarePixels(p.width, p.height)
	width, height = Fit(width, height, 3*min(longest, MaxSide))
	return p.decodeBytes + 4*int64(width)*int64(height)
}

// Read decodes the page, with neither side above longest.
func (p *Page) Read(longest int) (*Image, error) {
	if err := p.Check(); err != nil {
		return nil, err
	}
	width, height := p.inSquarePixels(p.width, p.height)
	width, height = Fit(width, height, longest)
	picture, err := p.decode(width, height)
	if err != nil {
		return nil, err
	}
	if across, down := p.inSquarePixels(picture.Width, picture.Height); across < width || down < height {
		width, height = Fit(across, down, longest)
	}
	return picture.Resize(width, height).inSRGB(p.profile).upright(p.orientation), nil
}

// decode gives planes with enough detail for a picture of the given size.
func (p *Page) decode(width, height int) (*Image, error) {
	shrink := max(1, min(p.width/width, p.height/height))
	if p.decodeFast != nil {
		if picture := p.decodeFast(shrink); picture != nil {
			return picture, nil
		}
	}
	// The cheap box filter stops short, and leaves the last of the shrinking to the good one.
	into := &rowAverager{box: max(1, shrink*2/3), profile: p.profile}
	if p.decodeRows != nil {
		err := p.decodeRows(into)
		return into.image, err
	}
	decode := p.decodeWhole
	if p.decodeReduced != nil {
		decode = func() (image.Image, error) { return p.decodeReduced(width, height) }
	}
	decoded, err := decode()
	if err != nil {
		return nil, err
	}
	if decoded.Bounds().Dx() < p.width {
		into.box = 1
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
