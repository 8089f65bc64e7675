package render

import (
	"html/template"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/media"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

// The widest picture that a card, and a page, asks for.
const (
	cardWidth = 900
	pageWidth = 1700
)

// image is a picture as a page shows it, or nil.
func (at linker) image(picture *media.Picture) *view.Image {
	if picture == nil {
		return nil
	}
	sizes := sizesUpTo(picture.Sizes, pageWidth)
	image := at.withSrcSet(sizes[len(sizes)-1], sizes)
	image.Alt = picture.Alt
	// A smaller picture is better than none.
	for _, size := range slices.Backward(sizes[:len(sizes)-1]) {
		if celltext.StartsAddress(size.URL) {
			image.Fallbacks = append(image.Fallbacks, size.URL)
		}
	}
	return image
}

// thumbnail is a picture beside its own title, where a description would only repeat it.
func (at linker) thumbnail(picture *media.Picture) *view.Image {
	if picture == nil {
		return nil
	}
	return at.withSrcSet(picture.Thumbnail(), sizesUpTo(picture.Sizes, cardWidth))
}

func sizesUpTo(sizes []media.Size, longest int) []media.Size {
	for len(sizes) > 1 && max(sizes[len(sizes)-1].Width, sizes[len(sizes)-1].Height) > longest {
		sizes = sizes[:len(sizes)-1]
	}
	return sizes
}

func (at linker) withSrcSet(size media.Size, choices []media.Size) *view.Image {
	image := &view.Image{URL: at.to(size.URL), Width: size.Width, Height: size.Height, Fallbacks: remote.Fallbacks(size.URL)}
	var set []string
	for _, choice := range choices {
		if choice.Width > 0 && !celltext.StartsAddress(choice.URL) {
			// IIIF addresses hold a comma, which parts the entries of a srcset.
			set = append(set, strings.ReplaceAll(at.to(choice.URL), ",", "%2C")+" "+strconv.Itoa(choice.Width)+"w")
		}
	}
	if len(set) > 1 {
		image.SrcSet = template.Srcset(strings.Join(set, ", "))
	}
	return image
}

// namedPicture is a logo or cover.
func (s *site) namedPicture(name string) *media.Picture {
	if s.Media == nil {
		return nil
	}
	return s.Media.Named[name]
}
