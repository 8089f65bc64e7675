package generator_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"vitrine/generator"
	"vitrine/generator/internal/fixture"
	made "vitrine/generator/internal/input/embedded/embeddedtest"
	"vitrine/generator/internal/media/pdf/pdftest"
)

// draftedRows gives the filled cells of each row, by its identifier.
func draftedRows(t *testing.T, path string) map[string]string {
	t.Helper()
	book, err := excelize.OpenFile(path)
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	table, _ := book.GetRows("Items")
	rows := map[string]string{}
	for _, row := range table[1:] {
		var cells []string
		for i, cell := range row[1:] {
			if cell != "" {
				cells = append(cells, table[0][i+1]+"="+cell)
			}
		}
		rows[row[0]] = strings.Join(cells, ", ")
	}
	return rows
}

// wantScansShown builds the folder, and allows only the problems with the codes. A scan that is not found would be another.
func wantScansShown(t *testing.T, dir string, items int, codes ...string) {
	t.Helper()
	out := filepath.Join(t.TempDir(), "site")
	report, err := generator.Build(t.Context(), generator.Options{Source: dir, Out: out, CacheDir: t.TempDir()})
	for _, p := range report.Problems {
		if !slices.Contains(codes, p.Code) {
			t.Errorf("%+v", p)
		}
	}
	if err != nil || report.Items != items {
		t.Errorf("%d items, %v", report.Items, err)
	}
}

func TestFolderOfScans(t *testing.T) {
	plain := made.JPEG()
	dir := filepath.Join(fixture.Folder(t,
		"Harwick/IMG_0042.jpg", made.JPEG(made.EXIF(map[uint16]string{
			made.ImageDescription: "OLYMPUS DIGITAL CAMERA", made.DateTimeOriginal: "2019:03:05 10:11:12", made.SerialNumber: "SN998877"})),
		"Harwick/scan001.jpg", made.JPEG(made.IPTC(map[byte][]string{made.Caption: {"=Lock keeper"}, made.Byline: {"Quill, Ada"}, made.DateCreated: {"19120704"}})),
		"Harwick/mill; wheel.jpg", plain,
		"Harwick/media/talk.mp3", made.MP3("Ada Quill remembers"),
		"Harwick/town_papers/deep/er/still/doc1.pdf", strings.Replace(string(pdftest.Document(pdftest.Text("Rates"))), "trailer<<", "9 0 obj<</Title(Rate book)>>endobj\ntrailer<</Info 9 0 R", 1),
		"Harwick/town_papers/letter_1918_p1.jpg", plain, "Harwick/town_papers/letter_1918_p2.jpg", plain,
		"Harwick/Private/donor.jpg", plain, "Harwick/pages/deed.jpg", plain,
	), "Harwick")
	if report, _ := generator.Check(t.Context(), generator.Options{Source: dir}); !strings.Contains(report.Problems[0].Fix, `vitrine init "`+dir) {
		t.Errorf("check does not lead to init: %+v", report.Problems)
	}
	started, err := generator.Start(t.Context(), dir, "")
	if err != nil || !slices.Equal(started.Files, []string{"site.yaml", "items.xlsx"}) {
		t.Fatal(started, err)
	}
	for _, want := range []string{"8 rows for your 9 files", "Date: 1 from IPTC, 1 from file names", "letter_1918 (2 files)", "title for IMG_0042"} {
		if notes := strings.Join(started.Notes, "\n"); !strings.Contains(notes, want) {
			t.Errorf("the notes lack %q:\n%s", want, notes)
		}
	}
	rows := draftedRows(t, filepath.Join(dir, "items.xlsx"))
	for id, want := range map[string]string{
		"IMG_0042":    "Collection=Harwick, File Name=IMG_0042.jpg, Date Digitized=2019-03-05",
		"scan001":     "Title==Lock keeper, Creator=Quill, Ada, Date=1912-07-04, Collection=Harwick, File Name=scan001.jpg",
		"talk":        "Title=Ada Quill remembers, Collection=Harwick, File Name=media/talk.mp3",
		"doc1":        "Title=Rate book, Collection=Town papers, File Name=town_papers/deep/er/still/doc1.pdf",
		"letter_1918": "Title=Letter, Date=1918, Collection=Town papers, File Name=town_papers/letter_1918_p1.jpg; town_papers/letter_1918_p2.jpg",
		"donor":       "Title=Donor, Collection=Private, File Name=Private/donor.jpg, Publish=no",
	} {
		if rows[id] != want {
			t.Errorf("%s: %s", id, rows[id])
		}
	}
	wantScansShown(t, dir, 7, "recommended", "no-transcript")
}

func TestScansBesideAnItemsFolderAndSettings(t *testing.T) {
	dir := fixture.Folder(t, "items/mill.jpg", made.JPEG(), "lock.jpg", made.JPEG(), "site.yaml", "title: Mine\n")
	if files, err := generator.Init(dir, ""); err != nil || !slices.Equal(files, []string{"items/items.xlsx"}) {
		t.Fatal(files, err)
	}
	if settings, _ := os.ReadFile(filepath.Join(dir, "site.yaml")); string(settings) != "title: Mine\n" {
		t.Errorf("site.yaml is now %q", settings)
	}
	wantScansShown(t, dir, 2)
}

func TestBookWithMorePagesThanACellHolds(t *testing.T) {
	var scans []string
	for page := range 200 {
		scans = append(scans, fmt.Sprintf("%s/diary_p%d.jpg", strings.Repeat("harwick ", 20)+"papers", page+1), made.JPEG())
	}
	dir := fixture.Folder(t, scans...)
	if _, err := generator.Init(dir, ""); err != nil {
		t.Fatal(err)
	}
	if row := draftedRows(t, filepath.Join(dir, "items.xlsx"))["diary"]; strings.Count(row, ".jpg") != 200 || !strings.Contains(row, "File Name 2=") {
		t.Errorf("the row has %d pages", strings.Count(row, ".jpg"))
	}
	wantScansShown(t, dir, 1)
}
