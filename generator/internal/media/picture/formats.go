package picture

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"strings"

	flexible "github.com/kovidgoyal/imaging/jpeg"
	"golang.org/x/image/bmp"

	"vitrine/generator/internal/media/baseline"
)

// maxProfile is well above the largest printer's profile.
const maxProfile = 16 << 20

// maxQuickBytes is the largest JPEG that is held whole to be decoded quickly.
const maxQuickBytes = 512 << 20

func fromStart(file *io.SectionReader) io.Reader {
	return bufio.NewReaderSize(io.NewSectionReader(file, 0, file.Size()), 64<<10)
}

func openJPEG(file *io.SectionReader) (*Page, error) {
	page := &Page{whole: func() (image.Image, error) {
		// Some scanners leave out the closing marker.
		return decodeJPEG(func() io.Reader { return io.MultiReader(fromStart(file), strings.NewReader("\xff\xd9")) })
	}}
	page.quick = func(shrink int) *Image {
		data, err := readAt(file, 0, file.Size())
		if err != nil {
			return nil
		}
		picture := &Image{Width: page.width, Height: page.height}
		for _, p := range baseline.Decode(data, shrink) {
			picture.planes = append(picture.planes, plane(p))
		}
		if picture.planes == nil {
			return nil
		}
		return picture
	}
	for at := int64(2); ; {
		head, err := readAt(file, at, 4)
		if err != nil {
			return nil, err
		}
		marker, length := head[1], int64(binary.BigEndian.Uint16(head[2:]))
		if head[0] != 0xff || marker == 0xff || marker == 0 { // padding between segments
			at++
			continue
		}
		if marker == 0xda {
			page.decodeBytes += file.Size()
			if file.Size() > maxQuickBytes {
				page.quick = nil
			}
			return page, nil
		}
		segment, err := readAt(file, at+4, length-2)
		if err != nil {
			return nil, err
		}
		page.readJPEGSegment(marker, segment)
		at += 2 + length
	}
}

func (p *Page) readJPEGSegment(marker byte, segment []byte) {
	const profileName = "ICC_PROFILE\x00"
	switch {
	case marker == 0xe1 && bytes.HasPrefix(segment, []byte(exifName)):
		p.readEXIF(segment)
	case marker == 0xe2 && bytes.HasPrefix(segment, []byte(profileName)) && len(segment) > len(profileName)+2:
		if len(p.profile) < maxProfile {
			p.profile = append(p.profile, segment[len(profileName)+2:]...)
		}
	case marker&0xf0 == 0xc0 && marker != 0xc4 && marker != 0xcc && len(segment) >= 6 && p.width == 0:
		p.height, p.width = int(binary.BigEndian.Uint16(segment[1:])), int(binary.BigEndian.Uint16(segment[3:]))
		p.decodeBytes = int64(p.width) * int64(p.height) * int64(segment[5])
		if marker == 0xc2 { // a progressive picture's coefficients are all kept until its last pass
			p.decodeBytes *= 5
		}
	}
}

func decodeJPEG(open func() io.Reader) (image.Image, error) {
	decoded, err := jpeg.Decode(open())
	if _, unusual := errors.AsType[jpeg.UnsupportedError](err); unusual {
		if decoded, err = flexible.Decode(open()); err != nil {
			return nil, ErrUnsupported
		}
	}
	return decoded, err
}

// openSimple serves the formats whose libraries read the size, and then the whole.
func openSimple(file *io.SectionReader, configure func(io.Reader) (image.Config, error), decode func(io.Reader) (image.Image, error)) (*Page, error) {
	config, err := configure(fromStart(file))
	if err != nil {
		return nil, err
	}
	depth := int64(4)
	if config.ColorModel == color.RGBA64Model || config.ColorModel == color.NRGBA64Model {
		depth = 8
	}
	return &Page{
		width: config.Width, height: config.Height, drawing: true,
		decodeBytes: depth * int64(config.Width) * int64(config.Height),
		whole:       func() (image.Image, error) { return decode(fromStart(file)) },
	}, nil
}

func openPNG(file *io.SectionReader) (*Page, error) {
	page, err := openSimple(file, png.DecodeConfig, png.Decode)
	if err != nil {
		return nil, err
	}
	for at := int64(8); ; {
		head, err := readAt(file, at, 8)
		if err != nil {
			return page, nil // the decoder judges whether the picture is whole
		}
		length := int64(binary.BigEndian.Uint32(head))
		switch string(head[4:]) {
		case "IEND":
			return page, nil
		case "eXIf":
			chunk, _ := readAt(file, at+8, min(length, maxProfile))
			page.readEXIF(chunk)
		case "iCCP":
			chunk, _ := readAt(file, at+8, min(length, maxProfile))
			_, packed, _ := bytes.Cut(chunk, []byte{0, 0})
			if reader, err := zlib.NewReader(bytes.NewReader(packed)); err == nil {
				page.profile, _ = io.ReadAll(io.LimitReader(reader, maxProfile))
			}
		}
		at += 12 + length
	}
}

func openGIF(file *io.SectionReader) (page *Page, err error) {
	page, err = openSimple(file, gif.DecodeConfig, func(r io.Reader) (image.Image, error) {
		frame, err := gif.Decode(r)
		screen := image.Rect(0, 0, page.width, page.height)
		if err != nil || frame.Bounds() == screen {
			return frame, err
		}
		whole := image.NewRGBA(screen)
		draw.Draw(whole, frame.Bounds(), frame, frame.Bounds().Min, draw.Src)
		return whole, nil
	})
	return page, err
}

func openBMP(file *io.SectionReader) (*Page, error) {
	page, err := openSimple(file, bmp.DecodeConfig, bmp.Decode)
	if errors.Is(err, bmp.ErrUnsupported) {
		err = ErrUnsupported
	}
	return page, err
}
