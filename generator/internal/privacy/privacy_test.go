package privacy_test

import (
	"encoding/csv"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

var today = time.Date(2030, time.June, 15, 12, 0, 0, 0, time.UTC)

type result struct {
	*privacy.Public
	problems []problem.Problem
}

// apply reads sheets, given as name and text, under the named profile or else the detected one.
func apply(t *testing.T, profileName string, files ...string) result {
	t.Helper()
	library, _ := profile.Load("")
	folder := fixture.Folder(t, files...)
	var tables []sheet.Table
	for pair := range slices.Chunk(files, 2) {
		read, _ := sheet.Read(filepath.Join(folder, pair[0]), pair[0], sheet.Options{})
		tables = append(tables, read...)
	}
	var options records.Options
	if profileName != "" {
		options.Profile, _ = library.Get(profileName)
	}
	sheets, _ := records.Read(library, tables, options)
	public := privacy.Apply(sheets, privacy.Options{Today: today})
	return result{public, record.Check(sheets)}
}

// column is a sheet with a row for each of the values, under the header.
func column(header string, values ...string) string {
	rows := [][]string{{"Identifier", "Title", header}}
	for i, value := range values {
		rows = append(rows, []string{fmt.Sprint("m", i), fmt.Sprint("Mill ", i), value})
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(rows) // a Builder cannot fail
	return text.String()
}

// fates gives a letter for each of the first n rows: o for open, r for restricted and - for withheld.
func (r result) fates(n int) string {
	fates := []byte(strings.Repeat("-", n))
	for _, item := range r.Items {
		for _, row := range append([]*privacy.Record{item}, item.Pages...) {
			if fates[row.Row-2] = 'o'; row.Restricted {
				fates[row.Row-2] = 'r'
			}
		}
	}
	return string(fates)
}

func (r result) said(codes ...problem.Code) (texts string) {
	for _, p := range r.problems {
		if slices.Contains(codes, p.Code) {
			texts += p.Message + " " + p.Fix + "\n"
		}
	}
	return texts
}

func (r result) text() (all string) {
	for _, item := range r.Items {
		for _, row := range append([]*privacy.Record{item}, item.Pages...) {
			for _, cell := range row.Cells {
				all += fmt.Sprintln(cell.Values, cell.Date)
			}
		}
	}
	return all
}

func TestColumnsThatLimitRows(t *testing.T) {
	for _, test := range []struct{ header, values, want string }{
		{"Publish (private)", "No|Yes|", "-oo"},
		{"Publsh", "No|yes|", "-oo"},
		{"Pubilsh?", "N|Y|ask", "-o-"},
		{"Online", "No|Yes", "-o"},
		{"Public View", "Yes|No", "o-"},
		{"Public", "No|Yes", "-o"},
		{"OK for web", "x|", "o-"},
		{"showOnWebsite", "FALSE|TRUE", "-o"},
		{"Publish to portal", "0|-1", "-o"},
		{"Do not display", "yes|no|", "-oo"},
		{"Not for web", "x|", "-o"},
		{"Confidential", "Yes|No|", "-oo"},
		{"Staff only", "Yes|No", "-o"},
		{"Hide from public", "Y|N", "-o"},
		{"Do not publish", "the family asked||", "-oo"},
		{"Restricted", "until 2040|by the donor||", "rroo"},
		{"Sensitive?", "yes|", "-o"},
		{"Status", "Do not publish|Ready|Draft|Private", "-o--"},
		{"Who sees it", "Public|Private", "o-"},
		{"Notes", "Torn. Do not publish, at the donor's wish.|Torn|NOT FOR PUBLICATION", "-o-"},
		{"Staff notes", "don't publish yet|rescan", "-o"},
		{"Public", "Y|", "o-"},
		{"Web", "✓|", "o-"},
		{"OK to publish", "Yes|", "o-"},
		{"Publish", "x|", "o-"},
		{"Publish", "yes|", "oo"},
		{"Publicar", "Sí|No|quizá|luego", "o---"},
		{"Cleared", "yes|no", "o-"},
		{"Takedown requested", "Yes|", "-o"},
		{"Release", "Released|Not released", "o-"},
		{"Status", "Ready|On hold|Withdrawn", "o--"},
		{"Rights", "Restricted - do not display|In Copyright", "-o"},
		{"Notes", "The donor asked that this not be put online|Torn", "-o"},
		{"Release Signed?", "No|Yes", "ro"},
		{"Content Warning (hidden)", "Human remains|none||No warning.|[N/A]|nein|unknown|?", "rooooorr"},
		{"Content Warning (private)", "Human remains|no", "ro"},
		{"Donor permission", "Refused|Given", "ro"},
		{"Consent form signed", "No|Yes", "ro"},
		{"Withdrawal Notice", "Removed at the family's request.|", "-o"},

		{"Access", "Restricted|Open|No|Yes", "roro"},
		{"Restrictions", "Closed until 2040|None|Yes|No|", "roroo"},
		{"Acess Rights", "Restricted|Open", "ro"},
		{"Access Rights (private)", "Restricted|Open", "ro"},
		{"Conditions Governing Access", "By appointment|Open for research.", "ro"},
		{"Permissions", "Pending|Contact the library|Granted", "roo"},
		{"Embargo Until", "2075-01-01|2030-06-15|2030-06-14|2030|2029|", "rroroo"},
		{"Embargo Until", "01/07/2030|1 May 2030|June 2030|the donor's death|none|9999", "rorror"},
		{"Embargoed", "yes|no", "ro"},
		{"Closed until", "2040|2010", "ro"},
		{"Release date", "2040-01-01|1952|soon", "roo"},

		// These are about something else.
		{"Framed", "Yes|No", "oo"},
		{"On Display", "No|Yes", "oo"},
		{"Public Domain", "No|Yes", "oo"},
		{"Private collection", "Yes|No", "oo"},
		{"Primate", "Yes|No", "oo"},
		{"Published", "1912|1913", "oo"},
		{"Previously published", "No|Yes", "oo"},
		{"Rank", "Private|Private", "oo"},
		{"Status", "Private|Officer", "oo"},
		{"Permission required", "No|Yes", "oo"},
		{"Ownership", "Private|Public", "oo"},
		{"Status", "Closed|Demolished|Extant", "ooo"},
		{"Access copy", "m1.jpg|m2.jpg", "oo"},
		{"Accession", "1998.1|1998.2", "oo"},
		{"Use Restrictions", "Ask before you copy it|None", "oo"},
		{"Rights", "Do not publish without permission.|In Copyright", "oo"},
		{"Description", "Stamped: do not publish|A mill", "oo"},

		// The owner's word reverses a guess.
		{"Online (plain)", "No|Yes", "oo"},
		{"Access Rights (plain)", "Ask first|Open", "oo"},
		{"Restrictions (shown)", "Closed|None", "ro"},
	} {
		values := strings.Split(test.values, "|")
		for _, name := range []string{"dublin-core", "nyheritage", "dcmny", "iowa-state", "oregon", "mit-archives", "omeka"} {
			if got := apply(t, name, "a.csv", column(test.header, values...)).fates(len(values)); got != test.want {
				t.Errorf("%s, %s: %s gives %s, want %s", name, test.header, test.values, got, test.want)
			}
		}
	}
}

func TestAccessWording(t *testing.T) {
	open := []string{
		"Open", "open access", "Public", "This item is open for research.", "May be freely searched and displayed.", "No restrictions.", "Not restricted",
		"Unrestricted", "None", "n/a", "There are no known restrictions on access.", "Public domain", "CC BY 4.0", "Available online",
		"https://creativecommons.org/licenses/by/4.0/", "http://rightsstatements.org/vocab/InC/1.0/", "For educational use only.",
		"The collection is open. Permission to publish must be obtained from the library.", "Copyright restrictions may apply.", "info:eu-repo/semantics/openAccess",
		"Open to the public since 1990", "Accès libre", "Sin restricciones", "Open to all", "Available to view online", "Open to the general public", "Open for family history research", "Use of this work is allowed if the library is acknowledged.",
	}
	held := []string{
		"Do not publish", "Private", "Not public", "Sealed", "Embargo", "Permission: pending", "Not to be released until 2075", "Available after 2075",
		"Open in 2075", "This item is restricted.", "Campus use only. (Archives staff only)", "Not open for research", "Ask first", "Reading room only",
		"Open with the donor's permission", "Open. Some pages are closed.", "Restricted due to copyright", "TBD", "?", "Open?",
		"Open to staff", "Available to descendants", "Open on site", "Available in the reading room", "Open once the donor signs", "Open (names must be redacted)", "info:eu-repo/semantics/closedAccess",
	}
	for _, name := range []string{"dublin-core", "nyheritage"} {
		for _, text := range slices.Concat(open, held) {
			got, want := apply(t, name, "a.csv", column("Access Rights", text)), "o"
			if slices.Contains(held, text) {
				want = "r"
			}
			if got.fates(1) != want {
				t.Errorf("%s: %q gives %s, want %s", name, text, got.fates(1), want)
			}
			if warned := got.said(problem.Restricted) != ""; name == "dublin-core" && warned != (want == "r") {
				t.Errorf("%q: the warning is %q", text, got.said(problem.Restricted))
			}
		}
	}
	for text, want := range map[string]string{"This item is open for research.": "o", "This item is restricted.": "r", "Ask first": "r", "Do not publish": "r"} {
		if got := apply(t, "mit-archives", "a.csv", column("Access Rights", text)).fates(1); got != want {
			t.Errorf("mit-archives: %q gives %s, want %s", text, got, want)
		}
	}
}

func TestAGuessedFlagSaysHowToReverseIt(t *testing.T) {
	said := apply(t, "", "a.csv", column("Publsh", "No", "No", "Yes")).said(problem.GuessedFlag)
	if want := `Publsh was taken to say which rows stay off the site. If it means something else, change its header to "Publsh (plain)", or put "Publsh: plain" under columns in site.yaml.` + "\n"; said != want {
		t.Errorf("got %q", said)
	}
}

func TestAnEndedEmbargoIsNoted(t *testing.T) {
	items := apply(t, "", "a.csv", column("Embargo Until", "2029", "2031", "")).Items
	if got := fmt.Sprint(items[0].EmbargoEnded, items[1].EmbargoEnded, items[2].EmbargoEnded); got != "true false false" {
		t.Error(got)
	}
}

func TestSensitiveColumns(t *testing.T) {
	for _, test := range []struct {
		header, values string
		held           bool
	}{
		{"Donor Telephone", "ask Ada|none", true},
		{"Home Address", "4 Towpath Lane|9 Lock Street", true},
		{"donorEmail", "x|y", true},
		{"Appraisal", "900|40", true},
		{"Price paid", "900|40", true},
		{"Estimated Value", "900|40", true},
		{"Storage Location", "B12|C4", true},
		{"SSN", "x|y", true},
		{"Notes (not for public)", "x|y", true},
		{"Processing notes", "x|y", true},
		{"Extra", "(518) 555-0100|518-555-0101", true},
		{"Extra", "ada@example.org|bo@example.org", true},
		{"Extra", "000-12-3456|none", true},
		{"Extra", "$1,200|£40", true},
		{"Extra", `S:\Scans\1998|\\server\scans`, true},
		{"Source", "/Users/ada/Desktop/a.tif|a book", true},
		{"Location", "Vault 2, shelf 4|Drawer 9", true},
		{"Donor", "Ada Quill, 4 Towpath Lane, Harwick, NY 13000|Bo Reed", true},
		{"replacementprice", "900|40", true},
		{"UPDATEDBY", "Pat|Sam", true},
		{"Location", "SR1/1|SR1/2", true},
		{"Current Location", "Store B bay 1|Store C bay 2", true},
		{"DOB", "13/01/1944|14/02/1950", true},
		{"Next of kin", "Cy Reed, 3 Plum St|none", true},
		{"Acquisition", "Bought for $43 from a dealer|Gift", true},
		{"Remarks", "should we rescan this?|check with Ada", true},

		{"Donor", "Ada Quill|Bo Reed", false},
		{"Address", "4 Towpath Lane|9 Lock Street", false},
		{"Contact Information", "Harwick Library, 518-555-0100|Ash Museum, 518-555-0101", false},
		{"Institution Phone", "518-555-0100|518-555-0101", false},
		{"Contact Email", "history@example.org|history@example.org", false},
		{"Shelfmark", "MS 12|MS 13", false},
		{"Negative", "123-4567|1998-123-4567", false},
		{"Location", "Lock 7|Lock 12", false},
		{"Birth", "1844|1850", false},
		{"Accession no", "198-700-1203|198-700-1204", false},
		{"Face value", "$5|$10", false},
		{"Source", "https://example.org/home/a|http://example.org/var/b", false},
		{"Description", "A bin on a shelf|A vault", false},
		{"Storage Location (shown)", "B12|C4", false},
	} {
		values := strings.Split(test.values, "|")
		got := apply(t, "", "a.csv", column(test.header, values...))
		if held := !strings.Contains(got.text(), values[0]); held != test.held {
			t.Errorf("%s: %s is held back: %v", test.header, test.values, held)
		}
		// A header that says so needs no warning.
		if said := got.said(problem.PrivateColumn); strings.Contains(said, "(shown)") != test.held && !strings.Contains(test.header, "not for public") {
			t.Errorf("%s: the warning is %q", test.header, said)
		}
	}
}

func TestValuesMadeFromPrivateOnes(t *testing.T) {
	const institutions = "Institution ID,Institution Name,Private Fields\nash,Ash Library,"
	for _, test := range []struct{ profile, private, sheet, secret, kept string }{
		{"", "End Date", "Title,Date,End Date\nMill,1901,1987", "1987", "1901"},
		{"", "Role", "Title,Creator,Role\nMill,Quill,Informant", "Informant", "Quill"},
		{"", "Latitude", "Title,Latitude,Longitude\nMill,\"43.1, -75.2\",", "75.2", "Mill"},
		{"oregon", "Document Title", "Identifier,Title,Document Title\nd1,Page 1,Case file\nd2,Page 2,Case file", "Case", "Page 2"},
		{"nyheritage", "Date of Original", "Title,Date of Original\nMill,1901-1903", "190", "Mill"},
		{"", "Identifier", "Identifier,Title,Parent ID,Former Identifiers\ncase7,Mill,,old7\ncase7a,Front,case7,", "7", "Front"},
	} {
		text := apply(t, test.profile, "institutions.csv", institutions+test.private, "a.csv", test.sheet).text()
		if strings.Contains(text, test.secret) || !strings.Contains(text, test.kept) {
			t.Errorf("with %s private:\n%s", test.private, text)
		}
	}
}

func TestAHolderThatIsNotNamedExactly(t *testing.T) {
	const institutions = "Institution ID,Institution Name,Private Fields,Publish\nash,The Ash Library,Donor,\nelm,Elm Museum,,no\noak,Oak Archive,,"
	got := apply(t, "", "institutions.csv", institutions, "a.csv", `Title,Institution,Donor
A,The Ash Library. Local History Room,secret
B,Ash Library,secret
C,"Maps Room, Ash Library",secret
D,The Ash Libary,secret
E,Elm Museum (Prints),x
F,Oak Archive,Quill`)
	if text := got.text(); strings.Contains(text, "secret") || !strings.Contains(text, "Quill") || got.fates(6) != "oooo-o" {
		t.Errorf("%s\n%s", got.fates(6), text)
	}
	if said := got.said(problem.InstitutionGuessed, problem.Withheld); strings.Count(said, "\n") != 5 {
		t.Error(said)
	}
}

func TestLimitsPassDown(t *testing.T) {
	for sheet, want := range map[string]string{
		"Identifier,Title,Parent ID,Level,Publish,Access Rights\ns,Series,,series,,closed\ni,Item,s,,,\np,Page,i,,,\nt,Other,,series,no,\nj,Item,t,,,": "rrr--",
		"Identifier,Title,Parent ID,Publish\ni,Item,,\np,Part,i,no\nq,Leaf,p,\nr,Part,i,":                                                              "o--o",
	} {
		if got := apply(t, "", "a.csv", sheet).fates(len(want)); got != want {
			t.Errorf("got %s, want %s:\n%s", got, want, sheet)
		}
	}
	const pages = "Identifier,Title,File Name,Access Rights\nd,Page 1,1.jpg,Restricted\nd,Page 2,2.jpg,"
	if got := apply(t, "nyheritage", "a.csv", pages).fates(2) + apply(t, "nyheritage", "a.csv", pages+"Open").fates(2); got != "rrro" {
		t.Errorf("where the first row speaks for the item: %s", got)
	}
}

func TestAPageLentByAWithheldInstitutionIsWithheld(t *testing.T) {
	got := apply(t, "", "institutions.csv", "Institution ID,Institution Name,Publish\nash,Ash Library,\nelm,Elm Museum,no",
		"a.csv", "Identifier,Title,Parent ID,Institution,Transcript\nd,Diary,,Ash Library,all its words\n1,One,d,Elm Museum,\n2,Two,d,,")
	if item := got.Items[0]; got.fates(3) != "o-o" || len(item.WithheldPages) != 1 || !slices.ContainsFunc(got.HeldFiles, func(row privacy.RowFiles) bool { return row.ID == "1" && row.Held }) || strings.Contains(got.text(), "words") {
		t.Errorf("%s, %+v, %+v\n%s", got.fates(3), item.WithheldPages, got.HeldFiles, got.text())
	}
}

func TestCopiesOfASheet(t *testing.T) {
	const rows = "Identifier,Title,Donor,Publish\na,Mill,Quill,\nb,Weir,Quill,\nc,Lock,Quill,"
	for _, name := range []string{"items (1).csv", "Copy of items.csv", "items - Copy (2).csv", "items_old.csv", "items.txt", "backup/items.csv", "zz export.csv"} {
		got := apply(t, "", name, strings.Replace(rows, "Donor", "Donor (private)", 1)+"no", "items.csv", rows)
		said := got.said(problem.SheetCopy)
		if got.fates(3) != "oo-" || len(got.Items) != 2 || strings.Contains(got.text(), "Quill") || !strings.Contains(said, name) || !strings.Contains(said, "items.csv") {
			t.Errorf("%s: %s, %d items, %q", name, got.fates(3), len(got.Items), said)
		}
		if name != "items.txt" && got.Items[0].Sheet.File != "items.csv" {
			t.Errorf("%s was taken for the original", name)
		}
	}
	for name, other := range map[string]string{
		"items (2).csv": "Identifier,Title\nd,Barn\ne,Silo", "elm/items.csv": rows, "highlights.csv": "Identifier,Title\na,Mill",
	} {
		if got := apply(t, "", "items.csv", rows, name, other); got.said(problem.SheetCopy) != "" || len(got.Items) <= 3 {
			t.Errorf("%s was taken for a copy", name)
		}
	}
	if got := apply(t, "", "items.csv", rows, "highlights.csv", "Identifier,Title,Publish\na,Mill,no"); len(got.Items) != 2 {
		t.Errorf("a row that another sheet withholds is among %d items", len(got.Items))
	}
}

func TestSheetsThatAreNotMeantForTheSite(t *testing.T) {
	const items = "Identifier,Title\nb,Weir"
	for name, test := range map[string]struct {
		sheet   string
		leftOut bool
	}{
		"donors.csv":               {"Name,Address,Phone\nAda Quill,4 Towpath Lane,555-0100", true},
		"list.csv":                 {"Name,Town,Email\nAda Quill,Harwick,ada@example.org", true},
		"members 2024.csv":         {"Title,Surname,Telephone\nMrs,Quill,555-0100", true},
		"DO NOT PUBLISH.csv":       {items, true},
		"private/a.csv":            {items, true},
		"Not for web.csv":          {items, true},
		"Withdrawn items.csv":      {items, true},
		"restricted covenants.csv": {items, false},
		"form.csv":                 {"Your name,Email,What is it (title)\nAda Quill,ada@example.org,A weir", false},
		"staff.csv":                {items, false},
		"houses.csv":               {"Name,Address,Year\nQuill House,4 Towpath Lane,1850", false},
	} {
		got := apply(t, "", "mills.csv", "Identifier,Title\na,Mill", name, test.sheet)
		if leftOut := len(got.Items) == 1; leftOut != test.leftOut || leftOut != (got.said(problem.SetAside) != "") {
			t.Errorf("%s is left out: %v", name, leftOut)
		}
	}
}

func TestAWithdrawalHasOnlyItsNoticeAndItsName(t *testing.T) {
	got := apply(t, "", "a.csv", "Identifier,Title,Publish,Withdrawal Notice\na,Secret,no,Taken down.\nb,Weir,yes,Not yet.\nc,Lock,no,")
	if len(got.Withdrawals) != 1 || len(got.Withheld) != 2 || strings.Contains(got.text(), "Not yet") {
		t.Fatalf("%+v\n%s", got.Withdrawals, got.text())
	}
	if w := got.Withdrawals[0]; w.Notice != "Taken down." || w.Name != "a" || w.CollectionName != "A" || w.Fingerprint != privacy.FingerprintOf("A", "secret") {
		t.Errorf("%+v", w)
	}
}

func TestLimitsThatComeFromOtherRowsAndSheets(t *testing.T) {
	const header = "Identifier,Title,Level,Parent ID,Publish\n"
	for name, files := range map[string][]string{
		"a series in a private sheet": {"series private.csv", header + "s,Series,series,,", "b.csv", header + "m,Secret,item,s,\no,Open,item,,"},
		"a member that is repeated":   {"a.csv", header + "s,Series,series,,no\nm,Secret,item,s,\no,Open,item,,", "highlights.csv", "Identifier,Title\nm,Secret"},
		"a series in a copy":          {"a.csv", header + "m,Secret,item,,\no,Open,item,,", "a (1).csv", header + "s,Series,series,,no\nm,Secret,item,s,\no,Open,item,,"},
		"a translation":               {"a.csv", "Title,Description (private),Description [es]\nOpen,x,Secret"},
		"a translation by its ending": {"institutions.csv", "Institution ID,Name,Private Fields\nash,Ash Library,Donor", "a.csv", "Title,Donor,donor_fr\nOpen,x,Secret"},
		"a series' Private Fields": {"institutions.csv", "Institution ID,Name,Private Fields\nash,Ash Library,Donor\nelm,Elm Museum,",
			"a.csv", "Identifier,Title,Level,Institution\ns,Open,series,Ash Library", "b.csv", "Identifier,Title,Parent ID,Donor\nm,Mill,s,Secret"},
		"a page of a withheld collection": {"collections.csv", "Collection ID,Title,Publish\nc,Cases,no", "a.csv", "Identifier,Title,Parent ID,Collection\nb,Open,,Books\np,Secret,b,Cases\nq,Two,b,"},
	} {
		if text := apply(t, "", files...).text(); strings.Contains(text, "Secret") || !strings.Contains(text, "Open") {
			t.Errorf("%s:\n%s", name, text)
		}
	}
}

func TestADocumentsRowLimitsThePagesOfItsNamesake(t *testing.T) {
	const sheet = "Identifier,Title,Document Title,Folder Number,Publish\nd0,Case file,Case file,1,No\nd1,Page 1,Case file,1,\nd2,Page 1,Case file,2,\nd3,Page 2,Case file,2,\nk,Other,,1,"
	if got := apply(t, "oregon", "a.csv", sheet).fates(5); got != "----o" {
		t.Error(got)
	}
}
