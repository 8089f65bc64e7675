package generator_test

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/media/pdf/pdftest"
)

// withMedia lays out an archive, and files of the kinds that their names say. Each TIFF has two pages.
func withMedia(t *testing.T, archive, names string) string {
	t.Helper()
	dir := writeContent(t, archive)
	for name := range strings.FieldsSeq(names) {
		data := []byte("Words of " + name)
		switch filepath.Ext(name) {
		case ".pdf":
			data = pdftest.Document(pdftest.Text("First"), pdftest.Text("Sealedword"))
		case ".mp3":
			data = bytes.Repeat(append([]byte{0xff, 0xfb, 0x90, 0x00}, make([]byte, 413)...), 100)
		case ".tif":
			var err error
			data, err = os.ReadFile("internal/media/picture/testdata/pages.tif")
			must(t, err)
		}
		writeFile(t, filepath.Join(dir, name), data)
	}
	return dir
}

func buildWithMedia(t *testing.T, archive, names string) *site {
	t.Helper()
	return build(t, generator.Options{Source: withMedia(t, archive, names), BaseURL: baseURL})
}

// mediaFiles lists what lies in the items' media folders, with one name for the sizes of a picture.
func (s *site) mediaFiles() string {
	found := map[string]bool{}
	for path := range s.files {
		if name, is := strings.CutPrefix(path, "media/"); is {
			found[strings.TrimSuffix(name, "-thumbnail.jpg")] = true
		} else if service, is := strings.CutSuffix(path, "/full/max/0/default.jpg"); is {
			found[strings.TrimPrefix(service, "iiif/")] = true
		}
	}
	return strings.Join(slices.Sorted(maps.Keys(found)), " ")
}

func TestAnItemsOwnFilesMayHoldItsHeldPage(t *testing.T) {
	for _, c := range []struct{ name, file, preview, files, kept string }{
		{name: "a PDF by identifier", files: "media/d.pdf"},
		{name: "a PDF named in full", file: "whole.pdf", files: "media/whole.pdf"},
		{name: "a PDF elsewhere", file: "https://example.org/sealedword.pdf"},
		{name: "a player", file: "https://vimeo.com/123456789"},
		{name: "a download", file: "whole.zip", files: "media/whole.zip"},
		{name: "a recording and its transcript", file: "whole.mp3", files: "media/whole.mp3 media/whole.txt"},
		{name: "a TIFF", file: "whole.tif", files: "media/whole.tif"},
		{name: "the page's own scan", file: "two.png"},
		{name: "a preview", preview: "lid.png", files: "media/lid.png"},
		{name: "a preview elsewhere", preview: "https://example.org/sealedword.jpg"},
		{name: "a transcript and a master beside a cover", files: "media/d.png media/d.tif media/d.txt", kept: " a/d/4"},
	} {
		for _, limit := range []string{"No,", ",Restricted"} {
			t.Run(c.name+" "+limit, func(t *testing.T) {
				s := buildWithMedia(t, "-- site.yaml --\nmedia: {masters: true}\n-- items/a.csv --\n"+
					"Identifier,Title,Parent,File Name,Thumbnail,Publish,Access Rights\nd,Diary,,"+c.file+","+c.preview+",Yes,\n"+
					"p1,One,d,one.png,,Yes,\np2,Two,d,two.png,,"+strings.Replace(limit, ",R", "Yes,R", 1)+"\np3,Three,d,three.png,,Yes,\n",
					"media/one.png media/two.png media/three.png "+c.files)
				equal(t, "media", s.mediaFiles(), "a/d/1 a/d/1-master.png a/d/3 a/d/3-master.png"+c.kept)
				equal(t, "warnings", slices.Compact(places(s.report, "withheld-file")), []string{"items/a.csv:2"})
				equal(t, "said to be published", places(s.report, "shared-file"), nil)
				equal(t, "leaks", s.searchEverything()(`sealedword|words of|vimeo\.com/`), nil)
			})
		}
	}
}

func TestPagesThatShareAFileWithAWithheldPage(t *testing.T) {
	s := buildWithMedia(t, "-- items/a.csv --\nIdentifier,Title,Parent,File Name,Publish\nd,Diary,,,Yes\n"+
		"p1,One,d,whole.pdf,Yes\np2,Two,d,whole.pdf,No\np3,Three,d,three.png,Yes\n", "media/whole.pdf media/whole.txt media/three.png")
	equal(t, "media", s.mediaFiles(), "a/d/3")
	s.is("items/a/d.html", ".leaf@id", "page-1", "page-3")
	equal(t, "leaks", s.searchEverything()(`sealedword|words of`), nil)
}

