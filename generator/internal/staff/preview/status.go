package preview

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"

	"golang.org/x/net/websocket"
)

// status is what open pages are told. panel/preview.js reads the same fields.
type status struct {
	Build  string `json:"build"` // names the latest build
	Site   string `json:"site"`  // changes whenever the pages do; "" until a build has worked
	Failed bool   `json:"failed"`
	Text   string `json:"text"` // "" when there are no problems

	early Opener // set while the build is under way
}

// statusFeed holds the latest status.
type statusFeed struct {
	mutex    sync.Mutex
	latest   status
	outdated chan struct{} // closed when latest is replaced
}

func newStatusFeed() *statusFeed { return &statusFeed{outdated: make(chan struct{})} }

func (f *statusFeed) post(result Result) {
	f.change(func(last status) status {
		// A random name also tells a page left open from an earlier preview to reload.
		next := status{Build: rand.Text(), Site: last.Site, Failed: result.Failed}
		// Pages reload to show a new site, or to go back from early pages of a build that then failed.
		if shownEarly := last.early != nil; !shownEarly && !result.Failed || shownEarly && result.Failed {
			next.Site = next.Build
		}
		if result.Failed || result.Problems {
			next.Text = shorten(result.Text)
		}
		return next
	})
}

// postEarly has pages reload from a build that is under way. Its problems come when it ends.
func (f *statusFeed) postEarly(open Opener) {
	f.change(func(last status) status {
		if last.Site == "" {
			return last
		}
		name := rand.Text()
		return status{Build: name, Site: name, early: open}
	})
}

func (f *statusFeed) change(next func(last status) status) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.latest = next(f.latest)
	close(f.outdated)
	f.outdated = make(chan struct{})
}

// after waits for the status of a build other than the one named. It is false if ctx ends first.
func (f *statusFeed) after(ctx context.Context, build string) (status, bool) {
	for {
		f.mutex.Lock()
		latest, outdated := f.latest, f.outdated
		f.mutex.Unlock()
		if latest.Build != build {
			return latest, true
		}
		select {
		case <-outdated:
		case <-ctx.Done():
			return status{}, false
		}
	}
}

func shorten(text string) string {
	const limit = 200_000
	if text = strings.TrimRight(text, "\n"); len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "\n\nThere is more. Run vitrine check to see it all."
	}
	return text
}

// handler sends each status to a page. It is a WebSocket because a browser has only six
// ordinary connections for all its tabs, and each waiting request would hold one.
func (f *statusFeed) handler() http.Handler {
	return websocket.Server{
		// Any website may try to open a WebSocket, and problems quote private cells.
		Handshake: func(_ *websocket.Config, r *http.Request) error {
			if r.Header.Get("Origin") != "http://"+r.Host {
				return errors.New("not a page of the preview")
			}
			return nil
		},
		Handler: func(page *websocket.Conn) {
			ctx, cancel := context.WithCancel(page.Request().Context())
			defer cancel()
			go func() {
				_, _ = io.Copy(io.Discard, page) // ends when the tab closes
				cancel()
			}()
			for latest, ok := f.after(ctx, ""); ok; latest, ok = f.after(ctx, latest.Build) {
				if websocket.JSON.Send(page, latest) != nil {
					return
				}
			}
		},
	}
}
