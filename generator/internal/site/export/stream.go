package export

import (
	"context"
	"io"
	"strconv"
)

const chunkBytes = 64 << 10

// stream gathers a file's bytes, and passes them on between records.
type stream struct {
	bytes []byte
	depth int // of open XML elements

	ctx context.Context
	to  io.Writer
}

func newStream(ctx context.Context, to io.Writer) *stream {
	return &stream{ctx: ctx, to: to}
}

func (s *stream) raw(text string) { s.bytes = append(s.bytes, text...) }

func (s *stream) number(n int) { s.bytes = strconv.AppendInt(s.bytes, int64(n), 10) }

// endRecord passes on the bytes once there are enough of them.
func (s *stream) endRecord() error {
	if len(s.bytes) < chunkBytes {
		return nil
	}
	return s.finish()
}

func (s *stream) finish() error {
	if err := s.ctx.Err(); err != nil {
		return err
	}
	_, err := s.to.Write(s.bytes)
	s.bytes = s.bytes[:0]
	return err
}
