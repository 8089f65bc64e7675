package media

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
)

func TestNamesAreForgiven(t *testing.T) {
	s := newSite(t)
	s.scans("box 1/Mill.JPG", "cafe\u0301.jpg", "lock 7 .jpg", "MS.1.2.jpg", "box2/weir.jpg", "barge.jpg", "tow path.jpg")
	wants := map[*catalog.Item]string{}
	for name, want := range map[string]int{
		"mill.jpg": 10, "MILL": 10, "media/box 1/Mill.JPG": 10, "CAF\u00c9.jpg": 11, " lock7.jpg": 12, "lock\u00a07": 12, "ms.1.2": 13,
		`R:\Scans\box2\weir.jpg`: 14, "/objects/weir.jpg": 14, "./box2/../box2/weir.jpg": 14, "barge.tif": 15, "tow%20path.jpg": 16,
	} {
		wants[s.item("", name)] = fmt.Sprint("image:", want)
	}
	s.build()
	for item, want := range wants {
		s.shows(item, want)
	}
}

func TestPagesByIdentifier(t *testing.T) {
	s := newSite(t)
	s.scans("diary_10.jpg", "diary_2.jpg", "deep/diary_001.jpg", "diary_3.jpg", "Album/b10.jpg", "Album/b9.jpg",
		"diary2.jpg", "2005.1.jpg", "2005.1.7.jpg", "MS_4 p2.jpg", "MS_4-page1.jpg")
	diary, third, album, accession, slashed := s.item("diary"), s.item("diary_3"), s.item("album"), s.item("2005.1"), s.item("MS/4")
	folder, path := s.item("", "album"), s.item("", `media\Album\`)
	s.build("unnamed-file", "unnamed-file")
	s.shows(diary, "image:12 image:11 image:10")
	s.shows(third, "image:13")
	s.shows(accession, "image:17")
	s.shows(slashed, "image:20 image:19")
	for _, item := range []*catalog.Item{album, folder, path} {
		s.shows(item, "image:15 image:14")
	}
	equal(t, "the first unnamed file", s.problems[0].Value, "media/2005.1.7.jpg")
	equal(t, "alt", s.set.Of(diary).Parts[1].Picture.Alt, "The mill (2/3)")
}

func TestAMasterAndItsUseCopyAreOnePage(t *testing.T) {
	s := newSite(t)
	s.options.Masters = true
	s.scans("a_001.tif", "a_001.jpg", "a_002.tif", "b_master.jpg", "b_screen.jpg", "masters/c.jpg", "access/c.jpg", "d.tif", "d.jpg", "thumbs/d.jpg")
	a, b, c, master, use, both := s.item("a"), s.item("b"), s.item("c"), s.item("", "d.tif"), s.item("", "d.jpg"), s.item("", "d.jpg", "Archival=d.tif")
	s.build()
	s.shows(a, "image:11 image:12")
	s.shows(b, "image:14")
	s.shows(c, "image:16")
	s.shows(master, "image:17")
	s.shows(use, "image:18")
	s.shows(both, "image:18")
	equal(t, "master", s.first(a).MasterURL, "media/mill/item0/1-master.tif")
	equal(t, "the master of a use copy that was named", s.first(use).MasterURL, "media/mill/item4/1-master.jpg")
}

func TestTwoCandidatesAreAProblem(t *testing.T) {
	s := newSite(t)
	s.scans("x/a.jpg", "y/a.jpg", "b.jpg", "b.png", "x/c/1.jpg", "y/c/2.jpg", "x/d.jpg")
	refused := []*catalog.Item{s.item("", "a.jpg"), s.item("b"), s.item("c"), s.item("", "y/d.jpg")}
	byPath, byExtension := s.item("", "y/a.jpg"), s.item("", "b.png")
	s.build("ambiguous-file", "ambiguous-file", "ambiguous-file", "missing-file", "unnamed-file")
	for _, item := range refused {
		s.shows(item, "")
	}
	s.shows(byPath, "image:11")
	s.shows(byExtension, "image:13")
	if fix := s.problems[0].Fix; !strings.Contains(fix, "media/x/a.jpg") || !strings.Contains(fix, "media/y/a.jpg") {
		t.Errorf("the fix does not name both: %s", fix)
	}
}

func TestEachCollectionTakesFromItsOwnFolder(t *testing.T) {
	s := newSite(t)
	s.scans("mill/1.jpg", "canal/1.jpg", "canal/2.jpg")
	one, two := s.item("1"), s.item("2")
	s.collection = &catalog.Collection{Slug: "canal"}
	otherOne, otherTwo := s.item("", "1.jpg"), s.item("2")
	s.build()
	s.shows(one, "image:10")
	s.shows(two, "")
	s.shows(otherOne, "image:11")
	s.shows(otherTwo, "image:12")
}

func TestManyCollectionsNameTheirScansAlike(t *testing.T) {
	s := newSite(t)
	var items []*catalog.Item
	for _, name := range []string{"mill", "canal", "lock", "weir"} {
		s.collection = &catalog.Collection{Slug: name}
		items = append(items, s.item("", "001.jpg"))
	}
	s.scans("mill/001.jpg", "canal/001.jpg", "lock/001.jpg", "weir/box/001.jpg")
	s.build()
	for i, want := range []string{"image:10", "image:11", "image:12", "image:13"} {
		s.shows(items[i], want)
	}
}

func TestNothingOutsideIsRead(t *testing.T) {
	s := newSite(t)
	elsewhere := t.TempDir()
	secret := filepath.Join(elsewhere, "secret.jpg")
	if err := os.WriteFile(secret, photo(9, 9), 0o644); err != nil {
		t.Fatal(err)
	}
	s.scans("a.jpg")
	s.file("items.csv", []byte("Donor\nAda Fenwick\n"))
	s.file("media/other.csv", []byte("Lock\n7\n"))
	s.file("public/old.jpg", photo(9, 9))
	s.options.Exclude = []string{s.path("public")}
	s.link(secret, "media/linked.jpg")
	s.link(elsewhere, "media/set")
	s.link(s.path("items.csv"), "media/notes.txt")
	s.link(s.path("media"), "media/loop")
	s.link(s.path("media/a.jpg"), "media/alias.jpg")
	for _, name := range []string{"../" + filepath.Base(elsewhere) + "/secret.jpg", `..\secret.jpg`, `C:\secret.jpg`, "linked.jpg", "/media/set/secret.jpg"} {
		s.item("", name)
	}
	s.item("linked")
	s.item("", "/public/old.jpg")
	s.item("", "/items.csv")
	s.item("", "notes.txt")
	alias, table := s.item("a", "alias.jpg"), s.item("", "other.csv")
	const out = "outside-folder"
	s.build(out, out, out, out, out, out, out, "missing-file", "missing-file", out, "unnamed-file")
	s.shows(alias, "image:10")
	s.shows(table, "download")
	equal(t, "files", len(s.output.Files), 2)
}

func TestWithheldFilesStayOffTheSite(t *testing.T) {
	s := newSite(t)
	s.scans("a_1.jpg", "a_2.jpg", "b/1.jpg", "b/2.jpg", "c/2.jpg", "gone.tif", "gone_1.jpg", "lost/part/9.jpg", "closed.jpg", "closed_1.jpg", "both.jpg")
	s.file("media/closed.txt", []byte("Not for the public."))
	s.withhold("", "A_2.TIF", "b/2.jpg", "gone", "lost", "both.jpg")
	s.withhold("closed", "closed.txt")
	a, b, c, closed, both := s.item("a"), s.item("b"), s.item("c"), s.item("closed", "Transcript=closed.txt"), s.item("", "both.jpg")
	closed.Restricted = true
	s.build("withheld-file", "withheld-file", "shared-file")
	s.shows(a, "image:10")
	s.shows(b, "image:12")
	s.shows(c, "image:14")
	s.shows(both, "image:20")
	equal(t, "the restricted item's object", s.set.Objects[closed.Index], nil)
}

func TestAMissingFileIsNotReplacedByAGuess(t *testing.T) {
	s := newSite(t)
	s.scans("a.jpg", "b.jpg")
	item := s.item("a", "a-redacted.jpg")
	partly := s.item("", "Side 1=b.jpg", "Side 2=b-back.jpg")
	s.build("missing-file", "missing-file", "unnamed-file")
	s.shows(item, "")
	s.shows(partly, "image:11")
	equal(t, "place", s.problems[0].Place, problem.Place{File: "items.csv", Row: 2, Column: "File"})
	equal(t, "severity", s.problems[0].Severity, problem.Error)
}

func TestASheetWithNoMediaIsOneProblem(t *testing.T) {
	s := newSite(t)
	for i := range 3000 {
		s.item("", fmt.Sprintf("%d.jpg", i), fmt.Sprintf("Path=/scans/%d.tif", i), fmt.Sprintf("Small=/small/%d.jpg", i))
	}
	s.build("no-media")
	equal(t, "message", s.problems[0].Message, "None of the 3000 files that File names is in the media folder.")
}

func TestASmallSheetWithNoMediaHasNoError(t *testing.T) {
	s := newSite(t)
	s.item("", "a.jpg")
	s.build("missing-file")
	equal(t, "severity", s.problems[0].Severity, problem.Warning)
}

func TestAColumnOfTitlesIsOneProblem(t *testing.T) {
	s := newSite(t)
	s.scans("b.jpg")
	s.item("a", "A Life on the Water")
	found := s.item("b", "Locks and Keys")
	s.item("c", "Memoirs")
	s.build("not-file-names")
	s.shows(found, "image:10")
}

func TestBesideTheSheet(t *testing.T) {
	s := newSite(t)
	s.options.Beside = true
	for i, name := range []string{"a.jpg", "b/1.jpg", "scans/box/c.jpg", "holiday/d.jpg", "web/shop/d.jpg", "unrelated.jpg"} {
		s.file(name, photo(10+i, 8))
	}
	a, b, c, d := s.item("a"), s.item("b"), s.item("", "Scans/box/C.jpg"), s.item("d")
	s.build()
	s.shows(a, "image:10")
	s.shows(b, "image:11")
	s.shows(c, "image:12")
	s.shows(d, "")
}

func TestPageRows(t *testing.T) {
	s := newSite(t)
	s.scans("front.jpg", "p2.jpg", "book_1.jpg", "book_2.jpg", "book_3.jpg", "short_1.jpg", "short_2.jpg", "small/front_sm.jpg", "lid.jpg")
	s.file("media/two.tif", sample(t, "pages.tif"))
	card := s.item("card", "front.jpg", "Small=front_sm.jpg")
	s.page(card, "p1", "front.jpg").Title = "Front"
	s.page(card, "p2", "Alt=A stamp")
	blank := s.page(card, "p3")

	book := s.item("book")
	s.page(book, "")
	s.page(book, "").Restricted = true
	s.page(book, "")

	short := s.item("short", "Small=lid.jpg")
	s.page(short, "")

	two := s.item("", "two.tif")
	s.page(two, "")
	s.page(two, "")
	s.build("page-count")
	s.shows(card, "image:10 image:11 -")
	s.shows(book, "image:12 - image:14")
	s.shows(short, "-")
	s.shows(two, "image:70 image:70")
	parts := s.set.Of(card).Parts
	equal(t, "cover", s.set.Of(card).Cover, parts[0].Picture)
	equal(t, "a cover of its own", s.set.Of(short).Cover.Largest().Width, 18)
	equal(t, "page", parts[2].Page, blank)
	equal(t, "alt", parts[0].Picture.Alt, "The mill: Front")
	equal(t, "alt", parts[1].Picture.Alt, "A stamp")
}

func TestPagesThatRepeatTheItemsIdentifier(t *testing.T) {
	s := newSite(t)
	s.scans("deed_1.jpg", "deed_2.jpg")
	deed := s.item("deed")
	s.page(deed, "deed")
	s.page(deed, "deed")
	s.build()
	s.shows(deed, "image:10 image:11")
}

func TestAServersNumberIsNotAnotherRowsFile(t *testing.T) {
	s := newSite(t)
	s.scans("8.jpg")
	seven, eight := s.item("7", "8.jpg"), s.item("8", "9.jpg", "Reference=https://example.org/u?/maps,8")
	s.build()
	s.shows(seven, "image:10")
	s.shows(eight, "image:0")
}

func BenchmarkNoMedia(b *testing.B) {
	c, collection := &catalog.Catalog{}, &catalog.Collection{}
	for i := range 500_000 {
		entry := catalog.Entry{ID: fmt.Sprint(i), Files: []catalog.FileRef{{Name: fmt.Sprint(i, ".jpg")}}}
		c.Items = append(c.Items, &catalog.Item{Entry: entry, Index: i, Collection: collection})
	}
	b.ReportAllocs()
	for b.Loop() {
		if _, _, err := Check(b.Context(), c, Options{Root: b.TempDir()}); err != nil {
			b.Fatal(err)
		}
	}
}
