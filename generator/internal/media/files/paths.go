package files

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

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

// atPath is the file at a path from the content folder, or nil.
func (x *Index) atPath(relative string) *File {
	local := filepath.FromSlash(relative)
	if x.root == "" || !filepath.IsLocal(local) || strings.HasPrefix(relative, ".") || strings.Contains(relative, "/.") {
		return nil
	}
	target := filepath.Join(x.root, local)
	if file := x.byPath[target]; file != nil {
		return file
	}
	if !x.folderExists(filepath.Dir(target)) {
		return nil
	}
	if info, err := os.Stat(target); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	target = resolved(target)
	if file := x.byPath[target]; file != nil {
		return file
	}
	file := x.newFile(filepath.Base(local), target, relative, false)
	if file == nil {
		return nil
	}
	if !x.mayRead(target) || !x.staysInRoot(local) {
		file.Path = ""
	}
	known, _ := x.foundByPath.LoadOrStore(relative, file)
	return known.(*File)
}

// staysInRoot also sees through the junctions of Windows, which EvalSymlinks does not.
func (x *Index) staysInRoot(local string) bool {
	file, err := os.OpenInRoot(x.root, local)
	if err == nil {
		file.Close()
	}
	return err == nil || os.IsPermission(err)
}

// folderExists saves asking the disk for each of thousands of paths into a folder that is not there.
func (x *Index) folderExists(dir string) bool {
	exists, known := x.foldersSeen.Load(dir)
	if !known {
		_, err := os.Stat(dir)
		exists = err == nil
		x.foldersSeen.Store(dir, exists)
	}
	return exists.(bool)
}
