package generator_test

import (
	"strings"
	"testing"
)

const council = `
-- site.yaml --
profile: nyheritage
-- institutions.csv --
Institution ID,Institution Name,Parent Organization,Department Name,Contact Person,Contact Phone,Contact Email,Address1,Address2,City,State,Zip,County,Phone,Fax,Website,About,Proxy Member
HPL,Harwick Library,Valley System,History Room,Ada Quill,555-0142 x12,ada@example.org,4 Towpath Lane,Second floor,Harwick,New York,13000,Madison,555-0140,555-0141,https://example.org/history,Founded in **1902**.,
ORC,Orchard Club,,,,,,,,Ashby,,,Oneida,,,,club.md,HPL
-- club.md --
# Our story

Apples since 1880.
-- collections.csv --
Collection ID,Institution ID,Collection Title,Abstract,Dates of Original,New York Heritage Topic,Historical Context,Scope and Content,Publisher of Digital Collection,Scope and Content of Source Collection,Finding Aid URL,Collection Type,Yearbook Title,School Name,School City,Author of Metadata
HPL001,HPL,Canal Views,Boats and *locks*.,1880-1935,Transportation; Agriculture,The canal opened in 1825.,Forty views of _boats_.,Scanned by Bo Reed.,Nine boxes in all.,https://example.org/aid,Photographs,,,,Cy Marsh
HPL002,HPL,Harwick Yearbooks,School years.,,Education,,Two yearbooks.,,,,Yearbooks,"The Towline, The Lantern",Harwick High School,Harwick,
ORC001,ORC,Apple Labels,Crate labels.,,Agriculture,,Labels.,,,,Yearbooks,The Pippin,Ashby Academy,Ashby,
-- items/all.csv --
Title,Identifier,Collection ID,Creator,Subject,Subject.TGM,Location,Date of Original,Hidden Date,Library Council,Contact Information
Lock 1,c1,HPL001,"Wren, Ida (Photographer)",Canals; Locks,Zebras,Harwick,circa 1895,1885 1886,Central New York Library Resources Council,Reading room<br>4 Towpath Lane<BR />desk@example.org
Lock 2,c2,HPL001,"Wren, Ida; unknown",canals.,Zebras,Harwick,1907-1915,,,
Lock 3,c3,HPL001,"Voss, Al; unknown",Canals; Boats,,Ashby,1931,,,
Lock 4,c4,HPL001,"Zorn, Bea; Unknown; Abel, Di",Mules,,,,,,
Diary,c5,HPL001,,Mules,,,1931,,,
"Diary, page 1",c5,HPL001,,Mules,,,,,,
"Diary, page 2",c5,HPL001,,Mules,,,,,,
Towline 1924,y1,HPL002,,,,,1924,,,
Lantern 1951,y2,HPL002,,,,,1951,,,
A label,a1,ORC001,,,,,,,,
`

func TestInstitutionalElements(t *testing.T) {
	s := buildArchive(t, council)
	s.checkLinks()
	const page = "institutions/hpl.html"
	s.is(page, "h1", "Harwick Library")
	s.says(page, ".hero", "Valley System", "History Room")
	for label, want := range map[string]string{
		"Address": "4 Towpath Lane / Second floor / Harwick, New York 13000", "County": "Madison",
		"Contact Person": "Ada Quill", "Contact Phone": "555-0142 x12", "Phone": "555-0140", "Fax": "555-0141",
	} {
		s.is(page, field(label), want)
	}
	s.is(page, field("Contact Email")+" a@href", "mailto:ada@example.org")
	s.is(page, field("Website")+" a@href", "https://example.org/history")
	s.is(page, ".narrative strong", "1902")
	s.is("institutions/orc.html", ".narrative h3, .narrative p", "Our story", "Apples since 1880.")

	for _, page := range []string{"institutions/index.html", "collections/index.html", "collections/hpl001.html"} {
		s.says(page, "main", "Harwick Library", "Valley System")
		s.omits(page, "main", "Ada Quill", "555-0141", "Founded in")
	}
	s.is("institutions/index.html", "main nav a@href", "../browse/county/madison.html", "../browse/county/oneida.html")
	s.is("browse/county/oneida.html", ".institution-cards a, .collection-cards a", "Apple Labels", "Orchard Club")
}

func TestProxyMember(t *testing.T) {
	s := buildArchive(t, council)
	s.is("collections/orc001.html", field("Collection Owner"), "Orchard Club, in partnership with Harwick Library")
	s.is("collections/orc001.html", field("Collection Owner")+" a@href", "../institutions/orc.html", "../institutions/hpl.html")
	s.says("institutions/orc.html", ".hero", "in partnership with Harwick Library")
	s.is("institutions/hpl.html", ".institution-cards a", "Orchard Club")
	s.is("collections/hpl001.html", field("Collection Owner"), "Harwick Library")
	s.omits("institutions/hpl.html", ".hero", "partnership")
}

