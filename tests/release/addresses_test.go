package release

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"vitrine/generator"
)

// The first release left no list of its addresses, so its data files have to serve.
func TestTheFirstReleasesAddressesForward(t *testing.T) {
	specimen := filepath.Join("testdata", "fc3de96")
	options := generator.Options{Source: t.TempDir(), Out: t.TempDir(), CacheDir: t.TempDir()}
	restoreOutput(t, filepath.Join(specimen, "public"), options.Out)
	must(t, os.CopyFS(options.Source, os.DirFS(filepath.Join(specimen, "content"))))
	edits := strings.NewReplacer("\nledger,", "\ncashbook,", "\ndiary,", "\njournal,", ",diary,", ",journal,")
	eachFile(t, os.DirFS(options.Source), func(name string, data []byte) {
		if filepath.Ext(name) == ".csv" {
			must(t, os.WriteFile(filepath.Join(options.Source, name), []byte(edits.Replace(string(data))), 0o644))
		}
	})

	report, err := generator.Build(t.Context(), options)
	must(t, err)
	for from, to := range map[string]string{"items/mill/ledger.html": "items/mill/cashbook.html", "items/mill/diary.html": "items/mill/journal.html"} {
		if !strings.Contains(readFile(t, filepath.Join(options.Out, from)), "url=../../"+to) {
			t.Errorf("%s does not forward to %s", from, to)
		}
	}
	if c := report.Changes; c.Moved != 2 || c.Added+c.Gone+c.Withheld > 0 {
		t.Errorf("the changes are %+v, and should be two moves", c)
	}
}

// The data files are written here as the first release wrote them for this sheet, in which it saw no identifier.
func TestTheFirstReleasesAddressesForwardWhenAColumnBecomesTheIdentifier(t *testing.T) {
	options := generator.Options{Source: filepath.Join(t.TempDir(), "a.csv"), Out: t.TempDir(), CacheDir: t.TempDir()}
	must(t, os.WriteFile(options.Source, []byte("Object No,Title,Dated\n1998.1,Mill,1900\n1998.2,Weir,1901\n1998.3,Weir,1901\n"), 0o644))
	rows := [][4]string{{"mill", "1998.1", "Mill", "1900"}, {"weir-0a1b2c", "1998.2", "Weir", "1901"}, {"weir-3d4e5f", "1998.3", "Weir", "1901"}}
	var items []string
	for _, row := range rows {
		items = append(items, fmt.Sprintf(`{"id":"","url":"items/a/%s.html","title":%[3]q,"fields":{"Object No":[%[2]q],"Title":[%[3]q],"Dated":[%[4]q]},"pages":[]}`, row[0], row[1], row[2], row[3]))
	}
	must(t, os.CopyFS(options.Out, fstest.MapFS{
		"data/collections.json": {Data: []byte(`[{"id":"a","title":"A"}]`)},
		"data/a/items.json":     {Data: []byte("[" + strings.Join(items, ",") + "]")},
		".vitrine-files":        {Data: []byte("# Files written by Vitrine, format 1\ndata/a/items.json\ndata/collections.json\n")},
	}))

	report, err := generator.Build(t.Context(), options)
	must(t, err)
	for _, row := range rows {
		if to := "items/a/" + strings.Replace(row[1], ".", "-", 1) + ".html"; !strings.Contains(readFile(t, filepath.Join(options.Out, "items", "a", row[0]+".html")), "url=../../"+to) {
			t.Errorf("%s does not forward to %s", row[0], to)
		}
	}
	if c := report.Changes; c.Moved != 3 || c.Added+c.Gone > 0 || len(report.Losses) > 0 {
		t.Errorf("the changes are %+v and the losses %+v, and should be three moves", c, report.Losses)
	}
}

func TestTheFirstReleasesPicturesAndManifestsKeepTheirAddresses(t *testing.T) {
	specimen := filepath.Join("testdata", "fc3de96")
	options := generator.Options{Source: filepath.Join(specimen, "content"), Out: t.TempDir(), CacheDir: t.TempDir()}
	_, err := generator.Build(t.Context(), options)
	must(t, err)
	for name := range strings.FieldsSeq(readFile(t, filepath.Join(specimen, "public", ".vitrine-files"))) {
		if strings.HasPrefix(name, "media/") || strings.HasPrefix(name, "iiif/") {
			if _, err := os.Stat(filepath.Join(options.Out, name)); err != nil {
				t.Errorf("%s is gone", name)
			}
		}
	}
}
