package records

import (
	"fmt"
	"strings"
	"testing"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/records/profile"
)

// roles lists each column's role, with "-" for none.
func (r result) roles() string {
	var roles []string
	for _, reading := range r.Readings() {
		if roles = append(roles, string(reading.Role)); reading.Role == "" {
			roles[len(roles)-1] = "-"
		}
		if reading.Reason == "" {
			roles[len(roles)-1] += "(no reason)"
		}
	}
	return strings.Join(roles, " ")
}

func TestColumnsAreReadByEvidence(t *testing.T) {
	for want, lines := range map[string][]string{
		"identifier title date creator": {
			"objectNumber¦objectTitle¦objectProductionDate¦objectProductionPerson", "A1¦Heron¦1921¦Orla Wren", "A2¦Otter¦1934¦Tom Reed"},
		"- identifier title date creator creator": {
			"Project Name¦Item ARK¦Title¦Date.creation¦Name.photographer¦Name.creator", "Mills¦ark:/9/a1¦Mill¦1921¦Wren, Orla¦", "Mills¦ark:/9/a2¦Weir¦1934¦¦Reed, Tom"},
		"identifier creator - title date date - -": {
			"Object No¦Display Name¦Alpha Sort¦Title¦Dated¦Begin Date¦Birth Year¦Year_Acqd", "W1¦Orla Wren¦Wren, Orla¦Heron¦1921¦1921¦1880¦1998", "W2¦Tom Reed¦Reed, Tom¦Otter¦c. 1879¦1879¦1840¦1999"},
		"identifier title date - creator subject description": {
			"Inventarnr¦Objekttitel¦Entstehungsjahr¦Erwerbungsjahr¦KünstlerIn¦Stichworte¦Kurzbeschreibung", "G 1¦Mühle¦1921¦1990¦Orla Wren¦Mühlen¦Eine Mühle am Kanal", "G 2¦Wehr¦1934¦1991¦Tom Reed¦Wehre¦Ein Wehr im Winter"},
		"identifier title date end-date": {
			"Identificador¦Título¦Fecha Inicial¦Fecha Final", "T1¦Aguas¦1881¦1948", "T2¦Caminos¦1702¦1745"},
		"end-date date title": {"dateEnd¦dateStart¦title", "1948¦1881¦Mill", "1745¦1702¦Weir"},
		"identifier creator title - date": {
			"Inventário¦Artista¦Albúm¦Local¦Ano", "70.1¦Trio Rio¦Canções¦C1¦1976", "70.2¦Banda Sul¦Dobrados¦C1¦1968"},
		"- title creator creator": {
			"nombre_exhibición¦nombre_obra¦nombre_artista_0¦nombre_artista_1", "Salón¦El molino¦Wren, Orla¦Reed, Tom", "Salón¦La presa¦Reed, Tom¦"},
		"identifier title creator date": {
			"record_ref¦record_title¦record_author¦record_year", "a1¦Mill¦Wren¦1921", "a2¦Weir¦Reed¦1934"},
		"identifier title - description": {"map_id¦Title¦tileset_id¦DESCRI", "a¦Mill¦a-1¦The mill from the towpath, with two barges waiting at the lock gates", "b¦Weir¦b-1¦The weir in the flood of that spring, seen from the old stone bridge"},
		"title creator - creator": {"Title¦Creator¦Raw¦creator_lod",
			`Mill¦¦{u'web': u'a page', u'self': u'a'}¦[{"name_label":"Wren, Orla","role_label":"Artist"}]`, `Weir¦Tom Reed¦{u'web': u'the next', u'self': u'b'}¦`},
		"title creator - date end-date": {"titleen¦artistname¦artistbio¦datefrom¦dateto", "Mill¦Orla Wren¦Irish, 1850-1920¦1900¦1910", "Weir¦Tom Reed¦Welsh, 1840-1910¦1890¦1895"},
		"title creator":                 {"Title¦Name", "Mill¦Orla Wren", "Weir¦Tom Reed"},
		"title date":                    {"Title¦Period", "Hat¦1880-1900", "Coat¦1960-1969"},
		"title - date":                  {"Title¦Created¦Year", "Mill¦1/20/2010 3:14pm¦1904", "Weir¦1/21/2010 9:02am¦1911"},
		"title date -":                  {"Title¦Date taken¦Year built", "Mill¦2010-01-20¦1904", "Weir¦2010-01-21¦1911"},
		"title - - date":                {"Title¦BeginDate¦EndDate¦Dated", "Mill¦1848¦1918¦1898", "Weir¦1854¦1924¦1901"},
		"title date - - - creator":      {"Title¦Year¦last_edited_date¦CreatorTool¦Creator¦By-line", "Mill¦1904¦2013-04-23¦Photo Shop¦admin¦Orla Wren", "Weir¦1911¦2013-04-24¦Photo Shop¦admin¦Tom Reed"},
		"title forename -":              {"Surname¦Given Name¦Cemetery", "Quill¦Ada¦St Anne", "Reed¦Bo¦St Anne"},
		"creator title date subject":    {"100$a¦245$a¦260$c¦650$a", "Wren, Orla¦The mill¦1904¦Mills", "Reed, Tom¦The weir¦1911¦Weirs"},

		// Qualifiers and values rule these out.
		"title - - - - -": {
			"Title¦Alternate name¦Date photo was digitised¦Artist dates¦Donor name¦Photographer nationality", "Mill¦Old Mill¦2019¦1850-1920¦Orla Wren¦American", "Weir¦Old Weir¦2020¦1840-1910¦Tom Reed¦Irish"},
		"title - - -": {
			"Title¦Box number¦Author URI¦Date type", "Mill¦1¦https://example.org/1¦single", "Weir¦2¦https://example.org/2¦range"},
	} {
		same(t, lines[0], read(t, "", typed("a.csv", lines...)).roles(), want)
		lines[0] = strings.ToUpper(strings.Join(strings.Fields(lines[0]), " "))
		if got := read(t, "", typed("a.csv", lines...)).roles(); got != want {
			t.Errorf("in capitals, %s gives %s", lines[0], got)
		}
	}
}

