package picture

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"maps"
	"slices"
	"testing"
)

// tiffOfStrip writes the forms that today's tools no longer do. Its one strip starts at byte 8.
func tiffOfStrip(strip []byte, tags map[int][]int) []byte {
	order := binary.LittleEndian
	tags[tagStripOffsets], tags[tagStripLengths] = []int{8}, []int{len(strip)}
	data := append([]byte("II*\x00...."), strip...)
	table := order.AppendUint16(nil, uint16(len(tags)))
	for _, tag := range slices.Sorted(maps.Keys(tags)) {
		const long = 4
		values, value := tags[tag], tags[tag][0]
		if len(values) > 1 {
			value = len(data)
			for _, v := range values {
				data = order.AppendUint32(data, uint32(v))
			}
		}
		table = order.AppendUint16(order.AppendUint16(table, uint16(tag)), long)
		table = order.AppendUint32(order.AppendUint32(table, uint32(len(values))), uint32(value))
	}
	order.PutUint32(data[4:], uint32(len(data)))
	return slices.Concat(data, table, make([]byte, 4))
}

// quarters is 64 by 64 samples: 0 and 1 above, 2 and 3 below.
func quarters() (samples []byte) {
	for i := range 64 * 64 {
		samples = append(samples, byte(i/(64*32)*2+i%64/32))
	}
	return samples
}

func TestPalettesAndOldLZW(t *testing.T) {
	var packed bytes.Buffer
	packer := lzw.NewWriter(&packed, lzw.LSB, 8)
	if _, err := packer.Write(quarters()); err != nil || packer.Close() != nil {
		t.Fatal(err)
	}
	for _, scale := range []int{1, 257} {
		palette := make([]int, 3*256)
		for i, colour := range drawn {
			palette[i], palette[256+i], palette[512+i] = scale*int(colour.R), scale*int(colour.G), scale*int(colour.B)
		}
		for compression, strip := range map[int][]byte{uncompressed: quarters(), compressedLZW: packed.Bytes()} {
			checkCorners(t, mustRead(t, tiffOfStrip(strip, map[int][]int{
				tagWidth: {64}, tagHeight: {64}, tagBits: {8}, tagCompression: {compression}, tagPhotometric: {photometricPalette}, tagColourMap: palette,
			}), 100), drawn, 2)
		}
	}
}

func TestOldJPEGInTIFF(t *testing.T) {
	photo := sample(t, "rgb.jpg")
	tags := func() map[int][]int {
		return map[int][]int{
			tagWidth: {70}, tagHeight: {46}, tagBits: {8, 8, 8}, tagSamples: {3}, tagCompression: {compressedOldJPEG}, tagPhotometric: {photometricYCbCr},
		}
	}
	checkCorners(t, mustRead(t, tiffOfStrip(photo, tags()), 100), drawn, 6)
	pointing := tags()
	pointing[tagOldJPEG] = []int{8 + 10}
	checkCorners(t, mustRead(t, tiffOfStrip(append(make([]byte, 10), photo...), pointing), 100), drawn, 6)
	bare := photo[bytes.Index(photo, []byte("\xff\xda"))+14:]
	if _, err := readFirst(tiffOfStrip(bare, tags()), 100); !errors.Is(err, OldJPEGInTIFF) {
		t.Errorf("a strip whose tables are in tags gives %v", err)
	}
}

// TestFaxRowsWithoutEnds also has no tag to say that zero is white.
func TestFaxRowsWithoutEnds(t *testing.T) {
	// Eight white and eight black, and then sixteen white: 10011 000101, and 101010.
	rows := append(bytes.Repeat([]byte{0b10011000, 0b10100000}, 8), bytes.Repeat([]byte{0b10101000}, 8)...)
	picture := mustRead(t, tiffOfStrip(rows, map[int][]int{tagWidth: {16}, tagHeight: {16}, tagCompression: {compressedHuffman}}), 100)
	checkCorners(t, picture, corners{white, shade(0), white, white}, 0)
}

func TestJPEG2000Resolution(t *testing.T) {
	data := sample(t, "rgb.jp2")
	const boxes = "\x00\x00\x00\x1ares \x00\x00\x00\x12resc\x00\x64\x00\x01\x00\x14\x00\x01\x00\x01" // 100 down, and 20 tens across
	header := bytes.Index(data, []byte("jp2h")) - 4
	length := binary.BigEndian.Uint32(data[header:])
	binary.BigEndian.PutUint32(data[header:], length+uint32(len(boxes)))
	picture := mustRead(t, slices.Insert(data, header+int(length), []byte(boxes)...), 100)
	if checkCorners(t, picture, drawn, 6); picture.Bounds().Size() != image.Pt(70, 92) {
		t.Errorf("the size is %v", picture.Bounds())
	}
}

func TestGreyAndOpacityWithNoHeader(t *testing.T) {
	needTools(t)
	path := written(t, "convert in.png "+asTransparent+" -colorspace Gray out.jp2")
	data := contentOf(t, path)
	checkAgainstImageMagick(t, data[bytes.Index(data, []byte(codestreamMagic)):], path, drawnSize)
}

