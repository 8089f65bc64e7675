package publish

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/publish/server"
)

// folders is what has been seen of the target. A folder is listed only if its parent shows that it is
// not a link, so nothing that is found here lies outside the site.
type folders struct {
	pool *pool
	// listed has each folder's entries by their folded names, since the server may ignore case. It has nil for a folder that is not there.
	listed map[string]map[string][]server.Entry
	// locked has the folders that are there, but may not be looked into.
	locked map[string]bool
}

func newFolders(p *pool) *folders {
	return &folders{p, map[string]map[string][]server.Entry{}, map[string]bool{}}
}

// list looks into the folders, and those above them, that it has not looked into yet.
func (f *folders) list(dirs []string) error {
	for _, level := range levels(dirs, func(dir string) bool { _, done := f.listed[dir]; return !done }) {
		level = slices.DeleteFunc(level, func(dir string) bool {
			entry, found := f.find(dir)
			f.listed[dir] = nil
			return dir != "" && (!found || entry.Type != fs.ModeDir)
		})
		found := make([]map[string][]server.Entry, len(level))
		if err := f.pool.each(len(level), func(i int) (string, work) {
			return "look into " + folderName(level[i]), func(conn server.Conn) error {
				entries, err := conn.List(level[i])
				if errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrPermission) && level[i] != "" {
					return nil
				}
				found[i] = make(map[string][]server.Entry, len(entries))
				for _, entry := range entries {
					name := output.Fold(entry.Name)
					found[i][name] = append(found[i][name], entry)
				}
				return err
			}
		}); err != nil {
			return err
		}
		for i, dir := range level {
			f.listed[dir], f.locked[dir] = found[i], found[i] == nil && dir != "" && f.has(dir, fs.ModeDir)
		}
	}
	return nil
}

// levels groups the wanted ones among the folders, and among those above them, by depth from the top.
func levels(dirs []string, wanted func(dir string) bool) (byDepth [][]string) {
	seen := map[string]bool{}
	for _, dir := range dirs {
		for ; !seen[dir]; dir = output.ParentOf(dir) {
			seen[dir] = true
			if wanted(dir) {
				depth := strings.Count(dir, "/") + min(len(dir), 1)
				byDepth = append(byDepth, make([][]string, max(depth+1-len(byDepth), 0))...)
				byDepth[depth] = append(byDepth[depth], dir)
			}
		}
	}
	return byDepth
}

func folderName(dir string) string {
	if dir == "" {
		return "the site's folder"
	}
	return fmt.Sprintf("the folder %q", dir)
}

// find gives the entry at a path, or else one whose name differs only in case.
func (f *folders) find(name string) (server.Entry, bool) {
	entries := f.listed[output.ParentOf(name)][output.Fold(path.Base(name))]
	if len(entries) == 0 {
		return server.Entry{}, false
	}
	exact := slices.IndexFunc(entries, func(entry server.Entry) bool { return entry.Name == path.Base(name) })
	return entries[max(exact, 0)], true
}

// has reports whether the path, spelt just so, is of the given type: 0 for a file.
func (f *folders) has(name string, kind fs.FileMode) bool {
	entry, found := f.find(name)
	return found && entry.Type == kind && entry.Name == path.Base(name)
}

// blocker is the first folder of the path that is really a file or a link, or "".
func (f *folders) blocker(name string) (blocker string) {
	for dir := output.ParentOf(name); dir != ""; dir = output.ParentOf(dir) {
		if entry, found := f.find(dir); found && entry.Type != fs.ModeDir {
			blocker = path.Join(output.ParentOf(dir), entry.Name)
		}
	}
	return blocker
}

// isLocked reports whether a path lies below a folder that may not be looked into, so that it may be there unseen.
func (f *folders) isLocked(name string) bool {
	return name != "" && (f.locked[output.ParentOf(name)] || f.isLocked(output.ParentOf(name)))
}

// entries are those of a folder that has been listed, in order of name.
func (f *folders) entries(dir string) []server.Entry {
	entries := slices.Concat(slices.Collect(maps.Values(f.listed[dir]))...)
	slices.SortFunc(entries, func(a, b server.Entry) int { return strings.Compare(a.Name, b.Name) })
	return entries
}

// walk lists all that lies below the folders, and gives the paths of the files that a site could hold.
func (f *folders) walk(dirs []string) (files []string, err error) {
	for len(dirs) > 0 {
		if err := f.list(dirs); err != nil {
			return nil, err
		}
		var next []string
		for _, dir := range dirs {
			for _, entry := range f.entries(dir) {
				switch name := dir + "/" + entry.Name; {
				case output.PathFault(name) != "" || strings.Contains(entry.Name, "/"):
				case entry.Type == fs.ModeDir:
					next = append(next, name)
				case entry.Type == 0:
					files = append(files, name)
				}
			}
		}
		dirs = next
	}
	return files, nil
}

func parents(paths []string) []string {
	dirs := make([]string, len(paths))
	for i, name := range paths {
		dirs[i] = output.ParentOf(name)
	}
	return dirs
}
