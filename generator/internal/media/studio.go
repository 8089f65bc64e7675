package media

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"golang.org/x/sync/semaphore"

	"vitrine/generator/internal/media/cache"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/pdf"
	"vitrine/generator/internal/media/recording"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
)

// recipe is part of every cache entry's name. Raise it whenever a change would make other bytes.
const recipe = 2

// purpose is what is made of a file.
type purpose int

const (
	asCopy purpose = iota
	asPicture
	asLogo
	asDocument
	asRecording
)

func purposeOf(file *files.File) purpose {
	switch file.Family {
	case files.Picture:
		return asPicture
	case files.Document:
		return asDocument
	case files.Audio, files.Video:
		return asRecording
	}
	return asCopy
}

// studio reads each file once, however many rows name it, and only if the cache has nothing for it.
type studio struct {
	options Options
	memory  *semaphore.Weighted
	engine  *pdf.Engine
	store   func() (*cache.Store, error) // opened when first needed

	mutex    sync.Mutex
	sources  map[sourceKey]*source
	opened   *cache.Store
	problems []problem.Problem
}

type sourceKey struct {
	path    string
	purpose purpose
}

// source is one file, and what was made of it.
type source struct {
	sourceKey
	file *files.File

	studied sync.Once
	err     error
	bytes   int64
	bundle  string // its name in the cache
	record

	repaired sync.Once
	fresh    record // made again, after its bundle was found damaged
}

// record is a bundle's index.
type record struct {
	Fault    fault
	Pictures []madePicture
	Blobs    []cache.Blob
	Located  bool
	Pages    int
	Text     string
	recording.Facts
}

func newStudio(options Options) *studio {
	s := &studio{options: options, memory: semaphore.NewWeighted(memoryBudget), engine: &pdf.Engine{}, sources: map[sourceKey]*source{}}
	s.store = sync.OnceValues(func() (*cache.Store, error) {
		if options.CacheDir != "" {
			if s.opened, _ = cache.Open(filepath.Join(options.CacheDir, "media")); s.opened != nil {
				s.engine.CacheDir = filepath.Join(options.CacheDir, "pdfium")
				return s.opened, nil
			}
			s.problems = append(s.problems, noCache.at(problem.Place{}, options.CacheDir))
		}
		var err error
		s.opened, err = cache.Open("")
		return s.opened, cacheFailure(err)
	})
	return s
}

func cacheFailure(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("The pictures could not be saved in the cache folder. Check that its disk is not full. (%w)", err)
}

func (s *studio) close() {
	s.engine.Close()
	if s.opened != nil {
		s.opened.Close()
	}
}

// source notes that a file is needed.
func (s *studio) source(file *files.File, purpose purpose) *source {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	key := sourceKey{file.Path, purpose}
	if s.sources[key] == nil {
		s.sources[key] = &source{sourceKey: key, file: file}
	}
	return s.sources[key]
}

// studyAll reads the files that are needed so far, on all cores.
func (s *studio) studyAll(ctx context.Context) error {
	var all []*source
	for _, source := range s.sources {
		all = append(all, source)
	}
	slices.SortFunc(all, func(a, b *source) int { return cmp.Compare(a.path, b.path) })
	done := 0
	advance := func(by int) {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		if done += by; s.options.Progress != nil && len(all) > 0 {
			s.options.Progress(done, len(all))
		}
	}
	advance(0)
	return parallel.Each(ctx, len(all), func(i int) error {
		defer advance(1)
		return s.study(ctx, all[i])
	})
}

// study fills in a source. Its error is the build's, never the file's.
func (s *studio) study(ctx context.Context, source *source) error {
	source.studied.Do(func() { source.err = s.load(ctx, source) })
	return source.err
}

func (s *studio) load(ctx context.Context, source *source) error {
	store, err := s.store()
	if err != nil {
		return err
	}
	info, err := os.Stat(source.path)
	if err != nil {
		source.Fault = unreadable
		return nil
	}
	source.bytes = info.Size()
	// Only what is decoded is worth knowing by its content: a film is not read through for its length.
	identity := cache.Stamp(source.path, info)
	if source.purpose != asCopy && source.purpose != asRecording {
		if identity, err = store.Digest(source.path, info); err != nil {
			source.Fault = unreadable
			return nil
		}
	}
	source.bundle = cache.Name(recipe, identity, source.purpose, s.options.Tiles && source.purpose == asPicture)
	if !store.Load(source.bundle, &source.record) {
		source.record, err = s.make(ctx, store, source)
	}
	return err
}

// make reads a file, and keeps the outcome in the cache unless another try could end otherwise.
func (s *studio) make(ctx context.Context, store *cache.Store, source *source) (record, error) {
	file, err := os.Open(source.path)
	if err != nil {
		return record{Fault: unreadable}, nil
	}
	defer file.Close()
	draft, err := store.Begin(source.bundle)
	if err != nil {
		return record{}, cacheFailure(err)
	}
	defer draft.Discard()
	d := &darkroom{studio: s, draft: draft}
	err = d.develop(ctx, io.NewSectionReader(file, 0, source.bytes), source.purpose)
	_, diskFailed := errors.AsType[*fs.PathError](err)
	switch {
	case ctx.Err() != nil:
		return record{}, ctx.Err()
	case errors.Is(err, pdf.ErrEngine):
		return record{}, err
	case errors.Is(err, pdf.ErrTooSlow):
		return record{Fault: tooSlow}, nil
	case diskFailed:
		return record{Fault: unreadable}, nil
	}
	if d.Fault = faultOf(err); err != nil && len(d.Pictures) > 0 {
		d.Fault = partly
	}
	return d.record, cacheFailure(draft.Commit(d.record))
}

// read gives one of the files that were made from a source, making them again if the cache has lost them.
func (s *studio) read(ctx context.Context, source *source, blob int) ([]byte, error) {
	store, _ := s.store()
	if data, err := store.Read(source.bundle, source.Blobs[blob]); err == nil {
		return data, nil
	}
	var err error
	source.repaired.Do(func() { source.fresh, err = s.make(ctx, store, source) })
	if err != nil {
		return nil, err
	}
	if len(source.fresh.Blobs) != len(source.Blobs) {
		return nil, fmt.Errorf("%s changed while the site was being built. Build it again.", source.file.Label)
	}
	data, err := store.Read(source.bundle, source.fresh.Blobs[blob])
	return data, cacheFailure(err)
}
