package content

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// Files lists the files in one part of the content, such as "static", in all its
// sub-folders and in order of name.
func (f *Folder) Files(part string) ([]File, []problem.Problem) {
	if f.Project != nil {
		if files, problems, standsIn := f.projectFiles(part); standsIn {
			return files, problems
		}
	}
	dir := f.Part(part)
	if dir == "" {
		return nil, nil
	}
	walker := walker{folder: f, deep: true}
	walker.visit(dir, filepath.Base(dir), nil)
	// Beside a sheet, a folder named "pages" may be the scans of a book.
	if f.Flat && part == "pages" && !slices.ContainsFunc(walker.files, func(file File) bool { return !celltext.NamesMedia(file.Name) }) {
		return nil, walker.problems
	}
	return walker.files, walker.problems
}

// Within is the file's name below its part of the content: "a/b.md" for "pages/a/b.md".
func (f File) Within() string {
	_, rest, _ := strings.Cut(f.Name, "/")
	return rest
}

type walker struct {
	folder   *Folder
	deep     bool
	files    []File
	problems []problem.Problem
}

// visit takes in one file or folder. above holds the real folders that lead to
// it, so that a link back to one of them ends the walk.
func (w *walker) visit(onDisk, name string, above []string) {
	target, inside := w.folder.resolve(onDisk)
	if !inside {
		w.problems = append(w.problems, problem.Problem{
			Place: problem.Place{File: name}, Severity: problem.Error, Code: problem.LinkOutside,
			Message: "This is a link to something that is not in the content folder, so it is not read.",
			Fix:     "Put a copy here in place of the link.",
		})
		return
	}
	info, err := os.Stat(target)
	switch {
	case err != nil:
		w.problems = append(w.problems, problem.CannotRead(name, err))
	case info.Mode().IsRegular():
		w.files = append(w.files, File{Path: onDisk, Name: name})
	case info.IsDir() && w.deep && !slices.Contains(above, target):
		w.list(onDisk, name, append(above, target))
	}
}

func (w *walker) list(dir, name string, above []string) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		w.problems = append(w.problems, problem.CannotRead(name, err))
	}
	for _, entry := range entries {
		if !isSystemFile(entry.Name()) {
			w.visit(filepath.Join(dir, entry.Name()), path.Join(name, entry.Name()), above)
		}
	}
}

// isSystemFile reports whether a file is one that programs leave behind, and nobody means to publish.
func isSystemFile(name string) bool {
	switch strings.ToLower(name) {
	case ".ds_store", "thumbs.db", "desktop.ini", ".git", ".gitkeep", ".gitignore", "__macosx":
		return true
	}
	return strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".~lock") || strings.HasPrefix(name, "._")
}

// resolve follows links, and reports whether they stay in the content folder.
func (f *Folder) resolve(onDisk string) (target string, inside bool) {
	root, err := filepath.EvalSymlinks(f.Root)
	if err != nil {
		return "", false
	}
	if target, err = filepath.EvalSymlinks(onDisk); err != nil {
		return "", false
	}
	relative, err := filepath.Rel(root, target)
	return target, err == nil && filepath.IsLocal(relative)
}
