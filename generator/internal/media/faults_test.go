package media

import (
	"bytes"
	"image/color"
	"image/png"
	"strings"
	"testing"

	"vitrine/generator/internal/problem"
)

func TestADoubtfulPictureIsShownWithAWarning(t *testing.T) {
	s := newSite(t)
	s.options.CacheDir = sharedCache
	var black bytes.Buffer
	if err := png.Encode(&black, filled(500, 20, color.Black)); err != nil {
		t.Fatal(err)
	}
	s.file("media/cut.jpg", photo(300, 300)[:900])
	s.file("media/black.png", black.Bytes())
	cut, dark := s.item("cut"), s.item("black")
	for range 2 { // the second time from the cache
		s.build("damaged-file", "black-picture")
		s.shows(cut, "image:300")
		s.shows(dark, "image:500")
		for _, p := range s.problems {
			equal(t, "severity", p.Severity, problem.Warning)
		}
	}
}

func TestAFormThatIsNotReadHasItsOwnWords(t *testing.T) {
	s := newSite(t)
	s.file("media/phone.heic", []byte("\x00\x00\x00\x18ftypheic\x00\x00\x00\x00mif1heic"))
	s.file("media/heights.tif", sample(t, "float.tif"))
	s.item("phone")
	s.item("heights")
	for range 2 {
		s.build("unsupported-file", "unsupported-file")
		for i, want := range [][2]string{{"HEIC", "iPhone"}, {"floating-point", "8 or 16 bits"}} {
			if p := s.problems[i]; !strings.Contains(p.Message, want[0]) || !strings.Contains(p.Fix, want[1]) {
				t.Errorf("got %+v, want %q", p, want)
			}
		}
	}
}

func TestAPictureThatWasSquashedKeepsItsAddresses(t *testing.T) {
	s := newSite(t)
	s.options.BaseURL = "https://example.org/"
	const resolution = "\xff\xe0\x00\x10JFIF\x00\x01\x01\x01\x00\xc8\x00\x64\x00\x00" // 200 by 100 to the inch
	s.file("media/fax.jpg", append([]byte("\xff\xd8"+resolution), photo(2000, 100)[2:]...))
	item := s.item("fax")
	const service = "iiif/mill/item0/1/full/"
	s.former = []string{service + "800,40/0/default.jpg", service + "1600,80/0/default.jpg"}
	s.build()
	equal(t, "largest", s.first(item).Picture.Largest(), Size{service + "max/0/default.jpg", 2000, 200})
	equal(t, "height at the former address", s.decode(s.former[0]).Bounds().Dy(), 80)
}

func TestARowWithNoScanHasItsTranscript(t *testing.T) {
	s := newSite(t)
	for _, name := range []string{"a1", "b1", "c", "d"} {
		s.file("media/"+name+".txt", []byte("Words of "+name))
	}
	alone, book, partly := s.item("a1"), s.item("b"), s.item("c")
	s.page(book, "b1")
	s.page(partly, "c1").Restricted = true
	s.withhold("d")
	s.build("withheld-file")
	equal(t, "an item's", s.set.Of(alone).Transcript.Text, "Words of a1")
	equal(t, "a page's", s.first(book).Transcript.Text, "Words of b1")
	equal(t, "that of an item with a restricted page", s.set.Of(partly).Transcript.Text, "")
}
