package records

import (
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/records/profile"
)

func TestRowsThatShareAnIdentifier(t *testing.T) {
	for _, test := range []struct {
		rows         []string
		shape, title string
	}{
		{[]string{"Diary¦d¦", "Page 1¦d¦1.jpg", "Page 2¦d¦2.jpg", "Map¦m¦3.jpg"}, "2(3 4) 5", "Diary"},
		{[]string{"Page 1¦d¦1.jpg", "Page 2¦d¦2.jpg", "Diary¦d¦"}, "4(2 3)", "Diary"},
		{[]string{"Front¦d¦1.jpg", "Back¦d¦2.jpg", "Card¦d¦3.cpd"}, "4(2 3)", "Card"},
		{[]string{"Diary¦d¦d.pdf", "Page 2¦d¦2.jpg"}, "2(3)", "Diary"},
		{[]string{"Diary¦d¦0.jpg", "Page 1¦d¦1.jpg"}, "2(3)", "Diary"},
		{[]string{"Diary¦d¦1.jpg", "Page 2¦d¦2.jpg"}, "*(2 3)", "Diary"},
		{[]string{"Diary, page 1¦d¦1.jpg", "Map¦m¦3.jpg", "Diary, page 2¦d¦2.jpg"}, "*(2 4) 3", "Diary"},
		{[]string{"Lake front (front)¦d¦1.jpg", "Lake front (back)¦d¦2.jpg"}, "*(2 3)", "Lake front"},
		{[]string{"Diary¦d¦¦no", "Page 1¦d¦1.jpg"}, "-2(-3)", "Diary"},
		{[]string{"Diary¦d¦1.jpg", "Page 2¦d¦2.jpg¦no"}, "*(2 -3)", "Diary"},
		{[]string{"Diary¦d¦1.jpg¦no", "Page 2¦d¦2.jpg"}, "-*(-2 -3)", "Diary"},
		{[]string{"Secret¦d¦1.jpg¦no", "Diary¦d¦2.jpg¦yes"}, "*(-2 3)", "Diary"},
		{[]string{"One¦d¦1.jpg¦¦A", "Two¦d¦2.jpg¦¦B"}, "2 3", "One"},
	} {
		got := read(t, "nyheritage", typed("a.csv", append([]string{"Title¦Identifier¦File Name¦Publish¦Collection ID"}, test.rows...)...))
		same(t, strings.Join(test.rows, " / "), got.shape()+" "+got.Records[0].Cells.Text(profile.RoleTitle), test.shape+" "+test.title)
		if item := got.Records[0]; item.Implied && item.Cells.First(profile.RoleFile) != nil {
			t.Errorf("%v: the item has its first page's file", test.rows)
		}
	}
}

func TestPagesAreOnlyAskedForTheirFiles(t *testing.T) {
	p := named(t, "nyheritage")
	page := func(title, file string) row {
		cells := row{}
		for _, field := range p.Fields {
			cells[field.Label] = ""
		}
		cells["Title"], cells["File Name"], cells["Identifier"] = title, file, "hpl0001"
		return cells
	}
	got := read(t, "", examples(p, "a.csv", row{"File Name": ""}, page("Page 1", "a001.jpg"), page("Page 1", "")))
	same(t, "problems", got.shape()+" "+got.found(), "2(3 4) error required File Name 4")

	got = read(t, "", examples(p, "a.csv", row{}, row{"Title": "Seed catalogue", "File Name": "hpl0002.jpg"}))
	same(t, "an identifier repeated by mistake", got.found(), "warning grouped Identifier 3")
}

func TestRowsThatShareADocumentTitle(t *testing.T) {
	got := read(t, "oregon", typed("a.csv", "Identifier¦Item Title¦Document Title", "m2¦Page 1¦Memo", "m1¦Page 2¦Memo", "x¦Flyer¦Flyers", "y¦Note"))
	same(t, "shape", got.shape(), "*(2 3) 4 5")
	same(t, "item", got.Records[0].Cells.Text(profile.RoleTitle)+" "+got.Records[0].Cells.Text(profile.RoleIdentifier), "Memo m1")
	same(t, "repeats", strings.Contains(got.found(), "duplicate"), false)
}

