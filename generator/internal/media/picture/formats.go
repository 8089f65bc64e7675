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
	"image/png"
	"io"

	"github.com/jsummers/gobmp"
)

// maxProfile is well above the largest printer's profile.
const maxProfile = 16 << 20

func fromStart(file *io.SectionReader) io.Reader {
	return bufio.NewReaderSize(io.NewSectionReader(file, 0, file.Size()), 64<<10)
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
		width: config.Width, height: config.Height, mayBeLogo: true,
		decodeBytes: depth * int64(config.Width) * int64(config.Height),
		decodeWhole: func() (image.Image, error) { return decode(fromStart(file)) },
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
		case "pHYs":
			if chunk, err := readAt(file, at+8, 8); err == nil {
				page.setResolution(float64(binary.BigEndian.Uint32(chunk)), float64(binary.BigEndian.Uint32(chunk[4:])), leastStretch)
			}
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
	page, err := openSimple(file, gobmp.DecodeConfig, gobmp.Decode)
	if _, unusual := errors.AsType[gobmp.UnsupportedError](err); unusual {
		return nil, RareBMP
	} else if err != nil {
		return nil, err
	}
	const headerLength, compression, resolution = 14, 30, 38 // the oldest header stops short of them
	if head, err := readAt(file, 0, resolution+8); err == nil && head[headerLength] >= 40 {
		page.setResolution(float64(binary.LittleEndian.Uint32(head[resolution:])), float64(binary.LittleEndian.Uint32(head[resolution+4:])), leastStretch)
		// The library takes run lengths that stop short of their closing code for a whole picture.
		if isRunLength := head[compression] == 1 || head[compression] == 2; isRunLength {
			tail, _ := readAt(file, file.Size()-8, 8) // the header is longer than that
			page.Incomplete = !bytes.Contains(tail, []byte{0, 1})
		}
	}
	return page, nil
}
