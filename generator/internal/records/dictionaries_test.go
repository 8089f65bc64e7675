package records

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

func TestEachProfilesExamplesMakeAFaultlessRow(t *testing.T) {
	for _, p := range library(t).All() {
		got := read(t, p.Name, examples(p, "items.csv", row{}))
		want := map[string]string{"iowa-state": "warning recommended Historical Description 2"}[p.Name]
		same(t, p.Name, got.found(), want)
		for _, field := range p.Fields {
			if field.Help == "" {
				t.Errorf("%s: %s has no help", p.Name, field.Label)
			}
		}
		if !p.Open {
			same(t, "the profile of its own template", read(t, "", examples(p, "items.csv", row{})).Profile.Name, p.Name)
		}
	}
}

// A rule's test changes cells of the profile's example row, given as "Header=value|Header=value".
var ruleTests = map[string][][2]string{
	"nyheritage": {
		{"Title=", "error required Title"},
		{"Collection ID=", "error required Collection ID"},
		{"Rights=", "error required Rights"},
		{"File Name=", "error required File Name"},
		{"Description=", "warning recommended Description"},
		{"Location=|Notes=|Language=|Contributors=", ""},
		{"Title=Correspondence: Boston, 1913-08 - weather", ""},
		{"Title=The mill", "warning title-article Title"},
		{"Title=[Mill]", "warning title-brackets Title"},
		{"Creator=Smith, John, 1901-1968; Meyers, Rudolf, 1916-", ""},
		{"Creator=unknown|Date of Original=unknown|Hidden Date=", ""},
		{"Subject=Mills;Canals", "warning separator Subject"},
		{"Subject=Mills &amp;canals", ""},
		{"Subject=|Subject.TGM=Schools; Private schools", ""},
		{"Description=One.\nTwo.", "warning line-break Description"},
		{"Contributors=Lacy, Bob (Graphic Designer)", ""},
		{"Contributors=Lacy, Bob", "warning relator Contributors"},
		{"Date of Original=1934?|Hidden Date=1933; 1934; 1935", ""},
		{"Date of Original=1907-1915|Hidden Date=1907", ""},
		{"Date of Original=1934-1939|Hidden Date=1934-1939", ""},
		{"Date of Original=1917-09-15|Hidden Date=1917", ""},
		{"Date of Original=1917-09-15|Hidden Date=1917-10-15", "warning dates-disagree Hidden Date"},
		{"Date of Original=unknown", "warning dates-disagree Hidden Date"},
		{"Hidden Date=1921", "warning dates-disagree Hidden Date"},
		{"Hidden Date=1912; 1950", "warning dates-disagree Hidden Date"},
		{"Hidden Date=circa 1912", "warning date-form Hidden Date"},
		{"Date of Original=1912-1913|Hidden Date=1912-13", "warning date-form Hidden Date"},
		{"Location=Paris - France; Utica (N.Y.); Hudson River", ""},
		{"Location=Harwick, NY", "warning location-form Location"},
		{"Rights=In Copyright; http://rightsstatements.org/vocab/NKC/1.0/", "error too-many Rights"},
		{"Hidden Date=", "warning recommended Hidden Date"},
		{"Date of Digital=March 2019", "warning date-form Date of Digital"},
		{"Physical Format=Post cards", "warning not-in-list Physical Format"},
		{"Physical Format=Postcards; Posters", "warning too-many Physical Format"},
		{"Physical Format=Maps", "warning does-not-fit Physical Format"},
		{"Physical Format=Maps|Type=Image", ""},
		{"Physical Format=Oral histories|Type=Moving Image; Sound|Creator=Quill, Ada, 1921- (Narrator)", ""},
		{"Physical Format=Oral histories|Type=Sound", "warning narrator Creator"},
		{"Physical Format=Born digital|Type=Text", ""},
		{"Type=Photograph", "warning not-in-list Type"},
		{"Type=Interactive Resources|Physical Format=", "warning recommended Physical Format"},
		{"Language=eng; fre; ger", ""},
		{"Language=English", "warning language Language"},
		{"Language=xx", "warning language Language"},
		{"Format of Digital=audio/mp3|File Name=hpl0001.mp3", ""},
		{"Format of Digital=video/x-ms-wmv|File Name=hpl0001.wmv", ""},
		{"Format of Digital=application/pdf", "warning does-not-fit Format of Digital"},
		{"Format of Digital=JPEG", "warning media-type Format of Digital"},
		{"Rights=Copyright Not Evaluated; http://rightsstatements.org/vocab/CNE/1.0/", ""},
		{"Rights=In Copyright - Rights-Holder(s) Unlocatable or Unidentifiable; http://rightsstatements.org/vocab/InC-RUU/1.0/", ""},
		{"Rights=No Copyright - Contractual Restrictions", "error not-in-list Rights"},
		{"Rights=Ask at the desk", "error not-in-list Rights"},
		{"Rights=http://rightsstatements.org/vocab/CNE/1.0/;", "warning semicolon-after-address Rights"},
		{"Library Council=CDLC", "warning not-in-list Library Council"},
		{"Identifier=VYD0015", ""},
		{"Identifier=0001ell", ""},
		{"Identifier=erie 001", "warning identifier-form Identifier"},
		{"Identifier=erie2", "warning leading-zeros Identifier"},
		{"File Name=SRR001.tif", ""},
		{"File Name=my scan.jpg", "warning file-name-form File Name"},
		{"Latitude=", "warning half-coordinates Longitude"},
		{"Longitude=", "warning half-coordinates Latitude"},
		{"Latitude=123.4", "warning coordinate Latitude"},
		{"Latitude=43.07861 N", "warning coordinate-form Latitude"},
		{"Title=The 1913 flood", "warning title-article Title"},
		{"Title=A & B Mills", ""},
		{"Location=Harwick-Madison County-New York", "warning location-form Location"},
		{"Location=Harwick -Madison County - New York", "warning location-form Location"},
		{"Location=Harwick-on-Hudson - Miami-Dade County - Florida; Madison County--History", ""},
		{"Location=unknown", "warning unknown-value Location"},
		{"Creator=Dr. Quill", "warning honorific Creator"},
		{"Creator=Sister Ada; Quill, Ada E., Colonel, 1837-1861; Quill, A. (Ada); Harwick. Militia. Company, 27th", ""},
		{"Contributors=Quill, Saint, 1217-1274 (Writer); Marsh, Tobias (Draftsman); Harwick Museum (Lender)", ""},
		{"Contributors=Marsh, Tobias (Bananas)", "warning relator Contributors"},
		{"Date of Original=n.d.|Hidden Date=", "warning date-form Date of Original"},
		{"Date of Original=July 4, 1912", "warning date-form Date of Original"},
		{"Date of Original=1870?-1875?|Hidden Date=1870-1875", ""},
		{"Date of Original=1934-1939|Hidden Date=1939-1934", "warning date-backwards Hidden Date"},
		{"Rights=In Copyright", ""},
		{"Rights=In Copyright. Ask at the desk.", "warning rights-statement Rights"},
		{"Citation Information=Please credit: Harwick; https://example.org/citing", ""},
		{"Citation Information=https://example.org/citing Please credit: Harwick", "warning citation-address Citation Information"},
		{"Technical Data=JPEG\n400 dpi", "warning line-break Technical Data"},
		{"Contact Information=https://example.org; 555-0100", "warning semicolon-after-address Contact Information"},
		{"Contact Information=4 Towpath Lane; desk@example.org; www.example.org<br>555-0100", ""},
		{"Identifier=85.113", ""},
		{"Collection ID=HPL 1", "warning collection-id-form Collection ID"},
		{"Time Period=1910s", "warning retired Time Period 0"},
		{"Notes=CafÃ© on the corner", "warning garbled Notes"},
	},
	"dcmny": {
		{"Digital Origin=", "error required Digital Origin"},
		{"Digital Origin=scanned", "error not-in-list Digital Origin"},
		{"Digital Origin=digitized other analog", ""},
		{"Date Created=", "warning recommended Date Created"},
		{"Date Created=|Date Issued=1919?", ""},
		{"Date Created=[1991]", ""},
		{"Date Created=1909-12-30/1910-01-02", ""},
		{"Date Created=1860s", "warning date-form Date Created"},
		{"Type=text; still image|Language=eng", ""},
		{"Type=text", "warning recommended Language"},
		{"Type=software, multimedia", ""},
		{"Type=Still Image", "warning not-in-list Type"},
		{"Type=photograph", "error not-in-list Type"},
		{"Genre=trade cards (advertising)", ""},
		{"Genre=Postcards", "warning letter-case Genre"},
		{"Role=sculptor", "warning letter-case Role"},
		{"Role=Banana", "warning relator Role"},
		{"Role=Former owner", ""},
		{"Personal Name=Ada Quill", "warning name-order Personal Name"},
		{"Owning Institution=Ash Library; Oak Library", "warning one-value Owning Institution"},
		{"Rights=It is in copyright, but the holder either cannot be identified or cannot be located.", ""},
		{"Rights=In Copyright NonCommercial Use Permitted. Ask at the desk.", ""},
		{"Role=", "warning relator Personal Name"},
		{"Role=Creator; Sculptor", "warning relator Role"},
		{"Identifier=hcc_acc_042.jpg", "warning identifier-form Identifier"},
		{"Coordinates=42.849503,-78.863924", ""},
		{"Coordinates=Buffalo", "warning coordinate Coordinates"},
		{"Rights=Ask at the desk", "warning rights-statement Rights"},
		{"Digital Format=image/jpeg; image/tiff", "error too-many Digital Format"},
	},
	"iowa-state": {
		{"Call Number=", "error required Call Number"},
		{"Creator=|Date=", ""},
		{"Creator=unknown", "warning unknown-value Creator"},
		{"Date=October 19, 2001", "warning date-form Date"},
		{"Date=1870 - 1877|Index Date=1870 - 1877", "warning years-not-listed Index Date"},
		{"Date=1870 - 1872|Index Date=1870 1871 1872", ""},
		{"Date=1870 - 1920|Index Date=1870 - 1920", ""},
		{"Date=circa 1892|Index Date=1892", "warning years-not-listed Index Date"},
		{"Collection=Quill papers https://example.org/quill", "warning colon-before-address Collection"},
		{"Format-Extent=5 x 7 in.", "warning metric Format-Extent"},
		{"Format-Medium=image/jpeg", "warning medium-form Format-Medium"},
		{"File Type=audio/mpeg", "warning does-not-fit File Type"},
		{"Date=1892 or 1893", ""},
		{"Date=1965? - 1975?", ""},
		{"Date=Before 1867", ""},
		{"Date=c. 1892", "warning date-form Date"},
		{"Date=n.d.", "warning date-form Date"},
		{"Date=1965-1975", "warning date-range Date"},
		{"Date=circa 1892|Index Date=1890 1891 1892 1893 1894", ""},
		{"Index Date=1950", "warning dates-disagree Index Date"},
		{"Type=Text; Image|Language=eng; fra", ""},
		{"Type=Text", "warning recommended Language"},
		{"Language=zzy", "warning language Language"},
		{"Language=yue", ""},
		{"Language=fre", "warning language Language"},
		{"Type=StillImage", "warning not-in-list Type"},
		{"Time Period=1930s?", "warning time-period-form Time Period"},
		{"Date Digital=6/13/2013", "warning date-form Date Digital"},
	},
	"oregon": {
		{"Ambrosia Folder=", "error required Ambrosia Folder"},
		{"Date-Digital=2/9/2005", ""},
		{"Date-Digital=Feb. 2005", "warning date-form Date-Digital"},
		{"Date of Original=1969?", ""},
		{"Date of Original=Fall 1969", "warning date-form Date of Original"},
		{"LC Subject=Black militant organizations; African American political activists;", ""},
		{"LC Subject=Libraries--History", "warning subdivision LC Subject"},
		{"Format=image/jpeg/jpg", ""},
		{"Format=image/jpeg/pdf", "warning media-type Format"},
		{"Format=picture/jpeg/jpg", "error media-type Format"},
		{"Repository=Ash Library; Oak Library", "warning one-value Repository"},
		{"Language=english", ""},
		{"Language=eng", "warning language Language"},
		{"Type=Text;", ""},
		{"Full Text=", "warning recommended Full Text"},
		{"Full Text=|Type=Image", ""},
		{"Resolution=400 dpi", "warning retired Resolution 0"},
		{"Resolution=", ""},
	},
	"mit-archives": {
		{"Date=", "error required Date"},
		{"Creator=unknown|Date=1956 January 21 to January 30", ""},
		{"Digital Object Type=mixed materials", ""},
		{"Digital Object Type=sound recording – musical", ""},
		{"Digital Object Type=notebook", "error not-in-list Digital Object Type"},
		{"Identifier=VBI_000039|File Name=VBI_000039.tif", ""},
		{"Identifier=MC0025_nb03|File Name=", ""},
		{"Identifier=AC0489_654321|File Name=AC0489_654321.pdf; AC0489_654321_001.tif", ""},
		{"Identifier=12|File Name=", "warning identifier-form Identifier"},
		{"File Name=MC0012_480213 copy.tif", "error file-name-form File Name"},
		{"File Name=MC0012_480213_1.tif", "warning page-number-form File Name"},
		{"File Name=MC0012_999999.tif", "error file-name-start File Name"},
		{"Date=circa August 1975", ""},
		{"Date=1892 or 1893", ""},
		{"Date=between 1952 and 1960", ""},
		{"Repository=Ash Library; Oak Library", "warning one-value Repository"},
		{"Language=French (fre)", ""},
		{"Relation=MC0012_480213", ""},
		{"Relation=MC0208_123457", "warning unknown-relation Relation"},
		{"Access Rights=It may be freely displayed. Permission must be received for subsequent distribution.", ""},
		{"Access Rights=It may be freely searched. Permission must be received to see it.", "warning restricted Access Rights"},
		{"Access Rights=Ask the archivist.", "warning restricted Access Rights"},
	},
}

