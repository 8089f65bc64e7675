package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// interrupter presses Ctrl+C as soon as anything is printed.
type interrupter func()

func (press interrupter) Write(text []byte) (int, error) {
	press()
	return len(text), nil
}

func TestAPreviewSaysThatItStopped(t *testing.T) {
	t.Setenv("VITRINE_CACHE", t.TempDir())
	sheet := filepath.Join(t.TempDir(), "mills.csv")
	if err := os.WriteFile(sheet, []byte("Title\nOld mill\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, inFirstBuild := range []bool{true, false} {
		ctx, press := context.WithCancel(t.Context())
		if inFirstBuild {
			press()
		}
		var said strings.Builder
		root := newRoot()
		root.SetOut(interrupter(press))
		root.SetErr(&said)
		root.SetArgs([]string{"serve", sheet})
		if err := root.ExecuteContext(ctx); err != nil || said.String() != "Stopped. Nothing was changed.\n" {
			t.Errorf("in the first build: %v. It said %q, and ended with %v", inFirstBuild, said.String(), err)
		}
	}
}
