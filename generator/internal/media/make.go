package media

import (
	"context"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
)

// Options say where media is, and what to make of it.
type Options struct {
	// Folders are searched with all their sub-folders. They need not exist.
	Folders []string
	// Beside also looks beside each entry's sheet, and in the folders there that rows name.
	Beside bool
	// Root is where a path in a cell starts. Nothing outside it and Folders is read.
	Root string
	// Exclude lists folders that are never looked in.
	Exclude []string
	// Withheld holds the file names and identifiers of rows whose files stay off the site.
	Withheld []string
	// Named are the logos and covers for Set.Named.
	Named []catalog.FileRef

	// CacheDir keeps what was made between builds. Without it, all is made afresh.
	CacheDir string
	// BaseURL ends in "/" or is empty. With one, pictures are laid out as IIIF images.
	BaseURL        string
	Tiles, Masters bool

	// Progress is told how many files have been read, one call at a time. It may be nil.
	Progress func(done, total int)
}

// Check finds the same problems as Make, and writes no site. It reads every file
// in full, and keeps the work for the next build.
func Check(ctx context.Context, c *catalog.Catalog, options Options) (*Set, []problem.Problem, error) {
	return Make(ctx, c, options, nil)
}

// Make finds the catalog's files and adds to the site what it shows of them. A
// fault in a file is a problem; an error means that the build itself has failed.
func Make(ctx context.Context, c *catalog.Catalog, options Options, site output.Writer) (*Set, []problem.Problem, error) {
	finder, err := newFinder(ctx, c, options)
	if err != nil {
		return nil, nil, err
	}
	j := &job{finder: finder, studio: newStudio(options), options: options, site: site}
	defer j.studio.close()
	set := &Set{Objects: make([]*Object, len(c.Items))}

	// Items with nothing on disk are finished at once, so that their plans are not all held.
	plans, reports := make([]*itemPlan, len(c.Items)), make([]report, len(c.Items))
	finish := func(i int, plan *itemPlan) (err error) {
		set.Objects[i], err = j.assemble(ctx, plan, &reports[i])
		return err
	}
	err = parallel.Each(ctx, len(c.Items), func(i int) error {
		plan := j.planItem(c.Items[i], &reports[i])
		if plan == nil || plan.readsDisk() {
			plans[i] = plan
			return nil
		}
		return finish(i, plan)
	})
	if err != nil {
		return nil, nil, err
	}
	var general report
	logos := j.planLogos(&general)
	if err := j.studio.studyAll(ctx); err != nil {
		return nil, nil, err
	}
	err = parallel.Each(ctx, len(plans), func(i int) error {
		if plans[i] == nil {
			return nil
		}
		return finish(i, plans[i])
	})
	if err != nil {
		return nil, nil, err
	}
	if set.Named, err = j.publishLogos(ctx, logos, &general); err != nil {
		return nil, nil, err
	}
	return set, slices.Concat(finder.rowProblems(reports), general.problems, finder.folderProblems(), j.studio.problems), nil
}

// job is one run of Make.
type job struct {
	*finder
	studio  *studio
	options Options
	site    output.Writer // nil when checking
}

func (j *job) source(file *files.File) *source { return j.studio.source(file, purposeOf(file)) }
