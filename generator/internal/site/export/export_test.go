package export

import (
	"bytes"
	"context"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/site/export/stream"
	"vitrine/generator/internal/site/export/xmltest"
)

func placed(t *testing.T) *catalog.Catalog {
	return mill(t, "nyheritage", "Identifier|Parent ID|Title|Subject|Date of Original|Hidden Date|Latitude|Longitude|Holding Institution",
		"M 3||Undated",
		"m2||Later||after 1950",
		"m1||Canal|Canals; Locks|circa 1910|1907/1915|43.1|-75.2|Tamarack Library",
		"|m1|Front", "|m1|||||44|-76")
}

func TestJSONFiles(t *testing.T) {
	files := exported(t, placed(t), nil, Options{GeoJSON: true})
	expect(t, strings.Split(string(files["data/mill/items.json"]), "\n"), "[",
		`{"id":"m1","url":"items/mill/m1.html","title":"Canal","first_year":1907,"last_year":1915,"decades":["1900s","1910s"],`+
			`"fields":{"Title":["Canal"],"Subject":["Canals","Locks"],"Date of Original":["circa 1910"],"Identifier":["m1"],`+
			`"Holding Institution":["Tamarack Library"],"Latitude":["43.1"],"Longitude":["-75.2"]},`+
			`"pages":[{"title":"Front","fields":{"Title":["Front"]}},{"title":"","fields":{"Latitude":["44"],"Longitude":["-76"]}}]},`,
		`{"id":"m2","url":"items/mill/m2.html","title":"Later","first_year":1950,"last_year":null,"decades":["1950s"],`+
			`"fields":{"Title":["Later"],"Date of Original":["after 1950"],"Identifier":["m2"]},"pages":[]},`,
		`{"id":"M 3","url":"items/mill/m-3.html","title":"Undated","first_year":null,"last_year":null,"decades":[],`+
			`"fields":{"Title":["Undated"],"Identifier":["M 3"]},"pages":[]}`,
		"]", "")
	compact := func(path string) []string { return of(strings.Join(strings.Fields(string(files[path])), "")) }
	expect(t, compact("data/collections.json"), `[{"id":"mill","title":"Mill","url":"collections/mill.html","institution":"TamarackLibrary",`+
		`"extent":3,"dates_of_original":"1907-1950","time_periods":["1900s","1910s","1950s"],"creators":[],"subjects":["Canals","Locks"],`+
		`"locations":[],"topics":[],"abstract":"","files":{"geojson":"data/mill/items.geojson","json":"data/mill/items.json"}}]`)
	expect(t, compact("data/institutions.json"), `[{"id":"tamarack-library","name":"TamarackLibrary","url":"institutions/tamarack-library.html",`+
		`"parent_organization":"","city":"","county":"","state":"","council":"","website":"","extent":3,"collections":["mill"]}]`)
}

// relabel copies the field, which other catalogs may share.
func relabel(cell *metadata.Cell, label string) {
	field := *cell.Field
	field.Label, cell.Field = label, &field
}

func TestFieldsWithOneLabelShareAKey(t *testing.T) {
	c := oneRow(t, "", "Title", "Mill", "Wheel", "12 ft", "Stones", "2")
	relabel(&c.Items[0].Cells[2], "Wheel")
	expect(t, parseJSON[[]listedItem](t, exported(t, c, nil, Options{})["data/mill/items.json"])[0].Fields["Wheel"], "12 ft", "2")
}

func TestGeoJSONPutsLongitudeFirst(t *testing.T) {
	c := placed(t)
	data := exported(t, c, pictured(c), everything)["data/mill/items.geojson"]
	parseJSON[any](t, data)
	expect(t, strings.Split(string(data), "\n"), `{"type":"FeatureCollection","features":[`,
		`{"type":"Feature","geometry":{"type":"Point","coordinates":[-75.2,43.1]},"properties":{"id":"m1","url":"items/mill/m1.html",`+
			`"title":"Canal","first_year":1907,"last_year":1915,"date":"circa 1910","thumbnail":"media/m1/thumb.jpg"}},`,
		`{"type":"Feature","geometry":{"type":"Point","coordinates":[-76,44]},"properties":{"id":"","url":"items/mill/m1.html#page-2",`+
			`"title":"Canal","first_year":null,"last_year":null,"date":"","thumbnail":"media/m1/thumb.jpg"}}`,
		"]}", "")
}