func TestParentColumn(t *testing.T) {
	for _, test := range []struct {
		rows         []string
		shape, found string
	}{
		{[]string{"b¦A", "a¦", "c¦a"}, "3(2 4)", ""},
		{[]string{"a¦", "a¦a", "a¦a"}, "2(3 4)", ""},
		{[]string{"a¦", "b¦a¦¦2", "c¦a¦¦1"}, "2(4 3)", ""},
		{[]string{"a¦", "b¦a", "d¦a", "c¦b"}, "2(3 5 4)", "warning nested-page Parent ID 5"},
		{[]string{"a¦", "b¦a¦no", "c¦b", "d¦a"}, "2(-3 -4 5)", ""},
		{[]string{"a¦¦no", "b¦a¦yes"}, "-2(-3)", ""},
		{[]string{"a¦z"}, "2", "error unknown-parent Parent ID 2"},
		{[]string{"a¦a", "b¦a"}, "2(3)", "warning parent-loop Parent ID 2"},
		{[]string{"a¦b", "b¦a"}, "2(3)", "error parent-loop Parent ID 2"},
		{[]string{"a¦", "b¦a", "b¦"}, "2(3) 4", "error duplicate id 4"},
	} {
		lines := []string{"title¦id¦Parent ID¦Publish¦sequence"}
		for _, cells := range test.rows {
			lines = append(lines, "x¦"+cells)
		}
		got := read(t, "", typed("a.csv", lines...))
		same(t, strings.Join(test.rows, " / "), got.shape()+" "+got.found(), test.shape+" "+test.found)
	}
	got := read(t, "", typed("a.csv", "id¦title¦Parent ID", "p¦Page¦a", "q¦Page¦b"), typed("b.csv", "id¦title", "x¦X", "y¦Y", "a¦Album"))
	same(t, "across sheets", got.shape()+" "+got.found(), "3 2 3 4(2) error unknown-parent Parent ID 3")
}

const exportHeader = "Title¦Creator¦Date¦Subject¦CONTENTdm number¦CONTENTdm file name¦Reference URL"

func TestPagesAreInferredInEitherOrder(t *testing.T) {
	const full = "¦Quill¦1912¦Mills¦"
	got := read(t, "", typed("a.txt", exportHeader, "Hall"+full+"7¦8.jp2", "Front¦¦¦¦8¦9.jpg", "Back¦¦¦¦9¦10.jpg", "Card"+full+"10¦11.cpd",
		"scan a¦¦¦¦11¦12.jpg", "Album"+full+"12¦13.cpd", "Bridge"+full+"13¦14.jp2"))
	same(t, "pages first", got.shape(), "2 5(3 4) 7(6) 8")
	same(t, "guesses", strings.Count(got.found(), "guessed-pages"), 2)

	got = read(t, "", typed("a.txt", exportHeader, "Card"+full+"1¦1.cpd", "Front¦¦¦¦2¦2.jpg", "Album"+full+"3¦3.cpd", "Page 1¦¦¦¦4¦4.jpg", "Hall"+full+"5¦5.jp2", "Lost"+full+"6¦6.cpd"))
	same(t, "item first", got.shape(), "2(3) 4(5) 6 7")
	same(t, "no pages", strings.Count(got.found(), "no-pages"), 1)

	got = read(t, "", typed("a.txt", "Parent ID¦"+exportHeader, "¦Front¦¦¦¦8¦9.jpg", "10¦Back¦¦¦¦9¦10.jpg", "¦Card"+full+"10¦11.cpd"))
	same(t, "overridden", got.shape()+got.found(), "2 4(3)")
}

func TestPageListsAreFollowed(t *testing.T) {
	table := typed("items/a.txt", exportHeader, "Hall¦¦¦¦7¦8.jp2¦https://example.org/cdm/ref/collection/a/id/7", "Two¦¦¦¦8¦9.jpg", "One¦¦¦¦9¦10.jpg", "Book¦¦¦¦10¦11.cpd", "Torn¦¦¦¦11¦12.cpd")
	table.Path = filepath.Join(fixture.Folder(t,
		"media/server/11.CPD", `<?xml version="1.0" encoding="windows-1252"?><cpd><type>Monograph</type><node><nodetitle>I</nodetitle>
			<page><pagefile>10.jpg</pagefile></page></node><page><pageptr>8</pageptr></page><page><pageptr>99</pageptr></page></cpd>`,
		"media/server/10.jpg", "", "items/12.cpd", "not a list"), "items", "a.txt")
	got := read(t, "", table)
	same(t, "shape", got.shape(), "2 5(4 3) 6")
	same(t, "problems", got.found(), "warning page-list CONTENTdm file name 5; warning page-list CONTENTdm file name 6; warning no-pages CONTENTdm file name 6")
	same(t, "a file that was copied", got.Records[1].Pages[0].Cells.Text(profile.RoleFile), "10.jpg")
	same(t, "one that was not", got.Records[1].Pages[1].Cells.Text(profile.RoleFile), "")
	same(t, "one still on the server", got.Records[0].Cells.Text(profile.RoleFile), "https://example.org/cdm/ref/collection/a/id/7")
}
