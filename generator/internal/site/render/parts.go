package render

import (
	"cmp"
	"encoding/json"
	"net/url"
	"path"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

// parts lays out an item's pages, documents and recordings.
func (s *site) parts(item *catalog.Item, at linker) []view.Part {
	object := s.Media.Of(item)
	parts := make([]view.Part, len(object.Parts))
	var described *catalog.Entry
	for i, part := range object.Parts {
		v := view.Part{
			Number: i + 1, Title: item.Title, Kind: string(part.Kind), Image: at.image(part.Picture),
			URL: at.to(mainFile(part)), Note: s.fileNote(part), EmbedURL: part.EmbedURL, Provider: part.Provider,
			Captions: at.to(part.Captions), MasterURL: at.to(part.MasterURL),
		}
		if len(parts) > 1 || len(item.Pages) > 0 {
			v.Title, v.Thumbnail = s.words.Text("viewer.page", "number", i+1), at.thumbnail(part.Picture)
		}
		if part.Kind == media.Image && part.Picture != nil && s.libraries {
			v.ZoomSource = zoomSource(part.Picture, at)
		}
		// A row that names several files is described once, at its first.
		if part.Page != nil && part.Page != described {
			described = part.Page
			layout := s.layOutFields(part.Page, item, part.Transcript, at)
			v.Fields, v.Transcript = layout.fields, layout.transcript
			if part.Page.Title != item.Title {
				v.Title = cmp.Or(part.Page.Title, v.Title)
			}
		} else {
			v.Transcript = s.transcript(part.Transcript, at)
		}
		parts[i] = v
	}
	if len(parts) == 0 && object.Cover != nil {
		parts = append(parts, view.Part{Number: 1, Title: item.Title, Image: at.image(object.Cover)})
	}
	return parts
}

func mainFile(part media.Part) string {
	if part.Kind == media.Image && part.Picture != nil {
		return part.Picture.Largest().URL
	}
	return part.URL
}

// fileNote tells a visitor what following the link costs, or where it leads.
func (s *site) fileNote(part media.Part) string {
	if part.Kind == media.Image {
		return ""
	}
	if celltext.StartsAddress(part.URL) {
		if address, err := url.Parse(part.URL); err == nil {
			return strings.TrimPrefix(address.Hostname(), "www.")
		}
		return ""
	}
	note := strings.ToUpper(strings.TrimPrefix(path.Ext(part.URL), "."))
	if part.PageCount > 0 {
		note = joinNonEmpty(", ", note, s.words.Count("count.pages", part.PageCount))
	}
	switch {
	case part.Bytes >= 1e6:
		return joinNonEmpty(", ", note, s.words.Sprintf("%.1f MB", float64(part.Bytes)/1e6))
	case part.Bytes > 0:
		return joinNonEmpty(", ", note, s.words.Sprintf("%d kB", max(part.Bytes/1000, 1)))
	}
	return note
}

// zoomSource tells the viewer where a picture's detail is. Our own tiles are described
// here because info.json names the published address, which a preview cannot use.
func zoomSource(picture *media.Picture, at linker) string {
	zoom := struct {
		Image        string `json:"image"`
		Service      string `json:"service,omitempty"`
		Width        int    `json:"width,omitempty"`
		Height       int    `json:"height,omitempty"`
		TileSize     int    `json:"tileSize,omitempty"`
		ScaleFactors []int  `json:"scaleFactors,omitempty"`
	}{Image: at.to(picture.Largest().URL)}
	if tiles := picture.Tiles; tiles != nil {
		zoom.Service, zoom.Width, zoom.Height = at.to(picture.Service), tiles.Width, tiles.Height
		zoom.TileSize, zoom.ScaleFactors = tiles.Size, tiles.ScaleFactors
	} else if celltext.StartsAddress(picture.Service) {
		zoom.Service = picture.Service
	}
	data, _ := json.Marshal(zoom) // plain data
	return string(data)
}
