package parallel

import (
	"context"
	"errors"
	"io"
	"testing"
)

func TestAwait(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	if err := Await(ctx, func() error { return io.EOF }); !errors.Is(err, io.EOF) {
		t.Errorf("work that failed gave %v", err)
	}
	endless := func() error {
		cancel()
		<-t.Context().Done()
		return nil
	}
	if err := Await(ctx, endless); !errors.Is(err, context.Canceled) {
		t.Errorf("work that was given up gave %v", err)
	}
}
