package release

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"vitrine/generator"
)

var (
	// unpromised are files named by a hash of their contents, and the browser libraries, which a plain "go build" lacks.
	unpromised = regexp.MustCompile(`^(search-index|assets/map-data|media/logos|assets/libraries)/`)
	datestamp  = regexp.MustCompile(`(?i)(datestamp>)\d{4}-\d\d-\d\d`)
	oaiRecord  = regexp.MustCompile(`(?s)<oai:record>.*?</oai:record>`)
)

// longAgo replaces the stored datestamps, so that a kept one cannot be mistaken for today's.
const longAgo = "2001-02-03"

func backdate(text string) string { return datestamp.ReplaceAllString(text, "${1}"+longAgo) }

func TestSpecimens(t *testing.T) {
	releases, err := os.ReadDir("testdata")
	must(t, err)
	for _, release := range releases {
		t.Run(release.Name(), func(t *testing.T) {
			specimen := filepath.Join("testdata", release.Name())
			stored := os.DirFS(filepath.Join(specimen, "public"))
			options := generator.Options{Source: filepath.Join(specimen, "content"), Out: t.TempDir(), CacheDir: t.TempDir()}
			built := func(name string) string { return readFile(t, filepath.Join(options.Out, name)) }
			addresses := restoreOutput(t, filepath.Join(specimen, "public"), options.Out)

			checkReport(t, options, readFile(t, filepath.Join(specimen, "check.json")))
			report, err := generator.Build(t.Context(), options)
			if err != nil {
				t.Fatalf("%v: %v", err, report.Problems)
			}

			for _, address := range missing(addresses, lines(built(".vitrine-files"))) {
				if !unpromised.MatchString(address) {
					t.Errorf("the address %s has gone", address)
				}
			}
			eachFile(t, os.DirFS(options.Out), func(name string, data []byte) {
				if len(data) == 0 {
					t.Errorf("%s was neither written again nor removed", name)
				} else if bytes.Contains(data, []byte("SECRET")) {
					t.Errorf("%s shows a value that the release kept private", name)
				}
			})
			eachFile(t, stored, func(name string, data []byte) {
				for _, key := range missing(corrected(dataKeys(t, name, string(data))), dataKeys(t, name, built(name))) {
					t.Errorf("%s has lost %s", name, key)
				}
				if path.Base(name) == "oai.xml" {
					checkDatestamps(t, backdate(string(data)), built(name))
				}
			})
			for _, own := range []string{`<h1 class="own"`, `<footer class="own"`, "Thank you, visitor", "Members", "Made by", "Kept by <em>nobody</em>"} {
				if !strings.Contains(built("items/mill/diary.html"), own) {
					t.Errorf("an item's page lacks %q, from the site's own theme and settings", own)
				}
			}
		})
	}
}

// corrected gives the keys that a release wrote wrongly their right names. ArchivesSpace
// drops EAD's plain name, so a person's is now a persname.
func corrected(keys []string) []string {
	for i, key := range keys {
		keys[i] = strings.Replace(key, "/origination/name", "/origination/persname", 1)
	}
	return keys
}

// restoreOutput makes the output folder as the release left it, and returns its addresses.
// The files that the specimen does not keep are made empty.
func restoreOutput(t *testing.T, stored, out string) []string {
	write := func(name string, data []byte) {
		must(t, os.MkdirAll(filepath.Join(out, path.Dir(name)), 0o755))
		must(t, os.WriteFile(filepath.Join(out, name), []byte(backdate(string(data))), 0o644))
	}
	addresses := lines(readFile(t, filepath.Join(stored, ".vitrine-files")))[1:]
	for _, address := range addresses {
		write(address, nil)
	}
	eachFile(t, os.DirFS(stored), write)
	return addresses
}

// checkReport wants every key of the stored report, every row read as it was then, and no new error.
func checkReport(t *testing.T, options generator.Options, stored string) {
	report, err := generator.Check(t.Context(), options)
	if err != nil {
		t.Fatalf("%v: %v", err, report.Problems)
	}
	var written strings.Builder
	must(t, report.Write(&written, generator.FormatJSON))
	for _, key := range missing(dataKeys(t, "check.json", stored), dataKeys(t, "check.json", written.String())) {
		t.Errorf("the report has lost %s", key)
	}
	var then, now struct{ Rows, Items, Pages, Withheld, Skipped int }
	must(t, errors.Join(json.Unmarshal([]byte(stored), &then), json.Unmarshal([]byte(written.String()), &now)))
	if now != then {
		t.Errorf("the rows were read as %+v, and are now %+v", then, now)
	}
	for _, p := range report.Problems {
		if p.Severity != generator.SeverityWarning && !strings.Contains(stored, `"`+p.Code+`"`) {
			t.Errorf("the release found no such error: %+v", p)
		}
	}
}

// checkDatestamps wants the earliest datestamp kept, and that of each record that has not changed.
func checkDatestamps(t *testing.T, stored, built string) {
	if !strings.Contains(built, "earliestDatestamp>"+longAgo) {
		t.Error("oai.xml has lost its earliest datestamp")
	}
	for _, record := range oaiRecord.FindAllString(built, -1) {
		if strings.Contains(stored, backdate(record)) && record != backdate(record) {
			t.Errorf("an unchanged record has a new datestamp:\n%s", record)
		}
	}
}

// dataKeys lists what a script finds a data file's values by: JSON keys, CSV headers, or XML elements and attributes.
func dataKeys(t *testing.T, name, text string) (keys []string) {
	switch path.Ext(name) {
	case ".json", ".geojson":
		var document any
		must(t, json.Unmarshal([]byte(text), &document))
		eachValue("", document, func(key string, _ any) { keys = append(keys, key) })
	case ".csv":
		header, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\ufeff"))).Read()
		must(t, err)
		return header
	case ".xml":
		decoder, open := xml.NewDecoder(strings.NewReader(text)), "/"
		for token, err := decoder.RawToken(); !errors.Is(err, io.EOF); token, err = decoder.RawToken() {
			must(t, err)
			switch token := token.(type) {
			case xml.StartElement:
				open = path.Join(open, token.Name.Local)
				keys = append(keys, open)
				for _, attribute := range token.Attr {
					keys = append(keys, open+"/@"+attribute.Name.Local)
				}
			case xml.EndElement:
				open = path.Dir(open)
			}
		}
	}
	return keys
}
