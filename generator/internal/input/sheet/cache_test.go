package sheet

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// cachedReading reads through the cache, and reports whether the file itself had to be read.
func cachedReading(cache Cache, path string) (described string, wasRead bool) {
	tables, problems := cache.Read(path, "sheet", Options{IsHeader: func(string) bool { wasRead = true; return false }})
	return fmt.Sprintf("%+v %+v", tables, problems), wasRead
}

func TestACachedReadingIsTheSame(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.*")
	messy := filepath.Join(t.TempDir(), "messy.csv")
	if err := os.WriteFile(messy, []byte("Our photographs\n\nID,Title,Note\nThe number,The title of it,Any note on it\np1,Mill,\np2,,Caf\xe9\np3,Mill\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	cache := Cache{Dir: t.TempDir()}
	for _, path := range append(paths, messy) {
		want, _ := cachedReading(Cache{}, path)
		first, _ := cachedReading(cache, path)
		if second, wasRead := cachedReading(cache, path); first != want || second != want || wasRead {
			t.Errorf("%s is read again (%v), or as\n%s\nin place of\n%s", path, wasRead, second, want)
		}
	}
}

func TestTheCacheGivesNothingOldAndNothingAway(t *testing.T) {
	cache, path := Cache{Dir: t.TempDir()}, filepath.Join(t.TempDir(), "gifts.csv")
	save := func(name string, data []byte) {
		t.Helper()
		// The size and the date stay the same, as they may on a network drive.
		if err := os.WriteFile(name, data, 0o666); err != nil || os.Chtimes(name, time.Time{}, time.Unix(1e9, 0)) != nil {
			t.Fatal(err)
		}
	}
	readsAfresh := func(after string) {
		t.Helper()
		want, _ := cachedReading(Cache{}, path)
		if got, wasRead := cachedReading(cache, path); got != want || !wasRead {
			t.Errorf("after %s: %s", after, got)
		}
	}
	save(path, []byte("Title,Donor\nMill,Ada Quill\n"))
	readsAfresh("nothing")
	save(path, []byte("Title,Donor\nWeir,Ada Quill\n"))
	readsAfresh("an edit")
	cache.Reader = "another"
	readsAfresh("a change of program or profile")

	entries, _ := filepath.Glob(filepath.Join(cache.Dir, "*"))
	if len(entries) != 1 {
		t.Fatalf("one file has the entries %q", entries)
	}
	sealed, _ := os.ReadFile(entries[0])
	if bytes.Contains(sealed, []byte("Quill")) || bytes.Contains(sealed, []byte("gifts")) {
		t.Error("the entry can be read")
	}
	for _, length := range []int{0, 5, len(sealed) - 1} {
		save(entries[0], sealed[:length])
		readsAfresh("an entry was cut short")
	}
	save(entries[0], sealed)
	cache.RemoveExpired()
	readsAfresh("the entry grew old")
}
