package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	stdjpeg "image/jpeg"
	"io"

	flexible "github.com/kovidgoyal/imaging/jpeg"

	"vitrine/generator/internal/media/jpeg"
	"vitrine/generator/internal/media/pdf"
)

// maxFastBytes is the largest JPEG that is held whole for package jpeg to decode.
const maxFastBytes = 512 << 20

const endOfJPEG = "\xff\xd9"

// jpegPage has three decoders: our own for the plainest kind, Go's, and the engine for what that refuses.
type jpegPage struct {
	Page
	file     *io.SectionReader
	engine   Engine
	channels int
	byAdobe  bool
}

func openJPEG(file *io.SectionReader, engine Engine) (*Page, error) {
	page := &jpegPage{file: file, engine: engine}
	page.decodeFast, page.decodeReduced = page.decodePlain, page.decodeAny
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
			return &page.Page, nil
		}
		segment, err := readAt(file, at+4, length-2)
		if err != nil {
			return nil, err
		}
		if err := page.readSegment(marker, segment); err != nil {
			return nil, err
		}
		at += 2 + length
	}
}

func (p *jpegPage) readSegment(marker byte, segment []byte) error {
	const profileName = "ICC_PROFILE\x00"
	switch {
	case marker == 0xe0 && bytes.HasPrefix(segment, []byte("JFIF\x00")) && len(segment) >= 12 && segment[7] != 0:
		// Without a unit, some programs write the picture's own shape here.
		p.setResolution(float64(binary.BigEndian.Uint16(segment[8:])), float64(binary.BigEndian.Uint16(segment[10:])), leastStretch)
	case marker == 0xee && bytes.HasPrefix(segment, []byte("Adobe")):
		p.byAdobe = true
	case marker == 0xe1 && bytes.HasPrefix(segment, []byte(exifName)):
		p.readEXIF(segment)
	case marker == 0xe2 && bytes.HasPrefix(segment, []byte(profileName)) && len(segment) > len(profileName)+2:
		if len(p.profile) < maxProfile {
			p.profile = append(p.profile, segment[len(profileName)+2:]...)
		}
	case marker&0xf0 == 0xc0 && marker != 0xc4 && marker != 0xcc && len(segment) >= 6 && p.width == 0:
		p.height, p.width = int(binary.BigEndian.Uint16(segment[1:])), int(binary.BigEndian.Uint16(segment[3:]))
		p.channels = int(segment[5])
		p.decodeBytes = int64(p.width) * int64(p.height) * int64(p.channels)
		switch {
		case marker&3 == 3:
			return LosslessJPEG
		case marker >= 0xc9:
			return ArithmeticJPEG
		case segment[0] == 12:
			return DeepJPEG
		case marker > 0xc2, p.height == 0 && p.width > 0: // in several sizes, or with its height at the end
			return OtherForm
		case marker == 0xc2: // a progressive picture's coefficients are all kept until its last pass
			p.decodeBytes *= 5
		}
	}
	return nil
}

func (p *jpegPage) decodePlain(shrink int) *Image {
	data, err := readAt(p.file, 0, p.file.Size())
	if err != nil {
		return nil
	}
	var planes []jpeg.Plane
	if planes, p.Incomplete = jpeg.Decode(data, shrink); planes == nil {
		return nil
	}
	picture := &Image{Width: p.width, Height: p.height}
	for _, decoded := range planes {
		picture.planes = append(picture.planes, plane(decoded))
	}
	return picture
}

func (p *jpegPage) decodeAny(width, height int) (image.Image, error) {
	data, err := readAt(p.file, 0, p.file.Size())
	if err != nil {
		return nil, err
	}
	survey := jpeg.SurveyOf(data)
	if p.Incomplete = p.Incomplete || survey.Damaged; !p.Incomplete {
		decoded, err := decodeJPEG(data)
		if err == nil {
			return decoded, nil
		}
		p.Incomplete = !survey.Closed || !survey.Unusual && !errors.Is(err, OtherForm)
	}
	data = survey.Salvage(data, p.width, p.height)
	stored := image.Pt(p.width, p.height)
	wanted := stored
	for wanted.X/2 >= width && wanted.Y/2 >= height || wanted.X*wanted.Y > maxDrawnPixels {
		wanted = wanted.Div(2)
	}
	return p.engine(pdf.JPEG(data, stored, p.channels, p.byAdobe), wanted)
}

// decodeJPEG uses Go's decoders.
func decodeJPEG(data []byte) (image.Image, error) {
	// Some scanners leave out the closing marker.
	open := func() io.Reader { return io.MultiReader(bytes.NewReader(data), bytes.NewBufferString(endOfJPEG)) }
	decoded, err := stdjpeg.Decode(open())
	if _, unusual := errors.AsType[stdjpeg.UnsupportedError](err); unusual {
		if decoded, err = flexible.Decode(open()); err != nil {
			return nil, OtherForm
		}
	}
	return decoded, err
}
