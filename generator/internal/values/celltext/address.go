package celltext

import "strings"

// StartsAddress reports whether text starts with a web address, in any letter case.
func StartsAddress(text string) bool {
	return len(text) > 8 && (strings.EqualFold(text[:7], "http://") || strings.EqualFold(text[:8], "https://"))
}

// IsAddress reports whether text is a web address and nothing else.
func IsAddress(text string) bool {
	return StartsAddress(text) && !strings.ContainsAny(text, " \n\t<>\"")
}
