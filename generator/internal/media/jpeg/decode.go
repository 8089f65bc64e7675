package jpeg

import (
	"bytes"
	"slices"
)

// channel is a component that is being decoded.
type channel struct {
	component
	Plane
	side             int // of a decoded block: 8, or 4 at half size
	dcCodes, acCodes *decodingTable
	scales           [64]int64 // in 65536ths, in zigzag order
	lastDC           int32
}

// Decode gives a file's planes, or nil if it is damaged or not one for this package. The picture
// is to be shrunk at least shrink times, and its colour twice that, so a plane is
// decoded at half its size where that loses nothing. Decode overwrites data.
func Decode(data []byte, shrink int) (planes []Plane, damaged bool) {
	h := readHeader(data)
	if h == nil {
		return nil, false
	}
	first := h.components[0]
	across, down := divideUp(h.width, 8*first.across), divideUp(h.height, 8*first.down)
	// A block takes two bits at the least, so a header cannot claim memory that its data does not need.
	if across*down > 4*len(data) {
		return nil, true
	}
	channels := make([]*channel, len(h.components))
	for i, c := range h.components {
		if channels[i] = h.newChannel(c, shrink*min(i+1, 2), across, down); channels[i] == nil {
			return nil, false
		}
	}
	bits, ends := unstuffed(data[h.end:])
	reader := &bitReader{data: bits}
	for group := range across * down {
		if h.interval > 0 && group > 0 && group%h.interval == 0 {
			if len(ends) < 2 || !isSpent(bits[:ends[0]], reader.bytesRead()) {
				return nil, true
			}
			*reader, ends = bitReader{data: bits, next: ends[0]}, ends[1:]
			for _, c := range channels {
				c.lastDC = 0
			}
		}
		for _, c := range channels {
			if !c.decodeGroup(reader, group%across, group/across, ends[0]) {
				return nil, true
			}
		}
	}
	if !isSpent(bits[:ends[0]], reader.bytesRead()) {
		return nil, true
	}
	planes = make([]Plane, len(channels))
	for i, c := range channels {
		planes[i] = c.Plane
	}
	return planes, false
}

// isSpent reports whether a scan's blocks took up its data, but for the padding that some cameras leave.
// Damage puts a decoder out of step, and it then finishes too early or too late.
func isSpent(data []byte, read int) bool {
	const fewBytes = 16
	isZeros := func(part []byte) bool { return len(bytes.TrimLeft(part, "\x00")) == 0 }
	return len(data)-read <= fewBytes || isZeros(data[read:]) && !isZeros(data[max(0, read-fewBytes):read])
}

func (h *header) newChannel(c component, coarsest, across, down int) *channel {
	made := &channel{component: c, side: 8, dcCodes: newDecodingTable(h.codes[0][c.dc]), acCodes: newDecodingTable(h.codes[1][c.ac])}
	if made.dcCodes == nil || made.acCodes == nil {
		return nil
	}
	for k, quantizer := range h.quantizers[c.quantizer] {
		// The inverse transform also leaves everything 8 times too large.
		made.scales[k] = int64(quantizer) * scaleAt(zigzag[k]) >> (28 + 3 - fractionBits - 16)
	}
	p := &made.Plane
	p.StepX, p.StepY = h.components[0].across/c.across, h.components[0].down/c.down
	if 2*max(p.StepX, p.StepY) <= coarsest {
		made.side, p.StepX, p.StepY = 4, 2*p.StepX, 2*p.StepY
	}
	p.Width, p.Height, p.Stride = divideUp(h.width, p.StepX), divideUp(h.height, p.StepY), (across*c.across*made.side+7)&^7
	p.Pix = make([]byte, p.Stride*down*c.down*made.side)
	return made
}

// unstuffed takes the markers out of a scan, in place. It gives the offsets at
// which the restart intervals end, and leaves room for a reader to overrun by a block.
func unstuffed(scan []byte) (bits []byte, ends []int) {
	bits = scan[:0]
	for {
		run, rest, _ := bytes.Cut(scan, []byte{0xff})
		bits = append(bits, run...)
		switch {
		case len(rest) > 0 && rest[0] == 0:
			bits = append(bits, 0xff)
		case len(rest) > 0 && rest[0] == 0xff: // padding before a marker
			scan = rest
			continue
		case len(rest) > 0 && int(rest[0]) == markerRestart+len(ends)%8:
			ends = append(ends, len(bits))
		default:
			return slices.Grow(bits, overrun)[:len(bits)+overrun], append(ends, len(bits))
		}
		scan = rest[1:]
	}
}

func (c *channel) decodeGroup(reader *bitReader, x, y, end int) bool {
	var spare block
	for row := y * c.down; row < (y+1)*c.down; row++ {
		for column := x * c.across; column < (x+1)*c.across; column++ {
			var b block
			if !c.readBlock(reader, &b) || reader.bytesRead() > end {
				return false
			}
			b[0] += 128<<fractionBits + 1<<(fractionBits-1)
			pix := c.Pix[(row*c.Stride+column)*c.side:]
			if c.side == 4 {
				inverseHalf(&spare, &b)
				inverseHalf(&b, &spare)
				for i := range 4 {
					from, to := (*[4]int32)(b[8*i:]), (*[4]byte)(pix[i*c.Stride:])
					to[0], to[1], to[2], to[3] = sample(from[0]), sample(from[1]), sample(from[2]), sample(from[3])
				}
				continue
			}
			inverse(&spare, &b)
			inverse(&b, &spare)
			for i := range 8 {
				from, to := (*[8]int32)(b[8*i:]), (*[8]byte)(pix[i*c.Stride:])
				to[0], to[1], to[2], to[3] = sample(from[0]), sample(from[1]), sample(from[2]), sample(from[3])
				to[4], to[5], to[6], to[7] = sample(from[4]), sample(from[5]), sample(from[6]), sample(from[7])
			}
		}
	}
	return true
}

func sample(value int32) byte {
	if value >>= fractionBits; uint32(value) > 255 {
		return byte(^(value >> 31))
	}
	return byte(value)
}
