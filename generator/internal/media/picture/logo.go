package picture

import (
	"image"
	"image/png"
	"io"

	"golang.org/x/image/draw"
)

// A larger picture is taken for a photograph, unless it has transparency to keep.
const (
	maxOpaqueLogo = 1_000_000
	maxLogo       = 40_000_000
)

// Logo is a drawing that JPEG would spoil, and that is published as PNG.
type Logo struct{ image.Image }

// Logo decodes the page as a logo. It is nil for a picture that is better read with Read.
func (p *Page) Logo() (*Logo, error) {
	if err := p.Check(); err != nil || !p.mayBeLogo || p.width*p.height > maxLogo || p.orientation > 1 || p.tallness != 0 {
		return nil, err
	}
	decoded, err := p.decodeWhole()
	if err != nil {
		return nil, err
	}
	checker, can := decoded.(interface{ Opaque() bool })
	if opaque := can && checker.Opaque(); opaque && (p.width*p.height > maxOpaqueLogo || colourTableFor(p.profile, rgb) != nil) {
		return nil, nil
	}
	return &Logo{decoded}, nil
}

// WritePNG encodes the logo at a size.
func (l *Logo) WritePNG(w io.Writer, width, height int) error {
	scaled := image.NewNRGBA(image.Rect(0, 0, width, height))
	if l.Bounds().Size() == scaled.Rect.Size() {
		draw.Draw(scaled, scaled.Rect, l.Image, l.Bounds().Min, draw.Src)
	} else {
		draw.CatmullRom.Scale(scaled, scaled.Rect, l.Image, l.Bounds(), draw.Src, nil)
	}
	return png.Encode(w, scaled)
}
