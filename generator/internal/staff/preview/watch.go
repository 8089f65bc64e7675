package preview

import (
	"context"
	"os"
	"runtime"
	"time"

	"github.com/fsnotify/fsnotify"

	"vitrine/generator/internal/input/sheet"
)

const (
	// quietTime joins the steps of one save: Excel writes a copy, then renames twice.
	quietTime = 200 * time.Millisecond
	// writtenTime is enough after a step that leaves a sheet in its place, which is usually the last.
	writtenTime = 50 * time.Millisecond
	// longestWait keeps a long copy of scans from holding back a saved sheet.
	longestWait = 5 * time.Second
	// shortestPoll is how often a small folder is scanned when no event has come.
	shortestPoll = time.Second
	// macFileLimit is there because macOS keeps every watched file open.
	macFileLimit = 2000
)

// watcher notices saves. The system's events make it quick, and scanning the files
// now and then makes it sure, since network drives send no events and others drop some.
type watcher struct {
	// changed holds one signal, so any number of saves during a build make one more build.
	changed chan struct{}
	// asked counts as a save, so a request and the save that it follows make only one build.
	asked <-chan struct{}
	// interrupted tells a build that is under way of such a request.
	interrupted chan struct{}

	scope    scope
	notifier *fsnotify.Watcher // nil when the system cannot watch this much
	seen     uint64
	poll     time.Duration
}

func newWatcher(ctx context.Context, files scope) *watcher {
	w := &watcher{changed: make(chan struct{}, 1), interrupted: make(chan struct{}), scope: files}
	w.notifier, _ = fsnotify.NewWatcher()
	w.rescan(ctx)
	return w
}

func (w *watcher) run(ctx context.Context) {
	defer w.stopEvents()
	timer := time.NewTimer(w.poll)
	defer timer.Stop()
	var firstEvent time.Time
	var written bool
	for {
		var events <-chan fsnotify.Event
		var failures <-chan error
		if w.notifier != nil {
			events, failures = w.notifier.Events, w.notifier.Errors
		}
		select {
		case <-ctx.Done():
			return
		case <-failures: //nolint:errcheck // events were lost, which the next scan makes up for
		case <-w.asked:
			select {
			case w.interrupted <- struct{}{}:
			default:
			}
			written = true
			timer.Reset(quietTime)
		case event := <-events:
			if event.Op == fsnotify.Chmod || !w.scope.includes(event.Name) {
				continue
			}
			wait := quietTime
			// A file can change and keep its size and date, where a scan would miss it.
			if info, err := os.Stat(event.Name); err == nil && !info.IsDir() {
				written = true
				if info.Size() > 0 && sheet.Wanted(info.Name()) {
					wait = writtenTime
				}
			}
			if firstEvent.IsZero() {
				firstEvent = time.Now()
			}
			timer.Reset(min(wait, longestWait-time.Since(firstEvent)))
		case <-timer.C:
			if w.rescan(ctx) || written {
				select {
				case w.changed <- struct{}{}:
				default:
				}
			}
			firstEvent, written = time.Time{}, false
			timer.Reset(w.poll)
		}
	}
}

// rescan reports whether anything differs from the last scan, and watches new folders.
func (w *watcher) rescan(ctx context.Context) bool {
	start := time.Now()
	found := w.scope.snapshot(ctx)
	w.poll = max(shortestPoll, 50*time.Since(start))
	if runtime.GOOS == "darwin" && found.files > macFileLimit {
		w.stopEvents()
	}
	w.watchFolders(found.folders)
	differs := found.sum != w.seen
	w.seen = found.sum
	return differs
}

func (w *watcher) watchFolders(folders map[string]bool) {
	if w.notifier == nil {
		return
	}
	for _, dir := range w.notifier.WatchList() {
		if !folders[dir] {
			_ = w.notifier.Remove(dir)
		}
		delete(folders, dir)
	}
	for dir := range folders {
		_ = w.notifier.Add(dir) // a folder that cannot be watched is still scanned
	}
}

func (w *watcher) stopEvents() {
	if w.notifier != nil {
		_ = w.notifier.Close()
		w.notifier = nil
	}
}
