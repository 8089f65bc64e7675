package output

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/parallel"
)

// produces builds one keyed page, and reports whether it had to be made.
func produces(t *testing.T, dir string, options Options, key Key) bool {
	t.Helper()
	s, called := open(t, dir, options), false
	must(t, s.Produce("a.html", key, func(w io.Writer) error {
		called = true
		_, err := io.WriteString(w, "page")
		return err
	}))
	summary, err := s.Commit()
	must(t, err)
	if summary.Bytes != 4 || summary.Changed != 0 {
		t.Errorf("got %+v", summary)
	}
	return called
}

func TestProduceSkipsOnlyWhatItKnows(t *testing.T) {
	dir, cacheDir := t.TempDir(), t.TempDir()
	for _, step := range []struct {
		name, program string
		key           Key
		want          bool
	}{
		{"first build", "v1", Key{1}, true},
		{"same key", "v1", Key{1}, false},
		{"same key again", "v1", Key{1}, false},
		{"new key, same bytes", "v1", Key{2}, true},
		{"that key", "v1", Key{2}, false},
		{"another program", "v2", Key{2}, true},
		{"no key", "v2", Key{}, true},
		{"no key again", "v2", Key{}, true},
	} {
		if got := produces(t, dir, Options{CacheDir: cacheDir, Program: step.program}, step.key); got != step.want {
			t.Errorf("%s: made = %v", step.name, got)
		}
	}
}

func TestDamageToTheCacheOnlyCostsTime(t *testing.T) {
	dir, options := t.TempDir(), Options{CacheDir: t.TempDir()}
	produces(t, dir, options, Key{1})
	name := newCache(resolve(dir), options).name
	sound, err := os.ReadFile(name)
	must(t, err)
	for i := range sound {
		flipped := append([]byte(nil), sound...)
		flipped[i] ^= 0x55
		for _, damaged := range [][]byte{sound[:i], flipped} {
			must(t, os.WriteFile(name, damaged, 0o666))
			if !produces(t, dir, options, Key{1}) {
				t.Fatalf("damage at byte %d went unnoticed", i)
			}
		}
	}
	for _, unusable := range []string{filepath.Join(name, "under a file"), filepath.Join(dir, "cache")} {
		produces(t, dir, Options{CacheDir: unusable}, Key{1})
		same(t, contents(t, dir), published(files{"a.html": "page"}, nil))
	}
}

func TestLongFilesThatDifferAnywhere(t *testing.T) {
	dir, long := t.TempDir(), strings.Repeat("0123456789", bufferSize/4)
	for _, text := range []string{long, long + "x", long, long[:len(long)-1] + "x", long[:bufferSize], "x" + long, "", long} {
		s := open(t, dir, Options{})
		must(t, s.Produce("streamed", Key{}, func(w io.Writer) error {
			for i := 0; i < len(text); i += 1000 {
				fmt.Fprint(w, text[i:min(i+1000, len(text))])
			}
			return nil
		}))
		must(t, s.Write("whole", []byte(text)))
		_, err := s.Commit()
		must(t, err)
		same(t, contents(t, dir), published(files{"streamed": text, "whole": text}, nil))
	}
}

func TestCopyFollowsItsSource(t *testing.T) {
	dir, media, options := t.TempDir(), t.TempDir(), Options{CacheDir: t.TempDir()}
	source := filepath.Join(media, "scan.jpg")
	for _, step := range []struct {
		text string
		want Summary
	}{{"one", Summary{Added: 1, Bytes: 3}}, {"one", Summary{Unchanged: 1, Bytes: 3}}, {"two", Summary{Changed: 1, Bytes: 3}}} {
		// Another scan of the same size and date, as an unpacked archive can hold.
		put(t, media, files{"new": step.text})
		age(t, media)
		must(t, os.Rename(filepath.Join(media, "new"), source))
		time.Sleep(30 * time.Millisecond)
		s := open(t, dir, options)
		must(t, s.Copy(t.Context(), "media/scan.jpg", source))
		got, err := s.Commit()
		if err != nil || got != step.want {
			t.Errorf("got %+v, %v, want %+v", got, err, step.want)
		}
		same(t, contents(t, dir), published(files{"media/scan.jpg": step.text}, nil))
	}
}

func TestACopyCanBeStopped(t *testing.T) {
	media, s := t.TempDir(), open(t, t.TempDir(), Options{})
	put(t, media, files{"film.mp4": "film"})
	ctx, stop := context.WithCancel(t.Context())
	stop()
	if err := s.Copy(ctx, "media/film.mp4", filepath.Join(media, "film.mp4")); !errors.Is(err, context.Canceled) || s.Has("media/film.mp4") {
		t.Errorf("got %v, and Has = %v", err, s.Has("media/film.mp4"))
	}
}

func TestABuildCanGoOnWithoutAFileThatFailed(t *testing.T) {
	dir, own := t.TempDir(), errors.New("the template is broken")
	s := open(t, dir, Options{})
	err := s.Produce("items/a/b.html", Key{1}, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 2*bufferSize))
		return own
	})
	if !errors.Is(err, own) || s.Has("items/a/b.html") {
		t.Errorf("got %v, and Has = %v", err, s.Has("items/a/b.html"))
	}
	refused(t, s.Copy(t.Context(), "media/x.jpg", filepath.Join(dir, "absent")), "file-unreadable")
	refused(t, s.Copy(t.Context(), "media/x.jpg", t.TempDir()), "file-unreadable")
	must(t, s.Write("items/c.html", []byte("c")))
	_, err = s.Commit()
	must(t, err)
	same(t, contents(t, dir), published(files{"items/c.html": "c"}, nil))
}

