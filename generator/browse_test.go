package generator_test

import "testing"

func TestIndexesFromAToZ(t *testing.T) {
	const sheet = "-- a.csv --\nTitle,Subject,Creator,Location\nA,Oaks; Émigrés; Ñandúes,\"Wren, Ida\",Ashby\nB,oaks; Oaks; Nuts; elms; 4-H clubs,,Ashby\n"
	s := buildArchive(t, sheet)
	s.checkLinks()
	const page = "browse/subject/index.html"
	s.is(page, ".index h2, .index a", "#", "4-H clubs 1", "E", "elms 1", "Émigrés 1", "N", "Ñandúes 1", "Nuts 1", "O", "Oaks 2")
	s.is("browse/creator/index.html", ".index a@href", "../../search.html?creator=Wren%2C+Ida")
	s.is("browse/place/index.html", ".index a@href", "../../search.html?location=Ashby")

	spanish := buildArchive(t, "-- site.yaml --\nlanguage: es\n"+sheet)
	spanish.checkLinks()
	spanish.is(page, ".index h2", "#", "E", "N", "Ñ", "O")
}

func TestLongIndexHasPagesForEachLetter(t *testing.T) {
	s := buildArchive(t, "-- a.csv --\nTitle,Subject\nFirst,Apples\n"+numbered(143, "Mill,B%[1]da;B%[1]db;B%[1]dc;B%[1]dd;B%[1]de;B%[1]df;B%[1]dg\n"))
	s.checkLinks()
	s.is("browse/subject/a.html", ".index bdi", "Apples")
	s.is("browse/subject/b/2.html", ".index bdi", "B143g")
	equal(t, "entries", len(s.texts("browse/subject/b.html", ".index a")), 1000)
}

func TestTimeline(t *testing.T) {
	const page = "timeline.html"
	long := buildArchive(t, "-- a.csv --\nTitle,Date\nMill,1895-1905\nWeir,1903\nLock,1951\nBarn,\n")
	long.is(page, ".timeline h2", "1890s", "1900s", "1950s")
	long.is(page, "#in-1900s header a", "2 items, 1900s")
	long.is(page, "#in-1900s .cards a", "Weir")
	long.says(page, ".byline", "One item has no date.")

	short := buildArchive(t, "-- a.csv --\nTitle,Date\nMill,1942-1943\nWeir,1945-03-01\n")
	short.checkLinks()
	short.is(page, ".timeline h2", "1942", "1943", "1945")
	short.is(page, "#in-1943 header a@href", "search.html?from=1943&to=1943&sort=date")
}

func TestMapHasAList(t *testing.T) {
	s := buildArchive(t, "-- a.csv --\nTitle,Location,Latitude,Longitude\nMill,Ashby,43.1,-75.2\nWeir,,43,-75\nLock,Ashby,,\n")
	s.is("browse/map/index.html", ".index a", "Mill (Ashby)", "Weir (43.00000, -75.00000)")
}
