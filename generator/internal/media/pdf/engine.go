// Package pdf draws and reads PDF documents, and decodes the pictures that Go's libraries
// cannot, with PDFium running as WebAssembly. PDFium sees no file but the one it is given.
package pdf

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
	webassembly "github.com/klippa-app/go-pdfium/experimental/wazy"
	"github.com/samyfodil/wazy"
	"github.com/samyfodil/wazy/api"
)

// timeLimit is how long PDFium may take over one picture, or one run of a document's pages.
const timeLimit = 10 * time.Minute

// ErrEngine marks a failure that is not the file's fault.
var ErrEngine = errors.New("The reader for PDF, fax and JPEG 2000 files could not start")

// ErrTooSlow is given for a file that was not read in time.
var ErrTooSlow = errors.New("the file takes too long to read")

// Engine starts when it is first used, because compiling PDFium takes seconds.
// It may be used from many goroutines.
//
// It runs on wazy, a fork of wazero. Code that wazero 1.12 can interrupt is several times slower, and PDFium
// must be interruptible: for Ctrl+C, for timeLimit and for the garbage collector. Their APIs are nearly the same.
type Engine struct {
	// CacheDir keeps the compiled module between runs, and may be empty.
	CacheDir string

	once     sync.Once
	started  chan struct{}
	stop     context.CancelFunc
	inUse    sync.RWMutex // held for writing only by Close
	compiled wazy.CompilationCache
	pool     pdfium.Pool
	err      error
}

// start compiles in the background, so that nobody who is stopped has to wait for it.
func (e *Engine) start() {
	ctx, stop := context.WithCancel(context.Background())
	e.started, e.stop = make(chan struct{}), stop
	go func() {
		defer close(e.started)
		// A cache that fails is damaged, and is made again.
		for tries := 0; e.CacheDir != "" && tries < 2; tries++ {
			if e.compiled, e.err = wazy.NewCompilationCacheWithDir(e.CacheDir); e.err == nil {
				if e.pool, e.err = newPool(ctx, e.compiled); e.err == nil || ctx.Err() != nil {
					return
				}
			}
			os.RemoveAll(e.CacheDir)
		}
		e.compiled = wazy.NewCompilationCache()
		e.pool, e.err = newPool(ctx, e.compiled)
	}()
}

func newPool(ctx context.Context, compiled wazy.CompilationCache) (pdfium.Pool, error) {
	cores := runtime.GOMAXPROCS(0)
	return webassembly.Init(webassembly.Config{
		// Compiling heeds ctx only with two workers or more.
		Context:  api.WithCompilationWorkers(ctx, max(cores, 2)),
		MaxTotal: cores,
		// With no folders there are no system fonts either, so every machine draws the same.
		FSConfig:      wazy.NewFSConfig(),
		RuntimeConfig: wazy.NewRuntimeConfig().WithCoreFeatures(api.CoreFeaturesV2 | api.CoreFeatureExceptionHandling).WithCompilationCache(compiled),
		Stdout:        io.Discard, Stderr: io.Discard,
	})
}

// use runs work with a fresh PDFium, which is stopped when ctx ends or timeLimit is reached.
func (e *Engine) use(ctx context.Context, work func(pdfium.Pdfium) error) error {
	e.inUse.RLock()
	defer e.inUse.RUnlock()
	if err := ctx.Err(); err != nil {
		return err
	}
	e.once.Do(e.start)
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-e.started:
	}
	if e.err != nil {
		return fmt.Errorf("%w: %w", ErrEngine, e.err)
	}
	instance, err := e.pool.GetInstanceWithContext(ctx)
	if err != nil {
		return cmp.Or(ctx.Err(), fmt.Errorf("%w: %w", ErrEngine, err))
	}
	ctx, cancel := context.WithTimeoutCause(ctx, timeLimit, ErrTooSlow)
	defer cancel()
	killed := make(chan struct{})
	cancelKill := context.AfterFunc(ctx, func() {
		defer close(killed)
		_ = instance.Kill()
	})
	err = work(instance)
	if !cancelKill() {
		<-killed
		return context.Cause(ctx)
	}
	instance.Close()
	return err
}

// Close frees what was started, once the work that was stopped has left PDFium.
func (e *Engine) Close() {
	e.inUse.Lock()
	defer e.inUse.Unlock()
	if e.started == nil {
		return
	}
	e.stop()
	if <-e.started; e.pool != nil {
		e.pool.Close()
		e.compiled.Close(context.Background())
	}
}
