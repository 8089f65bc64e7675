package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/media/pagetext"
	"vitrine/generator/internal/media/pdf/pdftest"
)

// engine is shared, because compiling PDFium takes seconds.
var engine Engine

func TestMain(m *testing.M) {
	defer engine.Close()
	m.Run()
}

func read(t *testing.T, data []byte) (*Document, error) {
	return engine.Read(t.Context(), io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))), 400)
}

func textOf(document *Document) string {
	var pages []string
	for _, page := range document.Pages {
		pages = append(pages, page.Text)
	}
	return strings.Join(pages, "|")
}

func TestPagesAndText(t *testing.T) {
	// A scan of two pixels, red and green, fills the page.
	const scan = "200 0 0 100 0 0 cm BI /W 2 /H 1 /CS /RGB /BPC 8 /F /AHx ID ff0000 00ff00> EI"
	const invisibleText = "BT 3 Tr /F 12 Tf 10 80 Td (Toll book) Tj ET "
	const twoLines = "BT /F 12 Tf 10 80 Td (The mill-) Tj 0 -14 Td (race   froze) Tj 0 -14 Td (in May) Tj ET"
	red, blue, white := color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}, color.RGBA{255, 255, 255, 255}
	for _, c := range []struct {
		name   string
		pages  []string
		text   string
		corner color.RGBA
	}{
		{"text", []string{pdftest.Text("Sluice gate")}, "Sluice gate", blue},
		{"several pages", []string{pdftest.Text("One"), scan, pdftest.Text("Three"), twoLines}, "One||Three|The mill-\nrace froze\nin May", blue},
		{"a scan", []string{scan, pdftest.Text("")}, "|", red},
		{"a scan after OCR", []string{invisibleText + scan}, "Toll book", red},
		{"a blank page", []string{""}, "", white},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := read(t, pdftest.Document(c.pages...))
			if err != nil {
				t.Fatal(err)
			}
			if textOf(got) != c.text {
				t.Errorf("got %q, want %q", textOf(got), c.text)
			}
			if size, corner := got.FirstPage.Rect.Size(), got.FirstPage.RGBAAt(5, 195); size != image.Pt(400, 200) || corner != c.corner {
				t.Errorf("the first page is %v with a corner of %v, want 400 by 200 and %v", size, corner, c.corner)
			}
		})
	}
}

func TestAFormsAnswersAreDrawnAndRead(t *testing.T) {
	const place = "/Rect[0 0 200 50]"
	// Red ink, from a stored appearance or from the field's own style.
	const stored = "/AP<</N 99 0 R>>"
	const appearance = "99 0 obj<</Subtype/Form/BBox[0 0 200 50]/Length 25>>stream\n1 0 0 rg 0 0 200 50 re f \nendstream endobj\ntrailer"
	isRed := func(pixel []byte) bool { return pixel[0] > 250 && pixel[2] < 5 }
	for field, want := range map[string]struct {
		text  string
		drawn bool
	}{
		"/FT/Tx/V(Ada Quill)" + stored:                {"Name\n\nAda Quill", true},
		"/FT/Tx/V(Ada Quill)/DA(/F 40 Tf 1 0 0 rg)":   {"Name\n\nAda Quill", true},
		"/FT/Ch/Ff 131072/Opt[(Oak)]/V(Oak)" + stored: {"Name\n\nOak", true},
		"/FT/Tx/F 2/V(Hidden)" + stored:               {"Name", false},
		"/FT/Tx/F 32/V(Only printed)" + stored:        {"Name", false},
		"/FT/Tx/Ff 8192/V(Password)" + stored:         {"Name", true},
	} {
		document := pdftest.WithFields(pdftest.Document(pdftest.Text("Name")), place+field)
		got, err := read(t, bytes.Replace(document, []byte("trailer"), []byte(appearance), 1))
		if err != nil {
			t.Fatal(err)
		}
		if drawn := slices.ContainsFunc(slices.Collect(slices.Chunk(got.FirstPage.Pix, 4)), isRed); textOf(got) != want.text || drawn != want.drawn {
			t.Errorf("%s gives %q and drawn %v, want %+v", field, textOf(got), drawn, want)
		}
	}
}

func TestALongDocumentKeepsItsOrder(t *testing.T) {
	for _, count := range []int{leastRun, leastRun + 1, leastRun*mostRuns + 1} {
		var pages, want []string
		for i := range count {
			want = append(want, fmt.Sprint("Folio ", i))
			pages = append(pages, pdftest.Text(want[i]))
		}
		got, err := read(t, pdftest.Document(pages...))
		if err != nil {
			t.Fatal(err)
		}
		if textOf(got) != strings.Join(want, "|") || got.FirstPage == nil {
			t.Errorf("%d pages give %q", count, textOf(got))
		}
	}
}

