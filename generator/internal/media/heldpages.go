package media

import (
	"cmp"
	"slices"

	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/media/message"
)

// heldPages is what an item's withheld and restricted pages would show.
type heldPages struct {
	parts []pendingPart
	// anyUnknown is set when one of them has no picture of its own, so that any picture could be it.
	anyUnknown bool
}

// heldPagesOf is nil for an item with none.
func heldPagesOf(rows []match.Row, pages [][]pendingPart) (held *heldPages) {
	for i, row := range rows {
		if !row.Held {
			continue
		}
		held = cmp.Or(held, &heldPages{})
		held.parts = append(held.parts, pages[i]...)
		held.anyUnknown = held.anyUnknown || len(pages[i]) == 0
	}
	return held
}

func (p pendingPart) isSinglePicture() bool {
	return p.isImage() && (p.derived == nil || len(p.derived.Pictures) == 1)
}

func (p pendingPart) hasSeveralPages() bool {
	return p.isImage() && !p.isSinglePicture() || p.Kind == Document && p.PageCount != 1
}

// isSameFile reports whether two parts are from one file or one address.
func (p pendingPart) isSameFile(other pendingPart) bool {
	if p.request.File != nil && other.request.File != nil {
		return p.request.File.Path == other.request.File.Path
	}
	return p.URL != "" && p.URL == other.URL
}

// isCopyOf reports whether two parts show the same thing, by their content or their names.
func (p pendingPart) isCopyOf(other pendingPart) bool {
	return p.identity() != "" && p.identity() == other.identity() || overlap(p.sources, other.sources)
}

// holdFromPages takes from the published pages a file that a held page names too, or that is the whole item's.
func (a assembler) holdFromPages(held *heldPages, rows []match.Row, pages [][]pendingPart, own []pendingPart) {
	for i, row := range rows {
		if held == nil || row.Held {
			continue
		}
		for j, part := range pages[i] {
			if slices.ContainsFunc(held.parts, part.isSameFile) || part.hasSeveralPages() && slices.ContainsFunc(own, part.isSameFile) {
				a.reportHeld(part.request)
				pages[i][j], rows[i].Previews = pendingPart{unused: true}, nil
				if text := row.Transcript; text != nil && text.Ref == part.request.Ref {
					rows[i].Transcript = nil // it lay beside that file
				}
			}
		}
	}
}

// holdFromItem takes from the item's own row all that may hold a held page. That
// leaves only single pictures that are known to be of something else.
func (a assembler) holdFromItem(held *heldPages, row *match.Row, own []pendingPart, pages [][]pendingPart) []pendingPart {
	for i := range own {
		part := &own[i]
		isWithheld := part.request.File != nil && part.request.File.IsWithheld()
		if !part.isSinglePicture() || held.anyUnknown || isWithheld || slices.ContainsFunc(held.parts, part.isCopyOf) {
			a.reportHeld(part.request)
			*part = pendingPart{unused: true}
			continue
		}
		a.holdMaster(part)
		if part.request.Transcript != nil {
			a.reportHeld(match.Request{Ref: part.request.Ref, File: part.request.Transcript})
			part.Transcript, part.transcribed = Transcript{}, false
		}
	}
	if row.Transcript != nil {
		a.reportHeld(*row.Transcript)
	}
	// A preview of a published page is not missed, since that page's own picture serves.
	shown := slices.DeleteFunc(slices.Concat(append(slices.Clip(pages), own)...), func(part pendingPart) bool {
		return slices.ContainsFunc(held.parts, part.isCopyOf)
	})
	for _, preview := range row.Previews {
		if preview.Ref.Name != "" && !slices.ContainsFunc(shown, func(part pendingPart) bool { return overlap(part.sources, requestSources(preview)) }) {
			a.reportHeld(preview)
		}
	}
	row.Transcript, row.Previews = nil, nil
	return own
}

// holdMaster drops a master that is another file than the picture shown, since it may hold every page.
func (a assembler) holdMaster(part *pendingPart) {
	if master := part.request.Master; a.options.Masters && master != nil && master != part.request.File {
		a.reportHeld(match.Request{Ref: part.request.Ref, File: master})
		part.request.Master = nil
	}
}

func (a assembler) reportHeld(request match.Request) {
	ref := request.Ref
	a.problems.Retract(message.SharedFile, ref)
	if request.File != nil {
		ref = a.matcher.Label(request.File, ref)
	}
	a.problems.Add(message.MayHoldPage, ref)
}
