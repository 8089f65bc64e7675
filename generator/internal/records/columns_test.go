package records

import (
	"fmt"
	"strings"
	"testing"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

func TestDetection(t *testing.T) {
	for headers, want := range map[string]string{
		"Title¦Creator¦Date¦Subject":                                                              "dublin-core",
		"Title¦Date¦Collection ID¦Rights¦File Name":                                               "dublin-core",
		"Title¦Date of Original¦Digital Collection¦Photographer¦Donor¦Street¦Holding Institution": "dublin-core",
		"Title¦Call Number¦File Type¦Date Digital¦Format-Medium¦Date":                             "dublin-core",
		"Object ID¦Title":      "dublin-core",
		"ObjectID¦Title¦Dated": "dublin-core",
		"objectid¦title¦accessioned¦attribution¦locationid¦markings":                          "dublin-core",
		"OBJECTID¦TITLE¦IMAGE_THUMB":                                                          "collectionbuilder",
		"pid¦title":                                                                           "dublin-core",
		"Title¦Collection ID¦Rights¦File Name":                                                "nyheritage",
		"TITLE¦hidden_date¦date of original¦Subject.LCSH¦Donor":                               "nyheritage",
		"Identifier¦Title¦Creator_Personal¦Subject_Topic¦Owning Institution/Held By":          "dcmny",
		"Title¦Date¦Index Date¦Call Number":                                                   "iowa-state",
		"Identifier¦Item Title¦LC Subject¦Document Title":                                     "oregon",
		"Identifier¦Title¦Date¦MODS Type¦Collection¦Repository¦Rights¦Access Rights":          "mit-archives",
		"Title¦Collection ID¦Rights¦File Name¦Donor":                                          "nyheritage",
		"Title¦Identifier¦Date of Digital¦Rights":                                             "nyheritage",
		"Identifier¦Item Title¦Image Width¦Resolution":                                        "oregon",
		"dc.identifier.none¦dc.title.none¦dc.rights.access":                                   "mit-archives",
		"Identifier¦Title¦Date¦Type¦Collection¦Repository¦Rights Statement¦Citation¦Location": "dublin-core",
		"objectid¦title":             "collectionbuilder",
		"pid¦label¦_date":            "wax",
		"Dublin Core:Title¦tags":     "omeka",
		"o:id¦dcterms:title:literal": "omeka",
	} {
		same(t, headers, read(t, "", typed("a.csv", headers)).Profile.Name, want)
	}
}

func TestRolesAreFoundInUnseenSheets(t *testing.T) {
	for _, test := range []struct {
		lines []string
		want  map[profile.Role]string
	}{
		{[]string{"Accession #¦Caption¦Photographer¦Year¦Keywords¦Town¦Image¦Lat¦Lng", "1998.2¦Mill¦Quill¦1912¦mills¦Harwick¦a.jpg¦43.1¦-75.2"},
			map[profile.Role]string{profile.RoleIdentifier: "1998.2", profile.RoleTitle: "Mill", profile.RoleCreator: "Quill", profile.RoleDate: "1912", profile.RoleSubject: "mills",
				profile.RoleLocation: "Harwick", profile.RoleFile: "a.jpg", profile.RoleLatitude: "43.1", profile.RoleLongitude: "-75.2"}},
		{[]string{"dc.title[en_US]¦dc.contributor.author¦dc.date.accessioned¦dc.date.issued¦dc.identifier", "Mill¦Quill¦2020-01-02¦1912¦m1"},
			map[profile.Role]string{profile.RoleTitle: "Mill", profile.RoleCreator: "Quill", profile.RoleDate: "1912", profile.RoleIdentifier: "m1"}},
		{[]string{"id¦Name¦Title*¦Identifier¦Date Added¦Date Scanned¦Date", "1¦Ada¦Mill¦m1¦2020-01-02¦2019¦1912"},
			map[profile.Role]string{profile.RoleTitle: "Mill", profile.RoleIdentifier: "m1", profile.RoleDate: "1912", profile.RoleCreator: ""}},
		{[]string{"Title¦Created¦Modified", "Mill¦2020-01-02¦2021-01-02"}, map[profile.Role]string{profile.RoleDate: ""}},
		{[]string{"Title¦Date Created", "Mill¦1912-01-02"}, map[profile.Role]string{profile.RoleDate: "1912-01-02"}},
		{[]string{"Folder Title¦Photo Title¦Subject Notes¦File Size¦URL", "Box¦Mill¦torn¦2 MB¦https://example.org/items/1"},
			map[profile.Role]string{profile.RoleTitle: "Mill", profile.RoleSubject: "", profile.RoleFile: ""}},
		{[]string{"Signature¦Titre¦Scanned as", "ph-01¦Moulin¦a.tif", "ph-02¦Pont¦b.tif"}, map[profile.Role]string{profile.RoleIdentifier: "ph-01", profile.RoleTitle: "Moulin", profile.RoleFile: "a.tif"}},
		{[]string{"title¦format¦collection¦institution", "Mill¦image/jpeg¦Maps¦http://id.loc.gov/n1"},
			map[profile.Role]string{profile.RoleFormat: "", profile.RoleMediaType: "image/jpeg", profile.RoleCollection: "Maps", profile.RoleInstitution: ""}},
		{[]string{"identifier¦objectid¦title¦filename¦object_location¦image_thumb¦image_small", "PH 1¦m1¦Mill¦a.jpg¦/objects/a.jpg¦t.jpg¦s.jpg"},
			map[profile.Role]string{profile.RoleIdentifier: "m1", profile.RoleFile: "/objects/a.jpg; a.jpg", profile.RolePreview: "s.jpg; t.jpg"}},
		{[]string{"pid¦label¦collection¦thumbnail¦full", "m1¦Mill¦mills¦/i/250,/0/default.jpg¦/i/1140,/0/default.jpg"},
			map[profile.Role]string{profile.RoleTitle: "Mill", profile.RoleCollection: "", profile.RolePreview: "/i/1140,/0/default.jpg; /i/250,/0/default.jpg"}},
		{[]string{"o:id¦o:title¦dcterms:title:literal¦dcterms:subject:literal¦o:created¦file", "7¦Mill¦Mill¦a|b¦2020-01-02¦https://example.org/a.jpg,https://example.org/b.jpg"},
			map[profile.Role]string{profile.RoleIdentifier: "7", profile.RoleTitle: "Mill", profile.RoleSubject: "a; b", profile.RoleDate: "", profile.RoleFile: "https://example.org/a.jpg; https://example.org/b.jpg"}},
		{[]string{"title¦subject_10¦Subject 2¦subject_1¦subject", "Mill¦d¦c¦b¦a"}, map[profile.Role]string{profile.RoleSubject: "a; b; c; d"}},
	} {
		cells := read(t, "", typed("a.csv", test.lines...)).Records[0].Cells
		for role, want := range test.want {
			same(t, fmt.Sprint(test.lines[0], ": ", role), textsOf(cells.Values(role)), want)
		}
	}
}

func TestASheetWithoutHeadersGetsTitles(t *testing.T) {
	table := typed("a.txt", "¦¦", "Old mill¦1912¦x", "New bridge¦1920¦y")
	table.HeaderRow = 0
	cells := read(t, "", table).Records[0].Cells
	same(t, "title and date", cells.Text(profile.RoleTitle)+" "+cells.Text(profile.RoleDate), "Old mill 1912")
}

func TestUnknownColumns(t *testing.T) {
	fields := func(r result) string {
		var got []string
		for _, cell := range r.Records[0].Cells {
			got = append(got, fmt.Sprint(cell.Field.Label, " ", cell.Field.Visibility))
		}
		return strings.Join(got, ", ")
	}
	table := typed("a.csv", "donor_name¦title¦Staff notes¦internalID¦Subject (private)¦Discription¦¦Empty", `Quill¦Mill¦x¦x¦x¦x¦x¦`)
	got := read(t, "", table)
	same(t, "open", fields(got), "Donor Name shown, Title shown, Staff notes private, Internal ID private, Subject (private) private, Discription shown, Column G shown")
	same(t, "open", got.found(), "warning unknown-column Discription 0; warning unnamed-column 0")

	got = read(t, "nyheritage", table)
	same(t, "dictionary", fields(got), "Title shown, Donor Name private, Staff notes private, Internal ID private, Subject (private) private, Discription private, Column G private")
	same(t, "suggestion", strings.HasPrefix(got.problems[1].Fix, `Did you mean "Description"?`), true)

	// The fix, followed to the letter, publishes the column.
	got = read(t, "nyheritage", examples(named(t, "nyheritage"), "a.csv", row{strings.Split(got.problems[0].Fix, `"`)[1]: "Quill"}))
	same(t, "published", got.FieldsNamed("Donor Name")[0].Visibility, profile.Shown)
}

func TestARecordsDateIsNotTheItems(t *testing.T) {
	const system = "OCLC number¦Date created¦Date modified¦Reference URL¦CONTENTdm number¦CONTENTdm file name"
	for _, name := range []string{"dublin-core", "dcmny"} {
		cells := read(t, name, typed("a.txt", "Title¦Date Created¦"+system, "Mill¦1912¦¦2013-11-14¦2014-02-06¦¦0¦1.jp2")).Records[0].Cells
		same(t, name, textsOf(cells.Values(profile.RoleDate)), "1912")
		cells = read(t, name, typed("a.txt", "Title¦"+system, "Mill¦¦2013-11-14¦2014-02-06¦¦0¦1.jp2")).Records[0].Cells
		same(t, name+", undated", textsOf(cells.Values(profile.RoleDate)), "")
		same(t, name+", identifier", cells.Text(profile.RoleIdentifier), "0")
	}
	cells := read(t, "", typed("a.csv", "objectid¦title¦date created¦date created¦date modified¦cdmid", "m1¦Mill¦1912¦2013-11-14¦2014-02-06¦7")).Records[0].Cells
	same(t, "twice", textsOf(cells.Values(profile.RoleDate)), "1912")
}

func TestDates(t *testing.T) {
	first := func(r result) string { return r.Records[0].Cells.First(profile.RoleDate).Date.First().String() }
	got := read(t, "", typed("a.csv", "title¦date", "a¦2/9/1905", "b¦27/12/1944"))
	same(t, "day first", first(got)+got.found(), "1905-09-02")
	got = read(t, "", typed("a.csv", "title¦date", "a¦2/9/1905"))
	same(t, "unsettled", first(got)+" "+got.found(), "1905-02-09 warning date-order date 2")

	date := read(t, "", typed("a.csv", "title¦Start Date¦End Date¦circa", "a¦1905¦1921¦y")).Records[0].Cells.First(profile.RoleDate).Date
	same(t, "start and end", fmt.Sprint(date.Decades(), date.Qualifier), "[1900 1910 1920]approximate")
}

func TestNamesTakeTheRolesBesideThem(t *testing.T) {
	got := read(t, "", typed("a.csv", "title¦name¦name_role¦name 2¦name_role 2", "a¦Quill¦Artist¦Marsh¦Printer", "b¦Quill¦¦Marsh¦Artist"))
	sameValues(t, "first", got.Records[0].Cells.Values(profile.RoleCreator), metadata.Value{Text: "Quill", Term: "Quill", Code: "Artist"}, metadata.Value{Text: "Marsh", Term: "Marsh", Code: "Printer"})
	sameValues(t, "second", got.Records[1].Cells.Values(profile.RoleCreator), metadata.Value{Text: "Quill", Term: "Quill"}, metadata.Value{Text: "Marsh", Term: "Marsh", Code: "Artist"})
}

func TestFieldsNamed(t *testing.T) {
	got := read(t, "nyheritage", typed("a.csv", "Title¦Subject.LCSH¦subject_tgm¦local_location¦Contributor¦box_no", "a¦b¦c¦d¦e¦f"))
	for name, want := range map[string]string{
		"subject": "Subject.LCSH, Subject TGM", "Subject.LCSH": "Subject.LCSH", "Local Location": "Local Location",
		"contributor": "Contributors", "box_no": "Box No", "Notes": "", "": "",
	} {
		same(t, name, strings.Join(profile.LabelsOf(got.FieldsNamed(name)), ", "), want)
	}
	same(t, "authority", got.FieldsNamed("subject_tgm")[0].MODS, "subject[authority=lctgm]/topic")
}

func TestFlagsWithhold(t *testing.T) {
	for _, test := range []struct {
		lines        []string
		shape, found string
	}{
		{[]string{"title¦Publish¦date", "a¦Yes", "b¦", "c¦NO¦junk", "d¦ask Ada"}, "2 3 -4 -5", "warning unclear-flag Publish 5"},
		{[]string{"title¦private", "a¦yes", "b¦no", "c¦", "d¦restricted"}, "-2 3 4 -5", ""},
		{[]string{"title¦visibility", "a¦open", "b¦authenticated"}, "2 -3", "warning guessed-flag visibility 0"},
		{[]string{"title¦Published", "a¦1912", "b¦1913"}, "2 3", ""},
		{[]string{"objectid¦title", "a¦One", "¦"}, "2 -3", "warning withheld objectid 3"},
		{[]string{"o:title¦o:is_public", "a¦1", "b¦"}, "2 -3", "warning withheld o:is_public 3"},
		{[]string{"Dublin Core:Title¦public", "a¦1", "b¦0"}, "2 -3", ""},
	} {
		got := read(t, "", typed("a.csv", test.lines...))
		same(t, test.lines[0], got.shape(), test.shape)
		same(t, test.lines[0], got.found(), test.found)
	}
	for _, p := range library(t).All() {
		same(t, p.Name, read(t, p.Name, examples(p, "a.csv", row{"Publish": "no"})).shape(), "-2")
	}
}

func TestTabsThatHoldNoItemsAreSetAside(t *testing.T) {
	hidden := typed("a.xlsx#Old", "Title", "x")
	hidden.Hidden = true
	got := read(t, "", []sheet.Table{
		typed("a.xlsx#Files", "Name", "a.jpg"),
		typed("a.xlsx#Photographs", "Title¦Date", "Mill¦1912"),
		typed("a.xlsx#Turned", "title¦Mill", "date¦1912", "creator¦Quill", "subject¦Mills"),
		typed("a.xlsx#Choices", "Type¦Format¦Rights", "Text¦Maps¦In Copyright"),
		typed("a.xlsx#Donors", "ID¦Name¦Street¦City¦Phone", "1¦Ada¦Lock St¦Harwick¦555-0100"),
		typed("a.xlsx#Internal copy", "Title", "x"),
		typed("a.xlsx#Lists", "Type", "Text"),
		typed("a.xlsx#Help", "Column¦Meaning", "Title¦A name"),
		hidden,
		typed("a.xlsx#Maps", "Name¦Year¦Keywords", "Harwick¦1850¦towns"),
		typed("items/collections.csv", "Title¦Creator¦Date¦Subject¦Rights", "Stamps¦Quill¦1900¦Post¦"),
		typed("letter.txt", "My dear Ada", "The ice is out."),
	}...)
	var kept, aside []string
	for _, s := range got.sheets {
		if name := s.Table.File + s.Table.Name; s.LeftOut {
			aside = append(aside, name)
		} else if s.Kind == profile.Items {
			kept = append(kept, name)
		}
	}
	same(t, "read", strings.Join(kept, " "), "a.xlsxPhotographs a.xlsxMaps items/collections.csv")
	same(t, "set aside", strings.ReplaceAll(strings.Join(aside, ", "), "a.xlsx", ""), "Files, Turned, Choices, Donors, Internal copy, Old, letter.txt")
	same(t, "warnings", strings.Count(got.found(), "set-aside"), len(aside))
}

func TestAWithheldSheetsWarningNamesTheCause(t *testing.T) {
	for name, want := range map[string]string{
		"b.xlsx#Private":         "The tab was left out, because its name says that it is private.",
		"b private.xlsx#Sheet1":  "The file was left out, because its name says that it is private.",
		"internal/b.xlsx#Sheet1": "The file was left out, because the name of its folder says that it is private.",
	} {
		s := read(t, "", typed(name, "Title", "Mill")).sheets[0]
		same(t, name, s.Skipped[0].Reason, want)
		same(t, "read for its names", s.IfPublished != nil, true)
	}
}
