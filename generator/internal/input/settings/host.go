package settings

import "strings"

// The hosts that need something of their own.
const (
	GitHubPages     = "github-pages"
	CloudflarePages = "cloudflare-pages"
	IIS             = "iis"
)

// KnownHost is Host, or else the one that the site's address gives away, or "".
func (s *Settings) KnownHost() string {
	_, rest, _ := strings.Cut(strings.ToLower(s.BaseURL), "://")
	switch domain, _, _ := strings.Cut(rest, "/"); {
	case s.Host != "":
		return s.Host
	case strings.HasSuffix(domain, ".github.io"):
		return GitHubPages
	case strings.HasSuffix(domain, ".pages.dev"):
		return CloudflarePages
	}
	return ""
}

// Served is the address at which the host gives one of the site's files without a redirect. Both
// start from the top of the site. Cloudflare Pages takes off ".html", and "index.html" altogether.
func (s *Settings) Served(address string) string {
	if s.KnownHost() != CloudflarePages {
		return address
	}
	end := strings.IndexAny(address+"#", "?#")
	name, isPage := strings.CutSuffix(address[:end], ".html")
	if !isPage {
		return address
	}
	if name == "index" || strings.HasSuffix(name, "/index") {
		name = strings.TrimSuffix(name, "index")
	}
	return name + address[end:]
}
