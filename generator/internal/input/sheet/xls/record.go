package xls

import (
	"encoding/binary"
	"math"
	"slices"

	"vitrine/generator/internal/input/sheet/grid"
)

// The kinds of record that are read, named as in Microsoft's specification [MS-XLS].
const (
	recordFormula     = 0x0006
	recordEOF         = 0x000A
	recordDate1904    = 0x0022
	recordFilePass    = 0x002F
	recordContinue    = 0x003C
	recordCodePage    = 0x0042
	recordColInfo     = 0x007D
	recordBoundSheet  = 0x0085
	recordMulRK       = 0x00BD
	recordRString     = 0x00D6
	recordXF          = 0x00E0
	recordMergedCells = 0x00E5
	recordSST         = 0x00FC
	recordLabelSST    = 0x00FD
	recordHLink       = 0x01B8
	recordNumber      = 0x0203
	recordLabel       = 0x0204
	recordBoolErr     = 0x0205
	recordString      = 0x0207
	recordRow         = 0x0208
	recordRK          = 0x027E
	recordFormat      = 0x041E
	recordBOF         = 0x0809
)

// record reads the fields of one record in order, and goes on into the CONTINUE records
// that carry its overflow. Past its end it gives zeros, and sets short.
type record struct {
	kind      uint16
	data      []byte // what is left of the present piece
	continued []byte // the CONTINUE records that are left, with their headers
	short     bool
}

const headerBytes = 4

// cutRecord takes the first record off a stream.
func cutRecord(stream []byte) (kind uint16, data, rest []byte, ok bool) {
	if len(stream) < headerBytes {
		return 0, nil, nil, false
	}
	end := headerBytes + int(binary.LittleEndian.Uint16(stream[2:]))
	if end > len(stream) {
		return 0, nil, nil, false
	}
	return binary.LittleEndian.Uint16(stream), stream[headerBytes:end], stream[end:], true
}

// walk visits the records from the BOF at offset to its EOF, but not those of the charts
// that are nested between them.
func (b *book) walk(offset int64, visit func(*record) error) error {
	if offset > int64(len(b.stream)) {
		return grid.ErrDamaged
	}
	stream := b.stream[offset:]
	var r record
	for depth := 0; ; {
		kind, data, after, ok := cutRecord(stream)
		if !ok || (depth == 0 && kind != recordBOF) {
			return grid.ErrDamaged
		}
		rest := after
		for {
			next, _, beyond, _ := cutRecord(rest)
			if next != recordContinue {
				break
			}
			rest = beyond
		}
		// Tabs that overlap could make a small file cost a thousand times its size.
		if b.walked += len(stream) - len(rest); b.walked > 2*len(b.stream) {
			return grid.ErrDamaged
		}
		stream = rest
		if kind == recordBOF {
			depth++
		}
		if depth == 1 {
			r = record{kind: kind, data: data, continued: after[:len(after)-len(rest)]}
			if err := visit(&r); err != nil {
				return err
			} else if r.short {
				return grid.ErrDamaged
			}
		}
		if kind == recordEOF {
			if depth--; depth == 0 {
				return nil
			}
		}
	}
}

// more reports whether any bytes are left, and moves to the piece that has them.
func (r *record) more() bool {
	for len(r.data) == 0 && len(r.continued) > 0 {
		_, r.data, r.continued, _ = cutRecord(r.continued)
	}
	return len(r.data) > 0
}

// take returns up to n bytes, all from one piece.
func (r *record) take(n int) []byte {
	if n > 0 && !r.more() {
		r.short = true
	}
	taken := r.data[:min(n, len(r.data))]
	r.data = r.data[len(taken):]
	return taken
}

func (r *record) bytes(n int) []byte {
	taken := slices.Clip(r.take(n))
	for len(taken) < n && !r.short {
		taken = append(taken, r.take(n-len(taken))...)
	}
	return taken
}

func (r *record) skip(n int) { r.bytes(n) }

func (r *record) unsigned(size int) uint64 {
	var field [8]byte
	copy(field[:], r.bytes(size))
	return binary.LittleEndian.Uint64(field[:])
}

func (r *record) uint8() int  { return int(r.unsigned(1)) }
func (r *record) uint16() int { return int(r.unsigned(2)) }

// count reads 32 bits, capped so that it can be doubled on any processor.
func (r *record) count() int { return int(min(r.unsigned(4), math.MaxInt32/2)) }

// rk reads a number that is packed in 30 bits, as an integer or the top of a float, and
// perhaps in hundredths.
func (r *record) rk() float64 {
	bits := r.unsigned(4)
	value := math.Float64frombits(bits &^ 3 << 32)
	if bits&2 != 0 {
		value = float64(int32(bits) >> 2)
	}
	if bits&1 != 0 {
		value /= 100
	}
	return value
}
