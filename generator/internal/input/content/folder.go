// Package content finds the files of a content folder, and reads its text files.
package content

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"vitrine/generator/internal/input/jekyll"
	"vitrine/generator/internal/problem"
)

// Folder is a content folder, or a single spreadsheet that stands in for one.
type Folder struct {
	// Source is the absolute path of the folder or the spreadsheet.
	Source string
	// Root is the folder itself, or the one that the spreadsheet lies in.
	Root string
	// Single is set for a spreadsheet. Nothing beside it is read but its media, and its settings folder.
	Single bool
	// Home is where site.yaml and the pages belong: Root, or a spreadsheet's settings folder, which may not exist.
	Home string
	// Flat is set when sheets and media lie at the top level, with no items folder.
	Flat bool
	// Project is set when the folder is a CollectionBuilder or Wax project.
	Project *jekyll.Project

	typed string // Source as it was given
}

// File is a file of the content.
type File struct {
	Path string // on disk
	Name string // from the content's root, with forward slashes

	made string // the text of a file that is not on disk
}

// Open finds out what kind of source it is given. Its error is a problem.Problem.
func Open(source string) (*Folder, error) {
	path, err := filepath.Abs(source)
	if err != nil {
		return nil, problem.CannotRead(source, err)
	}
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, problem.Problem{
			Place: problem.Place{File: source}, Severity: problem.Fatal, Code: problem.SourceMissing,
			Message: "There is no folder or spreadsheet with this name.",
			Fix:     `Name your spreadsheet or content folder, as in "vitrine build photos.xlsx", or start one with "vitrine init".`,
		}
	case err != nil:
		return nil, problem.CannotRead(source, err)
	case !info.IsDir():
		return &Folder{Source: path, Root: filepath.Dir(path), Home: settingsFolderOf(path), Single: true, Flat: true}, nil
	}
	folder := &Folder{Source: path, Root: path, Home: path, typed: source}
	folder.Flat = folder.Part("items") == ""
	if folder.Project = folder.findProject(); folder.Project != nil {
		folder.Flat = false
	}
	return folder, nil
}

// Part is the path of a file or folder at the top of the content, in whatever
// letter case it was named, or "" when there is none.
func (f *Folder) Part(name string) string {
	if f.Single {
		return child(f.Home, name)
	}
	return child(f.Root, name)
}

func child(dir, name string) string {
	entries, _ := os.ReadDir(dir)
	found := ""
	for _, entry := range entries {
		if entry.Name() == name || found == "" && strings.EqualFold(entry.Name(), name) {
			found = filepath.Join(dir, entry.Name())
		}
	}
	return found
}

// MediaFolders lists where scans are looked for when no other place is named.
func (f *Folder) MediaFolders() []string {
	names := []string{"media"}
	if f.Project != nil {
		names = f.Project.Media
	} else if f.Flat {
		names = append(names, "objects")
	}
	var folders []string
	for _, name := range names {
		if path := child(f.Root, name); path != "" {
			folders = append(folders, path)
		}
	}
	return folders
}