func TestCollectionElements(t *testing.T) {
	s := buildArchive(t, council)
	const page = "collections/hpl001.html"
	s.is(page, "h1", "Canal Views")
	for _, list := range []string{"collections/index.html", "institutions/hpl.html"} {
		s.says(list, `.collection-card:has(a[href$="hpl001.html"])`, "Canal Views", "Boats and locks.")
	}
	for label, want := range map[string][]string{
		"Extent": {"5 items"}, "Dates of Original": {"1880-1935"}, "Topics": {"Transportation", "Agriculture"},
		"Collection Type": {"Photographs"}, "Author of Metadata": {"Cy Marsh"},
	} {
		s.is(page, field(label), want...)
	}
	s.is(page, field("Finding Aid")+" a@href", "https://example.org/aid")
	for heading, want := range map[string]string{
		"Historical Context": "The canal opened in 1825.", "Scope and Content": "Forty views of boats.",
		"Publisher of Digital Collection": "Scanned by Bo Reed.", "Scope and Content of Source Collection": "Nine boxes in all.",
	} {
		s.is(page, "h2:matches(^"+heading+"$) ~ p", want)
	}
	s.is(page, "h3:contains(Creators) ~ ul bdi", "Wren, Ida", "Abel, Di", "Voss, Al")
	s.is(page, "h3:contains(Subjects) ~ ul bdi", "Canals", "Mules", "Zebras")
	s.is(page, "h3:contains(Locations) ~ ul bdi", "Harwick", "Ashby")
	s.says(page, ".chart a@href", "../search.html?decade=1880s&collection=hpl001")

	for heading, want := range map[string][]string{
		"Time period": {"1880s", "1900s", "1910s", "1920s", "1930s", "1950s"}, "Type": {"Photographs", "Yearbooks"},
		"Topic": {"Agriculture", "Education", "Transportation"}, "County": {"Madison", "Oneida"},
		"Council": {"Central New York Library Resources Council"},
	} {
		s.is("collections/index.html", "summary:matches(^"+heading+"$) ~ div bdi", want...)
	}
	s.is("browse/topic/agriculture.html", ".collection-card a", "Apple Labels", "Canal Views")
	s.is("browse/time-period/1920s.html", ".collection-card a", "Harwick Yearbooks")
	s.is("collections/hpl002.html", field("Dates of Original"), "1924-1951")
}

func TestYearbooks(t *testing.T) {
	s := buildArchive(t, council)
	s.is("yearbooks.html", "main h2, main h3, main cite",
		"Ashby", "Ashby Academy", "The Pippin", "Harwick", "Harwick High School", "The Towline", "The Lantern")
	s.is("yearbooks.html", "main h3 a@href", "collections/orc001.html", "collections/hpl002.html")
}

func TestHarvest(t *testing.T) {
	s := buildArchive(t, council)
	equal(t, "the collection", s.collections()[1], collectionData{
		ID: "hpl001", Title: "Canal Views", URL: "collections/hpl001.html", Institution: "Harwick Library", Extent: 5,
		TimePeriods: []string{"1880s", "1900s", "1910s", "1930s"}, // Hidden Date wins, and gaps are kept
		Creators:    []string{"Wren, Ida", "Abel, Di", "Voss, Al"},
		Subjects:    []string{"Canals", "Mules", "Zebras"}, // the diary's three rows count once
		Locations:   []string{"Harwick", "Ashby"},
	})
	s.is("items/hpl001/c2.html", field("Subject"), "canals.")
	s.is("items/hpl001/c2.html", field("Subject")+" a@href", "../../search.html?subject=Canals")

	many := buildArchive(t, "-- a.csv --\nTitle,Location\nFirst,Town 12\n"+numbered(12, "Mill,Town %d\n"))
	equal(t, "locations", strings.Join(many.collections()[0].Locations, ""), "Town 12"+numbered(9, "Town %d"))
}

func TestItemsJoinTheirCollections(t *testing.T) {
	s := buildArchive(t, `
-- institutions.csv --
Institution ID,Institution Name
ash,Ash Library
elm,Elm Museum
-- collections.csv --
Collection ID,Institution ID,Collection Title
ash1,ash,Postcards
elm1,elm,Postcards
ash2,ash,Mill Papers
ash3,oak,Lost
-- items/mixed.csv --
Title,Collection ID,Digital Collection,Holding Institution
By identifier,ELM1,Mill Papers,
By name,,mill  papers.,
By name and holder,,Postcards,Elm Museum
By a shared name,,Postcards,
New by identifier,new1,Quilts,Fir Society
New by name,,quilts,
By no column,,,
-- items/mill_papers.csv --
Title
By its sheet
`)
	equal(t, "addresses", s.addresses(), map[string]string{
		"By identifier": "items/elm1/by-identifier.html", "By name": "items/ash2/by-name.html",
		"By name and holder": "items/elm1/by-name-and-holder.html", "By a shared name": "items/ash1/by-a-shared-name.html",
		"New by identifier": "items/new1/new-by-identifier.html", "New by name": "items/new1/new-by-name.html",
		"By no column": "items/mixed/by-no-column.html", "By its sheet": "items/ash2/by-its-sheet.html",
	})
	s.is("institutions/fir-society.html", ".collection-card a", "Quilts")
	equal(t, "guesses", places(s.report, "ambiguous-collection"), []string{"items/mixed.csv:5"})
	equal(t, "unknown institutions", places(s.report, "unknown-institution"), []string{"collections.csv:5", "items/mixed.csv:6"})
	equal(t, "empty collections", places(s.report, "empty-collection"), []string{"collections.csv:5"})
}

func TestNarrativeCells(t *testing.T) {
	s := buildArchive(t, `
-- collections.csv --
Collection ID,Collection Title,Scope and Content,Historical Context,Publisher of Digital Collection,Scope and Content of Source Collection
c1,Views,"One line
and the next",<p>Boats &amp; <b>mules</b></p><p>Locks</p>,pages/story.md,See our notes.md
c2,Maps,absent.md,,,
-- pages/story.md --
---
title: Story
---
Long ago.
`)
	s.is("collections/c1.html", ".narrative :not(h2, br)", "One line / and the next", "Boats & mules", "Locks", "See our notes.md", "Long ago.")
	s.is("collections/c2.html", ".narrative")
	equal(t, "missing files", places(s.report, "narrative-missing"), []string{"collections.csv:2", "collections.csv:3"})
}
