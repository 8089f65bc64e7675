package jpeg

import (
	"bytes"
	"encoding/binary"
	"image"
	stdjpeg "image/jpeg"
	"io"
	"math/bits"
	"sync"
)

const quality = 82

// encoding is how every grey, or every colour, file is written.
type encoding struct {
	head     []byte
	sizeAt   int
	channels []coder
}

type coder struct {
	blocks      int       // along a side of a group
	reciprocals [64]int64 // of the quantizers, times 2³², in zigzag order
	dc, ac      [256]code
}

type code struct{ bits, length uint32 }

// The standard's tables are taken from the header that image/jpeg writes.
var (
	greyEncoding   = sync.OnceValue(func() *encoding { return encodingOf(image.NewGray(image.Rect(0, 0, 1, 1))) })
	colourEncoding = sync.OnceValue(func() *encoding { return encodingOf(image.NewRGBA(image.Rect(0, 0, 1, 1))) })
)

func encodingOf(model image.Image) *encoding {
	var file bytes.Buffer
	_ = stdjpeg.Encode(&file, model, &stdjpeg.Options{Quality: quality}) // a buffer cannot fail
	h := readHeader(file.Bytes())
	// Some programs know a JPEG only by its JFIF marker, which image/jpeg leaves out.
	const start = "\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"
	f := &encoding{head: append([]byte(start), file.Bytes()[2:h.end]...), sizeAt: h.sizeAt - 2 + len(start)}
	for _, c := range h.components {
		made := coder{blocks: c.across}
		for k, quantizer := range h.quantizers[c.quantizer] {
			made.reciprocals[k] = 1 << (32 + 28 - 3 - fractionBits) / (int64(quantizer) * scaleAt(zigzag[k]))
		}
		h.codes[0][c.dc].each(func(symbol byte, bits uint32, length int) { made.dc[symbol] = code{bits, uint32(length)} })
		h.codes[1][c.ac].each(func(symbol byte, bits uint32, length int) { made.ac[symbol] = code{bits, uint32(length)} })
		f.channels = append(f.channels, made)
	}
	return f
}

// Encode writes a grey plane, or Y with Cb and Cr at half its size. No side may be above 65535.
func Encode(w io.Writer, planes []Plane) error {
	f := greyEncoding()
	if len(planes) > 1 {
		f = colourEncoding()
	}
	out := bytes.Clone(f.head)
	binary.BigEndian.PutUint16(out[f.sizeAt:], uint16(planes[0].Height))
	binary.BigEndian.PutUint16(out[f.sizeAt+2:], uint16(planes[0].Width))
	side := 8 * f.channels[0].blocks
	across, down := divideUp(planes[0].Width, side), divideUp(planes[0].Height, side)
	writer := &bitWriter{data: make([]byte, 6*across*overrun)}
	var lastDC [3]int32
	var b, spare block
	for y := range down {
		for x := range across {
			for i := range planes {
				c := &f.channels[i]
				for n := range c.blocks * c.blocks {
					planes[i].load(&b, 8*(x*c.blocks+n%2), 8*(y*c.blocks+n/2))
					forward(&spare, &b)
					forward(&b, &spare)
					lastDC[i] = c.writeBlock(writer, &b, lastDC[i])
				}
			}
		}
		if y == down-1 {
			*writer = writer.with(code{0x7f, 7}) // fills the last byte
		}
		out = appendStuffed(out, writer.data[:writer.next])
		if _, err := w.Write(out); err != nil {
			return err
		}
		out, writer.next = out[:0], 0
	}
	_, err := io.WriteString(w, "\xff\xd9")
	return err
}

// load repeats the last row and column where a block reaches past them.
func (p *Plane) load(b *block, left, top int) {
	for y := range 8 {
		row, to := p.Pix[min(top+y, p.Height-1)*p.Stride:], (*[8]int32)(b[8*y:])
		if left+8 > p.Width {
			for x := range to {
				to[x] = centred(row[min(left+x, p.Width-1)])
			}
			continue
		}
		from := (*[8]byte)(row[left:])
		to[0], to[1], to[2], to[3] = centred(from[0]), centred(from[1]), centred(from[2]), centred(from[3])
		to[4], to[5], to[6], to[7] = centred(from[4]), centred(from[5]), centred(from[6]), centred(from[7])
	}
}

func centred(sample byte) int32 { return (int32(sample) - 128) << fractionBits }

// writeBlock quantizes and writes a block, and gives its first coefficient.
func (c *coder) writeBlock(writer *bitWriter, b *block, lastDC int32) int32 {
	var values block
	var filled uint64 // a bit for each value that is not 0, the first at the bottom
	for k := 63; k >= 0; k-- {
		value := int32((int64(b[zigzag[k]&63])*c.reciprocals[k] + 1<<31) >> 32)
		values[k], filled = value, filled<<1|uint64(uint32(value|-value)>>31)
	}
	w := writer.with(valueCode(&c.dc, 0, values[0]-lastDC))
	last := 0
	for filled &^= 1; filled != 0; filled &= filled - 1 {
		k := bits.TrailingZeros64(filled)
		zeros := k - last - 1
		for ; zeros > 15; zeros -= 16 {
			w = w.with(c.ac[sixteenZeros])
		}
		w, last = w.with(valueCode(&c.ac, zeros, values[k&63])), k
	}
	if last < 63 {
		w = w.with(c.ac[endOfBlock])
	}
	*writer = w
	return values[0]
}

// valueCode is the code for a run of zeros and a value's size, and then the value's bits.
func valueCode(codes *[256]code, zeros int, value int32) code {
	negative := value >> 31
	size := uint32(bits.Len32(uint32((value^negative)-negative))) & 31
	c := codes[uint8(zeros<<4)|uint8(size)]
	return code{c.bits<<size | uint32(value+negative)&(1<<size-1), c.length + size}
}

// bitWriter is passed by value, which keeps it in registers.
type bitWriter struct {
	data  []byte
	next  int
	bits  uint64 // from the bottom
	count uint32 // of them, that do not yet make a byte
}

func (w bitWriter) with(c code) bitWriter {
	w.bits, w.count = w.bits<<(c.length&63)|uint64(c.bits), w.count+c.length
	binary.BigEndian.PutUint64(w.data[w.next:], w.bits<<(-w.count&63))
	w.next, w.count = w.next+int(w.count>>3), w.count&7
	return w
}

// appendStuffed follows each 0xff with a 0, so that it is not taken for a marker.
func appendStuffed(out, data []byte) []byte {
	for {
		run, rest, found := bytes.Cut(data, []byte{0xff})
		if out, data = append(out, run...), rest; !found {
			return out
		}
		out = append(out, 0xff, 0)
	}
}
