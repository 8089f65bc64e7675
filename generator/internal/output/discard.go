package output

import (
	"context"
	"io"
	"io/fs"
)

// Discard is a Writer that makes every file and keeps none.
type Discard struct{}

// Write implements Writer.
func (Discard) Write(string, []byte) error { return nil }

// Produce implements Writer.
func (Discard) Produce(_ string, _ Key, write func(io.Writer) error) error { return write(io.Discard) }

// Copy implements Writer.
func (Discard) Copy(context.Context, string, string) error { return nil }

// Previous implements Writer.
func (Discard) Previous(string) (io.ReadCloser, error) { return nil, fs.ErrNotExist }
