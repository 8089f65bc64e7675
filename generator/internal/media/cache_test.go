package media

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"vitrine/generator/internal/output"
)

// bundles lists the cache's entries, without the small ones that only remember a file's digest.
func (s *site) bundles() map[string]fs.FileInfo {
	found := map[string]fs.FileInfo{}
	paths, _ := filepath.Glob(filepath.Join(s.options.CacheDir, "media", "*", "*"))
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Size() > 100 {
			found[path] = info
		}
	}
	return found
}

func TestNothingIsMadeTwice(t *testing.T) {
	s := newSite(t)
	s.scans("a.jpg", "b.jpg")
	a := s.item("a")
	s.item("b")
	s.item("", "b.jpg")
	var steps [][2]int
	s.options.Progress = func(done, total int) { steps = append(steps, [2]int{done, total}) }
	s.build()
	equal(t, "progress", [3][2]int(steps), [3][2]int{{0, 2}, {1, 2}, {2, 2}})
	before := s.bundles()
	equal(t, "bundles", len(before), 2)

	s.file("media/moved/a.jpg", photo(10, 8))
	os.Remove(s.path("media/a.jpg"))
	s.build()
	if !maps.EqualFunc(before, s.bundles(), os.SameFile) {
		t.Error("a bundle was made again")
	}
	s.file("media/moved/a.jpg", photo(30, 8))
	s.build()
	s.shows(a, "image:30")
}

func TestADamagedCacheIsMended(t *testing.T) {
	s := newSite(t)
	s.file("media/a.jpg", photo(1000, 50))
	s.item("a")
	s.build()
	want := s.output.Files
	for name, damage := range map[string]func([]byte) []byte{
		"a picture": func(data []byte) []byte { data[200]++; return data },
		"the index": func(data []byte) []byte { data[len(data)-30]++; return data },
		"the end":   func(data []byte) []byte { return data[:len(data)/2] },
		"all":       func([]byte) []byte { return nil },
	} {
		for path := range s.bundles() {
			data, _ := os.ReadFile(path)
			if err := os.WriteFile(path, damage(data), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if s.build(); !maps.EqualFunc(s.output.Files, want, bytes.Equal) {
			t.Errorf("the site changed after damage to %s", name)
		}
	}
}

func TestAnInterruptedRunKeepsItsWork(t *testing.T) {
	s := newSite(t)
	s.scans("a.jpg", "b.jpg")
	s.item("a")
	s.item("b")
	ctx, cancel := context.WithCancel(t.Context())
	options := s.options
	options.Progress = func(done, _ int) {
		if done == 1 {
			cancel()
		}
	}
	if _, _, err := Make(ctx, &s.catalog, options, &output.Memory{}); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	kept := s.bundles()
	s.build()
	after := s.bundles()
	equal(t, "something was kept", len(kept) > 0, true)
	for path, info := range kept {
		equal(t, "the bundle is the same", os.SameFile(info, after[path]), true)
	}
}

func TestBuildsMayShareACache(t *testing.T) {
	s := newSite(t)
	s.scans("a_1.jpg", "a_2.jpg", "a_3.jpg", "a_4.jpg")
	s.item("a")
	outputs := make([]output.Memory, 4)
	var builds sync.WaitGroup
	for i := range outputs {
		builds.Go(func() {
			if _, _, err := Make(t.Context(), &s.catalog, s.options, &outputs[i]); err != nil {
				t.Error(err)
			}
		})
	}
	builds.Wait()
	s.options.CacheDir = ""
	s.build()
	for i := range outputs {
		equal(t, "the same site", maps.EqualFunc(outputs[i].Files, s.output.Files, bytes.Equal), true)
	}
}

func TestACacheThatCannotBeWrittenIsDoneWithout(t *testing.T) {
	s := newSite(t)
	s.scans("a.jpg")
	item := s.item("a")
	s.options.CacheDir = s.path("media/a.jpg")
	s.build("no-cache")
	s.shows(item, "image:10")
}
