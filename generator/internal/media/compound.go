package media

import (
	"slices"

	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/media/message"
)

// compoundParts gives the parts of an item with page rows, from those of its own row. It
// also gives the item's cover, if that is not the first of their pictures.
func (a assembler) compoundParts(matched *match.Item, own []pendingPart) (parts []pendingPart, cover pendingPart, err error) {
	pages := make([][]pendingPart, len(matched.Pages))
	onPages := map[string]bool{}
	for i := range matched.Pages {
		pages[i] = a.rowParts(&matched.Pages[i])
		for _, part := range pages[i] {
			onPages[part.identity()] = true
		}
	}
	if at := slices.IndexFunc(own, pendingPart.isImage); at >= 0 {
		cover = own[at]
	}
	own = slices.DeleteFunc(own, func(part pendingPart) bool {
		return onPages[part.identity()] || part.Kind == Link && part.request.Address.IsItemPage
	})
	own, scansGone := a.pairScans(matched.Pages, own, pages)
	if scansGone {
		cover = pendingPart{}
	}
	for i := range matched.Pages {
		row := &matched.Pages[i]
		if pages[i], err = a.withPreview(row, pages[i]); err != nil {
			return nil, cover, err
		}
		if len(pages[i]) == 0 {
			pages[i] = []pendingPart{{}}
		}
		if text := a.rowTranscript(row); text.Text != "" {
			pages[i][0].Transcript = text
		}
		for _, part := range pages[i] {
			part.Page = row.Entry
			parts = append(parts, part)
		}
	}
	parts = append(parts, own...)

	first := slices.IndexFunc(parts, pendingPart.hasPicture)
	if !cover.hasPicture() && (first < 0 || !previewsRepeat(&matched.Own, parts[first].request.File)) {
		cover, err = a.preview(&matched.Own)
	}
	a.matcher.ReportMissing(&matched.Own, match.Shown{Picture: first >= 0 || cover.hasPicture()}, a.problems)
	return parts, cover, err
}

// previewsRepeat reports whether the row's previews on disk are all copies of a file, and so no better a cover than it.
func previewsRepeat(row *match.Row, file *files.File) bool {
	return file != nil && !slices.ContainsFunc(row.Previews, func(preview match.Request) bool {
		return preview.File != nil && preview.File.CommonName() != file.CommonName()
	})
}

// identity is the same for two parts that show the same file or address.
func (p pendingPart) identity() string {
	if p.derived != nil {
		return p.derived.Key
	}
	return p.URL
}

// pairScans gives the scans that the item's own row found to its page rows, one each, and returns
// the parts that are left. It reports whether the scans are gone from those: paired, or left out.
func (a assembler) pairScans(rows []match.Row, own []pendingPart, pages [][]pendingPart) (left []pendingPart, scansGone bool) {
	scans := slices.DeleteFunc(slices.Clone(own), func(part pendingPart) bool { return !part.isImage() })
	anyRestricted := slices.ContainsFunc(rows, func(row match.Row) bool { return row.Entry.Restricted })
	switch {
	case len(scans) == len(rows) && !slices.ContainsFunc(rows, match.Row.NamesFiles):
		for i, scan := range scans {
			if anyRestricted {
				scan.request.Master = nil // it may hold every page
			}
			if !rows[i].Entry.Restricted {
				pages[i] = []pendingPart{scan}
			}
		}
		scansGone = true
	case slices.ContainsFunc(scans, pendingPart.mayBePage):
		// A scan with no row of its own may be that of a page that was withheld.
		a.problems.Add(message.PageCount, scans[0].request.Ref)
		scansGone = true
	}
	return slices.DeleteFunc(own, func(part pendingPart) bool {
		// A file that was not named in full, such as a PDF of the whole item, may hold the restricted page.
		heldBack := anyRestricted && part.request.File != nil && !part.request.ByFullName
		if heldBack && !part.isImage() {
			a.problems.Add(message.HeldBack, part.request.Ref)
		}
		return heldBack || scansGone && part.isImage()
	}), scansGone
}

// mayBePage reports whether a scan was found as one of a series, rather than named for itself.
func (p pendingPart) mayBePage() bool {
	r := p.request
	return r.File != nil && (len(p.derived.Pictures) > 1 || !r.ByFullName && r.File.CommonName() != files.CommonName(r.Ref.Name))
}
