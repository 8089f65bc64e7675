package generator

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/problem"
)

func (r *run) makeMedia() error {
	return r.keepMedia(media.Make(r.ctx, r.catalog, r.mediaOptions(), r.site))
}

func (r *run) checkMedia() error { return r.keepMedia(media.Check(r.ctx, r.catalog, r.mediaOptions())) }

func (r *run) keepMedia(mediaSet *media.Set, problems []problem.Problem, err error) error {
	r.mediaSet = mediaSet
	r.note(problems)
	if err == nil {
		r.noteWords(mediaSet.Words)
	}
	return err
}

func (r *run) mediaFolders() []string {
	if r.Media != "" {
		return []string{absolute(r.Media)}
	}
	return r.folder.MediaFolders()
}

func (r *run) mediaOptions() media.Options {
	return media.Options{
		Folders: r.mediaFolders(), Beside: r.Media == "", Root: r.folder.Root, Exclude: []string{absolute(r.Out)},
		Content: r.whole.Root, SharedMedia: r.forMember || r.mayShareMedia(),
		Unshown: r.public.HeldFiles, Named: r.namedPictures(), CacheDir: r.CacheDir,
		BaseURL: r.iiifBase(), Tiles: r.settings.Media.Tiles, Masters: r.settings.Media.Masters, Progress: r.Progress, OCR: r.ocrOptions(),
	}
}

// mayShareMedia reports whether a single sheet's media folder may hold other members' files too.
// One that lies beside a lone sheet, and has no folders in it, is taken for that sheet's own.
func (r *run) mayShareMedia() bool {
	if !r.folder.Single || r.whole != r.folder || r.Media == "" {
		return r.whole != r.folder
	}
	entries, _ := os.ReadDir(r.Media) // the search for files reports this
	_, err := os.Stat(filepath.Join(r.folder.Root, "items"))
	isBeside := slices.Contains([]string{absolute(r.Media), filepath.Dir(absolute(r.Media))}, r.folder.Root)
	return !isBeside || err == nil || slices.ContainsFunc(entries, fs.DirEntry.IsDir)
}

// iiifBase is the base URL, unless IIIF is turned off.
func (r *run) iiifBase() string {
	if !r.settings.Exports.IIIF {
		return ""
	}
	return r.settings.BaseURL
}

func (r *run) namedPictures() []catalog.FileRef {
	var named []catalog.FileRef
	add := func(place problem.Place, names ...string) {
		for _, name := range names {
			if name != "" {
				named = append(named, catalog.FileRef{Name: name, Place: place})
			}
		}
	}
	add(r.settings.Place("logo"), r.settings.Logo)
	for _, institution := range r.catalog.Institutions {
		add(institution.Place, institution.Logo, institution.Cover)
	}
	for _, collection := range r.catalog.Collections {
		add(collection.Place, collection.Logo, collection.Cover)
	}
	return named
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}
