package render

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/rogpeppe/go-internal/txtar"

	"vitrine/generator/internal/catalog/catalogtest"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/theme"
)

const baseURL = "https://example.org/site/"

// testSite is the pages of a few sheets, with the key that each was made from.
type testSite struct {
	output.Memory
	t       *testing.T
	keys    sync.Map
	sitemap []string
}

func (s *testSite) Produce(path string, key output.Key, write func(io.Writer) error) error {
	s.keys.Store(path, key)
	return s.Memory.Produce(path, key, write)
}

// renderSheets renders the sheets of a txtar archive, under its profile.yaml if it has one.
// The changes are made before any page is.
func renderSheets(t *testing.T, archive string, changes ...func(*Content, *settings.Settings)) *testSite {
	t.Helper()
	dir, profileFile := t.TempDir(), ""
	var sheets []string
	for _, file := range txtar.Parse([]byte(archive)).Files {
		path := filepath.Join(dir, file.Name)
		if err := os.WriteFile(path, file.Data, 0o600); err != nil {
			t.Fatal(err)
		}
		if file.Name == "profile.yaml" {
			profileFile = path
		} else {
			sheets = append(sheets, path)
		}
	}
	shown, config := Content{Catalog: catalogtest.ReadAt(t, baseURL, profileFile, sheets...).Catalog}, settings.Default()
	config.Title, config.BaseURL = "Valley Heritage", baseURL
	for _, change := range changes {
		change(&shown, config)
	}
	loaded, problems := theme.Load(config, nil)
	if loaded == nil {
		t.Fatal(problems)
	}
	site := &testSite{t: t}
	var err error
	if err := New(config, loaded).WriteSearchPage(shown, "", site); err != nil {
		t.Fatal(err)
	}
	if site.sitemap, err = New(config, loaded).Write(t.Context(), shown, site); err != nil {
		t.Fatal(err)
	}
	return site
}

// texts is the text of each element that matches, or its attribute for a selector that ends in "@name".
func (s *testSite) texts(page, selector string) []string {
	s.t.Helper()
	document, err := goquery.NewDocumentFromReader(bytes.NewReader(s.Files[page]))
	if err != nil || s.Files[page] == nil {
		s.t.Fatalf("%s is missing or cannot be read (%v)", page, err)
	}
	selector, attribute, _ := strings.Cut(selector, "@")
	return document.Find(selector).Map(func(_ int, element *goquery.Selection) string {
		if attribute != "" {
			return element.AttrOr(attribute, "")
		}
		return strings.Join(strings.Fields(element.Text()), " ")
	})
}

// is asserts all that a selector finds, in order.
func (s *testSite) is(page, selector string, want ...string) {
	s.t.Helper()
	if got := s.texts(page, selector); !slices.Equal(got, want) {
		s.t.Errorf("%s, %s:\n got %q\nwant %q", page, selector, got, want)
	}
}
