package iiif

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/vocabulary"
)

func (w *writer) writeItem(item *catalog.Item) error {
	object := w.mediaSet.Of(item)
	path := ManifestURL(item, object)
	if path == "" {
		return nil
	}
	manifest := w.manifestReference(item, object)
	manifest.Context = presentationContext
	manifest.Homepage = w.homepage(item.URL, manifest.Label)
	manifest.Provider = w.provider(cmp.Or(item.Holder, item.Collection.Institution))
	manifest.PartOf = []resource{w.collectionReference(item.Collection)}
	w.describe(&manifest, &item.Entry)
	w.warn(&manifest, object.AllWarnings())
	for _, part := range object.Parts {
		if part.Kind == media.Document || part.Kind == media.Download {
			manifest.Rendering = append(manifest.Rendering, w.file(part))
		}
		if hasService(part) {
			if err := w.writeJSON(part.Picture.Service+"/info.json", w.imageInfo(part.Picture)); err != nil {
				return err
			}
		}
		if !hasCanvas(part) {
			continue
		}
		if part.Transcript.Text == "" && len(object.Parts) == 1 {
			part.Transcript = object.Transcript
		}
		manifest.Items = append(manifest.Items, w.canvas(item, part))
	}
	return w.writeJSON(path, manifest)
}

func (w *writer) manifestReference(item *catalog.Item, object *media.Object) resource {
	reference := resource{ID: w.url(ManifestURL(item, object)), Type: "Manifest", Label: w.title(&item.Entry), Thumbnail: w.thumbnail(object.Cover)}
	// It must be a moment, and inventing a day for a year would mislead.
	if spans := item.Date.Spans; len(spans) == 1 && spans[0].Start == spans[0].End && item.DateText != "" {
		if day := spans[0].Start; day.Day > 0 && day.Year > 0 && day.Year <= 9999 {
			reference.NavDate = fmt.Sprintf("%04d-%02d-%02dT00:00:00Z", day.Year, day.Month, day.Day)
		}
	}
	return reference
}

// describe adds a row's shown fields.
func (w *writer) describe(described *resource, entry *catalog.Entry) {
	for cell := range entry.Shown() {
		field := cell.Field
		if field.Role == profile.RoleTranscript || field.Role == profile.RoleFile || field.Role == profile.RolePreview {
			continue
		}
		values := languageMap{}
		for _, value := range cell.Values {
			key := w.keyOf(value.Language)
			values[key] = append(values[key], richText(value.Text))
			if field.Role == profile.RoleRights && described.Rights == "" {
				described.Rights = rightsURI(value.URL)
			}
		}
		shown := labelValue{w.text(field.Label), values}
		described.Metadata = append(described.Metadata, shown)
		switch {
		case field.Role == profile.RoleDescription && described.Summary == nil:
			described.Summary = shown.Value
		case field.Role == profile.RoleRights && described.RequiredStatement == nil:
			described.RequiredStatement = &shown
		}
	}
}

// warn puts content warnings first in the required statement, which is all that a viewer is bound to show.
func (w *writer) warn(described *resource, notices []string) {
	if len(notices) == 0 {
		return
	}
	label, values := "Content Warning", languageMap{}
	for _, notice := range notices {
		values[w.language] = append(values[w.language], richText(notice))
	}
	if rights := described.RequiredStatement; rights != nil {
		label += "; " + rights.Label[w.language][0]
		// A viewer shows one language, so each has the warnings.
		warnings := values[w.language]
		clear(values)
		for key, statements := range rights.Value {
			values[key] = slices.Concat(warnings, statements)
		}
	}
	described.RequiredStatement = &labelValue{w.text(label), values}
}

// rightsURI is the canonical form of a known statement's address, or "".
func rightsURI(url string) string {
	if found, _ := vocabulary.Rights(url); len(found) == 1 {
		return found[0].URI
	}
	return ""
}

func (w *writer) provider(institution *catalog.Institution) []resource {
	if institution == nil {
		return nil
	}
	label := w.text(institution.Name)
	agent := resource{ID: w.url(institution.URL), Type: "Agent", Label: label, Homepage: w.homepage(institution.URL, label)}
	return []resource{agent}
}
