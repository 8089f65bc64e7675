package generator_test

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"vitrine/generator"
)

func TestItemsAreInDateOrder(t *testing.T) {
	s := buildArchive(t, "-- a.csv --\nIdentifier,Title,Date\nu,Undated,\np10,Tenth,1907\nm,May,May 1907\np2,Second,1907\ne,Early,1850s\n")
	s.is("items/a/index.html", ".cards a", "Early", "Second", "Tenth", "May", "Undated")
	s.is("items/a/p2.html", ".neighbours a@href", "e.html", "p10.html")
	s.is("items/a/e.html", ".neighbours a@rel", "next")
	s.is("items/a/e.html", field("Decade")+" a@href", "../../search.html?decade=1850s")

	long := buildArchive(t, "-- a.csv --\nTitle,Date\n"+numbered(61, "Mill %d,1907\n"))
	long.is("items/a/page/2.html", ".cards a@href", "../../../items/a/mill-61.html")
	long.is("items/a/index.html", ".pager [rel=next]@href", "../../items/a/page/2.html")
}

func TestHiddenDateIsOnNoPage(t *testing.T) {
	s := buildArchive(t, "-- site.yaml --\nprofile: nyheritage\n-- a.csv --\nTitle,Identifier,Date of Original,Hidden Date\n"+
		"A mill,m1,about 1900,1903-04-17\nA weir,m2,,1873\n")
	for page, hidden := range map[string]string{"items/a/m1.html": "1903", "items/a/m2.html": "1873", "items/a/index.html": "1873"} {
		if bytes.Contains(s.file(page), []byte(hidden)) {
			t.Errorf("%s shows %s", page, hidden)
		}
	}
	s.is("items/a/m2.html", field("Decade"), "1870s")
	s.says("items/a/m1.html", "[data-citation]", "about 1900")
}

func TestContactDetails(t *testing.T) {
	s := buildArchive(t, council)
	s.is("items/hpl001/c1.html", "address a.holder, address span", "Harwick Library", "Reading room /", "4 Towpath Lane /", "desk@example.org /")
	s.says("items/hpl001/c1.html", "address a@href", "mailto:desk@example.org")
	s.says("items/hpl001/c2.html", "address", "Harwick Library", "555-0142 x12", "ada@example.org")
}

func TestCompoundItems(t *testing.T) {
	s := buildArchive(t, `
-- items/named.csv --
Identifier,Parent ID,Title,Date,Subject,Transcript,File Name
album,,An album,,,,
a2,album,The weir,1911,Weirs,Water over stones,weir.png
a1,album,The mill,1907,,,mill.png
-- items/shared.csv --
Title,Identifier,Collection ID,Date of Original,Hidden Date,Physical Format,Library Council,File Name
"Letter, page 1",let1,hpl1,1863,1863,Correspondence,,let1_1.png
"Letter, page 2",let1,hpl1,1863,1863,Correspondence,,let1_2.png
-- media/weir.png --
-- media/mill.png --
-- media/let1_1.png --
-- media/let1_2.png --
`)
	s.checkLinks()
	equal(t, "rows, items and pages", []int{s.report.Rows, s.report.Items, s.report.Pages}, []int{5, 2, 3})
	const album, letter = "items/named/album.html", "items/hpl1/let1.html"
	s.is(album, ".leaf h2", "The weir", "The mill")
	s.is(album, "#page-1 "+field("Subject"), "Weirs")
	s.says(album, "#page-1 .transcript", "Water over stones")
	s.is(album, ".byline", "1907-1911")
	s.is(letter, "h1", "Letter")
	s.is(letter, ".leaf:has(img)@id", "page-1", "page-2")
	s.lacks("items/named/a1.html")
}

const cited = `
-- site.yaml --
title: Valley Heritage
base_url: ` + baseURL + `
-- items/views.csv --
Identifier,Title,Creator,Date,Description,Subject,Format,Institution,Rights,Citation,Latitude,Longitude
v1,Lock & key,"Wren, Ida May, 1870-1950 (Photographer); Voss, Jean-Paul",1907-09-03,"A ""new"" lock.",Locks,Postcards,Ash Library,http://rightsstatements.org/vocab/NoC-US/1.0/,"Ash Library, [URL]",43.5,-75.25
v2,Who goes there?,,,,,,Ash Library,,,,
v3,Harvest,Reed & Sons,1900-1910,,,,Ash Library,,,,
-- media/v1.png --
`

