package parallel

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"testing"
)

func TestStoppedWorkIsNotWaitedFor(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	if got, err := UnlessStopped(ctx, func() (int, error) { return 7, io.EOF }); got != 7 || !errors.Is(err, io.EOF) {
		t.Errorf("finished work gives %d, %v", got, err)
	}
	got, err := UnlessStopped(ctx, func() (int, error) {
		stop()
		<-t.Context().Done()
		return 7, nil
	})
	if got != 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("stopped work gives %d, %v", got, err)
	}
}

func TestAnEndlessReaderIsStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	endless := Reader(ctx, rand.Reader)
	if n, err := endless.Read(make([]byte, 4)); n != 4 || err != nil {
		t.Errorf("read %d bytes, %v", n, err)
	}
	stop()
	if _, err := io.Copy(io.Discard, endless); !errors.Is(err, context.Canceled) {
		t.Errorf("the copy ends with %v", err)
	}
}
