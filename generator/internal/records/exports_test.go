package records

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// terms lists what a record can be browsed by under a role.
func terms(whole *record.Record, role profile.Role) string {
	var found []string
	for _, v := range whole.Cells.Values(role) {
		if v.Term != "" {
			found = append(found, v.Term)
		}
	}
	return strings.Join(found, "; ")
}

// years gives the span of each item's first known date.
func years(r result) string {
	var spans []string
	for _, item := range r.Records {
		span := "none"
		for _, cell := range item.Cells {
			if span == "none" && cell.Field.Role == profile.RoleDate && cell.Date.Known() {
				span = fmt.Sprint(cell.Date.First().Year, "-", cell.Date.Last().Year)
			}
		}
		spans = append(spans, span)
	}
	return strings.Join(spans, " ")
}

func TestOtherSystemsHeaders(t *testing.T) {
	const cells = "m1¦Mill¦Quill, Ada¦1912¦Mills¦Harwick"
	for _, headers := range []string{
		"id¦dc.title[en_US]¦dc.contributor.author[eng]¦dc.date.issued[]¦dc.subject.lcsh[en]¦dc.coverage.spatial",
		"id¦title¦field_linked_agent¦field_edtf_date_created¦field_subject¦field_geographic_subject",
		"legacyId¦title¦eventActors¦eventDates¦subjectAccessPoints¦placeAccessPoints",
		"OBJECTID¦OBJNAME¦PHTGRAPHER¦EARLYDATE¦STERMS¦PLACE",
		"/mods/identifier¦/mods/titleInfo/title¦/mods/name/namePart¦/mods/originInfo/dateCreated¦/mods/subject/topic¦/mods/subject/geographic",
		"id¦http://purl.org/dc/terms/title¦http://purl.org/dc/terms/creator¦http://purl.org/dc/terms/date¦subject¦spatial",
		"Item #¦Title (as printed)¦Creator (Last, First)¦Date (YYYY-MM-DD)¦Subject/Keywords¦Place/Location",
		"17. Identifier¦1. Title¦3. Creator¦8. Date of Original¦4. Subject¦5. Location",
		"Inventarnummer¦Titel¦Urheber¦Datierung¦Schlagwörter¦Ort",
		"Cote¦Intitulé¦Photographe¦Date de création¦Mots-clés¦Commune",
		"Идентификатор¦Название¦Автор¦Дата¦Тема¦Место",
	} {
		item := read(t, "", typed("a.csv", headers, cells)).Records[0]
		got := []string{item.Cells.Text(profile.RoleIdentifier), item.Cells.Text(profile.RoleTitle), terms(item, profile.RoleCreator), item.Cells.Text(profile.RoleDate), terms(item, profile.RoleSubject), terms(item, profile.RoleLocation)}
		same(t, headers, strings.Join(got, "¦"), cells)
	}
}

func TestOtherSystemsValues(t *testing.T) {
	for _, test := range []struct {
		header, cell string
		role         profile.Role
		want         string
	}{
		{"creator", "relators:pht:person:Quill, Ada|relators:cre:corporate_body:Harwick Studio", profile.RoleCreator, "Quill, Ada; Harwick Studio"},
		{"creator", `<a href="https://example.org/q">Quill, Ada</a>`, profile.RoleCreator, "Quill, Ada"},
		{"creator", "Quill, Ada|NULL|-----", profile.RoleCreator, "Quill, Ada"},
		{"subject", "subject:Mills||Harwick: a history", profile.RoleSubject, "Mills; Harwick: a history"},
		{"coverage", "Harwick; 20th century; 1900-1920; Route 20", profile.RoleLocation, "Harwick; Route 20"},
		{"Location (shelf)", "Bay 2", profile.RoleLocation, ""},
	} {
		same(t, test.cell, terms(read(t, "", typed("a.csv", "title¦"+test.header, "Mill¦"+test.cell)).Records[0], test.role), test.want)
	}
	cells := read(t, "", typed("a.csv", "title¦date¦collection¦dc.description¦important_names¦story",
		"Mill¦1948.0¦123456789/2¦One||Two¦Ada Quill;Tobias Marsh¦It stood by the canal for a hundred years and more; then it fell.")).Records[0].Cells
	same(t, "a year saved as a number", cells.Text(profile.RoleDate), "1948")
	same(t, "a handle is no collection's name", cells.Text(profile.RoleCollection), "")
	same(t, "values of prose, a list and a story", fmt.Sprint(len(cells.Values(profile.RoleDescription)), len(cells.ValuesByLabel("Important Names")), len(cells.ValuesByLabel("Story"))), "2 2 1")
}

