package find

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/blevesearch/bleve/v2"
	"github.com/gofrs/flock"

	"vitrine/generator/internal/site/search/analyzer"
)

// indexFormat changes when an index that an older Vitrine made can no longer serve.
const indexFormat = "1"

// contents says what an index holds. It is written last, so a build that was cut short has none.
type contents struct {
	Stamp  string
	Rows   int
	Fields []field
	// Sum is of the rest and of the index's files. bleve maps them into memory
	// unchecked, so a damaged one could crash it or give wrong rows.
	Sum uint32
}

// cache is an open index, which no other search can rebuild until it is closed.
type cache struct {
	index  bleve.Index
	rows   int
	fields []field

	folder  string
	release func()
}

func (c *cache) close() {
	c.index.Close()
	c.release()
}

func (c *cache) indexPath() string    { return filepath.Join(c.folder, "index") }
func (c *cache) contentsPath() string { return filepath.Join(c.folder, "contents.json") }

func openCache(ctx context.Context, options Options) (*cache, error) {
	c := new(cache)
	if err := c.lockFolder(ctx, options); err != nil {
		return nil, err
	}
	stamp := indexFormat + " " + analyzer.Base(options.Language) + " " + options.Stamp
	if c.open(stamp) == nil {
		return c, nil
	}
	sheets, err := options.Read()
	if err != nil {
		c.release()
		return nil, err
	}
	var about contents
	if err = errors.Join(os.RemoveAll(c.contentsPath()), os.RemoveAll(c.indexPath())); err == nil {
		about, err = build(ctx, c.indexPath(), sheets, options.Language)
	}
	about.Stamp = stamp
	if err == nil {
		err = c.writeContents(about)
	}
	if err == nil {
		err = c.open(stamp)
	}
	if err != nil {
		c.release()
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		return nil, fmt.Errorf("The index could not be written in %s (%w). Check that the disk has room.", c.folder, err)
	}
	return c, nil
}

// lockFolder takes the source's folder in the cache, waiting for any other search that
// has it. Where the cache cannot be written, it takes a folder for this search alone.
func (c *cache) lockFolder(ctx context.Context, options Options) error {
	name := sha256.Sum256([]byte(options.Source))
	c.folder = filepath.Join(options.CacheDir, "find", hex.EncodeToString(name[:8]))
	// The index holds private fields, so only its owner may enter the folder.
	if options.CacheDir != "" && os.MkdirAll(c.folder, 0o700) == nil && os.Chmod(c.folder, 0o700) == nil {
		lock := flock.New(filepath.Join(c.folder, "lock"))
		if locked, _ := lock.TryLockContext(ctx, 50*time.Millisecond); locked {
			c.release = func() { lock.Close() }
			return nil
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "vitrine-find-")
	if err != nil {
		return fmt.Errorf("There is no folder in which to write the index (%w). Check that the disk has room.", err)
	}
	c.folder, c.release = folder, func() { os.RemoveAll(folder) }
	return nil
}

var errStale = errors.New("the index is not the one that was written")

func (c *cache) open(stamp string) error {
	data, err := os.ReadFile(c.contentsPath())
	if err != nil {
		return err
	}
	var about contents
	if json.Unmarshal(data, &about) != nil || about.Stamp != stamp {
		return errStale
	}
	if sum, err := c.sum(about); err != nil || sum != about.Sum {
		return errors.Join(errStale, err)
	}
	c.rows, c.fields = about.Rows, about.Fields
	c.index, err = bleve.OpenUsing(c.indexPath(), map[string]any{"read_only": true})
	return err
}

func (c *cache) writeContents(about contents) (err error) {
	err = filepath.WalkDir(c.indexPath(), func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() {
			return os.Chmod(path, 0o700)
		}
		return os.Chmod(path, 0o600)
	})
	if err != nil {
		return err
	}
	if about.Sum, err = c.sum(about); err != nil {
		return err
	}
	data, err := json.Marshal(about)
	if err != nil {
		return err
	}
	return os.WriteFile(c.contentsPath(), data, 0o600)
}

func (c *cache) sum(about contents) (uint32, error) {
	sum := crc32.NewIEEE()
	about.Sum = 0
	if err := json.NewEncoder(sum).Encode(about); err != nil {
		return 0, err
	}
	err := filepath.WalkDir(c.indexPath(), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		file, err := os.Open(path)
		if err != nil {
			return err
		}
		defer file.Close()
		sum.Write([]byte(entry.Name()))
		_, err = io.Copy(sum, file)
		return err
	})
	return sum.Sum32(), err
}
