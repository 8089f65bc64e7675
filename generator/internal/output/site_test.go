package output

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/problem"
)

// files is a site, or a folder on disk, where a name ending in / is a folder.
type files map[string]string

// tester is what testing.T and rapid.T share.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

func must(t tester, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

func keyOf(text string) Key {
	var keys KeyMaker
	keys.Text(text)
	return keys.Key()
}

// fill writes pages by key, and other files without one.
func fill(s *Site, site files) error {
	for _, path := range slices.Sorted(maps.Keys(site)) {
		var err error
		if text := site[path]; IsPage(path) {
			err = s.Produce(path, keyOf(text), func(w io.Writer) error {
				_, err := io.WriteString(w, text)
				return err
			})
		} else {
			err = s.Write(path, []byte(text))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// tryBuild calls beforeStep, if there is one, before each change to the live site.
func tryBuild(dir string, options Options, site files, beforeStep func() error) (Summary, error) {
	s, err := Open(dir, options)
	if err != nil {
		return Summary{}, err
	}
	defer s.Close()
	s.beforeStep = beforeStep
	if err := fill(s, site); err != nil {
		return Summary{}, err
	}
	return s.Commit()
}

func build(t tester, dir string, options Options, site files) Summary {
	t.Helper()
	summary, err := tryBuild(dir, options, site, nil)
	must(t, err)
	return summary
}

func open(t *testing.T, dir string, options Options) *Site {
	t.Helper()
	s, err := Open(dir, options)
	must(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func put(t tester, dir string, site files) {
	t.Helper()
	for path, text := range site {
		name := filepath.Join(dir, path)
		if strings.HasSuffix(path, "/") {
			must(t, os.MkdirAll(name, 0o777))
			continue
		}
		must(t, os.MkdirAll(filepath.Dir(name), 0o777))
		must(t, os.WriteFile(name, []byte(text), 0o666))
	}
}

func link(t *testing.T, target, name string) {
	t.Helper()
	if err := os.Symlink(target, name); err != nil {
		t.Skipf("skipped: no links here: %v", err)
	}
}

// walk describes everything in dir, dot-files and empty folders too.
func walk(t tester, dir string, describe func(name string, info fs.FileInfo) string) files {
	t.Helper()
	found := files{}
	must(t, filepath.Walk(dir, func(name string, info fs.FileInfo, err error) error {
		if err != nil || name == dir {
			return err
		}
		if path := filepath.ToSlash(name[len(dir)+1:]); info.IsDir() {
			found[path+"/"] = ""
		} else {
			found[path] = describe(name, info)
		}
		return nil
	}))
	return found
}

func contents(t tester, dir string) files {
	t.Helper()
	return walk(t, dir, func(name string, _ fs.FileInfo) string {
		if target, err := os.Readlink(name); err == nil {
			return "link to " + target
		}
		data, err := os.ReadFile(name)
		must(t, err)
		return string(data)
	})
}

// state is contents with modification times.
func state(t tester, dir string) files {
	t.Helper()
	found := contents(t, dir)
	for path, date := range walk(t, dir, func(_ string, info fs.FileInfo) string { return info.ModTime().String() }) {
		found[path] += " " + date
	}
	return found
}

// published is what a folder holds after site is built there, beside the user's own files.
func published(site, own files) files {
	want := files{FileListName: fileListHeading + "\n"}
	for _, path := range slices.Sorted(maps.Keys(site)) {
		want[FileListName] += path + "\n"
	}
	for _, set := range []files{site, own} {
		for path, text := range set {
			want[path] = text
			for dir := ParentOf(path); dir != ""; dir = ParentOf(dir) {
				want[dir+"/"] = ""
			}
		}
	}
	return want
}

func same(t tester, got, want files) {
	t.Helper()
	var faults []string
	for path, text := range want {
		if found, ok := got[path]; !ok {
			faults = append(faults, path+" is missing")
		} else if found != text {
			faults = append(faults, fmt.Sprintf("%s is %.200q, want %.200q", path, found, text))
		}
	}
	for path := range got {
		if _, ok := want[path]; !ok {
			faults = append(faults, path+" should not be there")
		}
	}
	if slices.Sort(faults); len(faults) > 0 {
		t.Fatalf("%s", strings.Join(faults, "\n"))
	}
}

// refused checks the problem's code, and returns its fix.
func refused(t tester, err error, code string) (fix string) {
	t.Helper()
	var found problem.Problem
	if !errors.As(err, &found) || string(found.Code) != code || found.Severity != problem.Fatal || found.Fix == "" {
		t.Fatalf("got %#v, want a fatal problem %q with a fix", err, code)
	}
	return found.Fix
}

// age makes every file old, so that a rewrite cannot share its tick of the clock.
func age(t tester, dir string) {
	t.Helper()
	walk(t, dir, func(name string, _ fs.FileInfo) string {
		must(t, os.Chtimes(name, time.Time{}, time.Date(2020, 1, 2, 3, 4, 5, 0, time.UTC)))
		return ""
	})
}

// Between these two sites there is every kind of change.
var (
	before = files{
		"index.html":             "old home",
		"about.html":             "about",
		"assets/old.css":         "old styles",
		"items/canal/a.html":     "old a",
		"items/canal/b.html":     "withheld later",
		"items/mill/c.html":      "whole collection withdrawn",
		"media/canal/b/full.jpg": "picture of b",
		"data/items.json":        "[a, b, c]",
		"guide":                  "a file that becomes a folder",
		"notes/2020/one.txt":     "a folder that becomes a file",
		"Docs/Plan.pdf":          "renamed by case",
	}
	after = files{
		"index.html":             "new home",
		"about.html":             "about",
		"assets/new.css":         "new styles",
		"items/canal/a.html":     "new a",
		"items/canal/d.html":     "d",
		"items/farm/e.html":      "e",
		"media/canal/d/full.jpg": "picture of d",
		"data/items.json":        "[a, d, e]",
		"guide/start.html":       "start",
		"notes":                  "notes",
		"docs/plan.pdf":          "renamed by case",
	}
	usersOwn = files{".git/HEAD": "ref", "CNAME": "example.org", ".htaccess": "Options", "items/mill/keep.txt": "mine"}
)

func TestRebuildLeavesOnlyTheNewSiteAndTheUsersFiles(t *testing.T) {
	dir, options := filepath.Join(t.TempDir(), "www", "public"), Options{CacheDir: t.TempDir()}
	if got := build(t, dir, options, before); got.Added != len(before) || got.Files() != len(before) {
		t.Errorf("first build: %+v", got)
	}
	same(t, contents(t, dir), published(before, nil))
	put(t, dir, usersOwn)

	want := Summary{Added: 7, Changed: 3, Removed: 7, Unchanged: 1}
	for _, text := range after {
		want.Bytes += int64(len(text))
	}
	if got := build(t, dir, options, after); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	same(t, contents(t, dir), published(after, usersOwn))
}

func TestUnchangedFilesKeepTheirDatesWithoutACache(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, Options{}, before)
	age(t, dir)
	was := state(t, dir)
	if got := build(t, dir, Options{}, before); got.Unchanged != len(before) {
		t.Errorf("got %+v", got)
	}
	same(t, state(t, dir), was)
}

func TestEditedAndDeletedFilesAreMended(t *testing.T) {
	dir, options := t.TempDir(), Options{CacheDir: t.TempDir()}
	build(t, dir, options, before)
	put(t, dir, files{"index.html": "OLD HOME", "data/items.json": "[a, b, c] and more"})
	must(t, os.Chtimes(filepath.Join(dir, "index.html"), time.Time{}, time.Now().Add(time.Second)))
	must(t, os.RemoveAll(filepath.Join(dir, "items")))
	if got := build(t, dir, options, before); got.Added != 3 || got.Changed != 2 {
		t.Errorf("got %+v", got)
	}
	same(t, contents(t, dir), published(before, nil))
}

func TestCloseWithoutCommitChangesNothing(t *testing.T) {
	parent := t.TempDir()
	dir := filepath.Join(parent, "public")
	build(t, dir, Options{}, before)
	was := state(t, parent)
	for _, dir := range []string{dir, filepath.Join(parent, "new", "deep", "public")} {
		s := open(t, dir, Options{})
		must(t, fill(s, after))
		if _, err := os.Stat(filepath.Join(dir, "assets", "new.css")); err == nil {
			t.Error("a file can be seen before Commit")
		}
		must(t, s.Close())
		must(t, s.Close())
		refused(t, s.Write("late.html", nil), "output-closed")
		_, err := s.Commit()
		refused(t, err, "output-closed")
		same(t, state(t, parent), was)
	}
}

func TestCloseEndsAFileThatIsUnderWay(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, Options{}, files{"index.html": "old"})
	before := contents(t, dir)
	s, begun, ended := open(t, dir, Options{}), make(chan struct{}), make(chan error)
	go func() {
		ended <- s.Produce("items/canal/endless.html", Key{}, func(w io.Writer) (err error) {
			for close(begun); err == nil; time.Sleep(time.Millisecond) {
				_, err = w.Write(make([]byte, bufferSize))
			}
			return err
		})
	}()
	<-begun
	must(t, s.Close())
	if <-ended == nil || s.WriteAddressList(func(io.Writer) error { return nil }) == nil {
		t.Error("a closed site took a file")
	}
	same(t, contents(t, dir), before)
}
