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

// status is what open pages are told. panel/preview.js has its twin.
type status struct {
	Build  string `json:"build"` // names the latest build
	Site   string `json:"site"`  // names the latest that worked; "" until one has
	Failed bool   `json:"failed"`
	Text   string `json:"text"` // "" when there are no problems
}

// board holds the latest status.
type board struct {
	mutex    sync.Mutex
	latest   status
	outdated chan struct{} // closed when latest is replaced
}

func newBoard() *board { return &board{outdated: make(chan struct{})} }

func (b *board) post(result Result) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	// A random name also tells a page left open from an earlier preview to reload.
	b.latest = status{Build: rand.Text(), Site: b.latest.Site, Failed: result.Failed}
	if !result.Failed {
		b.latest.Site = b.latest.Build
	}
	if result.Failed || result.Problems {
		b.latest.Text = shorten(result.Text)
	}
	close(b.outdated)
	b.outdated = make(chan struct{})
}

// after waits for the status of a build other than the one named. It is false if ctx ends first.
func (b *board) after(ctx context.Context, build string) (status, bool) {
	for {
		b.mutex.Lock()
		latest, outdated := b.latest, b.outdated
		b.mutex.Unlock()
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

// feed sends each status to a page. It is a WebSocket because a browser has only six
// ordinary connections for all its tabs, and each waiting request would hold one.
func (b *board) feed() http.Handler {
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
			for latest, ok := b.after(ctx, ""); ok; latest, ok = b.after(ctx, latest.Build) {
				if websocket.JSON.Send(page, latest) != nil {
					return
				}
			}
		},
	}
}
