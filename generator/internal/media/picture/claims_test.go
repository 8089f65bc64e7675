package picture

import (
	"errors"
	"fmt"
	"image"
	"maps"
	"slices"
	"strings"
	"testing"
)

// ImageMagick's options for each kind of colour.
const (
	asBitonal     = "-colorspace Gray -threshold 60% -depth 1"
	asGrey        = "-colorspace Gray -type Grayscale"
	asRGB         = "-type TrueColor"
	asTransparent = "-transparent white -background black -alpha background"
)

var (
	drawnSize       = image.Pt(150, 100)
	anyCompression  = []string{"none", "lzw", "zip", "packbits", "zstd"}
	faxCompressions = []string{"g4", "g3:1d", "g3:1d:fill", "g3:2d", "g3:2d:fill"}
)

// tiffCommands has ImageMagick choose the samples, and libtiff store them.
func tiffCommands(colours, storage string) string {
	return "convert in.png " + colours + " -compress none plain.tif && tiffcp " + storage + " plain.tif out.tif"
}

// claimedTIFFs has each kind of colour at each depth, under each compression that can hold it.
func claimedTIFFs() map[string]string {
	claims := map[string]string{}
	add := func(name, colours string, storages ...string) {
		for _, storage := range storages {
			claims["TIFF "+name+" "+storage] = tiffCommands(colours, "-c "+storage)
		}
	}
	for _, polarity := range []string{"min-is-white", "min-is-black"} {
		bitonal := asBitonal + " -define quantum:polarity=" + polarity
		add(polarity, bitonal, slices.Concat(anyCompression, faxCompressions)...)
		for _, compression := range faxCompressions {
			add(polarity, bitonal, compression+" -r 7", compression+" -f lsb2msb", compression+" -t -w 64 -l 32")
		}
	}
	for _, depth := range []int{2, 4, 12} {
		add(fmt.Sprint("grey ", depth), fmt.Sprint(asGrey, " -depth ", depth), anyCompression...)
	}
	for _, depth := range []int{4, 8} {
		add(fmt.Sprint("palette ", depth), fmt.Sprint("-colors ", 1<<depth, " -type Palette -depth ", depth), anyCompression...)
	}
	for name, colours := range map[string]string{
		"grey": asGrey, "RGB": asRGB, "CMYK": "-colorspace CMYK",
		"grey and alpha": asTransparent + " -colorspace Gray -type GrayscaleAlpha", "RGBA": asTransparent + " -type TrueColorAlpha",
	} {
		for _, depth := range []string{"8", "16"} {
			add(name+" "+depth, colours+" -depth "+depth, slices.Concat(anyCompression, []string{"lzw:2", "zip:2 -B", "zstd:2 -8", "lzw -t -w 64 -l 32"})...)
		}
		if name != "grey and alpha" { // ImageMagick misreads that
			add(name+" 8", colours+" -depth 8", "zip -p separate -r 7")
		}
	}
	add("grey 8", asGrey+" -depth 8", "jpeg:95 -r 16")
	add("RGB 8", asRGB+" -depth 8", "jpeg:95 -r 16", "jpeg:r:95 -r 16", "jpeg:95 -t -w 64 -l 32")
	add("CMYK 8", "-colorspace CMYK -depth 8", "jpeg:95 -r 16")
	return claims
}

func claimedJPEGs() map[string]string {
	claims := map[string]string{}
	for _, order := range []string{"-baseline", "-optimize", "-progressive"} {
		for _, restarts := range []string{"0", "1", "3B"} {
			for _, colours := range []string{"-grayscale", "-rgb", "-sample 1x1", "-sample 2x1", "-sample 1x2", "-sample 2x2", "-sample 4x1"} {
				options := order + " -restart " + restarts + " " + colours
				claims["JPEG "+options] = "convert in.png -depth 8 in.ppm && cjpeg -quality 95 " + options + " -outfile out.jpg in.ppm"
			}
			options := strings.TrimPrefix(order, "-baseline") + " -restart " + restarts
			claims["JPEG CMYK "+options] = "convert in.png -colorspace CMYK -quality 95 in.jpg && jpegtran " + options + " -outfile out.jpg in.jpg"
		}
	}
	return claims
}

