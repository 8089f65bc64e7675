package media

import (
	"slices"

	"vitrine/generator/internal/media/match"
)

// preview is the row's ready-made picture: the first on disk that can be read,
// or else those that are elsewhere. The part has no picture if there is none.
func (a assembler) preview(row *match.Row) (pendingPart, error) {
	var sizes []Size
	for _, request := range row.Previews {
		if request.Address != nil {
			if size := (Size{URL: request.Address.Pictures[0]}); !slices.Contains(sizes, size) {
				sizes = slices.Insert(sizes, 0, size)
			}
			continue
		}
		derived := a.derived(request.File)
		if err := a.processor.Load(a.ctx, derived); err != nil {
			return pendingPart{}, err
		}
		a.addFault(derived.Fault, request.Ref, request.File)
		if len(derived.Pictures) > 0 {
			return pendingPart{Part: Part{Kind: Image, sources: requestSources(row.Previews...)}, local: pictureRef{derived: derived}}, nil
		}
	}
	if sizes == nil {
		return pendingPart{}, nil
	}
	return pendingPart{Part: Part{Kind: Image, Picture: &Picture{Sizes: sizes}, sources: requestSources(row.Previews...)}}, nil
}

// withPreview uses the row's ready-made picture where its first part has no picture of
// our own, or as the only part where there is none. It then reports the row's missing files.
func (a assembler) withPreview(row *match.Row, parts []pendingPart) ([]pendingPart, error) {
	if len(parts) > 0 && parts[0].hasLocalPicture() {
		a.matcher.ReportMissing(row, match.Shown{Picture: true}, a.problems)
		return parts, nil
	}
	preview, err := a.preview(row)
	switch {
	case !preview.hasPicture():
	case len(parts) == 0:
		parts = append(parts, preview)
	case parts[0].Picture == nil || preview.Picture == nil:
		parts[0].Picture, parts[0].local = preview.Picture, preview.local
	case len(parts[0].Picture.Sizes) == 1: // both are elsewhere, and the previews become the smaller sizes
		own := parts[0].Picture
		own.Sizes = append(slices.DeleteFunc(preview.Picture.Sizes, func(s Size) bool { return s == own.Sizes[0] }), own.Sizes[0])
	}
	a.matcher.ReportMissing(row, match.Shown{
		Picture:     len(parts) > 0 && parts[0].hasPicture(),
		OnlyStandIn: len(parts) == 1 && (parts[0].Kind == Link || len(row.Requests) == 0),
	}, a.problems)
	return parts, err
}