func firstValues(r result, role profile.Role) string { return textsOf(r.Records[0].Cells.Values(role)) }

func TestTheMoreExactDateComesFirst(t *testing.T) {
	lines := []string{"Title¦Date¦Year"}
	for i := range 6 {
		lines = append(lines, fmt.Sprintf("Mill¦19%d0s¦19%[1]d4", i+1))
	}
	got := read(t, "", typed("a.csv", append(lines, "Weir¦1880s¦")...))
	same(t, "exact", got.Records[0].Cells.Text(profile.RoleDate), "1914")
	same(t, "fallback", got.Records[6].Cells.Text(profile.RoleDate), "1880s")
}

func TestAWeakGuessIsNamedAndNotMade(t *testing.T) {
	got := read(t, "", typed("a.csv", "Identifier¦Year¦Xyz", "a¦1921¦The mill in snow", "b¦1934¦A weir at dusk"))
	same(t, "roles", got.roles(), "identifier date -")
	same(t, "fix", strings.Contains(fmt.Sprint(got.problems[0].Message, got.problems[0].Fix), `It may be "Xyz".If it is "Xyz", change its header to "Xyz (title)"`), true)
	same(t, "missing", strings.Join(got.MissingRoles(), "")[:18]+" "+got.MissingRoles()[1][:20], "No title was found No creator was found")
	same(t, "a clean sheet", read(t, "", typed("a.csv", "Title¦Date", "Mill¦1921")).found(), "")
}

func TestListsInCells(t *testing.T) {
	for cells, want := range map[string]string{
		"Canals, Locks, Boats¦Canals, Mules¦Boats, Canals":                     "Canals; Locks; Boats",
		"Canals, Albany, N.Y., Boats¦Boats, Canals¦Locks, Boats, Ice":          "Canals; Albany, N.Y.; Boats",
		"Wren, Orla¦Wren, Tom¦Reed, Orla":                                      "Wren, Orla",
		"Wren, Orla, 1871-1950¦Reed, Tom, 1840-1910":                           "Wren, Orla, 1871-1950",
		"Albany, N.Y.¦Troy, N.Y.¦Utica, N.Y.":                                  "Albany, N.Y.",
		"Ashby, Madison, Ohio¦Harwick, Madison, Ohio¦Fenwick, Erie, Ohio":      "Ashby, Madison, Ohio",
		"Mills|~|Weirs¦Locks":                                                  "Mills; Weirs",
		`[{"uri":"http://example.org/1","label":"Canals"},{"label":"Ice"}]¦[]`: "Canals; Ice",
		`['Canals', 'Ice']¦["Locks"]`:                                          "Canals; Ice",
		`[{'name': "Miller's Weir", 'id': None}, {u'name': u'Ice'}]¦["Locks"]`: "Miller's Weir; Ice",
		`[Canals]¦[1]`: "[Canals]",
	} {
		lines := []string{"Title¦Keywords"}
		for cell := range strings.SplitSeq(cells, "¦") {
			lines = append(lines, "Mill¦"+cell)
		}
		same(t, cells, firstValues(read(t, "", typed("a.csv", lines...)), profile.RoleSubject), want)
	}
	got := read(t, "", typed("a.csv", "label¦geographic_location¦dump", `Mill¦{"lat":"43.07","lng":-75.75,"value":"Harwick"}¦{"owner":"ada"}`))
	place := got.Records[0].Cells.Values(profile.RoleLocation)[0]
	same(t, "a place", place.Term+" "+place.Code, "Harwick 43.07,-75.75")
	same(t, "other JSON", got.Fields[2].Visibility, profile.Private)
}

