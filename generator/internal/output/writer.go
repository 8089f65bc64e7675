// Package output stages a site's files and commits them. Nothing else touches the output folder.
package output

import (
	"context"
	"io"
)

// Writer takes a site's files. Paths are relative to the site's root, with forward
// slashes. It may be used from many goroutines. The build writes to a [Site], and
// tests of a single step to a [Memory].
type Writer interface {
	// Write adds a file. It does not keep data.
	Write(path string, data []byte) error
	// Produce adds the file that write streams. When the last build made it
	// from the same key, and it is still as it was left, write is not called.
	Produce(path string, key Key, write func(io.Writer) error) error
	// Copy adds a copy of the file at source, unless ctx ends first.
	Copy(ctx context.Context, path, source string) error
	// Previous opens the file as the last build left it.
	Previous(path string) (io.ReadCloser, error)
}
