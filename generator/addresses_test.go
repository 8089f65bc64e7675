package generator_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
)

const mills = "Identifier,Title,Date\nm1,A mill,1907\nm2,A weir,1911\n"

func TestOldAddressesForward(t *testing.T) {
	for _, c := range []struct {
		name, before, after string
		leads               []string
	}{
		{"a sheet is renamed", "-- a.csv --\n" + mills, "-- a.csv --\n-- b.csv --\n" + mills,
			[]string{"items/a/m1.html", "items/b/m1.html", "collections/a.html", "collections/b.html", "items/a/index.html", "items/b/index.html"}},
		{"a long sheet is renamed and cut", "-- a.csv --\nIdentifier,Title\n" + numbered(130, "m%[1]d,Mill %[1]d\n"), "-- a.csv --\n-- b.csv --\nIdentifier,Title\n" + numbered(120, "m%[1]d,Mill %[1]d\n"),
			[]string{"items/a/page/2.html", "items/b/page/2.html", "items/a/page/3.html", "items/b/page/2.html", "items/a/m125.html", ""}},
		{"a sheet is renamed and edited", "-- a.csv --\n" + mills + "m3,A lock,1920\n", "-- a.csv --\n-- b.csv --\n" + mills + "m3,The upper lock,1921\n",
			[]string{"items/a/m3.html", "items/b/m3.html"}},
		{"an identifier is corrected", "-- a.csv --\n" + mills, "-- a.csv --\n" + strings.Replace(mills, "m1", "m9", 1), []string{"items/a/m1.html", "items/a/m9.html"}},
		{"an identifier is given", "-- a.csv --\n" + mills + ",A lock,1920\n", "-- a.csv --\n" + mills + "m3,A lock,1920\n", []string{"items/a/a-lock.html", "items/a/m3.html"}},
		{"an item changes collection", "-- a.csv --\nIdentifier,Title,Collection ID\nm1,A mill,x\nm2,A weir,x\nm3,A lock,y\n", "-- a.csv --\nIdentifier,Title,Collection ID\nm1,A mill,y\nm2,A weir,x\nm3,A lock,y\n",
			[]string{"items/x/m1.html", "items/y/m1.html", "collections/x.html", "collections/x.html"}},
		{"a row with no identifier is retitled", "-- a.csv --\nTitle,Date,Creator\nA mill,1907,Wren\nA weir,1911,Wren\n", "-- a.csv --\nTitle,Date,Creator\nHarwick,1907,Wren\nA weir,1911,Wren\n",
			[]string{"items/a/a-mill.html", "items/a/harwick.html"}},
		{"a slip in a title is mended", "-- a.csv --\nTitle,Date\nThe old mlil,1907\nA weir,1911\n", "-- a.csv --\nTitle,Date\nThe old mill,1907\nA weir,1911\n",
			[]string{"items/a/the-old-mlil.html", "items/a/the-old-mill.html"}},
		{"only its picture is the same", "-- a.csv --\nIdentifier,Title,File Name\nm1,A mill,x.png\n-- x.png --\nx", "-- a.csv --\nIdentifier,Title,File Name\nq,Harwick,y.png\n-- x.png --\n-- y.png --\nx",
			[]string{"items/a/m1.html", "items/a/q.html"}},
		{"an institution is renamed", "-- a.csv --\nIdentifier,Title,Institution\nm1,A mill,Ash Library\n", "-- a.csv --\nIdentifier,Title,Institution\nm1,A mill,Elm Museum\n",
			[]string{"institutions/ash-library.html", "institutions/elm-museum.html", "items/a/m1.html", "items/a/m1.html"}},
		{"two collections become one", "-- a.csv --\n" + mills + "-- b.csv --\nIdentifier,Title,Date\nq1,A quilt,1850\n", "-- a.csv --\n" + mills + "q1,A quilt,1850\n-- b.csv --\n",
			[]string{"collections/b.html", "collections/a.html", "items/b/q1.html", "items/a/q1.html"}},

		{"one row replaces another", "-- a.csv --\n" + mills, "-- a.csv --\n" + strings.Replace(mills, "m1,A mill", "m9,A quilt", 1), []string{"items/a/m1.html", ""}},
		{"the pictures differ", "-- a.csv --\n" + mills + "-- m1.png --\nx", "-- a.csv --\n" + strings.Replace(mills, "m1", "m9", 1) + "-- m9.png --\ny", []string{"items/a/m1.html", ""}},
		{"another collection shows the same scan", "-- a.csv --\nIdentifier,Title,File Name\nm1,A mill,x.png\n-- x.png --\nx", "-- a.csv --\n-- b.csv --\nIdentifier,Title,File Name\nq1,A quilt,x.png\n", []string{"items/a/m1.html", ""}},
		{"rows are described alike", "-- a.csv --\nIdentifier,Title\np1,Postcard\np2,Postcard\n", "-- a.csv --\nIdentifier,Title\np2,Postcard\np3,Postcard\n", []string{"items/a/p1.html", ""}},
		{"the next of a series", "-- a.csv --\nTitle,Creator\nMinutes for 1907,Wren\n", "-- a.csv --\nTitle,Creator\nMinutes for 1908,Wren\n", []string{"items/a/minutes-for-1907.html", ""}},
		{"another member has the same names", "-- a.csv --\nIdentifier,Title,Date,Institution\n001,Main Street,1907,Ash Library\n", "-- a.csv --\n-- b.csv --\nIdentifier,Title,Date,Institution\n001,Main Street,1950,Elm Museum\n",
			[]string{"items/a/001.html", "", "collections/a.html", "", "institutions/ash-library.html", ""}},
	} {
		t.Run(c.name, func(t *testing.T) {
			e, _ := startEditing(t, c.before)
			e.rebuild(c.after).leads(c.leads...)
			again := e.rebuild("")
			again.leads(c.leads...)
			again.counts(0, 0, 0, 0, 0)
		})
	}
}

