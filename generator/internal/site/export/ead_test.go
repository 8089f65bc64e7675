package export

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"vitrine/generator/internal/site/export/xmltest"
)

func TestEADTellsOfTheCollectionAndItsItems(t *testing.T) {
	c := readFiles(t, "mit-archives",
		table(t, "institutions.csv", "Institution ID|Institution Name|Address1|City|State|Zip", "TA|Tamarack Archives|1 Lock Street|Tamarack|NY|13000"),
		table(t, "collections.csv",
			"Collection ID|Institution ID|Collection Title|Abstract|Historical Context|Scope and Content|Finding Aid URL|Author of Metadata",
			"MILL|TA|Mill papers|Papers of *a mill*.|Built in **1880**.\n\nBurned in 1912.|Letters.|https://example.org/aid|Ada Quill"),
		table(t, "items.csv",
			"Identifier|Parent ID|Collection ID|Title|Creator|Date|Description|History/Biography|Subject|Format|Language|Rights Statement|Access Rights|Citation",
			"m1||MILL|Diary|Reed, Tom (Author)|circa 1890|A diary.|Kept daily.\nLost once.|Mills|ink|fre|In Copyright|Open to all.|Reed diary.",
			"|m1"))
	files := exported(t, c, nil, everything)
	xmltest.Validate(t, files)
	root := parseXML(t, files["data/mill/ead.xml"])
	expect(t, outline(root.find("eadheader/filedesc/titlestmt")), "titlestmt(titleproper:Mill papers author:Ada Quill)")
	whole := root.find("archdesc")[0].Children
	expect(t, outline(whole[0].Children),
		"unittitle:Mill papers", "unitid:MILL", "unitdate[normal=1890][type=inclusive]:1890", "physdesc(extent:1 item)",
		"origination[label=Creator](persname[audience=external]:Reed, Tom)",
		"repository(corpname:Tamarack Archives address(addressline:1 Lock Street addressline:Tamarack, NY 13000))",
		"abstract:Papers of a mill.", "dao[href="+baseURL+"collections/mill.html][title=Mill papers][type=simple]:")
	expect(t, outline(whole[1:5]),
		"bioghist(head:Historical Context p:Built in 1880. p:Burned in 1912.)", "scopecontent(head:Scope and Content p:Letters.)",
		"otherfindaid(extref[href=https://example.org/aid][type=simple]:https://example.org/aid)", "controlaccess(subject:Mills)")
	item, link := root.find("archdesc/dsc/c")[0].Children, "dao[href="+baseURL+"items/mill/m1.html][title=Diary][type=simple]:"
	expect(t, outline(item[0].Children),
		"unittitle:Diary", "unitid:m1", "origination[label=Creator](persname[audience=external][role=aut]:Reed, Tom)",
		"unitdate[certainty=approximate][label=Date][normal=1890]:circa 1890", "abstract[label=Description]:A diary.",
		"materialspec[label=Format]:ink", "langmaterial(language[langcode=fre]:French)", link)
	expect(t, outline(item[1:]),
		"controlaccess(subject:Mills)", "bioghist(head:History/Biography p:Kept daily. p:Lost once.)",
		"userestrict(head:Rights Statement p:In Copyright p:http://rightsstatements.org/vocab/InC/1.0/)",
		"accessrestrict(head:Access Rights p:Open to all.)", "prefercite(head:Citation p:Reed diary.)",
		"c[level=otherlevel][otherlevel=page](did(unittitle:Page 1 "+strings.Replace(link, "Diary", "Page 1", 1)+"))")
}

func TestEADDatesTakeTheirNormalFormFromTheMachineDate(t *testing.T) {
	c := mill(t, "nyheritage", "Identifier|Date of Original|Hidden Date", "m1|about 1907|1905/1909", "m2|after 1950|", "m3||1960-05")
	files := exported(t, c, nil, everything)
	expect(t, outline(parseXML(t, files["data/mill/ead.xml"]).find("archdesc/dsc/c/did/unitdate")),
		"unitdate[certainty=approximate][label=Date of Original][normal=1905/1909]:about 1907",
		"unitdate[label=Date of Original]:after 1950", "unitdate[label=Hidden Date][normal=1960-05]:1960-05")
	xmltest.Validate(t, files)
}

