package dataset

import (
	"regexp"
	"strings"
	"sync"
)

var unusualHost = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([\pL\pN_.-]+|\[[0-9A-Fa-f:.]+\])(:[0-9]{1,5})?$`)
})

// CleanURI is a web or mail address in the form that a schema accepts, or ""
// when text is not one.
func CleanURI(text string) string {
	scheme, rest, _ := strings.Cut(text, ":")
	switch strings.ToLower(scheme) {
	case "mailto":
		return scheme + ":" + PercentEncode(strings.TrimLeft(rest, "/"))
	case "http", "https":
	default:
		return ""
	}
	rest, found := strings.CutPrefix(rest, "//")
	end := strings.IndexAny(rest, "/?#")
	if end < 0 {
		end = len(rest)
	}
	if !found || !isHost(rest[:end]) {
		return ""
	}
	if path := PercentEncode(rest[end:]); path != rest[end:] {
		return scheme + "://" + rest[:end] + path
	}
	return text
}

func isHost(host string) bool {
	for i := range len(host) {
		if b := host[i]; !isAlphanumeric(b) && b != '.' && b != '-' {
			return unusualHost().MatchString(host)
		}
	}
	return host != ""
}

// PercentEncode escapes what may not stand in a path, query and fragment, and
// leaves alone what is escaped already. net/url cannot: it refuses a stray "%".
func PercentEncode(text string) string {
	const digits = "0123456789ABCDEF"
	var out []byte
	start, fragment := 0, strings.IndexByte(text, '#')
	for i := range len(text) {
		b := text[i]
		if isAlphanumeric(b) || i == fragment || strings.IndexByte("/-._~!$&'()*+,;=:@?", b) >= 0 ||
			b == '%' && i+2 < len(text) && isHex(text[i+1]) && isHex(text[i+2]) {
			continue
		}
		out = append(append(out, text[start:i]...), '%', digits[b>>4], digits[b&15])
		start = i + 1
	}
	if out == nil {
		return text
	}
	return string(out) + text[start:]
}

func isAlphanumeric(b byte) bool { return isDigit(b) || 'a' <= b|0x20 && b|0x20 <= 'z' }
func isHex(b byte) bool          { return isDigit(b) || 'a' <= b|0x20 && b|0x20 <= 'f' }
func isDigit(b byte) bool        { return '0' <= b && b <= '9' }