func TestAHeldPagesNumbersStayUnused(t *testing.T) {
	const head = "-- items/a.csv --\nIdentifier,Title,Parent,File Name,Publish,Access Rights\nd,Diary,,,Yes,\n"
	pages := func(second string) string {
		return "p1,One,d,one.png,Yes,\np2,Two,d," + second + "\np3,Three,d,three.png,Yes,\n"
	}
	const scans, series = "media/one.png media/three.png ", "media/d_1.png media/d_2.png media/d_3.png"
	for _, c := range []struct{ name, rows, files, leaves, last string }{
		{"one scan", pages("two.png,No,"), scans + "media/two.png", "1 3", "3"},
		{"no scan", pages(",No,"), scans, "1 3", "3"},
		{"a missing scan", pages("lost.png,No,"), scans, "1 3", "3"},
		{"two scans", pages("a.png; b.png,No,"), scans + "media/a.png media/b.png", "1 4", "4"},
		{"scans by identifier", pages(",No,"), scans + "media/p2_1.png media/p2_2.png media/p2_3.png", "1 5", "5"},
		{"a TIFF", pages("two.tif,No,"), scans + "media/two.tif", "1 4", "4"},
		{"a restricted TIFF", pages("two.tif,Yes,Restricted"), scans + "media/two.tif", "1 2 4", "4"},
		{"scans paired in order", ",One,d,,Yes,\n,Two,d,,No,\n,Three,d,,Yes,\n", series, "1 3", "3"},
		{"no page rows", "x,Other,,d_2.png,No,\n", series, "1 3", "3"},
		{"no page rows, and a TIFF", "x,Other,,d_2.tif,No,\n", "media/d_1.png media/d_2.tif media/d_3.png", "1 4", "4"},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := buildWithMedia(t, head+c.rows, c.files)
			equal(t, "media", s.mediaFiles(), "a/d/1 a/d/"+c.last)
			equal(t, "pages", strings.ReplaceAll(strings.Join(s.texts("items/a/d.html", ".leaf@id"), " "), "page-", ""), c.leaves)
			search := s.searchEverything()
			equal(t, "the last canvas", search(`iiif/a/d/canvas/`+c.last+`"`), []string{"iiif/a/d/manifest.json"})
			equal(t, "what stands at 2", search(`a/d/(canvas/)?2\b`), nil)
			equal(t, "missing files", places(s.report, "missing-file"), nil)
			if strings.Contains(c.rows, "Three") && !slices.Contains(search(`d\.html#page-`+c.last), "data/a/ead.xml") {
				t.Errorf("the finding aid does not lead to page %s", c.last)
			}
		})
	}
}

func TestANumberedFileMayBeAnotherItem(t *testing.T) {
	for _, c := range []struct{ name, others, files, want string }{
		{"a row is deleted", "", "1998.png 1998-2.png", "1"},
		{"no first page", "", "1998_2.png 1998_3.png", ""},
		{"a bare file and one more", "", "1998.png 1998-1.png", "1"},
		{"a bare file and a padded one", "", "1998.png 1998-02.png", "1"},
		{"such identifiers are items", "1997 1997-2", "1998-1.png 1998-2.png", ""},
		{"such padded identifiers are items", "1998-02", "1998-01.png", ""},
		{"items of another shape", "1997 1997-2", "1998_1.png 1998_2.png", "1 2"},
		{"padded from 1", "1997 1997-2", "1998.png 1998-001.png 1998-002.png", "1 2 3"},
		{"a cover and its pages", "", "1998.png 1998-1.png 1998-2.png", "1 2 3"},
		{"called a page", "1997 1997-2", "1998.png 1998-p2.png 1998-page3.png", "1 2 3"},
		{"a folder", "1997 1997-2", "1998/1998-2.png 1998/1998-3.png", "1 2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			sheet := "-- items/a.csv --\nIdentifier,Title\n1998,Report\n"
			for id := range strings.FieldsSeq(c.others) {
				sheet += id + ",Report of " + id + "\n"
			}
			s := buildWithMedia(t, sheet, "media/"+strings.ReplaceAll(c.files, " ", " media/"))
			equal(t, "pages", strings.ReplaceAll(s.mediaFiles(), "a/1998/", ""), c.want)
			equal(t, "warnings", len(places(s.report, "doubtful-page")), len(strings.Fields(c.files))-len(strings.Fields(c.want)))
			equal(t, "unnamed", places(s.report, "unnamed-file"), nil)
		})
	}
	s := buildWithMedia(t, "-- items/a.csv --\nIdentifier,Title,File Name\n1998,Report,1998.png; 1998-2.png\n", "media/1998.png media/1998-2.png")
	equal(t, "pages that are named", s.mediaFiles(), "a/1998/1 a/1998/2")
}

