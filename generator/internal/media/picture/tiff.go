package picture

import (
	"image"
	"io"
	"slices"
)

const maxPages = 10_000

// openTIFF lists the pages, without the previews, masks and pyramid levels that are stored as pages.
func openTIFF(file *io.SectionReader, engine Engine) ([]*Page, error) {
	d, err := firstDirectory(file)
	if err != nil {
		return nil, err
	}
	all, seen := []*directory{d}, map[int64]bool{d.offset: true}
	for d.next != 0 && !seen[d.next] {
		if len(all) == maxPages {
			return nil, ErrTooLarge
		}
		if d, err = d.readNext(); err != nil {
			break
		}
		all, seen[d.offset] = append(all, d), true
	}
	const reducedOrMask = 1 | 4
	full := slices.DeleteFunc(slices.Clone(all), func(d *directory) bool { return d.number(tagSubfileType, 0)&reducedOrMask != 0 })
	var pages []*Page
	for i, d := range full {
		if !isLevel(full, i) {
			pages = append(pages, tiffPage(d, engine))
		}
	}
	switch {
	case err != nil: // A page with no size is damaged, and the ones before it are kept.
		pages = append(pages, &Page{})
	case pages == nil:
		pages = append(pages, tiffPage(all[0], engine))
	}
	return pages, nil
}

// isLevel finds the levels of a pyramid that are not marked as such. A true page
// may happen to be half the one before it, so it must be tiled too, or one of a run.
func isLevel(all []*directory, i int) bool {
	shrinks := func(i int) bool {
		return i > 0 && i < len(all) && slices.ContainsFunc([]int{2, 4}, func(by int) bool {
			divides := func(tag int) bool {
				side, before := all[i].number(tag, 0), all[i-1].number(tag, 0)
				return side == before/by || side == divideUp(before, by)
			}
			return divides(tagWidth) && divides(tagHeight)
		})
	}
	return shrinks(i) && (all[i].entries[tagTileWidth] != nil || shrinks(i-1) || shrinks(i+1))
}

// tiffPage uses no library's TIFF reader. They hold a whole page at up to eight bytes a pixel, and
// know neither BigTIFF nor separate planes. See BenchmarkTIFFAgainstTheLibrary.
func tiffPage(d *directory, engine Engine) *Page {
	page := &Page{width: d.number(tagWidth, 0), height: d.number(tagHeight, 0)}
	page.readCommonTags(d)
	page.setResolution(d.fraction(tagXResolution), d.fraction(tagYResolution), leastStretchInTIFF)
	if page.Check() != nil {
		return page
	}
	if profile, _ := d.data(tagProfile); len(profile) <= maxProfile {
		page.profile = profile
	}
	layout, err := layoutOf(d)
	page.decodeBytes, page.isFax = layout.memory(), layout.isFax()
	switch {
	case layout.compression == compressedOldJPEG:
		page.decodeBytes = d.file.Size() + 4*int64(page.width)*int64(page.height)
		page.decodeRows = func(into *rowAverager) error {
			if whole := oldJPEG(d); whole != nil {
				into.image = into.addImage(whole)
			} else if err != nil || layout.stream(into) != nil {
				return OldJPEGInTIFF
			}
			return nil
		}
	case err != nil:
		page.decodeRows = func(*rowAverager) error { return err }
	case layout.needsEngine():
		page.decodeRows = func(into *rowAverager) error {
			whole, err := layout.drawFax(into, engine)
			page.Incomplete = !whole
			return err
		}
	default:
		page.decodeRows = layout.stream
	}
	return page
}

// oldJPEG reads the commonest form of a compression that was withdrawn in 1995: a whole JPEG file, to which a tag points.
func oldJPEG(d *directory) image.Image {
	start := int64(d.number(tagOldJPEG, 0))
	data, err := readAt(d.file, start, d.file.Size()-start)
	if err != nil || start == 0 {
		return nil
	}
	page, err := openJPEG(sectionOf(data), nil)
	if err != nil || page.width != d.number(tagWidth, 0) || page.height != d.number(tagHeight, 0) {
		return nil
	}
	if decoded, err := decodeJPEG(data); err == nil {
		return decoded
	}
	return nil
}
