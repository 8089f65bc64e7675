package main

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const librariesFolder = "themes/libraries"

var legalName = regexp.MustCompile(`(?i)(^|[-_.])(licen[cs]e|unlicense|copying|copyright|notice|patents)([-_.]|$)`)

func isLegal(entry fs.DirEntry) bool {
	return !entry.IsDir() && path.Ext(entry.Name()) != ".go" && legalName.MatchString(entry.Name())
}

// addGoLicences adds those of Go and of each module that is compiled into the program. A
// package may have terms of its own, so every folder from it up to its module is searched.
func (b bundle) addGoLicences(env []string, program string) error {
	listed, err := run(env, "go", "list", "-deps", "-f",
		"{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}\t{{$.Dir}}{{end}}{{end}}", program)
	if err != nil {
		return err
	}
	goRoot, err := run(env, "go", "env", "GOROOT")
	if err != nil {
		return err
	}
	found := map[string]int{}
	for line := range strings.Lines(listed + "\ngo\t" + goRoot + "\t" + goRoot) {
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		if len(fields) != 3 {
			continue
		}
		module, root := fields[0], fields[1]
		for dir := fields[2]; len(dir) >= len(root); dir = filepath.Dir(dir) {
			count, err := b.addLegalFiles(os.DirFS(dir), path.Join("licences", module, filepath.ToSlash(dir[len(root):])))
			if err != nil {
				return err
			}
			found[module] += count
		}
	}
	for _, module := range slices.Sorted(maps.Keys(found)) {
		if found[module] == 0 {
			return fmt.Errorf("%s has no licence file, so it cannot be given out", module)
		}
	}
	return nil
}

func (b bundle) addLegalFiles(dir fs.FS, to string) (count int, err error) {
	entries, err := fs.ReadDir(dir, ".")
	for _, entry := range entries {
		if err == nil && isLegal(entry) {
			b[path.Join(to, entry.Name())], err = fs.ReadFile(dir, entry.Name())
			count++
		}
	}
	return count, err
}

// addBrowserLicences also proves that the libraries are there to be embedded.
func (b bundle) addBrowserLicences(source fs.FS) error {
	var paths []string
	err := fs.WalkDir(source, librariesFolder, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && isLegal(entry) {
			inside := strings.TrimPrefix(name, librariesFolder)
			paths = append(paths, inside)
			b["licences/browser"+inside], err = fs.ReadFile(source, name)
		}
		return err
	})
	if err != nil {
		return err
	}
	var manifest struct{ Dependencies map[string]string }
	data, err := fs.ReadFile(source, "package.json")
	if err == nil {
		err = json.Unmarshal(data, &manifest)
	}
	for _, library := range slices.Sorted(maps.Keys(manifest.Dependencies)) {
		if !slices.ContainsFunc(paths, func(name string) bool { return strings.Contains(name, library) }) {
			return fmt.Errorf("%s has no licence for %s; `make dist` fetches the browser libraries first", librariesFolder, library)
		}
	}
	return err
}
