package generator_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/media/tesseract"
)

// withWords lays out an archive and its scans. Each has an hOCR file with the one word "<name>marker".
func withWords(t *testing.T, archive string, names ...string) string {
	t.Helper()
	dir := writeContent(t, archive)
	for _, name := range names {
		writeFile(t, filepath.Join(dir, "media", name+".png"), []byte(name))
		writeFile(t, filepath.Join(dir, "media", name+".hocr"), fmt.Appendf(nil, `<div class="ocr_page">%smarker</div>`, name))
	}
	return dir
}

func TestAPagesWordsAreAsPrivateAsATranscript(t *testing.T) {
	const sheet = "-- items/books.csv --\nIdentifier,Title,Holding Institution,Transcript\nzq,Minutes,Quill Library,\nb,Letter,Quill Library,Dear Ada\n"
	const bare = "-- items/books.csv --\nIdentifier,Title,Holding Institution\nzq,Minutes,Quill Library\n"
	const institution = "-- institutions.csv --\nInstitution ID,Institution Name,Private Fields\nQL,Quill Library,Transcript\n"
	row := func(column, value string) string {
		return fmt.Sprintf("-- items/books.csv --\nIdentifier,Title,%s\nzq,Minutes,%s\nb,Letter,\n", column, value)
	}
	page := func(column, value string) string {
		return fmt.Sprintf("-- items/books.csv --\nIdentifier,Title,Parent,%s\nbook,Minutes,,\nb,Page 1,book,\nzq,Page 2,book,%s\n", column, value)
	}
	profile := func(says string) string {
		return "-- site.yaml --\nprofile: own.yaml\n-- own.yaml --\nextends: dublin-core\nfields:\n  - {label: Transcript, " + says + "}\n"
	}
	for name, archive := range map[string]string{
		"shown":                           sheet,
		"shown, with no column":           bare,
		"shown, on a page":                page("Publish", "yes"),
		"private in its header":           strings.Replace(sheet, "Transcript", "Transcript (private)", 1),
		"private by its header":           strings.Replace(sheet, "Transcript", "Private Transcript", 1),
		"shown, beside a private one":     "-- items/books.csv --\nIdentifier,Title,Transcript,Transcript (private)\nzq,Minutes,,\nb,Letter,Dear Ada,Dear Miss Quill\n",
		"not public, and empty":           row("Transcript (not public)", ""),
		"for staff only, and empty":       row("Transcript - staff only", ""),
		"private in French, and empty":    row("Transcript (privé)", ""),
		"private and empty":               row("Transcript (private)", ""),
		"empty, private by its header":    row("Private Transcript", ""),
		"empty, private by its role":      "-- site.yaml --\ncolumns: {Said: {role: transcript, visibility: private}}\n" + row("Said", ""),
		"hidden and empty":                row("Full Text (hidden)", ""),
		"shown, with empty private notes": row("Notes (private)", ""),
		"private, with no column":         "-- site.yaml --\ncolumns: {Transcript: private}\n" + bare,
		"private in the settings":         "-- site.yaml --\ncolumns: {Transcript: private}\n" + sheet,
		"hidden in the settings":          "-- site.yaml --\ncolumns: {Transcript: hidden}\n" + sheet,
		"private in the profile":          profile("visibility: private") + bare,
		"hidden in the profile":           profile("visibility: hidden, search: true") + bare,
		"not searched in the profile":     profile("search: false") + sheet,
		"private to an institution":       institution + bare,
		"withheld":                        row("Publish", "no"),
		"restricted":                      row("Access Rights", "Restricted"),
		"under embargo":                   row("Embargo Until", "2999-01-01"),
		"a withheld page":                 page("Publish", "no"),
		"a restricted page":               page("Access Rights", "Restricted"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := build(t, generator.Options{Source: withWords(t, archive, "zq", "b"), BaseURL: baseURL})
			holders := s.searchEverything()("qmarker")
			if strings.HasPrefix(name, "shown") != (holders != nil) {
				t.Errorf("the word is in %q", holders)
			}
		})
	}
}

func TestWordsAreCountedAndOnlyABuildReads(t *testing.T) {
	dir := withWords(t, "-- site.yaml --\nmedia:\n  ocr: true\n-- items/books.csv --\nIdentifier,Title\na,Minutes\nb,Letter\n", "a", "b")
	must(t, os.Remove(filepath.Join(dir, "media", "b.hocr")))
	options := generator.Options{Source: dir, Out: filepath.Join(t.TempDir(), "site"), CacheDir: t.TempDir(), BaseURL: baseURL}
	tells := func(report *generator.Report, err error) string {
		must(t, err)
		return strings.Join(report.Notices, "\n") + fmt.Sprint(places(report, "no-tesseract"))
	}
	says := func(got, want string) {
		t.Helper()
		if !strings.Contains(got, want) {
			t.Errorf("%q does not say %q", got, want)
		}
	}

	t.Setenv(tesseract.Variable, filepath.Join(dir, "nothing"))
	says(tells(generator.Check(t.Context(), options)), "site.yaml")
	options.ConfirmLoss = func(losses []generator.Problem) bool { return losses[0].Code != "no-tesseract" }
	if _, err := generator.Build(t.Context(), options); !errors.Is(err, generator.ErrStopped) {
		t.Errorf("a build that was refused without Tesseract gives %v", err)
	}

	t.Setenv(tesseract.Variable, fixture.Script(t, `echo; echo eng; echo "<div class=ocr_page><b class=ocrx_word title='x_wconf 95'>Quill</b></div>"`))
	says(tells(generator.Check(t.Context(), options)), "still to read 1 page.")
	says(tells(generator.Build(t.Context(), options)), ": 1 page from hOCR or ALTO files and 1 page read by Tesseract.")
	says(tells(generator.Check(t.Context(), options)), "1 page read by Tesseract.")
}
