package generator_test

import (
	"bytes"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func withProfile(name string) string {
	return "-- site.yaml --\nbase_url: " + baseURL + "\ncontact_email: desk@example.org\nprofile: " + name + "\n"
}

func (s *site) has(name string, texts ...string) {
	s.t.Helper()
	for _, text := range texts {
		if !bytes.Contains(s.file(name), []byte(text)) {
			s.t.Errorf("%s lacks %q", name, text)
		}
	}
}

func TestARangeOfHiddenDatesIsEachOfItsYears(t *testing.T) {
	with := func(dates string) *site {
		return buildArchive(t, withProfile("nyheritage")+"-- items/a.csv --\nTitle,Collection ID,Hidden Date\nMill,A1,"+dates+"\n")
	}
	ranged, listed := with("1934-1936"), with("1934; 1935; 1936")
	ranged.has("data/a1/oai.xml", "<dc:date>1935</dc:date>")
	for name, data := range listed.files {
		if !strings.HasPrefix(name, ".") && !bytes.Equal(ranged.files[name], data) {
			t.Errorf("%s differs", name)
		}
	}
}

func TestANamesRoleDecidesWhetherItIsACreator(t *testing.T) {
	s := buildArchive(t, withProfile("dcmny")+`exports: {dspace: true}
-- items/a.csv --
Identifier,Title,Personal Name,Role,Collection
m1,Mill,"Quill, Ada; Marsh, Tobias; Wren, Ida",Photographer; Donor; Painter,Views
`)
	const page = "items/views/m1.html"
	s.is(page, ".item-heading .byline", "Quill, Ada; Wren, Ida")
	s.omits(page, "[data-citation], script[type='application/ld+json']", "Marsh")
	s.says(page, field("Personal Name"), "Marsh, Tobias")
	s.is(page, "meta[name='DC.contributor']@content", "Marsh, Tobias")
	equal(t, "creators", s.collections()[0].Creators, []string{"Quill, Ada", "Wren, Ida"})
	s.has("data/views/oai.xml", "<dc:creator>Quill, Ada<", "<dc:contributor>Marsh, Tobias<")
	s.has("data/views/dspace.csv", `,"Marsh, Tobias","Quill, Ada||Wren, Ida",`)
	s.has("data/views/mods.xml", `<roleTerm authority="marcrelator" type="text">Donor<`, `<roleTerm type="text">Painter<`)
}

func TestTheRowsOwnCollectionIsCited(t *testing.T) {
	for profile, cell := range map[string]string{"mit-archives": "Ada Quill papers", "iowa-state": "Ada Quill papers: https://example.org/quill"} {
		s := buildArchive(t, withProfile(profile)+"-- items/export_v2.csv --\nTitle,Collection\nMill,"+cell+"\n")
		for _, citation := range s.texts(s.items()[0].URL, "[data-citation]") {
			if !strings.Contains(citation, "Ada Quill papers") || strings.Contains(citation, "Export v2") {
				t.Errorf("%s cites %s", profile, citation)
			}
		}
	}
}

func TestACitationsBlankIsFilledInEverywhere(t *testing.T) {
	s := buildArchive(t, withProfile("mit-archives")+`-- items/a.csv --
Identifier,Title,Collection,Citation
MC1_000001,Mill,Quill papers,Quill papers. [URI]
MC1_000002,Lock,Quill papers,Quill papers. [URI]
MC1_000003,Boat,Quill papers,
-- media/MC1_000001.png --
`)
	for _, name := range []string{"items.csv", "items.json", "mods.xml", "ead.xml"} {
		s.has("data/a/"+name, "Quill papers. "+baseURL+"items/a/mc1_000002.html", "Boat, Quill papers. "+baseURL+"items/a/mc1_000003.html")
	}
	for name, data := range s.files {
		if bytes.Contains(data, []byte("[URI]")) {
			t.Errorf("%s has the blank", name)
		}
	}
}

func TestFilesFoundByIdentifierFollowTheRulesForNames(t *testing.T) {
	s := buildArchive(t, withProfile("mit-archives")+`-- items/a.csv --
Identifier,Title
MC1_000001,Right
MC1_000002,Spaced
MC1_000003,Short
MC1_000004,In a folder
-- media/MC1_000001_001.png --
-- media/MC1_000002 p1.png --
-- media/MC1_000003_1.png --
-- media/MC1_000004/scan.png --
`)
	for code, want := range map[string]string{"file-name-form": "items/a.csv:3", "page-number-form": "items/a.csv:4", "file-name-start": "items/a.csv:5"} {
		equal(t, code, places(s.report, code), []string{want})
	}
}

func TestADocumentOfTheWholeItemIsNotOneMorePage(t *testing.T) {
	s := buildArchive(t, withProfile("mit-archives")+`-- items/a.csv --
Identifier,Title,File Name
MC1_000001,Letter,
MC1_000002,Views and a note,front.png; back.png; note.pdf
-- media/MC1_000001_001.png --
one
-- media/MC1_000001_002.png --
two
-- media/front.png --
front
-- media/back.png --
back
-- media/MC1_000001.pdf --
`+onePagePDF+"-- media/note.pdf --\n"+onePagePDF)
	s.checkLinks()
	const page = "items/a/mc1_000001.html"
	s.is(page, ".strip-title", "Page 1", "Page 2")
	s.is(page, ".leaf img@alt", "Letter (1/2)", "Letter (2/2)")
	s.is(page, "#page-3 a[download]@href", "../../media/a/mc1_000001/3.pdf")
	s.is("items/a/mc1_000002.html", ".strip-title", "Page 1", "Page 2", "Page 3")
	manifest := path.Join(path.Dir(page), s.texts(page, "a[href*=manifest]@href")[0])
	s.has("iiif/a/mc1_000001/3/info.json", "ImageService3")
	equal(t, "canvases", bytes.Count(s.file(manifest), []byte(`"Canvas"`)), 2)
	s.has(manifest, "3.pdf")
}

const onePagePDF = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]>> endobj
trailer <</Root 1 0 R>>
%%EOF
`

func TestTheRulesOfTheContextSheets(t *testing.T) {
	const sheets = `-- institutions.csv --