// checkArchivesSpace holds a finding aid to what that program's converter and models require, or would drop.
func checkArchivesSpace(t *testing.T, data []byte) {
	t.Helper()
	root := parseXML(t, data)
	for _, path := range of("unittitle", "unitid", "unitdate", "physdesc/extent") {
		if texts := root.texts("archdesc/did/" + path); len(texts) != 1 || texts[0] == "" {
			t.Errorf("the collection's %s is %q", path, texts)
		}
	}
	if extent := root.texts("archdesc/did/physdesc/extent"); !regexp.MustCompile(`^[0-9.]+ \S`).MatchString(strings.Join(extent, "")) {
		t.Errorf("the extent %q is not a number and a unit", extent)
	}
	var walk func(n node, parent string)
	walk = func(n node, parent string) {
		has := func(attribute string) bool {
			return slices.ContainsFunc(n.Attributes, func(a xml.Attr) bool { return a.Name.Local == attribute && a.Value != "" })
		}
		name := n.XMLName.Local
		length := utf8.RuneCountInString(n.Text) + 4*strings.Count(n.Text, "&")
		isTerm := parent == "controlaccess" || parent == "origination" || name == "unitid" || name == "unitdate"
		titles := n.texts("unittitle")
		if name == "name" || name == "dao" && !has("title") || isTerm && length > 255 || name == "unittitle" && length > 8192 ||
			name == "did" && (len(titles) != 1 || titles[0] == "") || len(strings.TrimSpace(n.Text)) > 65_000 || len(strings.Join(n.texts("p"), "\n\n")) > 65_000 {
			t.Fatalf("ArchivesSpace would refuse or drop %.300s", n)
		}
		for _, child := range n.Children {
			walk(child, name)
		}
	}
	walk(root, "")
}

func TestEADNamesHaveAKind(t *testing.T) {
	for _, test := range []struct {
		profile   string
		row, want []string
	}{
		{"", of("Creator", "Ida Wren; Tamarack Rowing Club; Wren family"), of("persname:Ida Wren", "corpname:Tamarack Rowing Club", "famname:Wren family")},
		{"dcmny", of("Corporate Name", "Reed, Marsh"), of("corpname:Reed, Marsh")},
	} {
		root := parseXML(t, exported(t, oneRow(t, test.profile, append(test.row, "Title", "Weir")...), nil, everything)["data/mill/ead.xml"])
		for _, path := range of("archdesc/did/origination", "archdesc/dsc/c/did/origination") {
			var got []string
			for _, origin := range root.find(path) {
				got = append(got, origin.Children[0].XMLName.Local+":"+origin.Children[0].Text)
			}
			expect(t, slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(test.want))...)
		}
		expect(t, root.texts("archdesc/did/unitdate"), "undated")
		expect(t, outline(root.find("eadheader/profiledesc/langusage/language")), "language[langcode=eng][scriptcode=Latn]:English")
	}
}

func TestEADKeepsAsNotesWhatArchivesSpaceHasNoRoomFor(t *testing.T) {
	term, words := strings.Repeat("R&D ", 50)+"end", strings.Repeat("Ébène & oak. ", 9000)+"End."
	files := exported(t, oneRow(t, "", "Title", "Weir", "Title [es]", "Presa", "Subject", "Locks; "+term, "Creator", term,
		"Date", "1907, "+term, "Description", words), nil, everything)
	xmltest.Validate(t, files)
	checkArchivesSpace(t, files["data/mill/ead.xml"])
	item := parseXML(t, files["data/mill/ead.xml"]).find("archdesc/dsc/c")[0]
	expect(t, item.texts("controlaccess/subject"), "Locks")
	notes := map[string]string{}
	for _, note := range item.find("odd") {
		notes[note.texts("head")[0]] += strings.Join(note.texts("p"), "")
	}
	for head, want := range map[string]string{"Title": "Presa", "Subject": term, "Creator": term, "Date": "1907, " + term, "Description": words} {
		if notes[head] != want {
			t.Errorf("the note %s has %d bytes, want %d: %.80s", head, len(notes[head]), len(want), notes[head])
		}
	}
}
