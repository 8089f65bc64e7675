package catalog_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/catalog/catalogtest"
	"vitrine/generator/internal/fixture"
)

// read makes the catalog of some sheets, given as name and text.
func read(t *testing.T, files ...string) catalogtest.Content {
	t.Helper()
	folder := fixture.Folder(t, files...)
	var paths []string
	for pair := range slices.Chunk(files, 2) {
		paths = append(paths, filepath.Join(folder, pair[0]))
	}
	return catalogtest.Read(t, "", paths...)
}

func expect[T any](t *testing.T, what string, list []T, text func(T) any, want string) {
	t.Helper()
	var got []string
	for _, entry := range list {
		got = append(got, fmt.Sprint(text(entry)))
	}
	if joined := strings.Join(got, " | "); joined != want {
		t.Errorf("%s:\n got %s\nwant %s", what, joined, want)
	}
}

func url(item *catalog.Item) any { return item.URL }

func counted(c catalog.Count) any { return fmt.Sprint(c.Term.Label, " ", c.Items) }

func TestItemsAreInDateOrderWithTheUndatedLast(t *testing.T) {
	c := read(t, "a.csv", "Identifier,Title,Date\np10,A,\np2,B,\nlate,C,1950\nlong,D,1900-1930\nshort,E,1900").Catalog
	expect(t, "order", c.Items, func(item *catalog.Item) any { return fmt.Sprint(item.Index, item.ID) }, "0short | 1long | 2late | 3p2 | 4p10")
}

func TestAddressesDoNotDependOnTheOrderOfRows(t *testing.T) {
	rows := []string{"Ph 1,Mill", ",Lock at dusk", "a-1,Barn", "A.1,Silo"}
	addresses := func() map[string]string {
		found := map[string]string{}
		for _, item := range read(t, "old_views.csv", "Identifier,Title\n"+strings.Join(rows, "\n")).Catalog.Items {
			found[item.Title] = item.URL
		}
		return found
	}
	first := addresses()
	slices.Reverse(rows)
	if second := addresses(); fmt.Sprint(first) != fmt.Sprint(second) {
		t.Errorf("%v became %v", first, second)
	}
	expect(t, "addresses", []string{"Mill", "Lock at dusk", "Barn"}, func(title string) any { return first[title] },
		"items/old-views/ph-1.html | items/old-views/lock-at-dusk.html | items/old-views/a-1.html")
	if !strings.HasPrefix(first["Silo"], "items/old-views/a-1-") {
		t.Errorf("the clashing item is at %s", first["Silo"])
	}
}

func TestTheHarvest(t *testing.T) {
	c := read(t, "a.csv", `Title,Date,Creator,Subject
A,1895-1905,Quill (Photographer); Wren,Canals; canals.
B,1931,Quill; unknown,Canals; Mills
C,,Marsh; Ashby,canals.; Barns; Locks`).Catalog.Collections[0]
	expect(t, "decades", c.TimePeriods, counted, "1890s 1 | 1900s 1 | 1930s 1")
	expect(t, "creators", c.Creators, counted, "Quill 2 | Ashby 1 | Marsh 1")
	expect(t, "subjects", c.Subjects, counted, "Canals 3 | Barns 1 | Locks 1")
	if c.DatesOfOriginal != "1895-1931" {
		t.Errorf("the span is %s", c.DatesOfOriginal)
	}
}

func TestRowsFindTheirCollection(t *testing.T) {
	content := read(t,
		"collections.csv", "Collection ID,Collection Title,Institution ID,New York Heritage Topic\nC1,Mills,H,Work; Water\nC2,Boats,H,",
		"institutions.csv", "Institution ID,Institution Name,Town\nH,Harwick Library,Harwick",
		"loose.csv", "Identifier,Title,Collection ID,Collection\nid,A,c1,Boats\nname,B,,boats\nfile,C,,\nnew,D,,Barns")
	expect(t, "items", content.Catalog.Items, url, "items/barns/new.html | items/c2/name.html | items/loose/file.html | items/c1/id.html")
	mills := content.Catalog.Collections[3]
	if got := fmt.Sprint(mills.Topics, mills.Institution.City, mills.Institution.Items); got != "[Work Water]Harwick2" {
		t.Errorf("the context is %s", got)
	}
}

func TestACollectionBelongsToWhoeverHoldsMostOfIt(t *testing.T) {
	c := read(t, "a.csv", "Identifier,Title,Institution\n1,A,Ashby Museum\n2,B,Wren Society\n3,C,wren society\n4,D,").Catalog
	expect(t, "holders", c.Items, func(item *catalog.Item) any { return item.Holder.Name }, "Ashby Museum | Wren Society | Wren Society | Wren Society")
}

func TestRelationsRunBothWays(t *testing.T) {
	c := read(t, "a.csv", "Identifier,Title,Relation\na,A,B; a\nb,B,\nc,C,nothing").Catalog
	expect(t, "related", c.Items, func(item *catalog.Item) any {
		if len(item.Related) != 1 {
			return len(item.Related)
		}
		return item.Related[0].ID
	}, "b | a | 0")
}

func TestACompoundItemTakesItsPagesDatesAndTerms(t *testing.T) {
	item := read(t, "a.csv", "Identifier,Title,Parent ID,Date,Subject,Publish\nd,Diary,,,,\n2,Two,d,1922,Ice,\n1,One,d,1911,,\n3,Three,d,1933,Debts,no").Catalog.Items[0]
	expect(t, "pages", item.Pages, func(page *catalog.Entry) any { return page.Title }, "Two | One")
	expect(t, "terms", item.Terms, func(term *catalog.Term) any { return term.Label }, "A | 1910s | 1920s | Ice")
}

func TestAnUntitledItemIsNamedAfterWhatItShows(t *testing.T) {
	c := read(t, "a.csv", "Identifier,Title,Description,Staff notes\na,,A barge in the lock,\nb,,,Ask the donor before this is shown\nc,Mill,,").Catalog
	expect(t, "titles", c.Items, func(item *catalog.Item) any { return item.Title }, "[A barge in the lock] | Untitled (b) | Mill")

	c = read(t, "a.csv", "Identifier,Title,Alternative Title,Title (on the box),Type,Date\na,Mill,,,,\nb,,The weir,,book,1981\nc,,,Reel two,film,1981\nd,,,,book,1981\ne,Lock,,,,\nf,Barge,,,,").Catalog
	expect(t, "other titles", c.Items, func(item *catalog.Item) any { return item.Title }, "[The weir] | [Reel two] | Book, 1981 | Mill | Lock | Barge")
}

func TestTheDigestFollowsPublicCellsOnly(t *testing.T) {
	digest := func(row string) [16]byte {
		return read(t, "a.csv", "Identifier,Title,Subject,Staff notes\n"+row).Catalog.Items[0].Digest
	}
	if first := digest("a,Mill,Ice,x"); first != digest("a,Mill,Ice,y") || first == digest("a,Mill,Snow,x") {
		t.Error("the digest follows a private cell, or misses a shown one")
	}
}
