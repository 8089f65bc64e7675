package media

import "slices"

// preview is a draft of the row's ready-made picture: the first on disk that can
// be read, or else those that are elsewhere. It has no picture if there is none.
func (d *drafter) preview(plan *entryPlan) (draft, error) {
	var sizes []Size
	for _, w := range plan.previews {
		if w.address != nil {
			if size := (Size{URL: w.address.Pictures[0]}); !slices.Contains(sizes, size) {
				sizes = slices.Insert(sizes, 0, size)
			}
			continue
		}
		source := d.source(w.file)
		if err := d.studio.study(d.ctx, source); err != nil {
			return draft{}, err
		}
		if d.addFault(source.Fault, w.ref, w.file); len(source.Pictures) > 0 {
			return draft{Part: Part{Kind: Image}, shot: shot{source: source}}, nil
		}
	}
	if sizes == nil {
		return draft{}, nil
	}
	return draft{Part: Part{Kind: Image, Picture: &Picture{Sizes: sizes}}}, nil
}

// withPreview lets the row's ready-made picture serve where its first part has
// none of our own, or stand in where there is no part. It reports the row's missing files.
func (d *drafter) withPreview(plan *entryPlan, drafts []draft) ([]draft, error) {
	if len(drafts) > 0 && drafts[0].shot.source != nil {
		plan.noPreview = nil
		d.addMissing(d.finder, plan, false)
		return drafts, nil
	}
	preview, err := d.preview(plan)
	switch {
	case !preview.hasPicture():
	case len(drafts) == 0:
		drafts = append(drafts, preview)
	case drafts[0].Picture == nil || preview.Picture == nil:
		drafts[0].Picture, drafts[0].shot = preview.Picture, preview.shot
	case len(drafts[0].Picture.Sizes) == 1:
		own := drafts[0].Picture
		own.Sizes = append(slices.DeleteFunc(preview.Picture.Sizes, func(s Size) bool { return s == own.Sizes[0] }), own.Sizes[0])
	}
	if len(drafts) > 0 && drafts[0].hasPicture() {
		plan.noPreview = nil
	}
	d.addMissing(d.finder, plan, len(drafts) == 1 && (drafts[0].Kind == Link || len(plan.wants) == 0) && len(plan.missing) > 0)
	return drafts, err
}
