package generator

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/staff/preview"
)

// ServeOptions tune a preview.
type ServeOptions struct {
	// Port is the port on the loopback address. With 0, a free one is picked.
	Port int
	// Built, if set, is called after each build with what Build returned.
	Built func(*Report, error)
	// Ready, if set, is called once with the preview's address.
	Ready func(url string)

	// Embedded is for a program that shows the preview, and its problems, in pages of its own. The preview then holds
	// no problem, since those quote private cells, and Built gets all that Check finds. It answers only to the name
	// localhost, so that a theme's scripts share no cookies with pages at 127.0.0.1.
	Embedded bool
	// Started, if set, is called before each build, and Read once its sheets are read, before the slow work on media
	// and pages. The problems of that work are then still those of the last build.
	Started func()
	Read    func(*Report)
	// Rebuild asks for a build, as saving a file does. One that is under way is given up, and Built is not called for it.
	Rebuild <-chan struct{}
}

// Serve previews the site on this computer until ctx ends, and builds it again
// whenever a file is saved. It works in a folder of its own, never in Options.Out.
func Serve(ctx context.Context, options Options, serve ServeOptions) error {
	r := newRun(ctx, options)
	folder, err := content.Open(r.Source)
	if err != nil {
		return explained(err)
	}
	r.folder = folder
	scratch, err := os.MkdirTemp("", "vitrine-preview-")
	if err != nil {
		return explained(err)
	}
	defer func() { _ = output.RemoveAll(scratch) }() // the system clears its temporary folder too

	options = r.Options
	options.Out, options.Zip = filepath.Join(scratch, "site"), ""
	watched := append([]string{folder.Source, folder.Home}, r.mediaFolders()...)
	if filepath.Ext(options.Profile) != "" {
		watched = append(watched, absolute(options.Profile))
	}
	var beside []string
	if folder.Single && r.Media == "" {
		beside = []string{folder.Root}
	}
	var late []problem.Problem
	host := ""
	if serve.Embedded {
		host = "localhost"
	}
	return explained(preview.Serve(ctx, preview.Options{
		Port: serve.Port, Watch: watched, Beside: beside, Ignore: []string{absolute(r.Out), scratch, r.CacheDir}, Dir: options.Out, Ready: serve.Ready,
		Host: host, Rebuild: serve.Rebuild,
		Build: func(ctx context.Context, baseURL string, viewer preview.Viewer) preview.Result {
			options.BaseURL = baseURL
			build := newRun(ctx, options)
			build.viewer = viewer
			return build.buildPreview(serve, &late)
		},
	}))
}

// buildPreview takes from the last build, and leaves for the next, the problems that are found after the sheets are read.
func (r *run) buildPreview(serve ServeOptions, late *[]problem.Problem) preview.Result {
	r.preview = true
	early := -1
	r.reviewed = func() (err error) {
		if serve.Embedded {
			err = r.reviewForHubs()
		}
		early = len(r.problems)
		if serve.Read != nil {
			soFar := *r
			soFar.problems = slices.Concat(r.problems, *late)
			serve.Read(soFar.report())
		}
		return err
	}
	if serve.Started != nil {
		serve.Started()
	}
	report, err := r.build()
	if early >= 0 && err == nil {
		*late = r.problems[early:]
	}
	if serve.Built != nil && r.ctx.Err() == nil {
		serve.Built(report, err)
	}
	if serve.Embedded {
		return preview.Result{Failed: err != nil, Text: "The list of problems says why."}
	}
	var text strings.Builder
	_ = report.Write(&text, FormatSummary) // a Builder cannot fail
	return preview.Result{Failed: err != nil, Problems: len(report.Problems) > 0, Text: text.String() + report.Tally() + "."}
}

func (r *run) tellReviewed() error {
	if r.reviewed == nil {
		return nil
	}
	return r.reviewed()
}
