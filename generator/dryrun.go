package generator

import (
	"io"
	"strings"
	"sync"

	"vitrine/generator/internal/output"
)

// dryRun goes through the site's files without writing them, to find what shows only then:
// mistakes in a site's own templates, static files that a page or a data file would
// displace, and links that would lead nowhere.
func (r *run) dryRun() error {
	checkPaths := len(r.static) > 0 || r.renderer.HasInnerLinks()
	if !checkPaths && !r.theme.Customised() {
		return nil
	}
	site := &pathList{produce: r.theme.Customised()}
	pages, err := r.renderer.Write(r.ctx, r.pageContent(""), site)
	if err != nil || !checkPaths {
		return err
	}
	site.produce = false // no template has a part in the data files
	if err := r.writeData(pages, site); err != nil {
		return err
	}
	for _, file := range r.static {
		if site.has(file.Within()) {
			r.noteClash(file)
		}
		site.add(file.Within())
	}
	// A check makes no media files, so it cannot tell which there would be.
	r.note(r.renderer.BrokenLinks(func(path string) bool { return site.has(path) || strings.HasPrefix(path, "media/") }))
	return nil
}

// pathList is an output.Writer that notes a site's paths, and keeps no file.
// Like the site, it ignores letter case.
type pathList struct {
	output.Discard
	produce bool // make each file too, to see whether that fails
	paths   sync.Map
}

func (l *pathList) add(path string) { l.paths.Store(strings.ToLower(path), true) }

func (l *pathList) Write(path string, _ []byte) error {
	l.add(path)
	return nil
}

func (l *pathList) Produce(path string, _ output.Key, write func(io.Writer) error) error {
	l.add(path)
	if l.produce {
		return write(io.Discard)
	}
	return nil
}

func (l *pathList) Copy(path, _ string) error { return l.Write(path, nil) }

func (l *pathList) has(path string) bool {
	_, found := l.paths.Load(strings.ToLower(path))
	return found
}
