// Package scans drafts the rows of a sheet from a folder of scans: from their names, and from what is typed inside them.
package scans

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/embedded"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/values/celltext"
)

// Row is one item. Each value names its source.
type Row struct {
	embedded.Description
	Identifier, Collection, Publish embedded.Value
	// Files has a path from the folder for each page or recording, in order.
	Files []string
	// Joined is set when files of several names were taken for pages of one thing.
	Joined bool
}

// Draft is what a folder holds.
type Draft struct {
	// Title is the folder's name, if that says anything.
	Title string
	Rows  []Row
	// FileCount counts the files that the rows stand for, copies included.
	FileCount int
	// Damaged names the files whose tags could not all be read, and LeftOut the files and folders that have no row.
	Damaged, LeftOut []string
}

// The sources of values, besides the standards of package embedded.
const (
	fromName   = "file names"
	fromFolder = "folder names"
	fromPDF    = "PDF properties"
)

// Read drafts a row for each item in dir and the folders below it.
func Read(ctx context.Context, dir string) (*Draft, error) {
	index, err := files.Scan(ctx, files.Options{Root: dir, Folders: []string{dir}, Exclude: notForScans(dir)})
	if err != nil {
		return nil, err
	}
	originals, others := index.Originals()
	draft := &Draft{}
	for _, folder := range slices.Concat(index.Unreadable, index.Outside) {
		draft.LeftOut = append(draft.LeftOut, folder.Label)
	}
	for _, file := range others {
		draft.LeftOut = append(draft.LeftOut, file.Label)
	}
	if absolute, err := filepath.Abs(dir); err == nil {
		draft.Title = folderTitle(filepath.Base(absolute))
	}
	pages := newPages(originals)
	if draft.Damaged, err = readTags(ctx, pages); err != nil {
		return nil, err
	}
	for _, original := range originals {
		draft.FileCount += len(original.Copies)
	}
	draft.Rows = rowsOf(group(pages), draft.Title)
	return draft, nil
}

// notForScans lists the folders whose pictures are no items: a site's own parts, and a site that was built.
func notForScans(dir string) (folders []string) {
	entries, _ := os.ReadDir(dir) // the search for scans reports this
	for _, entry := range entries {
		folder := filepath.Join(dir, entry.Name())
		_, err := os.Stat(filepath.Join(folder, ".vitrine-files"))
		if err == nil || strings.HasPrefix(entry.Name(), "$") || celltext.ContainsFold([]string{"static", "theme"}, entry.Name()) {
			folders = append(folders, folder)
		}
	}
	return folders
}
