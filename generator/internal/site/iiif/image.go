package iiif

import "vitrine/generator/internal/media"

const (
	imageServiceType = "ImageService3"
	imageProfile     = "level0"
)

// imageInfo is an info.json of the Image API 3.
type imageInfo struct {
	Context   string      `json:"@context"`
	ID        string      `json:"id"`
	Type      string      `json:"type"`
	Protocol  string      `json:"protocol"`
	Profile   string      `json:"profile"`
	Width     int         `json:"width"`
	Height    int         `json:"height"`
	MaxWidth  int         `json:"maxWidth,omitempty"`
	MaxHeight int         `json:"maxHeight,omitempty"`
	Sizes     []imageSize `json:"sizes,omitempty"` // an empty list breaks OpenSeadragon
	Tiles     []tileSet   `json:"tiles"`
}

type imageSize struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

type tileSet struct {
	imageSize
	ScaleFactors []int `json:"scaleFactors"`
}

// fullSize is the most detail that a picture's service has.
func fullSize(picture *media.Picture) (width, height int) {
	if picture.Tiles != nil {
		return picture.Tiles.Width, picture.Tiles.Height
	}
	return picture.Largest().Width, picture.Largest().Height
}

func (w *writer) imageInfo(picture *media.Picture) imageInfo {
	info := imageInfo{
		Context: "http://iiif.io/api/image/3/context.json", ID: w.url(picture.Service),
		Type: imageServiceType, Protocol: "http://iiif.io/api/image", Profile: imageProfile,
	}
	info.Width, info.Height = fullSize(picture)
	// A viewer asks for one tile that covers everything as full/max. Listing that
	// size instead would mean storing the largest file twice.
	info.Tiles = []tileSet{{imageSize{info.Width, info.Height}, []int{1}}}
	if tiles := picture.Tiles; tiles != nil {
		info.Tiles = []tileSet{{imageSize{tiles.Size, tiles.Size}, tiles.ScaleFactors}}
	}
	info.Sizes = listedSizes(picture, len(info.Tiles[0].ScaleFactors))
	if largest := picture.Largest(); largest.Width < info.Width || largest.Height < info.Height {
		info.MaxWidth = max(largest.Width, largest.Height)
		info.MaxHeight = info.MaxWidth
	}
	return info
}

// listedSizes are those that a service with so many zoom levels can safely name. The others keep their addresses.
func listedSizes(picture *media.Picture, levels int) (sizes []imageSize) {
	// The thumbnail lies outside the service, and the largest size is full/max.
	for i := 1; i < len(picture.Sizes)-1; i++ {
		sizes = append(sizes, imageSize{picture.Sizes[i].Width, picture.Sizes[i].Height})
	}
	// OpenSeadragon 5, which is in Mirador, takes a list of this length for the levels
	// themselves. It then stops short of full detail, or asks for tiles that do not exist.
	if len(sizes) == levels || len(sizes) == levels-1 {
		return sizes[:max(levels-2, 0)]
	}
	return sizes
}
