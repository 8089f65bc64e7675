package generator_test

import (
	"strings"
	"testing"
)

const lenders = `
-- site.yaml --
profile: nyheritage
base_url: https://history.example.org/heritage/
contact_email: desk@example.org
-- institutions.csv --
Institution ID,Institution Name,Department Name,County,About
HPL,Harwick Public Library,History Room,Madison,A library.
ORC,Orchard Club,,Madison,A club.
-- collections.csv --
Collection ID,Institution ID,Collection Title,Abstract,Scope and Content
HPL001,HPL,Canal Boat Views,Boats.,Views.
HPL002,HPL,Mills,Mills.,Views.
`

func TestAnItemIsHeldByTheInstitutionInItsOwnRow(t *testing.T) {
	s := buildArchive(t, lenders+`-- items/a.csv --
Title,Identifier,Collection ID,Holding Institution
One,a001,HPL001,Orchard Club
Two,a002,HPL001,Orchard Club
Three,a003,HPL001,
Four,a004,HPL001,Private Collection
Five,a005,HPL001,Ashby Public Library
Six,a006,HPL001,Harwick Public Library. History Room
Seven,a007,HPL001,Harwick Library
Eight,a008,HPL001,Harwick Pubilc Library
`)
	s.checkLinks()
	for id, holder := range map[string]string{
		"a001": "Orchard Club", "a003": "Harwick Public Library", "a004": "Private Collection", "a005": "Ashby Public Library",
		"a006": "Harwick Public Library", "a007": "Harwick Public Library", "a008": "Harwick Public Library",
	} {
		s.is("items/hpl001/"+id+".html", "a.holder", holder)
		s.says("items/hpl001/"+id+".html", "[data-citation]", "Canal Boat Views. "+holder+".")
	}
	s.is("institutions/orc.html", ".collection-cards a", "Canal Boat Views")
	s.says("institutions/orc.html", "main", "2 items")
	equal(t, "holders in oai.xml", strings.Count(string(s.file("data/hpl001/oai.xml")), "<dc:source>Orchard Club<"), 2)
	equal(t, "unknown", places(s.report, "unknown-institution"), []string{"items/a.csv:6"})
	equal(t, "misspelt", places(s.report, "name-mismatch"), []string{"items/a.csv:8", "items/a.csv:9"})
}

func TestACollectionKeepsItsOwnerThoughAnotherHoldsItAll(t *testing.T) {
	s := buildArchive(t, lenders+"-- items/a.csv --\nTitle,Identifier,Collection ID,Holding Institution\nOne,a001,HPL001,Orchard Club\n")
	s.is("collections/hpl001.html", field("Collection Owner"), "Harwick Public Library")
	s.says("institutions/hpl.html", ".collection-cards a", "Canal Boat Views")
}

func TestACollectionsNameMustFitItsID(t *testing.T) {
	const items = `-- items/a.csv --
Title,Collection ID,Digital Collection
One,HPL001,Canal Boat Views
Two,HPL001,canal boat views.
Three,HPL001,Canal Boats Views
Four,HPL001,Mills
Five,HPL002,Mills
Six,HPL001,Canal Boat Views
`
	for _, context := range []string{lenders, "-- site.yaml --\nprofile: nyheritage\n"} {
		equal(t, "mismatches", places(buildArchive(t, context+items).report, "name-mismatch"), []string{"items/a.csv:4", "items/a.csv:5"})
	}
}

func TestNamesAreSpelledAlikeWithoutContextSheets(t *testing.T) {
	s := buildArchive(t, `-- site.yaml --
profile: dcmny
-- items/a.csv --
Title,Collection,Owning Institution
One,Canal Views 1901,Harwick Public Library
Two,Canal Views 1901,Harwick Public Library
Three,Canal View 1901,Ashby Public Library
Four,Canal Views 1902,Harwick Library
`)
	equal(t, "mismatches", places(s.report, "name-mismatch"), []string{"items/a.csv:4", "items/a.csv:5"})
}

func TestAHolderWhoseNameHasTheOwnersInIt(t *testing.T) {
	s := buildArchive(t, `-- institutions.csv --
Institution ID,Institution Name
ash,Ash Public Library
-- collections.csv --
Collection ID,Title,Institution ID
a,Mills,ash
-- items/a.csv --
Identifier,Title,Holding Institution
m1,Mill,Friends of the Ash Public Library
`)
	s.has("items/a/m1.html", `"DC.publisher" content="Friends of the Ash Public Library"`)
	equal(t, "mismatches", places(s.report, "name-mismatch"), []string{"items/a.csv:2"})
}
