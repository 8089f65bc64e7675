package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"io"
	"math"
	"slices"

	"vitrine/generator/internal/media/pdf"
)

const (
	codestreamMagic = "\xff\x4f\xff\x51"
	opacity         = 0  // in a list of channels
	jpeg2000Bytes   = 24 // of the decoder's memory, for each pixel
)

type jpeg2000Page struct {
	Page
	hasPalette bool
}

func openJPEG2000(file *io.SectionReader, engine Engine) (*Page, error) {
	page := &jpeg2000Page{}
	start, end, err := page.findCodestream(file)
	if err != nil {
		return nil, err
	}
	head, err := readAt(file, start, 43)
	if err != nil {
		return nil, err
	}
	// The decoder draws what it can of a file that was cut short, and says nothing.
	tailLength := min(end-start, 4096)
	tail, err := readAt(file, end-tailLength, tailLength)
	if err != nil || !bytes.HasPrefix(head, []byte(codestreamMagic)) || !bytes.Contains(tail, []byte("\xff\xd9")) {
		return nil, errDamaged
	}
	number := func(at int) int { return int(binary.BigEndian.Uint32(head[at:])) }
	page.width, page.height = number(8)-number(16), number(12)-number(20)
	channels, depth := int(binary.BigEndian.Uint16(head[40:])), head[42]
	page.decodeBytes = 3*file.Size() + jpeg2000Bytes*min(int64(page.width)*int64(page.height), maxDrawnPixels)
	page.decodeReduced = func(width, height int) (image.Image, error) {
		// The format holds every half size, and each takes a fifth of the time of the one
		// above it. That is worth a picture somewhat smaller than was asked for.
		stored := image.Pt(page.width, page.height)
		wanted := stored
		for max(wanted.X, wanted.Y)/2 > max(width, height)*3/5 || wanted.X*wanted.Y > maxDrawnPixels {
			wanted = image.Pt(max(1, wanted.X/2), max(1, wanted.Y/2))
		}
		data, err := readAt(file, 0, file.Size())
		if err != nil {
			return nil, err
		}
		var drawn *image.NRGBA
		draw := func(data []byte) (*image.NRGBA, error) { return engine(pdf.JPEG2000(data, stored), wanted) }
		switch {
		case channels == 2 && !page.hasPalette:
			drawn, err = drawGreyAndOpacity(draw, data[start:end], stored, depth)
		case channels == 4 && start == 0: // with no header to say so, the engine takes opacity for a colour
			drawn, err = draw(withChannels(data, stored, depth, 1, 2, 3, opacity))
		default:
			drawn, err = draw(data)
		}
		if err != nil {
			return nil, err
		}
		if bits := int(depth&0x7f) + 1; bits < 8 && !page.hasPalette {
			// The engine pads a short sample with zeros, which makes white grey.
			stretch(drawn.Pix, 0, 0, (1<<bits-1)<<(8-bits))
		}
		return drawn, nil
	}
	return &page.Page, nil
}

// drawGreyAndOpacity draws each channel in turn as the grey one, since the engine drops the other.
func drawGreyAndOpacity(draw func([]byte) (*image.NRGBA, error), codestream []byte, size image.Point, depth byte) (*image.NRGBA, error) {
	drawn, err := draw(withChannels(codestream, size, depth, 1, opacity))
	if err != nil {
		return nil, err
	}
	mask, err := draw(withChannels(codestream, size, depth, opacity, 1))
	if err != nil {
		return nil, err
	}
	for i := 0; i < len(drawn.Pix); i += 4 {
		drawn.Pix[i+3] = mask.Pix[i]
	}
	return drawn, nil
}

// withChannels puts a codestream in a file that says what each channel is: a colour, counted from 1, or opacity.
func withChannels(codestream []byte, size image.Point, depth byte, channels ...byte) []byte {
	box := func(name string, parts ...[]byte) []byte {
		body := slices.Concat(parts...)
		return slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(8+len(body))), []byte(name), body)
	}
	const sRGB, greyscale = 16, 17
	space, count := byte(sRGB), []byte{0, byte(len(channels))}
	if len(channels) == 2 {
		space = greyscale
	}
	var meanings []byte
	for i, colour := range channels {
		var kind byte
		if colour == opacity {
			kind = 1
		}
		meanings = append(meanings, 0, byte(i), 0, kind, 0, colour)
	}
	dimensions := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(size.Y)), uint32(size.X))
	header := box("jp2h",
		box("ihdr", dimensions, count, []byte{depth, 7, 0, 0}),
		box("colr", []byte{1, 0, 0, 0, 0, 0, space}),
		box("cdef", count, meanings))
	return slices.Concat(box("jP  ", []byte("\r\n\x87\n")), box("ftyp", []byte("jp2 \x00\x00\x00\x00jp2 ")), header, box("jp2c", codestream))
}

// findCodestream walks the file's boxes, and notes the colours and resolution on the way.
func (p *jpeg2000Page) findCodestream(file *io.SectionReader) (start, end int64, err error) {
	for at := int64(0); ; {
		head, err := readAt(file, at, 16)
		if err != nil {
			return 0, 0, err
		}
		if bytes.HasPrefix(head, []byte(codestreamMagic)) {
			return at, file.Size(), nil
		}
		length, body := int64(binary.BigEndian.Uint32(head)), at+8
		switch length {
		case 0:
			length = file.Size() - at
		case 1:
			length, body = int64(binary.BigEndian.Uint64(head[8:])), at+16
		}
		if length < 8 || length > file.Size()-at {
			return 0, 0, errDamaged
		}
		switch string(head[4:8]) {
		case "jp2c":
			return body, at + length, nil
		case "jp2h", "res ": // hold further boxes
			length = body - at
		case "pclr":
			p.hasPalette = true
		case "resc", "resd": // two fractions, down and across, and a power of ten for each
			if r, err := readAt(file, body, 10); err == nil {
				part := func(at int) float64 { return float64(binary.BigEndian.Uint16(r[at:])) }
				p.setResolution(part(4)/part(6)*math.Pow10(int(int8(r[9]))), part(0)/part(2)*math.Pow10(int(int8(r[8]))), leastStretch)
			}
		case "colr":
			if method := head[8]; (method == 2 || method == 3) && p.profile == nil {
				p.profile, _ = readAt(file, body+3, min(length-11, maxProfile))
			}
		}
		at += length
	}
}
