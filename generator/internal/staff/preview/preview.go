// Package preview is the server behind `vitrine serve`. It shows the site to this
// computer alone, rebuilds it on every save, and tells open pages what happened.
package preview

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"vitrine/generator/internal/problem"
)

// Result is how one build went.
type Result struct {
	Failed   bool   // nothing was published
	Problems bool   // there is something to show, even if the build worked
	Text     string // the summary as the terminal shows it
}

// Options say what to preview.
type Options struct {
	Port   int      // 0 tries 8080 and upward, then any free port
	Watch  []string // folders, with all that is in them, or single files; they need not exist yet
	Beside []string // folders whose own files are watched, but not their sub-folders
	Ignore []string // folders or files among those whose changes do not matter
	Dir    string   // where Build writes the site
	// Host, if set, is the one name to which the preview answers.
	Host string
	// Rebuild asks for a build as a save does, and interrupts one that is under way.
	Rebuild <-chan struct{}
	// Build is called at the start and after each save, never twice at once.
	Build func(ctx context.Context, baseURL string, viewer Viewer) Result
	// Ready, if set, is called once, after the first build.
	Ready func(url string)
}

// Serve previews until ctx ends, and returns nil once the last build has stopped.
func Serve(ctx context.Context, options Options) error {
	listener, err := listen(options.Port)
	if err != nil {
		return err
	}
	url := "http://" + listener.Addr().String() + "/"
	if options.Host != "" {
		url = strings.Replace(url, "127.0.0.1", options.Host, 1)
	}
	group, ctx := errgroup.WithContext(ctx)
	statuses, seen := newStatusFeed(), new(seenPages)
	server := &http.Server{
		Handler:           onlyFor(options.Host, newHandler(options.Dir, statuses, seen)),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: time.Minute,
	}
	context.AfterFunc(ctx, func() { _ = server.Close() })
	group.Go(func() error {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			return problem.Stop(problem.PreviewStopped, "The preview stopped, because this computer closed its connection.", "Start it again.")
		}
		return nil
	})

	// Watching starts first, so that a save during the first build is not missed.
	saves := newWatcher(ctx, newScope(options))
	saves.asked = options.Rebuild
	group.Go(func() error {
		saves.run(ctx)
		return nil
	})
	group.Go(func() error {
		for ready := options.Ready; ; {
			result, ranToEnd := buildOnce(ctx, options, url, saves.interrupted, seen.viewer(statuses))
			if ctx.Err() != nil {
				return nil
			}
			if ranToEnd {
				statuses.post(result)
			}
			if ranToEnd && ready != nil {
				ready(url)
				ready = nil
			}
			select {
			case <-saves.changed:
			case <-ctx.Done():
				return nil
			}
		}
	})
	return group.Wait()
}

func buildOnce(ctx context.Context, options Options, url string, interrupted <-chan struct{}, viewer Viewer) (result Result, ranToEnd bool) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	go func() {
		select {
		case <-interrupted:
			stop()
		case <-ctx.Done():
		}
	}()
	result = options.Build(ctx, url, viewer)
	return result, !result.Failed || ctx.Err() == nil
}

func listen(port int) (net.Listener, error) {
	const firstPort, tries = 8080, 20
	on := func(port int) (net.Listener, error) { return net.Listen("tcp4", "127.0.0.1:"+strconv.Itoa(port)) }
	if port != 0 {
		listener, err := on(port)
		if err != nil {
			return nil, problem.Stop(problem.PreviewPort, fmt.Sprintf("The preview cannot use port %d. Another program may have it.", port),
				"Leave out --port and a free one is chosen, or give another number from 1024 to 65535.")
		}
		return listener, nil
	}
	for port := firstPort; port < firstPort+tries; port++ {
		if listener, err := on(port); err == nil {
			return listener, nil
		}
	}
	listener, err := on(0)
	if err != nil {
		return nil, problem.Stop(problem.PreviewPort, "This computer does not let Vitrine open a port for the preview.",
			"Allow Vitrine in your security software, or run vitrine build and open index.html from the folder.")
	}
	return listener, nil
}
