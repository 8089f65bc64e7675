// Package render makes a site's pages from its catalog and its theme.
package render

import (
	"cmp"
	"context"
	"io"
	"slices"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
)

// Theme is a site's templates, words, styles and Markdown pages, checked and ready for use.
type Theme struct {
	settings  *settings.Settings
	files     *themeFiles
	words     *words
	templates *templates
	assets    map[string][]byte
	pages     []*textPage
	links     []pageLink
	libraries bool
}

// LoadTheme lays a site's own theme files over the default theme. After a fatal
// problem the theme is nil.
func LoadTheme(config *settings.Settings, own []content.File) (*Theme, []problem.Problem) {
	t := &Theme{settings: config, libraries: HasLibraries()}
	var problems, found []problem.Problem
	t.files, problems = loadThemeFiles(own)
	t.words, found = loadWords(t.files, config)
	if problems = append(problems, found...); problem.Any(problems, problem.Fatal) {
		return nil, problems
	}
	if t.templates, found = loadTemplates(t.files, t.words); t.templates == nil {
		return nil, append(problems, found...)
	}
	if problems = append(problems, t.prepareAssets()...); problem.Any(problems, problem.Fatal) {
		return nil, problems
	}
	return t, problems
}

// Untitled is what the site's language calls an item with no title.
func (t *Theme) Untitled() string { return t.words.say("item.untitled") }

// Customised reports whether the site has theme files of its own.
func (t *Theme) Customised() bool { return len(t.files.own) > 0 }

// SiteTitle is the title from site.yaml, or else the best name that the catalog offers.
func (t *Theme) SiteTitle(c *catalog.Catalog) string {
	title := t.words.say("site.title")
	if len(c.Collections) == 1 {
		title = c.Collections[0].Title
	} else if len(c.Institutions) == 1 {
		title = c.Institutions[0].Name
	}
	return cmp.Or(t.settings.Title, title)
}

// Prepare reads the Markdown pages, and checks what they and the settings say of the catalog.
func (t *Theme) Prepare(c *catalog.Catalog, pages []content.File) []problem.Problem {
	problems := t.readPages(pages, c)
	s := t.newSite(Content{Catalog: c}, nil)
	_, menuProblems := s.menu()
	_, featuredProblems := s.featured()
	return slices.Concat(problems, menuProblems, featuredProblems)
}

// Content is what the other steps of a build give the pages to show and link to.
type Content struct {
	Catalog     *catalog.Catalog
	Media       *media.Set
	SearchIndex string                                // the index's manifest
	Downloads   map[*catalog.Collection][]Download    // data files
	Manifest    func(item *catalog.Item) (url string) // nil without IIIF
}

// Download is a data file. Its format is a key under "formats" in the theme's words.
type Download struct {
	Format, URL string
}

// site holds what one rendering needs.
type site struct {
	*Theme
	Content
	out  output.Writer
	info *Site

	located   []*catalog.Item // those on the map
	groupings []grouping
	summaries func() map[*catalog.Collection]summary
	jobs      []func() error
	addresses []string
	frames    sync.Map // frameKey to frame
}

func (t *Theme) newSite(shown Content, out output.Writer) *site {
	s := &site{Theme: t, Content: shown, out: out, info: &Site{
		Title: t.SiteTitle(shown.Catalog), Description: t.settings.Description,
		Language: t.settings.Language, Direction: t.words.direction(),
	}}
	for _, item := range shown.Catalog.Items {
		if item.Position != nil {
			s.located = append(s.located, item)
		}
	}
	s.groupings, s.summaries = s.groupCollections(), sync.OnceValue(s.summarise)
	return s
}

// Write writes the pages and their assets, once. It returns the addresses that belong in a sitemap.
func (t *Theme) Write(ctx context.Context, shown Content, out output.Writer) ([]string, error) {
	s := t.newSite(shown, out)
	s.jobs = append(s.jobs, s.writeAssets)
	s.planHome()
	s.planInstitutions()
	s.planCollections()
	s.planYearbooks()
	s.planBrowse()
	s.planTimeline()
	s.planMap()
	s.planSearch()
	s.planData()
	s.planTextPages()
	s.planNotFound()
	s.planItemLists()
	s.planItems()
	return s.addresses, parallel.Each(ctx, len(s.jobs), func(i int) error { return s.jobs[i]() })
}

// plan adds a page to the work. view is called later, beside others.
func (s *site) plan(h head, template string, view func(Page, place) (any, error)) {
	if !h.unlisted {
		s.addresses = append(s.addresses, h.url)
	}
	s.jobs = append(s.jobs, func() (err error) {
		var key output.Key
		if h.key != nil {
			if key, err = h.key(); err != nil {
				return err
			}
		}
		return s.out.Produce(h.url, key, func(out io.Writer) error {
			at := cmp.Or(h.at, placeOf(h.url))
			page, err := s.page(h, at)
			if err != nil {
				return err
			}
			filled, err := view(page, at)
			if err != nil {
				return err
			}
			return s.templates.page(out, template, filled)
		})
	})
}
