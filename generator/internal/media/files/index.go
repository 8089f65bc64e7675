// Package files lists the files on disk, and finds those that one name means. It forgives
// the ways in which names are mistyped, and never looks outside the folders that it is given.
//
// Names are compared by their Key. One page may have several copies, such as "mill.tif" and
// "access/mill.jpg": they share a common name, and the copy of the lowest rank is shown.
package files

import (
	"context"
	"path/filepath"
	"slices"
	"sync"
)

// Options say where files may be.
type Options struct {
	Root    string   // paths in cells start here
	Folders []string // searched with all their sub-folders
	Beside  []string // searched with only the sub-folders that MarkWanted sets
	// MarkWanted is given the keys of some folders, and sets those that have to do with the sheets.
	MarkWanted func(folders map[string]bool)
	Exclude    []string // folders that are never looked in
	Sheets     []string // files that are never published
}

// Index lists the files in the folders. AddOwner, Claim, NoteItems and Withhold prepare it;
// after that it may be used from many goroutines.
type Index struct {
	// Unreadable and Outside are the folders that could not be listed, and those that are links out.
	Unreadable, Outside []Folder

	root             string
	allowed, exclude []string
	sheets           map[string]bool
	all              []*File
	byName           map[string][]*File       // by stem, and by common name
	byNameInFolder   map[nameInFolder][]*File // the same, kept apart by their folder
	namesakes        map[nameInFolder][]int   // places in byName, by each key of a Location
	unsettled        map[string][]*File       // those of byName whose owners are still being counted
	byPageOf         map[string][]*File
	byFolder         map[string][]*File
	byPath           map[string]*File
	ocrGroups        map[ocrKey][]*File
	onlyForOCR       int                 // those of all that were listed only because they may be hOCR or ALTO
	claims           int                 // calls of Claim
	ownersOf         map[string][]*Owner // by the loose key of a folder
	itemShapes       map[itemShape]bool
	foundByPath      sync.Map // path to *File, for those found only by following a cell's path
	foldersSeen      sync.Map // path to whether it exists
}

// Folder is a folder that was not searched.
type Folder struct {
	Label    string
	Location *Location // nil for a media folder itself
}

// Scan lists the files. Folders that do not exist are passed over.
func Scan(ctx context.Context, options Options) (*Index, error) {
	x := &Index{
		root: resolved(options.Root), sheets: map[string]bool{}, ownersOf: map[string][]*Owner{}, byPath: map[string]*File{},
		byNameInFolder: map[nameInFolder][]*File{}, itemShapes: map[itemShape]bool{}, ocrGroups: map[ocrKey][]*File{},
		byName: map[string][]*File{}, byPageOf: map[string][]*File{}, byFolder: map[string][]*File{},
	}
	x.allowed = resolvedAll(append([]string{options.Root}, options.Folders...))
	x.exclude = resolvedAll(options.Exclude)
	for _, sheet := range resolvedAll(options.Sheets) {
		x.sheets[sheet] = true
	}
	w := walker{Index: x, ctx: ctx, seen: map[string]bool{}, inMediaFolder: true}
	for _, folder := range resolvedAll(options.Folders) {
		w.start = Location{}
		if _, holdsCopies := copyFolders[Key(filepath.Base(folder))]; !holdsCopies {
			w.start.top = looseKey(filepath.Base(folder))
		}
		w.walk(folder, ".", x.label(folder))
	}
	beside := resolvedAll(options.Beside)
	w.inMediaFolder, w.wanted = false, map[string]bool{}
	for _, folder := range beside {
		addSubFolders(w.wanted, folder, besideDepth)
	}
	if len(w.wanted) > 0 {
		options.MarkWanted(w.wanted)
	}
	// The deepest first, so that a sheet's folder is not taken for part of the one above it.
	for _, folder := range slices.Backward(beside) {
		w.start = Location{beside: folder}
		w.walk(folder, ".", x.label(folder))
	}
	x.groupOCRFiles()
	x.indexNamesakes()
	return x, ctx.Err()
}

// Empty reports whether the folders hold no file that could be published.
func (x *Index) Empty() bool { return len(x.all) == x.onlyForOCR }

func (x *Index) label(name string) string {
	if relative, err := filepath.Rel(x.root, name); err == nil && filepath.IsLocal(relative) {
		return filepath.ToSlash(relative)
	}
	return filepath.Base(name)
}

// newFile is nil for a sheet, and for a file that no row could use and no one need hear of.
func (x *Index) newFile(base, target, label string, inMediaFolder bool) *File {
	file := &File{name: parseName(base), base: base, Path: target, Label: label, inMediaFolder: inMediaFolder}
	if x.sheets[target] || !inMediaFolder && (file.Family == Unknown || file.isSheet()) {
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
	for _, key := range slices.Compact([]string{file.stem, file.commonName}) {
		x.byName[key] = append(x.byName[key], file)
		at := inLastFolder(key, file.folders)
		x.byNameInFolder[at] = append(x.byNameInFolder[at], file)
	}
	if file.pageOf != "" {
		x.byPageOf[file.pageOf] = append(x.byPageOf[file.pageOf], file)
	}
	if len(file.folders) > 0 {
		folder := file.folders[len(file.folders)-1]
		x.byFolder[folder] = append(x.byFolder[folder], file)
	}
}

// nameInFolder is a name, and the last folder that it lies in.
type nameInFolder struct{ key, folder string }

func inLastFolder(key string, folders []string) nameInFolder {
	if len(folders) == 0 {
		return nameInFolder{key: key}
	}
	return nameInFolder{key, folders[len(folders)-1]}
}

// withName lists the files of a name whose folders agree with the given ones. It stays
// quick when each of thousands of folders has its own "001.jpg".
func (x *Index) withName(key string, folders []string) []*File {
	if len(folders) == 0 {
		return x.byName[key]
	}
	there := filter(x.byNameInFolder[inLastFolder(key, folders)], func(file *File) bool { return foldersAgree(file.folders, folders) })
	return append(there, x.byNameInFolder[nameInFolder{key: key}]...)
}

// Unnamed lists the files that nothing has asked for, if they are in media folders or look like posters. Notes,
// checksums and the like are not listed, since no one expects them on a site.
func (x *Index) Unnamed() []*File {
	var unnamed []*File
	for _, file := range x.all {
		notes := file.Family == Unknown || file.Family == Executable || file.isSheet() || file.stem == "readme"
		if !notes && !file.withheld && !file.used.Load() && (file.inMediaFolder || x.LooksLikePoster(file)) {
			unnamed = append(unnamed, file)
		}
	}
	return unnamed
}

// LooksLikePoster reports whether the file is a picture that lies beside a published recording of its name.
func (x *Index) LooksLikePoster(file *File) bool {
	return file.Family == Picture && slices.ContainsFunc(x.withName(file.commonName, file.folders), func(other *File) bool {
		return (other.Family == Audio || other.Family == Video) && other.used.Load() && !other.withheld && slices.Equal(other.folders, file.folders)
	})
}
