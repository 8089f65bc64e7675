package generator_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/site/search/analyzer"
)

// Each marker starts with letters of its own: the search index shares the start of
// neighbouring words, and would hide a marker that began like another.
const secrets = `
-- site.yaml --
base_url: ` + baseURL + `
contact_email: archive@example.org
facets: [Local Location, Donor, Staff Notes, Subject]
media: {tiles: true, masters: true}
exports: {dspace: true}
-- institutions.csv --
Institution ID,Institution Name,Private Fields,Publish,Dues,About,Proxy Member,Logo
open,Open Library,,,{institution's extra column},,gone,
shy,Shy Museum,Local Location; Title; Creator; Subject; Date of Original; Latitude; Longitude; Identifier; File Name; Transcript; Contact Information; Descripton,,,,,
coy,Coy Society,"Notes, Transcript",,,,,
tam,Tamarack Library,Local Location; Creator,,,,,
twice,Twice Library,,,,,,
twice,Twice Library Annex,Notes,,,,,
gone,{withheld institution},,no,,{its about},,{its logo}.png
-- media/{its logo}.png --
-- collections.csv --
Collection ID,Institution ID,Collection Title,Abstract,Publish,Budget
open1,open,Open Views,Views.,,{collection's extra column}
open2,open,{withheld collection},{its abstract},no,
shy1,shy,Shy Views,Views.,,
mill1,tam,Mill Views,Views.,,
slip1,twicee,Slipped Views,Views.,,
twice1,twice,Twice Views,Views.,,
gone1,gone,{withheld institution's collection},Views.,,
-- items/dictionary.csv --
Title,Identifier,Collection ID,Holding Institution,Creator,Subject,Description,Date of Original,Hidden Date,Physical Format,Library Council,Local Location,Contact Information,Date of Digital,Donor,Latitude,Longitude,Transcript,File Name,Publish
Controlling a mill,o1,open1,,,,,1907,1907,Maps,,Shelf one,,{private in the profile},{unknown column},43.1,-75.2,,o1.png,
{withheld row},{its identifier},open1,,{its creator},{its subject},,1431,1431,Maps,,,,,,12.34567,-23.45678,{its transcript},{its file}.png,no
{row of a withheld collection},o3,open2,,,,,,,Maps,,,,,,,,,o3.png,
{row of a withheld institution's collection},g1,gone1,,,,,,,Maps,,,,,,,,,,
{row that names a withheld institution},g2,gone2,{withheld institution},,,,,,Maps,,,,,,,,,,
{its neighbour that names none},g3,gone2,,,,,,,Maps,,,,,,,,,,
A diary,o5,open1,,,,,1907,1907,Maps,,,,,,,,,,
"A diary, page 1",o5,open1,,,,,,,,,,,,{unknown column on a page},,,,o5_1.png,
{withheld page},o5,open1,,,{subject of a withheld page},,,,,,,,,,,,{words of a withheld page},o5_2.png,no
{private title},{private identifier},shy1,,{private creator},{private subject},{misspelt private field},1432,1432,Maps,,{private location},{private contact},,,34.56789,-45.67891,{private transcript},{private file}.png,
{private whole},s2,shy1,,,,,,,Maps,,,,,,,,,,
{private page},s2,,,,{private subject of a page},,1433,1433,,,{private location of a page},,,,,,{private transcript of a page},s2_1.png,
-- media/o1.png --
-- media/{its file}.png --
withheld
-- media/o3.png --
withheld
-- media/o5_1.png --
-- media/o5_2.png --
withheld
-- media/{private file}.png --
-- media/s2_1.png --
-- items/open.csv --
Identifier,Parent ID,Title,Collection ID,Institution,Notes,Staff Notes,Access Rights,Transcript,File Name
d1,,A weir,open1,,A plain note,{staff column},,,
d2,,A closed interview,open1,,,,Restricted,{restricted transcript},{restricted file}.png
d3,,A closed letter,open1,,,,Restricted,d3-words.txt,d3.png
d3a,d3,Its first page,,,,,,{transcript of a restricted page},d3a.png
c1,,A barn,coy1,Coy Society,{private note},,,,c1.png
c2,,A silo,coy1,,{private note with no institution},,,c2-words.txt,
c3,d1,A page on loan,,Coy Society,{private note on loan},,,,
t1,,A gate,twice1,,{note of a repeated institution},,,,
t2,,A fence,slip1,,{note of a misspelt owner},,,,
t3,,A hedge,twice9,,Another plain note,,,,
-- items/mill.csv --
Identifier,Parent ID,Collection ID,Title,Creator,Hidden Date,Library Council,Local Location,Date of Digital,Donor,Latitude,Longitude,Publish
m1,,mill1,A millrace,{private creator of a titled item},1900,,{its private location},{private in the profile},{unknown column},43,-75,
m1a,m1,mill1,Front,{private creator of its page},,,{private location of its page},,{unknown column on a page},,,
m1b,m1,mill1,{withheld page with a parent},,,,,,,44,-76,no
{withheld parent},,mill1,{title of a withheld parent},,1901,,,,,43,-75,no
m3,{withheld parent},mill1,{page of a withheld parent},,,,,,,,,
-- media/m1b.txt --
{transcript beside a withheld page}
-- items/flagged.csv --
Identifier,Title,Staff note,Public
f1,A wheel,{staff note},yes
f2,{row that is not public},,no
-- items/papers.csv --
Identifier,Title,Digital Object Type,Local Type,Repository,Access Rights,Transcript
p1,A letter,text,letters,Tamarack Archives,This item is restricted.,{transcript restricted by a sentence}
-- media/p1.txt --
{transcript beside a restricted item}
-- items/shy1.csv --
Identifier,Parent ID,Title,Format
{private parent},,{title of a private parent},Maps
s4,{private parent},{title of its page},Maps
-- media/{restricted file}.png --
withheld
-- media/d3.png --
withheld
-- media/d3a.png --
withheld
-- media/d3-words.txt --
{restricted transcript in a file}
-- media/c1.png --
-- media/c1.txt --
{private transcript beside a scan}
-- media/c2-words.txt --
{private transcript in a file}
-- pages/exhibit.md --
{{item {its identifier}}}

{{item d2}}
-- pages/draft.md --
---
publish: no
---
{draft page}
`

