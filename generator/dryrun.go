package generator

import (
	"errors"
	"strings"

	"vitrine/generator/internal/output"
)

// dryRun goes through the site's files without writing them, to find what shows only then:
// mistakes in a site's own templates, static files that a page or a data file would
// displace, former addresses that cannot forward, and links that would lead nowhere.
func (r *run) dryRun() error {
	checkPaths := len(r.static) > 0 || r.renderer.HasInnerLinks() || r.history.AsksForForwards()
	if !checkPaths && !r.theme.Customised() {
		return nil
	}
	site := output.NewDryRun()
	site.Make = r.theme.Customised()
	shown := r.pageContent()
	pages, err := r.renderer.Write(r.ctx, shown, site)
	if err == nil {
		err = r.renderer.WriteSearchPage(shown, "", site)
	}
	if err != nil || !checkPaths {
		return err
	}
	site.Make = false // no template has a part in the data files
	if err := errors.Join(r.writeData(site), r.writeSitemap(pages, site)); err != nil {
		return err
	}
	for _, file := range r.static {
		if site.Has(file.Within()) {
			r.noteClash(file)
		}
		if err := site.Copy(r.ctx, file.Within(), file.Path); err != nil {
			return err
		}
	}
	if err := r.writeForwards(site); err != nil {
		return err
	}
	// A check makes no media files, so it cannot tell which there would be.
	r.note(r.renderer.BrokenLinks(func(path string) bool { return site.Has(path) || strings.HasPrefix(path, "media/") }))
	return nil
}
