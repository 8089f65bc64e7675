package generator_test

import (
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/site/export/xmltest"
)

func (s *site) extents() map[string]int {
	extents := map[string]int{}
	for _, collection := range s.collections() {
		extents[collection.Title] = collection.Extent
	}
	return extents
}

func TestAnItemInTwoCollections(t *testing.T) {
	rows := "Identifier,Title,Collection,Subject,Institution\ng1,Store,Shops,,Ash\ng2,Corner,Shops; Streets,Awnings,Ash\ng3,Lane,Streets,,Ash\n"
	options := generator.Options{Out: t.TempDir(), CacheDir: t.TempDir()}
	options.Source = writeContent(t, "-- site.yaml --\nbase_url: "+baseURL+"\ncontact_email: desk@example.org\n-- items/a.csv --\n"+rows)
	s := build(t, options)
	xmltest.Validate(t, s.files)
	equal(t, "collections", s.extents(), map[string]int{"Shops": 2, "Streets": 2})
	equal(t, "harvested", s.collections()[1].Subjects, []string{"Awnings"})
	equal(t, "items", s.report.Items, 3)
	equal(t, "doubts", places(s.report, "several-collections"), nil)
	s.lacks("items/streets/g2.html")
	s.is("items/streets/index.html", ".card > a@href", "../../items/shops/g2.html", "../../items/streets/g3.html")
	s.is("items/streets/g3.html", ".neighbours a")
	s.is("items/shops/g2.html", field("Collection")+" a[href*=collections]", "Shops", "Streets")
	s.says("institutions/ash.html", "main", "3 items")
	for name, want := range map[string]int{
		"sitemap.xml": 1, "data/shops/oai.xml": 1, "data/streets/oai.xml": 0, "data/shops/mods.xml": 1, "data/streets/mods.xml": 0, "data/streets/items.json": 1, "data/streets/ead.xml": 1,
	} {
		equal(t, "the item's address in "+name, strings.Count(string(s.file(name)), "/g2.html"), want)
	}
	equal(t, "its second host", strings.Count(string(s.file("data/shops/mods.xml")), "<title>Streets</title>"), 1)
	again := buildArchive(t, "-- items.csv --\n"+string(s.file("data/streets/items.csv")))
	equal(t, "built from items.csv", again.extents(), map[string]int{"Shops": 1, "Streets": 2})
	equal(t, "its address there", again.addresses()["Corner"], "items/shops/g2.html")

	for _, edit := range [][2]string{{"g1,Store,Shops,,Ash\n", ""}, {"Corner", "Corner shop"}, {"g3,Lane,Streets,,Ash\n", ""}, {"; Streets", "|Roads"}} {
		rows = strings.Replace(rows, edit[0], edit[1], 1)
		writeFile(t, filepath.Join(options.Source, "items/a.csv"), []byte(rows))
		checkRebuild(t, options, edit[0]).says("items/shops/g2.html", "h1", "Corner")
	}
}

func TestWhichCellsNameSeveralCollections(t *testing.T) {
	const described = "-- collections.csv --\nCollection ID,Title\nm,Mills; dams\nb,Boats\n"
	for _, test := range []struct {
		id, name string
		want     string
	}{
		{"", "Mills; dams", "m"},
		{"", "Boats; Mills; dams", "b m"},
		{"m|b", "", "m b"},
		{"b; b", "", "b"},
		{"m", "Boats; Mills; dams", "m b"},
		{"", "Quill papers; 1900-1950", "quill-papers-1900-1950"},
		{"q", "Letters; diaries", "q"},
		{"", "Locks||Boats", "locks b"},
		{"x; y", "Locks; Weirs", "x y"},
	} {
		s := buildArchive(t, described+"-- items/a.csv --\nIdentifier,Title,Collection ID,Collection\ni,Item,"+test.id+","+test.name+"\n")
		in := strings.Fields(test.want)
		equal(t, test.id+test.name+": listings", len(s.items()), len(in))
		for _, collection := range in {
			s.is("items/"+collection+"/index.html", ".card > a@href", "../../items/"+in[0]+"/i.html")
			s.says("items/"+in[0]+"/i.html", "main a@href", "collections/"+collection+".html")
		}
	}
	s := buildArchive(t, "-- items/a.csv --\nTitle,Collection\nItem,Letters; diaries\nOther,Letters; diaries\n")
	equal(t, "names that stand nowhere else", places(s.report, "several-collections"), []string{"items/a.csv:2"})
}

func TestTheLimitsOfBothCollectionsApply(t *testing.T) {
	s := buildArchive(t, `
-- institutions.csv --
Institution ID,Institution Name,Private Fields,Publish
ash,Ash Library,Creator,
elm,Elm Library,Subject,
oak,Oak Library,,no
-- collections.csv --
Collection ID,Title,Institution ID,Publish
shops,Shops,ash,
streets,Streets,elm,
shut,Shut,elm,no
oaks,Oaks,oak,
-- items/a.csv --
Identifier,Title,Collection,Collection ID,Creator,Subject,Institution
a,Corner,Shops; Streets,,SECRET one,SECRET two,Ash Library
b,SECRET three,Shops; Shut,,,,Ash Library
c,SECRET four,,shops; oaks,,,Ash Library
d,SECRET five,Shops; Shut,shops; x,,,Ash Library
e,Store,Shops,,,Awnings,Ash Library
`)
	equal(t, "collections", s.extents(), map[string]int{"Shops": 2, "Streets": 1})
	equal(t, "told", places(s.report, "withheld"), []string{"items/a.csv:3", "items/a.csv:4", "items/a.csv:5"})
	s.says("items/shops/e.html", "main", "Awnings")
	for name, data := range s.files {
		if strings.Contains(strings.ToUpper(string(data)), "SECRET ") {
			t.Errorf("%s gives something away", name)
		}
	}
}

func TestATranslatedNameIsNoSecondCollection(t *testing.T) {
	s := buildArchive(t, `
-- collections.csv --
Collection ID,Title,Publish
shut,Cerrada,no
-- items/a.csv --
Identifier,Title,Collection [en],Collection [es]
a,Corner,Shops; Streets,Tiendas; Calles
b,Store,Shops,Tiendas
c,Vault,Shops; Shut,Tiendas; Cerrada
d,Safe,Shut,Cerrada
`)
	equal(t, "collections", s.extents(), map[string]int{"Shops": 2, "Streets": 1})
	equal(t, "withheld", s.report.Withheld, 2)
	s.is("items/shops/a.html", field("Collection")+" [lang=es]", "Tiendas", "Calles")
}