func TestNothingPrivateReachesAnyFile(t *testing.T) {
	markers := map[string]string{}
	archive := regexp.MustCompile(`\{[a-z' ]+\}`).ReplaceAllStringFunc(secrets, func(what string) string {
		if markers[what] == "" {
			n := len(markers)
			markers[what] = fmt.Sprintf("%c%cqzx%c%cvings", 'a'+n%26, 'q'+n/26, 'a'+n%26, 'a'+n/26)
		}
		return markers[what]
	})
	source := writeContent(t, archive)
	s := build(t, generator.Options{Source: source, CacheDir: t.TempDir()})
	s.checkLinks()
	holders := s.searchEverything()

	stem := analyzer.NewStemmer("en").Stem
	for what, marker := range markers {
		// The end of the stem is there, however much of its start is shared.
		if found := holders(stem(marker)[2:]); len(found) > 0 {
			t.Errorf("%s is in %q", what, found)
		}
	}
	for _, figures := range []string{`\b143[0-3]s?\b`, `12\.3456`, `23\.4567`, `34\.5678`, `45\.6789`} {
		if found := holders(figures); len(found) > 0 {
			t.Errorf("the private date or position %s is in %q", figures, found)
		}
	}
	equal(t, "items with media", s.itemsWithMedia(), 5)

	found := strings.Join(holders(stem("controlling")[2:]), " ")
	for _, file := range []string{"items/open1/o1.html", "search-index/", "items.json", "items.csv", "mods.xml", "oai.xml", "ead.xml", "dspace.csv", "items.geojson", "iiif/"} {
		if !strings.Contains(found, file) {
			t.Errorf("the search did not find a public word in %s", file)
		}
	}
	s.is("items/open1/o1.html", field("Local Location"), "Shelf one")
	s.is("items/mill1/m1.html", "h1", "A millrace")
	s.is("items/flagged/f1.html", "h1", "A wheel")
	s.is("items/papers/p1.html", "h1", "A letter")
	s.is("items/twice9/t3.html", field("Notes"), "Another plain note")

	withheld := filepath.Join(source, "media", "o3.png")
	picture, err := os.ReadFile(withheld)
	must(t, err)
	for name, data := range s.files {
		if bytes.Equal(data, picture) {
			t.Errorf("%s is a withheld picture", name)
		}
	}
	s.is("items/open1/o5.html", ".leaf@id", "page-1")
}

// searchEverything gives a search of every file's name and bytes, packed files unpacked.
func (s *site) searchEverything() func(pattern string) []string {
	texts := map[string][]byte{}
	for name, data := range s.files {
		if packed, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
			data, err = io.ReadAll(packed)
			must(s.t, err)
		}
		texts[name] = bytes.ToLower(append([]byte(name+" "), data...))
	}
	return func(pattern string) (names []string) {
		wanted := regexp.MustCompile(pattern)
		for name, text := range texts {
			if !strings.HasPrefix(name, "assets/libraries/") && wanted.Match(text) {
				names = append(names, name)
			}
		}
		return names
	}
}

func (s *site) itemsWithMedia() int {
	items := map[string]bool{}
	for name := range s.files {
		if steps := strings.Split(name, "/"); len(steps) > 3 && (steps[0] == "media" || steps[0] == "iiif") {
			items[steps[1]+"/"+steps[2]] = true
		}
	}
	return len(items)
}

func TestOnlyInstitutionKeepsItsFieldsPrivateInRowsThatNameNone(t *testing.T) {
	s := buildArchive(t, "-- institutions.txt --\nInstitution Name,Private Fields\nAsh Library,Shelf\n-- a.csv --\nTitle,Shelf,Notes\nA mill,Vault,Torn\n")
	s.is("items/a/a-mill.html", "main dd", "Torn")
}
