package content

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/problem"
)

// FrontMatter matches the lines between dashes that may open a page.
var FrontMatter = regexp.MustCompile(`(?s)\A---[ \t]*\n(.*?\n)??---[ \t]*(\n|\z)`)

// Text reads a text file in any usual encoding. Its error is a problem.Problem.
func (f File) Text() (string, error) {
	if f.made != "" {
		return f.made, nil
	}
	data, err := os.ReadFile(f.Path)
	if err != nil {
		return "", problem.CannotRead(f.Name, err)
	}
	text, err := charset.Decode(data)
	if err != nil {
		return "", problem.CannotRead(f.Name, err)
	}
	return text, nil
}

// Narrative reads the Markdown file that a cell names. It is looked for beside the
// cell's sheet, then from the top of the content, and never outside it.
func (f *Folder) Narrative(name, sheetFolder string) (text string, found bool) {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	for _, dir := range []string{sheetFolder, f.Root, filepath.Join(f.Root, "pages"), f.Home} {
		path := filepath.Join(dir, name)
		if _, inside := f.resolve(path); !inside {
			continue
		}
		if text, err := (File{Path: path}).Text(); err == nil {
			return text, true
		}
	}
	return "", false
}
