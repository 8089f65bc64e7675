package export

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/xmltest"
)

func TestTheSample(t *testing.T) { checkCatalog(t, sample(t)) }

func TestEveryRealSheet(t *testing.T) {
	paths, _ := filepath.Glob(fixture.Shared(t, "corpus/*/*.*"))
	if len(paths) == 0 {
		t.Fatal("the corpus is empty")
	}
	for _, path := range paths {
		t.Run(filepath.Base(filepath.Dir(path)), func(t *testing.T) {
			t.Parallel()
			if filepath.Ext(path) == ".gz" {
				nth := 20 // the whole sheet takes longer than all other tests together
				if os.Getenv("CI") != "" {
					nth = 1
				}
				path = unpack(t, path, nth)
			} else if !sheet.Wanted(path) {
				t.Skip("not a sheet")
			}
			checkCatalog(t, readFiles(t, "", path))
		})
	}
}

// unpack saves every nth row of a large, compressed sheet.
func unpack(t testing.TB, path string, nth int) string {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	plain, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	rows, out := csv.NewReader(plain), csv.NewWriter(&text)
	for i := 0; ; i++ {
		row, err := rows.Read()
		if err == io.EOF {
			break
		} else if err != nil {
			t.Fatal(err)
		} else if i%nth == 0 {
			_ = out.Write(row)
		}
	}
	out.Flush()
	return save(t, strings.TrimSuffix(filepath.Base(path), ".gz"), text.String())
}

func checkCatalog(t *testing.T, c *catalog.Catalog) {
	files := exported(t, c, pictured(c), everything)
	xmltest.Validate(t, files)
	offered := []string{"data/collections.json", "data/institutions.json"}
	for _, collection := range c.Collections {
		for _, file := range Files(collection, everything) {
			offered = append(offered, file.URL)
		}
		checkArchivesSpace(t, files[dataset.FileURL(collection, "ead.xml")])
		if len(collection.Items) > 0 {
			checkMODS(t, collection, files[dataset.FileURL(collection, "mods.xml")])
			checkOAI(t, collection, files[dataset.FileURL(collection, "oai.xml")])
			dspaceRows(t, files[dataset.FileURL(collection, "dspace.csv")])
			checkRoundTrip(t, collection, files)
		}
	}
	slices.Sort(offered)
	expect(t, slices.Sorted(maps.Keys(files)), offered...)
}

// checkMODS checks what the schema does not. It counts in the text, because parsing every file again is slow.
func checkMODS(t *testing.T, collection *catalog.Collection, data []byte) {
	records := bytes.Split(data, []byte("<mods "))[1:]
	if len(records) != len(collection.Items) {
		t.Fatalf("%s has %d MODS records for %d items", collection.Slug, len(records), len(collection.Items))
	}
	closed := of("text", "cartographic", "notated music", "sound recording", "sound recording-musical", "sound recording-nonmusical",
		"still image", "moving image", "three dimensional object", "software, multimedia", "mixed material")
	for i, record := range records {
		item, keys := collection.Items[i], 0
		if dataset.DateCell(item.Cells) != nil {
			keys = 1
		}
		if got := bytes.Count(record, []byte(`keyDate="yes"`)); got != keys {
			t.Fatalf("%s has %d key dates, want %d", item.URL, got, keys)
		}
		for line := range strings.Lines(string(record)) {
			tag, text, _ := strings.Cut(line, ">")
			text, _, _ = strings.Cut(text, "<")
			if strings.Contains(tag, "<typeOfResource") && !slices.Contains(closed, text) || strings.Contains(tag, `encoding="w3cdtf"`) && !isW3CDate(text) {
				t.Fatalf("%s has %s", item.URL, line)
			}
		}
	}
}

func isW3CDate(text string) bool {
	_, err := time.Parse(time.DateOnly[:min(len(text), len(time.DateOnly))], text)
	return err == nil && len(text) >= len("2006")
}

func checkOAI(t *testing.T, collection *catalog.Collection, data []byte) {
	records := bytes.Split(data, []byte("<oai:record>"))[1:]
	if len(records) != len(collection.Items) {
		t.Fatalf("%s has %d OAI records for %d items", collection.Slug, len(records), len(collection.Items))
	}
	for i, record := range records {
		item := collection.Items[i]
		count := func(text string) int { return bytes.Count(record, []byte(text)) }
		if count(">"+baseURL+item.URL+"</dc:identifier>") != 1 || count("<dc:title>") == 0 || count(">2030-03-04</oai:datestamp>") != 1 ||
			count("<dc:rights>http://rightsstatements.org/vocab/")+count("<dc:rights>http://creativecommons.org/") > 1 {
			t.Fatalf("the record of %s is %s", item.URL, record)
		}
	}
}

type listedItem struct {
	ID, URL, Title string
	First          *int `json:"first_year"`
	Last           *int `json:"last_year"`
	Decades        []string
	Fields         map[string][]string
	Pages          []listedItem
}

// facts lists what is said of an item, less the fields in added.
func (item listedItem) facts(added map[string]bool) []string {
	year := func(year *int) any {
		if year == nil {
			return nil
		}
		return *year
	}
	facts := []string{"title " + item.Title, fmt.Sprint("years ", year(item.First), year(item.Last), item.Decades)}
	for label, values := range item.Fields {
		if !added[label] {
			// A name that two columns gave twice, in two roles, comes back once.
			facts = append(facts, fmt.Sprintf("%s %q", label, slices.Compact(values)))
		}
	}
	for i, page := range item.Pages {
		for _, fact := range page.facts(added) {
			facts = append(facts, fmt.Sprint("page ", i, " ", fact))
		}
	}
	slices.Sort(facts)
	return facts
}

// checkRoundTrip builds from items.csv alone, with its profile detected afresh.
func checkRoundTrip(t *testing.T, collection *catalog.Collection, files map[string][]byte) {
	t.Helper()
	again := readFiles(t, "", save(t, "items.csv", string(files[dataset.FileURL(collection, "items.csv")])))
	if len(again.Collections) != 1 || len(again.Items) != len(collection.Items) {
		t.Fatalf("%s came back as %d items in %d collections, want %d in one", collection.Slug, len(again.Items), len(again.Collections), len(collection.Items))
	}
	// The file names the collection and the institution even where the sheet left that to others.
	added := map[string]bool{}
	l := newLayout(dataset.New(collection, nil, Options{}, nil))
	for _, c := range []*column{l.collection, l.institution} {
		if c != nil {
			added[c.label] = true
		}
	}
	// With no column of files, an open profile takes a column of files' addresses for one, and hides it.
	for _, field := range dataset.New(again.Collections[0], nil, Options{}, nil).Fields {
		added[field.Label] = added[field.Label] || field.Role == profile.RoleFile
	}
	path := dataset.FileURL(collection, "items.json")
	before, after := factsOf(t, files[path], added), factsOf(t, exported(t, again, nil, Options{})[path], added)
	for i := range before {
		if before[i] != after[i] {
			t.Fatalf("read as %s, this item:\n%.2000s\ncame back as:\n%.2000s", again.Items[0].Profile.Name, before[i], after[i])
		}
	}
}

func factsOf(t *testing.T, data []byte, added map[string]bool) []string {
	var all []string
	for _, item := range parseJSON[[]listedItem](t, data) {
		// Without identifiers, the addresses of items with one title depend on their hidden columns too.
		if item.ID == "" {
			item.URL = ""
		}
		all = append(all, item.ID+" "+item.URL+"\n"+strings.Join(item.facts(added), "\n"))
	}
	slices.Sort(all)
	return all
}
