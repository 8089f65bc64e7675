package celltext

import (
	"path"
	"slices"
	"strings"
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

// NamesMedia reports whether text is the name or address of a picture, document or recording.
func NamesMedia(text string) bool {
	name, _, _ := strings.Cut(text, "?")
	return slices.Contains(mediaExtensions, strings.ToLower(path.Ext(name))) ||
		IsAddress(text) && slices.ContainsFunc(mediaPlaces, func(place string) bool { return strings.Contains(text, place) })
}

// FileStem is the last name in a path with forward slashes, without its extension.
func FileStem(file string) string { return strings.TrimSuffix(path.Base(file), path.Ext(file)) }
