package render

import (
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/media"
)

// withPictures gives every item a cover, and every page a picture.
func withPictures(shown *Content, _ *settings.Settings) {
	shown.Media = &media.Set{}
	for _, item := range shown.Catalog.Items {
		picture := &media.Picture{Sizes: []media.Size{{URL: "media/" + item.Slug + ".jpg", Width: 40, Height: 30}}}
		object := &media.Object{Cover: picture}
		for _, page := range item.Pages {
			object.Parts = append(object.Parts, media.Part{Number: len(object.Parts) + 1, Page: page, Kind: media.Image, Picture: picture})
		}
		shown.Media.Objects = append(shown.Media.Objects, object)
	}
}

// A rebuild skips a page whose key is as it was. So a key must change with its page,
// and should not change otherwise.
func TestAKeyChangesWhenItsPageDoes(t *testing.T) {
	const sheets = `
-- institutions.csv --
Institution ID,Institution Name,Phone
ash,Ash Library,555-0100
-- mill.csv --
Identifier,Title,Notes,Institution
m1,Barge,Torn,Ash Library
m2,Lock,,Ash Library
m3,Weir,,Ash Library
`
	edited := func(old, now string) *testSite { return renderSheets(t, strings.Replace(sheets, old, now, 1)) }
	before := renderSheets(t, sheets)
	for _, test := range []struct {
		change     string
		after      *testSite
		item, list bool // whether the first item's page changes, and the list of items
	}{
		{"nothing", renderSheets(t, sheets), false, false},
		{"its cell", edited("Torn", "Faded"), true, false},
		{"the next item's title", edited("Lock", "Lock 3"), true, true},
		{"a distant item's title", edited("Weir", "Weir 3"), false, true},
		{"its holder's phone", edited("0100", "0199"), true, false},
		{"its picture", renderSheets(t, sheets, withPictures), true, true},
		{"the base URL", renderSheets(t, sheets, func(_ *Content, config *settings.Settings) { config.BaseURL += "new/" }), true, true},
		{"its manifest", renderSheets(t, sheets, func(shown *Content, _ *settings.Settings) {
			shown.Manifest = func(*catalog.Item) string { return "iiif/manifest.json" }
		}), true, false},
	} {
		for page, want := range map[string]bool{"items/mill/m1.html": test.item, "items/mill/index.html": test.list} {
			oldKey, _ := before.keys.Load(page)
			newKey, _ := test.after.keys.Load(page)
			if changed := string(before.Files[page]) != string(test.after.Files[page]); changed != want || (oldKey != newKey) != want {
				t.Errorf("after a change to %s, %s changed: %v, and its key: %v", test.change, page, changed, oldKey != newKey)
			}
		}
	}
}
