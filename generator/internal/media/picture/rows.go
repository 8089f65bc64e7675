package picture

import (
	"image"
	"image/color"
	"image/draw"
)

// The kinds of row that a rowAverager takes, by their bytes to a pixel.
const (
	grey = 1
	rgb  = 3
	cmyk = 4
)

// rowAverager builds an Image from rows, averaging boxes of pixels on the way, so
// that a huge scan is never held at full size.
type rowAverager struct {
	box     int
	profile []byte // for CMYK, which cannot wait until the picture is small
	image   *Image

	channels int
	inks     *colourTable
	added    int       // source rows
	sums     []uint32  // of the row of boxes that is being filled
	averaged []byte    // the last row of boxes
	pair     [2][]byte // rows that share their colour
}

func (a *rowAverager) begin(width, height, channels int) {
	a.channels, a.image = channels, &Image{Width: width, Height: height}
	for i := range min(channels, rgb) {
		step := a.box * min(i+1, 2)
		p := newPlane(divideUp(width, step), divideUp(height, step))
		p.StepX, p.StepY = step, step
		a.image.planes = append(a.image.planes, p)
	}
	samples := a.image.planes[0].Width * channels
	a.sums, a.averaged = make([]uint32, samples), make([]byte, samples)
	a.pair = [2][]byte{make([]byte, samples+rgb), make([]byte, samples+rgb)}
	if channels == cmyk {
		a.inks = colourTableFor(a.profile, cmyk)
	}
}

// add takes the next row, and may change it.
func (a *rowAverager) add(row []byte) {
	row = row[:a.image.Width*a.channels]
	y := a.added / a.box
	a.added++
	if a.box == 1 {
		a.store(row, y)
		return
	}
	span := a.box * a.channels
	for at := 0; len(row) > 0; at += a.channels {
		box := row[:min(span, len(row))]
		row = row[len(box):]
		for c := range a.channels {
			sum := a.sums[at+c]
			for i := c; i < len(box); i += a.channels {
				sum += uint32(box[i])
			}
			a.sums[at+c] = sum
		}
	}
	if rows := a.added - y*a.box; rows == a.box || a.added == a.image.Height {
		wholeBoxes := a.image.Width / a.box * a.channels
		for i, sum := range a.sums {
			count := uint32(rows * a.box)
			if i >= wholeBoxes {
				count = uint32(rows * (a.image.Width % a.box))
			}
			a.averaged[i] = byte((sum + count/2) / count)
		}
		clear(a.sums)
		a.store(a.averaged, y)
	}
}

func (a *rowAverager) store(row []byte, y int) {
	planes := a.image.planes
	switch a.channels {
	case grey:
		copy(planes[0].row(y), row)
		return
	case cmyk:
		row = a.inks.inksToRGB(row)
	}
	// Pixels are taken in squares of four, which share their colour. At an odd edge the last ones count twice.
	held := a.pair[y%2]
	copy(held[copy(held, row):], row[len(row)-rgb:])
	if top := y &^ 1; y%2 == 1 || y+1 == planes[0].Height {
		toYCbCr(a.pair[0], held, planes[0].row(top), planes[0].row(y), planes[1].row(y / 2)[:planes[1].Width], planes[2].row(y/2))
	}
}

// toYCbCr converts two rows of RGB.
func toYCbCr(upper, lower, upperLuma, lowerLuma, cb, cr []byte) {
	luma := func(r, g, b byte) byte { return byte((19595*int32(r) + 38470*int32(g) + 7471*int32(b) + 1<<15) >> 16) }
	for x := range cb {
		p, q := (*[6]byte)(upper[6*x:6*x+6]), (*[6]byte)(lower[6*x:6*x+6])
		red := int32(p[0]) + int32(p[3]) + int32(q[0]) + int32(q[3])
		green := int32(p[1]) + int32(p[4]) + int32(q[1]) + int32(q[4])
		blue := int32(p[2]) + int32(p[5]) + int32(q[2]) + int32(q[5])
		cb[x] = byte(min(255, (-11056*red-21712*green+32768*blue+257<<17)>>18))
		cr[x] = byte(min(255, (32768*red-27440*green-5328*blue+257<<17)>>18))
		*(*[2]byte)(upperLuma[2*x : 2*x+2]) = [2]byte{luma(p[0], p[1], p[2]), luma(p[3], p[4], p[5])}
		*(*[2]byte)(lowerLuma[2*x : 2*x+2]) = [2]byte{luma(q[0], q[1], q[2]), luma(q[3], q[4], q[5])}
	}
}

