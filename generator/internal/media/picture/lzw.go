package picture

import (
	"encoding/binary"
	"io"
)

const (
	lzwClear, lzwEnd, lzwFirst = 256, 257, 258
	// A table holds 4096 codes, but some programs go on a little before they clear it.
	lzwCodes = 4096 + 1024
)

// lzwReader undoes TIFF's LZW, faster than x/image's does: see BenchmarkLZWAgainstTheLibrary.
// Each code stands for bytes that were given since the last clear code, so those are
// kept, and a code is one copy.
type lzwReader struct {
	source io.Reader
	input  []byte // what is left of buffer
	buffer [16 << 10]byte
	bits   uint64
	count  uint

	output  []byte
	pending []byte // of output, not yet read
	starts  [lzwCodes + 1]int32
	err     error
}

// reset readies the reader for another block, with the memory that it has.
func (r *lzwReader) reset(source io.Reader) *lzwReader {
	r.source, r.input, r.pending, r.count, r.err = source, nil, nil, 0, nil
	return r
}

func (r *lzwReader) Read(p []byte) (int, error) {
	for len(r.pending) == 0 {
		if r.err != nil {
			return 0, r.err
		}
		r.pending, r.err = r.decodeRun()
		r.output = r.pending[:0]
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}

// decodeRun decodes up to the next clear code. The string of the nth code made
// is what the nth code read gave, and one byte more.
func (r *lzwReader) decodeRun() ([]byte, error) {
	out, width := r.output, uint(9)
	for next := lzwFirst; ; next++ {
		if r.count < width && !r.fill(width) {
			return out, r.err
		}
		r.count -= width
		code := int(r.bits >> r.count & (1<<width - 1))
		switch {
		case code == lzwClear:
			return out, nil
		case code == lzwEnd:
			return out, io.EOF
		case code >= next || next > lzwCodes:
			return out, errDamaged
		}
		r.starts[next] = int32(len(out))
		if code < lzwClear {
			out = append(out, byte(code))
		} else {
			// The last byte comes after the rest, since it may be the first of them.
			from, last := r.starts[code], r.starts[code+1]
			out = append(out, out[from:last]...)
			out = append(out, out[last])
		}
		if next+1 == 1<<width && width < 12 {
			width++
		}
	}
}

// fill reports whether it could get width bits.
func (r *lzwReader) fill(width uint) bool {
	if len(r.input) >= 4 {
		r.bits, r.count, r.input = r.bits<<32|uint64(binary.BigEndian.Uint32(r.input)), r.count+32, r.input[4:]
	}
	for ; r.count < width; r.count += 8 {
		if len(r.input) == 0 {
			var n int
			if n, r.err = io.ReadAtLeast(r.source, r.buffer[:], 1); n == 0 {
				return false
			}
			r.input = r.buffer[:n]
		}
		r.bits, r.input = r.bits<<8|uint64(r.input[0]), r.input[1:]
	}
	return true
}
