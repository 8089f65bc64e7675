package output

import (
	"io/fs"
	"os"
	"path/filepath"

	"vitrine/generator/internal/parallel"
)

// RemoveAll is os.RemoveAll on all cores, to shorten the wait after Ctrl+C.
func RemoveAll(root string) error {
	var folders []string
	var collect func(dir string, depth int)
	collect = func(dir string, depth int) {
		if depth == folderDepth {
			folders = append(folders, dir)
			return
		}
		entries, _ := os.ReadDir(dir)
		for _, entry := range entries {
			if entry.Type() == fs.ModeDir {
				collect(filepath.Join(dir, entry.Name()), depth+1)
			}
		}
	}
	if info, err := os.Lstat(root); err == nil && info.Mode().Type() == fs.ModeDir {
		collect(root, 0)
	}
	// What fails here fails again below.
	parallel.Do(len(folders), func(i int) { _ = os.RemoveAll(folders[i]) })
	return os.RemoveAll(root)
}

// folderDepth is where a work folder or a preview has most of its folders, as in new/items/canal.
const folderDepth = 3
