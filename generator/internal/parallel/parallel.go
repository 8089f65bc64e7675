// Package parallel spreads numbered work over the cores.
package parallel

import (
	"context"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Each calls work for 0 to n-1, on all cores, until one call fails or ctx ends.
// Work should fill its own slot, so that results do not depend on timing.
func Each(ctx context.Context, n int, work func(i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	cores := min(n, runtime.GOMAXPROCS(0))
	var next atomic.Int64
	for range cores {
		group.Go(func() error {
			for to := 0; to < n; {
				// While much is left a core takes a run of numbers, so that cores seldom write beside each other.
				run := min(max((n-int(next.Load()))/(256*cores), 1), 64)
				to = int(next.Add(int64(run)))
				for i := to - run; i < min(to, n); i++ {
					if err := ctx.Err(); err != nil {
						return err
					}
					if err := work(i); err != nil {
						return err
					}
				}
			}
			return nil
		})
	}
	return group.Wait()
}

// Await returns work's result or, as soon as ctx ends, its error. Work then runs on unheeded, so
// it must leave nothing behind if the program ends, and the caller must not read what it writes.
func Await(ctx context.Context, work func() error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	result := make(chan error, 1)
	go func() { result <- work() }()
	select {
	case err := <-result:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}
