package media

import (
	"bytes"
	"fmt"
	"image/color"
	"os"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/pdf/pdftest"
	"vitrine/generator/internal/problem"
)

func TestSizes(t *testing.T) {
	s := newSite(t)
	s.file("media/Donor Fenwick.jpg", photo(3400, 170))
	s.file("media/tall.jpg", photo(50, 860))
	wide, tall := s.item("", "Donor Fenwick.jpg"), s.item("tall")
	check := func(item *catalog.Item, want ...Size) {
		t.Helper()
		if got := s.first(item).Picture.Sizes; !slices.Equal(got, want) {
			t.Errorf("sizes are %v, want %v", got, want)
		}
		for _, size := range want {
			equal(t, size.URL, s.decode(size.URL).Bounds().Dx(), size.Width)
		}
	}
	s.build()
	const media, iiif = "media/mill/item0/1-", "iiif/mill/item0/1/full/"
	check(wide, Size{media + "thumbnail.jpg", 400, 20}, Size{media + "medium.jpg", 800, 40}, Size{media + "large.jpg", 1600, 80}, Size{media + "zoom.jpg", 3200, 160})
	check(tall, Size{"media/mill/item1/1-thumbnail.jpg", 23, 400}, Size{"media/mill/item1/1-medium.jpg", 50, 860})

	s.options.BaseURL = "https://example.org/"
	s.build()
	check(wide, Size{media + "thumbnail.jpg", 400, 20}, Size{iiif + "800,40/0/default.jpg", 800, 40},
		Size{iiif + "1600,80/0/default.jpg", 1600, 80}, Size{iiif + "max/0/default.jpg", 3200, 160})
}

func TestABadFileIsAProblemOnItsRow(t *testing.T) {
	s := newSite(t)
	huge := photo(10, 8)
	copy(huge[bytes.Index(huge, []byte("\xff\xc0"))+5:], "\xff\x00\xff\x00")
	for name, data := range map[string][]byte{
		"cut.jpg": photo(300, 300)[:300], "empty.png": nil, "huge.jpg": huge, "float.tif": sample(t, "float.tif"),
		"text.pdf": []byte("Not found"), "text.mp3": []byte("<html>Not found</html>"), "page.html": nil, "art.svg": nil, "model.xyz": nil, "good.jpg": photo(10, 8),
	} {
		s.file("media/"+name, data)
	}
	for _, name := range []string{"cut.jpg", "empty.png", "huge.jpg", "float.tif", "text.pdf", "text.mp3", "page.html", "art.svg", "model.xyz"} {
		s.item("", name)
	}
	good := s.item("good")
	codes := strings.Fields("damaged-file damaged-file file-too-large unsupported-file damaged-file damaged-file unsafe-file unsafe-file unsupported-file")
	for range 2 { // the second time from the cache
		s.build(codes...)
		s.shows(good, "image:10")
		equal(t, "files", len(s.output.Files), 1)
		for i, p := range s.problems {
			equal(t, "row", p.Row, i+2)
			equal(t, "severity", p.Severity, problem.Error)
		}
	}
	if _, checked, err := Check(t.Context(), &s.catalog, s.options); err != nil || !slices.Equal(checked, s.problems) {
		t.Errorf("Check gives %v, %v", checked, err)
	}
}

func (s *site) checkColour(url string, x, y int, want color.NRGBA) {
	s.Helper()
	got := color.NRGBAModel.Convert(s.decode(url).At(x, y)).(color.NRGBA)
	for i, channel := range []uint8{got.R, got.G, got.B, got.A} {
		if other := []uint8{want.R, want.G, want.B, want.A}[i]; max(channel, other)-min(channel, other) > 8 {
			s.Errorf("%s at %d,%d is %v, want %v", url, x, y, got, want)
			return
		}
	}
}

