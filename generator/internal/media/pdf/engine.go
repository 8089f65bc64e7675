// Package pdf draws and reads PDF documents, and decodes the pictures that Go's libraries
// cannot, with PDFium running as WebAssembly. PDFium sees no file but the one it is given.
package pdf

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// timeLimit is how long one file may take.
const timeLimit = 10 * time.Minute

// ErrEngine marks a failure that is not the file's fault.
var ErrEngine = errors.New("The reader for PDF, fax and JPEG 2000 files could not start")

// ErrTooSlow is given for a file that was not read in time.
var ErrTooSlow = errors.New("the file takes too long to read")

// Engine starts when it is first used, because compiling PDFium takes seconds.
// It may be used from many goroutines.
type Engine struct {
	// CacheDir keeps the compiled module between runs, and may be empty.
	CacheDir string

	once     sync.Once
	compiled wazero.CompilationCache
	pool     pdfium.Pool
	err      error
}

func (e *Engine) start() {
	if e.CacheDir != "" {
		// A cache that fails is damaged, and is made again.
		for range 2 {
			if e.compiled, e.err = wazero.NewCompilationCacheWithDir(e.CacheDir); e.err == nil {
				if e.pool, e.err = newPool(e.compiled); e.err == nil {
					return
				}
			}
			os.RemoveAll(e.CacheDir)
		}
	}
	e.compiled = wazero.NewCompilationCache()
	e.pool, e.err = newPool(e.compiled)
}

func newPool(compiled wazero.CompilationCache) (pdfium.Pool, error) {
	cores := runtime.GOMAXPROCS(0)
	return webassembly.Init(webassembly.Config{
		Context:  experimental.WithCompilationWorkers(context.Background(), cores),
		MaxTotal: cores,
		// With no folders there are no system fonts either, so every machine draws the same.
		FSConfig: wazero.NewFSConfig(),
		RuntimeConfig: wazero.NewRuntimeConfig().
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
			// This is slower, but without it nothing can interrupt PDFium, not even the garbage collector.
			WithCloseOnContextDone(true).
			WithCompilationCache(compiled),
		Stdout: io.Discard, Stderr: io.Discard,
	})
}

// use runs work with a fresh PDFium, which is stopped when ctx ends or timeLimit is reached.
func (e *Engine) use(ctx context.Context, work func(pdfium.Pdfium) error) error {
	if e.once.Do(e.start); e.err != nil {
		return fmt.Errorf("%w: %w", ErrEngine, e.err)
	}
	instance, err := e.pool.GetInstanceWithContext(ctx)
	if err != nil {
		return fmt.Errorf("%w: %w", ErrEngine, err)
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

// Close frees what was started.
func (e *Engine) Close() {
	if e.pool != nil {
		e.pool.Close()
		e.compiled.Close(context.Background())
	}
}
