package media

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// sharedCache lets the tests that need PDFium compile it once.
var sharedCache string

func TestMain(m *testing.M) {
	var err error
	if sharedCache, err = os.MkdirTemp("", "vitrine-test-"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(sharedCache)
	m.Run()
}

// site is a content folder with one collection, and the outcome of its last build.
type site struct {
	*testing.T
	options    Options
	catalog    catalog.Catalog
	collection *catalog.Collection
	rows       int
	former     []string // addresses that are written although no page leads to them

	set      *Set
	problems []problem.Problem
	output   *output.Memory
}

func newSite(t *testing.T) *site {
	root := t.TempDir()
	return &site{
		T: t, collection: &catalog.Collection{Slug: "mill"}, rows: 1,
		options: Options{Root: root, Folders: []string{filepath.Join(root, "media")}, CacheDir: t.TempDir()},
	}
}

func (s *site) path(name string) string {
	return filepath.Join(s.options.Root, filepath.FromSlash(name))
}

func (s *site) file(name string, data []byte) {
	s.Helper()
	if err := os.MkdirAll(filepath.Dir(s.path(name)), 0o755); err != nil {
		s.Fatal(err)
	}
	if err := os.WriteFile(s.path(name), data, 0o644); err != nil {
		s.Fatal(err)
	}
}

// scans writes pictures into the media folder. The first is 10 pixels wide, the next 11, and so on.
func (s *site) scans(names ...string) {
	for i, name := range names {
		s.file("media/"+name, photo(10+i, 8))
	}
}

func (s *site) link(target, name string) {
	if err := os.Symlink(target, s.path(name)); err != nil {
		s.Skipf("skipped: links cannot be made here: %v", err)
	}
}

// entry makes a row. A name may start with its column, as in "Address=https://…".
func (s *site) entry(id string, names ...string) catalog.Entry {
	s.rows++
	entry := catalog.Entry{ID: id, Title: "The mill", Place: problem.Place{File: "items.csv", Row: s.rows}, Folder: s.options.Root}
	for _, name := range names {
		ref := catalog.FileRef{Name: name, Place: entry.Place}
		ref.Place.Column = "File"
		if column, rest, found := strings.Cut(name, "="); found && !strings.Contains(column, "/") {
			ref.Place.Column, ref.Name = column, rest
		}
		cell := metadata.Cell{Field: &profile.Field{Visibility: profile.Shown}, Values: []metadata.Value{{Text: ref.Name}}}
		switch ref.Place.Column {
		case "Small", "Thumb":
			entry.Previews = append(entry.Previews, ref)
		case "Transcript":
			cell.Field.Role, entry.Cells = profile.RoleTranscript, append(entry.Cells, cell)
		case "Alt":
			cell.Field.Role, entry.Cells = profile.RoleAltText, append(entry.Cells, cell)
		default:
			entry.Files = append(entry.Files, ref)
		}
	}
	return entry
}

func (s *site) item(id string, names ...string) *catalog.Item {
	index := len(s.catalog.Items)
	item := &catalog.Item{Entry: s.entry(id, names...), Index: index, Slug: fmt.Sprint("item", index), Collection: s.collection}
	s.catalog.Items = append(s.catalog.Items, item)
	return item
}

func (s *site) page(item *catalog.Item, id string, names ...string) *catalog.Entry {
	page := s.entry(id, names...)
	item.Pages = append(item.Pages, &page)
	return &page
}

// withhold adds a withheld row to the site's sheet.
func (s *site) withhold(id string, names ...string) {
	owner := privacy.FileOwner{Sheet: s.path("items.csv")}
	s.options.Unshown = append(s.options.Unshown, privacy.RowFiles{ID: id, Names: names, Owner: owner, Held: true})
}

// build makes the site, and checks that its problems have the given codes and that it holds just what the set names.
func (s *site) build(codes ...string) {
	s.Helper()
	s.output = &output.Memory{}
	var err error
	if s.set, s.problems, err = Make(s.Context(), &s.catalog, s.options, s.output); err != nil {
		s.Fatal(err)
	}
	var got []string
	for _, p := range s.problems {
		got = append(got, string(p.Code))
	}
	if !slices.Equal(got, codes) {
		s.Fatalf("problems are %+v, want %v", s.problems, codes)
	}
	named := s.addresses()
	for url := range named {
		if s.output.Files[url] == nil {
			s.Errorf("%s is not written", url)
		}
	}
	for path := range s.output.Files {
		// Viewers work out for themselves the addresses of tiles, and of sizes by width alone.
		if !named[path] && !s.options.Tiles && !strings.HasSuffix(path, ",/0/default.jpg") {
			s.Errorf("%s is written, and nothing leads to it", path)
		}
	}
}

func (s *site) addresses() map[string]bool {
	named := map[string]bool{}
	for _, url := range s.former {
		named[url] = true
	}
	add := func(picture *Picture, urls ...string) {
		for i := 0; picture != nil && i < len(picture.Sizes); i++ {
			urls = append(urls, picture.Sizes[i].URL)
		}
		for _, url := range urls {
			if url != "" && !strings.Contains(url, "://") {
				named[url] = true
			}
		}
	}
	for _, item := range s.catalog.Items {
		add(s.set.Of(item).Cover)
		for _, part := range s.set.Of(item).Parts {
			add(part.Picture, part.URL, part.Captions, part.MasterURL)
		}
	}
	for _, picture := range s.set.Named {
		add(picture)
	}
	return named
}

// shows checks an item's parts, each given by its kind and the width of its picture: "image:10 audio -".
func (s *site) shows(item *catalog.Item, want string) {
	s.Helper()
	var parts []string
	for _, part := range s.set.Of(item).Parts {
		text := string(part.Kind)
		if part.Kind == None {
			text = "-"
		}
		if part.Picture != nil {
			text += fmt.Sprint(":", part.Picture.Largest().Width)
		}
		parts = append(parts, text)
	}
	if got := strings.Join(parts, " "); got != want {
		s.Errorf("row %d (%s) shows %q, want %q", item.Place.Row, item.ID, got, want)
	}
}

func (s *site) first(item *catalog.Item) Part { return s.set.Of(item).Parts[0] }

func (s *site) decode(url string) image.Image {
	s.Helper()
	decoded, _, err := image.Decode(bytes.NewReader(s.output.Files[url]))
	if err != nil {
		s.Fatalf("%s: %v", url, err)
	}
	return decoded
}

func filled(width, height int, fill color.Color) image.Image {
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	draw.Draw(picture, picture.Rect, image.NewUniform(fill), image.Point{}, draw.Src)
	return picture
}

func photo(width, height int) []byte {
	var data bytes.Buffer
	_ = jpeg.Encode(&data, filled(width, height, color.NRGBA{200, 120, 40, 255}), nil)
	return data.Bytes()
}

func seeThrough(width, height int) []byte {
	var data bytes.Buffer
	_ = png.Encode(&data, filled(width, height, color.NRGBA{200, 120, 40, 128}))
	return data.Bytes()
}

func sample(t *testing.T, name string) []byte {
	data, err := os.ReadFile(filepath.Join("picture", "testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// sound is a hundred silent frames of MP3.
var sound = bytes.Repeat(append([]byte{0xff, 0xfb, 0x90, 0x00}, make([]byte, 413)...), 100)

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %+v, want %+v", what, got, want)
	}
}
