package files

import (
	"net/url"
	"path"
	"slices"
	"strings"
)

// typedPath is a cell's name or path, taken apart.
type typedPath struct {
	name
	base         string   // the last part, as typed
	path         string   // cleaned, with forward slashes and none at its start
	folders      []string // keys, without the copy folders
	hasFolder    bool     // it says where it is, rather than only what it is called
	climbsOut    bool     // it climbs out of the folder that it starts from
	onOtherDrive bool     // it starts from a drive or another computer
}

func parseTypedPath(text string) typedPath {
	text = strings.ReplaceAll(strings.Trim(strings.TrimSpace(text), `"`), `\`, "/")
	var typed typedPath
	if len(text) > 5 && strings.EqualFold(text[:5], "file:") {
		text, typed.onOtherDrive = unescaped(text[5:]), true
	}
	typed.onOtherDrive = typed.onOtherDrive || strings.HasPrefix(text, "//") || len(text) > 2 && text[1:3] == ":/"
	typed.hasFolder = strings.Contains(strings.TrimRight(text, "/"), "/")
	typed.path = path.Clean(strings.TrimLeft(text, "/"))
	typed.climbsOut = typed.path == ".." || strings.HasPrefix(typed.path, "../")
	typed.base = path.Base(typed.path)
	typed.name = parseName(typed.base)
	typed.folders, _ = folderKeys(path.Dir(typed.path))
	return typed
}

func unescaped(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

// folderKeys gives the folders of a path that say whose a file is, and the rank that the others give it.
func folderKeys(dir string) (keys []string, rank int) {
	rank = rankPlain
	if dir == "." {
		return nil, rank
	}
	for folder := range strings.SplitSeq(dir, "/") {
		key := Key(folder)
		if given, holdsCopies := copyFolders[key]; !holdsCopies {
			keys = append(keys, key)
		} else if given != rankPlain {
			rank = given
		}
	}
	return keys, rank
}

// foldersAgree reports whether two lists of folders end alike, as far as both go. So
// "R:/scans/box1/a.tif" may be "box1/a.tif", but "box2/a.tif" is not.
func foldersAgree(a, b []string) bool {
	shared := min(len(a), len(b))
	return slices.Equal(a[len(a)-shared:], b[len(b)-shared:])
}

// FolderKeysFor lists the names of the folders that could hold what a cell or an identifier means.
func FolderKeysFor(text string) []string {
	typed := parseTypedPath(text)
	return append(typed.folders, typed.stem, identifierKey(text))
}

func identifierKey(id string) string { return Key(fileNameFor(id)) }

// fileNameFor puts "_" for the characters that no file name may hold.
func fileNameFor(id string) string {
	return strings.Map(func(r rune) rune {
		if r == '/' || r == '\\' || r == ':' {
			return '_'
		}
		return r
	}, id)
}
