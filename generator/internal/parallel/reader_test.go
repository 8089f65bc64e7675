package parallel

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"testing"
)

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
