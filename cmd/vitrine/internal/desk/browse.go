package desk

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator"
)

// place is a folder that people keep things in.
type place struct {
	Name, Path string
	// isDrive is set on a whole disk, which may well be one site's, as a memory stick of scans is.
	isDrive bool
}

func homeDir() string {
	home, _ := os.UserHomeDir() // then there are only the drives
	return home
}

func places() []place {
	all := slices.DeleteFunc(append([]place{{Name: "Home", Path: homeDir()}}, usualFolders()...), func(p place) bool { return !isFolder(p.Path) })
	return append(all, drives()...)
}

// isPlace is true of a folder that holds all sorts of things, and so is never taken for one site's content.
func isPlace(path string) bool {
	info, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(places(), func(p place) bool {
		if p.isDrive {
			return p.Path == path && strings.HasPrefix(homeDir(), p.Path)
		}
		other, err := os.Stat(p.Path)
		return err == nil && os.SameFile(info, other)
	})
}

type browseView struct {
	Dir, Filter    string
	Places, Trail  []place
	Entries        []folderEntry
	Pager          pager
	IsPlace        bool
	WasChosen      bool // she tried to open it
	CannotBeListed bool
}

type folderEntry struct {
	Name, Path, Changed string
	IsFolder            bool

	entry fs.DirEntry
}

func (d *desk) browsePage(v *visit) (string, any) {
	view := browseView{Dir: filepath.Clean(v.FormValue("dir")), Filter: v.FormValue("q"), Places: places(), WasChosen: v.FormValue("from") != ""}
	if !filepath.IsAbs(view.Dir) {
		view.Dir = view.Places[0].Path
	}
	view.IsPlace = isPlace(view.Dir)
	for dir := view.Dir; len(view.Trail) == 0 || view.Trail[0].Path != dir; dir = filepath.Dir(dir) {
		view.Trail = slices.Insert(view.Trail, 0, place{Name: filepath.Base(dir), Path: dir})
	}
	view.Trail[0].Name = cmp.Or(filepath.VolumeName(view.Dir), "Computer")

	entries, err := listFolder(view.Dir)
	view.CannotBeListed = err != nil
	view.Entries, view.Pager = paged(v, matching(v, entries, func(e folderEntry) string { return e.Name }), 100)
	for i, e := range view.Entries {
		if info, err := e.entry.Info(); err == nil && !e.IsFolder {
			view.Entries[i].Changed = info.ModTime().Format("January 2, 2006")
		}
	}
	return "browse", view
}

// listFolder has the sheets, and then the folders.
func listFolder(dir string) ([]folderEntry, error) {
	entries, err := os.ReadDir(dir)
	var sheets, folders []folderEntry
	for _, entry := range entries {
		found := folderEntry{Name: entry.Name(), Path: filepath.Join(dir, entry.Name()), entry: entry}
		found.IsFolder = entry.IsDir() || !entry.Type().IsRegular() && isFolder(found.Path)
		switch {
		case strings.HasPrefix(found.Name, ".") || isHidden(entry):
		case found.IsFolder:
			folders = append(folders, found)
		case generator.IsSheetName(found.Name):
			sheets = append(sheets, found)
		}
	}
	byName := func(a, b folderEntry) int { return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) }
	slices.SortFunc(sheets, byName)
	slices.SortFunc(folders, byName)
	return append(sheets, folders...), err
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