func TestPDF(t *testing.T) {
	s := newSite(t)
	s.options.CacheDir = sharedCache
	s.scans("minutes_001.tif")
	s.file("media/minutes.pdf", pdftest.Document(pdftest.Text("Millrace repairs"), pdftest.Text("Sluice gate")))
	s.file("media/broken.pdf", []byte("%PDF-1.4\nnothing more"))
	minutes := s.item("minutes")
	s.item("broken")
	s.build("damaged-file")
	s.shows(minutes, "image:10 document:1600")
	part := s.set.Of(minutes).Parts[1]
	equal(t, "the second page", part.PageText[1].Text, "Sluice gate")
	equal(t, "pages", part.PageCount, 2)
	equal(t, "bytes", part.Bytes, int64(len(s.output.Files["media/mill/item0/2.pdf"])))
	s.checkColour(part.Picture.Thumbnail().URL, 200, 150, color.NRGBA{0, 0, 255, 255})
}

func TestJPEG2000(t *testing.T) {
	s := newSite(t)
	s.options.CacheDir = sharedCache
	whole := sample(t, "rgb.jp2")
	s.file("media/cut.jp2", whole[:len(whole)/2])
	s.file("media/blank.jp2", slices.Concat(whole[:115], make([]byte, len(whole)-117), whole[len(whole)-2:]))
	s.item("cut")
	s.item("blank")
	red, wants := color.NRGBA{200, 40, 40, 255}, map[*catalog.Item]color.NRGBA{}
	for name, want := range map[string]color.NRGBA{"rgb.jp2": red, "rgb-16.jp2": red, "rgb-alpha.jp2": red, "rgb.j2k": red, "grey.jp2": {74, 74, 74, 255}} {
		s.file("media/"+name, sample(t, name))
		wants[s.item("", name)] = want
	}
	s.build("damaged-file", "damaged-file")
	for item, want := range wants {
		s.shows(item, "image:70")
		s.checkColour(s.first(item).Picture.Largest().URL, 16, 10, want)
		s.checkColour(s.first(item).Picture.Largest().URL, 56, 38, color.NRGBA{255, 255, 255, 255})
	}
}

func TestRecordings(t *testing.T) {
	s := newSite(t)
	s.scans("talk.jpg")
	for _, name := range []string{"talk.mp3", "talk.wav", "told.mp3", "typed.mp3", "silent.mp3", "old.wma"} {
		s.file("media/"+name, sound)
	}
	s.file("media/talk.en.vtt", []byte("WEBVTT\n\n00:01.000 --> 00:02.000\n<v Ada>The wheel turned.\n"))
	s.file("media/told.md", []byte("---\ntitle: Told\n---\n*Once*"))
	s.file("notes/said.txt", []byte("Caf\xe9\r\nopens"))
	talk, master, told, said := s.item("talk"), s.item("", "talk.wav"), s.item("told"), s.item("", "https://vimeo.com/123", "Transcript=/notes/said.txt")
	s.item("typed", "Transcript=We met at the weir.")
	s.item("silent")
	s.item("", "typed.mp3", "Transcript=lost.txt")
	old := s.item("old")
	s.build("no-transcript", "missing-transcript", "no-transcript")
	s.shows(talk, "audio:10")
	s.shows(old, "download")
	part := s.first(talk)
	equal(t, "address", part.URL, "media/mill/item0/1.mp3")
	equal(t, "captions", part.Captions, "media/mill/item0/1.vtt")
	equal(t, "words", part.Text, "The wheel turned.")
	equal(t, "seconds", part.Seconds, 2.606)
	equal(t, "what a master's name plays", s.first(master).MediaType, "audio/mpeg")
	equal(t, "transcript", s.set.Of(told).Transcript, Transcript{"*Once*", true})
	equal(t, "transcript", s.set.Of(said).Transcript, Transcript{"Café\nopens", false})
}

func TestAPosterThatNoRowNamesIsReported(t *testing.T) {
	s := newSite(t)
	s.options.Beside = true
	s.scans("told.jpg")
	picture, err := os.ReadFile(s.path("media/told.jpg"))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"talk", "both", "held", "spare", "shared"} {
		s.file(name+".mp3", sound)
		s.file(name+".jpg", picture)
	}
	s.file("media/told.mp3", sound)
	for _, names := range [][]string{{"talk.mp3"}, {"told.mp3"}, {"both.mp3", "both.jpg"}, {"shared.mp3"}} {
		s.item("", append(names, "Transcript=We met at the weir.")...)
	}
	s.item("", "shared.jpg")
	s.withhold("", "held.mp3")
	s.build("unnamed-file", "unnamed-file")
	var said []string
	for _, p := range s.problems {
		name, _, _ := strings.Cut(p.Message, " is named like a recording")
		said = append(said, name)
	}
	slices.Sort(said)
	equal(t, "messages", strings.Join(said, "; "), `The picture "media/told.jpg"; The picture "talk.jpg"`)
}

