package generator

import (
	"fmt"
	"io"
	"strings"
	"sync"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
)

func (r *run) copyStatic() error {
	for _, file := range r.static {
		if r.site.Has(file.Within()) {
			r.noteClash(file)
		} else if err := r.site.Copy(file.Within(), file.Path); err != nil {
			return err
		}
	}
	return nil
}

// checkPaths finds the static files that a page or a data file would displace, and
// the links that would lead nowhere.
func (r *run) checkPaths() error {
	if len(r.static) == 0 && !r.renderer.HasInnerLinks() {
		return nil
	}
	var site pathList
	if err := r.writePagesAndData("", &site); err != nil {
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

func (r *run) noteClash(file content.File) {
	r.problems = append(r.problems, problem.Problem{
		Place: problem.Place{File: file.Name}, Severity: problem.Error, Code: problem.StaticClash,
		Message: fmt.Sprintf("The site has its own %s, so this file is left out.", file.Within()),
		Fix:     "Rename it. To change one of Vitrine's pages or styles, use the theme folder.",
	})
}

// pathList is an output.Writer that notes a site's paths, and makes no file that it can avoid.
// Like the site, it ignores letter case.
type pathList struct {
	output.Discard
	paths sync.Map
}

func (l *pathList) add(path string) { l.paths.Store(strings.ToLower(path), true) }

func (l *pathList) Write(path string, _ []byte) error {
	l.add(path)
	return nil
}

func (l *pathList) Produce(path string, _ output.Key, _ func(io.Writer) error) error {
	return l.Write(path, nil)
}

func (l *pathList) Copy(path, _ string) error { return l.Write(path, nil) }

func (l *pathList) has(path string) bool {
	_, found := l.paths.Load(strings.ToLower(path))
	return found
}