func TestPreviousReadsOnlyTheLastSite(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, Options{}, before)
	put(t, dir, usersOwn)
	s := open(t, dir, Options{})
	must(t, fill(s, after))
	last, err := s.Previous("index.html")
	must(t, err)
	defer last.Close()
	if text, _ := io.ReadAll(last); string(text) != "old home" {
		t.Errorf("got %q", text)
	}
	for _, path := range []string{"assets/new.css", "CNAME", "items", "../" + filepath.Base(dir) + "/index.html"} {
		if _, err := s.Previous(path); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%s: got %v", path, err)
		}
	}
}

func TestUnusablePaths(t *testing.T) {
	s := open(t, t.TempDir(), Options{})
	for _, path := range []string{
		"", "/a", "a/", "a//b", "../a", "a/../b", "./a", `a\b`, "c:/a", "a:stream", "a?", "a*", `a"`, "a<", "a|",
		"a.", "a /b", "a\nb", "a\x00", "\xff", "con", "items/NUL.html", "aux.tar.gz", "com1/a", "LPT².txt", "prn .txt",
		".git/config", "a/.GIT", FileListName, ".Vitrine-work/a", strings.Repeat("x", 256),
	} {
		refused(t, s.Write(path, nil), "path-unusable")
	}
	for _, path := range []string{".htaccess", ".well-known/security.txt", "conway.html", "com10", "com", "a b/c#d.pdf", "łódź/東京.html"} {
		must(t, s.Write(path, nil))
	}
}

func TestClashingPaths(t *testing.T) {
	s := open(t, t.TempDir(), Options{})
	must(t, fill(s, files{"items/a.html": "", "café.html": ""}))
	for _, path := range []string{"items/a.html", "items/A.html", "Items/b.html", "items", "ITEMS", "items/a.html/b", "CAFÉ.html", "cafe\u0301.html"} {
		refused(t, s.Write(path, nil), "path-clash")
	}
	if !s.Has("ITEMS/A.HTML") || s.Has("Items/b.html") || s.Has("items") {
		t.Error("Has is wrong")
	}
}

func TestWritingFromManyGoroutines(t *testing.T) {
	dir, want := t.TempDir(), files{}
	path := func(i int) string { return fmt.Sprintf("items/%d/%d/%d.html", i%3, i%7, i) }
	s := open(t, dir, Options{})
	must(t, parallel.Each(context.Background(), 300, func(i int) error { return s.Write(path(i), []byte(path(i))) }))
	_, err := s.Commit()
	must(t, err)
	for i := range 300 {
		want[path(i)] = path(i)
	}
	same(t, contents(t, dir), published(want, nil))
}

func BenchmarkSite(b *testing.B) {
	const count = 20_000
	run := func(b *testing.B, dir string, options Options, edition byte) {
		s, err := Open(dir, options)
		must(b, err)
		page := make([]byte, 4000)
		page[len(page)-1] = edition
		must(b, parallel.Each(context.Background(), count, func(i int) error {
			return s.Produce(fmt.Sprintf("items/%d/%d.html", i/500, i), Key{1, edition}, func(w io.Writer) error {
				_, err := w.Write(page)
				return err
			})
		}))
		_, err = s.Commit()
		must(b, err)
	}
	b.Run("first", func(b *testing.B) {
		for b.Loop() {
			run(b, b.TempDir(), Options{CacheDir: b.TempDir()}, 0)
		}
	})
	for _, rebuild := range []struct {
		name, cacheDir string
		step           byte
	}{{"unchanged", b.TempDir(), 0}, {"no cache", "", 0}, {"all changed", b.TempDir(), 1}} {
		b.Run(rebuild.name, func(b *testing.B) {
			dir, options, edition := b.TempDir(), Options{CacheDir: rebuild.cacheDir}, byte(0)
			run(b, dir, options, edition)
			for b.Loop() {
				edition += rebuild.step
				run(b, dir, options, edition)
			}
		})
	}
}

func TestFinishedFilesOpenAsTheyWillBePublished(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, Options{}, files{"same.html": "same", "edited.html": "old", "later.html": "later"})
	s := open(t, dir, Options{})
	must(t, fill(s, files{"same.html": "same", "edited.html": "new", "more/added.html": "added"}))
	opened := func(path string) string {
		file := s.OpenFinished(path)
		if file == nil {
			return "nothing"
		}
		defer file.Close()
		data, _ := io.ReadAll(file)
		return string(data)
	}
	must(t, s.Produce("begun.html", Key{}, func(io.Writer) error {
		for path, want := range map[string]string{
			"same.html": "same", "edited.html": "new", "more/added.html": "added", "later.html": "nothing", "begun.html": "nothing", "SAME.html": "nothing",
		} {
			if got := opened(path); got != want {
				t.Errorf("%s opens as %q, want %q", path, got, want)
			}
		}
		return nil
	}))
	_, err := s.Commit()
	if must(t, err); opened("edited.html") != "nothing" {
		t.Error("a file opens from a build that has ended")
	}
}
