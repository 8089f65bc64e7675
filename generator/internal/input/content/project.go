package content

import (
	"errors"
	"os"
	"path/filepath"
	"slices"

	"vitrine/generator/internal/input/collectionbuilder"
	"vitrine/generator/internal/input/jekyll"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/input/wax"
	"vitrine/generator/internal/problem"
)

// findProject gives nil for an ordinary content folder, which may have a _config.yml for its host's sake.
func (f *Folder) findProject() *jekyll.Project {
	site, err := jekyll.Open(f.Root)
	if site == nil {
		return nil
	}
	own, _ := f.Sheets()
	own = slices.DeleteFunc(own, isContextFile)
	if slices.ContainsFunc(own, func(file File) bool { return file.Within() != "" }) || len(own) > 0 && f.Part("_data") == "" {
		return nil
	}
	for _, read := range []func(*jekyll.Site) (*jekyll.Project, error){collectionbuilder.Read, wax.Read} {
		var project *jekyll.Project
		if err == nil {
			project, err = read(site)
		}
		if project != nil {
			return project
		}
	}
	if err == nil {
		if len(own) > 0 || f.Part("_data") == "" {
			return nil
		}
		err = site.Refuse(nil, "This names no sheet of items, as the settings of a CollectionBuilder or Wax project do.",
			`For CollectionBuilder, add a line such as "metadata: photos", for _data/photos.csv. For Wax, give a collection its metadata source.`)
	}
	found, _ := errors.AsType[problem.Problem](err)
	return &jekyll.Project{Site: site, Problems: []problem.Problem{found}}
}

func (f *Folder) file(name string) File {
	return File{Path: filepath.Join(f.Root, filepath.FromSlash(name)), Name: name}
}

// projectSheets are those that the project names, and any context sheets that were put beside its settings.
func (f *Folder) projectSheets(top []File) ([]File, []problem.Problem) {
	files := slices.DeleteFunc(top, func(file File) bool { return !sheet.Wanted(file.Name) || !isContextFile(file) })
	for _, s := range f.Project.Sheets {
		files = append(files, f.file(s.File))
	}
	return files, slices.Clone(f.Project.Problems)
}

// projectFiles stands in for a part of the content. Of a project's pages only About is taken, and its
// other folders are Jekyll's until a site.yaml shows that someone has made it ready for Vitrine.
func (f *Folder) projectFiles(part string) (files []File, problems []problem.Problem, standsIn bool) {
	if part != "pages" {
		return nil, nil, f.Part("site.yaml") == ""
	}
	markdown, problems := f.Project.About()
	if markdown != "" {
		files = []File{{Name: "pages/about.md", made: markdown}}
	}
	return files, problems, true
}

// ProjectSettings lists the files that say how a project's sheets are read.
func (f *Folder) ProjectSettings() (files []File) {
	if f.Project != nil {
		for _, name := range f.Project.Read {
			files = append(files, f.file(name))
		}
	}
	return files
}

// Inputs lists what a site must not be written into or over. A project's own folders are not searched
// for sheets or scans, so the site may be a new folder among them, or one for which isSite is true.
func (f *Folder) Inputs(isSite func(dir string) bool) []string {
	if f.Single {
		return []string{f.Source, f.Home}
	}
	entries, err := os.ReadDir(f.Root)
	if f.Project == nil || err != nil {
		return []string{f.Source}
	}
	var inputs []string
	for _, name := range f.Project.Media {
		inputs = append(inputs, f.file(name).Path) // even if it is not there yet
	}
	for _, entry := range entries {
		path := filepath.Join(f.Root, entry.Name())
		if within, err := os.ReadDir(path); !isSite(path) && (err != nil || len(within) > 0) {
			inputs = append(inputs, path)
		}
	}
	return inputs
}
