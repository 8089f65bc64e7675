package generator

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/history"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/site/render"
	"vitrine/generator/internal/site/theme"
	"vitrine/generator/internal/staff/preview"
	"vitrine/generator/internal/staff/report"
)

// run is one build or check. Each step fills in what later ones read.
type run struct {
	Options
	ctx      context.Context
	problems []problem.Problem
	notices  []string
	preview  bool // the site is a throwaway, which remembers nothing
	// reviewed, if set, is a step between the review of the sheets and the work on the media.
	reviewed func() error
	viewer   preview.Viewer // of a preview
	// givenUp is set once ctx has ended a step that may still be running, and filling in the fields below.
	givenUp bool
	// forMember is set if the report goes to one institution, which must learn nothing of the others.
	forMember bool

	folder                 *content.Folder
	whole                  *content.Folder // whose privacy holds: folder, or the one that a single sheet lies in
	settings               *settings.Settings
	library                *profile.Library
	profile                *profile.Profile // nil when each sheet's is detected
	theme                  *theme.Theme
	renderer               *render.Renderer
	sheets                 []*record.Sheet
	forgotten              *report.Findings   // the count of the sheets' rows, once those are freed
	tableProblems          []problem.Problem  // those of reading the sheets' files
	leavesOutSettings      bool               // a sheet is read without some of its folder's
	readings, lastReadings map[string]reading // by sheet
	public                 *privacy.Public
	catalog                *catalog.Catalog
	static                 []content.File
	mediaSet               *media.Set
	site                   *output.Site
	written                output.Summary

	history   *history.History
	otherRows []privacy.Fingerprint // of the sheets that a sheet built alone leaves out
	losses    []problem.Problem     // those that nobody agreed to
	changes   history.Changes

	publishing // empty unless the site is being published
}

func newRun(ctx context.Context, options Options) *run {
	options.Source = cmp.Or(options.Source, "content")
	options.Out = cmp.Or(options.Out, "public")
	options.CacheDir = cmp.Or(options.CacheDir, os.Getenv("VITRINE_CACHE"))
	if options.CacheDir == "" {
		// With no home folder there is no cache, which only costs time.
		if dir, err := os.UserCacheDir(); err == nil {
			options.CacheDir = filepath.Join(dir, "vitrine")
		}
	}
	return &run{Options: options, ctx: ctx}
}

// do takes the steps, and reports on them.
func (r *run) do(steps ...func() error) (*Report, error) {
	err := r.take(steps...)
	if r.givenUp {
		return (&run{Options: r.Options, publishing: r.publishing}).report(), err
	}
	return r.report(), err
}

// take takes the steps in order, until one fails or finds a fatal problem. Its error is ErrStopped or the context's.
func (r *run) take(steps ...func() error) error {
	for _, step := range steps {
		err := step()
		if r.ctx.Err() != nil && err != nil {
			return r.ctx.Err()
		}
		if err != nil && !errors.Is(err, ErrStopped) {
			r.problems = append(r.problems, asProblem(err))
		}
		if err != nil || problem.Any(r.problems, problem.Fatal) {
			return ErrStopped
		}
	}
	return nil
}

// untilStopped joins steps that are not waited for once ctx ends, so that their loops need not watch it.
// They may compute, read, and write to the site or to a cache that survives a file cut short, but not call back to the caller.
func (r *run) untilStopped(steps ...func() error) func() error {
	return func() error {
		for _, step := range steps {
			err := r.take(func() error {
				err := parallel.Await(r.ctx, step)
				r.givenUp = err != nil && r.ctx.Err() != nil
				return err
			})
			if err != nil {
				return err
			}
		}
		return nil
	}
}

func (r *run) note(problems []problem.Problem) { r.problems = append(r.problems, problems...) }

func asProblem(err error) problem.Problem {
	found := problem.Problem{
		Code: problem.Failed, Message: fmt.Sprintf("The work could not be finished: %v.", err),
		Fix: "Try again. If it fails in the same way, send this message to whoever looks after Vitrine for you.",
	}
	errors.As(err, &found)
	found.Severity = problem.Fatal
	return found
}

// release gives up the output folder and the target. Unless the build was committed, nothing in the folder has changed.
func (r *run) release() {
	if r.site != nil {
		_ = r.site.Close() // what it cannot tidy away, the next build does
	}
	if r.target != nil {
		r.target.Close()
	}
}
