package picture

import (
	"bytes"
	"image"
	"image/jpeg"
	"io"
	"math"
	"math/rand/v2"
	"testing"

	"golang.org/x/image/draw"
)

func waves(width, height int) *image.Gray {
	picture := image.NewGray(image.Rect(0, 0, width, height))
	for i := range picture.Pix {
		x, y := float64(i%width), float64(i/width)
		// Clipped, so that the filter overshoots both black and white.
		picture.Pix[i] = uint8(min(255, max(0, 128+300*math.Sin(x/31)*math.Cos(y/23))))
	}
	return picture
}

func TestResizeAgreesWithAPlainFilter(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 25 {
		source := waves(1+random.IntN(300), 1+random.IntN(300))
		longest := max(source.Rect.Dx(), source.Rect.Dy())
		width, height := Fit(source.Rect.Dx(), source.Rect.Dy(), max(1, longest*(15+random.IntN(90))/100))
		want := image.NewGray(image.Rect(0, 0, width, height))
		draw.CatmullRom.Scale(want, want.Rect, source, source.Rect, draw.Src, nil)
		resized := From(source).Resize(width, height)
		got := resized.view().(*image.Gray)
		for i, value := range want.Pix {
			if other := got.GrayAt(i%width, i/width).Y; distance(shade(value), shade(other)) > 7 {
				t.Fatalf("%v to %v: pixel %d,%d is %d, want %d", source.Rect, want.Rect, i%width, i/width, other, value)
			}
		}
	}
}

func TestFineLinesBecomeGrey(t *testing.T) {
	lines := image.NewGray(image.Rect(0, 0, 1001, 64))
	for i := range lines.Pix {
		lines.Pix[i] = uint8(i % 1001 % 2 * 255)
	}
	for _, width := range []int{400, 170, 37} {
		for x, value := range From(lines).Resize(width, 8).planes[0].row(4)[2 : width-2] {
			if value < 118 || value > 137 {
				t.Fatalf("at width %d, column %d is %d", width, x, value)
			}
		}
	}
}

func TestAPageIsGreyUnlessAnyOfItHasColour(t *testing.T) {
	page := image.NewRGBA(image.Rect(0, 0, 21, 9))
	source := waves(21, 9)
	draw.Draw(page, page.Rect, source, image.Point{}, draw.Src)
	if got := FromPage(page); len(got.planes) != 1 || !bytes.Equal(got.planes[0].row(8)[:21], source.Pix[8*21:]) {
		t.Errorf("a grey page gives %+v", got)
	}
	page.Pix[len(page.Pix)-2]++
	if got := FromPage(page); len(got.planes) != 3 {
		t.Errorf("a page with one tinted pixel has %d planes", len(got.planes))
	}
}

func BenchmarkScan(b *testing.B) {
	scan, random := image.NewYCbCr(image.Rect(0, 0, 4743, 3162), image.YCbCrSubsampleRatio420), rand.New(rand.NewPCG(5, 6))
	for i, value := range waves(4743, 3162).Pix {
		scan.Y[i] = value/2 + uint8(random.IntN(24))
	}
	var file bytes.Buffer
	if err := jpeg.Encode(&file, scan, &jpeg.Options{Quality: 90}); err != nil {
		b.Fatal(err)
	}
	b.ReportAllocs()
	for b.Loop() {
		picture := mustRead(b, file.Bytes(), 3200)
		for _, side := range []int{3200, 1600, 800, 400} {
			picture = picture.Resize(Fit(picture.Width, picture.Height, side))
			if err := picture.WriteJPEG(io.Discard, picture.Bounds()); err != nil {
				b.Fatal(err)
			}
		}
	}
}
