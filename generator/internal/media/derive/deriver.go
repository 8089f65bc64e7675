package derive

import (
	"cmp"
	"context"
	"image"
	"io"
	"math"
	"runtime/debug"
	"slices"

	"vitrine/generator/internal/media/derive/cache"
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

// pageListWidths are what Universal Viewer asks any service for, whatever sizes it lists:
// for its gallery, and for its list of pages.
var pageListWidths = []int{200, 90}

const (
	// memoryBudget is what the files that are being read may take together. One that needs more is read alone.
	memoryBudget   = 1 << 30
	documentMemory = 200 << 20
)

// deriver makes one file's bundle.
type deriver struct {
	*Processor
	bundle *cache.Writer
	Contents
}

func (d *deriver) derive(ctx context.Context, file *io.SectionReader, purpose Purpose) (err error) {
	defer catchPanic(&err)
	switch purpose {
	case AsPicture, AsLogo:
		err = d.derivePages(ctx, file, purpose)
	case AsDocument:
		err = d.withMemory(ctx, documentMemory, func() error { return d.deriveDocument(ctx, file) })
	case AsOCRFile:
		err = d.deriveOCRFile(ctx, file)
	case AsRecording:
		d.Facts, err = recording.Probe(file)
	}
	return err
}

func (p *Processor) withMemory(ctx context.Context, bytes int64, work func() error) (err error) {
	defer catchPanic(&err)
	share := min(bytes, memoryBudget)
	if err := p.memory.Acquire(ctx, share); err != nil {
		return err
	}
	defer p.memory.Release(share)
	if share > memoryBudget/2 {
		// Otherwise the next large picture would be decoded on top of this one's garbage.
		defer debug.FreeOSMemory()
	}
	return work()
}

func (d *deriver) deriveDocument(ctx context.Context, file *io.SectionReader) error {
	document, err := d.engine.Read(ctx, file, displaySide)
	if err != nil {
		return err
	}
	if err := d.addWords(document.Pages); err != nil {
		return err
	}
	return d.addPicture(picture.FromPage(document.FirstPage), displaySide, false)
}

func (p *Processor) openPicture(ctx context.Context, file *io.SectionReader) ([]*picture.Page, error) {
	return picture.Open(file, func(scan pdf.Scan, wanted image.Point) (*image.NRGBA, error) {
		return p.engine.Decode(ctx, scan, wanted)
	})
}

// derivePages goes on past a page that fails, and gives the first failure.
func (d *deriver) derivePages(ctx context.Context, file *io.SectionReader, purpose Purpose) error {
	pages, err := d.openPicture(ctx, file)
	if err != nil {
		return err
	}
	largest, tiled := zoomSide, d.tiles && purpose == AsPicture
	if purpose == AsLogo {
		pages, largest = pages[:1], displaySide
	}
	decodedSide := largest
	if tiled {
		decodedSide = math.MaxInt32
	}
	addPage := func(number int, page *picture.Page) error {
		if purpose == AsLogo {
			if logo, err := page.Logo(); err != nil {
				return err
			} else if logo != nil {
				return d.addLogo(logo)
			}
		}
		whole, err := page.Read(decodedSide)
		if err != nil {
			return err
		}
		if page.Incomplete {
			d.Fault = Incomplete
		} else if max(whole.Width, whole.Height) > thumbnailSide && whole.IsBlack() {
			d.Fault = cmp.Or(d.Fault, AllBlack)
		}
		if err := d.addPicture(whole, largest, tiled); err != nil {
			return err
		}
		made := &d.Pictures[len(d.Pictures)-1]
		made.Page, made.Tallness = number, page.Tallness()
		if width, height, differs := page.FormerSize(decodedSide); differs {
			made.keepAddresses(sizesOf(width, height, largest))
		}
		return nil
	}
	var first error
	d.Pages = len(pages)
	for number, page := range pages {
		d.Located = d.Located || page.HasLocation
		err := page.Check()
		if err == nil {
			err = d.withMemory(ctx, page.Memory(decodedSide), func() error { return addPage(number, page) })
		}
		first = cmp.Or(first, err)
	}
	return first
}

// sizesOf lists the sizes to make, from the largest. It leaves out one that is hardly smaller than the largest.
func sizesOf(width, height, largest int) []image.Point {
	sizes := []image.Point{image.Pt(picture.Fit(width, height, largest))}
	for _, side := range []int{displaySide, mediumSide, thumbnailSide} {
		if side*9/8 < max(sizes[0].X, sizes[0].Y) {
			sizes = append(sizes, image.Pt(picture.Fit(width, height, side)))
		}
	}
	return sizes
}

// keepAddresses gives each former size whose address held its dimensions the nearest size of today.
func (p *Picture) keepAddresses(former []image.Point) {
	slices.Reverse(former)
	for i := 1; i < len(former)-1; i++ {
		now := p.Sizes[min(i, len(p.Sizes)-1)]
		if size := (Size{former[i].X, former[i].Y, now.Blob}); size != now {
			p.Former = append(p.Former, size)
		}
	}
}

func (d *deriver) addBlob(write func(io.Writer) error) (int, error) {
	blob, err := d.bundle.Add(write)
	d.Blobs = append(d.Blobs, blob)
	return len(d.Blobs) - 1, err
}

// addPicture makes each size from the one before it.
func (d *deriver) addPicture(whole *picture.Image, largest int, tiled bool) error {
	made, sizes := Picture{Extension: ".jpg"}, sizesOf(whole.Width, whole.Height, largest)
	if tiled && max(whole.Width, whole.Height) > tileSize {
		made.Tiles, made.FirstTile = newTiles(whole.Width, whole.Height), len(d.Blobs)
		level, scale := whole, 1
		for tile := range made.Tiles.All() {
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
	small := whole
	for _, size := range sizes {
		if whole = whole.Resize(size.X, size.Y); size == sizes[0] || size.X >= pageListWidths[0] {
			small = whole
		}
		blob, err := d.addBlob(func(w io.Writer) error { return whole.WriteJPEG(w, whole.Bounds()) })
		if err != nil {
			return err
		}
		made.Sizes = slices.Insert(made.Sizes, 0, Size{size.X, size.Y, blob})
	}
	for _, width := range pageListWidths {
		if width < small.Width {
			small = small.Resize(width, max((small.Height*width+small.Width/2)/small.Width, 1))
		}
		blob, err := d.addBlob(func(w io.Writer) error { return small.WriteJPEG(w, small.Bounds()) })
		if err != nil {
			return err
		}
		made.ByWidth = append(made.ByWidth, Size{Width: width, Blob: blob})
	}
	d.Pictures = append(d.Pictures, made)
	return nil
}

func (d *deriver) addLogo(logo *picture.Logo) error {
	made := Picture{Extension: ".png"}
	for _, size := range slices.Backward(sizesOf(logo.Bounds().Dx(), logo.Bounds().Dy(), displaySide)) {
		blob, err := d.addBlob(func(w io.Writer) error { return logo.WritePNG(w, size.X, size.Y) })
		if err != nil {
			return err
		}
		made.Sizes = append(made.Sizes, Size{size.X, size.Y, blob})
	}
	d.Pictures = append(d.Pictures, made)
	return nil
}
