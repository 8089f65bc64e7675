package generator_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/rogpeppe/go-internal/txtar"

	"vitrine/generator"
)

const baseURL = "https://history.example.org/heritage/"

// site is a built site, read back from its folder.
type site struct {
	t      *testing.T
	report *generator.Report
	files  map[string][]byte
}

// writeContent lays out the files of a txtar archive in a new folder.
func writeContent(t *testing.T, archive string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "content")
	for _, file := range txtar.Parse([]byte(archive)).Files {
		writeFile(t, filepath.Join(dir, file.Name), file.Data)
	}
	return dir
}

// writeFile draws a picture from the text of a .png file.
func writeFile(t *testing.T, name string, data []byte) {
	t.Helper()
	if filepath.Ext(name) == ".png" {
		sum := sha256.Sum256(data)
		picture := image.NewGray(image.Rect(0, 0, 40+int(sum[0]%16), 30))
		for i := range picture.Pix {
			picture.Pix[i] = sum[i/60%len(sum)]
		}
		var encoded bytes.Buffer
		must(t, png.Encode(&encoded, picture))
		data = encoded.Bytes()
	}
	must(t, os.MkdirAll(filepath.Dir(name), 0o755))
	must(t, os.WriteFile(name, data, 0o644))
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func buildArchive(t *testing.T, archive string) *site {
	t.Helper()
	return build(t, generator.Options{Source: writeContent(t, archive), CacheDir: t.TempDir()})
}

// build uses the user's own cache unless it is given one, which spares the PDF reader's start-up.
func build(t *testing.T, options generator.Options) *site {
	t.Helper()
	if options.Out == "" {
		options.Out = t.TempDir()
	}
	report, err := generator.Build(t.Context(), options)
	if err != nil {
		t.Fatalf("%v: %+v", err, report.Problems)
	}
	if sum := report.Items + report.Pages + report.Withheld + report.Skipped; sum != report.Rows {
		t.Errorf("%d of %d rows are accounted for", sum, report.Rows)
	}
	built := &site{t: t, report: report, files: map[string][]byte{}}
	folder := os.DirFS(options.Out)
	must(t, fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			built.files[name], err = fs.ReadFile(folder, name)
		}
		return err
	}))
	return built
}

func (s *site) file(name string) []byte {
	s.t.Helper()
	data, found := s.files[name]
	if !found {
		s.t.Fatalf("there is no %s among %q", name, s.pages())
	}
	return data
}

func (s *site) pages() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(s.files)), func(name string) bool { return path.Ext(name) != ".html" })
}

func (s *site) page(name string) *goquery.Document {
	s.t.Helper()
	page, err := goquery.NewDocumentFromReader(bytes.NewReader(s.file(name)))
	must(s.t, err)
	return page
}

// texts is the text of each element that matches, or its attribute for a selector that ends in "@name".
func (s *site) texts(page, selector string) []string {
	s.t.Helper()
	selector, attribute, _ := strings.Cut(selector, "@")
	return s.page(page).Find(selector).Map(func(_ int, element *goquery.Selection) string {
		if attribute != "" {
			return element.AttrOr(attribute, "")
		}
		element = element.Clone()
		element.Find("br").ReplaceWithHtml(" / ")
		return strings.Join(strings.Fields(element.Text()), " ")
	})
}

// is asserts all that a selector finds, in order.
func (s *site) is(page, selector string, want ...string) {
	s.t.Helper()
	if got := s.texts(page, selector); !slices.Equal(got, want) {
		s.t.Errorf("%s, %s:\n got %q\nwant %q", page, selector, got, want)
	}
}

func (s *site) says(page, selector string, phrases ...string) {
	s.t.Helper()
	got := strings.Join(s.texts(page, selector), "\n")
	for _, phrase := range phrases {
		if !strings.Contains(got, phrase) {
			s.t.Errorf("%s, %s does not say %q in %q", page, selector, phrase, got)
		}
	}
}

func (s *site) omits(page, selector string, phrases ...string) {
	s.t.Helper()
	got := strings.Join(s.texts(page, selector), "\n")
	for _, phrase := range phrases {
		if strings.Contains(got, phrase) {
			s.t.Errorf("%s, %s says %q", page, selector, phrase)
		}
	}
}

func (s *site) lacks(names ...string) {
	s.t.Helper()
	for _, name := range names {
		if _, found := s.files[name]; found {
			s.t.Errorf("the site has %s", name)
		}
	}
}

// field selects the values that stand under a label.
func field(label string) string { return fmt.Sprintf("dt:matches(^%s$) ~ dd", label) }

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

// places lists where the problems with the code are, as "file:row".
func places(report *generator.Report, code string) []string {
	var found []string
	for _, p := range report.Problems {
		if p.Code == code {
			found = append(found, fmt.Sprintf("%s:%d", p.File, p.Row))
		}
	}
	slices.Sort(found)
	return found
}

type collectionData struct {
	ID, Title, URL, Institution   string
	Extent                        int
	TimePeriods                   []string `json:"time_periods"`
	Creators, Subjects, Locations []string
}

type itemData struct {
	ID, URL, Title string
	FirstYear      int `json:"first_year"`
	LastYear       int `json:"last_year"`
	Pages          []struct{ Title string }
}

func (s *site) collections() (collections []collectionData) {
	s.t.Helper()
	must(s.t, json.Unmarshal(s.file("data/collections.json"), &collections))
	return collections
}

func (s *site) items() (all []itemData) {
	s.t.Helper()
	for _, collection := range s.collections() {
		var items []itemData
		must(s.t, json.Unmarshal(s.file("data/"+collection.ID+"/items.json"), &items))
		all = append(all, items...)
	}
	return all
}

// addresses maps each item's title to its page.
func (s *site) addresses() map[string]string {
	s.t.Helper()
	addresses := map[string]string{}
	for _, item := range s.items() {
		addresses[item.Title] = item.URL
	}
	return addresses
}
