package picture

import (
	"encoding/binary"
	"math"
	"slices"
)

// x/image/draw is many times slower than this filter: see BenchmarkResizeAgainstTheLibrary.
//
// Filtering works on eight samples at once, as two words of four 16-bit lanes.
// Weights sum to 128, which leaves a lane room for the filter's overshoot.
const (
	weightBits = 7
	lanes      = 0x0001_0001_0001_0001
	lowBytes   = 0xff * lanes
	// laneStart rounds, and keeps a lane positive by adding 128 to its result.
	laneStart = (128<<weightBits + 1<<(weightBits-1)) * lanes
)

// tap is one source row's share in a new row.
type tap struct {
	row    []byte
	weight uint64 // two's complement where it is negative
}

// resizeRows makes height rows, each from scale rows of the source.
func (p plane) resizeRows(height int, scale float64) plane {
	if scale == 1 && height == p.Height {
		return p
	}
	// Beyond this the weights would be too coarse, and averaging pairs is cheaper.
	for ; scale >= 4; scale /= 2 {
		half := newPlane(p.Width, divideUp(p.Height, 2))
		for y := range half.Height {
			blend(half.row(y), []tap{{p.row(2 * y), 64}, {p.row(min(2*y+1, p.Height-1)), 64}})
		}
		p = half
	}
	resized := newPlane(p.Width, height)
	var taps []tap
	for y := range height {
		taps = p.taps(taps[:0], float64((float64(y)+0.5)*scale)-0.5, max(scale, 1))
		blend(resized.row(y), taps)
	}
	return resized
}

// taps appends the rows that a Catmull-Rom filter of the given width draws on.
func (p plane) taps(taps []tap, centre, width float64) []tap {
	first, last := int(math.Ceil(centre-2*width)), int(math.Floor(centre+2*width))
	var total, running float64
	for y := first; y <= last; y++ {
		total += catmullRom((float64(y) - centre) / width)
	}
	// Rounding the running sum keeps the whole at exactly 128.
	given := 0
	for y := first; y <= last; y++ {
		running += catmullRom((float64(y) - centre) / width)
		weight := int(math.Round(running/total*(1<<weightBits))) - given
		given += weight
		if weight != 0 {
			taps = append(taps, tap{p.row(min(max(y, 0), p.Height-1)), uint64(weight)})
		}
	}
	return taps
}

// catmullRom converts its products, so that no processor fuses them and gives other bytes.
func catmullRom(x float64) float64 {
	x = math.Abs(x)
	switch {
	case x < 1:
		return float64((float64(1.5*x)-2.5)*x*x) + 1
	case x < 2:
		return float64((float64((2.5-x/2)*x)-4)*x) + 2
	}
	return 0
}

func blend(row []byte, taps []tap) {
	for x := 0; x+8 <= len(row); x += 8 {
		even, odd := uint64(laneStart), uint64(laneStart)
		for i := range taps {
			tap := &taps[i]
			word := binary.LittleEndian.Uint64(tap.row[x : x+8 : x+8])
			even += (word & lowBytes) * tap.weight
			odd += (word >> 8 & lowBytes) * tap.weight
		}
		binary.LittleEndian.PutUint64(row[x:x+8:x+8], clampLanes(even)|clampLanes(odd)<<8)
	}
}

// clampLanes turns four weighted sums into samples from 0 to 255.
func clampLanes(sums uint64) uint64 {
	// Each lane now holds its sample plus 256: bit 8 is set when in range, bit 9 when above it.
	values := sums>>weightBits&(0x1ff*lanes) + 128*lanes
	return values&((values>>8&lanes)*0xff) | (values>>9&lanes)*0xff
}

// transposed swaps rows and columns, in blocks of eight by eight.
func (p plane) transposed() plane {
	turned := newPlane(p.Height, (p.Width+7)&^7)
	le := binary.LittleEndian
	// A band of columns at a time keeps the rows that are written in the processor's cache.
	const band = 64
	for left := 0; left < p.Width; left += band {
		for y := 0; y < p.Height; y += 8 {
			var rows [8][]byte
			for i := range rows {
				rows[i] = p.row(min(y+i, p.Height-1))
			}
			for x := left; x < min(left+band, p.Width); x += 8 {
				a, e := exchange(le.Uint64(rows[0][x:]), le.Uint64(rows[4][x:]), 32, 0xffff_ffff)
				b, f := exchange(le.Uint64(rows[1][x:]), le.Uint64(rows[5][x:]), 32, 0xffff_ffff)
				c, g := exchange(le.Uint64(rows[2][x:]), le.Uint64(rows[6][x:]), 32, 0xffff_ffff)
				d, h := exchange(le.Uint64(rows[3][x:]), le.Uint64(rows[7][x:]), 32, 0xffff_ffff)
				const lowPairs = 0x0000_ffff_0000_ffff
				a, c = exchange(a, c, 16, lowPairs)
				b, d = exchange(b, d, 16, lowPairs)
				e, g = exchange(e, g, 16, lowPairs)
				f, h = exchange(f, h, 16, lowPairs)
				a, b = exchange(a, b, 8, lowBytes)
				c, d = exchange(c, d, 8, lowBytes)
				e, f = exchange(e, f, 8, lowBytes)
				g, h = exchange(g, h, 8, lowBytes)
				for i, word := range [8]uint64{a, b, c, d, e, f, g, h} {
					le.PutUint64(turned.Pix[(x+i)*turned.Stride+y:], word)
				}
			}
		}
	}
	turned.Height, turned.StepX, turned.StepY = p.Width, p.StepY, p.StepX
	return turned
}

// exchange swaps the high parts of upper with the low parts of lower.
func exchange(upper, lower uint64, shift uint, low uint64) (uint64, uint64) {
	differences := (upper>>shift ^ lower) & low
	return upper ^ differences<<shift, lower ^ differences
}

func (p plane) mirror() {
	for y := range p.Height {
		slices.Reverse(p.row(y)[:p.Width])
	}
}

func (p plane) flip() {
	spare := make([]byte, p.Stride)
	for y := range p.Height / 2 {
		top, bottom := p.row(y), p.row(p.Height-1-y)
		copy(spare, top)
		copy(top, bottom)
		copy(bottom, spare)
	}
}
