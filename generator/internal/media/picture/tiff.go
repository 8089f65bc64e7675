package picture

import (
	"errors"
	"image"
	"io"

	"github.com/hhrutter/tiff"
)

const maxPages = 10_000

// openTIFF lists the pages, without the previews, masks and pyramid levels that are stored as pages.
func openTIFF(file *io.SectionReader) ([]*Page, error) {
	d, err := firstDirectory(file)
	if err != nil {
		return nil, err
	}
	var pages, previews []*Page
	seen := map[int64]bool{}
	for {
		seen[d.offset] = true
		const reducedOrMask = 1 | 4
		if d.number(tagSubfileType, 0)&reducedOrMask == 0 {
			pages = append(pages, tiffPage(d))
		} else if previews == nil {
			previews = append(previews, tiffPage(d))
		}
		if d.next == 0 || seen[d.next] {
			break
		}
		if len(seen) == maxPages {
			return nil, ErrTooLarge
		}
		if d, err = d.readNext(); err != nil {
			// A page with no size is damaged, and the ones before it are kept.
			return append(pages, &Page{}), nil
		}
	}
	if pages == nil {
		return previews, nil
	}
	return pages, nil
}

func tiffPage(d *directory) *Page {
	page := &Page{width: d.number(tagWidth, 0), height: d.number(tagHeight, 0)}
	page.readCommonTags(d)
	if page.Check() != nil {
		return page
	}
	if profile, _ := d.data(tagProfile); len(profile) <= maxProfile {
		page.profile = profile
	}
	// The library holds a whole page at up to eight bytes a pixel, knows neither BigTIFF nor separate
	// planes, and inverts Group 4 in which black is zero. So it gets only the obsolete compressions.
	// See BenchmarkTIFFAgainstTheLibrary.
	if layout, err := layoutOf(d); !errors.Is(err, errNotStreamed) {
		page.decodeBytes = layout.memory()
		page.height *= layout.repeat
		page.decodeRows = func(into *rowAverager) error {
			if err != nil {
				return err
			}
			return layout.stream(into)
		}
		return page
	}
	page.decodeBytes = 4 * int64(page.width) * int64(page.height)
	page.decodeWhole = func() (image.Image, error) {
		decoded, err := tiff.DecodeAt(d.file, d.offset)
		if _, unusual := errors.AsType[tiff.UnsupportedError](err); unusual || d.pointer == 8 {
			return nil, ErrUnsupported
		}
		return decoded, err
	}
	return page
}

// hasTallPixels finds a fax in standard mode, which has half as many rows to the inch as columns.
func hasTallPixels(d *directory) bool {
	x, y := d.numbers(tagXResolution), d.numbers(tagYResolution)
	if len(x) != 2 || len(y) != 2 || x[1] == 0 || y[0] == 0 {
		return false
	}
	ratio := float64(x[0]) * float64(y[1]) / (float64(x[1]) * float64(y[0]))
	return ratio > 1.9 && ratio < 2.2
}
