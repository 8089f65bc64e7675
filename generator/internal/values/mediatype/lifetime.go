package mediatype

import (
	"strings"
	"time"
)

// How long a browser may keep a file of the site without asking for it again. It must always ask for any other.
const (
	// IndexLifetime is for the files of the search index, which are named by their content.
	IndexLifetime = 365 * 24 * time.Hour
	// MediaLifetime is short, because a withheld picture must soon be gone from caches too.
	MediaLifetime = time.Hour
)

// IsMedia reports whether a file is a picture, a sound or a film.
func IsMedia(name string) bool {
	kind, _, _ := strings.Cut(Of(name), "/")
	return kind == "image" || kind == "audio" || kind == "video"
}
