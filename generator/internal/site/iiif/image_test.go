package iiif

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/media"
)

// request is a file that a viewer asks for.
type request struct {
	region image.Rectangle
	size   image.Point
}

// viewerRequests works out every tile's path from an info.json, as OpenSeadragon 5 does. Version 6 is less easily misled.
func viewerRequests(info imageInfo) map[string]request {
	tile, factors := info.Tiles[0], info.Tiles[0].ScaleFactors
	top := int(math.Round(math.Log2(float64(slices.Max(factors)))))
	// It takes the sizes for the levels if there are as many, with or without the whole picture.
	listed := append(slices.Clone(info.Sizes), imageSize{info.Width, info.Height})
	isList := len(info.Sizes) == top || len(info.Sizes) == top+1
	requests := map[string]request{}
	for level := range top + 1 {
		scale := 1 << (top - level)
		size := imageSize{int(math.Ceil(float64(info.Width) / float64(scale))), int(math.Ceil(float64(info.Height) / float64(scale)))}
		if isList {
			size = listed[level]
		}
		for y := 0; y*tile.Height < size.Height; y++ {
			for x := 0; x*tile.Width < size.Width; x++ {
				whole := image.Rect(0, 0, info.Width, info.Height)
				r := request{
					image.Rect(x*tile.Width*scale, y*tile.Height*scale, (x+1)*tile.Width*scale, (y+1)*tile.Height*scale).Intersect(whole),
					image.Pt(min(tile.Width, size.Width-x*tile.Width), min(tile.Height, size.Height-y*tile.Height)),
				}
				region, scaled := fmt.Sprintf("%d,%d,%d,%d", r.region.Min.X, r.region.Min.Y, r.region.Dx(), r.region.Dy()), fmt.Sprintf("%d,%d", r.size.X, r.size.Y)
				if r.region == whole {
					region = "full"
				}
				if r.size == whole.Max {
					scaled = "max"
				}
				requests[region+"/"+scaled] = r
			}
		}
	}
	return requests
}

func TestEveryTileThatAViewerAsksForExists(t *testing.T) {
	for _, size := range []image.Point{{1, 1}, {512, 512}, {513, 40}, {1024, 1024}, {1025, 513}, {1026, 1025}, {1104, 736}, {1900, 300}, {90, 2048}, {2049, 1}, {4101, 530}} {
		for _, tiled := range []bool{false, true} {
			t.Run(fmt.Sprint(size, tiled), func(t *testing.T) {
				site, set := build(t, media.Options{BaseURL: base, Tiles: tiled}, map[string][]byte{"a.png": slopes(size.X, size.Y)}, item("a"))
				const service = "iiif/mill/a/1/"
				info := read[imageInfo](t, site, service+"info.json")
				whole := image.Rect(0, 0, info.Width, info.Height)
				if info.ID+"/" != base+service || tiled && whole.Max != size {
					t.Errorf("info.json is %+v", info)
				}
				requests := viewerRequests(info)
				if !tiled && requests["full/max"].size != whole.Max {
					t.Errorf("a viewer stops short of %v: %v", whole.Max, requests)
				}
				for _, listed := range info.Sizes {
					requests[fmt.Sprintf("full/%d,%d", listed.Width, listed.Height)] = request{whole, image.Pt(listed.Width, listed.Height)}
				}
				requests["full/max"] = request{whole, whole.Max}
				if info.MaxWidth > 0 {
					requests["full/max"] = request{whole, image.Pt(info.MaxWidth, (info.Height*info.MaxWidth+info.Width/2)/info.Width)}
				}
				files := maps.Clone(site.Files)
				for path, r := range requests {
					path = service + path + "/0/default.jpg"
					checkTile(t, path, files[path], r, whole.Max)
					delete(files, path)
				}
				for _, width := range []int{90, 200} { // for Universal Viewer's lists of pages
					path := fmt.Sprintf("%sfull/%d,/0/default.jpg", service, width)
					got, err := jpeg.DecodeConfig(bytes.NewReader(files[path]))
					height := float64(got.Width*size.Y) / float64(size.X)
					if err != nil || got.Width != min(width, size.X) || math.Abs(float64(got.Height)-height) > 1+height/100 {
						t.Errorf("%s is %d by %d: %v", path, got.Width, got.Height, err)
					}
					delete(files, path)
				}
				for _, shown := range set.Objects[0].Parts[0].Picture.Sizes {
					delete(files, shown.URL)
				}
				for path := range files {
					if strings.HasSuffix(path, "default.jpg") {
						t.Errorf("nothing asks for %s", path)
					}
				}
			})
		}
	}
}

func checkTile(t *testing.T, path string, data []byte, r request, whole image.Point) {
	tile, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil || tile.Bounds().Size() != r.size {
		t.Fatalf("%s is missing or is not %v: %v", path, r.size, err)
	}
	x, y := r.size.X/2, r.size.Y/2
	want := slope(r.region.Min.X+(2*x+1)*r.region.Dx()/(2*r.size.X), r.region.Min.Y+(2*y+1)*r.region.Dy()/(2*r.size.Y), whole.X, whole.Y)
	if got := int(tile.(*image.Gray).GrayAt(x, y).Y); got < want-5 || got > want+5 {
		t.Errorf("%s shows another place: its middle is %d, want %d", path, got, want)
	}
}

func TestTheViewerModelGivesTheKnownPaths(t *testing.T) {
	requests := viewerRequests(imageInfo{Width: 3000, Height: 2000, Tiles: []tileSet{{imageSize{512, 512}, []int{1, 2, 4, 8}}}})
	for _, path := range []string{"0,0,512,512/512,512", "2560,1536,440,464/440,464", "2048,0,952,2000/238,500", "full/375,250"} {
		if _, asked := requests[path]; !asked {
			t.Errorf("%s is not asked for", path)
		}
	}
}
