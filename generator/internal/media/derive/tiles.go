package derive

import (
	"fmt"
	"image"
	"iter"
)

const tileSize = 512

// Tiles describes a deep-zoom pyramid.
type Tiles struct {
	Width, Height int // of the whole image
	Size          int
	ScaleFactors  []int
}

// Tile is one file of a deep-zoom pyramid.
type Tile struct {
	scale   int
	inLevel image.Rectangle // in the picture as shrunk by scale
	Path    string          // in the IIIF service
}

func newTiles(width, height int) *Tiles {
	tiles := &Tiles{Width: width, Height: height, Size: tileSize, ScaleFactors: []int{1}}
	for scale := 1; max(width, height) > tileSize*scale; {
		scale *= 2
		tiles.ScaleFactors = append(tiles.ScaleFactors, scale)
	}
	return tiles
}

// All yields the tiles from the finest level to the coarsest.
func (t *Tiles) All() iter.Seq[Tile] {
	return func(yield func(Tile) bool) {
		for _, scale := range t.ScaleFactors {
			span := t.Size * scale
			for y := 0; y < t.Height; y += span {
				for x := 0; x < t.Width; x += span {
					width, height := min(span, t.Width-x), min(span, t.Height-y)
					if max(width, height) <= scale/2 {
						continue // this corner was down to one pixel a level ago, and has the same path
					}
					region := fmt.Sprintf("%d,%d,%d,%d", x, y, width, height)
					if width == t.Width && height == t.Height {
						region = "full"
					}
					size := image.Pt((width+scale-1)/scale, (height+scale-1)/scale)
					inLevel := image.Rectangle{Max: size}.Add(image.Pt(x/scale, y/scale))
					if !yield(Tile{scale, inLevel, ImagePath(region, fmt.Sprintf("%d,%d", size.X, size.Y))}) {
						return
					}
				}
			}
		}
	}
}

// ImagePath is where IIIF's Image API puts a picture, within its service.
func ImagePath(region, size string) string { return "/" + region + "/" + size + "/0/default.jpg" }
