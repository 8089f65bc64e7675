package remote

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/values/celltext"
)

func (a *Address) readIIIF(u *url.URL, segments []string) bool {
	count := len(segments)
	last := segments[count-1]
	service := func(segments []string) string {
		return u.Scheme + "://" + u.Host + "/" + escapeUnsafe.Replace(strings.Join(segments, "/"))
	}
	quality, _, _ := strings.Cut(last, ".")
	switch {
	case last == "info.json" && count > 1:
		a.setService(service(segments[:count-1]))
	case count > 4 && slices.Contains([]string{"default", "native", "color", "gray"}, quality) && celltext.IsNumber(segments[count-2]):
		// The host may have only the sizes that it lists, so the one that was given is kept.
		a.Pictures = []string{a.URL}
		if region, size := segments[count-4], segments[count-3]; region == "full" && segments[count-2] == "0" {
			a.Service = service(segments[:count-4])
			if (size == "full" || size == "max") && !isVitrine(a.Service) {
				a.Pictures = []string{a.Service + "/full/400,/0/" + last, a.URL}
			}
		}
	case count >= 3 && segments[count-3] == "iiif" && (segments[count-2] == "2" || segments[count-2] == "3") && !strings.HasSuffix(last, ".json"),
		contentdm.OtherService(service(segments)) != "":
		a.setService(service(segments))
	default:
		return false
	}
	a.Format = files.FormatOf(".jpg")
	return true
}

// boxSize is what an item's page asks a service for.
const boxSize = "!1600,1600"

func (a *Address) setService(service string) {
	a.Service = service
	a.Pictures = []string{service + "/full/400,/0/default.jpg", service + "/full/" + boxSize + "/0/default.jpg"}
	if isVitrine(service) {
		a.Pictures = []string{service + "/full/max/0/default.jpg"}
	}
}

// isVitrine knows a service by the shape of ours: iiif/<collection>/<item>/<page>. It scales nothing on request.
var isVitrine = regexp.MustCompile(`/iiif/[^/]*[^/\d][^/]*/[^/]+/\d+$`).MatchString

func (a *Address) readRepository(u *url.URL) bool {
	found, known := contentdm.ParseAddress(u)
	if found.IsThumbnail {
		a.Pictures = []string{a.URL}
	} else if known {
		a.IsItemPage = true
		a.setService(found.Service)
		a.Pictures[0] = found.Thumbnail
	}
	return known
}
