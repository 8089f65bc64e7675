package iiif

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

const base = "https://example.org/site/"

// slopes gets lighter to the right and downward, so that a pixel says where it is from.
func slopes(width, height int) []byte {
	picture := image.NewGray(image.Rect(0, 0, width, height))
	for i := range picture.Pix {
		picture.Pix[i] = uint8(slope(i%width, i/width, width, height))
	}
	var data bytes.Buffer
	_ = (&png.Encoder{CompressionLevel: png.NoCompression}).Encode(&data, picture)
	return data.Bytes()
}

func slope(x, y, width, height int) int { return x*170/width + y*85/height }

// build makes the media and IIIF files of one collection.
func build(t *testing.T, options media.Options, files map[string][]byte, items ...*catalog.Item) (*output.Memory, *media.Set) {
	t.Helper()
	options.Root = t.TempDir()
	options.Folders = []string{options.Root}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(options.Root, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	holder := &catalog.Institution{Name: "Fenwick Library", URL: "institutions/fenwick.html"}
	collection := &catalog.Collection{Slug: "mill", Title: "The Mill", URL: "collections/mill.html", Institution: holder, Items: items}
	for i, item := range items {
		item.Index, item.Slug, item.URL, item.Collection = i, item.ID, "items/mill/"+item.ID+".html", collection
	}
	c := &catalog.Catalog{Items: items, Collections: []*catalog.Collection{collection, {Slug: "empty"}}}
	site := &output.Memory{}
	mediaSet, _, err := media.Make(t.Context(), c, options, site)
	if err == nil {
		err = Write(t.Context(), c, mediaSet, Options{BaseURL: options.BaseURL, Language: "es-419", Title: "Fenwick"}, site)
	}
	if err != nil {
		t.Fatal(err)
	}
	return site, mediaSet
}

func item(id string, cells ...metadata.Cell) *catalog.Item {
	return &catalog.Item{Entry: catalog.Entry{ID: id, Title: "Title of " + id, Cells: cells}}
}

func cell(role profile.Role, visibility profile.Visibility, text, url string) metadata.Cell {
	field := &profile.Field{Label: string(role), Role: role, Visibility: visibility}
	return metadata.Cell{Field: field, Values: []metadata.Value{{Text: text, URL: url}}}
}

func read[T any](t *testing.T, site *output.Memory, path string) (document T) {
	t.Helper()
	if err := json.Unmarshal(site.Files[path], &document); err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	return document
}

func variedSite(t *testing.T, options media.Options) (*output.Memory, *media.Set, []*catalog.Item) {
	scan := item("scan",
		cell(profile.RoleDescription, profile.Shown, "<b>Mill</b>", ""), cell(profile.RoleSubject, profile.Hidden, "Staff only", ""),
		cell(profile.RoleRights, profile.Shown, "CC BY 4.0", "https://creativecommons.org/licenses/by/4.0/"))
	day := dates.Point{Year: 1907, Month: 5, Day: 4}
	scan.Date, scan.DateText = dates.Date{Spans: []dates.Span{{Start: day, End: day}}}, "4 May 1907"

	book := item("book", cell(profile.RoleRights, profile.Shown, "Ask us", "http://rightsstatements.org/vocab/Bogus/1.0/"))
	year := dates.Point{Year: 1913}
	book.Date, book.DateText = dates.Date{Spans: []dates.Span{{Start: year, End: year}}}, "1913"
	book.Pages = []*catalog.Entry{
		{ID: "cover", Title: "Cover", Cells: metadata.Cells{cell(profile.RoleTranscript, profile.Shown, "Day book", "")}},
		{ID: "lost"}, {ID: "leaf"}, {Files: []catalog.FileRef{{Name: "https://example.net/whole.pdf"}}},
	}
	far := item("far")
	far.Files = []catalog.FileRef{{Name: "https://example.net/far.jpg"}}
	items := []*catalog.Item{scan, book, item("talk"), far, item("bare")}
	site, mediaSet := build(t, options, map[string][]byte{
		"scan.png": slopes(1000, 60), "cover.png": slopes(30, 40), "leaf.png": slopes(31, 40), "talk.png": slopes(32, 40),
		"talk.mp3": bytes.Repeat(append([]byte{0xff, 0xfb, 0x94, 0}, make([]byte, 380)...), 125),
		"talk.vtt": []byte("WEBVTT\n\n00:00.000 --> 00:01.000\nHello\n"), "talk.txt": []byte("Hello."),
	}, items...)
	return site, mediaSet, items
}

func TestTheOfficialSchemaAcceptsEverything(t *testing.T) {
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	schema, err := compiler.Compile(fixture.Shared(t, "schemas/iiif_3_0.json"))
	if err != nil {
		t.Fatal(err)
	}
	site, _, _ := variedSite(t, media.Options{BaseURL: base, Masters: true, Tiles: true})
	checked := 0
	for path := range site.Files {
		if strings.HasSuffix(path, "manifest.json") || strings.HasSuffix(path, "collection.json") {
			checked++
			if err := schema.Validate(read[any](t, site, path)); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
	if checked != 5 {
		t.Errorf("%d documents, want three manifests and two collections", checked)
	}
}

func TestWhatTheSchemaMisses(t *testing.T) {
	site, mediaSet, items := variedSite(t, media.Options{BaseURL: base})
	manifest := func(i int) resource { return read[resource](t, site, ManifestURL(items[i], mediaSet.Of(items[i]))) }
	scan, book, talk := manifest(0), manifest(1), manifest(2)
	for what, pair := range map[string][2]any{
		"rights":            {scan.Rights, "http://creativecommons.org/licenses/by/4.0/"},
		"invented rights":   {book.Rights, ""},
		"rights in words":   {book.RequiredStatement.Value["es"][0], "Ask us"},
		"a day":             {scan.NavDate, "1907-05-04T00:00:00Z"},
		"a year":            {book.NavDate, ""},
		"markup":            {scan.Summary["es"][0], "<span>&lt;b&gt;Mill&lt;/b&gt;</span>"},
		"shown fields":      {len(scan.Metadata), 2},
		"canvases":          {len(book.Items), 2},
		"a page's number":   {book.Items[1].ID, base + "iiif/mill/book/canvas/3"},
		"a page's words":    {book.Items[0].Annotations[0].Items[0].Body.Value, "Day book"},
		"the document":      {book.Rendering[0].ID, "https://example.net/whole.pdf"},
		"sound":             {talk.Items[0].Items[0].Items[0].Body.Type, "Sound"},
		"length":            {talk.Items[0].Duration, 3.0},
		"captions and text": {len(talk.Items[0].Annotations[0].Items), 2},
		"remote picture":    {ManifestURL(items[3], mediaSet.Of(items[3])), ""},
		"no media":          {ManifestURL(items[4], mediaSet.Of(items[4])), ""},
		"collection":        {len(read[resource](t, site, CollectionURL(items[0].Collection, mediaSet)).Items), 3},
		"collections":       {len(read[resource](t, site, rootURL).Items), 1},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s: got %v, want %v", what, pair[0], pair[1])
		}
	}
	for _, document := range []resource{scan, book, talk, read[resource](t, site, rootURL)} {
		checkLinks(t, site, document, "")
	}
}

// checkLinks checks that each file that is named exists, and that annotations aim at their own canvas.
func checkLinks(t *testing.T, site *output.Memory, r resource, canvas string) {
	path, ours := strings.CutPrefix(r.ID, base)
	switch r.Type {
	case "Canvas":
		canvas = r.ID
	case "Annotation":
		if r.Target != canvas {
			t.Errorf("%s aims at %s", r.ID, r.Target)
		}
		checkLinks(t, site, *r.Body, canvas)
	case "AnnotationPage":
	case imageServiceType:
		path += "/info.json"
		fallthrough
	default:
		if ours && site.Files[path] == nil {
			t.Errorf("%s does not exist", r.ID)
		}
	}
	for _, inner := range slices.Concat(r.Items, r.Annotations, r.Thumbnail, r.Rendering, r.Service, r.PartOf) {
		checkLinks(t, site, inner, canvas)
	}
}

func TestNothingWithoutABaseURL(t *testing.T) {
	site, _, _ := variedSite(t, media.Options{})
	for path := range site.Files {
		if strings.HasPrefix(path, "iiif/") {
			t.Errorf("%s is written", path)
		}
	}
}

func TestLanguageKeys(t *testing.T) {
	got := fmt.Sprint(languageKey(""), " ", languageKey("pt-BR"), " ", languageKey("es-419"))
	if got != "none pt-BR es" {
		t.Errorf("got %s", got)
	}
}
