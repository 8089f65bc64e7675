package preview

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func watch(t *testing.T, withEvents bool, options Options) *watcher {
	w, stopped := newWatcher(t.Context(), newScope(options)), make(chan struct{})
	if !withEvents {
		w.stopEvents()
	}
	go func() {
		w.run(t.Context())
		close(stopped)
	}()
	t.Cleanup(func() { <-stopped })
	return w
}

func staysQuiet(t *testing.T, w *watcher) {
	t.Helper()
	select {
	case <-w.changed:
		t.Fatal("a build was asked for")
	case <-time.After(shortestPoll + 2*quietTime):
	}
}

func saveAsExcelDoes(t *testing.T, name, text string) {
	dir := filepath.Dir(name)
	save(t, filepath.Join(dir, "5F3A1C00"), text)
	must(t, os.Rename(name, filepath.Join(dir, "9B2E77D1.tmp")))
	must(t, os.Rename(filepath.Join(dir, "5F3A1C00"), name))
	must(t, os.Remove(filepath.Join(dir, "9B2E77D1.tmp")))
}

func TestEveryKindOfChangeIsNoticed(t *testing.T) {
	for name, withEvents := range map[string]bool{"with events": true, "on a network drive": false} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			content := filepath.Join(t.TempDir(), "content")
			at := func(path string) string { return filepath.Join(content, path) }
			save(t, at("items/a.xlsx"), "1")
			_ = os.Symlink("..", at("items/circle"))
			w := watch(t, withEvents, Options{Watch: []string{content}})
			for _, change := range []func(){
				func() { saveAsExcelDoes(t, at("items/a.xlsx"), "22") },
				func() { save(t, at("media/19070412/deep/b.jpg"), "1") },
				func() { must(t, os.Rename(at("media/19070412"), at("media/canal"))) },
				func() { save(t, at("media/canal/deep/b.jpg"), "22") },
				func() { must(t, os.RemoveAll(content)) },
				func() { save(t, at("site.yaml"), "1") },
			} {
				change()
				receive(t, w.changed)
			}
		})
	}
}

func TestASingleSheetIsFollowedThroughSaves(t *testing.T) {
	t.Parallel()
	sheet := filepath.Join(t.TempDir(), "photos.xlsx")
	save(t, sheet, "1")
	w := watch(t, true, Options{Watch: []string{sheet}})
	save(t, filepath.Join(filepath.Dir(sheet), "letter.docx"), "not ours")
	staysQuiet(t, w)
	for _, text := range []string{"22", "333"} {
		saveAsExcelDoes(t, sheet, text)
		receive(t, w.changed)
	}
}

func TestTemporaryAndIgnoredFilesCauseNoBuild(t *testing.T) {
	t.Parallel()
	content := filepath.Join(t.TempDir(), ".within a hidden folder")
	save(t, filepath.Join(content, "items", "a.xlsx"), "1")
	w := watch(t, true, Options{Watch: []string{content}, Ignore: []string{filepath.Join(content, "public")}})
	for _, name := range []string{
		"items/~$a.xlsx", "items/.~lock.a.ods#", "items/lu41.tmp", "items/5F3A1C00", "items/a.xlsx.sb-1f-x/a.xlsx",
		"site.yaml~", "#site.yaml#", "Thumbs.db", ".git/index", "public/index.html", "serve.log",
	} {
		save(t, filepath.Join(content, name), "1")
	}
	staysQuiet(t, w)
	save(t, filepath.Join(content, "public-notes.md"), "1")
	receive(t, w.changed)
}

func TestScansBesideASheetCountButOtherFoldersDoNot(t *testing.T) {
	t.Parallel()
	desk := t.TempDir()
	w := watch(t, true, Options{Beside: []string{desk}})
	save(t, filepath.Join(desk, "letters", "a.docx"), "1")
	staysQuiet(t, w)
	save(t, filepath.Join(desk, "scan.jpg"), "1")
	receive(t, w.changed)
}
