package preview

import (
	"context"
	"hash/maphash"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// scope is the set of files whose changes call for a build. Its paths are absolute.
type scope struct {
	roots, shallow, ignored []string
	seed                    maphash.Seed
}

func newScope(options Options) scope {
	ignored := append([]string{options.Dir}, options.Ignore...)
	return scope{absolute(options.Watch), absolute(options.Beside), absolute(ignored), maphash.MakeSeed()}
}

func absolute(names []string) []string {
	var paths []string
	for _, name := range names {
		if path, err := filepath.Abs(name); err == nil && name != "" {
			paths = append(paths, path)
		}
	}
	return paths
}

// includes goes up from path, and answers by what it meets first.
func (s scope) includes(path string) bool {
	if slices.Contains(s.shallow, filepath.Dir(path)) && !s.skips(path) {
		return true
	}
	for ; !slices.Contains(s.roots, path); path = filepath.Dir(path) {
		if s.skips(path) || path == filepath.Dir(path) {
			return false
		}
	}
	return true
}

func (s scope) skips(path string) bool {
	return slices.Contains(s.ignored, path) || isTemporary(path)
}

// isTemporary is true of what programs leave beside the files that people edit.
func isTemporary(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	switch filepath.Ext(name) {
	case ".tmp", ".temp", ".bak", ".swp", ".part", ".partial", ".crdownload", ".log":
		return true
	}
	switch name {
	case "thumbs.db", "desktop.ini", "nohup.out", "node_modules":
		return true
	}
	if len(name) == 8 && strings.Trim(name, "0123456789abcdef") == "" {
		// Excel saves to a name like 5F3A1C00 first. A folder named 19070412 is content.
		info, err := os.Stat(path)
		return err != nil || !info.IsDir()
	}
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~") ||
		strings.HasPrefix(name, "#") && strings.HasSuffix(name, "#") || strings.Contains(name, ".sb-")
}

// snapshot is the state of a scope's files at one moment.
type snapshot struct {
	sum     uint64 // of every file's name, size and date
	files   int
	folders map[string]bool // those to watch

	visited map[string]bool // with links resolved, since links can lead in a circle
}

func (s scope) snapshot(ctx context.Context) snapshot {
	found := snapshot{folders: map[string]bool{}, visited: map[string]bool{}}
	for _, root := range s.roots {
		if info, err := os.Stat(root); err != nil || !info.IsDir() {
			// A save replaces a file, and a watch on the file would stay with the old one.
			found.folders[filepath.Dir(root)] = true
		}
		s.visit(ctx, root, true, &found)
	}
	for _, dir := range s.shallow {
		found.folders[dir] = true
		s.visitEntries(ctx, dir, false, &found)
	}
	return found
}

func (s scope) visit(ctx context.Context, path string, deep bool, found *snapshot) {
	info, err := os.Stat(path)
	if err != nil || info.IsDir() && !deep {
		return
	}
	if !info.IsDir() {
		type mark struct {
			path           string
			size, modified int64
			mode           os.FileMode
		}
		found.sum += maphash.Comparable(s.seed, mark{path, info.Size(), info.ModTime().UnixNano(), info.Mode()})
		found.files++
		return
	}
	resolved, err := filepath.EvalSymlinks(path)
	if err != nil {
		resolved = path
	}
	if found.visited[resolved] {
		return
	}
	found.visited[resolved], found.folders[path] = true, true
	s.visitEntries(ctx, path, true, found)
}

func (s scope) visitEntries(ctx context.Context, dir string, deep bool, found *snapshot) {
	entries, _ := os.ReadDir(dir) // the build reports a folder that cannot be read
	for _, entry := range entries {
		if child := filepath.Join(dir, entry.Name()); ctx.Err() == nil && !s.skips(child) {
			s.visit(ctx, child, deep, found)
		}
	}
}