// twoMembers gives each an item 001. The cells are each one's File Name and Publish.
func twoMembers(alder, birch string) string {
	const head = "Identifier,Title,Digital Collection,Holding Institution,File Name,Publish\n"
	return "-- institutions.csv --\nInstitution ID,Institution Name\nahs,Alder Historical Society\n" +
		"-- items/north/glass.csv --\n" + head + "001,Mill,Mills,Alder Historical Society," + alder + "\n" +
		"-- items/south/film.csv --\n" + head + "001,Barn,Barns,St. Birch's Library," + birch + "\n"
}

func TestOnlyItsOwnerShowsAFile(t *testing.T) {
	for folder, want := range map[string]string{
		"media/Mills": "mills", "media/ahs": "mills", "media/alder-historical-society": "mills", "media/glass": "mills", "media/north": "mills",
		"items/north": "mills", "media/st-birchs-library/box": "barns", "media/south/mills": "barns", "media": "", "media/scans": "",
	} {
		for _, c := range []struct{ cell, file string }{{"", "001.png"}, {"001.png", "001.png"}, {"", "001_01.png"}, {"001", "001/a.png"}} {
			t.Run(folder+" "+c.cell+" "+c.file, func(t *testing.T) {
				s := buildWithMedia(t, twoMembers(c.cell+",Yes", c.cell+",Yes"), folder+"/"+c.file)
				if want != "" {
					equal(t, "media", s.mediaFiles(), want+"/001/1")
					equal(t, "doubts", places(s.report, "ambiguous-file"), nil)
					return
				}
				equal(t, "media", s.mediaFiles(), "")
				equal(t, "doubts", places(s.report, "ambiguous-file"), []string{"items/north/glass.csv:2", "items/south/film.csv:2"})
			})
		}
	}
	for _, c := range []struct{ name, alder, birch, files, want string }{
		{"a path settles it", "media/001.png,Yes", ",Yes", "media/001.png", "mills/001/1"},
		{"the other has its own", ",Yes", ",Yes", "media/ahs/001.png media/001.png", "barns/001/1 mills/001/1"},
		{"the other names another file", ",Yes", "barn.png,Yes", "media/001.png media/barn.png", "barns/001/1 mills/001/1"},
		{"one is withheld", ",No", ",Yes", "media/ahs/001.png media/barns/001.png", "barns/001/1"},
		{"one is withheld, beside its sheet", ",No", ",Yes", "items/north/001.png items/south/001.png", "barns/001/1"},
		{"the owner's is withheld", "001.png,No", "001.png,Yes", "media/mills/001.png", ""},
		{"one is withheld, and no folder tells", ",No", "001.png,Yes", "media/001.png", ""},
	} {
		equal(t, c.name, buildWithMedia(t, twoMembers(c.alder, c.birch), c.files).mediaFiles(), c.want)
	}
}

func TestAMembersReportNamesOnlyItsOwnFiles(t *testing.T) {
	dir := withMedia(t, twoMembers("twice.png,Yes", "secret1.png,No"), "media/ahs/stray.png media/south/secret1.png media/south/secret2.png "+
		"media/secret3.png media/secret4/twice.png media/secret5/twice.png media/secret6/mills/a.png")
	if err := os.Symlink(t.TempDir(), filepath.Join(dir, "media", "secret7")); err != nil {
		t.Logf("no link is tried: %v", err)
	}
	inFolder, inInbox := filepath.Join(dir, "items", "north", "glass.csv"), filepath.Join(t.TempDir(), "ahs.csv")
	data, err := os.ReadFile(inFolder)
	must(t, err)
	writeFile(t, inInbox, data)
	for _, sheet := range []string{inFolder, inInbox} {
		report, err := generator.Check(t.Context(), generator.Options{Source: sheet, Media: filepath.Join(dir, "media")})
		must(t, err)
		said, err := json.Marshal(report.Problems)
		must(t, err)
		if text := string(said); strings.Contains(text, "secret") || !strings.Contains(text, "ahs/stray.png") || !strings.Contains(text, "ambiguous-file") {
			t.Errorf("%s: the problems are %s", sheet, said)
		}
	}
	writeFile(t, inInbox+".csv", []byte("Identifier,Title\nz,Zinc\n"))
	report, err := generator.Check(t.Context(), generator.Options{Source: inInbox + ".csv", Media: filepath.Join(dir, "media")})
	must(t, err)
	equal(t, "with no folder of its own", [2]int{len(places(report, "unlisted-files")), len(places(report, "unnamed-file"))}, [2]int{1, 0})
}

