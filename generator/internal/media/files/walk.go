package files

import (
	"context"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// besideDepth is how far below a sheet's own folder a folder that a row names is followed.
const besideDepth = 3

type walker struct {
	*Index
	ctx           context.Context
	wanted        map[string]bool // the keys of the folders beside the sheets
	seen          map[string]bool
	inMediaFolder bool
	onlyOCRFiles  bool     // the folder is searched only because of a name such as "alto"
	start         Location // of the folder that is being searched
}

func (w *walker) walk(dir, relative, label string) {
	if w.seen[dir] || w.ctx.Err() != nil || !w.mayRead(dir) {
		return
	}
	w.seen[dir] = true
	entries, err := os.ReadDir(dir)
	location := w.locationOf(relative)
	switch {
	case err == nil || !w.inMediaFolder:
	case relative == ".":
		w.Unreadable = append(w.Unreadable, Folder{Label: label})
	default:
		w.Unreadable = append(w.Unreadable, Folder{label, location})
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
			if junction, err := os.Readlink(target); err == nil && mode&fs.ModeIrregular != 0 {
				target = junction
			}
			target, mode = resolved(target), info.Mode().Type()&^fs.ModeIrregular
		}
		enter := func() { w.walk(target, path.Join(relative, base), path.Join(label, base)) }
		switch {
		case mode.IsRegular():
			if file := w.newFile(base, target, path.Join(label, base), w.inMediaFolder); file != nil && (file.MayBeOCR() || !w.onlyOCRFiles) {
				file.folders, file.Location = folders, location
				file.rerank(rank)
				w.add(file, linked)
				if w.onlyOCRFiles {
					w.onlyForOCR++
				}
			}
		case !mode.IsDir():
		case !w.inMediaFolder && !w.enters(relative, base):
			if !linked && isWordFolder(Key(base)) {
				words := *w
				words.onlyOCRFiles = true
				words.walk(target, path.Join(relative, base), path.Join(label, base))
			}
		case !linked:
			enter()
		case within(w.allowed, target):
			links = append(links, enter) // last, so that a folder is known by its own name
		case w.inMediaFolder:
			w.Outside = append(w.Outside, Folder{path.Join(label, base), w.locationOf(path.Join(relative, base))})
		}
	}
	for _, enter := range links {
		enter()
	}
}

func (w *walker) locationOf(relative string) *Location {
	location := w.start
	folders, _ := folderKeys(relative)
	location.within = looseKeys(folders)
	return &location
}

// addSubFolders notes the keys of the folders in dir, and in the copy folders there.
func addSubFolders(keys map[string]bool, dir string, depth int) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if !entry.IsDir() {
			continue
		}
		if _, holdsCopies := copyFolders[Key(entry.Name())]; !holdsCopies {
			keys[Key(entry.Name())] = false
		} else if depth > 1 {
			addSubFolders(keys, filepath.Join(dir, entry.Name()), depth-1)
		}
	}
}

// enters reports whether a folder near a sheet has to do with that sheet.
func (w *walker) enters(parent, base string) bool {
	_, holdsCopies := copyFolders[Key(base)]
	named, _ := folderKeys(parent)
	return strings.Count(parent, "/") < besideDepth-1 && (holdsCopies || len(named) > 0 || w.wanted[Key(base)])
}

// isClutter knows what operating systems and office programs leave in folders.
func isClutter(base string) bool {
	return strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$") || base == "__MACOSX" || base == "@eaDir" ||
		strings.EqualFold(base, "Thumbs.db") || strings.EqualFold(base, "desktop.ini")
}
