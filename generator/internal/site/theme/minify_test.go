package theme_test

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/records"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/render"
	"vitrine/generator/internal/site/theme"
)

func loadDefault(t *testing.T) *theme.Theme {
	loaded, problems := theme.Load(settings.Default(), nil)
	if loaded == nil {
		t.Fatal(problems)
	}
	return loaded
}

// sampleSite gives a function that makes the sample's pages with a theme.
func sampleSite(t *testing.T) func(*theme.Theme) *output.Memory {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	folder, err := content.Open("../../../../content")
	check(err)
	library, _ := profile.Load("")
	tables, _, err := folder.Tables(t.Context(), content.Options{Options: sheet.Options{IsHeader: columns.Recognizer{Library: library}.IsHeader}})
	check(err)
	sheets, _ := records.Read(library, tables, records.Options{})
	sample, _, err := catalog.Build(t.Context(), privacy.Apply(sheets, privacy.Options{}), catalog.Options{Narrative: folder.Narrative})
	check(err)
	cache, _ := os.UserCacheDir()
	mediaSet, _, err := media.Make(t.Context(), sample, media.Options{
		Root: folder.Root, Folders: folder.MediaFolders(), Masters: true, CacheDir: cmp.Or(os.Getenv("VITRINE_CACHE"), filepath.Join(cache, "vitrine")),
	}, output.Discard{})
	check(err)
	pages, _ := folder.Files("pages")

	return func(loaded *theme.Theme) *output.Memory {
		renderer, out := render.New(settings.Default(), loaded), new(output.Memory)
		renderer.Prepare(sample, pages)
		_, err = renderer.Write(t.Context(), render.Content{Catalog: sample, Media: mediaSet}, out)
		check(err)
		check(renderer.WriteSearchPage(render.Content{Catalog: sample, Media: mediaSet}, "", out))
		return out
	}
}

func TestCompilingChangesNoPageAndServesThemAll(t *testing.T) {
	pagesBy, ours, theirs := sampleSite(t), loadDefault(t), loadDefault(t)
	theirs.SkipCompiling()
	pagesBy(ours)
	ours.LoseSources()
	got := pagesBy(ours)
	for name, want := range pagesBy(theirs).Files {
		if !bytes.Equal(got.Files[name], want) {
			t.Fatalf("%s is\n%s\nin place of\n%s", name, got.Files[name], want)
		}
	}
}

func TestMinifyingChangesNoPage(t *testing.T) {
	pagesBy, asWritten := sampleSite(t), loadDefault(t)
	asWritten.SkipMinifying()
	small, plain := pagesBy(loadDefault(t)), pagesBy(asWritten)
	for _, name := range slices.Sorted(maps.Keys(plain.Files)) {
		if path.Ext(name) != ".html" {
			continue
		}
		if len(small.Files[name]) >= len(plain.Files[name]) {
			t.Errorf("%s is no smaller", name)
		}
		got, want := meaning(small.Files[name]), meaning(plain.Files[name])
		for i := range min(len(got), len(want)) {
			if got[i] != want[i] || len(got) != len(want) && i == min(len(got), len(want))-1 {
				t.Fatalf("%s has\n%s\nin place of\n%s", name, got[i], want[i])
			}
		}
	}
}

// meaning is a page's elements with their attributes, and then its lines as a browser with no styles would read them.
func meaning(page []byte) []string {
	phrasing := strings.Fields("a b bdi button cite code em i img input label small span strong svg")
	var elements []string
	var text strings.Builder
	var walk func(*html.Node)
	walk = func(node *html.Node) {
		if node.Type == html.TextNode {
			text.WriteString(node.Data)
			return
		}
		element := node.Data
		for _, attribute := range node.Attr {
			element += fmt.Sprintf(" %s=%q", attribute.Key, attribute.Val)
		}
		elements = append(elements, element)
		if !slices.Contains(phrasing, node.Data) {
			text.WriteByte(0)
			defer text.WriteByte(0)
		}
		for child := range node.ChildNodes() {
			walk(child)
		}
	}
	root, _ := html.Parse(bytes.NewReader(page)) // any bytes are a page
	walk(root)
	for line := range strings.SplitSeq(text.String(), "\x00") {
		if line = strings.Join(strings.Fields(line), " "); line != "" {
			elements = append(elements, line)
		}
	}
	return elements
}