Institution ID,Institution Name,About,Proxy Member
A,Ash Library,A library.,
B,Birch Club,A club.,A
C,Cedar Club,A club.,B
-- collections.csv --
Collection ID,Collection Title,Abstract,Dates of Original,Scope and Content
A1,One,One.,1960-1785,long.md
A2,Two,Two.,"1785-1960, bulk 1916-1958",short.md
A3,Three,Three.,"1942-1998, predominant 1975-1991",Views.
A4,Four,Four.,c.1870-1879,Views.
A5,Five,Five.,undated,Views.
-- long.md --
One.

Two.

Three.

Four.
-- short.md --
# Views

One.

Two.

Three.
-- items/a.csv --
Title,Collection ID
Mill,A1
`
	found := func(profile string) (codes []string) {
		for _, p := range buildArchive(t, withProfile(profile)+sheets).report.Problems {
			if p.File != "items/a.csv" && p.Code != "empty-collection" && (p.Row > 0 || p.Column == "County") {
				codes = append(codes, p.Code+" "+p.Column)
			}
		}
		slices.Sort(codes)
		return codes
	}
	equal(t, "nyheritage", found("nyheritage"), []string{"date-backwards Dates of Original", "missing-column County", "proxy-not-member Proxy Member", "too-long Scope and Content"})
	equal(t, "mit-archives", found("mit-archives"), []string{"proxy-not-member Proxy Member"})
}

func TestACitationsOtherBlanksAreReported(t *testing.T) {
	s := buildArchive(t, withProfile("mit-archives")+"-- items/a.csv --\nIdentifier,Title,Citation\nMC1_000001,Mill,[Item Title]. Quill papers. [URI]\n")
	equal(t, "blanks", places(s.report, "citation-blanks"), []string{"items/a.csv:2"})
}

func TestARemotePicturesContentIsThePicture(t *testing.T) {
	s := buildArchive(t, "-- a.csv --\nIdentifier,Title,File Name\nm1,Mill,https://cdm1.contentdm.oclc.org/digital/collection/p1/id/5\n")
	if !regexp.MustCompile(`"contentUrl":"[^"]+\.jpg"`).Match(s.file("items/a/m1.html")) {
		t.Error("contentUrl is not a picture")
	}
}
