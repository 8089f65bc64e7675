package content

import (
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Text reads a text file as Notepad and its kin save it: UTF-8 or UTF-16 with a
// byte-order mark, or else Windows-1252. Its error is a problem.Problem.
func (f File) Text() (string, error) {
	data, err := os.ReadFile(f.Path)
	if err != nil {
		return "", Unreadable(f.Name, err)
	}
	unmarked := unicode.UTF8
	if !utf8.Valid(data) {
		unmarked = charmap.Windows1252
	}
	if data, _, err = transform.Bytes(unicode.BOMOverride(unmarked.NewDecoder()), data); err != nil {
		return "", Unreadable(f.Name, err)
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)), nil
}

// Narrative reads the Markdown file that a cell names. It is looked for beside the
// cell's sheet, then from the top of the content, and never outside it.
func (f *Folder) Narrative(name, sheetFolder string) (text string, found bool) {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	for _, dir := range []string{sheetFolder, f.Root, filepath.Join(f.Root, "pages")} {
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