func TestAChainOfMovesIsOneStep(t *testing.T) {
	e, _ := startEditing(t, "-- a.csv --\n"+mills+"-- site.yaml --\nlanguage: es\nbase_url: "+baseURL)
	e.rebuild("-- a.csv --\n-- b.csv --\n"+mills).counts(0, 0, 2, 0, 0)
	s := e.rebuild("-- b.csv --\n" + strings.Replace(mills, "m1", "m9", 1))
	s.leads("items/a/m1.html", "items/b/m9.html", "items/b/m1.html", "items/b/m9.html")
	s.is("items/a/m1.html", "h1", "Esta página se ha trasladado")
	s.is("items/a/m1.html", "a@href", "../../items/b/m9.html")
	s.is("items/a/m1.html", "link[rel=canonical]@href", baseURL+"items/b/m9.html")
	if strings.Contains(string(s.file("sitemap.xml")), "m1.html") {
		t.Error("the sitemap lists a forwarding page")
	}
	s = e.rebuild("-- b.csv --\n-- a.csv --\n" + mills + "-- site.yaml --\n")
	s.leads("items/a/m1.html", "items/a/m1.html", "items/b/m9.html", "items/a/m1.html", "collections/b.html", "collections/a.html")
	s.is("items/b/m9.html", "link[rel=canonical]@href", "../../items/a/m1.html")
	s.checkLinks()
}

func TestAnIdentifierThatTwoCollectionsShareIsNoMove(t *testing.T) {
	const header = "-- a.csv --\nIdentifier,Title,Date,Collection ID\n"
	e, _ := startEditing(t, header+"001,Main Street,1907,x\n001,A weir,1911,y\n")
	e.rebuild(header+"001,High Street,1907,x\n001,Main Street,1911,y\n").counts(0, 2, 0, 0, 0)
}

