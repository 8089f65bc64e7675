package jpeg

import "encoding/binary"

const (
	// lookahead is how many bits are decoded by one look in a table.
	lookahead = 11
	// overrun is more than the bytes of the longest block, and those that the reader loads ahead.
	overrun = 64*4 + 32
)

// tableEntry is what some bits stand for.
type tableEntry struct {
	value  int16 // where its bits were within the lookahead
	length uint8 // of the bits that this accounts for; 0 if the code is longer than the lookahead
	symbol uint8 // the run of zeros before the value, then how many of the value's bits are yet to read
}

type decodingTable struct {
	short [1 << lookahead]tableEntry
	long  [17]struct {
		first   uint32
		symbols []byte
	} // by the length of their codes
}

func newDecodingTable(h huffman) *decodingTable {
	t := &decodingTable{}
	valid := h.each(func(symbol byte, code uint32, length int) {
		if length > lookahead {
			long := &t.long[length]
			long.first, long.symbols = code-uint32(len(long.symbols)), append(long.symbols, symbol)
			return
		}
		free, size := lookahead-length, int(symbol&15)
		for rest := range uint32(1) << free {
			m := tableEntry{length: uint8(length), symbol: symbol}
			if size > 0 && size <= free {
				m = tableEntry{int16(signed(uint64(rest)<<(64-free), uint8(size))), uint8(length + size), symbol &^ 15}
			}
			t.short[code<<free|rest] = m
		}
	})
	if !valid {
		return nil
	}
	return t
}

// findLong gives an entry of no length for bits that are no code.
func (t *decodingTable) findLong(bits uint64) tableEntry {
	for length := lookahead + 1; length <= 16; length++ {
		long := &t.long[length]
		if at := uint32(bits>>(64-length)) - long.first; at < uint32(len(long.symbols)) {
			return tableEntry{length: uint8(length), symbol: long.symbols[at]}
		}
	}
	return tableEntry{}
}

// signed reads a value from the top size bits. One that starts with 0 is negative.
func signed(bits uint64, size uint8) int32 {
	negative := int32(^int64(bits) >> 63)
	return int32(bits>>((64-size)&63)) + negative&(1-1<<(size&31))
}

type bitReader struct {
	data  []byte
	next  int    // the first byte that is not wholly in bits
	bits  uint64 // from the top
	count uint8
}

func (r *bitReader) bytesRead() int { return r.next - int(r.count/8) }

// readBlock fills in the coefficients, scaled for the inverse transform.
func (c *channel) readBlock(r *bitReader, b *block) bool {
	data, next, bits, count := r.data, r.next, r.bits, r.count
	table := c.dcCodes
	for k := 0; k < 64; k++ {
		// Topping up every time is quicker than asking whether it is needed.
		bits |= binary.BigEndian.Uint64(data[next:next+8:next+8]) >> (count & 63)
		next += int(63-count) >> 3
		count |= 56

		m := table.short[bits>>(64-lookahead)]
		if m.length == 0 {
			if m = table.findLong(bits); m.length == 0 {
				return false
			}
		}
		bits, count = bits<<(m.length&63), count-m.length
		value := int32(m.value)
		if size := m.symbol & 15; size > 0 {
			value = signed(bits, size)
			bits, count = bits<<size, count-size
		}
		if k == 0 {
			c.lastDC += value
			b[0], table = times(c.lastDC, c.scales[0]), c.acCodes
			continue
		}
		if value == 0 && m.symbol != sixteenZeros {
			break
		}
		if k += int(m.symbol >> 4); k > 63 {
			return false
		}
		b[zigzag[k]&63] = times(value, c.scales[k])
	}
	r.next, r.bits, r.count = next, bits, count
	return true
}

// The symbols that stand for no value.
const (
	endOfBlock   = 0x00
	sixteenZeros = 0xf0
)
