package profile

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

func isYAML(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".yaml" || extension == ".yml"
}

func readDocument(onDisk, name string) *document {
	source, err := os.ReadFile(onDisk)
	if err != nil {
		return unreadable(name)
	}
	return parseDocument(name, source)
}

// withParents reads a profile's file, and those beside it that it extends.
func withParents(onDisk, name string) []*document {
	documents := []*document{readDocument(onDisk, name)}
	for {
		parent := path.Base(documents[len(documents)-1].text("extends"))
		if !isYAML(parent) {
			parent += ".yaml"
		}
		beside := filepath.Join(filepath.Dir(onDisk), parent)
		if _, err := os.Stat(beside); err != nil || slices.ContainsFunc(documents, func(d *document) bool { return path.Base(d.file) == parent }) {
			return documents
		}
		documents = append(documents, readDocument(beside, path.Join(path.Dir(name), parent)))
	}
}

func unreadable(name string) *document {
	d := &document{file: name}
	d.fail(0, "", "It cannot be opened, so its rules and private fields are not known.", "Check that it is there, and that you are allowed to read it.")
	return d
}

func stemOf(file string) string { return strings.TrimSuffix(path.Base(file), path.Ext(file)) }

func (d *document) name() string {
	if name := d.text("name"); name != "" {
		return name
	}
	return stemOf(d.file)
}