func claimedOthers() map[string]string {
	claims := map[string]string{}
	add := func(file string, options ...string) {
		for _, option := range options {
			claims[file+" "+option] = "convert in.png " + option + " " + file
		}
	}
	for _, interlace := range []string{" -interlace none", " -interlace PNG"} {
		for kind, depths := range map[int][]int{0: {1, 2, 4, 8, 16}, 2: {8, 16}, 3: {1, 2, 4, 8}, 4: {8, 16}, 6: {8, 16}} {
			for _, depth := range depths {
				colours := map[int]string{
					0: fmt.Sprint(asGrey, " -depth ", depth), 3: fmt.Sprint("-colors ", min(1<<depth, 200), " -define png:exclude-chunk=bKGD"),
					4: asTransparent + " -colorspace Gray", 6: asTransparent,
				}[kind]
				add("out.png", fmt.Sprint(colours, " -define png:color-type=", kind, " -define png:bit-depth=", depth, interlace))
			}
		}
	}
	add("out.gif", "", "-interlace GIF", asTransparent, asBitonal)
	add("out.webp", "-quality 95", "-define webp:lossless=true", asTransparent+" -quality 95", asTransparent+" -define webp:lossless=true")
	for _, version := range []string{"BMP2", "BMP3", "BMP"} {
		add(version+":out.bmp", asRGB, asBitonal+" -type Bilevel", "-colors 16 -type Palette", "-colors 200 -type Palette -compress none")
	}
	add("BMP3:out.bmp", "-colors 200 -type Palette -compress RLE")
	add("out.bmp", asTransparent, "-define bmp:subtype=RGB565", "-define bmp:subtype=RGB555")
	for _, file := range []string{"out.jp2", "out.j2k"} {
		add(file, asBitonal, asGrey+" -depth 4", asRGB+" -depth 4")
		for _, colours := range []string{asGrey, asRGB, asTransparent, asTransparent + " -colorspace Gray"} {
			if file == "out.j2k" && strings.HasSuffix(colours, "Gray") {
				continue // ImageMagick drops its opacity: see TestGreyAndOpacityWithNoHeader
			}
			add(file, colours+" -depth 8", colours+" -depth 12", colours+" -depth 16")
		}
		claims[file+" lossy, in tiles"] = "convert in.png -depth 8 in.ppm && opj_compress -i in.ppm -I -r 5 -t 64,64 -o " + file
	}
	return claims
}

// TestWhatTheManualClaims follows the table of pictures in docs/media.md.
func TestWhatTheManualClaims(t *testing.T) {
	needTools(t)
	claims := claimedTIFFs()
	maps.Copy(claims, claimedJPEGs())
	maps.Copy(claims, claimedOthers())
	for name, commands := range claims {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path := written(t, commands)
			checkAgainstImageMagick(t, contentOf(t, path), path, drawnSize)
		})
	}
}

func TestResolutionGivesTheShape(t *testing.T) {
	needTools(t)
	for density, size := range map[string]image.Point{
		"204x98": {150, 208}, "204x196": {150, 104}, "204x391": {288, 100}, "600x300": {150, 200},
		"300x300": drawnSize, "300x299": drawnSize, "72x1": drawnSize,
	} {
		resolution := " -units PixelsPerInch -density " + density
		claims := map[string]string{"TIFF jpeg": tiffCommands(asRGB+" -depth 8"+resolution, "-c jpeg:95 -r 16")}
		for _, compression := range slices.Concat(anyCompression, faxCompressions) {
			claims["TIFF "+compression] = tiffCommands(asBitonal+resolution, "-c "+compression)
		}
		for _, format := range []string{"png", "jpg", "bmp"} {
			claims[format] = "convert in.png -quality 95" + resolution + " out." + format
		}
		for name, commands := range claims {
			t.Run(density+" "+name, func(t *testing.T) {
				t.Parallel()
				path, want := written(t, commands), size
				if density == "204x196" && !strings.HasPrefix(name, "TIFF") {
					want = drawnSize
				}
				checkAgainstImageMagick(t, contentOf(t, path), path, want)
			})
		}
	}
}

func TestFormsThatAreNotReadAreNamed(t *testing.T) {
	needTools(t)
	for commands, want := range map[string]Unsupported{
		"convert in.png in.ppm && cjpeg -arithmetic -outfile out.jpg in.ppm":   ArithmeticJPEG,
		"convert in.png -colorspace Lab out.tif":                               LabTIFF,
		"convert in.png -colorspace YCbCr -compress lzw out.tif":               YCbCrTIFF,
		"convert in.png -type TrueColor -depth 32 out.tif":                     MeasuredTIFF,
		"convert in.png -type TrueColor -define quantum:format=signed out.tif": MeasuredTIFF,
		tiffCommands(asRGB, "-c lzma"):                                         RareTIFFCoding,
		tiffCommands(asGrey, "-c none") + " && tiffset -s 262 32803 out.tif":   RawTIFF,
	} {
		if _, err := readFirst(contentOf(t, written(t, commands)), 100); !errors.Is(err, want) {
			t.Errorf("%s gives %v, want %v", commands, err, want)
		}
	}
}

func TestPyramidLevelsAreNotPages(t *testing.T) {
	needTools(t)
	const half, tiled = " ( +clone -resize 50% )", " -define tiff:tile-geometry=64x64"
	for options, want := range map[string]int{
		half + half + tiled: 1, half + tiled: 1, half + half: 1, " ( +clone -resize 25% )" + tiled: 1,
		half + " in.png" + half + tiled: 2, half: 2, " in.png in.png" + tiled: 3, " ( +clone -resize 50%x80% )" + tiled: 2,
	} {
		if got := len(mustOpen(t, contentOf(t, written(t, "convert in.png"+options+" out.tif")))); got != want {
			t.Errorf("%s gives %d pages, want %d", options, got, want)
		}
	}
}