func changed(t *testing.T, name, cells string) result {
	t.Helper()
	change := row{}
	if name == "iowa-state" {
		change["Historical Description"] = "The mill stood for a century."
	}
	for cell := range strings.SplitSeq(cells, "|") {
		header, value, _ := strings.Cut(cell, "=")
		change[header] = value
	}
	return read(t, name, examples(named(t, name), "items.csv", change))
}

func TestRules(t *testing.T) {
	for name, tests := range ruleTests {
		for _, test := range tests {
			same(t, name+": "+test[0], strings.TrimSuffix(changed(t, name, test[0]).found(), " 2"), test[1])
		}
	}
}

func TestAFixNamesTheRightTerm(t *testing.T) {
	for cells, want := range map[string]string{
		"Physical Format=Post cards": "Postcards", "Physical Format=Negatives": "Negatives (photographic)",
		"Library Council=CDLC": "Capital District Library Council", "Language=French": "fre", "Format of Digital=image/jpg": "image/jpeg",
	} {
		if got := changed(t, "nyheritage", cells).problems; len(got) != 1 || !strings.Contains(got[0].Fix, `"`+want+`"`) {
			t.Errorf("%s: %+v", cells, got)
		}
	}
}

func TestValues(t *testing.T) {
	for _, test := range []struct {
		profile, cells, label string
		want                  []metadata.Value
	}{
		{"nyheritage", "Creator=Carter, Margaret, 1921- (Narrator); unknown", "Creator",
			[]metadata.Value{{Text: "Carter, Margaret, 1921- (Narrator)", Term: "Carter, Margaret, 1921-", Code: "Narrator"}, {Text: "unknown"}}},
		{"iowa-state", "Creator=Davidson, Jay Brownlee (1880-1957)", "Creator",
			[]metadata.Value{{Text: "Davidson, Jay Brownlee (1880-1957)", Term: "Davidson, Jay Brownlee (1880-1957)"}}},
		{"dublin-core", "Creator=Quill, Ada, photographer.; Marsh, Painter", "Creator",
			[]metadata.Value{{Text: "Quill, Ada, photographer.", Term: "Quill, Ada", Code: "photographer"}, {Text: "Marsh, Painter", Term: "Marsh, Painter"}}},
		{"nyheritage", "Title=Mill; from the &quot;west&quot;", "Title", []metadata.Value{{Text: `Mill; from the "west"`}}},
		{"nyheritage", "Subject=Arts &amp; crafts; Mills (wind; water)", "Subject",
			[]metadata.Value{{Text: "Arts & crafts", Term: "Arts & crafts"}, {Text: "Mills (wind; water)", Term: "Mills (wind; water)"}}},
		{"nyheritage", "Physical Format=post cards", "Physical Format", []metadata.Value{{Text: "post cards", Term: "Postcards"}}},
		{"nyheritage", "Contact Information=Library<br>555-0100", "Contact Information", []metadata.Value{{Text: "Library\n555-0100"}}},
		{"nyheritage", "Language=ger", "Language", []metadata.Value{{Text: "German", Term: "German", Code: "ger"}}},
		{"nyheritage", "Rights=https://rightsstatements.org/page/NKC/1.0/?language=en", "Rights",
			[]metadata.Value{{Text: "No Known Copyright", Term: "No Known Copyright", URL: "http://rightsstatements.org/vocab/NKC/1.0/"}}},
		{"nyheritage", "Relation=Finding Aid: Quill Papers;https://example.org/a;b=1", "Relation",
			[]metadata.Value{{Text: "Finding Aid: Quill Papers", URL: "https://example.org/a;b=1"}}},
		{"nyheritage", "Latitude=43,0786", "Latitude", []metadata.Value{{Text: "43.0786", Code: "43.0786"}}},
		{"iowa-state", "Contributing Institution=Archives: http://example.org/a; Society: http://example.org/b", "Contributing Institution",
			[]metadata.Value{{Text: "Archives", URL: "http://example.org/a"}, {Text: "Society", URL: "http://example.org/b"}}},
		{"iowa-state", "Collection=Papers: javascript:alert(1)", "Collection", []metadata.Value{{Text: "Papers: javascript:alert(1)"}}},
		{"iowa-state", "Campus Landmarks=Campanile", "Campus Landmarks", []metadata.Value{{Text: "Campanile", Term: "Campanile"}}},
		{"oregon", "Publisher=College Libraries;", "Publisher", []metadata.Value{{Text: "College Libraries"}}},
		{"dcmny", "Extent=1 booklet ; 23 pages", "Extent", []metadata.Value{{Text: "1 booklet ; 23 pages"}}},
		{"dcmny", "Coordinates=42.85, -78.86", "Coordinates", []metadata.Value{{Text: "42.85, -78.86", Code: "42.85,-78.86"}}},
		{"dcmny", "Corporate Name=Harwick College|Role=Sculptor; Sponsor", "Corporate Name", []metadata.Value{{Text: "Harwick College", Term: "Harwick College", Code: "Sponsor"}}},
		{"dublin-core", "Subject=http://id.loc.gov/authorities/subjects/sh1", "Subject",
			[]metadata.Value{{Text: "http://id.loc.gov/authorities/subjects/sh1", URL: "http://id.loc.gov/authorities/subjects/sh1"}}},
		{"dublin-core", "Type=Image;StillImage", "Type", []metadata.Value{{Text: "Image", Term: "Image"}, {Text: "StillImage", Term: "Still Image"}}},
		{"dublin-core", "Language=eng-English", "Language", []metadata.Value{{Text: "English", Term: "English", Code: "eng"}}},
		{"collectionbuilder", "youtubeid=abc_123", "YouTube ID",
			[]metadata.Value{{Text: "https://www.youtube.com/watch?v=abc_123", URL: "https://www.youtube.com/watch?v=abc_123"}}},
		{"omeka", "Description=One; two^^Three", "Description", []metadata.Value{{Text: "One; two"}, {Text: "Three"}}},
		{"omeka", "tags=mills,canals", "Tags", []metadata.Value{{Text: "mills", Term: "mills"}, {Text: "canals", Term: "canals"}}},
	} {
		sameValues(t, test.cells, changed(t, test.profile, test.cells).Records[0].Cells.ValuesByLabel(test.label), test.want...)
	}
}