func TestAnItemKeepsItsAddressThroughAClash(t *testing.T) {
	const first = "-- a.csv --\nIdentifier,Title,Publish\nA.1,A mill,\n"
	for _, id := range []string{"A.1", "A-1", "a-1"} {
		e, _ := startEditing(t, first)
		later := id + ",A weir,\n"
		s := e.rebuild(first + later)
		equal(t, id+" joins", s.addresses()["A mill"], "items/a/a-1.html")
		s.counts(1, 0, 0, 0, 0)
		if id != "A.1" {
			equal(t, "warnings", places(s.report, "address-clash"), []string{"a.csv:3"})
		}
		alone := e.rebuild(strings.Replace(first, "mill,", "mill,no", 1) + later)
		equal(t, "after the first is withheld", alone.addresses()["A weir"], s.addresses()["A weir"])
		alone.leads("items/a/a-1.html", "")
	}
	e, _ := startEditing(t, first)
	e.rebuild("-- a.csv --\nIdentifier,Title\nA-1,A weir\n").leads("items/a/a-1.html", "")
}

func TestNamesakesOutlastANewColumn(t *testing.T) {
	e, before := startEditing(t, "-- a.csv --\nTitle,Subject\nMain Street,Shops\nMain Street,Trams\n")
	after := e.rebuild("-- a.csv --\nTitle,Subject,Creator\nMain Street,Shops,Wren\nMain Street,Trams,Wren\n")
	after.counts(0, 2, 0, 0, 0)
	for _, item := range before.items() {
		equal(t, "subject", after.texts(item.URL, field("Subject")), before.texts(item.URL, field("Subject")))
	}
}

func TestACopyOfASheetMovesNoAddress(t *testing.T) {
	e, before := startEditing(t, "-- items.csv --\n"+mills)
	after := e.rebuild("-- Copy of items.csv --\n" + mills)
	equal(t, "addresses", after.addresses(), before.addresses())
	equal(t, "errors", len(places(after.report, "sheet-copy")), 1)
}

func TestMembersKeepTheirOwnCollections(t *testing.T) {
	const header = "Identifier,Title,Digital Collection,Institution\n"
	ash, elm := "-- items/a.csv --\n"+header+"001,A mill,Postcards,Ash Library\n", "-- items/b.csv --\n"+header+"001,A weir,Postcards,Elm Museum\n002,A lock,Postcards,Elm Museum\n"
	for archive, want := range map[string][]string{
		ash + elm: {"postcards-ash-library Postcards (Ash Library)", "postcards-elm-museum Postcards (Elm Museum)"},
		ash + strings.ReplaceAll(elm, "Elm Museum", "ash library"):                                               {"postcards Postcards"},
		ash + "002,A weir,Postcards,Elm Museum\n":                                                                {"postcards Postcards"},
		strings.ReplaceAll(ash+elm, "Digital Collection", "Collection ID"):                                       {"postcards Postcards"},
		"-- items/ash/items.csv --\n" + mills + "-- items/elm/items.csv --\nIdentifier,Title\nm1,A quilt\n":      {"items-ash Items (Ash)", "items-elm Items (Elm)"},
		"-- items/ash/items.csv --\n" + mills + "-- items/ash/1990/items.csv --\nIdentifier,Title\nq1,A quilt\n": {"items Items"},
	} {
		var got []string
		for _, collection := range buildArchive(t, archive).collections() {
			got = append(got, collection.ID+" "+collection.Title)
		}
		equal(t, archive, got, want)
	}

	e, _ := startEditing(t, ash)
	want := map[string]string{"A mill": "items/postcards/001.html", "A weir": "items/postcards-elm-museum/001.html", "A lock": "items/postcards-elm-museum/002.html"}
	equal(t, "when a second member joins", e.rebuild(elm).addresses(), want)
	delete(want, "A mill")
	equal(t, "when the first leaves", e.rebuild("-- items/a.csv --\n").addresses(), want)
}

