// Package slug makes the names that stand in a site's addresses.
package slug

import (
	"crypto/sha256"
	"encoding/hex"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// longest keeps a whole path within the 260 characters that Windows allows.
const longest = 60

// Make is text in lower-case ASCII letters, digits, hyphens and underscores. Where
// that would lose words (another script, a very long name), a short hash of the
// text keeps it distinct. The result is never empty, nor a name that Windows or a
// web server reserves.
func Make(text string) string {
	name, lost := reduce(text)
	if len(name) > longest {
		name, lost = strings.TrimRight(name[:longest-7], "-_"), true
	}
	if lost || name == "" || reserved(name) {
		return strings.TrimPrefix(name+"-"+Hash(text), "-")
	}
	return name
}

// Hash is a short suffix that tells texts apart.
func Hash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:3])
}

// unaccented holds the Latin letters that Unicode does not split into a base and an accent.
var unaccented = map[rune]string{
	'ß': "ss", 'æ': "ae", 'œ': "oe", 'ø': "o", 'ł': "l", 'đ': "d", 'ð': "d", 'þ': "th", 'ı': "i", 'ħ': "h",
}

func reduce(text string) (name string, lost bool) {
	var out strings.Builder
	gap := false
	for _, r := range norm.NFKD.String(text) {
		r = unicode.ToLower(r)
		letters := ""
		switch {
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9', r == '_':
			letters = string(r)
		case r == '\'', r == '’', unicode.Is(unicode.Mn, r):
			continue
		case r >= utf8.RuneSelf:
			letters = unaccented[r]
			lost = lost || letters == "" && (unicode.IsLetter(r) || unicode.IsDigit(r))
		}
		if letters == "" {
			gap = true
			continue
		}
		if gap && out.Len() > 0 {
			out.WriteByte('-')
		}
		out.WriteString(letters)
		gap = false
	}
	// GitHub Pages leaves out names that start with an underscore.
	return strings.TrimLeft(out.String(), "_-"), lost
}

func reserved(name string) bool {
	switch name {
	case "index", "con", "prn", "aux", "nul":
		return true
	}
	return len(name) == 4 && (name[:3] == "com" || name[:3] == "lpt") && name[3] >= '0' && name[3] <= '9'
}

var hashEnding = regexp.MustCompile(`-[0-9a-f]{6}(-\d+)?$`)

// WithoutHash is a slug without the ending that Make or Assign may have given it.
func WithoutHash(slug string) string { return hashEnding.ReplaceAllString(slug, "") }

// MadeFrom reports whether slug is plain, or is plain with an ending that tells it from another.
func MadeFrom(slug, plain string) bool {
	ending, found := strings.CutPrefix(slug, plain)
	return found && hashEnding.FindString(ending) == ending
}

// Valid reports whether Make or Assign could have given the slug.
func Valid(slug string) bool {
	return slug != "" && len(slug) <= 2*longest && !reserved(slug) && slug[0] != '-' && slug[0] != '_' &&
		!strings.ContainsFunc(slug, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') && r != '-' && r != '_' })
}