func TestVisibility(t *testing.T) {
	for name, want := range map[string]string{
		"nyheritage": "Hidden Date hidden searched exported, Collection ID hidden searched exported, Date of Digital private, File Name hidden searched",
		"iowa-state": "Index Date hidden searched, File Name hidden",
		"oregon": "Alternative Title hidden searched, Image Editor private, Cataloging status hidden searched, Catalogers Notes private, " +
			"Image Width private, Image Height private, Resolution private, Load Date hidden searched",
	} {
		var got []string
		for _, f := range named(t, name).AllFields() {
			if f.Visibility != profile.Shown && (library(t).Shared.Field(f.Label) == nil || f.Obligation == profile.Required) {
				got = append(got, fmt.Sprint(f.Label, " ", f.Visibility, map[bool]string{true: " searched"}[f.Search], map[bool]string{true: " exported"}[f.Export]))
			}
		}
		same(t, name, strings.Join(got, ", "), want)
	}
	same(t, "Historical Description is searched", named(t, "iowa-state").Field("Historical Description").Search, false)
	same(t, "New York Heritage's own fields", slices.Index(profile.LabelsOf(named(t, "nyheritage").Fields), "File Name")+1, 32)
}

func TestIndexDateIsDerived(t *testing.T) {
	for date, want := range map[string]string{
		"1870 - 1877":  "1870 1871 1872 1873 1874 1875 1876 1877",
		"circa 1892":   "1890 1891 1892 1893 1894",
		"1892 or 1893": "1892 1893",
		"1900 - 1950":  "1900 - 1950",
		"2001-10-19":   "2001-10-19",
		"After 1867":   "After 1867",
		"":             "",
	} {
		same(t, date, textsOf(changed(t, "iowa-state", "Date="+date).Records[0].Cells.ValuesByLabel("Index Date")), want)
	}
	cell := changed(t, "iowa-state", "Date=circa 1900").Records[0].Cells.First(profile.RoleMachineDate)
	same(t, "decades", fmt.Sprint(cell.Date.Decades()), "[1890 1900]")
	same(t, "its sources", fmt.Sprint(cell.Field.DerivedFrom), "[Date]")
	same(t, "it is the profile's own field", cell.Field, named(t, "iowa-state").Field("Index Date"))
}

