package files

import (
	"net/url"
	"path"
	"slices"
	"strings"
)

// mention is a cell's name or path, taken apart.
type mention struct {
	name
	base    string   // the last part, as typed
	path    string   // cleaned, with forward slashes and none at its start
	folders []string // keys, without the copy folders
	rooted  bool     // it says where it is, rather than only what it is called
	leaves  bool     // it climbs out of the folder that it starts from
	foreign bool     // it starts from a drive or another computer
}

func parseMention(text string) mention {
	text = strings.ReplaceAll(strings.Trim(strings.TrimSpace(text), `"`), `\`, "/")
	var m mention
	if len(text) > 5 && strings.EqualFold(text[:5], "file:") {
		text, m.foreign = unescaped(text[5:]), true
	}
	m.foreign = m.foreign || strings.HasPrefix(text, "//") || len(text) > 2 && text[1:3] == ":/"
	m.rooted = strings.Contains(strings.TrimRight(text, "/"), "/")
	m.path = path.Clean(strings.TrimLeft(text, "/"))
	m.leaves = m.path == ".." || strings.HasPrefix(m.path, "../")
	m.base = path.Base(m.path)
	m.name = parseName(m.base)
	m.folders, _ = folderKeys(path.Dir(m.path))
	return m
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

// agree reports whether two lists of folders end alike, as far as both go. So
// "R:/scans/box1/a.tif" may be "box1/a.tif", but "box2/a.tif" is not.
func agree(a, b []string) bool {
	shared := min(len(a), len(b))
	return slices.Equal(a[len(a)-shared:], b[len(b)-shared:])
}

// Keys lists the names of the folders that could hold what a cell or an identifier means.
func Keys(text string) []string {
	m := parseMention(text)
	return append(m.folders, m.stem, identifierKey(text))
}

// identifierKey stands "_" for the characters that no file name may hold.
func identifierKey(id string) string {
	return Key(strings.Map(func(r rune) rune {
		if r == '/' || r == '\\' || r == ':' {
			return '_'
		}
		return r
	}, id))
}
