package generator_test

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/site/export/xmltest"
)

const papers = `
-- site.yaml --
base_url: ` + baseURL + `
contact_email: desk@example.org
-- items/papers.csv --
Identifier,Title,Level,Parent ID,Date,Content Warning
f,Quill papers,Fonds,,,
s2,Letters,Series,f,1950,
z,Late letter,Item,s2,1960,Distressing
y,Early letter,Item,s2,1901,
y1,Front,Page,y,,
s1,Accounts,Box,f,1900,Cruel
x,Ledger,File,s1,1900,
loose,Map,Item,,1800,
-- media/z.png --
late
-- media/y1.png --
early
-- media/x.png --
ledger
`

func TestGroupsListTheirMembers(t *testing.T) {
	s := buildArchive(t, papers)
	s.is("items/papers/y.html", ".trail a", "Papers", "Quill papers", "Letters")
	s.is("items/papers/y.html", ".members")
	s.is("items/papers/s2.html", ".members .card > a", "Late letter", "Early letter")
	s.is("items/papers/f.html", ".members .badge", "2 items", "Content warning")
	// Letters passes over the picture that waits, and Accounts has a warning of its own.
	s.is("items/papers/f.html", ".members img@src", s.texts("items/papers/s2.html", ".members img@src")...)
	s.says("items/papers/f.html", ".members img@src", "/papers/y/")
	s.is("items/papers/f.html", "#page-1")
}

type component struct {
	Level    string      `xml:"level,attr"`
	Title    string      `xml:"did>unittitle"`
	Children []component `xml:"c"`
}

func (s *site) findingAid(collection string) string {
	var aid struct {
		Components []component `xml:"archdesc>dsc>c"`
	}
	must(s.t, xml.Unmarshal(s.file("data/"+collection+"/ead.xml"), &aid))
	return strings.ReplaceAll(fmt.Sprint(aid.Components), " []", "")
}

func TestDataFilesKeepTheLevels(t *testing.T) {
	s := buildArchive(t, papers)
	xmltest.Validate(t, s.files)
	const want = "[{fonds Quill papers [{series Letters [{item Late letter} {item Early letter [{otherlevel Front}]}]} {otherlevel Accounts [{file Ledger}]}]} {item Map}]"
	equal(t, "ead.xml", s.findingAid("papers"), want)

	var mods struct {
		Records []struct {
			Hosts []struct {
				Title string `xml:"titleInfo>title"`
				Above string `xml:"relatedItem>titleInfo>title"`
			} `xml:"relatedItem"`
		} `xml:"mods"`
	}
	must(t, xml.Unmarshal(s.file("data/papers/mods.xml"), &mods))
	equal(t, "the ledger's hosts", fmt.Sprint(mods.Records[2].Hosts), "[{Papers } {Accounts Quill papers}]")
	var items []struct{ ID, Group string }
	must(t, json.Unmarshal(s.file("data/papers/items.json"), &items))
	equal(t, "items.json", fmt.Sprint(items[:3]), "[{loose } {s1 items/papers/f.html} {x items/papers/s1.html}]")

	again := buildArchive(t, "-- items.csv --\n"+string(s.file("data/papers/items.csv")))
	equal(t, "built from items.csv", again.findingAid("papers"), want)
	equal(t, "its addresses", again.addresses(), s.addresses())
	equal(t, "its guesses", places(again.report, "guessed-groups"), nil)
}

func TestALongListOfMembersIsPagedAndRebuilt(t *testing.T) {
	rows := "Title,hierarchy\nBugle,1\nWar years,2\n"
	for i := range 130 {
		rows += fmt.Sprintf("Issue %d,3\n", 130-i)
	}
	options := generator.Options{Source: writeContent(t, "-- items/news.csv --\n"+rows), Out: t.TempDir(), CacheDir: t.TempDir()}
	s := build(t, options)
	const last = "items/news/war-years/members/3.html"
	s.is("items/news/war-years.html", ".members [rel=next]@href", "../../items/news/war-years/members/2.html")
	s.is(last, ".members > p", "121 to 130 of 130 items")
	s.is(last, ".card:last-child > a", "Issue 1")
	s.is(last, ".trail a", "News", "Bugle", "War years")
	for _, edit := range [][2]string{{"Bugle", "Clarion"}, {"Issue 5,", "Extra,"}, {"Issue 100,", "Special,"}, {"Issue 2,3", "Issue 2,4"}, {"Issue 1,3", "Issue 1,2"}} {
		rows = strings.Replace(rows, edit[0], edit[1], 1)
		writeFile(t, filepath.Join(options.Source, "items/news.csv"), []byte(rows))
		checkRebuild(t, options, edit[1])
	}
}

