package release

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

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