func TestFilesAreThoseThatAreWritten(t *testing.T) {
	empty := readFiles(t, "", table(t, "collections.csv", "Collection ID|Collection Title|Abstract", "NEW|Still to come|Soon."))
	for _, test := range []struct {
		c       *catalog.Catalog
		options Options
		want    []string
	}{
		{placed(t), everything, of("json", "csv", "mods", "oai", "ead", "dspace", "geojson")},
		{placed(t), Options{BaseURL: baseURL, ContactEmail: "web@example.org"}, of("json")},
		{placed(t), Options{CSV: true, OAI: true, EAD: true}, of("json", "csv", "ead")},
		{oneRow(t, "", "Title", "Mill", "Date", "1900"), everything, of("json", "csv", "mods", "oai", "ead", "dspace")},
		{empty, everything, of("json", "ead")},
	} {
		written := exported(t, test.c, nil, test.options)
		var formats []string
		for _, file := range Files(test.c.Collections[0], test.options) {
			if written[file.URL] != nil {
				formats = append(formats, file.Format)
			}
		}
		expect(t, formats, test.want...)
		if len(written) != len(test.want)+2 {
			t.Errorf("%d files were written for %v", len(written), test.want)
		}
	}
	xmltest.Validate(t, exported(t, empty, nil, everything))
}

func TestSecretsAreInNoFile(t *testing.T) {
	c := readFiles(t, "",
		table(t, "institutions.csv", "Institution ID|Institution Name|Private Fields", "TL|Tamarack Library|Local Location; Latitude"),
		table(t, "mill.csv", "Identifier|Parent ID|Title|Hidden Date|Library Council|Holding Institution|Local Location|Latitude|Longitude|Date of Digital|Donor|File Name|Alt Text|Publish",
			"m1||public|1900||Tamarack Library|secret|12.3456|10|secret|secret|secret.tif|secret|",
			"m1a|m1|public||||secret|12.3456|10|secret|secret|secret2.tif||",
			"m1b|m1|secret|||||||||||no",
			"secret||secret|||Tamarack Library||||||||no"))
	for path, data := range exported(t, c, nil, everything) {
		if bytes.Contains(data, []byte("secret")) || bytes.Contains(data, []byte("12.3456")) {
			t.Errorf("%s gives away a secret:\n%s", path, data)
		}
		if strings.HasPrefix(path, "data/mill/") && !bytes.Contains(data, []byte("public")) {
			t.Errorf("%s lacks the public title", path)
		}
	}
}

func TestAFieldGoesOnlyToTheFilesThatItsProfileAllows(t *testing.T) {
	own := save(t, "own.yaml", `name: own
fields:
  - {label: Title, role: title, dc: title}
  - {label: Visitors, dc: description, export: false}
  - {label: Hubs, dc: description, visibility: hidden, export: true}
`)
	files := exported(t, oneRow(t, own, "Title", "Mill", "Visitors", "for visitors", "Hubs", "for hubs"), nil, everything)
	for text, want := range map[string][]string{
		"for visitors": {"items.csv", "items.json"},
		"for hubs":     {"ead.xml", "items.csv", "mods.xml", "oai.xml"},
	} {
		var got []string
		for _, name := range slices.Sorted(maps.Keys(files)) {
			if bytes.Contains(files[name], []byte(text)) {
				got = append(got, strings.TrimPrefix(name, "data/mill/"))
			}
		}
		expect(t, got, want...)
	}
}

func TestForbiddenCharactersBreakNoFile(t *testing.T) {
	c := placed(t)
	const awkward = "a\x00\x1b\uFFFF\xff <&\"]]> z"
	c.Collections[0].Title, c.Collections[0].HistoricalContext, c.Institutions[0].Name = awkward, awkward, awkward
	c.Items[0].Title = awkward
	for i, cell := range c.Items[0].Cells {
		relabel(&c.Items[0].Cells[i], cell.Field.Label+awkward)
		cell.Values[0].Text, cell.Values[0].URL = awkward, "https://example.org/"+awkward
	}
	files := exported(t, c, nil, everything)
	for path, data := range files {
		if strings.HasSuffix(path, "json") {
			parseJSON[any](t, data)
		} else if strings.HasSuffix(path, "xml") {
			parseXML(t, data)
		}
	}
	xmltest.Validate(t, files)
}

// drain is a site that keeps only each file's key, and the size of the largest write.
type drain struct {
	output.Memory
	mutex   sync.Mutex
	keys    map[string]output.Key
	largest int
	skip    bool // as if every file were up to date
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func (d *drain) Produce(path string, key output.Key, write func(io.Writer) error) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.keys == nil {
		d.keys = map[string]output.Key{}
	}
	if d.keys[path] = key; d.skip {
		return nil
	}
	return write(writerFunc(func(data []byte) (int, error) {
		d.largest = max(d.largest, len(data))
		return len(data), nil
	}))
}

