package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	stdjpeg "image/jpeg"
	"io"
	"strings"

	flexible "github.com/kovidgoyal/imaging/jpeg"

	"vitrine/generator/internal/media/jpeg"
)

// maxFastBytes is the largest JPEG that is held whole for package jpeg to decode.
const maxFastBytes = 512 << 20

func openJPEG(file *io.SectionReader) (*Page, error) {
	page := &Page{decodeWhole: func() (image.Image, error) {
		// Some scanners leave out the closing marker.
		return decodeJPEG(func() io.Reader { return io.MultiReader(fromStart(file), strings.NewReader("\xff\xd9")) })
	}}
	page.decodeFast = func(shrink int) *Image {
		data, err := readAt(file, 0, file.Size())
		if err != nil {
			return nil
		}
		picture := &Image{Width: page.width, Height: page.height}
		for _, p := range jpeg.Decode(data, shrink) {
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
			if file.Size() > maxFastBytes {
				page.decodeFast = nil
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
	decoded, err := stdjpeg.Decode(open())
	if _, unusual := errors.AsType[stdjpeg.UnsupportedError](err); unusual {
		if decoded, err = flexible.Decode(open()); err != nil {
			return nil, ErrUnsupported
		}
	}
	return decoded, err
}
