package jpeg

import (
	"bytes"
	"image"
	stdjpeg "image/jpeg"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
)

// grainy has smooth slopes, and grain of the given strength.
func grainy(random *rand.Rand, width, height, grain int) *image.YCbCr {
	picture := image.NewYCbCr(image.Rect(0, 0, width, height), image.YCbCrSubsampleRatio420)
	for n, p := range planesOf(picture) {
		for i := range p.Pix {
			wave := 128 + 100*math.Sin(float64(i%p.Stride)/19+float64(n))*math.Cos(float64(i/p.Stride)/13)
			p.Pix[i] = byte(min(255, max(0, int(wave)+random.IntN(2*grain+1)-grain)))
		}
	}
	return picture
}

func planesOf(picture image.Image) []Plane {
	width, height := picture.Bounds().Dx(), picture.Bounds().Dy()
	if grey, is := picture.(*image.Gray); is {
		return []Plane{{grey.Pix, width, height, grey.Stride, 1, 1}}
	}
	c := picture.(*image.YCbCr)
	step := map[image.YCbCrSubsampleRatio]image.Point{
		image.YCbCrSubsampleRatio444: {1, 1}, image.YCbCrSubsampleRatio422: {2, 1}, image.YCbCrSubsampleRatio420: {2, 2},
	}[c.SubsampleRatio]
	colour := func(pix []byte) Plane {
		return Plane{pix, divideUp(width, step.X), divideUp(height, step.Y), c.CStride, step.X, step.Y}
	}
	return []Plane{{c.Y, width, height, c.YStride, 1, 1}, colour(c.Cb), colour(c.Cr)}
}

// apart gives the largest and the mean difference. Where got is coarser, want is averaged.
func apart(got, want []Plane) (largest int, mean float64) {
	count := 0
	for i, g := range got {
		w, box := want[i], g.StepX/want[i].StepX
		for y := range w.Height / box {
			for x := range w.Width / box {
				sum := 0
				for n := range box * box {
					sum += int(w.Pix[(y*box+n/box)*w.Stride+x*box+n%box])
				}
				difference := sum/(box*box) - int(g.Pix[y*g.Stride+x])
				difference = max(difference, -difference)
				largest, mean, count = max(largest, difference), mean+float64(difference), count+1
			}
		}
	}
	return largest, mean / float64(max(count, 1))
}

func byLibrary(t testing.TB, file []byte) []Plane {
	t.Helper()
	decoded, err := stdjpeg.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return planesOf(decoded)
}

func savedByLibrary(picture image.Image, quality int) []byte {
	var file bytes.Buffer
	_ = stdjpeg.Encode(&file, picture, &stdjpeg.Options{Quality: quality})
	return file.Bytes()
}

// varied are pictures of many sizes, grey and in colour, from smooth to pure noise.
func varied() (pictures []image.Image) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 40 {
		colour := grainy(random, 1+random.IntN(90), 1+random.IntN(90), []int{0, 6, 60, 2000}[i%4])
		pictures = append(pictures, colour, &image.Gray{Pix: colour.Y, Stride: colour.YStride, Rect: colour.Rect})
	}
	return pictures
}

func TestDecodeAgreesWithTheLibrary(t *testing.T) {
	var files [][]byte
	for i, picture := range varied() {
		files = append(files, savedByLibrary(picture, []int{10, 75, 100}[i%3]))
	}
	for _, name := range []string{"rgb.jpg", "rgb-422.jpg", "rgb-restarts.jpg", "grey.jpg"} {
		file, err := os.ReadFile(filepath.Join("..", "picture", "testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	for i, file := range files {
		got, _ := Decode(bytes.Clone(file), 0)
		if largest, _ := apart(got, byLibrary(t, file)); got == nil || largest > 3 {
			t.Errorf("file %d: decoded %v, and up to %d apart", i, got != nil, largest)
		}
	}
}

func TestHalfSize(t *testing.T) {
	file := savedByLibrary(grainy(rand.New(rand.NewPCG(1, 2)), 201, 99, 0), 90)
	got, _ := Decode(bytes.Clone(file), 2)
	if largest, _ := apart(got, byLibrary(t, file)); got[0].Width != 101 || got[1].StepY != 4 || largest > 3 {
		t.Errorf("%d wide, with colour every %d, and up to %d apart", got[0].Width, got[1].StepY, largest)
	}
}

func TestEncodeIsAsTrueAsTheLibrary(t *testing.T) {
	for i, picture := range varied() {
		var file bytes.Buffer
		if err := Encode(&file, planesOf(picture)); err != nil {
			t.Fatal(err)
		}
		_, ours := apart(byLibrary(t, file.Bytes()), planesOf(picture))
		_, theirs := apart(byLibrary(t, savedByLibrary(picture, quality)), planesOf(picture))
		if planes, _ := Decode(file.Bytes(), 1); ours > theirs*1.05+0.1 || planes == nil {
			t.Errorf("picture %d is off by %.2f, and the library's by %.2f", i, ours, theirs)
		}
	}
}

func TestDamageIsLeftToTheLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	whole := savedByLibrary(grainy(random, 40, 24, 30), 90)
	for length := range len(whole) - 2 {
		if planes, _ := Decode(bytes.Clone(whole[:length]), 1); planes != nil {
			t.Fatalf("%d of %d bytes were decoded", length, len(whole))
		}
	}
	for range 2000 {
		file := bytes.Clone(whole)
		file[random.IntN(len(file))] = byte(random.Uint32())
		planes, _ := Decode(file, 1+random.IntN(2))
		for _, p := range planes {
			if len(p.Pix) < p.Stride*p.Height || p.Stride < p.Width {
				t.Fatalf("a plane of %d by %d has %d samples", p.Width, p.Height, len(p.Pix))
			}
		}
	}
}

func BenchmarkJPEGAgainstTheLibrary(b *testing.B) {
	picture := grainy(rand.New(rand.NewPCG(1, 2)), 2000, 1500, 10)
	file := savedByLibrary(picture, 90)
	for _, step := range []struct {
		name string
		run  func()
	}{
		{"decode", func() { Decode(bytes.Clone(file), 1) }},
		{"library decode", func() { byLibrary(b, file) }},
		{"encode", func() { _ = Encode(io.Discard, planesOf(picture)) }},
		{"library encode", func() { savedByLibrary(picture, quality) }},
	} {
		b.Run(step.name, func(b *testing.B) {
			for b.Loop() {
				step.run()
			}
		})
	}
}