func TestARowMovesBetweenSheetsOfOneCollection(t *testing.T) {
	const header = "Identifier,Title,Collection ID,Ward,Bank\n"
	rows := []string{"m1,A mill,c,North,\n", "m2,A weir,c,,East\n", "m3,A lock,c,South,West\n"}
	e, _ := startEditing(t, "-- a.csv --\n"+header+rows[0]+rows[1]+"-- b.csv --\n"+header+rows[2])
	for _, archive := range []string{"-- a.csv --\n" + header + rows[0] + "-- b.csv --\n" + header + rows[1] + rows[2], "-- a.csv --\n" + header + rows[0] + rows[2] + "-- b.csv --\n" + header + rows[1]} {
		rebuilt := e.rebuild(archive)
		equal(t, "differences", rebuilt.differences(build(t, generator.Options{Source: e.Source, CacheDir: e.CacheDir})), nil)
		rebuilt.counts(0, 0, 0, 0, 0)
	}
}

func TestAWithheldItemLeavesNoTrace(t *testing.T) {
	sheet := func(id, publish string) string {
		return "-- a.csv --\nIdentifier,Title,Publish\nm1,A mill,\n" + id + ",Secret letter," + publish + "\n"
	}
	e, _ := startEditing(t, sheet("secret1", ""))
	e.rebuild(sheet("secret2", "")).leads("items/a/secret1.html", "items/a/secret2.html")
	s := e.rebuild(sheet("secret2", "no"))
	s.nowhere("secret")
	s.counts(0, 0, 0, 1, 0)
}

func TestAnOldAddressNeverShowsWhatIsNowPrivate(t *testing.T) {
	for _, c := range [][2]string{
		{"Title,Date,Creator\nSecret letter,1907,Wren\n", "Title"},
		{"Identifier,Title,Date\nsecret1,A letter,1907\n", "Identifier"},
		{"Identifier,Title,Digital Collection\nm1,A letter,Secret papers\n", "Digital Collection"},
		{"Identifier,Title,Institution\nm1,A letter,Secret Society\n", "Institution"},
	} {
		e, _ := startEditing(t, "-- a.csv --\n"+c[0])
		e.rebuild("-- a.csv --\n" + strings.Replace(c[0], c[1], c[1]+" (private)", 1)).nowhere("secret")
	}
	e, _ := startEditing(t, "-- a.csv --\nIdentifier,Title\nsecret1,A letter\nm1,A mill\n")
	s := e.rebuild("-- a.csv --\nIdentifier (private),Title,Publish,Withdrawal Notice\nsecret1,A letter,no,Returned.\nm1,A mill,,\n")
	s.nowhere("secret")
	s.says("items/a/a-letter.html", "main", "Returned.")
}

func TestAWithdrawalNoticeStandsAtTheItemsAddress(t *testing.T) {
	sheet := func(name, row string) string {
		return "-- " + name + " --\nIdentifier,Title,Publish,Withdrawal Notice\nm1,A mill,,\n" + row + "\n"
	}
	const withdrawn = "x2,Secret letter,no,Returned to <its> donor & heirs."
	e, _ := startEditing(t, sheet("a.csv", "x1,Secret letter,,")+"-- site.yaml --\nbase_url: "+baseURL)
	e.rebuild(sheet("a.csv", "x2,Secret letter,,"))
	e.rebuild(sheet("a.csv", withdrawn)).counts(0, 0, 0, 1, 0)
	for _, s := range []*site{e.rebuild(""), e.rebuild("-- a.csv --\n" + sheet("b.csv", withdrawn))} {
		s.leads("items/a/x1.html", "items/a/x2.html", "items/a/x2.html", "items/a/x2.html")
		s.is("items/a/x2.html", "main", "This item has been withdrawnReturned to <its> donor & heirs.")
		s.is("items/a/x2.html", "meta[name=robots]@content", "noindex")
		s.nowhere("secret")
		for name, data := range s.files {
			if strings.Contains(string(data), "x2.html") && !s.standsIn(name) && !strings.HasPrefix(name, ".vitrine-") {
				t.Errorf("%s lists the notice", name)
			}
		}
	}
	e.rebuild(sheet("b.csv", "x2,Secret letter,,")).leads("items/a/x1.html", "items/b/x2.html", "items/a/x2.html", "items/b/x2.html")
	e.rebuild(sheet("b.csv", withdrawn))
	e.rebuild(sheet("b.csv", "x2,Secret letter,no,")).leads("items/a/x1.html", "", "items/b/x2.html", "")

	fresh := buildArchive(t, sheet("a.csv", withdrawn+"\nm1,Another,no,Gone."))
	fresh.says("items/a/x2.html", "main", "Returned to")
	fresh.says("items/a/m1.html", "h1", "A mill")
	equal(t, "notices with no place", places(fresh.report, "notice-not-shown"), []string{"a.csv:4"})
}

