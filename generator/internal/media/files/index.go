package files

import (
	"context"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
)

// Places says where files may be.
type Places struct {
	Root    string   // paths in cells start here
	Folders []string // searched with all their sub-folders
	Beside  []string // searched with only the sub-folders that are Wanted
	// Wanted is given the keys of some folders, and sets those that have to do with the sheets.
	Wanted  func(folders map[string]bool)
	Exclude []string // folders that are never looked in
	Sheets  []string // files that are never published
}

// File is one file on disk.
type File struct {
	name
	Path  string // with no links in it; empty for a link that leads outside
	Label string // as messages name it

	base      string
	folders   []string // keys, from the searched folder down, without the copy folders
	listed    bool     // it is in a media folder, where every file should have a row
	owners    int      // how many published rows name it, or another copy of it
	lastOwner int      // which call of Reserve last counted
	stemUsed  bool     // one of them has its very name
	withheld  bool
	used      atomic.Bool
}

// Index lists the files in the places. Reserve, Withhold and Scope prepare it;
// after that it may be used from many goroutines.
type Index struct {
	// Unreadable and Outside label the folders that could not be listed, and those that are links out.
	Unreadable, Outside []string

	root             string
	allowed, exclude []string
	sheets           map[string]bool
	all              []*File
	byName           map[string][]*File // by stem, and by work
	byPlace          map[place][]*File  // the same, kept apart by their folder
	byPageOf         map[string][]*File
	byFolder         map[string][]*File
	byPath           map[string]*File
	reserved         int // calls of Reserve
	scopes           map[string]bool
	unlisted         sync.Map // path to *File, for those found only by following a cell's path
	foldersSeen      sync.Map // path to whether it exists
}

// Scan lists the files. Folders that do not exist are passed over.
func Scan(ctx context.Context, places Places) (*Index, error) {
	x := &Index{
		root: resolved(places.Root), sheets: map[string]bool{}, scopes: map[string]bool{}, byPath: map[string]*File{},
		byPlace: map[place][]*File{},
		byName:  map[string][]*File{}, byPageOf: map[string][]*File{}, byFolder: map[string][]*File{},
	}
	x.allowed = resolvedAll(append([]string{places.Root}, places.Folders...))
	x.exclude = resolvedAll(places.Exclude)
	for _, sheet := range resolvedAll(places.Sheets) {
		x.sheets[sheet] = true
	}
	w := walker{Index: x, ctx: ctx, seen: map[string]bool{}, listed: true}
	for _, folder := range resolvedAll(places.Folders) {
		w.walk(folder, ".", x.label(folder))
	}
	beside := resolvedAll(places.Beside)
	w.listed, w.wanted = false, map[string]bool{}
	for _, folder := range beside {
		addSubFolders(w.wanted, folder, besideDepth)
	}
	if len(w.wanted) > 0 {
		places.Wanted(w.wanted)
	}
	for _, folder := range beside {
		w.walk(folder, ".", x.label(folder))
	}
	return x, ctx.Err()
}

// Empty reports whether the folders hold no file that could be published.
func (x *Index) Empty() bool { return len(x.all) == 0 }

// resolved is a path with no links in it, or "" if there is nothing there.
func resolved(name string) string {
	absolute, err := filepath.Abs(name)
	if name == "" || err != nil {
		return ""
	}
	plain, _ := filepath.EvalSymlinks(absolute)
	return plain
}

func resolvedAll(names []string) []string {
	var all []string
	for _, name := range names {
		if plain := resolved(name); plain != "" {
			all = append(all, plain)
		}
	}
	return all
}

func within(folders []string, name string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool {
		relative, err := filepath.Rel(folder, name)
		return err == nil && filepath.IsLocal(relative)
	})
}

func (x *Index) mayRead(name string) bool { return within(x.allowed, name) && !within(x.exclude, name) }

func (x *Index) label(name string) string {
	if relative, err := filepath.Rel(x.root, name); err == nil && filepath.IsLocal(relative) {
		return filepath.ToSlash(relative)
	}
	return filepath.Base(name)
}

// newFile is nil for a sheet, and for a file that no row could use and no one need hear of.
func (x *Index) newFile(base, target, label string, listed bool) *File {
	file := &File{name: parseName(base), base: base, Path: target, Label: label, listed: listed}
	if x.sheets[target] || !listed && (file.Family == Unknown || file.isSheet()) {
		return nil
	}
	// A link named like a scan must not bring out a file of another kind.
	if filepath.Base(target) != base && FormatOf(target).MediaType != file.MediaType {
		file.Path = ""
	}
	return file
}

func (x *Index) add(file *File, linked bool) {
	if linked && !x.mayRead(file.Path) {
		file.Path = ""
	} else if !linked {
		x.byPath[file.Path] = file
	}
	x.all = append(x.all, file)
	for _, key := range slices.Compact([]string{file.stem, file.work}) {
		x.byName[key] = append(x.byName[key], file)
		at := placeOf(key, file.folders)
		x.byPlace[at] = append(x.byPlace[at], file)
	}
	if file.pageOf != "" {
		x.byPageOf[file.pageOf] = append(x.byPageOf[file.pageOf], file)
	}
	if len(file.folders) > 0 {
		folder := file.folders[len(file.folders)-1]
		x.byFolder[folder] = append(x.byFolder[folder], file)
	}
}

// place is a name, and the last folder that it lies in.
type place struct{ key, folder string }

func placeOf(key string, folders []string) place {
	if len(folders) == 0 {
		return place{key: key}
	}
	return place{key, folders[len(folders)-1]}
}

// near lists the files of a name whose folders agree with the given ones. It stays
// quick when each of thousands of folders has its own "001.jpg".
func (x *Index) near(key string, folders []string) []*File {
	if len(folders) == 0 {
		return x.byName[key]
	}
	there := where(x.byPlace[placeOf(key, folders)], func(file *File) bool { return agree(file.folders, folders) })
	return append(there, x.byPlace[place{key: key}]...)
}

// Unnamed lists the files in media folders that nothing has asked for. Notes,
// checksums and the like are not listed, since no one expects them on a site.
func (x *Index) Unnamed() []*File {
	var unnamed []*File
	for _, file := range x.all {
		notes := file.Family == Unknown || file.Family == Active || file.isSheet() || file.stem == "readme"
		if file.listed && !notes && !file.withheld && !file.used.Load() {
			unnamed = append(unnamed, file)
		}
	}
	return unnamed
}
