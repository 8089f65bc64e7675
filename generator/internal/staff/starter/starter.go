// Package starter writes a new content folder, with Excel templates made from a profile.
package starter

import (
	_ "embed"
	"path/filepath"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/records/profile"
)

//go:embed about.md
var about []byte

// file is one file of the new folder.
type file struct {
	name string // from the folder, with forward slashes
	data []byte
}

// Write makes dir a content folder that builds at once, and lists the files that it
// made, relative to dir and with forward slashes. It never changes a file that is
// there, and after a failure it leaves nothing of its own. Its error is a problem.Problem.
func Write(dir string, items *profile.Profile, library *profile.Library) (files []string, err error) {
	if err := refuseExistingContent(dir); err != nil {
		return nil, err
	}
	wanted, err := starterFiles(items, library)
	if err != nil {
		return nil, unwritable(dir, err)
	}
	return writeFiles(dir, wanted)
}

func starterFiles(items *profile.Profile, library *profile.Library) ([]file, error) {
	sample := newExample(items, library)
	pinned := items.Name
	if items == library.Fallback() && items.File == "" {
		pinned = "" // it would keep a dictionary's sheet from being recognised
	}
	files := []file{{"site.yaml", settings.Starter(pinned)}}
	for _, t := range []*template{sample.institutions, sample.collections, sample.items} {
		data, err := t.workbook()
		if err != nil {
			return nil, err
		}
		files = append(files, file{t.file, data})
	}
	picture, err := drawMill()
	if err != nil {
		return nil, err
	}
	files = append(files, file{"media/" + sample.picture, picture}, file{"pages/about.md", about})
	// site.yaml names the profile, so the folder must have it, and what it extends.
	for p := items; p != nil && p.File != ""; p = p.Parent() {
		files = append(files, file{"profiles/" + filepath.Base(p.File), p.Source()})
	}
	return files, nil
}
