package picture

import (
	"fmt"
	"image"
	"io"
	"slices"

	"vitrine/generator/internal/media/jpeg"
)

// Image is a picture in the planes that JPEG stores, so that a scan is shrunk and
// written without a change of colour model, and its colour at a quarter of the cost.
type Image struct {
	Width, Height int
	planes        []plane // Y alone, or Y, Cb and Cr
}

// plane is one channel. Its stride is a multiple of 8, so rows are worked a word at a time.
type plane jpeg.Plane

func newPlane(width, height int) plane {
	stride := (width + 7) &^ 7
	return plane{Pix: make([]byte, stride*height), Width: width, Height: height, Stride: stride, StepX: 1, StepY: 1}
}

func (p plane) row(y int) []byte { return p.Pix[y*p.Stride : (y+1)*p.Stride] }

// From takes an sRGB picture, putting white behind whatever is transparent.
func From(source image.Image) *Image {
	picture := (&rowAverager{box: 1}).addImage(source)
	return picture.Resize(picture.Width, picture.Height)
}

// FromPage takes a page that was drawn on white. One with no colour in it is kept in greys, for two thirds of the work.
func FromPage(page *image.RGBA) *Image {
	luma := newPlane(page.Rect.Dx(), page.Rect.Dy())
	for y := range luma.Height {
		row, drawn := luma.row(y)[:luma.Width], page.Pix[y*page.Stride:]
		for x := range row {
			pixel := drawn[4*x : 4*x+3]
			if row[x] = pixel[0]; pixel[1] != pixel[0] || pixel[2] != pixel[0] {
				return From(page)
			}
		}
	}
	return &Image{Width: luma.Width, Height: luma.Height, planes: []plane{luma}}
}

// Resize gives the picture at another size, with its colour planes at half of that.
func (m *Image) Resize(width, height int) *Image {
	resized := &Image{Width: width, Height: height}
	for i, source := range m.planes {
		step := min(i+1, 2)
		scaleX := float64(m.Width*step) / float64(width*source.StepX)
		scaleY := float64(m.Height*step) / float64(height*source.StepY)
		made := source.resizeRows(divideUp(height, step), scaleY)
		if columns := divideUp(width, step); scaleX != 1 || columns != made.Width {
			made = made.transposed().resizeRows(columns, scaleX).transposed()
		}
		made.StepX, made.StepY = step, step
		resized.planes = append(resized.planes, made)
	}
	return resized
}

// upright undoes an EXIF orientation.
func (m *Image) upright(orientation int) *Image {
	if orientation < 2 || orientation > 8 {
		return m
	}
	turned := &Image{Width: m.Width, Height: m.Height}
	if orientation >= 5 {
		turned.Width, turned.Height = m.Height, m.Width
	}
	for _, p := range m.planes {
		if orientation >= 5 {
			p = p.transposed()
		}
		switch orientation {
		case 2, 6:
			p.mirror()
		case 3, 7:
			p.mirror()
			p.flip()
		case 4, 8:
			p.flip()
		}
		turned.planes = append(turned.planes, p)
	}
	return turned
}

// IsBlack reports whether nothing at all can be seen in the picture.
func (m *Image) IsBlack() bool {
	const darkest = 4
	luma := m.planes[0]
	for y := range luma.Height {
		if slices.Max(luma.row(y)[:luma.Width]) > darkest {
			return false
		}
	}
	return true
}

// Bounds is the whole picture, as a region.
func (m *Image) Bounds() image.Rectangle { return image.Rect(0, 0, m.Width, m.Height) }

// WriteJPEG encodes a region, whose corner must lie at even coordinates.
func (m *Image) WriteJPEG(w io.Writer, region image.Rectangle) error {
	parts := make([]jpeg.Plane, len(m.planes))
	for i, p := range m.planes {
		p.Pix = p.Pix[region.Min.Y/p.StepY*p.Stride+region.Min.X/p.StepX:]
		p.Width, p.Height = divideUp(region.Dx(), p.StepX), divideUp(region.Dy(), p.StepY)
		parts[i] = jpeg.Plane(p)
	}
	return jpeg.Encode(w, parts)
}

// WritePGM writes the picture in greys, uncompressed.
func (m *Image) WritePGM(w io.Writer) error {
	_, err := fmt.Fprintf(w, "P5\n%d %d\n255\n", m.Width, m.Height)
	for y := 0; y < m.Height && err == nil; y++ {
		_, err = w.Write(m.planes[0].row(y)[:m.Width])
	}
	return err
}

func divideUp(n, by int) int { return (n + by - 1) / by }
