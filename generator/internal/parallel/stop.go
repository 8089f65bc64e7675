package parallel

import (
	"context"
	"io"
)

// UnlessStopped gives what work gives, or returns as soon as ctx ends. It is for work that cannot be
// interrupted and may need seconds. That work then runs on, so it must change nothing that the caller reads.
func UnlessStopped[T any](ctx context.Context, work func() (T, error)) (T, error) {
	var result, none T
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = work()
		done <- err
	}()
	select {
	case <-ctx.Done():
		return none, ctx.Err()
	case err := <-done:
		return result, err
	}
}

// Reader reads from source until ctx ends, so that a long copy can be stopped.
func Reader(ctx context.Context, source io.Reader) io.Reader { return stoppable{ctx, source} }

type stoppable struct {
	ctx    context.Context
	source io.Reader
}

func (s stoppable) Read(data []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	return s.source.Read(data)
}
