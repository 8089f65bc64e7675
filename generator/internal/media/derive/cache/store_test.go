package cache

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func age(path string, by time.Duration) {
	if err := os.Chtimes(path, time.Now().Add(-by), time.Now().Add(-by)); err != nil {
		panic(err)
	}
}

func TestAKnownFileIsNotReadAgain(t *testing.T) {
	store, path := must(Open(t.TempDir())), filepath.Join(t.TempDir(), "scan.tif")
	for _, settled := range []bool{false, true} {
		if err := os.WriteFile(path, []byte("scan"), 0o600); err != nil {
			t.Fatal(err)
		}
		if settled {
			age(path, time.Hour)
		}
		info := must(os.Stat(path))
		want := must(store.Digest(t.Context(), path, info))
		os.Remove(path)
		if got, _ := store.Digest(t.Context(), path, info); (got == want) != settled {
			t.Errorf("settled %v: the digest went from %q to %q", settled, want, got)
		}
	}
}

func TestADigestCanBeStopped(t *testing.T) {
	store, path := must(Open(t.TempDir())), filepath.Join(t.TempDir(), "scan.tif")
	if err := os.WriteFile(path, []byte("scan"), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	stop()
	if digest, err := store.Digest(ctx, path, must(os.Stat(path))); !errors.Is(err, context.Canceled) {
		t.Errorf("got %q, %v", digest, err)
	}
}

func TestOldEntriesAreSweptOut(t *testing.T) {
	store := must(Open(t.TempDir()))
	for name, by := range map[string]time.Duration{Key("old"): keepFor + time.Hour, Key("used"): keepFor + time.Hour, Key("new"): time.Hour} {
		draft := must(store.Begin(name))
		blob := must(draft.Add(func(w io.Writer) error { _, err := io.WriteString(w, "picture"); return err }))
		if err := draft.Commit(blob); err != nil {
			t.Fatal(err)
		}
		age(store.path(name), by)
	}
	var blob Blob
	store.Load(Key("used"), &blob)
	store.Close()
	for name, kept := range map[string]bool{"old": false, "used": true, "new": true} {
		if data, _ := store.Read(Key(name), blob); (string(data) == "picture") != kept {
			t.Errorf("%s holds %q", name, data)
		}
	}
}