func TestTheWordsThatAreKeptHaveALimit(t *testing.T) {
	half := pagetext.Source{Page: pagetext.Page{Text: strings.Repeat("a", maxText/2)}}
	pages := []pagetext.Source{half, half, half}
	if dropExcess(pages); pages[1].Text == "" || pages[2].Text != "" {
		t.Errorf("the last pages have %d and %d bytes", len(pages[1].Text), len(pages[2].Text))
	}
}

// Any short cut for a page that is one scan must pass this.
func TestWhatHidesAPartOfAScanHidesItInThePicture(t *testing.T) {
	// The left half is green, and the right half, which is to be hidden, red.
	const scan = "q 200 0 0 100 0 0 cm BI /W 20 /H 1 /CS /RGB /BPC 8 /F /AHx ID %s> EI Q "
	whole := fmt.Sprintf(scan, strings.Repeat("00ff00", 11)+strings.Repeat("ff0000", 9))
	const box = "/Annots[<</Type/Annot/Subtype/Square/Rect[100 0 200 100]/C[0 0 0]/IC[0 0 0]>>]"
	for name, c := range map[string]struct{ content, entries string }{
		"nothing":              {whole, ""},
		"a black box":          {whole + "100 0 100 100 re f", ""},
		"a white box":          {whole + "1 g 100 0 100 100 re f", ""},
		"another picture":      {whole + "100 0 0 100 100 0 cm BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID 00> EI", ""},
		"a clip":               {"0 0 100 100 re W n " + whole, ""},
		"an annotation":        {whole, box},
		"one on a turned page": {whole, box + "/Rotate 90"},
		"a crop box":           {whole, "/CropBox[0 0 100 100]"},
		"the page's edge":      {"2 0 0 1 0 0 cm " + whole, ""},
	} {
		got, err := read(t, bytes.Replace(pdftest.Document(c.content), []byte("/MediaBox"), []byte(c.entries+"/MediaBox"), 1))
		if err != nil {
			t.Fatal(err)
		}
		var red, green bool
		for pixel := range slices.Chunk(got.FirstPage.Pix, 4) {
			red, green = red || int(pixel[0]) > int(pixel[1])+50, green || int(pixel[1]) > int(pixel[0])+50
		}
		if red != (name == "nothing") || !green {
			t.Errorf("with %s, red is seen %v and green %v", name, red, green)
		}
	}
}

func TestAPageThatTakesHoursCanBeStopped(t *testing.T) {
	sound, slow := pdftest.Document(pdftest.Text("Minutes")), pdftest.Document(strings.Repeat("0 0 m 200 0 l 0 100 l f ", 200_000))
	if _, err := read(t, sound); err != nil { // which starts the engine
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 500*time.Millisecond)
	defer cancel()
	if _, err := engine.Read(ctx, io.NewSectionReader(bytes.NewReader(slow), 0, int64(len(slow))), 8000); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("the slow page gives %v", err)
	}
	if _, err := read(t, sound); err != nil {
		t.Errorf("the next document gives %v", err)
	}
}

func TestAnEngineCanBeClosedWhileItStarts(t *testing.T) {
	starting, data := Engine{CacheDir: t.TempDir()}, pdftest.Document("")
	defer starting.Close()
	starting.once.Do(starting.start)
	ctx, stop := context.WithCancel(t.Context())
	stop()
	if _, err := starting.Read(ctx, io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))), 400); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestALockedDocumentGivesNoText(t *testing.T) {
	got, err := read(t, pdftest.Locked(pdftest.Document(pdftest.Text("Private"))))
	if !errors.Is(err, ErrLocked) || got != nil {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestDamageIsTheFilesFault(t *testing.T) {
	whole := pdftest.Document(pdftest.Text("Minutes"))
	for name, data := range map[string][]byte{
		"empty": nil, "a web page": []byte("<html>Not found</html>"), "cut short": whole[:60], "no pages": pdftest.Document(),
		"a late header": append([]byte(strings.Repeat(" ", 2000)), whole...),
	} {
		if _, err := read(t, data); err == nil || errors.Is(err, ErrLocked) || errors.Is(err, ErrEngine) {
			t.Errorf("%s gives %v", name, err)
		}
	}
	if _, err := read(t, whole); err != nil {
		t.Errorf("a sound document, after the damaged ones, gives %v", err)
	}
}
