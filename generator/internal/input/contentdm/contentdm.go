// Package contentdm is what Vitrine knows of CONTENTdm: the shape of its exports, its lists of
// pages, and the addresses on its servers. What its columns mean is in profiles/shared/contentdm.yaml.
package contentdm

import "strings"

// IsPageList reports whether a file is the list of a compound item's pages.
func IsPageList(name string) bool { return hasExtension(name, ".cpd") }

// NamesNoPicture reports whether a name in a file column shows that its item is no picture,
// but a compound item, a link or one page of a PDF.
//
// The number in such a name says nothing of the item's own: "8.jp2" may be the file of item 7.
func NamesNoPicture(name string) bool {
	return IsPageList(name) || hasExtension(name, ".url") || hasExtension(name, ".pdfpage")
}

func hasExtension(name, extension string) bool {
	return len(name) > len(extension) && strings.EqualFold(name[len(name)-len(extension):], extension)
}
