// Package render makes a site's pages: it fills a view for each from the catalog, and
// hands the view to the theme's template. Write lists the kinds of page, and each has a plan
// method that adds its pages to the work.
package render

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/history"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/theme"
	"vitrine/generator/internal/site/view"
)

// Renderer makes one site's pages.
type Renderer struct {
	settings  *settings.Settings
	theme     *theme.Theme
	words     *theme.Words
	libraries bool // the program has the browser libraries
	pages     []*textPage
	links     []innerLink
}

// New returns a Renderer. Call Prepare before Write.
func New(config *settings.Settings, t *theme.Theme) *Renderer {
	return &Renderer{settings: config, theme: t, words: t.Words, libraries: theme.HasLibraries()}
}

// Untitled is what the site's language calls an item with no title.
func (r *Renderer) Untitled() string { return r.words.Text("item.untitled") }

// SiteTitle is the title from site.yaml, or else the best name that the catalog offers.
func (r *Renderer) SiteTitle(c *catalog.Catalog) string {
	title := r.words.Text("site.title")
	if len(c.Collections) == 1 {
		title = c.Collections[0].Title
	} else if len(c.Institutions) == 1 {
		title = c.Institutions[0].Name
	}
	return cmp.Or(r.settings.Title, title)
}

// Prepare reads the Markdown pages, and checks what they and the settings say of the catalog.
func (r *Renderer) Prepare(c *catalog.Catalog, pages []content.File) []problem.Problem {
	problems := r.readPages(pages, c)
	s := r.newSite(Content{Catalog: c}, nil)
	_, menuProblems := s.menu()
	_, featuredProblems := s.featured()
	return slices.Concat(problems, menuProblems, featuredProblems)
}

// Content is what the other steps of a build give the pages to show and link to.
type Content struct {
	Catalog     *catalog.Catalog
	Media       *media.Set
	Downloads   map[*catalog.Collection][]Download    // data files
	Manifest    func(item *catalog.Item) (url string) // nil without IIIF
	Withdrawals []history.Withdrawal

	// Awaited names pages that someone is waiting for. Write makes them and the assets first, and then calls Ready, which may be nil.
	Awaited []string
	Ready   func()
}

// Download is a data file. Its format is a key under "formats" in the theme's words.
type Download struct {
	Format, URL string
}

// site holds what one rendering needs.
type site struct {
	*Renderer
	Content
	out  output.Writer
	info *view.Site

	mapItems  []*catalog.Item // those on the map
	groupings []grouping
	summaries func() map[*catalog.Collection]collectionSummary
	// menus are made once, since each Markdown page has a frame of its own.
	menus      func() (header, footer []view.Link)
	similar    similarItems
	cardKeys   []output.Key // by the item's Index
	holderKeys map[*catalog.Institution]output.Key
	jobs       []func() error
	firstJobs  []func() error
	addresses  []string
	frames     sync.Map // frameID to frame
	termLinks  sync.Map // see termLink
}

func (r *Renderer) newSite(shown Content, out output.Writer) *site {
	s := &site{Renderer: r, Content: shown, out: out, info: &view.Site{
		Title: r.SiteTitle(shown.Catalog), Description: r.settings.Description,
		Language: r.settings.Language, Direction: r.words.Direction(),
		RemotePictures: shown.Media.HasRemotePictures(),
	}}
	for _, item := range shown.Catalog.Items {
		if item.Position != nil {
			s.mapItems = append(s.mapItems, item)
		}
	}
	s.groupings, s.summaries = s.groupCollections(), sync.OnceValue(s.summarise)
	s.menus = sync.OnceValues(func() (header, footer []view.Link) {
		header, _ = s.menu() // Prepare has reported its problems
		return header, s.footerMenu()
	})
	return s
}

// Write writes the assets and all pages but the search page, once. It returns the addresses that belong in a sitemap.
func (r *Renderer) Write(ctx context.Context, shown Content, out output.Writer) ([]string, error) {
	s := r.newSite(shown, out)
	if err := parallel.Try(ctx, func() error { return s.findSimilar(ctx) }, func() error { return s.sumUpShared(ctx) }); err != nil {
		return nil, err
	}
	s.firstJobs = append(s.firstJobs, func() error {
		return s.theme.WriteAssets(out, theme.Libraries{
			Map: len(s.mapItems) > 0, Zoom: slices.ContainsFunc(s.Catalog.Items, s.hasPicture), Reader: slices.ContainsFunc(s.Catalog.Items, s.hasReader),
		})
	})
	s.planHome()
	s.planInstitutions()
	s.planCollections()
	s.planYearbooks()
	s.planBrowse()
	s.planTimeline()
	s.planMap()
	s.addresses = append(s.addresses, searchURL)
	s.planData()
	s.planTextPages()
	s.planNotFound()
	s.planWithdrawals()
	s.planItemLists()
	s.planInnerLists()
	s.planItems()
	if s.Ready == nil {
		return s.addresses, parallel.Try(ctx, append(s.firstJobs, s.jobs...)...)
	}
	if err := parallel.Try(ctx, s.firstJobs...); err != nil {
		return nil, err
	}
	s.Ready()
	return s.addresses, parallel.Try(ctx, s.jobs...)
}