func TestAddressesAndAlternatives(t *testing.T) {
	const host, record = "https://example.org/", "Reference=https://example.org/cdm/ref/collection/maps/id/4"
	s := newSite(t)
	s.scans("here.jpg", "small/gone_sm.jpg", "scan.tif", "clip.jpg")
	wants := map[*catalog.Item]string{}
	for _, row := range []struct {
		want  string
		names []string
	}{
		{"image:0", []string{"Address=" + host + "a.jpg", "a.jpg", "Archival=A_1.tif", "Small=" + host + "s.jpg", "Thumb=" + host + "t.jpg"}},
		{"image:10", []string{"Address=" + host + "here.jpg", "here.jpg"}},
		{"image:0 image:0 document", []string{host + "1.jpg", host + "2.jpg", host + "3.pdf", "Page=" + host + "view/9"}},
		{"image:10 embed", []string{"here.jpg", "Video=https://youtu.be/abcdefghijk", "Transcript=Hello"}},
		{"link:0", []string{host + "big.tif", "Small=" + host + "s.jpg"}},
		{"image:11", []string{host + "far.jpg", "Small=gone_sm.jpg"}},
		{"image:0", []string{"5.jp2", record}},
		{"link:0", []string{"5.cpd", record}},
		{"image:0", []string{"Thumb=" + host + "t.jpg"}},
		{"image:11", []string{"/objects/gone.jpg"}},
		{"", []string{"https://ada:secret@example.org/a.jpg"}},
	} {
		wants[s.item("", row.names...)] = row.want
	}
	wants[s.item("scan", "6.jp2", record)] = "image:12"
	wants[s.item("clip", host+"clip.mp4", "Transcript=Hello")] = "video"
	s.build("missing-file", "bad-address", "unnamed-file")
	equal(t, "the severity of a file with a stand-in", s.problems[0].Severity, problem.Warning)
	for item, want := range wants {
		s.shows(item, want)
	}
	if got := s.first(s.catalog.Items[0]).Picture.Sizes; !slices.Equal(got, []Size{{URL: host + "t.jpg"}, {URL: host + "s.jpg"}, {URL: host + "a.jpg"}}) {
		t.Errorf("sizes are %v", got)
	}
}

func TestLogos(t *testing.T) {
	s := newSite(t)
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20">%s</svg>`
	s.file("media/crest.png", seeThrough(900, 90))
	s.file("static/copy.png", seeThrough(900, 90))
	s.file("cover.jpg", photo(2000, 100))
	s.file("media/plain.svg", fmt.Appendf(nil, svg, ""))
	s.file("media/busy.svg", fmt.Appendf(nil, svg, "<script/>"))
	for _, name := range []string{"Crest", "copy.png", "cover.jpg", "plain.svg", "https://example.org/logo", "lost.png", "busy.svg"} {
		s.options.Named = append(s.options.Named, catalog.FileRef{Name: name})
	}
	item := s.item("", "crest.png")
	s.build("missing-file", "unsafe-file")
	named := s.set.Named
	equal(t, "logos", len(named), 5)
	equal(t, "the same logo under another name", named["copy.png"].Largest(), named["Crest"].Largest())
	equal(t, "cover", named["cover.jpg"].Largest().Width, 1600)
	equal(t, "drawing", named["plain.svg"].Largest().Height, 20)
	s.checkColour(named["Crest"].Thumbnail().URL, 9, 9, color.NRGBA{200, 120, 40, 128})
	s.checkColour(s.first(item).Picture.Thumbnail().URL, 9, 9, color.NRGBA{227, 187, 147, 255})
}

func TestALockedPDFIsPublishedWithoutAPicture(t *testing.T) {
	s := newSite(t)
	s.options.CacheDir = sharedCache
	s.file("media/deed.pdf", pdftest.Locked(pdftest.Document(pdftest.Text("Private"))))
	deed := s.item("deed")
	s.build("locked-file")
	s.shows(deed, "document")
}
