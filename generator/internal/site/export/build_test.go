package export

import (
	"encoding/json"
	"encoding/xml"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/catalog/catalogtest"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
)

const baseURL = "https://heritage.example.org/site/"

var everything = Options{
	BaseURL: baseURL, Title: "Valley Heritage", Language: "en", ContactEmail: "web@example.org",
	Today: time.Date(2030, 3, 4, 12, 0, 0, 0, time.UTC),
	MODS:  true, OAI: true, EAD: true, CSV: true, GeoJSON: true, Sitemap: true, Robots: true, DSpace: true,
}

func readFiles(t testing.TB, profileName string, paths ...string) *catalog.Catalog {
	t.Helper()
	return catalogtest.Read(t, profileName, paths...).Catalog
}

func save(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// table saves rows whose cells are parted by " | " as a sheet.
func table(t testing.TB, name string, rows ...string) string {
	var text strings.Builder
	for _, row := range rows {
		cells := strings.Split(strings.ReplaceAll(row, `"`, `""`), "|")
		for i, cell := range cells {
			cells[i] = `"` + strings.TrimSpace(cell) + `"`
		}
		text.WriteString(strings.Join(cells, ",") + "\n")
	}
	return save(t, name, text.String())
}

// mill is the catalog of one sheet, whose collection is "mill" unless its rows name another.
func mill(t testing.TB, profileName string, rows ...string) *catalog.Catalog {
	return readFiles(t, profileName, table(t, "mill.csv", rows...))
}

// oneRow is the catalog of a row that is given as headers and cells in turn.
func oneRow(t testing.TB, profileName string, pairs ...string) *catalog.Catalog {
	var header, cells []string
	for pair := range slices.Chunk(pairs, 2) {
		header, cells = append(header, pair[0]), append(cells, pair[1])
	}
	return mill(t, profileName, strings.Join(header, "|"), strings.Join(cells, "|"))
}

func sample(t testing.TB) *catalog.Catalog {
	var paths []string
	err := filepath.WalkDir("../../../../content", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && slices.Contains([]string{".csv", ".xlsx"}, filepath.Ext(path)) {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return readFiles(t, "nyheritage", paths...)
}

func exported(t testing.TB, c *catalog.Catalog, mediaSet *media.Set, options Options) map[string][]byte {
	t.Helper()
	var site output.Memory
	if err := Write(t.Context(), c, mediaSet, options, &site); err != nil {
		t.Fatal(err)
	}
	return site.Files
}

// pictured is a media set on which every item and page has a thumbnail.
func pictured(c *catalog.Catalog) *media.Set {
	mediaSet := &media.Set{}
	for _, item := range c.Items {
		cover := &media.Picture{Sizes: []media.Size{{URL: "media/" + item.Slug + "/thumb.jpg"}}}
		object := &media.Object{Cover: cover}
		for _, page := range item.Pages {
			object.Parts = append(object.Parts, media.Part{Number: len(object.Parts) + 1, Page: page, Picture: cover})
		}
		mediaSet.Objects = append(mediaSet.Objects, object)
	}
	return mediaSet
}

func expect(t testing.TB, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got:\n  %s\nwant:\n  %s", strings.Join(got, "\n  "), strings.Join(want, "\n  "))
	}
}

func parseJSON[T any](t testing.TB, data []byte) T {
	t.Helper()
	var value T
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatalf("%v in %.300s", err, data)
	}
	return value
}

type node struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []node     `xml:",any"`
	Text       string     `xml:",chardata"`
}

func parseXML(t testing.TB, data []byte) node {
	t.Helper()
	var root node
	if err := xml.Unmarshal(data, &root); err != nil {
		t.Fatalf("%v in %.300s", err, data)
	}
	return root
}

func (n node) find(path string) []node {
	name, rest, deeper := strings.Cut(path, "/")
	var found []node
	for _, child := range n.Children {
		switch {
		case child.XMLName.Local != name:
		case deeper:
			found = append(found, child.find(rest)...)
		default:
			found = append(found, child)
		}
	}
	return found
}

func (n node) texts(path string) []string {
	var texts []string
	for _, found := range n.find(path) {
		texts = append(texts, found.Text)
	}
	return texts
}

// String writes an element briefly: name[attribute=value](child child) or name:text.
func (n node) String() string {
	var attributes []string
	for _, a := range n.Attributes {
		attributes = append(attributes, "["+a.Name.Local+"="+a.Value+"]")
	}
	slices.Sort(attributes)
	start := n.XMLName.Local + strings.Join(attributes, "")
	if len(n.Children) == 0 {
		return start + ":" + n.Text
	}
	return start + "(" + strings.Join(outline(n.Children), " ") + ")"
}

func outline(nodes []node) []string {
	var lines []string
	for _, n := range nodes {
		lines = append(lines, n.String())
	}
	return lines
}
