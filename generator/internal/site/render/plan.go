package render

import (
	"cmp"
	"io"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

// pageSpec describes a page to be made: its address, and what its head element holds.
type pageSpec struct {
	url         string
	section     string // the address of the menu entry that it lies under
	title       string
	description string
	picture     *media.Picture
	subject     *schemaThing  // what the page is about; nil for a plain page
	item        *catalog.Item // for the tags that Zotero reads
	tags        *headTags     // memory to use again; may be nil

	canonical string // where it differs from url
	at        linker // where it differs from what url implies
	unlisted  bool   // left out of the sitemap
	noIndex   bool   // search engines are asked to leave it out

	// key sums up all that the page shows, so that a rebuild can skip it. It may be nil.
	key func() (output.Key, error)
}

// plan adds a page to the work. fill is called later, at the same time as those of other pages.
func (s *site) plan(spec pageSpec, template string, fill func(view.Page, linker) (any, error)) {
	if !spec.unlisted {
		s.addresses = append(s.addresses, spec.url)
	}
	jobs := &s.jobs
	if slices.Contains(s.Awaited, spec.url) {
		jobs = &s.firstJobs
	}
	*jobs = append(*jobs, func() error { return s.writePage(spec, template, fill) })
}

func (s *site) writePage(spec pageSpec, template string, fill func(view.Page, linker) (any, error)) (err error) {
	var key output.Key
	if spec.key != nil {
		if key, err = spec.key(); err != nil {
			return err
		}
	}
	return s.out.Produce(spec.url, key, func(out io.Writer) error {
		at := cmp.Or(spec.at, linkerFor(spec.url))
		page, err := s.page(spec, at)
		if err != nil {
			return err
		}
		filled, err := fill(page, at)
		if err != nil {
			return err
		}
		return s.theme.Page(out, template, filled)
	})
}
