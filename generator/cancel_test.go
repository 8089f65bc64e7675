package generator_test

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"vitrine/generator"
)

// countdown ends just after it has said for the last time that it has not, so that a step is under way.
type countdown struct {
	context.Context
	cancel func()
	left   atomic.Int64
}

func (c *countdown) Err() error {
	err := c.Context.Err()
	if c.left.Add(-1) == 0 {
		c.cancel()
	}
	return err
}

func TestABuildThatIsStoppedAtAnyStepLeavesTheLastSite(t *testing.T) {
	options := generator.Options{Source: writeContent(t, "-- items.csv --\nIdentifier,Title\na1,Old mill\n"), Out: t.TempDir(), CacheDir: t.TempDir()}
	last := build(t, options)
	writeFile(t, filepath.Join(options.Source, "items.csv"), []byte("Identifier,Title\na1,New mill\na2,Lock\n"))
	for asked := int64(1); ; asked += 1 + asked/16 {
		ctx := new(countdown)
		ctx.Context, ctx.cancel = context.WithCancel(t.Context())
		ctx.left.Store(asked)
		report, err := generator.Build(ctx, options)
		if err == nil && asked > 5 {
			return
		} else if !errors.Is(err, context.Canceled) || report == nil {
			t.Fatalf("stopped at %d, the build gave %v", asked, err)
		}
		left := map[string][]byte{}
		must(t, fs.WalkDir(os.DirFS(options.Out), ".", func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				left[name], err = os.ReadFile(filepath.Join(options.Out, name))
			}
			return err
		}))
		equal(t, "the site", left, last.files)
	}
}
