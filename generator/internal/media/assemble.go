package media

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/derive"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/records/profile"
)

// assembler makes one item's Object, or the logos, and notes the problems on the way.
type assembler struct {
	*job
	problems *match.Problems
}

func (a assembler) addFault(fault derive.Fault, ref catalog.FileRef, file *files.File) {
	if fault != "" {
		a.problems.Add(fault.Message(), a.matcher.Label(file, ref))
	}
}

// assemble puts an item's parts in order and publishes their files. It gives nil if there is nothing to show.
func (a assembler) assemble(item *catalog.Item, matched *match.Item) (*Object, error) {
	parts, cover, err := a.itemParts(matched)
	object := &Object{Transcript: a.rowTranscript(&matched.Own), Warnings: Warnings(&item.Entry)}
	parts = numbered(parts)
	if err != nil || len(parts) == 0 && object.Transcript.Text == "" {
		return nil, err
	}
	a.checkRecordings(item, parts, object.Transcript)
	if item.PrivateTranscript {
		// Captions are the same words in another form.
		object.Transcript = Transcript{}
		for i := range parts {
			parts[i].Transcript, parts[i].Text, parts[i].captions = Transcript{}, "", ""
		}
	}
	object.TimedTranscripts = a.addTimed(item, parts, object.Transcript)
	addWarnings(item, parts)
	last := markWhole(parts)
	if err := (wordReader{a, item, object}).addWords(matched, parts); err != nil {
		return nil, err
	}

	p := publisher{assembler: a, item: item}
	object.Parts = make([]Part, len(parts))
	for i := range parts {
		if object.Parts[i], err = p.publish(&parts[i]); err != nil {
			return nil, err
		}
		if picture := object.Parts[i].Picture; picture != nil {
			picture.Alt = altText(item, parts[i].Page, min(parts[i].Number, last), last)
		}
	}
	return object, p.chooseCover(object, parts, cover)
}

// itemParts also gives the item's cover, if that is not the first of their pictures.
func (a assembler) itemParts(matched *match.Item) (parts []pendingPart, cover pendingPart, err error) {
	if len(matched.Pages) > 0 {
		return a.compoundParts(matched)
	}
	if parts, err = a.withPreview(&matched.Own, a.rowParts(&matched.Own)); err == nil {
		parts, err = a.withSkipped(matched.Own.Skipped, parts)
	}
	return parts, cover, err
}

// chooseCover publishes a cover only if it is no part's picture, and waits behind no warning.
func (p *publisher) chooseCover(object *Object, parts []pendingPart, cover pendingPart) (err error) {
	at := slices.IndexFunc(parts, func(part pendingPart) bool {
		return cover.hasLocalPicture() && cover.local == part.local || part.isWarned() && overlap(cover.sources, part.sources)
	})
	// A ready-made picture may be of any page, so it is not used where one has a warning.
	firstWarned := slices.IndexFunc(parts, pendingPart.isWarned)
	if at < 0 && (!cover.hasPicture() || firstWarned >= 0) {
		at = slices.IndexFunc(parts, pendingPart.hasPicture)
	}
	switch {
	case at >= 0:
		object.Cover, object.Warnings, object.coverSources = object.Parts[at].Preview(), parts[at].Warnings, parts[at].sources
	case firstWarned >= 0:
		object.Warnings = parts[firstWarned].Warnings
	case cover.hasPicture() && object.Warnings == nil:
		if object.Cover, err = p.picture(&cover, "cover", false); err == nil {
			object.Cover.Alt, object.coverSources = altText(p.item, nil, 1, 1), cover.sources
		}
	}
	return err
}

// maxAlt is where a fallback is cut: screen readers cannot pause within alternative text.
const maxAlt = 150

func altText(item *catalog.Item, page *catalog.Entry, number, last int) string {
	entry := cmp.Or(page, &item.Entry)
	alt := entry.Cells.Text(profile.RoleAltText)
	switch {
	case alt != "" && (page != nil || last == 1):
		return alt
	case page != nil && page.Title != "" && page.Title != item.Title:
		return catalog.Excerpt(item.Title, maxAlt/2) + ": " + catalog.Excerpt(page.Title, maxAlt)
	case alt == "":
		alt = catalog.Excerpt(item.Title, maxAlt)
	}
	if last > 1 {
		return fmt.Sprintf("%s (%d/%d)", alt, number, last)
	}
	return alt
}
