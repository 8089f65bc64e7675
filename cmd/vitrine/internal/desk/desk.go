// Package desk is the pages behind `vitrine open`. It is a face on package generator, and imports nothing below it.
//
// Handlers that only look are in the map of pages, and those that change something in the map of actions.
// Every change of state raises a version, for which open pages wait, and then fetch themselves again.
package desk

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"sync"
	"time"
)

// Options say how the desk starts.
type Options struct {
	// Source, if set, is the sheet or folder to begin with.
	Source string
	// Port is on the loopback address. With 0, a free one is picked.
	Port int
	// ConfigDir keeps the recent sources, and tells a second start of the program about the first. It may be empty.
	ConfigDir string
	// Announce is given an address that lets one browser in: at the start, and again whenever that one has been used.
	Announce func(address string)
	// Launch hands an address, a sheet or a folder to the program that opens it. It may be nil.
	Launch func(target string) error
	// Idle, if set, is how long the desk lasts with no page open and no work to do.
	Idle time.Duration
}

type desk struct {
	Options
	ctx     context.Context
	quit    func()
	guard   *guard
	workers sync.WaitGroup
	// acting lets one action run at a time, so that two never edit one file.
	acting sync.Mutex
	// remembering guards the file of recent sources.
	remembering sync.Mutex

	mutex      sync.Mutex // guards all below, and the fields of a workspace and a job that change
	version    int
	outdated   chan struct{} // closed when the version is raised
	raised     time.Time
	visited    time.Time
	joinSecret string
	work       *workspace
	job        *job
}

// Run serves the desk until ctx ends or its user quits.
func Run(ctx context.Context, options Options) error {
	listener, err := net.Listen("tcp4", "127.0.0.1:"+strconv.Itoa(options.Port))
	if err != nil && options.Port != 0 {
		return fmt.Errorf("The desk cannot use port %d. Another program may have it. Leave out --port, and a free one is chosen.", options.Port)
	} else if err != nil {
		return errors.New("This computer does not let Vitrine open a port for the desk. Allow Vitrine in your security software, and try again.")
	}
	defer listener.Close()
	d := &desk{Options: options, outdated: make(chan struct{}), visited: time.Now()}
	d.ctx, d.quit = context.WithCancel(ctx)
	defer d.workers.Wait()
	defer d.quit()
	d.guard = newGuard(listener.Addr().String())

	first, err := d.firstPage(options.Source)
	if err != nil {
		return err
	}
	server := &http.Server{Handler: d.handler(), BaseContext: func(net.Listener) context.Context { return d.ctx }, ReadHeaderTimeout: time.Minute}
	d.workers.Go(func() {
		_ = server.Serve(listener) // either way, the desk is over
		d.quit()
	})
	defer d.register()()
	d.announce(first)
	if d.Launch != nil {
		// Its own key, so that the announced one is still good if no browser comes.
		if err := d.Launch(d.guard.address(d.guard.newKey(first, nil))); err != nil && d.Idle > 0 {
			server.Close()
			return fmt.Errorf("Vitrine could not start your browser (%w). Run \"vitrine open\" in a terminal, which prints the address.", err)
		}
	}
	d.waitForEnd()
	last, done := context.WithTimeout(context.Background(), time.Second)
	defer done()
	_ = server.Shutdown(last) // lets the answer to Quit through
	return server.Close()
}

func (d *desk) announce(page string) {
	d.Announce(d.guard.address(d.guard.newKey(page, func() { d.announce("") })))
}

func (d *desk) waitForEnd() {
	var ticks <-chan time.Time
	if d.Idle > 0 {
		ticks = time.Tick(d.Idle / 10)
	}
	// Ticks are counted, and not hours, so that a computer's sleep is not taken for an absence.
	var seen time.Time
	for quiet := 0; quiet < 10; quiet++ {
		select {
		case <-d.ctx.Done():
			return
		case <-ticks:
		}
		d.locked(func() {
			if d.visited != seen || d.job.isWorking() {
				quiet, seen = -1, d.visited
			}
		})
	}
	d.quit()
}

func (d *desk) locked(do func()) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	do()
}

// update changes the state, and tells the open pages.
func (d *desk) update(change func()) {
	d.locked(func() {
		change()
		d.raise()
	})
}

// progress is update for what changes many times a second.
func (d *desk) progress(change func()) {
	d.locked(func() {
		change()
		if time.Since(d.raised) > 400*time.Millisecond {
			d.raise()
		}
	})
}

func (d *desk) raise() {
	close(d.outdated)
	d.version, d.outdated, d.raised = d.version+1, make(chan struct{}), time.Now()
}

// waitUntil tries a condition, with the state locked, after each change. It is false if ctx ends first.
func (d *desk) waitUntil(ctx context.Context, holds func() bool) bool {
	for {
		var outdated chan struct{}
		d.locked(func() {
			if !holds() {
				outdated = d.outdated
			}
		})
		if outdated == nil {
			return true
		}
		select {
		case <-outdated:
		case <-ctx.Done():
			return false
		}
	}
}

// serveVersion answers once the version is another than the page's, or after a while anyway.
func (d *desk) serveVersion(w http.ResponseWriter, r *http.Request) {
	ctx, done := context.WithTimeout(r.Context(), 25*time.Second)
	defer done()
	var version string
	d.waitUntil(ctx, func() bool {
		version, d.visited = strconv.Itoa(d.version), time.Now()
		return version != r.FormValue("after")
	})
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	fmt.Fprint(w, version)
}
