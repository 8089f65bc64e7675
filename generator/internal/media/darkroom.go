package media

import (
	"cmp"
	"context"
	"errors"
	"image"
	"io"
	"math"
	"runtime/debug"
	"slices"

	"vitrine/generator/internal/media/cache"
	"vitrine/generator/internal/media/pdf"
	"vitrine/generator/internal/media/picture"
	"vitrine/generator/internal/media/recording"
)

// The longer side of each size that is made, in pixels.
const (
	thumbnailSide = 400
	mediumSide    = 800
	displaySide   = 1600
	zoomSide      = 3200
)

const (
	// memoryBudget is what the files in hand may take together. One that needs more is read alone.
	memoryBudget   = 1 << 30
	documentMemory = 200 << 20
)

var errPanicked = errors.New("the decoder failed")

// madePicture is a picture in a bundle. Its numbers are indexes of the record's blobs.
type madePicture struct {
	Sizes     []madeSize // from the smallest
	Extension string
	Tiles     *Tiles
	FirstTile int // the others follow, in the order of Tiles.all
}

type madeSize struct{ Width, Height, Blob int }

// darkroom makes one file's bundle.
type darkroom struct {
	*studio
	draft *cache.Draft
	record
}

func faultOf(err error) fault {
	switch {
	case err == nil:
		return ""
	case errors.Is(err, picture.ErrTooLarge):
		return tooLarge
	case errors.Is(err, picture.ErrUnsupported):
		return unsupported
	case errors.Is(err, pdf.ErrLocked):
		return locked
	}
	return damaged
}

// guarded turns a decoder's panic into an error.
func guarded(work func() error) (err error) {
	defer func() {
		if recover() != nil {
			err = errPanicked
		}
	}()
	return work()
}

func (d *darkroom) develop(ctx context.Context, file *io.SectionReader, purpose purpose) error {
	return guarded(func() (err error) {
		switch purpose {
		case asPicture, asLogo:
			err = d.developPages(ctx, file, purpose)
		case asDocument:
			err = d.withMemory(ctx, documentMemory, func() error { return d.developDocument(ctx, file) })
		case asRecording:
			d.Facts, err = recording.Probe(file)
		}
		return err
	})
}

func (d *darkroom) withMemory(ctx context.Context, bytes int64, work func() error) error {
	share := min(bytes, memoryBudget)
	if err := d.memory.Acquire(ctx, share); err != nil {
		return err
	}
	defer d.memory.Release(share)
	if share > memoryBudget/2 {
		// Otherwise the next large picture would be decoded on top of this one's garbage.
		defer debug.FreeOSMemory()
	}
	return guarded(work)
}

func (d *darkroom) developDocument(ctx context.Context, file *io.SectionReader) error {
	document, err := d.engine.Read(ctx, file, displaySide)
	if err != nil {
		return err
	}
	d.Pages, d.Text = document.Pages, document.Text
	return d.addPicture(picture.From(document.FirstPage), displaySide, false)
}

// developPages goes on past a page that fails, and gives the first failure.
func (d *darkroom) developPages(ctx context.Context, file *io.SectionReader, purpose purpose) error {
	pages, err := picture.Open(file, func(file *io.SectionReader, stored, wanted image.Point) (image.Image, error) {
		return d.engine.DecodeJPEG2000(ctx, file, stored, wanted)
	})
	if err != nil {
		return err
	}
	largest, read, tiled := zoomSide, zoomSide, d.options.Tiles && purpose == asPicture
	if tiled {
		read = math.MaxInt32
	} else if purpose == asLogo {
		pages, largest, read = pages[:1], displaySide, displaySide
	}
	var first error
	for _, page := range pages {
		d.Located = d.Located || page.Located
		err := page.Check()
		if err == nil {
			err = d.withMemory(ctx, page.Memory(read), func() error {
				if purpose == asLogo {
					if logo, err := page.Logo(); err != nil {
						return err
					} else if logo != nil {
						return d.addLogo(logo)
					}
				}
				whole, err := page.Read(read)
				if err != nil {
					return err
				}
				return d.addPicture(whole, largest, tiled)
			})
		}
		first = cmp.Or(first, err)
	}
	return first
}

// sizesOf lists the sizes to make, from the largest. It leaves out one that would save little on the last.
func sizesOf(width, height, largest int) []image.Point {
	sizes := []image.Point{image.Pt(picture.Fit(width, height, largest))}
	for _, side := range []int{displaySide, mediumSide, thumbnailSide} {
		if side*9/8 < max(sizes[0].X, sizes[0].Y) {
			sizes = append(sizes, image.Pt(picture.Fit(width, height, side)))
		}
	}
	return sizes
}

func (d *darkroom) addBlob(write func(io.Writer) error) (int, error) {
	blob, err := d.draft.Add(write)
	d.Blobs = append(d.Blobs, blob)
	return len(d.Blobs) - 1, err
}

// addPicture makes each size from the one before it.
func (d *darkroom) addPicture(whole *picture.Image, largest int, tiled bool) error {
	made, sizes := madePicture{Extension: ".jpg"}, sizesOf(whole.Width, whole.Height, largest)
	if tiled && max(whole.Width, whole.Height) > tileSize {
		made.Tiles, made.FirstTile = newTiles(whole.Width, whole.Height), len(d.Blobs)
		level, scale := whole, 1
		for tile := range made.Tiles.all() {
			if tile.scale != scale {
				scale = tile.scale
				level = level.Resize((level.Width+1)/2, (level.Height+1)/2)
				if level.Width >= sizes[0].X && level.Height >= sizes[0].Y {
					whole = level
				}
			}
			if _, err := d.addBlob(func(w io.Writer) error { return level.WriteJPEG(w, tile.inLevel) }); err != nil {
				return err
			}
		}
	}
	for _, size := range sizes {
		whole = whole.Resize(size.X, size.Y)
		blob, err := d.addBlob(func(w io.Writer) error { return whole.WriteJPEG(w, whole.Bounds()) })
		if err != nil {
			return err
		}
		made.Sizes = slices.Insert(made.Sizes, 0, madeSize{size.X, size.Y, blob})
	}
	d.Pictures = append(d.Pictures, made)
	return nil
}

func (d *darkroom) addLogo(logo *picture.Logo) error {
	made := madePicture{Extension: ".png"}
	for _, size := range slices.Backward(sizesOf(logo.Bounds().Dx(), logo.Bounds().Dy(), displaySide)) {
		blob, err := d.addBlob(func(w io.Writer) error { return logo.WritePNG(w, size.X, size.Y) })
		if err != nil {
			return err
		}
		made.Sizes = append(made.Sizes, madeSize{size.X, size.Y, blob})
	}
	d.Pictures = append(d.Pictures, made)
	return nil
}