func TestASecondDateCountsOnlyIfItDatesTheSameThing(t *testing.T) {
	same(t, "an artist's life", years(read(t, "", typed("a.csv", "Title¦Date¦BeginDate¦EndDate", "a¦1896¦1841¦1918", "b¦n.d.¦1944¦"))), "1896-1896 none")
	same(t, "an object's range", years(read(t, "", typed("a.csv", "Title¦Artist Begin Date¦Object Date¦Object Begin Date¦Object End Date",
		"a¦1794¦1853¦1853¦1853", "b¦1785¦¦1830¦1840"))), "1853-1853 1830-1840")
}

func TestHierarchies(t *testing.T) {
	for want, lines := range map[string][]string{
		"2(4 3)":        {"id¦parent_id¦field_weight¦title¦field_identifier", "1¦¦¦Diary¦h1", "2¦1¦2¦Page 2¦h1b", "3¦1¦1¦Page 1¦h1a"},
		"2 3(4)":        {"source_identifier¦model¦parents¦title", "c¦Collection¦¦Photographs", "w¦Work¦c¦Mill", "f¦FileSet¦w¦Back"},
		"2 3 4 -5 -6 7": {"legacyId¦parentId¦identifier¦title¦levelOfDescription¦publicationStatus", "1¦¦F¦Papers¦Fonds¦Published", "2¦1¦S¦Letters¦Series¦Published", "3¦2¦1¦To Ada¦Item¦Published", "4¦1¦T¦Wills¦Sub-series¦Draft", "5¦4¦2¦Will¦Item¦Published", "6¦2¦3¦To Tobias¦Item¦Published"},
		"2(3)":          {"objectid¦parentid¦title¦level", "a¦¦Letters¦series", "b¦a¦To Ada¦item"},
	} {
		same(t, lines[0], read(t, "", typed("a.csv", lines...)).shape(), want)
	}
	got := read(t, "iowa-state", typed("a.csv", "Title¦Identifier (DOI)¦File Name", "Map¦m¦m.jpg", "Album¦a¦", "Page 1¦a¦a1.jpg", "Page 2¦a¦a2.jpg", "Letter¦l¦l.pdf"))
	same(t, "only pages name a file", got.shape(), "2 3(4 5) 6")
	same(t, "the guess is told, and nothing repeats", strings.Contains(got.found(), "guessed-pages") && !strings.Contains(got.found(), "duplicate"), true)
}

func TestFlagsInOtherWords(t *testing.T) {
	for _, name := range []string{"dublin-core", "nyheritage"} {
		for header, cell := range map[string]string{"Publish (Y/N)": "N", "Publish (ask Ada)": "no", "OK to publish?": "No", "Do not publish": "x"} {
			same(t, name+": "+header, read(t, name, typed("a.csv", "Title¦"+header, "Mill¦", "Lock¦"+cell)).shape(), "2 -3")
		}
	}
}

func TestColumnsThatStayOffAnOpenSite(t *testing.T) {
	got := read(t, "", typed("a.csv", "title¦Cataloger's notes¦Note interne¦Staff Pictured¦Donor Phone¦dc.description.provenance[en]", "Mill¦x¦x¦x¦x¦x"))
	for _, field := range got.Fields[1:] {
		same(t, field.Label, field.Visibility, profile.Private)
	}
	same(t, "told, unless the header plainly asks for it", got.found(),
		"warning private-column Staff Pictured 0; warning private-column Donor Phone 0; warning private-column dc.description.provenance[en] 0")
}

func TestWhatAnOwnerIsTold(t *testing.T) {
	for want, lines := range map[string][]string{
		"warning leftover-row 3; warning leftover-row 4": {"id¦title¦rights", "m1¦Mill¦Ask us", "¦¦Ask us", "¦¦Ask us"},
		"warning addresses subject_1 0":                  {"title¦subject_1", "Mill¦https://example.org/subjects/1"},
		"warning coordinate lat 2":                       {"title¦lat¦lon", "Mill¦0¦0.0", "Ship¦0¦20"},
	} {
		same(t, lines[0], read(t, "", typed("a.csv", lines...)).found(), want)
	}
	p := read(t, "", typed("a.csv", "pid¦label", "m1¦")).problems[0]
	same(t, "the header as typed", p.Message+" "+p.Fix, "label is empty. Give a short name for the item.")
}

func TestAProfileFileFindsItsParentBesideIt(t *testing.T) {
	folder := fixture.Folder(t, "ours.yaml", "extends: council\n", "council.yaml", "extends: nyheritage\nfields: [{label: Donor}]\n")
	p, err := library(t).Get(filepath.Join(folder, "ours.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	same(t, "parents", p.Parent().Name+" "+p.Parent().Parent().Name, "council nyheritage")
}