func TestCitationIsDerivedFromShownFields(t *testing.T) {
	got := changed(t, "mit-archives", "Title=Trials|Repository=Massachusetts Institute of Technology. Institute Archives and Special Collections.")
	same(t, "citation", got.Records[0].Cells.Text(profile.RoleCitation),
		"Trials, Ada Quill papers, MC.0012. Massachusetts Institute of Technology, Institute Archives and Special Collections, Cambridge, Massachusetts. [URI]")
	same(t, "typed", changed(t, "mit-archives", "Citation=Quill papers; box 1.").Records[0].Cells.Text(profile.RoleCitation), "Quill papers; box 1.")

	l, _ := profile.Load(fixture.Folder(t, "ours.yaml", "extends: mit-archives\nfields: [{label: Collection, visibility: private}]"))
	got = readWith(t, l, Options{}, examples(named(t, "mit-archives"), "items.csv", row{"Title": "Trials"}))
	same(t, "without a private field", got.Records[0].Cells.Text(profile.RoleCitation), "Trials. Harwick Institute Archives. [URI]")
}

func TestUniqueValues(t *testing.T) {
	p := named(t, "nyheritage")
	got := read(t, "", examples(p, "a.csv", row{}, row{"Identifier": "hpl0002", "File Name": "HPL0001.JPG"}, row{"Identifier": "hpl0003", "Publish": "no"}),
		examples(p, "b.csv", row{"Collection ID": "HPL002", "File Name": "b.jpg"}))
	same(t, "repeats", got.found(), "error duplicate Title 3; error duplicate File Name 3; error duplicate Identifier 2")
	same(t, "message", got.problems[2].Message, `Identifier "hpl0001" is also in row 2 of a.csv.`)

	got = read(t, "", typed("a.csv", "id¦title", "x¦One", "x¦One"), typed("b.csv", "id¦title", "x¦Two"))
	same(t, "under an open profile", got.found(), "error duplicate id 3")
	got = read(t, "", typed("a.csv", "id¦title¦collection", "x¦One¦Maps"), typed("b.csv", "id¦title¦collection", "x¦Two¦Maps"))
	same(t, "in one collection", got.found(), "error duplicate id 2")
}

