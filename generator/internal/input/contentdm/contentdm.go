// Package contentdm is what Vitrine knows of CONTENTdm: the shape of its exports, its lists of
// pages, and the addresses on its servers. What its columns mean is in profiles/shared/contentdm.yaml.
package contentdm

import "strings"

// IsPageList reports whether a file is the list of a compound item's pages.
func IsPageList(name string) bool { return strings.HasSuffix(strings.ToLower(name), ".cpd") }
