package media

import "strings"

// markWhole marks the document that ends an item's parts, if it is the same item again in one file: it has as
// many pages as there are scans, or they are named after it. It returns the number of the last part that is a page.
func markWhole(parts []pendingPart) (last int) {
	if len(parts) == 0 {
		return 0
	}
	document, scans := &parts[len(parts)-1], parts[:len(parts)-1]
	if len(scans) < 2 || document.Kind != Document || document.Page != nil || document.request.File == nil {
		return document.Number
	}
	namedAfter := true
	for _, scan := range scans {
		if !scan.isImage() {
			return document.Number
		}
		namedAfter = namedAfter && scan.request.File != nil && strings.HasPrefix(scan.request.File.CommonName(), document.request.File.CommonName())
	}
	if document.Whole = namedAfter || document.PageCount == len(scans); document.Whole {
		return scans[len(scans)-1].Number
	}
	return document.Number
}
