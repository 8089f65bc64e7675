package vocabulary

import "strings"

// LooksLikeMediaType reports whether text is a media type such as "image/jpeg", or a near miss.
func LooksLikeMediaType(text string) bool {
	if !strings.Contains(text, "/") {
		return false
	}
	canonical, ok := MediaType(text)
	return ok || canonical != ""
}