func TestAMissingColumnIsOneProblem(t *testing.T) {
	got := read(t, "nyheritage", typed("a.csv", "Title¦Collection ID¦File Name", "One¦A¦a.jpg", "Two¦A¦b.jpg"))
	same(t, "errors", strings.Count(got.found(), "error"), 1)
	same(t, "about Rights", strings.Contains(got.found(), "error missing-column Rights 0"), true)
	same(t, "an empty template", read(t, "nyheritage", typed("a.csv", "Title")).found(), "")
}

func TestContextSheets(t *testing.T) {
	institutions := typed("book.xlsx#Institutions", "Institution ID¦Institution Name¦County¦About¦Private Fields¦Library Council",
		"A¦Harwick Public Library¦Erie County¦*Old*<br>and new¦Local Location, Notes", "B¦Two¦Eerie¦x", "b¦Three¦Albany¦¦¦Rochester Regional Library Council")
	collections := typed("collections.csv", "Collection ID¦Collection Title¦Abstract¦Scope and Content¦Topic¦Yearbook Title¦Extent¦Publish",
		"A1¦One¦Dr. A. Quill lived on St. Ann St. in the U.S. with cats. She drew.¦x¦Arts and Entertainment¦The Criterion, Pirates¦12 items",
		"A2¦Two¦One. Two. Three.¦x¦People; Education; Agriculture; Boats", "A3¦¦¦¦¦¦¦no")

	got := read(t, "", institutions, collections)
	same(t, "kinds", [2]profile.Kind{got.Kind, got.sheets[1].Kind}, [2]profile.Kind{profile.Institutions, profile.Collections})
	same(t, "on any site", got.found(), "error required About 4; error duplicate Institution ID 4; "+
		"warning harvested Extent 0; warning too-long Abstract 3; warning too-many Topic 3")
	same(t, "narrative", textsOf(got.Records[0].Cells.ValuesByLabel("About")), "*Old*<br>and new")
	same(t, "private fields", textsOf(got.Records[0].Cells.ValuesByLabel("Private Fields")), "Local Location; Notes")
	same(t, "council", got.Records[0].Cells.Text(profile.RoleCouncil), "")
	same(t, "yearbooks", textsOf(got.sheets[1].Records[0].Cells.ValuesByLabel("Yearbook Title")), "The Criterion; Pirates")
	same(t, "withheld", got.sheets[1].Records[2].Withheld, true)

	got = read(t, "", institutions, collections, examples(named(t, "nyheritage"), "items.csv", row{}))
	for _, want := range []string{"not-in-list County 3", "does-not-fit County 4", "not-in-list Topic 3", "missing-column Website", "does-not-fit Library Council 2"} {
		if !strings.Contains(got.found(), want) {
			t.Errorf("no %s in %s", want, got.found())
		}
	}
	same(t, "council", got.Records[0].Cells.Text(profile.RoleCouncil), "Western New York Library Resources Council")
}

