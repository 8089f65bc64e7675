package files

import (
	"context"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// besideDepth is how far below a sheet's own folder a folder that a row names is followed.
const besideDepth = 3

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

	base     string
	folders  []string // keys, from the searched folder down, without the copy folders
	listed   bool     // it is in a media folder, where every file should have a row
	owners   int      // how many published rows name it, or another copy of it
	stemUsed bool     // one of them has its very name
	withheld bool
	used     atomic.Bool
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
	byPageOf         map[string][]*File
	byFolder         map[string][]*File
	byPath           map[string]*File
	scopes           map[string]bool
	unlisted         sync.Map // path to *File, for those found only by following a cell's path
	foldersSeen      sync.Map // path to whether it exists
}

// Scan lists the files. Folders that do not exist are passed over.
func Scan(ctx context.Context, places Places) (*Index, error) {
	x := &Index{
		root: resolved(places.Root), sheets: map[string]bool{}, scopes: map[string]bool{}, byPath: map[string]*File{},
		byName: map[string][]*File{}, byPageOf: map[string][]*File{}, byFolder: map[string][]*File{},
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
	if w.listed, w.wanted = false, subFolders(beside); len(w.wanted) > 0 {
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

type walker struct {
	*Index
	ctx    context.Context
	wanted map[string]bool // the keys of the folders beside the sheets
	seen   map[string]bool
	listed bool
}

func (w *walker) walk(dir, relative, label string) {
	if w.seen[dir] || w.ctx.Err() != nil || !w.mayRead(dir) {
		return
	}
	w.seen[dir] = true
	entries, err := os.ReadDir(dir)
	if err != nil && w.listed {
		w.Unreadable = append(w.Unreadable, label)
	}
	folders, rank := folderKeys(relative)
	var links []func()
	for _, entry := range entries {
		base := entry.Name()
		if isClutter(base) {
			continue
		}
		target, mode := filepath.Join(dir, base), entry.Type()
		// Windows reports a junction as irregular.
		linked := mode&(fs.ModeSymlink|fs.ModeIrregular) != 0
		if linked {
			info, err := os.Stat(target)
			if err != nil {
				continue
			}
			target, mode = resolved(target), info.Mode().Type()&^fs.ModeIrregular
		}
		enter := func() { w.walk(target, path.Join(relative, base), path.Join(label, base)) }
		switch {
		case mode.IsRegular():
			if file := w.newFile(base, target, path.Join(label, base), w.listed); file != nil {
				file.folders = folders
				file.rerank(rank)
				w.add(file, linked)
			}
		case !mode.IsDir() || !w.listed && !w.enters(relative, base):
		case !linked:
			enter()
		case within(w.allowed, target):
			links = append(links, enter) // last, so that a folder is known by its own name
		case w.listed:
			w.Outside = append(w.Outside, path.Join(label, base))
		}
	}
	for _, enter := range links {
		enter()
	}
}

func subFolders(dirs []string) map[string]bool {
	keys := map[string]bool{}
	for _, dir := range dirs {
		entries, _ := os.ReadDir(dir)
		for _, entry := range entries {
			if _, holdsCopies := copyFolders[Key(entry.Name())]; entry.IsDir() && !holdsCopies {
				keys[Key(entry.Name())] = false
			}
		}
	}
	return keys
}

// enters reports whether a folder near a sheet has to do with that sheet.
func (w *walker) enters(parent, base string) bool {
	if parent == "." {
		_, holdsCopies := copyFolders[Key(base)]
		return holdsCopies || w.wanted[Key(base)]
	}
	return strings.Count(parent, "/") < besideDepth-1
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
	x.byName[file.stem] = append(x.byName[file.stem], file)
	if file.work != file.stem {
		x.byName[file.work] = append(x.byName[file.work], file)
	}
	if file.pageOf != "" {
		x.byPageOf[file.pageOf] = append(x.byPageOf[file.pageOf], file)
	}
	if len(file.folders) > 0 {
		folder := file.folders[len(file.folders)-1]
		x.byFolder[folder] = append(x.byFolder[folder], file)
	}
}

// isClutter knows what operating systems and office programs leave in folders.
func isClutter(base string) bool {
	return strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$") || base == "__MACOSX" || base == "@eaDir" ||
		strings.EqualFold(base, "Thumbs.db") || strings.EqualFold(base, "desktop.ini")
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