func TestFormerIdentifiersForward(t *testing.T) {
	e, _ := startEditing(t, "-- a.csv --\n"+mills)
	const sheet = "-- b.csv --\nIdentifier,Title,Date,Former Identifiers\nq1,Harwick,1908,m1; Old 7\nm2,A weir,1911,\nm3,A lock,1920,m2\n"
	e.rebuild("-- a.csv --\n-- b.csv --\n" + mills)
	s := e.rebuild(sheet)
	s.leads("items/b/m1.html", "items/b/q1.html", "items/a/m1.html", "items/b/q1.html", "items/b/old-7.html", "items/b/q1.html", "items/a/old-7.html", "items/b/q1.html", "items/b/m2.html", "items/b/m2.html")
	equal(t, "warnings", places(s.report, "former-identifier"), []string{"b.csv:4"})
	e.rebuild(strings.Replace(sheet, "m1; Old 7", "", 1)).leads("items/b/old-7.html", "", "items/b/m1.html", "items/b/q1.html")
}

func TestFormerAddressesForward(t *testing.T) {
	forwards := map[string]string{
		baseURL + "old/one.html": "old/one.html", "http://www.history.example.org/heritage/show/2": "show/2/index.html", "/heritage/old/three/": "old/three/index.html",
		"old/1998.4": "old/1998.4/index.html", "history.example.org/heritage/Main%20Street.htm": "Main Street.htm",
	}
	refused := []string{
		"https://elsewhere.example.org/heritage/a.html", "/old/a.html", "../a.html", "show?id=1", "old/a.php", "search.html", "Items/a.html",
		"kept.html", "search.html/a", "twice.html", "twice.html", "old/a*b.html",
	}
	sheet := "Identifier,Title,Former Address\n"
	for typed, from := range forwards {
		sheet += "id," + from + "," + typed + "\n"
	}
	for i, typed := range refused {
		sheet += "r" + strings.Repeat("x", i) + ",Refused," + typed + "\n"
	}
	e, s := startEditing(t, "-- a.csv --\n"+sheet+"-- static/kept.html --\nMine\n-- site.yaml --\nbase_url: "+baseURL)
	for _, from := range forwards {
		s.leads(from, s.addresses()[from])
	}
	equal(t, "warnings", len(places(s.report, "former-address")), len(refused))
	checked, err := generator.Check(t.Context(), e.Options)
	must(t, err)
	equal(t, "a check's warnings", places(checked, "former-address"), places(s.report, "former-address"))

	writeFile(t, filepath.Join(e.Out, "own/page.html"), []byte("Mine"))
	s = e.rebuild("-- a.csv --\nIdentifier,Title,Former Address\nm1,A mill,own/page.html\nm2,A weir,own/page.html/a\nm3,A lock,own/free.html\n")
	equal(t, "warnings", places(s.report, "former-address"), []string{"a.csv:2", "a.csv:3"})
	s.leads("own/page.html", "own/page.html", "own/free.html", "items/a/m3.html", "old/one.html", "")
}

