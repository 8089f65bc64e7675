package generator_test

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator"
)

const hostedItems = `
-- items/mill.csv --
Identifier,Title,File,Latitude,Longitude,Former Address,Preferred Citation
m1,The mill,m1.png,43.1,-75.2,old/mill.html,"The mill, Quill Library, [URL]"
m2,The weir,,,,,
-- items/dam.csv --
Identifier,Title
d1,The dam
-- media/m1.png --
`

func TestAddressesOnCloudflarePages(t *testing.T) {
	const home = "https://history.example.org/"
	// The second is a rebuild, which must notice the new host.
	cache, out := t.TempDir(), t.TempDir()
	buildOn := func(host string) *site {
		settings := "-- site.yaml --\ncontact_email: ada@example.org\n" + host + "\n"
		return build(t, generator.Options{BaseURL: home, CacheDir: cache, Out: out, Source: writeContent(t, hostedItems+settings)})
	}
	plain, bare := buildOn(""), buildOn("host: cloudflare-pages")
	for page, want := range map[string]string{
		"index.html": "", "items/mill/index.html": "items/mill/", "items/mill/m1.html": "items/mill/m1", "search.html": "search", "old/mill.html": "items/mill/m1",
	} {
		equal(t, page, bare.page(page).Find("link[rel=canonical]").AttrOr("href", ""), home+want)
	}
	equal(t, "the forward", bare.page("old/mill.html").Find("meta[http-equiv]").AttrOr("content", ""), "0; url=../items/mill/m1")
	bare.says("items/mill/m1.html", "[data-citation=preferred]", home+"items/mill/m1")
	for _, name := range append(bare.pages(), "sitemap.xml") {
		for _, rest := range strings.Split(string(bare.file(name)), home)[1:] {
			// The page for "not found" has ordinary links, which are absolute.
			if address := rest[:strings.IndexAny(rest, `"< `)]; strings.Contains(address, ".html") && name != "404.html" {
				t.Errorf("%s names %s, which redirects", name, address)
			}
		}
	}
	for name, data := range plain.files {
		if strings.HasPrefix(name, "iiif/") || strings.HasPrefix(name, "data/dam/") {
			equal(t, name, string(bare.file(name)), strings.ReplaceAll(string(data), "Library, "+home+"items/mill/m1.html", "Library, "+home+"items/mill/m1"))
		}
	}
	if oai := string(bare.file("data/mill/oai.xml")); !strings.Contains(oai, ">"+home+"items/mill/m1.html</dc:identifier>") {
		t.Errorf("the address that harvesters know has changed: %s", oai)
	}
	equal(t, "the citation in items.json", strings.Contains(string(bare.file("data/mill/items.json")), "Library, "+home+`items/mill/m1"`), true)
	bare.lacks("web.config")
}

func TestWebConfig(t *testing.T) {
	const onIIS = hostedItems + "-- site.yaml --\nhost: iis\n-- static/talk.VTT --\n-- static/a.b&c --\n-- static/guide.docx --\n-- static/form.php --\n"
	built := build(t, generator.Options{BaseURL: "https://example.org/local/history/", CacheDir: t.TempDir(), Source: writeContent(t, onIIS)})
	var config struct {
		Content struct {
			Lines []struct {
				XMLName xml.Name
				Ending  string `xml:"fileExtension,attr"`
				Type    string `xml:"mimeType,attr"`
			} `xml:",any"`
		} `xml:"system.webServer>staticContent"`
		NotFound struct {
			Path string `xml:"path,attr"`
		} `xml:"system.webServer>httpErrors>error"`
		Folders []struct {
			Path  string `xml:"path,attr"`
			Cache struct {
				Lifetime string `xml:"cacheControlMaxAge,attr"`
			} `xml:"system.webServer>staticContent>clientCache"`
		} `xml:"location"`
	}
	must(t, xml.Unmarshal(built.file("web.config"), &config))
	types := map[string]string{}
	for i, line := range config.Content.Lines {
		if line.XMLName.Local == "mimeMap" {
			before := config.Content.Lines[i-1]
			equal(t, "the line before", before.XMLName.Local+before.Ending, "remove"+line.Ending)
			equal(t, "an earlier type of "+line.Ending, types[line.Ending], "")
			types[line.Ending] = line.Type
		}
	}
	for ending, want := range map[string]string{
		".vtt": "text/vtt; charset=utf-8", ".geojson": "application/geo+json", ".json": "application/json", ".b&c": "application/octet-stream",
		".docx": "", ".html": "", ".php": "",
	} {
		equal(t, ending, types[ending], want)
	}
	equal(t, "the page for not found", config.NotFound.Path, `local\history\404.html`)
	lifetimes := map[string]string{}
	for _, folder := range config.Folders {
		lifetimes[folder.Path] = folder.Cache.Lifetime
	}
	equal(t, "lifetimes", lifetimes, map[string]string{"search-index": "365.00:00:00", "media": "01:00:00", "iiif": "01:00:00"})

	t.Run("gives way to one in the static folder", func(t *testing.T) {
		own := buildArchive(t, onIIS+"-- static/Web.config --\nmine\n")
		equal(t, "Web.config", string(own.file("Web.config")), "mine\n")
		equal(t, "clashes", len(places(own.report, "static-clash")), 0)
		own.lacks("web.config")
	})
	t.Run("gives way to one in the output folder", func(t *testing.T) {
		options := generator.Options{CacheDir: t.TempDir(), Source: writeContent(t, onIIS), Out: t.TempDir()}
		writeFile(t, filepath.Join(options.Out, "web.config"), []byte("mine"))
		for range 2 {
			own := build(t, options)
			equal(t, "web.config", string(own.file("web.config")), "mine")
			equal(t, "told", strings.Contains(strings.Join(own.report.Notices, ""), "web.config"), true)
		}
		must(t, os.Remove(filepath.Join(options.Out, "web.config")))
		equal(t, "Vitrine's", strings.Contains(string(build(t, options).file("web.config")), "mimeMap"), true)
	})
}

func TestPublishingToIISAdvisesTheSetting(t *testing.T) {
	for name, c := range map[string]struct {
		content, folder, there string
		advised                bool
	}{
		"IIS's folder":          {content: hostedItems, folder: "inetpub/wwwroot/history", advised: true},
		"any other":             {content: hostedItems, folder: "www/history"},
		"with the setting":      {content: hostedItems + "-- site.yaml --\nhost: iis\n", folder: "wwwroot"},
		"with the owner's file": {content: hostedItems + "-- static/web.config --\n", folder: "wwwroot"},
		"with the server's":     {content: hostedItems, folder: "wwwroot", there: "web.config"},
		"with stock types only": {content: "-- items/dam.csv --\nIdentifier,Title\nd1,The dam\n", folder: "wwwroot"},
	} {
		t.Run(name, func(t *testing.T) {
			to := filepath.Join(t.TempDir(), c.folder)
			if c.there != "" {
				writeFile(t, filepath.Join(to, c.there), nil)
			}
			options := generator.Options{CacheDir: t.TempDir(), Source: writeContent(t, c.content), Out: t.TempDir()}
			report, err := generator.Publish(t.Context(), options, generator.PublishOptions{To: to, DryRun: true})
			must(t, err)
			equal(t, "advised", slices.ContainsFunc(report.Problems, func(p generator.Problem) bool {
				return p.Code == "host-needs-setting" && strings.Contains(p.Message, ".geojson")
			}), c.advised)
		})
	}
}
