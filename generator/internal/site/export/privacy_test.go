package export_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
)

// The markers end in letters that no stemmer takes off, and each use begins
// differently, so that the index cannot store one as the tail of its neighbour.
const (
	secretMarker = "zqxsekrt"
	publicMarker = "zqxpublk"
)

var markedContent = map[string]string{
	"site.yaml":        "base_url: https://example.org/\ncontact_email: web@example.org\n",
	"institutions.csv": "Institution ID,Institution Name,Private Fields\nTL,Tamarack Library,Local Location; Creator\n",
	"collections.csv":  "Collection ID,Institution ID,Collection Title,Publish\nMILL,TL,Mill,\nSHUT,TL,aSECRET,no\n",
	"items/mill.csv": `Identifier,Parent ID,Collection ID,Title,Creator,Hidden Date,Library Council,Local Location,Date of Digital,Donor,Latitude,Longitude,Publish
m1,,MILL,PUBLIC,bSECRET,1900,,cSECRET,dSECRET,eSECRET,43,-75,
m1a,m1,MILL,Front,fSECRET,,,gSECRET,,hSECRET,,,
m1b,m1,MILL,iSECRET,,,,,,,44,-76,no
jSECRET,,MILL,kSECRET,,1901,,,,,43,-75,no
m3,jSECRET,MILL,lSECRET,,,,,,,,,
m4,,SHUT,mSECRET,,,,,,,,,
`,
	"items/open.csv": "Identifier,Title,Staff note,Public\no1,Wheel,nSECRET,yes\no2,oSECRET,,no\n",
	"items/papers.csv": "Identifier,Title,Digital Object Type,Local Type,Repository,Access Rights,Transcript\n" +
		"p1,Letter,text,letters,Tamarack Archives,This item is restricted.,pSECRET\n",
	"media/p1.txt":  "qSECRET",
	"media/m1b.txt": "rSECRET",
}

func TestNoOutputFileHoldsAPrivateValue(t *testing.T) {
	source, out := t.TempDir(), filepath.Join(t.TempDir(), "public")
	mark := strings.NewReplacer("SECRET", secretMarker, "PUBLIC", publicMarker)
	for name, text := range markedContent {
		file := filepath.Join(source, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file, []byte(mark.Replace(text)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if report, err := generator.Build(t.Context(), generator.Options{Source: source, Out: out, CacheDir: t.TempDir()}); err != nil {
		t.Fatal(err, report)
	}

	public := map[string]bool{}
	err := fs.WalkDir(os.DirFS(out), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(out, name))
		kind := path.Base(name)
		if packed, notPacked := gzip.NewReader(bytes.NewReader(data)); notPacked == nil {
			kind = "the search index"
			data, err = io.ReadAll(packed)
		}
		data = bytes.ToLower(append(data, name...))
		if at := bytes.Index(data, []byte(secretMarker)); at >= 0 {
			t.Errorf("%s gives away %q", name, data[max(at-1, 0):at+len(secretMarker)])
		}
		public[kind] = public[kind] || bytes.Contains(data, []byte(publicMarker))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	// The search would have found a secret wherever it finds the public word.
	for _, kind := range []string{"m1.html", "items.json", "items.csv", "items.geojson", "mods.xml", "oai.xml", "ead.xml", "the search index"} {
		if !public[kind] {
			t.Errorf("the public marker was not found in %s", kind)
		}
	}
}