func TestPagesWhoseFilesSortOtherwiseAreReported(t *testing.T) {
	diary := func(files ...string) string {
		rows := []row{{"Title": "Diary", "File Name": ""}}
		for i, file := range files {
			rows = append(rows, row{"Title": fmt.Sprint("Page ", i+1), "File Name": file})
		}
		return read(t, "", examples(named(t, "nyheritage"), "a.csv", rows...)).found()
	}
	same(t, "in order", diary("hpl001.jpg", "HPL002.jpg", "hpl010.jpg"), "")
	same(t, "out of order", diary("hpl003.jpg", "hpl002.jpg", "hpl001.jpg"), "warning page-order File Name 4")
}

func TestComponentsFollowTheirItemsIdentifier(t *testing.T) {
	part := func(title, id, file, mediaType string) row {
		return row{"Title": title, "Identifier (DOI)": id, "File Name": file, "File Type": mediaType, "Historical Description": "A mill."}
	}
	got := read(t, "", examples(named(t, "iowa-state"), "a.csv", part("Ada Quill interview", "q_01", "", "application/pdf"),
		part("Transcript", "q_01-01", "q_01-01.pdf", "application/pdf"), part("Audio", "q_01-02", "q_01-02.wav", "audio/wav"),
		part("Mill", "q_012", "q_012.jpg", "image/jpeg")))
	same(t, "items", got.shape(), "2(3 4) 5")
	same(t, "problems", got.found(), "")
}