func TestCitations(t *testing.T) {
	s := buildArchive(t, cited)
	const one, two = baseURL + "items/views/v1.html", baseURL + "items/views/v2.html"
	s.is("items/views/v1.html", "[name=citation] summary", "Preferred citation", "Chicago", "MLA", "APA")
	s.is("items/views/v1.html", "[data-citation]", "Ash Library, "+one,
		"Wren, Ida May, and Jean-Paul Voss. “Lock & key.” September 3, 1907. Views. Ash Library. "+one+".",
		"Wren, Ida May, and Jean-Paul Voss. “Lock & key.” 3 Sept. 1907. Views, Ash Library, "+one+".",
		"Wren, I. M., & Voss, J.-P. (1907, September 3). Lock & key [Postcards]. Views, Ash Library. "+one)
	s.is("items/views/v2.html", "[data-citation]",
		"“Who goes there?” n.d. Views. Ash Library. "+two+".",
		"“Who goes there?” Views, Ash Library, "+two+".",
		"Who goes there? (n.d.). Views, Ash Library. "+two)
	s.says("items/views/v3.html", "[data-citation]", "Reed & Sons. (1900-1910). Harvest.")
}

func TestTagsForSearchEnginesAndZotero(t *testing.T) {
	s := buildArchive(t, cited)
	const page = "items/views/v1.html"
	for selector, want := range map[string][]string{
		"head title": {"Lock & key · Valley Heritage"}, "link[rel=canonical]@href": {baseURL + page},
		"[property='og:title']@content": {"Lock & key"}, "[property='og:url']@content": {baseURL + page},
		"[name=description]@content": {`A "new" lock.`},
		"[name='DC.title']@content":  {"Lock & key"}, "[name='DC.date']@content": {"1907-09-03"},
		"[name='DC.creator']@content": {"Wren, Ida May, 1870-1950", "Voss, Jean-Paul"},
	} {
		s.is(page, selector, want...)
	}
	s.file(strings.TrimPrefix(s.texts(page, "[property='og:image']@content")[0], baseURL))

	described := func(page string) (thing map[string]any) {
		must(t, json.Unmarshal([]byte(s.texts(page, "script[type='application/ld+json']")[0]), &thing))
		return thing
	}
	for key, want := range map[string]any{
		"@context": "https://schema.org", "@type": "ImageObject", "name": "Lock & key", "url": baseURL + page, "identifier": "v1",
		"dateCreated": "1907-09-03", "keywords": []any{"Locks"}, "license": "http://rightsstatements.org/vocab/NoC-US/1.0/",
	} {
		equal(t, key, described(page)[key], want)
	}
	equal(t, "a range", described("items/views/v3.html")["dateCreated"], "1900/1910")
	for _, page := range s.pages() {
		if page != "404.html" && (described(page)["name"] == nil || len(s.texts(page, "link[rel=canonical], [property='og:title']")) != 2) {
			t.Errorf("%s does not describe itself", page)
		}
	}

	anywhere := buildArchive(t, strings.Replace(cited, "base_url", "# base_url", 1))
	anywhere.is(page, "link[rel=canonical], [property='og:url'], [property='og:image']")
}

func TestHubsComplainOnlyOfWhatNoErrorNames(t *testing.T) {
	const columns = "Title,Identifier,Collection ID,Hidden Date,Date of Original,Physical Format,Library Council,Holding Institution,File Name"
	report, err := generator.Check(t.Context(), generator.Options{CacheDir: t.TempDir(), Source: writeContent(t, `
-- site.yaml --
hub: dpla
-- items/empty.csv --
`+columns+`,Rights
,a1,c1,1907,1907,Maps,,Ash Library,a1.jpg,
A mill,,c1,1907,1907,Maps,,Ash Library,a2.jpg,In Copyright
-- items/absent.csv --
`+columns+`
A weir,b1,c2,1907,1907,Maps,,Ash Library,b1.jpg
-- items/open.csv --
Identifier,Title,Institution,Rights
o1,A lock,Ash Library,
`)})
	must(t, err)
	equal(t, "rights", places(report, "dpla-rights"), []string{"items/open.csv:2"})
	equal(t, "titles", places(report, "dpla-title"), nil)
	equal(t, "identifiers", places(report, "dpla-identifier"), []string{"items/empty.csv:3"})
}