// addImage takes a whole decoded picture, and uses its planes as they are where it can.
func (a *rowAverager) addImage(source image.Image) *Image {
	if wrapped := wrapPlanes(source); wrapped != nil {
		return wrapped
	}
	bounds := source.Bounds()
	channels := channelsOf(source)
	a.begin(bounds.Dx(), bounds.Dy(), channels)
	row := make([]byte, 4*bounds.Dx())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		readRow(row, source, y)
		a.add(row)
	}
	return a.image
}

func channelsOf(source image.Image) int {
	switch source.(type) {
	case *image.Gray, *image.Gray16:
		return grey
	case *image.CMYK:
		return cmyk
	}
	return rgb
}

// readRow puts a row's 8-bit samples at the start of row, which has four bytes for each pixel.
func readRow(row []byte, source image.Image, y int) {
	left, width := source.Bounds().Min.X, source.Bounds().Dx()
	switch source := source.(type) {
	case *image.Gray:
		copy(row[:width], source.Pix[source.PixOffset(left, y):])
	case *image.Gray16:
		samples := source.Pix[source.PixOffset(left, y):]
		for x := range width {
			row[x] = samples[2*x]
		}
	case *image.CMYK:
		copy(row[:4*width], source.Pix[source.PixOffset(left, y):])
	default:
		line := &image.RGBA{Pix: row, Stride: len(row), Rect: image.Rect(left, y, left+width, y+1)}
		draw.Draw(line, line.Rect, source, line.Rect.Min, draw.Src)
		for x := range width {
			pixel := row[4*x : 4*x+4 : 4*x+4]
			white := 255 - pixel[3]
			row[3*x], row[3*x+1], row[3*x+2] = pixel[0]+white, pixel[1]+white, pixel[2]+white
		}
	}
}

// wrapPlanes uses a decoder's own planes, or gives nil if they are not laid out as ours are.
func wrapPlanes(source image.Image) *Image {
	bounds := source.Bounds()
	picture := &Image{Width: bounds.Dx(), Height: bounds.Dy()}
	usable := bounds.Min == image.Point{}
	add := func(pix []byte, stride, stepX, stepY int) {
		p := plane{Pix: pix, Width: divideUp(picture.Width, stepX), Height: divideUp(picture.Height, stepY), Stride: stride, StepX: stepX, StepY: stepY}
		usable = usable && stride%8 == 0 && stride >= p.Width && len(pix) >= stride*p.Height
		picture.planes = append(picture.planes, p)
	}
	switch source := source.(type) {
	case *image.Gray:
		add(source.Pix, source.Stride, 1, 1)
	case *image.YCbCr:
		step := chromaSteps[source.SubsampleRatio]
		add(source.Y, source.YStride, 1, 1)
		add(source.Cb, source.CStride, step.X, step.Y)
		add(source.Cr, source.CStride, step.X, step.Y)
	}
	if !usable || picture.planes == nil {
		return nil
	}
	return picture
}

var chromaSteps = [...]image.Point{
	image.YCbCrSubsampleRatio444: {1, 1}, image.YCbCrSubsampleRatio422: {2, 1}, image.YCbCrSubsampleRatio420: {2, 2},
	image.YCbCrSubsampleRatio440: {1, 2}, image.YCbCrSubsampleRatio411: {4, 1}, image.YCbCrSubsampleRatio410: {4, 2},
}

// rgbRow puts a row of a colour Image, as Resize leaves it, into row.
func (m *Image) rgbRow(row []byte, y int) {
	cb, cr := m.planes[1].row(y/2), m.planes[2].row(y/2)
	for x, luma := range m.planes[0].row(y)[:m.Width] {
		row[3*x], row[3*x+1], row[3*x+2] = color.YCbCrToRGB(luma, cb[x/2], cr[x/2])
	}
}
