package main

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
)

// coarseness scales the quantising steps. It is set so that all the media stay under 3 MB.
const coarseness = 1.0

// jpegSymbol is one Huffman symbol, and the bits that follow it.
type jpegSymbol struct {
	table, code uint8 // the tables are brightness DC and AC, then colour DC and AC
	extra       int
}

// jpeg encodes the picture as a baseline JPEG. The standard library's encoder has
// fixed tables, which spend a quarter more bytes on flat paper and sky.
func (c *canvas) jpeg() []byte {
	var symbols []jpegSymbol
	var previous [3]int
	order := zigzag()
	for top := 0.0; top < c.h; top += 16 {
		for left := 0.0; left < c.w; left += 16 {
			for i, channel := range []int{0, 0, 0, 0, 1, 2} {
				var block [64]float64
				for j := range block {
					x, y := float64(j%8), float64(j/8)
					if channel == 0 {
						block[j] = c.channel(0, left+float64(i%2*8)+x, top+float64(i/2*8)+y)
						continue
					}
					for _, p := range box(left+2*x, top+2*y, 1, 1) {
						block[j] += c.channel(channel, p.x, p.y) / 4
					}
				}
				symbols = appendBlock(symbols, cosineTransform(cosineTransform(block)), order, min(channel, 1), &previous[channel])
			}
		}
	}

	file := []byte{0xff, 0xd8}
	segment := func(marker byte, data ...byte) {
		file = append(binary.BigEndian.AppendUint16(append(file, 0xff, marker), uint16(len(data)+2)), data...)
	}
	segment(0xe0, 'J', 'F', 'I', 'F', 0, 1, 1, 0, 0, 1, 0, 1, 0, 0)
	for colour := range 2 {
		steps := []byte{byte(colour)}
		for _, at := range order {
			steps = append(steps, byte(quantum(colour, at)))
		}
		segment(0xdb, steps...)
	}
	h, w := int(c.h), int(c.w)
	segment(0xc0, 8, byte(h>>8), byte(h), byte(w>>8), byte(w), 3, 1, 0x22, 0, 2, 0x11, 1, 3, 0x11, 1)
	var tables [4]huffman
	for i := range tables {
		tables[i] = newHuffman(symbols, uint8(i))
		segment(0xc4, append([]byte{byte(i%2<<4 | i/2)}, tables[i].definition...)...)
	}
	segment(0xda, 3, 1, 0, 2, 0x11, 3, 0x11, 0, 63, 0)
	return append(append(file, packBits(symbols, tables)...), 0xff, 0xd9)
}

// channel is a pixel's Y, Cb or Cr, about 0.
func (c *canvas) channel(which int, x, y float64) float64 {
	p := c.at(x, y)
	r, b := clamp(p.r), clamp(p.b)
	luma := .299*r + .587*clamp(p.g) + .114*b
	return 255 * [...]float64{luma - 128.0/255, (b - luma) / 1.772, (r - luma) / 1.402}[which]
}

// quantum is the step for a coefficient. It is fine for the slow ones, so that skies do not band.
func quantum(colour, at int) float64 {
	frequency := math.Hypot(float64(at%8), float64(at/8))
	return math.Round(coarseness * [...]float64{8 + 4*frequency + .45*frequency*frequency, 7 + 9*frequency}[colour])
}

func zigzag() []int {
	order := make([]int, 64)
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		diagonal := a%8 + a/8
		return cmp.Or(diagonal-b%8-b/8, (a-b)*(diagonal%2*2-1))
	})
	return order
}

var cosines = func() (table [8][8]float64) {
	for u := range 8 {
		for x := range 8 {
			table[u][x] = math.Cos(float64((2*x+1)*u)*math.Pi/16) / math.Sqrt(float64(8-4*min(u, 1)))
		}
	}
	return table
}()

// cosineTransform transforms the rows and makes them columns, so twice does the whole block.
func cosineTransform(block [64]float64) (out [64]float64) {
	for i := range out {
		for x, cosine := range cosines[i/8] {
			out[i] += cosine * block[i%8*8+x]
		}
	}
	return out
}

func appendBlock(symbols []jpegSymbol, block [64]float64, order []int, colour int, previous *int) []jpegSymbol {
	put := func(table, zeros, value int) {
		symbols = append(symbols, jpegSymbol{uint8(2*colour + table), uint8(zeros<<4 | bits.Len(uint(max(value, -value)))), value})
	}
	level := int(math.Round(block[0] / quantum(colour, 0)))
	put(0, 0, level-*previous)
	*previous = level
	zeros := 0
	for _, at := range order[1:] {
		// Rounding leans to zero, the more after a run of zeros: a lone faint detail costs most and shows least.
		value := int(block[at]/quantum(colour, at) + math.Copysign(.38-.035*float64(min(zeros, 7)), block[at]))
		if value == 0 {
			zeros++
			continue
		}
		for ; zeros > 15; zeros -= 16 {
			put(1, 15, 0)
		}
		put(1, zeros, value)
		zeros = 0
	}
	if zeros > 0 {
		put(1, 0, 0)
	}
	return symbols
}
