package generator

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/export"
	"vitrine/generator/internal/site/iiif"
	"vitrine/generator/internal/site/render"
	"vitrine/generator/internal/site/search"
	"vitrine/generator/internal/site/theme"
)

// hostingLimit is the most files that several free hosts take.
const hostingLimit = 20_000

// readSheetsAndOpenOutput does both at once, since neither keeps every core busy. What is wrong with the sheets is told first.
func (r *run) readSheetsAndOpenOutput() error {
	opened := make(chan error)
	go func() { opened <- r.openOutput() }()
	return cmp.Or(r.untilStopped(r.readSheets)(), <-opened)
}

func (r *run) openOutput() (err error) {
	r.site, err = output.Open(r.Out, output.Options{
		Inputs: r.inputs(), CacheDir: r.CacheDir, Program: binaryID(),
	})
	return err
}

// inputs are the files and folders that the site is made from. Nothing is written among them.
func (r *run) inputs() []string { return append(r.folder.Inputs(output.IsSite), r.mediaFolders()...) }

// binaryID is the program's path, size and time. What another program made is not reused.
func binaryID() string {
	path, err := os.Executable()
	if err == nil {
		var info os.FileInfo
		if info, err = os.Stat(path); err == nil {
			return fmt.Sprint(path, info.Size(), info.ModTime().UnixNano())
		}
	}
	return time.Now().String()
}

func (r *run) stopIfStrict() error {
	if r.Strict && problem.Any(r.problems, problem.Error) {
		return ErrStopped
	}
	return nil
}

func (r *run) writeSite() error {
	if err := r.writeCatalog(); err != nil {
		return err
	}
	if err := r.copyStatic(); err != nil {
		return err
	}
	if err := r.writeWebConfig(); err != nil {
		return err
	}
	if err := r.writeForwards(r.site); err != nil {
		return err
	}
	r.note(r.renderer.BrokenLinks(r.site.Has))
	if r.preview {
		return nil
	}
	return r.site.WriteAddressList(r.history.WriteList)
}

// writeCatalog writes the search index, the data files and the pages.
func (r *run) writeCatalog() error {
	shown := r.pageContent()
	var index string
	var pages []string
	writeIndex := func() (err error) {
		index, err = search.Write(r.ctx, r.catalog, r.mediaSet, search.Options{Language: r.settings.Language, Synonyms: r.settings.Synonyms}, r.site)
		return err
	}
	// The index is the peak of memory, so it is made before the pages add to that. The data
	// files need little, and fill the time in which it leaves a core idle.
	first := func() error {
		return parallel.Try(r.ctx, writeIndex, func() error { return r.writeData(r.dataWriter()) })
	}
	second := func() (err error) {
		pages, err = r.renderer.Write(r.ctx, shown, r.site)
		return err
	}
	if r.preview {
		shown.Awaited, shown.Ready = r.viewer.Pages, func() { r.viewer.Show(r.site.OpenFinished) }
		first, second = second, first
	}
	if err := first(); err != nil {
		return err
	}
	if err := second(); err != nil {
		return err
	}
	return parallel.Try(r.ctx, func() error { return r.writeSitemap(pages, r.site) }, func() error { return r.renderer.WriteSearchPage(shown, index, r.site) })
}

// writeData writes the data files and IIIF.
func (r *run) writeData(out output.Writer) error {
	if err := export.Write(r.ctx, r.catalog, r.mediaSet, r.exportOptions(), out); err != nil {
		return err
	}
	options := iiif.Options{BaseURL: r.iiifBase(), Language: r.settings.Language, Title: r.renderer.SiteTitle(r.catalog)}
	return iiif.Write(r.ctx, r.catalog, r.mediaSet, options, out)
}

func (r *run) writeSitemap(pages []string, out output.Writer) error {
	for i, page := range pages {
		pages[i] = r.settings.Served(page)
	}
	return export.Sitemap(pages, r.exportOptions(), out)
}

// pageContent is what the pages show and link to.
func (r *run) pageContent() render.Content {
	shown := render.Content{Catalog: r.catalog, Media: r.mediaSet, Downloads: map[*catalog.Collection][]render.Download{
		nil: {{Format: "collections", URL: "data/collections.json"}, {Format: "institutions", URL: "data/institutions.json"}},
	}}
	shown.Withdrawals = r.history.Withdrawals()
	if r.iiifBase() != "" {
		shown.Manifest = func(item *catalog.Item) string { return iiif.ManifestURL(item, r.mediaSet.Of(item)) }
	}
	options := r.exportOptions()
	for _, collection := range r.catalog.Collections {
		var downloads []render.Download
		for _, file := range export.Files(collection, options) {
			downloads = append(downloads, render.Download(file))
		}
		if url := iiif.CollectionURL(collection, r.mediaSet); url != "" && r.iiifBase() != "" {
			downloads = append(downloads, render.Download{Format: "iiif", URL: url})
		}
		shown.Downloads[collection] = downloads
	}
	return shown
}

func (r *run) exportOptions() export.Options {
	on := r.settings.Exports
	ownRobots := slices.ContainsFunc(r.static, func(file content.File) bool { return strings.EqualFold(file.Within(), "robots.txt") })
	return export.Options{
		Hub:     r.settings.Hub != "" || r.settings.OAIGateway != "",
		BaseURL: r.settings.BaseURL, Host: r.settings.KnownHost(), Title: r.renderer.SiteTitle(r.catalog), Language: r.settings.Language,
		ContactEmail: r.settings.ContactEmail, Gateway: r.settings.OAIGateway, Today: time.Now().UTC(),
		DSpace: on.DSpace, DSpaceHandles: r.settings.DSpace.Collections, DSpaceFields: r.settings.DSpace.AddedFields,
		MODS: on.MODS, OAI: on.OAI, EAD: on.EAD, CSV: on.CSV, GeoJSON: on.GeoJSON, Sitemap: on.Sitemap, Robots: on.Robots && !ownRobots,
	}
}

func (r *run) commit() (err error) {
	if err := r.stopIfStrict(); err != nil {
		return err
	}
	if err := r.ctx.Err(); err != nil {
		return err
	}
	if r.written, err = r.site.Commit(); err != nil {
		return err
	}
	r.changes = r.history.Changes()
	if notice := r.history.EmbargoNotice(); notice != "" && !r.preview {
		r.notices = append(r.notices, notice)
	}
	if r.settings.BaseURL == "" {
		r.notices = append(r.notices, "There is no base_url, so the sitemap, canonical links, IIIF and oai.xml are left out. Set it in site.yaml or with --base-url.")
	}
	if !theme.HasLibraries() {
		r.notices = append(r.notices, "This copy of Vitrine was made without its browser libraries, so the site has no zoom or PDF reader, and lists places in place of a map. A release, or \"make install\", has them.")
	}
	if r.written.Added+r.written.Changed+r.written.Unchanged > hostingLimit && r.target == nil {
		r.notices = append(r.notices, "The site has more than 20,000 files, which is more than some free hosts take. A web server or object storage has no such limit.")
	}
	return nil
}
