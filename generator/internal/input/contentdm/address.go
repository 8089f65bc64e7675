package contentdm

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Address is what an address on a CONTENTdm server says.
type Address struct {
	// IsThumbnail is set when the address is itself that of a thumbnail. The rest is then empty.
	IsThumbnail bool
	// Thumbnail and Service, an IIIF image service, belong to the item whose page the address is.
	// Every item has a thumbnail, but the service works only if the item is a picture.
	Thumbnail, Service string
}

// ParseAddress knows a thumbnail, and an item's page in its three forms:
// ".../collection/<alias>/id/<n>" under /cdm or /digital, and "/u?/<alias>,<n>".
func ParseAddress(u *url.URL) (address Address, known bool) {
	segments := strings.Split(strings.Trim(u.EscapedPath(), "/"), "/")
	var alias, number string
	if at := slices.Index(segments, "collection"); at > 0 && at+3 < len(segments) && segments[at+2] == "id" {
		if segments[0] != "cdm" && segments[0] != "digital" && segments[0] != "utils" {
			return Address{}, false
		}
		if segments[0] == "utils" || segments[1] == "api" { // a file or thumbnail, not a page
			address.IsThumbnail = segments[1] == "getthumbnail" || segments[len(segments)-1] == "thumbnail"
			return address, address.IsThumbnail
		}
		alias, number = segments[at+1], segments[at+3]
	} else if segments[0] == "u" {
		alias, number, _ = strings.Cut(strings.TrimPrefix(u.RawQuery, "/"), ",")
	}
	if alias == "" || strings.Trim(alias, aliasCharacters) != "" || !celltext.IsNumber(number) {
		return Address{}, false
	}
	server := u.Scheme + "://" + u.Host
	// OCLC's own servers all have https, and a page served over https may not load pictures over http.
	if strings.HasSuffix("."+strings.ToLower(u.Hostname()), ".contentdm.oclc.org") {
		server = "https://" + u.Host
	}
	return Address{
		Thumbnail: server + "/utils/getthumbnail/collection/" + alias + "/id/" + number,
		Service:   server + "/digital/iiif/2/" + alias + ":" + number,
	}, true
}

// servicePath is that of a picture's IIIF service on a site with the Cantaloupe image server, or on an older one.
var servicePath = regexp.MustCompile(`^(https?://[^/]+/digital/iiif/)(?:2/([\w-]+):|([\w-]+)/)(\d+)$`)

// OtherService is where the same picture's IIIF service lies if its site has the other image server,
// which an item's address does not tell. It is "" if the service is not CONTENTdm's.
func OtherService(service string) string {
	switch found := servicePath.FindStringSubmatch(service); {
	case found == nil:
		return ""
	case found[2] != "":
		return found[1] + found[2] + "/" + found[4]
	default:
		return found[1] + "2/" + found[3] + ":" + found[4]
	}
}

const aliasCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

// PageAddress is the address of an item's page on a server.
func PageAddress(server, alias, number string) string {
	return server + "/digital/collection/" + url.PathEscape(alias) + "/id/" + url.PathEscape(number)
}

// FileAddress is the address of an item's own file. The server takes any name for it.
func FileAddress(server, alias, number, extension string) string {
	number = url.PathEscape(number)
	return server + "/utils/getfile/collection/" + url.PathEscape(alias) + "/id/" + number + "/filename/" + number + extension
}
