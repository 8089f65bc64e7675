package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"io"

	"golang.org/x/image/webp"
)

func openWebP(file *io.SectionReader) (*Page, error) {
	var metadata Page
	still := file
	for at := int64(12); ; {
		head, err := readAt(file, at, 8)
		if err != nil {
			break
		}
		length := int64(binary.LittleEndian.Uint32(head[4:]))
		switch name := string(head[:4]); {
		case name == "ICCP":
			metadata.profile, _ = readAt(file, at+8, min(length, maxProfile))
		case name == "EXIF":
			chunk, _ := readAt(file, at+8, min(length, maxProfile))
			metadata.readEXIF(chunk)
		case name == "ANMF" && still == file:
			frame, err := readAt(file, at+8, length)
			if err != nil || len(frame) < 20 {
				return nil, errDamaged
			}
			still = frameAsFile(frame)
		}
		at += 8 + length + length%2
	}
	page, err := openSimple(still, webp.DecodeConfig, decodeWebP)
	if err != nil {
		return nil, err
	}
	page.profile, page.orientation, page.HasLocation = metadata.profile, metadata.orientation, metadata.HasLocation
	return page, nil
}

// frameAsFile makes a file of an animation's frame, since the decoder reads only stills.
func frameAsFile(frame []byte) *io.SectionReader {
	size, chunks := frame[6:12], frame[16:]
	data := []byte("RIFF....WEBP")
	if bytes.HasPrefix(chunks, []byte("ALPH")) {
		data = append(append(data, "VP8X\x0a\x00\x00\x00\x10\x00\x00\x00"...), size...)
	}
	data = append(data, chunks...)
	binary.LittleEndian.PutUint32(data[4:], uint32(len(data)-8))
	return sectionOf(data)
}

// decodeWebP widens lossy WebP's video range to the full range that the image package takes it for.
func decodeWebP(r io.Reader) (image.Image, error) {
	decoded, err := webp.Decode(r)
	planes, lossy := decoded.(*image.YCbCr)
	if withAlpha, is := decoded.(*image.NYCbCrA); is {
		planes, lossy = &withAlpha.YCbCr, true
	}
	if lossy {
		stretch(planes.Y, 16, 0, 219)
		stretch(planes.Cb, 128, 128, 224)
		stretch(planes.Cr, 128, 128, 224)
	}
	return decoded, err
}

// stretch moves the value from to the value to, and widens span to 255.
func stretch(samples []byte, from, to, span int) {
	var table [256]byte
	for v := range table {
		table[v] = byte(min(255, max(0, ((v-from)*255+to*span+span/2)/span)))
	}
	for i, sample := range samples {
		samples[i] = table[sample]
	}
}
