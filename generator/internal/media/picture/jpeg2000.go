package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"io"
)

const (
	codestreamMagic = "\xff\x4f\xff\x51"
	// The decoder runs in 4 GB, of which a pixel takes about this many bytes.
	jpeg2000Bytes     = 24
	maxJPEG2000Pixels = 120_000_000
)

func openJPEG2000(file *io.SectionReader, decode JPEG2000Decoder) (*Page, error) {
	page := &Page{}
	start, end, err := page.findCodestream(file)
	if err != nil {
		return nil, err
	}
	head, err := readAt(file, start, 24)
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
	page.decodeBytes = 2*file.Size() + jpeg2000Bytes*min(int64(page.width)*int64(page.height), maxJPEG2000Pixels)
	page.decodeReduced = func(width, height int) (image.Image, error) {
		// The format holds every half size, and each takes a fifth of the time of the one
		// above it. That is worth a picture somewhat smaller than was asked for.
		stored := image.Pt(page.width, page.height)
		wanted := stored
		for max(wanted.X, wanted.Y)/2 > max(width, height)*3/5 || wanted.X*wanted.Y > maxJPEG2000Pixels {
			wanted = image.Pt(max(1, wanted.X/2), max(1, wanted.Y/2))
		}
		return decode(file, stored, wanted)
	}
	return page, nil
}

// findCodestream walks the file's boxes, and notes the colour profile on the way.
func (p *Page) findCodestream(file *io.SectionReader) (start, end int64, err error) {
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
		case "jp2h": // holds further boxes
			length = body - at
		case "colr":
			if method := head[8]; (method == 2 || method == 3) && p.profile == nil {
				p.profile, _ = readAt(file, body+3, min(length-11, maxProfile))
			}
		}
		at += length
	}
}