func TestAGroupsLimitsReachItsMembers(t *testing.T) {
	s := buildArchive(t, `
-- institutions.csv --
Institution ID,Institution Name,Private Fields
ash,Ash Library,Title
-- collections.csv --
Collection ID,Title,Institution ID,Publish
shut,Shut,,no
own,Own,ash,
open,Open,,
-- items/a.csv --
Identifier,Title,hierarchy,Collection ID,Access Rights,Institution
a,SECRET series,1,shut,,Elm
b,SECRET file,2,open,,Elm
c,SECRET name,1,own,,
d,Deed,2,open,,Elm
e,Cases,1,open,restricted,Elm
f,Case,2,open,,Elm
-- media/f.png --
case
`)
	equal(t, "withheld", s.report.Withheld, 2)
	s.is("items/open/d.html", ".trail a", "Collections", "Open", "Untitled (c)")
	for name, data := range s.files {
		if strings.Contains(strings.ToUpper(string(data)), "SECRET ") || strings.HasPrefix(name, "media/") {
			t.Errorf("%s gives something away", name)
		}
	}
}

func TestManyRelatedItemsGoOnFurtherPages(t *testing.T) {
	sheet := "-- cards.csv --\nIdentifier,Title,Relation\nalbum,Album,\n"
	for i := range 130 {
		sheet += fmt.Sprintf("c%03d,Card %03d,album\n", i, i)
	}
	s := buildArchive(t, sheet)
	links := s.texts("items/cards/album.html", ".plain-links a")
	equal(t, "the end of the list", links[59:], []string{"Card 059", "See all 130 items"})
	s.is("items/cards/album.html", `.plain-links a[href$="album/related/1.html"]`, "See all 130 items")
	s.is("items/cards/album/related/3.html", ".members h2", "Related items")
	s.says("items/cards/album/related/3.html", ".members", "Card 120", "Card 129")
	s.is("items/cards/c129.html", ".plain-links a", "Album")
}

func TestAPageStandsForItsItemInARelation(t *testing.T) {
	sheet := func(parent string) string {
		return "-- x.csv --\nIdentifier,Title,Parent ID,Relation,Publish\na,Mill,,,\nb,Diary,,,\nb1,Monday,b,a,\nb2,Tuesday,b,e,no\n" +
			"c,Album,,d,\nc1,Cover,c,,\nd,Letter,,b; P1; b2,\ne,Weir,,,\np1,Loose leaf," + parent + ",,\n"
	}
	e, s := startEditing(t, sheet("b"))
	s.is("items/x/a.html", ".plain-links a", "Diary")
	s.is("items/x/b.html", `dd a[href$="a.html"]`, "a")
	s.is("items/x/b.html", `.plain-links a[href$="a.html"]`, "Mill")
	s.is("items/x/d.html", field("Relation")+` a[href$="b.html"]`, "b", "P1")
	equal(t, "links from a withheld page", len(s.texts("items/x/e.html", ".plain-links a")), 0)

	// The letter's related items are the same, but one of its links is not.
	e.rebuild(sheet("c")).is("items/x/d.html", field("Relation")+` a[href$="c.html"]`, "P1")

	for _, mark := range []string{"private", "hidden"} {
		s = buildArchive(t, strings.Replace(sheet("b"), "Relation", "Relation ("+mark+")", 1))
		equal(t, "links from a "+mark+" cell", len(s.texts("items/x/a.html", ".plain-links a")), 0)
	}
}

func TestProseAmongSubjectsStaysOnItsOwnPage(t *testing.T) {
	prose := strings.Repeat("Towpath -- ", 100) + "Lock"
	s := buildArchive(t, "-- cards.csv --\nIdentifier,Title,Subject\na,Mill,Mills\nb,Lock,"+prose+"\n")
	s.says("items/cards/b.html", "main", prose)
	s.says("browse/subject/index.html", "main", "Mills")
	s.omits("browse/subject/index.html", "main", "Towpath")
}
