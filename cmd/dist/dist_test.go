package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestArchivesAreReproducibleAndReadable(t *testing.T) {
	files := bundle{"vitrine": []byte("program"), "README.md": []byte("read me"), "docs/a.md": nil, "docs/b.md": nil}
	packed := map[string][]byte{}
	for kind, pack := range map[string]func(bundle, string) ([]byte, error){"zip": bundle.zip, "tar.gz": bundle.tarGz} {
		for range 10 { // maps are read in a new order each time
			archive, err := pack(files, "v")
			if err != nil || packed[kind] != nil && !bytes.Equal(archive, packed[kind]) {
				t.Fatalf("%s differs from run to run (%v)", kind, err)
			}
			packed[kind] = archive
		}
	}
	if text, err := extract(bytes.NewReader(packed["tar.gz"]), "v/README.md"); string(text) != "read me" {
		t.Errorf("got %q, %v", text, err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed["zip"]), int64(len(packed["zip"])))
	if err != nil {
		t.Fatal(err)
	}
	if info, err := fs.Stat(archive, "v/vitrine"); err != nil || info.Mode() != 0o755 || !info.ModTime().Equal(fixedDate) {
		t.Errorf("got %v, %v", info, err)
	}
}

func TestAReleaseNeedsEveryBrowserLibrary(t *testing.T) {
	source := fstest.MapFS{
		"README.md": {}, "docs/hosting.md": {}, "docs/.DS_Store": {},
		"package.json":                     {Data: []byte(`{"dependencies": {"maps": "1", "zoom": "2"}}`)},
		"themes/libraries/maps/maps.js":    {},
		"themes/libraries/maps/LICENSE.md": {},
	}
	files := bundle{}
	if err := files.addBrowserLicences(source); err == nil || !strings.Contains(err.Error(), "zoom") {
		t.Errorf("got %v", err)
	}
	source["themes/libraries/zoom.LICENSE.txt"] = &fstest.MapFile{}
	for _, add := range []func(fs.FS) error{files.addBrowserLicences, files.addManual} {
		if err := add(source); err != nil {
			t.Fatal(err)
		}
	}
	want := []string{"README.md", "docs/hosting.md", "licences/browser/maps/LICENSE.md", "licences/browser/zoom.LICENSE.txt"}
	if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestGoLicencesFollowImports(t *testing.T) {
	files := bundle{}
	if err := files.addGoLicences(nil, "vitrine/generator/internal/output"); err != nil {
		t.Fatal(err)
	}
	for _, module := range []string{"go", "github.com/gofrs/flock", "golang.org/x/text"} {
		if len(files["licences/"+module+"/LICENSE"]) == 0 {
			t.Errorf("no licence for %s among %q", module, slices.Sorted(maps.Keys(files)))
		}
	}
}

func TestEachLibraryInPDFiumHasItsLicence(t *testing.T) {
	files := bundle{}
	if err := files.addPDFiumLibraries(); err != nil {
		t.Fatal(err)
	}
	named := regexp.MustCompile(`\S+\.txt`).FindAllString(string(files["licences/pdfium/NOTICE"]), -1)
	if len(named) == 0 || len(named) != len(files)-1 {
		t.Errorf("the notice names %q, of %d files", named, len(files))
	}
	for _, name := range named {
		if text := bytes.ToLower(files["licences/pdfium/"+name]); !bytes.Contains(text, []byte("copyright")) {
			t.Errorf("%s is missing, or is no licence", name)
		}
	}
}

func TestUnknownTargetsAreRefused(t *testing.T) {
	if err := (release{out: t.TempDir()}).make([]string{"linux/amd64", "plan9/386"}); err == nil || !strings.Contains(err.Error(), "plan9/386") {
		t.Errorf("got %v", err)
	}
}
