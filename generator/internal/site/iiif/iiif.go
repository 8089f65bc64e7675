// Package iiif describes the site's media to other viewers: Presentation 3
// manifests and collections, and the info.json of each level 0 image.
package iiif

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
)

// rootURL is the collection of all the site's collections.
const rootURL = "iiif/collection.json"

// Options describe the site.
type Options struct {
	BaseURL  string // ends in "/"; without one nothing is written
	Language string // BCP 47
	Title    string
}

// ManifestURL is where Write puts an item's manifest, from the site's root. It is
// "" for an item with no picture or recording of our own, which can have none.
func ManifestURL(item *catalog.Item, object *media.Object) string {
	if object == nil || !slices.ContainsFunc(object.Parts, hasCanvas) {
		return ""
	}
	return folderOf(item) + "manifest.json"
}

// CollectionURL is where Write puts a collection, or "" if none of its items has a manifest.
func CollectionURL(collection *catalog.Collection, mediaSet *media.Set) string {
	if !slices.ContainsFunc(collection.Items, func(item *catalog.Item) bool { return ManifestURL(item, mediaSet.Of(item)) != "" }) {
		return ""
	}
	return collectionPath(collection)
}

func folderOf(item *catalog.Item) string {
	return "iiif/" + item.Collection.Slug + "/" + item.Slug + "/"
}

func collectionPath(collection *catalog.Collection) string {
	return "iiif/" + collection.Slug + "/collection.json"
}

// Write adds the IIIF files for a media set that was made with the same base URL.
func Write(ctx context.Context, c *catalog.Catalog, mediaSet *media.Set, options Options, site output.Writer) error {
	if options.BaseURL == "" {
		return nil
	}
	w := &writer{base: options.BaseURL, language: languageKey(options.Language), mediaSet: mediaSet, site: site}
	err := parallel.Each(ctx, len(c.Items), func(i int) error { return w.writeItem(c.Items[i]) })
	if err != nil {
		return err
	}
	root := resource{Context: presentationContext, ID: w.url(rootURL), Type: "Collection", Label: w.text(cmp.Or(options.Title, w.base))}
	root.Homepage = w.homepage("index.html", root.Label)
	for _, collection := range c.Collections {
		if CollectionURL(collection, mediaSet) == "" {
			continue
		}
		if err := w.writeCollection(collection, root); err != nil {
			return err
		}
		root.Items = append(root.Items, w.collectionReference(collection))
	}
	if root.Items == nil {
		return nil
	}
	return w.writeJSON(rootURL, root)
}

type writer struct {
	base, language string
	mediaSet       *media.Set
	site           output.Writer
}

func (w *writer) writeCollection(collection *catalog.Collection, root resource) error {
	document := w.collectionReference(collection)
	document.Context = presentationContext
	document.Homepage = w.homepage(collection.URL, document.Label)
	document.Provider = w.provider(collection.Institution)
	document.PartOf = []resource{{ID: root.ID, Type: root.Type, Label: root.Label}}
	for _, item := range collection.Items {
		if object := w.mediaSet.Of(item); ManifestURL(item, object) != "" {
			document.Items = append(document.Items, w.manifestReference(item, object))
		}
	}
	return w.writeJSON(collectionPath(collection), document)
}

func (w *writer) collectionReference(collection *catalog.Collection) resource {
	return resource{ID: w.url(collectionPath(collection)), Type: "Collection", Label: w.text(collection.Title)}
}

func (w *writer) writeJSON(path string, document any) error {
	data, err := json.Marshal(document)
	if err != nil {
		return err
	}
	return w.site.Write(path, append(data, '\n'))
}

func isAbsolute(url string) bool { return strings.Contains(url, "://") }

// url makes an address absolute.
func (w *writer) url(address string) string {
	if isAbsolute(address) {
		return address
	}
	return w.base + address
}
