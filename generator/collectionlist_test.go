package generator_test

import (
	"strings"
	"testing"
)

const valley = `-- institutions.csv --
Institution ID,Institution Name,County
ASH,Ashby Library,Madison
BEL,Bell Museum,Madison County
COT,Cotter Society,Oneida
DUN,Dunwick Archive,Tioga
-- collections.csv --
Collection ID,Institution ID,Collection Title,New York Heritage Topic,Collection Type
A1,ASH,Barns,Agriculture; Architecture,Photographs
B1,BEL,Farms,Agriculture,Maps
C1,COT,Hops,Agriculture,Photographs
C2,COT,Locks,Transportation,Photographs
-- items/a.csv --
Identifier,Title,Collection ID,Date of Original,Library Council
a,Barn,A1,1901,Valley Council
a2,Silo,A1,1905,Valley Council
a3,Shed,A1,1911,Valley Council
b,Farm,B1,1912,Hill Council
c,Kiln,C1,1903,Valley Council
d,Lock,C2,1925,Valley Council
`

func TestCollectionFiltersCountWithinTheChoice(t *testing.T) {
	s := buildArchive(t, valley)
	s.checkLinks()
	// County, topic, type, council and period. A page's own kind replaces its choice, so it counts the whole site.
	for page, want := range map[string]string{
		"collections/index.html":             "Madison 2, Oneida 2, Agriculture 3, Architecture 1, Transportation 1, Maps 1, Photographs 3, Hill Council 1, Valley Council 3, 1900s 2, 1910s 2, 1920s 1",
		"browse/county/madison.html":         "Madison 2, Oneida 2, Agriculture 2, Architecture 1, Maps 1, Photographs 1, Hill Council 1, Valley Council 1, 1900s 1, 1910s 2",
		"browse/county/tioga.html":           "Madison 2, Oneida 2",
		"browse/topic/transportation.html":   "Oneida 1, Agriculture 3, Architecture 1, Transportation 1, Photographs 1, Valley Council 1, 1920s 1",
		"browse/type/maps.html":              "Madison 1, Agriculture 1, Maps 1, Photographs 3, Hill Council 1, 1910s 1",
		"browse/council/valley-council.html": "Madison 1, Oneida 2, Agriculture 2, Architecture 1, Transportation 1, Photographs 3, Hill Council 1, Valley Council 3, 1900s 2, 1910s 1, 1920s 1",
		"browse/time-period/1900s.html":      "Madison 1, Oneida 1, Agriculture 2, Architecture 1, Photographs 2, Valley Council 2, 1900s 2, 1910s 2, 1920s 1",
	} {
		s.is(page, ".filters a", strings.Split(want, ", ")...)
	}
	s.is("browse/time-period/1920s.html", ".filters a:contains(Oneida)@href", "../../browse/county/oneida.html?decade=1920s")
	s.is("browse/county/madison.html", ".filters a:contains(Oneida)@href", "../../browse/county/oneida.html")
	s.is("browse/county/madison.html", ".chosen a@href", "../../collections/index.html")
}

func TestFiltersOfAnOlderTemplateCountThePagesTheyLeadTo(t *testing.T) {
	s := buildArchive(t, valley+`-- theme/templates/collections.html --
{{define "main"}}{{range .Filters}}{{template "parts/links.html" .Links}}{{end}}{{end}}
`)
	s.is("browse/county/madison.html", "main a:contains(Agriculture)", "Agriculture 3")
	s.is("browse/county/madison.html", "main a:contains(Agriculture)@href", "../../browse/topic/agriculture.html")
}