func TestANameInTwoColumns(t *testing.T) {
	got := read(t, "", typed("a.csv", "Title¦Artist First Name¦Artist Last Name¦Donor First Name", "Mill¦Orla¦Wren¦Bo", "Weir¦¦Reed¦Al"))
	same(t, "joined", firstValues(got, profile.RoleCreator), "Wren, Orla")
	same(t, "roles", got.roles(), "title forename creator -")
}

func TestTheOwnersWordBeatsEveryGuess(t *testing.T) {
	const cells = "m1¦Mill¦1921¦Old mill¦1880¦a/b"
	got := read(t, "", typed("a.csv", "ID (plain)¦Title¦Date¦Xyz (title)¦Abc (date, hidden)¦Nationality (Creator)", cells))
	same(t, "in headers", got.roles(), "- - - title date -")
	same(t, "label", got.Fields[3].Label+" "+string(got.Fields[4].Visibility), "Xyz hidden")

	config, problems := settings.Parse(settings.File, "columns:\n  Abc: date\n  Tags2: {role: subject, separator: /, label: Topics}\nsheets:\n  b.csv:\n    columns: {Xyz: title, Abc: private}")
	same(t, "settings", len(problems), 0)
	for _, name := range []string{"dublin-core", "nyheritage"} {
		const headers = "Identifier¦Title¦Notes¦Xyz¦Abc¦Tags2"
		got = readWith(t, library(t), Options{Profile: named(t, name), Settings: config}, typed("a.csv", headers, cells), typed("items/b.csv", headers, cells+"x"))
		same(t, name, got.roles(), "identifier title - - date subject")
		same(t, name, firstValues(got, profile.RoleSubject)+" "+got.Fields[5].Label, "a; b Topics")
		got.Sheet = got.sheets[1]
		same(t, name+", one sheet", firstValues(got, profile.RoleTitle)+" "+string(got.Fields[4].Visibility), "Old mill private")
	}
}

func TestCollectionsNamedByCodes(t *testing.T) {
	items := typed("a.csv", "Title¦Collection", "Mill¦101", "Weir¦101.001")
	same(t, "alone", read(t, "", items).found(), "warning collection-codes Collection 0")
	same(t, "described", strings.Contains(read(t, "", items, typed("collections.csv", "Collection ID¦Collection Title", "101¦Mills")).found(), "codes"), false)
}

func TestDatesThatLostTheirFormat(t *testing.T) {
	got := read(t, "", typed("a.csv", "Title¦Dated", "Mill¦7744", "Weir¦12748", "Lock¦21396", "Barn¦1913"))
	same(t, "a day", firstValues(got, profile.RoleDate), "1921-03-14")
	same(t, "a year", got.Records[3].Cells.Text(profile.RoleDate), "1913")
	got = read(t, "", typed("a.csv", "Title¦Date", "Mill¦5681", "Weir¦5694", "Lock¦5718"))
	same(t, "years of another calendar", firstValues(got, profile.RoleDate), "5681")
}

func TestNamesWithCommas(t *testing.T) {
	for cells, want := range map[string]string{
		"Ada Quill, Bo Reed¦Bo Reed":             "Ada Quill; Bo Reed",
		"Quill Reed, Ada Mary¦Van Wren, Orla Jo": "Quill Reed, Ada Mary",
	} {
		first, second, _ := strings.Cut(cells, "¦")
		same(t, cells, firstValues(read(t, "", typed("a.csv", "Title¦Creator", "Mill¦"+first, "Weir¦"+second)), profile.RoleCreator), want)
	}
	same(t, "in an index", firstValues(read(t, "", typed("a.csv", "Last Name¦First Name", "Quill¦Ada", "Reed¦Bo")), profile.RoleTitle), "Quill, Ada")
}

func TestAPointInGeoJSON(t *testing.T) {
	got := read(t, "", typed("a.csv", "Title¦Place", `Mill¦{"type":"Point","coordinates":[-1.2,52.1]}`))
	same(t, "its position", got.Records[0].Cells.Values(profile.RoleLocation)[0].Code, "52.1,-1.2")
}
