// Package stream writes XML, JSON and CSV a piece at a time, in little memory, and makes
// any text safe for each.
//
// It stands in for encoding/xml and encoding/json, which are several times slower (see
// BenchmarkXML and BenchmarkJSON), while each item is written to five or six files. They
// would also write other bytes: one has no empty tag, and the other sorts fields by label.
// encoding/csv is as fast (BenchmarkCSV), but cannot be told to quote a cell for its
// semicolon, at which Excel in much of Europe would split it.
package stream

import (
	"context"
	"io"
	"strconv"
)

// ChunkBytes is about how much a Writer holds before it passes it on.
const ChunkBytes = 64 << 10

// Writer gathers a file's bytes, and passes them on when it is flushed.
type Writer struct {
	bytes []byte
	depth int // of open XML elements

	ctx context.Context
	to  io.Writer
}

// New returns a Writer that fails once ctx is done.
func New(ctx context.Context, to io.Writer) *Writer {
	return &Writer{ctx: ctx, to: to}
}

// Raw writes text as it is.
func (s *Writer) Raw(text string) { s.bytes = append(s.bytes, text...) }

// Float writes the fewest digits that give the same number back.
func (s *Writer) Float(n float64) { s.bytes = strconv.AppendFloat(s.bytes, n, 'f', -1, 64) }

// Buffered is the bytes not yet passed on. They may be changed in place.
func (s *Writer) Buffered() []byte { return s.bytes }

// Number writes a whole number.
func (s *Writer) Number(n int) { s.bytes = strconv.AppendInt(s.bytes, int64(n), 10) }

// FlushIfFull passes on the bytes once there are enough of them.
func (s *Writer) FlushIfFull() error {
	if len(s.bytes) < ChunkBytes {
		return nil
	}
	return s.Flush()
}

// Flush passes on all the bytes.
func (s *Writer) Flush() error {
	if err := s.ctx.Err(); err != nil {
		return err
	}
	_, err := s.to.Write(s.bytes)
	s.bytes = s.bytes[:0]
	return err
}
