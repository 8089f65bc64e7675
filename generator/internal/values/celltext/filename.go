package celltext

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	pictureExtensions = strings.Fields(".jpg .jpeg .png .gif .webp .jp2 .tif .tiff")
	mediaExtensions   = append(strings.Fields(".pdf .mp3 .wav .m4a .ogg .flac .mp4 .m4v .mov .webm"), pictureExtensions...)
	mediaPlaces       = []string{"youtube.com/", "youtu.be/", "vimeo.com/", "archive.org/details/", "/iiif/"}
)

// NamesPicture reports whether text ends as the name of a picture does.
func NamesPicture(text string) bool {
	return slices.Contains(pictureExtensions, strings.ToLower(path.Ext(text)))
}

// HasMediaExtension reports whether text ends as the name of a picture, document or recording does.
func HasMediaExtension(text string) bool {
	return slices.Contains(mediaExtensions, strings.ToLower(path.Ext(text)))
}

// NamesMedia reports whether text is the name or address of a picture, document or recording.
func NamesMedia(text string) bool {
	name, _, _ := strings.Cut(text, "?")
	return HasMediaExtension(name) ||
		IsAddress(text) && slices.ContainsFunc(mediaPlaces, func(place string) bool { return strings.Contains(text, place) })
}

// FileStem is the last name in a path with forward slashes, without its extension.
func FileStem(file string) string { return strings.TrimSuffix(path.Base(file), path.Ext(file)) }

// copyWords are what people and programs add to the name of a copy.
var copyWords = strings.Fields("copy backup bak old new final latest updated revised kopie copie copia conflicted autosaved recovered v ver version")

var copyNumber = regexp.MustCompile(`(?i)^copy of\b|\(\d+\)|\b(copy|backup|kopie|copie|copia|v|ver|version) ?\d+\b`)

// WithoutCopyMarks is the key of a file's or folder's name without the "Copy of" or "(1)" of a copy, and whether it had any.
func WithoutCopyMarks(name string) (key string, marked bool) {
	bare := copyNumber.ReplaceAllString(strings.ReplaceAll(name, "_", " "), " ")
	key = strings.Join(slices.DeleteFunc(Words(bare), func(word string) bool { return slices.Contains(copyWords, word) }), "")
	return key, key != Key(name)
}

// AsTitle turns "canal_photos" into "Canal photos". A hyphen between digits stays.
func AsTitle(name string) string {
	letters := []rune(name)
	for i, r := range letters {
		inNumber := i > 0 && i+1 < len(letters) && unicode.IsDigit(letters[i-1]) && unicode.IsDigit(letters[i+1])
		if r == '_' || r == '-' && !inNumber && !strings.Contains(name, " ") {
			letters[i] = ' '
		}
	}
	if letters = []rune(strings.Join(strings.Fields(string(letters)), " ")); len(letters) == 0 {
		return "Collection"
	}
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}
