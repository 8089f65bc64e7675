package match

import (
	"maps"
	"path"
	"path/filepath"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
)

// foldersOf says where the catalog's files may be, and which files are its sheets.
func foldersOf(c *catalog.Catalog, options Options) files.Options {
	sheets, beside := map[string]bool{}, map[string]bool{}
	var last *catalog.Item
	for _, item := range c.Items {
		if last == nil || item.Place.File != last.Place.File {
			sheets[filepath.Join(item.Folder, path.Base(item.Place.File))] = true
			beside[item.Folder], last = true, item
		}
	}
	for _, collection := range c.Collections {
		sheets[filepath.Join(options.Root, collection.Place.File)] = true
	}
	for _, institution := range c.Institutions {
		sheets[filepath.Join(options.Root, institution.Place.File)] = true
	}
	folders := files.Options{Root: options.Root, Folders: options.Folders, Exclude: options.Exclude, Sheets: slices.Collect(maps.Keys(sheets))}
	// In the items folder, only a folder below it is one member's, with room for its scans.
	maps.DeleteFunc(beside, func(dir string, _ bool) bool { return dir != options.Root && len(belowItems(dir, options.Root)) == 0 })
	if options.Beside {
		folders.Beside = slices.Sorted(maps.Keys(beside))
		folders.MarkWanted = func(folders map[string]bool) { markWanted(c, folders) }
	}
	return folders
}

// markWanted sets those of the folders, given by their keys, that some row may mean.
func markWanted(c *catalog.Catalog, folders map[string]bool) {
	mark := func(text string) {
		if text == "" || remote.IsAddress(text) {
			return
		}
		for _, key := range files.FolderKeysFor(text) {
			if _, exists := folders[key]; exists {
				folders[key] = true
			}
		}
	}
	for _, item := range c.Items {
		for entry := range entriesOf(item) {
			mark(entry.ID)
			for _, ref := range entry.Files {
				mark(ref.Name)
			}
		}
	}
}
