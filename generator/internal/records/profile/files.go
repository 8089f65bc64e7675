package profile

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

func isYAML(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".yaml" || extension == ".yml"
}

func readYAML(onDisk, name string) *yamlFile {
	source, err := os.ReadFile(onDisk)
	if err != nil {
		return unreadable(name)
	}
	return parseYAML(name, source)
}

// withParents reads a profile's file, and those beside it that it extends.
func withParents(onDisk, name string) []*yamlFile {
	documents := []*yamlFile{readYAML(onDisk, name)}
	for {
		parent := path.Base(documents[len(documents)-1].text("extends"))
		if !isYAML(parent) {
			parent += ".yaml"
		}
		beside := filepath.Join(filepath.Dir(onDisk), parent)
		if _, err := os.Stat(beside); err != nil || slices.ContainsFunc(documents, func(d *yamlFile) bool { return path.Base(d.file) == parent }) {
			return documents
		}
		documents = append(documents, readYAML(beside, path.Join(path.Dir(name), parent)))
	}
}

func unreadable(name string) *yamlFile {
	d := &yamlFile{file: name}
	d.fail(0, "", "It cannot be opened, so its rules and private fields are not known.", "Check that it is there, and that you are allowed to read it.")
	return d
}

func (d *yamlFile) name() string {
	if name := d.text("name"); name != "" {
		return name
	}
	return celltext.FileStem(d.file)
}
