// Package remote reads the addresses of media that live elsewhere. It goes by the
// address alone, and never uses the network.
package remote

import (
	"net/url"
	"strings"

	"vitrine/generator/internal/media/files"
)

// Address is what an address says of the media behind it.
type Address struct {
	URL    string
	Format files.Format // from its extension

	Provider, Player string // a third party's name, and the address of its player

	// Pictures are addresses that a browser can show, from the smallest to the largest.
	Pictures []string
	// Service is the base of an IIIF image service.
	Service string
	// IsItemPage is set for an item's page in another repository. Its Service, and all its
	// Pictures but the first, work only if that item is a picture.
	IsItemPage bool
}

// IsAddress reports whether a cell is meant as an address, and not as a file's name.
func IsAddress(text string) bool {
	scheme, _, found := strings.Cut(text, "://")
	if found && len(scheme) > 1 && !strings.ContainsAny(scheme, `/\.`) {
		return !strings.EqualFold(scheme, "file")
	}
	for _, start := range []string{"www.", "youtu.be/", "youtube.com/", "vimeo.com/", "archive.org/"} {
		if len(text) > len(start) && strings.EqualFold(text[:len(start)], start) && strings.Contains(text, "/") {
			return true
		}
	}
	return false
}

// escapeUnsafe escapes the characters that url.URL leaves in a query, and that break an attribute or a srcset.
var escapeUnsafe = strings.NewReplacer(" ", "%20", `"`, "%22", "<", "%3C", ">", "%3E", "'", "%27", "`", "%60", `\`, "%5C")

// Parse reads an http or https address.
func Parse(text string) (Address, bool) {
	if !strings.Contains(text, "://") {
		text = "https://" + text
	}
	u, err := url.Parse(strings.TrimSpace(text))
	// A name and password in an address would be published with it.
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" || u.User != nil {
		return Address{}, false
	}
	address := Address{URL: escapeUnsafe.Replace(u.String())}
	segments := strings.Split(strings.Trim(u.EscapedPath(), "/"), "/")
	if address.readPlayer(u, segments) || address.readIIIF(u, segments) || address.readRepository(u) {
		return address, true
	}
	if !isPageAboutFile(u, segments) {
		address.Format = files.FormatOf(segments[len(segments)-1])
	}
	if address.Format.Family == files.Vector || address.Format.Family == files.Picture && address.Format.Playable {
		address.Pictures = []string{address.URL}
	}
	return address, true
}

// isPageAboutFile knows the sites whose web pages have addresses that end like a file's.
func isPageAboutFile(u *url.URL, segments []string) bool {
	return segments[0] == "wiki" || isHost(u, "dropbox.com") && u.Query().Get("raw") != "1" ||
		isHost(u, "github.com") && len(segments) > 2 && segments[2] == "blob" && !u.Query().Has("raw")
}

func isHost(u *url.URL, domain string) bool {
	host := strings.ToLower(u.Hostname())
	return host == domain || strings.HasSuffix(host, "."+domain)
}
