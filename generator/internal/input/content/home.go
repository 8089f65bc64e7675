package content

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
)

// A single sheet may lie among any other files, so its own are in a folder that is named after it.
const settingsEnding = " settings"

// Stem is the name of a file without its ending.
func Stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func settingsFolderOf(sheet string) string {
	dir, name := filepath.Dir(sheet), Stem(sheet)+settingsEnding
	return cmp.Or(child(dir, name), filepath.Join(dir, name))
}

// NameOf is what messages call a file at the top of Home.
func (f *Folder) NameOf(file string) string {
	if f.Single {
		return filepath.Base(f.Home) + "/" + file
	}
	return file
}

// NearbySettings lists the site.yaml of each settings folder that lies beside one of the sheets, but for the source's own.
func (f *Folder) NearbySettings(sheets []string) (files []File) {
	dirs := make([]string, len(sheets))
	for i, sheet := range sheets {
		dirs[i] = filepath.Dir(sheet)
	}
	slices.Sort(dirs)
	for _, dir := range slices.Compact(dirs) {
		entries, _ := os.ReadDir(dir) // its sheets were found
		for _, entry := range entries {
			home := filepath.Join(dir, entry.Name())
			if home == f.Home || !strings.HasSuffix(strings.ToLower(entry.Name()), settingsEnding) {
				continue
			}
			if path := child(home, settings.File); path != "" {
				name, _ := filepath.Rel(f.Root, path) // both are absolute
				files = append(files, File{Path: path, Name: filepath.ToSlash(name)})
			}
		}
	}
	return files
}

// ReadNearby reads those files. One that cannot be read stops the build, since it may be what keeps a column private.
func ReadNearby(files []File) (all []settings.Nearby, err error) {
	for _, file := range files {
		text, err := file.Text()
		if err != nil {
			return nil, err
		}
		parsed, problems := settings.Parse(file.Name, text)
		if len(problems) > 0 && problems[0].Code == problem.SettingSyntax {
			problems[0].Message += " The file may keep private a column of a sheet beside its folder."
			return nil, problems[0]
		}
		dir, name := filepath.Split(filepath.Dir(file.Path))
		all = append(all, settings.Nearby{Dir: filepath.Clean(dir), Name: name, Stem: name[:len(name)-len(settingsEnding)], Settings: parsed})
	}
	return all, nil
}
