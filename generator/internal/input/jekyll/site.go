// Package jekyll reads the folder of a Jekyll site, on which CollectionBuilder and Wax are built, and
// holds what they have in common as a Project. It changes nothing, and reads nothing outside the folder.
package jekyll

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// Site is a folder with a _config.yml. Names in it are from its top, with forward slashes.
type Site struct {
	Root       string
	ConfigFile string
	Config     *Node
	// Read names the files that have been read, so that a change to one can be noticed.
	Read []string
}

// Open gives nil for a folder that is no Jekyll site. Its error is a problem.Problem.
func Open(root string) (*Site, error) {
	s := &Site{Root: root}
	if s.ConfigFile = s.First("_config.yml", "_config.yaml"); s.ConfigFile == "" {
		return nil, nil
	}
	var err error
	s.Config, err = s.Data(s.ConfigFile)
	return s, err
}

func (s *Site) stat(name string) (fs.FileInfo, error) {
	root, err := os.OpenRoot(s.Root)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	return root.Stat(name)
}

// First is the first of the names that is a file, or "".
func (s *Site) First(names ...string) string {
	for _, name := range names {
		if info, err := s.stat(name); err == nil && info.Mode().IsRegular() {
			return name
		}
	}
	return ""
}

// List names what is in a folder, in order. It is empty if there is no such folder.
func (s *Site) List(folder string) (names []string) {
	root, err := os.OpenRoot(s.Root)
	if err != nil {
		return nil
	}
	defer root.Close()
	entries, _ := fs.ReadDir(root.FS(), path.Clean(folder))
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, path.Join(folder, entry.Name()))
		}
	}
	return names
}

// InData is the name of something in the data folder.
func (s *Site) InData(name string) string {
	return path.Join(cmp.Or(s.Config.Text("data_dir"), "_data"), strings.ReplaceAll(name, `\`, "/"))
}

// Text reads a file that First has found. Its error is a problem.Problem.
func (s *Site) Text(name string) (string, error) {
	s.Read = append(s.Read, name)
	if info, err := s.stat(name); err == nil && info.Size() > grid.MaxFileBytes {
		return "", problem.CannotRead(name, errors.New("it is too large"))
	}
	data, err := os.ReadFile(path.Join(s.Root, name))
	if err != nil {
		return "", problem.CannotRead(name, err)
	}
	text, err := charset.Decode(data)
	if err != nil {
		return "", problem.CannotRead(name, err)
	}
	return text, nil
}

// Data reads a file of YAML or JSON. Its error is a problem.Problem.
func (s *Site) Data(name string) (*Node, error) {
	text, err := s.Text(name)
	if err != nil {
		return nil, err
	}
	if strings.EqualFold(path.Ext(name), ".json") {
		return parseJSON(name, text)
	}
	return parseYAML(name, text)
}

var frontMatter = regexp.MustCompile(`(?s)\A\s*?---[ \t]*\n(.*?\n)??---[ \t]*(\n|\z)`)

// Page reads a page or a layout: the settings at its top, and the rest. Its error is a problem.Problem.
func (s *Site) Page(name string) (front *Node, body string, err error) {
	text, err := s.Text(name)
	block := frontMatter.FindStringSubmatch(text)
	if block == nil {
		return nil, text, err
	}
	front, err = parseYAML(name, "\n"+block[1])
	return front, text[len(block[0]):], err
}

// FindPage is the file of a page such as "about", or "".
func (s *Site) FindPage(name string) string {
	for _, stem := range []string{"pages/" + name, name, "_pages/" + name, name + "/index"} {
		if file := s.First(stem+".md", stem+".markdown", stem+".html"); file != "" {
			return file
		}
	}
	return ""
}

// Refuse is the fatal problem of a setting, which may be nil.
func (s *Site) Refuse(setting *Node, message, fix string) problem.Problem {
	found := problem.Problem{Place: problem.Place{File: s.ConfigFile}, Severity: problem.Fatal, Code: problem.ProjectSettings, Message: message, Fix: fix}
	if setting != nil {
		found.Line, found.Value = setting.Line, setting.Value
	}
	return found
}