const warned = `-- collections.csv --
Collection ID,Title,Cover
a,Wrecks,wreck.png
-- pages/story.md --
{{item wreck}}
-- items/a.csv --
Identifier,Title,Date,Parent,Latitude,Longitude,Content Warning
wreck,Wreck,1911,,43.1,-75.2,Shows human remains.
depot,Depot,1912,,43.2,-75.3,None
bare,Letter,1913,,,,Uses slurs.
album,Album,1914,,,,
first,First,,album,,,Shows injuries.
second,Second,,album,,,
`

const warnedFiles = "media/wreck.png media/depot.png media/first.png media/second.png media/album.pdf"

func TestAPictureWithAWarningShowsOnlyBehindIt(t *testing.T) {
	s := buildWithMedia(t, warned, warnedFiles)
	search := s.searchEverything()
	for item, numbers := range map[string]string{"wreck": "1", "album": "[13]"} {
		found := slices.DeleteFunc(search(`(media|iiif)/a/`+item+`/`+numbers+`[-/]`), func(name string) bool {
			return name[0] == '.' || strings.HasPrefix(name, "media/") || strings.HasPrefix(name, "iiif/a/"+item+"/")
		})
		equal(t, item+" is shown in", found, []string{"items/a/" + item + ".html"})
	}
	const wreck, album = "items/a/wreck.html", "items/a/album.html"
	s.is(wreck, ".warning-text p", "Content warning", "Shows human remains.")
	equal(t, "pictures, and those that wait", [2]int{len(s.texts(wreck, "main img")), len(s.texts(wreck, "details:not([open]) img"))}, [2]int{1, 1})
	s.omits(wreck, "head", "a/wreck/1")
	s.is(wreck, `meta[property="og:image"]`)
	s.is(album, ".leaf:has(.warning)@id", "page-1", "page-3")
	s.is(album, ".strip img@src", "../../iiif/a/album/2/full/max/0/default.jpg")
	s.is("items/a/bare.html", ".warning p", "Content warning", "Uses slurs.")
	s.is("items/a/depot.html", ".warning")
	s.is("items/a/index.html", ".card-warned .card-excerpt", "Shows human remains.", "Uses slurs.", "Shows injuries.")
	s.says("story.html", ".exhibit", "Content warning: Shows human remains.")
	equal(t, "the cover", places(s.report, "warned-cover"), []string{"collections.csv:2"})
	equal(t, "covers", search("media/logos"), nil)

	var manifest struct {
		RequiredStatement struct{ Value map[string][]string }
	}
	data := s.file("iiif/a/wreck/manifest.json")
	must(t, json.Unmarshal(data, &manifest))
	equal(t, "the manifest's notice", manifest.RequiredStatement.Value["en"], []string{"Shows human remains."})
	equal(t, "a thumbnail", bytes.Contains(data, []byte(`"thumbnail"`)), false)
}

func TestAWarningFollowsItsPicture(t *testing.T) {
	dir := withMedia(t, "-- site.yaml --\nlanguage: es\nlogo: copy.png\n-- media/copy.png --\nsame\n-- media/wreck.png --\nsame\n"+
		"-- items/a.csv --\nIdentifier,Title,File Name,Content Warning\nw,Wreck,wreck.png,Restos humanos.\nx,Again,wreck.png,\n", "")
	s := build(t, generator.Options{Source: dir})
	s.is("items/a/x.html", ".warning-text p", "Advertencia de contenido", "Restos humanos.")
	s.is("index.html", "img")
	equal(t, "the logo", len(places(s.report, "warned-cover")), 1)
}

func TestAThemeThatKnowsNoWarningsShowsNoPictureFirst(t *testing.T) {
	const theme = `-- theme/templates/item.html --
{{define "main"}}{{range .Parts}}<img src="{{with .Image}}{{.URL}}{{end}}"><a href="{{.URL}}">{{.Note}}</a>{{end}}{{template "parts/fields.html" .Fields}}{{end}}
`
	s := buildWithMedia(t, theme+warned, warnedFiles)
	s.is("items/a/wreck.html", "main img@src", "../../assets/content-warning.svg")
	s.is("items/a/wreck.html", `main a[href*="wreck/1"]`, "Content warning: Shows human remains.")
	s.is("items/a/bare.html", field("Content Warning"), "Uses slurs.")
}

func TestWhatGoesWithARecording(t *testing.T) {
	s := buildWithMedia(t, "-- items/a.csv --\nIdentifier,Title,File Name\nt,Talk,/notes/talk.vtt\n", "notes/talk.vtt")
	equal(t, "captions alone", places(s.report, "captions-alone"), []string{"items/a.csv:2"})
	s = buildWithMedia(t, "-- items/a.csv --\nIdentifier,Title\ntalk,Talk\n", "media/talk.mp3 media/talk.tif")
	equal(t, "a poster of two pages", s.mediaFiles(), "a/talk/1 a/talk/1.mp3 a/talk/2 a/talk/3")
}
