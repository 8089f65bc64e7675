package media

import (
	"cmp"
	"fmt"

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
		a.problems.Add(fault.Message(), catalog.FileRef{Name: file.Label, Place: ref.Place})
	}
}

// assemble puts an item's parts in order and publishes their files. It gives nil if there is nothing to show.
func (a assembler) assemble(item *catalog.Item, matched *match.Item) (*Object, error) {
	object := &Object{Transcript: a.rowTranscript(&matched.Own)}
	parts := a.rowParts(&matched.Own)
	var cover pendingPart
	var err error
	if len(matched.Pages) == 0 {
		parts, err = a.withPreview(&matched.Own, parts)
	} else {
		parts, cover, err = a.compoundParts(matched, parts)
	}
	if err != nil || len(parts) == 0 && object.Transcript.Text == "" {
		return nil, err
	}
	a.checkRecordings(item, parts, object.Transcript)
	if item.PrivateTranscript {
		// Captions and a document's text are the same words in another form.
		object.Transcript = Transcript{}
		for i := range parts {
			parts[i].Transcript, parts[i].Text, parts[i].captions = Transcript{}, "", ""
		}
	}

	p := publisher{assembler: a, item: item}
	object.Parts = make([]Part, len(parts))
	for i := range parts {
		if object.Parts[i], err = p.publish(&parts[i], i+1); err != nil {
			return nil, err
		}
		if picture := object.Parts[i].Picture; picture != nil {
			picture.Alt = altText(item, parts[i].Page, i+1, len(parts))
			if object.Cover == nil || cover.hasLocalPicture() && cover.local == parts[i].local {
				object.Cover = picture
			}
			if cover.local == parts[i].local && cover.Picture == nil {
				cover = pendingPart{} // it has been published as this part's picture
			}
		}
	}
	if cover.hasPicture() {
		if object.Cover, err = p.picture(&cover, "cover", false); err != nil {
			return nil, err
		}
		object.Cover.Alt = altText(item, nil, 1, 1)
	}
	return object, nil
}

// maxAlt is where a fallback is cut: screen readers cannot pause within alternative text.
const maxAlt = 150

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
