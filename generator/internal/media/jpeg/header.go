// Package jpeg reads and writes baseline JPEG, the plainest kind, straight from and
// to its planes. Nearly all of a build's time goes on that, and image/jpeg takes
// over twice as long: see BenchmarkJPEGAgainstTheLibrary. Whatever is unusual or
// damaged is left to other decoders.
package jpeg

import (
	"bytes"
	"encoding/binary"
)

// Plane is one channel of a picture: Y, Cb or Cr.
type Plane struct {
	Pix                   []byte
	Width, Height, Stride int
	StepX, StepY          int // how many of the picture's pixels a sample covers
}

// The markers that are read.
const (
	markerFrame         = 0xc0
	markerExtendedFrame = 0xc1
	markerHuffman       = 0xc4
	markerRestart       = 0xd0 // the first of eight
	markerEnd           = 0xd9
	markerScan          = 0xda
	markerQuantizers    = 0xdb
	markerInterval      = 0xdd
	markerAdobe         = 0xee
)

// header is what a file says before its first scan.
type header struct {
	width, height int
	components    []component
	interval      int // between restarts, in groups of blocks
	sizeAt, end   int // offsets of the height and width, and of the scan's data

	quantizers [4][]byte // in zigzag order
	codes      [2][4]huffman
}

type component struct {
	id                byte
	across, down      int // its blocks in a group
	quantizer, dc, ac byte
}

// huffman is a table as it is stored: how many codes have each length, and their symbols.
type huffman struct{ counts, symbols []byte }

// each visits the codes, and reports whether they make a code at all.
func (h huffman) each(visit func(symbol byte, code uint32, length int)) bool {
	code, symbols := uint32(0), h.symbols
	for i, count := range h.counts {
		for _, symbol := range symbols[:count] {
			if code >= 2<<i {
				return false
			}
			visit(symbol, code, i+1)
			code++
		}
		code, symbols = code<<1, symbols[count:]
	}
	return len(h.symbols) > 0
}

// readHeader is nil unless the file is grey or YCbCr, with 8 bits, in one sequential scan.
func readHeader(data []byte) *header {
	h := &header{}
	for at := 2; at+4 <= len(data) && data[at] == 0xff; {
		marker, end := data[at+1], at+2+int(binary.BigEndian.Uint16(data[at+2:]))
		if end < at+4 || end > len(data) {
			return nil
		}
		body := data[at+4 : end]
		var usable bool
		switch marker {
		case markerFrame, markerExtendedFrame:
			h.sizeAt, usable = at+5, h.readFrame(body)
		case markerHuffman:
			usable = h.readCodes(body)
		case markerQuantizers:
			for ; len(body) >= 65 && body[0] < 4; body = body[65:] {
				h.quantizers[body[0]] = body[1:65]
			}
			usable = len(body) == 0
		case markerInterval:
			if usable = len(body) == 2; usable {
				h.interval = int(binary.BigEndian.Uint16(body))
			}
		case markerAdobe:
			isRGB := bytes.HasPrefix(body, []byte("Adobe")) && len(body) >= 12 && body[11] == 0
			usable = !isRGB
		case markerScan:
			if h.end = end; h.readScan(body) {
				return h
			}
			return nil
		default:
			usable = marker >= 0xe0 && marker != 0xff // metadata
		}
		if !usable {
			return nil
		}
		at = end
	}
	return nil
}

func (h *header) readFrame(body []byte) bool {
	if len(body) != 9 && len(body) != 15 || body[0] != 8 || int(body[5]) != (len(body)-6)/3 || h.components != nil {
		return false
	}
	h.height, h.width = int(binary.BigEndian.Uint16(body[1:])), int(binary.BigEndian.Uint16(body[3:]))
	for rest := body[6:]; len(rest) > 0; rest = rest[3:] {
		c := component{id: rest[0], across: int(rest[1] >> 4), down: int(rest[1] & 15), quantizer: rest[2]}
		if body[5] == 1 { // a lone channel's sampling means nothing
			c.across, c.down = 1, 1
		}
		isColour := h.components != nil
		if c.across < 1 || c.across > 4 || c.down < 1 || c.down > 4 || isColour && c.across*c.down != 1 || c.quantizer > 3 || c.id == 'R' {
			return false
		}
		h.components = append(h.components, c)
	}
	return h.width > 0 && h.height > 0
}

func (h *header) readCodes(body []byte) bool {
	for len(body) >= 17 {
		class, number, total := body[0]>>4, body[0]&15, 17
		for _, count := range body[1:17] {
			total += int(count)
		}
		if class > 1 || number > 3 || total > len(body) {
			return false
		}
		h.codes[class][number], body = huffman{body[1:17], body[17:total]}, body[total:]
	}
	return len(body) == 0
}

func (h *header) readScan(body []byte) bool {
	if h.components == nil || len(body) != 4+2*len(h.components) {
		return false
	}
	for i := range h.components {
		c := &h.components[i]
		if c.dc, c.ac = body[2+2*i]>>4, body[2+2*i]&15; body[1+2*i] != c.id || c.dc > 3 || c.ac > 3 || h.quantizers[c.quantizer] == nil {
			return false
		}
	}
	return true
}

func divideUp(n, by int) int { return (n + by - 1) / by }
