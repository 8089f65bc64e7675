package embedded

import (
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	made "vitrine/generator/internal/input/embedded/embeddedtest"
)

type exif = map[uint16]string

var examples = map[string]struct {
	mediaType, file string
	want            Description
}{
	"XMP beats EXIF, in its default language": {"image/jpeg", made.JPEG(
		made.EXIF(exif{made.ImageDescription: "An older caption", made.Copyright: "Harwick Library", made.SerialNumber: "SN998877"}),
		made.XMP(`<dc:description><rdf:Alt><rdf:li xml:lang="de">Die Mühle</rdf:li><rdf:li xml:lang="x-default">The mill</rdf:li></rdf:Alt></dc:description>
			<dc:subject><rdf:Bag><rdf:li>Mills</rdf:li><rdf:li>geo:lat=43.07</rdf:li><rdf:li>Canals</rdf:li></rdf:Bag></dc:subject>
			<photoshop:DateCreated>circa 1912</photoshop:DateCreated><exif:GPSLatitude>43,4.7N</exif:GPSLatitude>`)),
		Description{Caption: Value{"The mill", fromXMP}, Keywords: Value{"Mills; Canals", fromXMP}, Rights: Value{"Harwick Library", fromEXIF}, Date: Value{"circa 1912", fromXMP}}},
	"IPTC in either encoding": {"image/jpeg", made.JPEG(made.IPTC(map[byte][]string{
		made.ObjectName: {"Café Quill"}, made.Caption: {"Ada\x92s caf\xe9"}, made.Byline: {"Quill, Ada"}, made.Keywords: {"Shops", "Signs"}, made.DateCreated: {"19120000"}})),
		Description{Title: Value{"Café Quill", fromIPTC}, Caption: Value{"Ada’s café", fromIPTC}, Creator: Value{"Quill, Ada", fromIPTC}, Keywords: Value{"Shops; Signs", fromIPTC}, Date: Value{"1912", fromIPTC}}},
	"a camera's caption and clock, though copied": {"image/jpeg", made.JPEG(
		made.EXIF(exif{made.ImageDescription: "ZORKA DIGITAL CAMERA   ", made.Make: "Zorka", made.DateTimeOriginal: "2019:03:05 10:11:12"}),
		made.IPTC(map[byte][]string{made.DateCreated: {"20190305"}})),
		Description{Timestamp: Value{"2019-03-05", fromEXIF}}},
	"a clock that was set back": {"image/tiff", made.TIFF(exif{made.Artist: "Quill, Ada", made.DateTimeOriginal: "1931:06:02 00:00:00", made.DateTimeDigitized: "2020:01:09 09:00:00"}),
		Description{Creator: Value{"Quill, Ada", fromEXIF}, Date: Value{"1931-06-02", fromEXIF}, Timestamp: Value{"2020-01-09", fromEXIF}}},
	"a clock that was never set": {"image/tiff", made.TIFF(exif{made.DateTimeOriginal: "1970:01:01 00:00:07", made.DateTimeDigitized: "0000:00:00 00:00:00"}), Description{}},
	"PNG": {"image/png", made.PNG("tEXtAuthor\x00Quill, Ada", "iTXtXML:com.adobe.xmp\x00\x00\x00\x00\x00"+made.Packet("<dc:title>Lock 9</dc:title>")),
		Description{Title: Value{"Lock 9", fromXMP}, Creator: Value{"Quill, Ada", fromPNG}}},
	"MP3": {"audio/mpeg", made.MP3("Ada Quill remembers"), Description{Title: Value{"Ada Quill remembers", fromID3}}},
}

func TestTagsAreRead(t *testing.T) {
	for name, example := range examples {
		if got, err := describe(strings.NewReader(example.file), readers[example.mediaType]); got != example.want || err != nil {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
}

func TestDamageToOneStandardSparesTheOthers(t *testing.T) {
	file := made.JPEG(made.XMP("<dc:title>"), made.EXIF(exif{made.ImageDescription: "The mill"}))
	if got, err := describe(strings.NewReader(file), readers["image/jpeg"]); got.Caption.Text != "The mill" || err == nil {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestManyKeywordsAreEachKeptOnce(t *testing.T) {
	const count = 2000
	found := tags{}
	for i := range 2 * count {
		found.add(keywords, fromXMP, "mill "+strconv.Itoa(i%count))
		found.add(device, fromXMP, "Zorka "+strconv.Itoa(i))
	}
	var kept []Value
	allocations := testing.AllocsPerRun(1, func() { kept = found.typed(keywords) })
	if len(kept) != count || kept[count-1].Text != "mill 1999" || allocations > 100*count {
		t.Errorf("%d keywords, in %.0f allocations", len(kept), allocations)
	}
}

func TestBoilerplate(t *testing.T) {
	for text, want := range map[string]bool{
		"OLYMPUS DIGITAL CAMERA": true, "SONY DSC": true, "Exif_JPEG_PICTURE": true, "IMG_0042": true, "Copyright 2009": true, "Track 01": true,
		"Microsoft Word - minutes": true, `DCIM\100MEDIA`: true, "Created with GIMP": true, "At 43.07861, -75.75139": true,
		"The Kodak works": false, "Ada with her camera": false, "Copyright 1912 Ada Quill": false, "1912年の水車": false, "[Mill in winter]": false,
	} {
		if IsBoilerplate(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func FuzzDescribe(f *testing.F) {
	for _, example := range examples {
		f.Add(example.file)
		f.Add(example.file[:len(example.file)/7])
	}
	f.Fuzz(func(t *testing.T, file string) {
		for _, read := range readers {
			got, _ := describe(strings.NewReader(file), read)
			if text := got.Title.Text + got.Caption.Text + got.Creator.Text; !utf8.ValidString(text) || strings.ContainsRune(text, 0) {
				t.Errorf("no cell can hold %q", text)
			}
		}
	})
}