func TestAKeyChangesWithWhatItsFileIsMadeFrom(t *testing.T) {
	keyAfter := func(change func(*catalog.Catalog, *media.Set, *Options)) output.Key {
		c, options, site := mill(t, "", "Title|Transcript|Institution", "Mill|m.txt|Library"), everything, &drain{skip: true}
		mediaSet := pictured(c)
		change(c, mediaSet, &options)
		if err := Write(t.Context(), c, mediaSet, options, site); err != nil {
			t.Fatal(err)
		}
		return site.keys[oaiPath]
	}
	same := keyAfter(func(*catalog.Catalog, *media.Set, *Options) {})
	for name, change := range map[string]func(*catalog.Catalog, *media.Set, *Options){
		"day":        func(_ *catalog.Catalog, _ *media.Set, o *Options) { o.Today = o.Today.AddDate(0, 0, 1) },
		"base URL":   func(_ *catalog.Catalog, _ *media.Set, o *Options) { o.BaseURL += "new/" },
		"handle":     func(_ *catalog.Catalog, _ *media.Set, o *Options) { o.DSpaceHandles = map[string]string{"mill": "1/2"} },
		"registry":   func(_ *catalog.Catalog, _ *media.Set, o *Options) { o.DSpaceFields = of("dc.type.other") },
		"cell":       func(c *catalog.Catalog, _ *media.Set, _ *Options) { c.Items[0].Digest[0]++ },
		"address":    func(c *catalog.Catalog, _ *media.Set, _ *Options) { c.Items[0].URL = "items/mill/other.html" },
		"narrative":  func(c *catalog.Catalog, _ *media.Set, _ *Options) { c.Collections[0].ScopeAndContent = "Mills." },
		"contact":    func(c *catalog.Catalog, _ *media.Set, _ *Options) { c.Institutions[0].ContactEmail = "a@example.org" },
		"profile":    func(c *catalog.Catalog, _ *media.Set, _ *Options) { c.Items[0].Profile = placed(t).Items[0].Profile },
		"picture":    func(_ *catalog.Catalog, s *media.Set, _ *Options) { s.Objects[0].Cover = nil },
		"transcript": func(_ *catalog.Catalog, s *media.Set, _ *Options) { s.Objects[0].Transcript.Text = "Dear Tom" },
	} {
		if changed := keyAfter(change) != same; changed != (name != "day") {
			t.Errorf("after a new %s, the key has changed: %v", name, changed)
		}
	}
}

func TestAKeyChangesWhenASeriesMovesAmongTheLooseItems(t *testing.T) {
	keyOfRows := func(rows ...string) output.Key {
		collections := table(t, "collections.csv", "Collection ID|Collection Title|Item Order", "mill|Mill|sheet")
		items := table(t, "mill.csv", append([]string{"Identifier|Title|Parent ID|Level|Collection ID"}, rows...)...)
		c, site := readFiles(t, "", collections, items), &drain{skip: true}
		if err := Write(t.Context(), c, nil, everything, site); err != nil {
			t.Fatal(err)
		}
		return site.keys["data/mill/items.json"]
	}
	const series, member, loose = "s1|Letters||Series|mill", "m1|Letter|s1|Item|mill", "a1|Map||Item|mill"
	if keyOfRows(series, member, loose) == keyOfRows(loose, series, member) {
		t.Error("items.json would keep its old order")
	}
}

func TestSeriesFollowTheNumbersOfTheirSheets(t *testing.T) {
	box := func(n string) string {
		return table(t, "box "+n+".csv", "Identifier|Title|Parent ID|Level|Collection", "s"+n+"|Box "+n+"||Series|mill", "m"+n+"|Letter|s"+n+"|Item|mill")
	}
	files := exported(t, readFiles(t, "", box("10"), box("2")), nil, everything)
	expect(t, parseXML(t, files["data/mill/ead.xml"]).texts("archdesc/dsc/c/did/unittitle"), "Box 2", "Box 10")
}

func TestFilesAreStreamed(t *testing.T) {
	rows := []string{"Title|Description|Latitude|Longitude"}
	for i := range 400 {
		rows = append(rows, strings.Repeat("Mill ", i+1)+"|"+strings.Repeat("word ", 200)+"|43|-75")
	}
	c, site := mill(t, "", rows...), &drain{}
	if err := Write(t.Context(), c, nil, everything, site); err != nil || site.largest > 2*stream.ChunkBytes || len(site.keys) != len(formats) {
		t.Errorf("%d files, the largest write %d bytes, error %v", len(site.keys), site.largest, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Write(ctx, c, nil, everything, &drain{}); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled export gave %v", err)
	}
}

func BenchmarkWrite(b *testing.B) {
	c := readFiles(b, "", unpack(b, fixture.Shared(b, "corpus/big-oldnyc/oldnyc.csv.gz"), 1))
	for name, unchanged := range map[string]bool{"new": false, "unchanged": true} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := Write(b.Context(), c, nil, everything, &drain{skip: unchanged}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
