// Package blocks makes many small values in a few large blocks. The garbage collector passes over
// a million of them more quickly so, but frees none until all of its block is unused.
package blocks

// Of hands out values of one type. Its zero value is ready for use, by one goroutine.
type Of[T any] struct {
	free []T
	made int
}

// largest is the most values in a block. Blocks start small, since most sites are.
const largest = 1024

// Make gives n zero values. Appending to them leaves their neighbours alone.
func (b *Of[T]) Make(n int) []T {
	if len(b.free) < n {
		b.free = make([]T, max(n, min(b.made, largest)))
	}
	made := b.free[:n:n]
	b.free, b.made = b.free[n:], b.made+n
	return made
}

// New gives one zero value.
func (b *Of[T]) New() *T { return &b.Make(1)[0] }

// Clone gives a copy of the values, or nil for none.
func (b *Of[T]) Clone(values []T) []T {
	if len(values) == 0 {
		return nil
	}
	return append(b.Make(len(values))[:0], values...)
}
