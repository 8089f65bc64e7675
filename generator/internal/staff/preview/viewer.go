package preview

import (
	"os"
	"slices"
	"sync"
	"time"
)

// Viewer lets a build show someone her page before it has made the rest of a large site.
type Viewer struct {
	// Pages are those that were asked for last, and so are likely to be open.
	Pages []string
	// Show has open pages reload from the build. A request for a file that it has not finished waits until it ends.
	Show func(Opener)
}

// Opener opens a file of a build that is under way, or gives nil for one that it has not finished.
type Opener func(name string) *os.File

// seenPages remembers the last few pages that were served.
type seenPages struct {
	mutex sync.Mutex
	names []string
}

func (s *seenPages) add(name string) {
	const few = 8
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.names = append(slices.DeleteFunc(s.names, func(other string) bool { return other == name }), name)
	s.names = s.names[max(len(s.names)-few, 0):]
}

// viewer is for a build that begins now.
func (s *seenPages) viewer(statuses *statusFeed) Viewer {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	begun, pages := time.Now(), slices.Clone(s.names)
	return Viewer{pages, func(open Opener) {
		statuses.postEarly(open)
		if len(pages) > 0 {
			// A build takes every core, and the browser needs one for a moment.
			time.Sleep(min(time.Since(begun)/5, 150*time.Millisecond))
		}
	}}
}