func TestDocumentsOfOneTitleAreToldApart(t *testing.T) {
	for want, pages := range map[string][][3]string{
		"*(2 4) *(3 5)": {{"Page 1", "1969", "2"}, {"Page 1", "1969", "7"}, {"Page 2", "1969", "2"}, {"Page 2", "1969", "7"}},
		"*(2 3) *(4 5)": {{"Page 1", "1969", "2"}, {"Page 2", "1969", "2"}, {"Page 1", "1975", "2"}, {"Page 2", "1975", "2"}},
		"*(2 3 4)":      {{"Page 1", "1969", "2"}, {"Page 2", "1970", ""}, {"Page 3", "1971", "2"}},
		"2(3 4)":        {{"Annual report", "1969", "2-3"}, {"Page 1", "1969", "2"}, {"Page 2", "1969", "3"}},
		"2(3) *(4 5)":   {{"Annual report", "1969", "2"}, {"Page 1", "1969", "2"}, {"Page 1", "1975", "7"}, {"Page 2", "1975", "7"}},
		"2 3":           {{"Library", "1969", "2"}, {"Museum", "1975", "7"}},
	} {
		var rows []row
		for i, page := range pages {
			rows = append(rows, row{
				"Identifier": fmt.Sprint("q", i), "Document Title": "Annual report", "File Name": "", "Full Text": "",
				"Item Title": page[0], "Date of Original": page[1], "Box Number": page[2],
			})
		}
		same(t, fmt.Sprint(pages), read(t, "", examples(named(t, "oregon"), "a.csv", rows...)).shape(), want)
	}
}
