package parallel

import "context"

// Do is Each for work that cannot fail, and is too short to need stopping.
func Do(n int, work func(i int)) {
	_ = Each(context.Background(), n, func(i int) error { work(i); return nil })
}

// All does different pieces of work side by side. The longest should come first.
func All(work ...func()) { Do(len(work), func(i int) { work[i]() }) }

// Try is All for work that can fail.
func Try(ctx context.Context, work ...func() error) error {
	return Each(ctx, len(work), func(i int) error { return work[i]() })
}
