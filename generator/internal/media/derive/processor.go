// Package derive makes pictures, text and facts from files. It reads each file once,
// however many rows name it, and only if the cache has nothing for it.
package derive

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"golang.org/x/sync/semaphore"

	"vitrine/generator/internal/media/derive/cache"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/pdf"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
)

// cacheVersion is part of every cache entry's key. Raise it whenever a change would make other bytes.
const cacheVersion = 7

// Processor derives the files of one build. It may be used from many goroutines.
type Processor struct {
	tiles  bool
	memory *semaphore.Weighted
	engine *pdf.Engine
	store  func() (*cache.Store, error) // opened when first needed

	mutex    sync.Mutex
	results  map[resultKey]*Result
	opened   *cache.Store
	problems []problem.Problem
}

type resultKey struct {
	path    string
	purpose Purpose
}

// NewProcessor keeps its work in cacheDir, or else in a temporary folder until Close.
func NewProcessor(cacheDir string, tiles bool) *Processor {
	p := &Processor{tiles: tiles, memory: semaphore.NewWeighted(memoryBudget), engine: &pdf.Engine{}, results: map[resultKey]*Result{}}
	p.store = sync.OnceValues(func() (*cache.Store, error) {
		if cacheDir != "" {
			if p.opened, _ = cache.Open(filepath.Join(cacheDir, "media")); p.opened != nil {
				p.engine.CacheDir = filepath.Join(cacheDir, "pdfium")
				return p.opened, nil
			}
			p.problems = append(p.problems, message.NoCache.At(problem.Place{}, cacheDir))
		}
		var err error
		p.opened, err = cache.Open("")
		return p.opened, cacheFailure(err)
	})
	return p
}

func cacheFailure(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("The pictures could not be saved in the cache folder. Check that its disk is not full. (%w)", err)
}

// Problems are those with the cache. A file's own is its Fault.
func (p *Processor) Problems() []problem.Problem { return p.problems }

// Close frees the PDF engine and tidies the cache.
func (p *Processor) Close() {
	p.engine.Close()
	if p.opened != nil {
		p.opened.Close()
	}
}

// Add gives the file's one Result, which Load or LoadAll fills in.
func (p *Processor) Add(file *files.File, purpose Purpose) *Result {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	key := resultKey{file.Path, purpose}
	if p.results[key] == nil {
		p.results[key] = &Result{File: file, purpose: purpose}
	}
	return p.results[key]
}

// LoadAll loads the files that were added so far, on all cores. It calls
// progress, which may be nil, one call at a time.
func (p *Processor) LoadAll(ctx context.Context, progress func(done, total int)) error {
	all := slices.SortedFunc(maps.Values(p.results), func(a, b *Result) int { return cmp.Compare(a.File.Path, b.File.Path) })
	advance := parallel.Counter(len(all), progress)
	return parallel.Each(ctx, len(all), func(i int) error {
		defer advance()
		return p.Load(ctx, all[i])
	})
}

// Load fills in a result, once. An error means that the build has failed; a bad file is only a Fault.
func (p *Processor) Load(ctx context.Context, result *Result) error {
	result.loaded.Do(func() { result.err = p.load(ctx, result) })
	return result.err
}

func (p *Processor) load(ctx context.Context, result *Result) error {
	store, err := p.store()
	if err != nil {
		return err
	}
	path := result.File.Path
	info, err := os.Stat(path)
	if err != nil {
		result.Fault = Unreadable
		return nil
	}
	result.Bytes = info.Size()
	// Only a file that is decoded is known by its content: hashing a film would take longer than reading its header.
	identity := cache.Stamp(path, info)
	if result.purpose != AsCopy && result.purpose != AsRecording {
		if identity, err = store.Digest(ctx, path, info); err != nil {
			result.Fault = Unreadable
			return ctx.Err()
		}
		result.Digest = identity
	}
	result.Key = cache.Key(cacheVersion, identity, result.purpose, p.tiles && result.purpose == AsPicture)
	if !store.Load(result.Key, &result.Contents) {
		result.Contents, err = p.makeBundle(ctx, store, result)
	}
	return err
}

// makeBundle reads a file, and keeps the outcome in the cache unless another try could end otherwise.
func (p *Processor) makeBundle(ctx context.Context, store *cache.Store, result *Result) (Contents, error) {
	file, err := os.Open(result.File.Path)
	if err != nil {
		return Contents{Fault: Unreadable}, nil
	}
	defer file.Close() // which also ends a decoder that was left running, at its next read
	bundle, err := store.Begin(result.Key)
	if err != nil {
		return Contents{}, cacheFailure(err)
	}
	defer bundle.Discard()
	d := &deriver{Processor: p, bundle: bundle}
	// A decoder cannot be interrupted, and may need seconds.
	err = parallel.Await(ctx, func() error { return d.derive(ctx, io.NewSectionReader(file, 0, result.Bytes), result.purpose) })
	if ctx.Err() != nil {
		return Contents{}, ctx.Err()
	}
	switch d.Fault = cmp.Or(FaultOf(err), d.Fault); {
	case errors.Is(err, pdf.ErrEngine):
		return Contents{}, err
	case d.Fault == TooSlow, d.Fault == Unreadable:
		return Contents{Fault: d.Fault}, nil
	case (d.Fault == Damaged || d.Fault == TooLarge) && len(d.Pictures) > 0:
		d.Fault = PartlyDamaged
	}
	return d.Contents, cacheFailure(bundle.Commit(d.Contents))
}

// ReadBlob gives one of the files that were made, making them again if the cache has lost them.
func (p *Processor) ReadBlob(ctx context.Context, result *Result, blob int) ([]byte, error) {
	store, _ := p.store()
	if data, err := store.Read(result.Key, result.Blobs[blob]); err == nil {
		return data, nil
	}
	var err error
	result.repaired.Do(func() { result.fresh, err = p.makeBundle(ctx, store, result) })
	if err != nil {
		return nil, err
	}
	if len(result.fresh.Blobs) != len(result.Blobs) {
		return nil, fmt.Errorf("%s changed while the site was being built. Build it again.", result.File.Label)
	}
	data, err := store.Read(result.Key, result.fresh.Blobs[blob])
	return data, cacheFailure(err)
}
