package export

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/export/xmltest"
)

func sitemapOf(t *testing.T, pages []string, options Options) map[string][]byte {
	t.Helper()
	var site output.Memory
	if err := Sitemap(pages, options, &site); err != nil {
		t.Fatal(err)
	}
	return site.Files
}

func TestSitemapListsEachPageOnce(t *testing.T) {
	options := Options{BaseURL: "https://example.org/r&d archive/", Sitemap: true, Robots: true}
	files := sitemapOf(t, []string{"items/a/b.html", "index.html", "404.html", "index.html"}, options)
	expect(t, parseXML(t, files["sitemap.xml"]).texts("url/loc"),
		"https://example.org/r&d%20archive/index.html", "https://example.org/r&d%20archive/items/a/b.html")
	if want := "Sitemap: https://example.org/r&d%20archive/sitemap.xml\n"; !strings.HasSuffix(string(files["robots.txt"]), want) {
		t.Errorf("robots.txt is %q", files["robots.txt"])
	}
	xmltest.Validate(t, files)
}

func TestSitemapAndRobotsCanBeLeftOut(t *testing.T) {
	for options, want := range map[*Options][]string{
		{Sitemap: true, Robots: true}:     {"robots.txt"},
		{BaseURL: baseURL, Robots: true}:  {"robots.txt"},
		{BaseURL: baseURL, Sitemap: true}: {"sitemap.xml"},
		{BaseURL: baseURL}:                nil,
	} {
		files := sitemapOf(t, []string{"index.html"}, *options)
		expect(t, slices.Sorted(maps.Keys(files)), want...)
		if bytes.Contains(files["robots.txt"], []byte("Sitemap")) {
			t.Errorf("%+v: robots.txt names a sitemap that is not there", *options)
		}
	}
}

func TestALargeSitemapIsSplitSoThatANewPageChangesOnePart(t *testing.T) {
	pages := make([]string, sitemapAddresses+2)
	for i := range pages {
		pages[i] = fmt.Sprintf("items/mill/m%06d.html", i)
	}
	if files := sitemapOf(t, pages[2:], everything); len(files) != 2 {
		t.Errorf("50,000 addresses gave %d files", len(files))
	}
	before, after := sitemapOf(t, pages[1:], everything), sitemapOf(t, pages, everything)
	listed, changed := 0, 0
	for _, address := range parseXML(t, after["sitemap.xml"]).texts("sitemap/loc") {
		listed += bytes.Count(after[strings.TrimPrefix(address, baseURL)], []byte("<loc>"))
	}
	for name := range after {
		if !bytes.Equal(before[name], after[name]) {
			changed++
		}
	}
	if listed != len(pages) || changed != 1 {
		t.Errorf("%d of %d pages are listed, and %d files changed", listed, len(pages), changed)
	}
	xmltest.Validate(t, after)
}
