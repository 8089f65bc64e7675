package starter

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
)

// refuseSheets refuses a folder that already has sheets: new rows would be published among
// the real ones, and a new items folder would hide the sheets at the top.
func refuseSheets(dir string) error {
	if _, err := os.Stat(dir); err != nil {
		return nil // if it cannot be made either, writing will say why
	}
	folder, err := content.Open(dir)
	if err != nil {
		return err
	}
	if folder.Single {
		return problem.Problem{
			Place: problem.Place{File: dir}, Severity: problem.Fatal, Code: problem.InitOccupied,
			Message: "This is a file, not a folder, so nothing was written.", Fix: `Name a new folder, as in "vitrine init my-site".`,
		}
	}
	if folder.Project != nil {
		return occupied(dir, folder.Project.ConfigFile)
	}
	if sheets, _ := folder.Sheets(); len(sheets) > 0 {
		return occupied(dir, sheets[0].Name)
	}
	return nil
}

// refuseSettings keeps the fictional example out of a site that someone has begun.
func refuseSettings(dir string) error {
	if path := (&content.Folder{Root: dir}).Part(settings.File); path != "" {
		return occupied(dir, filepath.Base(path))
	}
	return nil
}

func occupied(dir, name string) problem.Problem {
	return problem.Problem{
		Place: problem.Place{File: dir}, Severity: problem.Fatal, Code: problem.InitOccupied, Value: name,
		Message: "This folder already has content of its own, such as " + name + ", so nothing was written.",
		Fix:     `To use what is there, name this folder after "vitrine build". For fresh templates, name a new folder, as in "vitrine init my-site".`,
	}
}

// writeFiles writes the files that are not there yet.
func writeFiles(dir string, files []file) (names []string, err error) {
	var made []string // files and folders, in the order of their making
	defer func() {
		if err != nil {
			for _, own := range slices.Backward(made) {
				os.Remove(own)
			}
		}
	}()
	for _, f := range files {
		folder, base := path.Split(f.name)
		if folder != "" {
			// "Media" is as good as "media", and only Linux could hold both.
			if existing := (&content.Folder{Root: dir}).Part(path.Clean(folder)); existing != "" {
				folder = filepath.Base(existing)
			}
		}
		name := path.Join(folder, base)
		target := filepath.Join(dir, filepath.FromSlash(name))
		made = append(made, missingFolders(filepath.Dir(target))...)
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return nil, unwritable(filepath.Dir(target), err)
		}
		out, err := os.OpenFile(target, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if info, statErr := os.Stat(target); errors.Is(err, fs.ErrExist) && statErr == nil && !info.IsDir() {
			continue
		} else if err != nil {
			return nil, unwritable(target, err)
		}
		made, names = append(made, target), append(names, name)
		_, err = out.Write(f.data)
		if err := errors.Join(err, out.Close()); err != nil {
			return nil, unwritable(target, err)
		}
	}
	return names, nil
}

// missingFolders lists dir and those above it that do not exist, outermost first.
func missingFolders(dir string) []string {
	if _, err := os.Lstat(dir); !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return nil
	}
	return append(missingFolders(filepath.Dir(dir)), dir)
}

func unwritable(name string, err error) problem.Problem {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return problem.Problem{
		Place: problem.Place{File: name}, Severity: problem.Fatal, Code: problem.Unwritable,
		Message: "This cannot be made (" + err.Error() + "), so nothing was written.",
		Fix:     "Check that no file has a folder's name, that you may write there and that the disk has room, or name another folder.",
	}
}
