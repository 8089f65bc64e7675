package picture

import (
	"bytes"
	"image"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/hhrutter/tiff"
	"github.com/kovidgoyal/imaging/prism/meta/icc"
	"golang.org/x/image/draw"
	"golang.org/x/image/tiff/lzw"
)

// compare measures hand-written code beside the library that it stands in for.
func compare(b *testing.B, ours, library func() error) {
	for i, run := range []func() error{ours, library} {
		b.Run([]string{"ours", "library"}[i], func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := run(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func grainyScan(width, height int) *image.RGBA {
	scan, random := image.NewRGBA(image.Rect(0, 0, width, height)), rand.New(rand.NewPCG(5, 6))
	for i, value := range waves(width, height).Pix {
		value = value/2 + uint8(random.IntN(12))
		copy(scan.Pix[4*i:], []byte{value + 40, value + 20, value, 255})
	}
	return scan
}

func tiffOf(b *testing.B, scan image.Image, compression tiff.CompressionType) []byte {
	var file bytes.Buffer
	if err := tiff.Encode(&file, scan, &tiff.Options{Compression: compression}); err != nil {
		b.Fatal(err)
	}
	return file.Bytes()
}

func BenchmarkLZWAgainstTheLibrary(b *testing.B) {
	file := tiffOf(b, grainyScan(2000, 1500), tiff.LZW)
	d, err := firstDirectory(sectionOf(file))
	if err != nil {
		b.Fatal(err)
	}
	strip := file[d.number(tagStripOffsets, 0):][:d.number(tagStripLengths, 0)]
	drain := func(r io.Reader) error {
		_, err := io.Copy(io.Discard, r)
		return err
	}
	compare(b,
		func() error { return drain(&lzwReader{source: bytes.NewReader(strip)}) },
		func() error { return drain(lzw.NewReader(bytes.NewReader(strip), lzw.MSB, 8)) })
}

// Both sides end with the same small picture. The bytes allocated matter more than the time.
func BenchmarkTIFFAgainstTheLibrary(b *testing.B) {
	file := tiffOf(b, grainyScan(4800, 3200), tiff.Uncompressed)
	compare(b, func() error {
		_, err := readFirst(file, 1600)
		return err
	}, func() error {
		page := &Page{width: 4800, height: 3200, decodeWhole: func() (image.Image, error) { return tiff.Decode(bytes.NewReader(file)) }}
		_, err := page.Read(1600)
		return err
	})
}

func BenchmarkResizeAgainstTheLibrary(b *testing.B) {
	scan := grainyScan(3200, 2400)
	planes := From(scan)
	compare(b, func() error {
		planes.Resize(1600, 1200)
		return nil
	}, func() error {
		small := image.NewRGBA(image.Rect(0, 0, 1600, 1200))
		draw.CatmullRom.Scale(small, small.Rect, scan, scan.Rect, draw.Src, nil)
		return nil
	})
}

func BenchmarkColourAgainstTheLibrary(b *testing.B) {
	scan, data := grainyScan(2000, 1500), profileOf(1.8, sRGBRed, sRGBGreen, sRGBBlue)
	planes := From(scan)
	profile, err := icc.DecodeProfile(bytes.NewReader(data))
	if err != nil {
		b.Fatal(err)
	}
	pipeline, err := profile.CreateTransformerToSRGB(icc.RelativeColorimetricRenderingIntent, true, rgb, true, false, true)
	if err != nil {
		b.Fatal(err)
	}
	compare(b, func() error {
		planes.inSRGB(data)
		return nil
	}, func() error {
		for p := scan.Pix; len(p) > 0; p = p[4:] {
			pipeline.Transform(float64(p[0])/255, float64(p[1])/255, float64(p[2])/255)
		}
		return nil
	})
}
