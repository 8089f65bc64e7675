package remote

import (
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/contentdm"
)

// wholeImage is an IIIF request for all of a picture: its service, its size, and the rest.
var wholeImage = regexp.MustCompile(`^(https?://.+)/full/([^/]+)(/0/(?:default|native|color|gray)\.\w+)$`)

// Fallbacks are what a browser should try, in order, when a picture's address fails. A service at level 0
// has only the sizes that it lists, and Cantaloupe refuses any that is larger than the picture.
func Fallbacks(picture string) []string {
	found := wholeImage.FindStringSubmatch(picture)
	if found == nil {
		return nil
	}
	var fallbacks []string
	for _, service := range []string{found[1], contentdm.OtherService(found[1])} {
		if service == "" {
			continue
		}
		for _, size := range append([]string{found[2]}, unscaledSizes(service)...) {
			if address := service + "/full/" + size + found[3]; address != picture && !slices.Contains(fallbacks, address) {
				fallbacks = append(fallbacks, address)
			}
		}
	}
	return fallbacks
}

// Unscaled is the picture at the size that its service is surest to give, or else the picture as it is.
func Unscaled(picture string) string {
	if found := wholeImage.FindStringSubmatch(picture); found != nil && found[2] == boxSize {
		return found[1] + "/full/" + unscaledSizes(found[1])[0] + found[3]
	}
	return picture
}

// unscaledSizes are the names that a service may have for its largest size, the likelier first.
// Version 3 of the Image API requires "max", and earlier ones "full".
func unscaledSizes(service string) []string {
	if strings.Contains(service, "/iiif/2/") || contentdm.OtherService(service) != "" {
		return []string{"full", "max"}
	}
	return []string{"max", "full"}
}