func TestAnAddressListThatCannotBeTrusted(t *testing.T) {
	for name, damage := range map[string]func(string) string{
		"cut short":       func(list string) string { return strings.TrimSuffix(list, "end\n") },
		"leads outside":   func(list string) string { return strings.Replace(list, "\nend", "\t../../outside.html\nend", 1) },
		"an unusual slug": func(list string) string { return strings.Replace(list, "item\tm1", "item\t../m1", 1) },
	} {
		e, first := startEditing(t, "-- a.csv --\n"+mills)
		writeFile(t, filepath.Join(e.Out, addressList), []byte(damage(string(first.file(addressList)))))
		s := e.rebuild("-- a.csv --\n-- b.csv --\n" + mills)
		s.leads("items/a/m1.html", "items/b/m1.html")
		equal(t, name, places(s.report, "address-list-damaged"), []string{addressList + ":0"})
	}

	e, first := startEditing(t, "-- a.csv --\n"+mills)
	list := filepath.Join(e.Out, addressList)
	writeFile(t, list, []byte("\uFEFF"+strings.ReplaceAll(string(first.file(addressList)), "\n", "\r\n")))
	equal(t, "problems after Notepad", e.rebuild("").report.Problems, nil)
	must(t, os.Remove(list))
	e.rebuild("").counts(0, 0, 0, 0, 0)
	writeFile(t, list, []byte("# Addresses published by Vitrine, format 2\n"))
	report, _ := generator.Build(t.Context(), e.Options)
	equal(t, "a newer format", len(places(report, "output-record-newer")), 1)
}

func TestAnIdentifierThatIsUsedAgainLosesItsForwards(t *testing.T) {
	const header = "-- items/a.csv --\nIdentifier,Title,Date\np2,Weir,1902\n"
	e, _ := startEditing(t, header+"p1,Canal lock,1901\n")
	e.rebuild(header+"x9,Canal lock,1901\n").leads("items/a/p1.html", "items/a/x9.html")
	e.rebuild(header + "x9,Wedding dress,1988\n").lacks("items/a/p1.html")
}

func TestACollectionForwardsThoughHalfItsRowsAreWithheld(t *testing.T) {
	e, _ := startEditing(t, millSheet("a", 4))
	e.rebuild("-- items/a.csv --\n-- items/b.csv --\nIdentifier,Title,Date,Publish\na1,Mill number 1,1907,no\na2,Mill number 2,1907,no\na3,Mill number 3,1907,\na4,Mill number 4,1907,\n").
		leads("collections/a.html", "collections/b.html")
}

func TestAnItemThatBecomesAPageForwardsWhileItIsShown(t *testing.T) {
	const album = "-- a.csv --\nIdentifier,Title,Parent ID,Publish\nalbum,An album,,\nm1,A mill,album,\nm2,A weir,album,"
	e, _ := startEditing(t, "-- a.csv --\n"+mills)
	e.rebuild(album).counts(1, 0, 2, 0, 0)
	e.rebuild("").leads("items/a/m1.html", "items/a/album.html", "items/a/m2.html", "items/a/album.html")
	e.rebuild(album+"no").leads("items/a/m1.html", "items/a/album.html", "items/a/m2.html", "")
}

func TestAPrivateListOfCollectionsLeavesNoForward(t *testing.T) {
	e, _ := startEditing(t, "-- a.csv --\nIdentifier,Title,Collection\nm1,A mill,Casework; Mills\nm2,A weir,Mills\n")
	e.rebuild("-- a.csv --\nIdentifier,Title,Collection (private)\nm1,A mill,Casework; Mills\nm2,A weir,Mills\n").nowhere("casework")
}

func TestASeriesWarningCoversItsMembers(t *testing.T) {
	_, s := startEditing(t, "-- a.csv --\nIdentifier,Title,Level,Parent ID,Content Warning\ns,Digs,series,,Human remains\nm1,A grave,item,s,\n-- m1.png --\nx")
	s.says("items/a/m1.html", "main", "Human remains")
}
