package output

import (
	"os"
	"runtime"
	"testing"
)

func TestOthersCannotReadTheNotes(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("files have no such permissions")
	}
	s := open(t, t.TempDir(), Options{CacheDir: t.TempDir()})
	s.KeepNotes([]byte("Donor's address"))
	info, err := os.Stat(s.cache.name + notesSuffix)
	must(t, err)
	if info.Mode()&0o077 != 0 {
		t.Errorf("the notes have the mode %v", info.Mode())
	}
}
