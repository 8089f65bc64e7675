package picture

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/media/pdf"
)

// corners are the colours of a test picture, in reading order.
type corners [4]color.RGBA

var (
	red, green, blue, white = color.RGBA{200, 40, 40, 255}, color.RGBA{40, 160, 60, 255}, color.RGBA{30, 60, 180, 255}, shade(255)
	drawn                   = corners{red, green, blue, white}
)

func shade(v uint8) color.RGBA { return color.RGBA{v, v, v, 255} }

func sample(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// engine is shared, because compiling PDFium takes seconds.
var engine pdf.Engine

func TestMain(m *testing.M) {
	defer engine.Close()
	m.Run()
}

func byEngine(scan pdf.Scan, wanted image.Point) (*image.NRGBA, error) {
	return engine.Decode(context.Background(), scan, wanted)
}

func mustOpen(t testing.TB, data []byte) []*Page {
	t.Helper()
	pages, err := Open(sectionOf(data), byEngine)
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func readFirst(data []byte, longest int) (*Image, error) {
	pages, err := Open(sectionOf(data), byEngine)
	if err != nil {
		return nil, err
	}
	return pages[0].Read(longest)
}

func mustRead(t testing.TB, data []byte, longest int) *Image {
	t.Helper()
	picture, err := readFirst(data, longest)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func (m *Image) view() image.Image {
	luma := m.planes[0]
	if len(m.planes) == 1 {
		return &image.Gray{Pix: luma.Pix, Stride: luma.Stride, Rect: m.Bounds()}
	}
	return &image.YCbCr{
		Y: luma.Pix, Cb: m.planes[1].Pix, Cr: m.planes[2].Pix, YStride: luma.Stride, CStride: m.planes[1].Stride,
		SubsampleRatio: image.YCbCrSubsampleRatio420, Rect: m.Bounds(),
	}
}

func checkCorners(t *testing.T, picture *Image, want corners, tolerance int) {
	t.Helper()
	for i, colour := range want {
		x, y := picture.Width*(1+i%2*2)/4, picture.Height*(1+i/2*2)/4
		got := color.RGBAModel.Convert(picture.view().At(x, y)).(color.RGBA)
		if distance(got, colour) > tolerance {
			t.Errorf("corner %d is %v, want %v", i, got, colour)
		}
	}
}

func distance(a, b color.RGBA) int {
	apart := func(a, b uint8) int { return int(max(a, b) - min(a, b)) }
	return max(apart(a.R, b.R), apart(a.G, b.G), apart(a.B, b.B))
}

// samplesOfOurDecoders leaves out JPEG 2000, which is tested with its decoder.
func samplesOfOurDecoders(t testing.TB) []string {
	entries, err := os.ReadDir("testdata")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, entry := range entries {
		if !slices.Contains([]string{".sh", ".jp2", ".j2k"}, filepath.Ext(entry.Name())) {
			names = append(names, entry.Name())
		}
	}
	return names
}

func TestEveryFormatGivesTheDrawing(t *testing.T) {
	wants := map[string]corners{
		"rgb": drawn, "grey": {shade(74), shade(127), shade(62), white}, "ink": {shade(0), shade(0), shade(0), white},
	}
	for _, name := range samplesOfOurDecoders(t) {
		want, known := wants[name[:strings.IndexAny(name, "-.")]]
		if !known {
			continue
		}
		t.Run(name, func(t *testing.T) {
			for longest, size := range map[int]image.Point{1000: {70, 46}, 41: {41, 27}, 22: {22, 14}} {
				picture := mustRead(t, sample(t, name), longest)
				if got := picture.Bounds().Size(); got != size {
					t.Fatalf("size within %d is %v, want %v", longest, got, size)
				}
				checkCorners(t, picture, want, 6)
			}
		})
	}
}

func TestTIFFPagesLeaveOutPreviews(t *testing.T) {
	pages, err := Open(sectionOf(sample(t, "pages.tif")), nil)
	if err != nil || len(pages) != 2 {
		t.Fatalf("got %d pages, %v", len(pages), err)
	}
	second, err := pages[1].Read(100)
	if err != nil {
		t.Fatal(err)
	}
	checkCorners(t, second, corners{shade(0), shade(0), shade(0), white}, 0)
}

func TestLZWGivesEveryByte(t *testing.T) {
	got, want := mustRead(t, sample(t, "grain-lzw.tif"), 1000), mustRead(t, sample(t, "grain-zip.tif"), 1000)
	if !bytes.Equal(got.planes[0].Pix, want.planes[0].Pix) {
		t.Error("the same picture differs under LZW and ZIP")
	}
}

func TestAStandardFaxKeepsItsShape(t *testing.T) {
	picture := mustRead(t, sample(t, "fax.tif"), 100)
	if picture.Width != 70 || picture.Height != 96 {
		t.Errorf("size is %v", picture.Bounds())
	}
	checkCorners(t, picture, corners{shade(0), shade(0), shade(0), white}, 0)
}

func withSegment(photo []byte, marker byte, body []byte) []byte {
	head := binary.BigEndian.AppendUint16([]byte{0xff, marker}, uint16(len(body)+2))
	return slices.Concat(photo[:2], head, body, photo[2:])
}

func exifOf(orientation byte) []byte {
	return slices.Concat([]byte(exifName+"MM\x00*\x00\x00\x00\x08\x00\x02\x01\x12\x00\x03\x00\x00\x00\x01\x00"), []byte{orientation},
		[]byte("\x00\x00\x88\x25\x00\x04\x00\x00\x00\x01\x00\x00\x00\x26\x00\x00\x00\x00Secret Lane"))
}

func TestOrientations(t *testing.T) {
	for orientation, want := range map[byte]corners{
		1: drawn, 2: {green, red, white, blue}, 3: {white, blue, green, red}, 4: {blue, white, red, green},
		5: {red, blue, green, white}, 6: {blue, red, white, green}, 7: {white, green, blue, red}, 8: {green, white, red, blue},
	} {
		picture := mustRead(t, withSegment(sample(t, "rgb.jpg"), 0xe1, exifOf(orientation)), 51)
		if turned := picture.Height > picture.Width; turned != (orientation >= 5) {
			t.Errorf("orientation %d gives %v", orientation, picture.Bounds())
		}
		checkCorners(t, picture, want, 6)
		checkCorners(t, picture.Resize(picture.Width/2, picture.Height/2), want, 6)
	}
}

func TestLocationIsNoticedAndNotWritten(t *testing.T) {
	located := withSegment(sample(t, "rgb.jpg"), 0xe1, exifOf(1))
	if pages, _ := Open(sectionOf(located), nil); !pages[0].HasLocation {
		t.Error("the location was not noticed")
	}
	picture := mustRead(t, located, 100)
	var written bytes.Buffer
	if err := picture.WriteJPEG(&written, picture.Bounds()); err != nil {
		t.Fatal(err)
	}
	if _, err := jpeg.Decode(bytes.NewReader(written.Bytes())); err != nil || bytes.Contains(written.Bytes(), []byte("Exif")) {
		t.Errorf("the output has metadata, or does not decode: %v", err)
	}
}

func TestSizeIsJudgedBeforeDecoding(t *testing.T) {
	claiming := func(side uint16) *Page {
		data := sample(t, "rgb.jpg")
		frame := bytes.Index(data, []byte("\xff\xc0"))
		binary.BigEndian.PutUint16(data[frame+5:], side)
		binary.BigEndian.PutUint16(data[frame+7:], side)
		pages, err := Open(sectionOf(data), nil)
		if err != nil {
			t.Fatal(err)
		}
		return pages[0]
	}
	if err := claiming(20_000).Check(); err != nil {
		t.Errorf("400 megapixels: %v", err)
	}
	if _, err := claiming(30_000).Read(100); !errors.Is(err, ErrTooLarge) {
		t.Errorf("900 megapixels: %v", err)
	}
	if _, err := readFirst(sample(t, "float.tif"), 100); !errors.Is(err, MeasuredTIFF) {
		t.Errorf("floating point: %v", err)
	}
}

func TestJPEGWithNoClosingMarker(t *testing.T) {
	data := sample(t, "rgb.jpg")
	checkCorners(t, mustRead(t, data[:len(data)-2], 100), drawn, 6)
}

func TestHalfAFileIsNotReadInSilence(t *testing.T) {
	for _, name := range samplesOfOurDecoders(t) {
		data := sample(t, name)
		pages, err := Open(sectionOf(data[:len(data)/2]), byEngine)
		if err != nil {
			continue
		}
		if _, err := pages[0].Read(100); err == nil && !pages[0].Incomplete && name != "pages.tif" && name != "rgb-animated.webp" {
			t.Errorf("half of %s was read", name)
		}
	}
}

func TestChangedBytesCauseNoPanic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, name := range samplesOfOurDecoders(t) {
		whole := sample(t, name)
		for range 60 {
			data := bytes.Clone(whole)
			for range 3 {
				data[random.IntN(len(data))] = byte(random.Uint32())
			}
			pages, _ := Open(sectionOf(data), byEngine)
			for _, page := range pages {
				if page.Check() != nil || page.width*page.height > 200_000 {
					continue
				}
				if picture, err := page.Read(50); err == nil && max(picture.Width, picture.Height) > 50 {
					t.Errorf("%s came out at %v", name, picture.Bounds())
				}
			}
		}
	}
}
