package remote

import (
	"net/url"
	"slices"
	"strings"

	"vitrine/generator/internal/media/files"
)

func origin(u *url.URL) string { return u.Scheme + "://" + u.Host }

func (a *Address) readIIIF(u *url.URL, segments []string) bool {
	count := len(segments)
	last := segments[count-1]
	service := func(segments []string) string { return origin(u) + "/" + unsafe.Replace(strings.Join(segments, "/")) }
	quality, _, _ := strings.Cut(last, ".")
	switch {
	case last == "info.json" && count > 1:
		a.setService(service(segments[:count-1]))
	case count > 4 && slices.Contains([]string{"default", "native", "color", "gray"}, quality) && isNumber(segments[count-2]):
		// The host may have only the sizes that it lists, so the one that was given is kept.
		a.Pictures = []string{a.URL}
		if region, size := segments[count-4], segments[count-3]; region == "full" && segments[count-2] == "0" {
			a.Service = service(segments[:count-4])
			if size == "full" || size == "max" {
				a.Pictures = []string{a.Service + "/full/400,/0/" + last, a.URL}
			}
		}
	case count >= 3 && segments[count-3] == "iiif" && (segments[count-2] == "2" || segments[count-2] == "3") && !strings.HasSuffix(last, ".json"):
		a.setService(service(segments))
	default:
		return false
	}
	a.Format = files.FormatOf(".jpg")
	return true
}

func (a *Address) setService(service string) {
	a.Service = service
	a.Pictures = []string{service + "/full/400,/0/default.jpg", service + "/full/!1600,1600/0/default.jpg"}
}

// readCONTENTdm knows a record's page in its three forms: ".../collection/<alias>/id/<n>"
// under /cdm or /digital, and "/u?/<alias>,<n>".
func (a *Address) readCONTENTdm(u *url.URL, segments []string) bool {
	var alias, number string
	if at := slices.Index(segments, "collection"); at > 0 && at+3 < len(segments) && segments[at+2] == "id" {
		if segments[0] != "cdm" && segments[0] != "digital" && segments[0] != "utils" {
			return false
		}
		if segments[0] == "utils" || segments[1] == "api" { // a file or thumbnail, not a page
			if segments[1] == "getthumbnail" || segments[len(segments)-1] == "thumbnail" {
				a.Pictures = []string{a.URL}
			}
			return a.Pictures != nil
		}
		alias, number = segments[at+1], segments[at+3]
	} else if segments[0] == "u" {
		alias, number, _ = strings.Cut(strings.TrimPrefix(u.RawQuery, "/"), ",")
	}
	if !isToken(alias, "-_") || !isNumber(number) {
		return false
	}
	host := origin(u)
	if isHost(u, "contentdm.oclc.org") { // a page served over https may not load pictures over http
		host = "https://" + u.Host
	}
	a.CONTENTdm = true
	a.setService(host + "/digital/iiif/2/" + alias + ":" + number)
	a.Pictures[0] = host + "/utils/getthumbnail/collection/" + alias + "/id/" + number
	return true
}
