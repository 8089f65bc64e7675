package desk

import (
	"context"
	"crypto/rand"
	"errors"
	"slices"
	"sync"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

// workspace is the open source, whose preview is built again after every change.
type workspace struct {
	id      string
	source  generator.Source
	stop    func()
	rebuild chan struct{}

	reading *reading // nil until the sheets have been read
	preview string   // its address, once it has been built
	failure string   // why there will be no more builds
	notes   []string // shown until she dismisses them

	isAsked, isBuilding bool
	isStopped           bool // the last build met a fatal problem
	done, total         int  // scans

	// password is kept in memory alone, and only for the address that it was given for.
	password, passwordFor string
}

// reading is a report, with the lists that pages make of it.
type reading struct {
	*generator.Report
	sheets       []generator.Sheet
	institutions []generator.Institution
	groups       func() []generator.ProblemGroup
	earlier      []earlierSheet
}

func (w *workspace) isBusy() bool     { return w.failure == "" && (w.isAsked || w.isBuilding) }
func (w *workspace) hasMembers() bool { return w.reading != nil && len(w.reading.institutions) > 1 }

func (w *workspace) options() generator.Options {
	return generator.Options{Source: w.source.Path, Out: w.source.SiteDir}
}

func (w *workspace) status() string {
	switch {
	case w.id == "":
		return ""
	case w.failure != "":
		return "The preview has stopped."
	case w.reading == nil:
		return "Reading…"
	case w.isBusy() && w.preview == "":
		return "Making the preview…"
	case w.isBusy():
		return "Updating…"
	case w.isStopped:
		return "The site cannot be built. See Problems."
	}
	return wording.Counted(w.reading.Items, "item") + ". " + w.reading.Tally() + "."
}

// open makes a source the open one. The caller has ended any job.
func (d *desk) open(source generator.Source, notes ...string) {
	ctx, stop := context.WithCancel(d.ctx)
	w := &workspace{id: rand.Text(), source: source, stop: stop, rebuild: make(chan struct{}, 1), notes: notes, isAsked: true}
	d.update(func() {
		if d.work != nil {
			d.work.stop()
		}
		d.work = w
	})
	d.remember(source, nil)
	options := w.options()
	options.Progress = func(done, total int) { d.progress(func() { w.done, w.total = done, total }) }
	d.workers.Go(func() {
		if err := generator.Serve(ctx, options, d.serveOptions(w)); err != nil {
			d.update(func() { w.failure = errorInWords(err) })
		}
	})
}

func (d *desk) serveOptions(w *workspace) generator.ServeOptions {
	return generator.ServeOptions{
		Embedded: true, Rebuild: w.rebuild,
		Started: func() {
			d.update(func() {
				w.isAsked, w.isBuilding, w.done, w.total = false, true, 0, 0
				d.job.outdate()
			})
		},
		// A build may spend an hour on scans, and the columns and problems need not wait for that.
		Read: func(report *generator.Report) {
			read := d.newReading(w.source, report)
			d.update(func() { w.reading = read })
		},
		Built: func(report *generator.Report, err error) {
			read := d.newReading(w.source, report)
			d.update(func() {
				w.reading, w.isBuilding, w.isStopped = read, false, err != nil
				// Any file that is saved beside a sheet starts a build, and most change nothing.
				if files := report.Files; err != nil || files.Added+files.Changed+files.Removed > 0 {
					d.job.supersede()
				}
			})
		},
		Ready: func(address string) { d.update(func() { w.preview = address }) },
	}
}

func (d *desk) newReading(source generator.Source, report *generator.Report) *reading {
	read := &reading{Report: report, sheets: report.Sheets(), institutions: report.Institutions(), groups: sync.OnceValue(report.Groups)}
	if source.Kind == generator.SourceSheet && len(read.sheets) > 0 {
		var columns []generator.Column
		for _, sheet := range read.sheets {
			columns = append(columns, sheet.Columns()...)
		}
		read.earlier = d.earlierSheets(source, columns)
		d.remember(source, columns)
	}
	return read
}

// edit changes the open source's files, and has it built again.
func (d *desk) edit(v *visit, change func() error) error {
	if err := change(); err != nil {
		return err
	}
	d.update(func() {
		d.work.isAsked = true
		d.job.outdate()
		d.job.supersede()
	})
	select {
	case v.work.rebuild <- struct{}{}:
	default:
	}
	return nil
}

func (d *desk) closeAction(v *visit) (reply, error) {
	if err := d.endJob(); err != nil {
		return reply{}, err
	}
	v.work.stop()
	d.update(func() { d.work = nil })
	return reply{}, nil
}

func (d *desk) dismissAction(v *visit) (reply, error) {
	d.update(func() { d.work.notes = nil })
	return d.back(v), nil
}

// launchAction opens one of the sheets that were read, or the site's folder, and nothing else.
func (d *desk) launchAction(v *visit) (reply, error) {
	path := v.PostFormValue("path")
	isSheet := v.work.reading != nil && generator.IsSheetName(path) && slices.ContainsFunc(v.work.reading.sheets, func(s generator.Sheet) bool { return s.Path == path })
	if d.Launch == nil || !isSheet && (path != v.work.source.SiteDir || !isFolder(path)) || d.Launch(path) != nil {
		return reply{}, errors.New("Vitrine could not open that. Open it from its folder.")
	}
	return d.back(v), nil
}
