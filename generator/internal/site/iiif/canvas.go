package iiif

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/records/profile"
)

// recordingSign is the theme's picture for a recording that has no poster.
const recordingSign = "assets/recording.svg"

// hasCanvas is false for what lies elsewhere: a canvas needs a size or a length, and we know neither.
func hasCanvas(part media.Part) bool { return !part.Whole && (hasService(part) || isTimed(part)) }

func hasService(part media.Part) bool {
	return part.Picture != nil && part.Picture.Service != "" && !isAbsolute(part.Picture.Service)
}

func isTimed(part media.Part) bool {
	return (part.Kind == media.Audio || part.Kind == media.Video) && part.Seconds > 0
}

func (w *writer) canvas(item *catalog.Item, part media.Part) resource {
	id := w.url(folderOf(item) + "canvas/" + strconv.Itoa(part.Number))
	canvas := resource{ID: id, Type: "Canvas", Label: languageMap{"none": {strconv.Itoa(part.Number)}}, Thumbnail: w.thumbnail(part.Preview())}
	if page := part.Page; page != nil {
		w.describe(&canvas, page)
		if page.Title != "" {
			canvas.Label = w.title(page)
		}
	}
	w.warn(&canvas, part.Warnings)
	var body resource
	if isTimed(part) {
		body = w.file(part)
		body.Label, body.Duration = nil, part.Seconds
		if part.Kind == media.Video && part.Width > 0 && part.Height > 0 {
			body.Width, body.Height = part.Width, part.Height
		}
		canvas.Duration, canvas.Width, canvas.Height = body.Duration, body.Width, body.Height
		if canvas.Thumbnail == nil {
			// Without one, Universal Viewer makes up an address and shows a broken picture.
			canvas.Thumbnail = []resource{{ID: w.url(recordingSign), Type: "Image", Format: "image/svg+xml"}}
		}
	} else {
		body = w.image(part.Picture.Largest())
		body.Service = []resource{{ID: w.url(part.Picture.Service), Type: imageServiceType, Profile: imageProfile}}
		canvas.Width, canvas.Height = fullSize(part.Picture)
	}
	canvas.Items = annotationPage(id, "painting", body)
	canvas.Annotations = annotationPage(id, "supplementing", w.supplements(item, part)...)
	if part.MasterURL != "" {
		canvas.Rendering = []resource{w.file(media.Part{URL: part.MasterURL, MediaType: files.FormatOf(part.MasterURL).MediaType})}
	}
	return canvas
}

// supplements are a part's captions and transcript.
func (w *writer) supplements(item *catalog.Item, part media.Part) []resource {
	var bodies []resource
	if part.Captions != "" {
		bodies = append(bodies, resource{ID: w.url(part.Captions), Type: "Text", Format: "text/vtt"})
	}
	entry := part.Page
	if entry == nil && len(w.mediaSet.Of(item).Parts) == 1 {
		entry = &item.Entry
	}
	transcript := part.Transcript.Text
	if entry != nil {
		if cell := entry.FirstShown(profile.RoleTranscript); entry.Hides(profile.RoleTranscript) {
			transcript = ""
		} else if cell != nil && !media.NamesTranscriptFile(cell) {
			transcript = cmp.Or(transcript, cell.Values[0].Text)
		}
	}
	if transcript != "" {
		bodies = append(bodies, resource{Type: "TextualBody", Value: transcript, Format: "text/plain"})
	}
	return bodies
}

func annotationPage(canvas, motivation string, bodies ...resource) []resource {
	if len(bodies) == 0 {
		return nil
	}
	page := resource{ID: canvas + "/" + motivation, Type: "AnnotationPage"}
	for i := range bodies {
		id := page.ID + "/" + strconv.Itoa(i+1)
		page.Items = append(page.Items, resource{ID: id, Type: "Annotation", Motivation: motivation, Body: &bodies[i], Target: canvas})
	}
	return []resource{page}
}

func (w *writer) file(part media.Part) resource {
	kind := "Dataset"
	switch family, _, _ := strings.Cut(part.MediaType, "/"); {
	case family == "audio":
		kind = "Sound"
	case family == "video":
		kind = "Video"
	case family == "image":
		kind = "Image"
	case family == "text", part.Kind == media.Document:
		kind = "Text"
	}
	label := "PDF"
	if part.Kind != media.Document {
		label = strings.ToUpper(strings.TrimPrefix(path.Ext(part.URL), "."))
	}
	return resource{ID: w.url(part.URL), Type: kind, Label: languageMap{"none": {label}}, Format: part.MediaType}
}

func (w *writer) image(size media.Size) resource {
	return resource{ID: w.url(size.URL), Type: "Image", Format: "image/jpeg", Width: size.Width, Height: size.Height}
}

func (w *writer) thumbnail(picture *media.Picture) []resource {
	if picture == nil || isAbsolute(picture.Thumbnail().URL) {
		return nil
	}
	return []resource{w.image(picture.Thumbnail())}
}
