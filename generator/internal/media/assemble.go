package media

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/records/profile"
)

// maxAlt is where a fallback is cut: screen readers cannot pause within alternative text.
const maxAlt = 150

// assemble puts an item's parts in order and publishes their files. It gives nil if there is nothing to show.
func (j *job) assemble(ctx context.Context, plan *itemPlan, r *report) (*Object, error) {
	d := &drafter{job: j, report: r, ctx: ctx}
	object := &Object{Transcript: d.rowTranscript(&plan.own)}
	drafts := d.drafts(&plan.own)
	var cover draft
	var err error
	if len(plan.pages) == 0 {
		drafts, err = d.withPreview(&plan.own, drafts)
	} else {
		drafts, cover, err = d.compound(plan, drafts)
	}
	if err != nil || len(drafts) == 0 && object.Transcript.Text == "" {
		return nil, err
	}
	d.checkRecordings(plan.item, drafts, object.Transcript)
	if plan.item.PrivateTranscript {
		// Captions and a document's text are the same words in another form.
		object.Transcript = Transcript{}
		for i := range drafts {
			drafts[i].Transcript, drafts[i].Text, drafts[i].captions = Transcript{}, "", ""
		}
	}

	p := publisher{drafter: d, item: plan.item}
	object.Parts = make([]Part, len(drafts))
	for i := range drafts {
		if object.Parts[i], err = p.publish(&drafts[i], i+1); err != nil {
			return nil, err
		}
		if picture := object.Parts[i].Picture; picture != nil {
			picture.Alt = altText(plan.item, drafts[i].Page, i+1, len(drafts))
			if object.Cover == nil || cover.shot.source != nil && cover.shot == drafts[i].shot {
				object.Cover = picture
			}
			if cover.shot == drafts[i].shot && cover.Picture == nil {
				cover = draft{}
			}
		}
	}
	if cover.hasPicture() {
		if object.Cover, err = p.picture(&cover, "cover", false); err != nil {
			return nil, err
		}
		object.Cover.Alt = altText(plan.item, nil, 1, 1)
	}
	return object, nil
}

// compound gives the parts of an item with page rows, and its cover if that is not the first of their pictures.
func (d *drafter) compound(plan *itemPlan, own []draft) (drafts []draft, cover draft, err error) {
	pages := make([][]draft, len(plan.pages))
	onPages := map[string]bool{}
	for i := range plan.pages {
		pages[i] = d.drafts(&plan.pages[i])
		for _, part := range pages[i] {
			onPages[part.identity()] = true
		}
	}
	if at := slices.IndexFunc(own, func(part draft) bool { return part.Kind == Image }); at >= 0 {
		cover = own[at]
	}
	own = slices.DeleteFunc(own, func(part draft) bool {
		return onPages[part.identity()] || part.Kind == Link && part.want.address.CONTENTdm
	})
	own, dealt := d.deal(plan, own, pages)
	if dealt {
		cover = draft{}
	}
	for i := range plan.pages {
		page := &plan.pages[i]
		if pages[i], err = d.withPreview(page, pages[i]); err != nil {
			return nil, cover, err
		}
		if len(pages[i]) == 0 {
			pages[i] = []draft{{}}
		}
		if text := d.rowTranscript(page); text.Text != "" {
			pages[i][0].Transcript = text
		}
		for _, part := range pages[i] {
			part.Page = page.entry
			drafts = append(drafts, part)
		}
	}
	drafts = append(drafts, own...)

	first := slices.IndexFunc(drafts, func(part draft) bool { return part.hasPicture() })
	if !cover.hasPicture() && (first < 0 || !repeatsFirstPage(&plan.own, drafts[first])) {
		cover, err = d.preview(&plan.own)
	}
	if first >= 0 || cover.hasPicture() {
		plan.own.noPreview = nil
	}
	d.addMissing(d.finder, &plan.own, false)
	return drafts, cover, err
}

// repeatsFirstPage reports whether the item's ready-made pictures would be no better a cover than its first page.
func repeatsFirstPage(own *entryPlan, first draft) bool {
	return first.want.file != nil && !slices.ContainsFunc(own.previews, func(w want) bool {
		return w.file != nil && w.file.Work() != first.want.file.Work()
	})
}

func (d draft) identity() string {
	if d.want.source != nil {
		return d.want.source.bundle
	}
	return d.URL
}

// deal gives the scans that the item's own row found to its page rows, one each,
// and returns what is left. It reports whether it took or dropped the scans.
func (d *drafter) deal(plan *itemPlan, own []draft, pages [][]draft) (left []draft, dealt bool) {
	isScan := func(part draft) bool { return part.Kind == Image }
	scans := slices.DeleteFunc(slices.Clone(own), func(part draft) bool { return !isScan(part) })
	restricted := slices.ContainsFunc(plan.item.Pages, func(page *catalog.Entry) bool { return page.Restricted })
	bare := !slices.ContainsFunc(plan.pages, func(page entryPlan) bool { return len(page.wants)+len(page.missing) > 0 })
	switch {
	case bare && len(scans) == len(pages):
		for i, scan := range scans {
			if restricted {
				scan.want.master = nil // it may hold every page
			}
			if !plan.pages[i].entry.Restricted {
				pages[i] = []draft{scan}
			}
		}
		dealt = true
	case slices.ContainsFunc(scans, func(scan draft) bool { return scan.mayBePage() }):
		// A scan with no row of its own may be that of a page that was withheld.
		d.add(pageCount, scans[0].want.ref)
		dealt = true
	}
	return slices.DeleteFunc(own, func(part draft) bool {
		wholeWork := restricted && part.want.file != nil && !part.want.inFull
		if wholeWork && !isScan(part) {
			d.add(heldBack, part.want.ref)
		}
		return isScan(part) && dealt || wholeWork
	}), dealt
}

// mayBePage reports whether a scan was found as one of a series, rather than named for itself.
func (d draft) mayBePage() bool {
	w := d.want
	return w.file != nil && (len(w.source.Pictures) > 1 || !w.inFull && w.file.Work() != files.Work(w.ref.Name))
}

func altText(item *catalog.Item, page *catalog.Entry, number, count int) string {
	entry := cmp.Or(page, &item.Entry)
	alt := entry.Cells.Text(profile.RoleAltText)
	switch {
	case alt != "" && (page != nil || count == 1):
		return alt
	case page != nil && page.Title != "" && page.Title != item.Title:
		return catalog.Excerpt(item.Title, maxAlt/2) + ": " + catalog.Excerpt(page.Title, maxAlt)
	case alt == "":
		alt = catalog.Excerpt(item.Title, maxAlt)
	}
	if count > 1 {
		return fmt.Sprintf("%s (%d/%d)", alt, number, count)
	}
	return alt
}
