package generator

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"vitrine/generator/internal/input/content"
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
	defer os.RemoveAll(scratch)

	options = r.Options
	options.Out = filepath.Join(scratch, "site")
	watched := append([]string{folder.Source}, r.mediaFolders()...)
	if filepath.Ext(options.Profile) != "" {
		watched = append(watched, absolute(options.Profile))
	}
	var beside []string
	if folder.Single && r.Media == "" {
		beside = []string{folder.Root}
	}
	return explained(preview.Serve(ctx, preview.Options{
		Port: serve.Port, Watch: watched, Beside: beside, Ignore: []string{absolute(r.Out), scratch, r.CacheDir}, Dir: options.Out, Ready: serve.Ready,
		Build: func(ctx context.Context, baseURL string) preview.Result {
			options.BaseURL = baseURL
			next := newRun(ctx, options)
			next.preview = true
			report, err := next.build()
			if serve.Built != nil && ctx.Err() == nil {
				serve.Built(report, err)
			}
			var text strings.Builder
			_ = report.Write(&text, FormatSummary) // a Builder cannot fail
			return preview.Result{Failed: err != nil, Problems: len(report.Problems) > 0, Text: text.String() + report.Tally() + "."}
		},
	}))
}