func TestHeadersThatNameAForm(t *testing.T) {
	withFrame := func(frame string) []byte {
		return bytes.Replace(sample(t, "rgb.jpg"), []byte("\xff\xc0\x00\x11\x08"), []byte(frame), 1)
	}
	holdsJPEG := sample(t, "rgb.bmp")
	holdsJPEG[30] = 4
	for want, data := range map[Unsupported][]byte{
		HEIC: []byte("\x00\x00\x00\x18ftypheic\x00\x00\x00\x00mif1heic"), AVIF: []byte("\x00\x00\x00\x18ftypavif\x00\x00\x00\x00mif1miaf"),
		LosslessJPEG: withFrame("\xff\xc3\x00\x11\x08"), DeepJPEG: withFrame("\xff\xc1\x00\x11\x0c"), RareBMP: holdsJPEG,
	} {
		if _, err := readFirst(data, 100); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestADamagedPictureIsShownAndSaysSo(t *testing.T) {
	needTools(t)
	const grainy = "convert in.png -resize 400% -seed 1 -attenuate 0.3 +noise Gaussian -depth 8 "
	zeroed := func(from, to int) func([]byte) []byte {
		return func(data []byte) []byte { clear(data[len(data)*from/100 : len(data)*to/100]); return data }
	}
	for _, options := range []string{"-baseline", "-restart 1", "-progressive", "-progressive -restart 1"} {
		whole := contentOf(t, written(t, grainy+"in.ppm && cjpeg -quality 90 "+options+" -outfile out.jpg in.ppm"))
		for name, damage := range map[string]func([]byte) []byte{
			"40 bytes short": func(data []byte) []byte { return data[:len(data)-40] },
			"half":           func(data []byte) []byte { return data[:len(data)/2] },
			"half zeroed":    zeroed(50, 100), "a hole": zeroed(40, 50),
		} {
			page := mustOpen(t, damage(bytes.Clone(whole)))[0]
			picture, err := page.Read(150)
			if err != nil || !page.Incomplete {
				t.Errorf("%s, %s: incomplete %v, error %v", options, name, page.Incomplete, err)
			} else if got := color.RGBAModel.Convert(picture.view().At(120, 10)).(color.RGBA); distance(got, blue) > 20 {
				t.Errorf("%s, %s: what is left is %v, want %v", options, name, got, blue)
			}
		}
	}
	for _, storage := range []string{"g3:2d -r 1000", "g3:1d -r 8"} {
		page := mustOpen(t, zeroed(30, 50)(contentOf(t, written(t, tiffCommands(asBitonal, "-c "+storage)))))[0]
		if _, err := page.Read(150); err != nil || !page.Incomplete {
			t.Errorf("%s: incomplete %v, error %v", storage, page.Incomplete, err)
		}
	}
}

func TestAnUntidyJPEGIsNotCalledDamaged(t *testing.T) {
	needTools(t)
	for _, options := range []string{"-baseline", "-optimize", "-restart 1", "-progressive"} {
		// Blank paper below, which an optimised file stores as zeros.
		path := written(t, "convert in.png -extent 150x1000 -depth 8 in.ppm && cjpeg -quality 95 "+options+" -outfile out.jpg in.ppm")
		whole := contentOf(t, path)
		open := whole[:len(whole)-2]
		for name, data := range map[string][]byte{
			"whole": whole, "no closing marker": open, "a trailer": slices.Concat(whole, make([]byte, 4000), whole[:500]),
			"stray bytes": slices.Concat(open, []byte("pad"+endOfJPEG)), "padded markers": bytes.ReplaceAll(whole, []byte("\xff\xd0"), []byte("\xff\xff\xd0")),
		} {
			t.Run(options+" "+name, func(t *testing.T) { checkAgainstImageMagick(t, data, path, image.Pt(150, 1000)) })
		}
	}
}

func TestAPaletteWithOpacity(t *testing.T) {
	f := sampleFormat{samples: 2, channels: rgb, photometric: photometricPalette, alpha: straightAlpha, palette: []int64{0, 200, 0, 100, 0, 50}}
	row := []byte{0, 0, 1, 1, 0, 1, 9, 9, 9}
	if f.colours(row, 3); !bytes.Equal(row, []byte{255, 255, 255, 200, 100, 50, 0, 0, 0}) {
		t.Errorf("the row is %v", row)
	}
}

func TestFormsThatTheirDecodersWouldFillInSilently(t *testing.T) {
	faxRows := tiffOfStrip(bytes.Repeat([]byte{0b10101000}, 4), map[int][]int{tagWidth: {16}, tagHeight: {64}, tagCompression: {compressedHuffman}})
	needTools(t)
	runLengths := contentOf(t, written(t, "convert in.png -colors 200 -type Palette -compress RLE BMP3:out.bmp"))
	for name, data := range map[string][]byte{"fax": faxRows, "BMP": runLengths[:len(runLengths)-len(runLengths)%2-200]} {
		page := mustOpen(t, data)[0]
		if _, err := page.Read(100); err == nil && !page.Incomplete {
			t.Errorf("the %s that was cut short passes for whole", name)
		}
	}
}
