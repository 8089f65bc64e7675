package parallel

import "context"

// Chunks is how many runs of the size hold n things.
func Chunks(n, size int) int { return (n + size - 1) / size }

// InChunks is Each for many small jobs that cannot fail. Work is given a run of them, and its number.
func InChunks(ctx context.Context, n, size int, work func(chunk, from, to int)) error {
	return Each(ctx, Chunks(n, size), func(chunk int) error {
		work(chunk, chunk*size, min(n, (chunk+1)*size))
		return nil
	})
}
