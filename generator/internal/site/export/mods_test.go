package export

import (
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/xmltest"
)

func modsOf(t *testing.T, c *catalog.Catalog) (node, []byte) {
	t.Helper()
	data := exported(t, c, nil, Options{MODS: true})[dataset.FileURL(c.Collections[0], "mods.xml")]
	return parseXML(t, data).Children[0], data
}

// example is a cell, with the elements that its dictionary prescribes for it.
type example struct {
	header, cell string
	want         []string
}

func checkExamples(t *testing.T, profileName string, examples []example) {
	files := map[string][]byte{}
	bare, _ := modsOf(t, oneRow(t, profileName, "Identifier", "m1", "Title", "Mill"))
	for i, e := range examples {
		pairs := []string{"Identifier", "m1", "Title", "Mill"}
		for n, header := range strings.Split(e.header, "|") {
			pairs = append(pairs, header, strings.Split(e.cell, "|")[n])
		}
		record, data := modsOf(t, oneRow(t, profileName, pairs...))
		got := slices.DeleteFunc(outline(record.Children), func(line string) bool { return slices.Contains(outline(bare.Children), line) })
		t.Run(e.header+" "+e.cell, func(t *testing.T) { expect(t, got, e.want...) })
		files[strings.Repeat("n", i+1)+"/mods.xml"] = data
	}
	xmltest.Validate(t, files)
}

func of(elements ...string) []string { return elements }

const (
	marcRole = "role(roleTerm[authority=marcrelator][type=text]:"
	w3cdtf   = "[encoding=w3cdtf]"
	keyDate  = w3cdtf + "[keyDate=yes]"
)

func TestDCMNYElements(t *testing.T) {
	record, _ := modsOf(t, oneRow(t, "dcmny", "Identifier", "tvh_acc_042", "Title", "Lock 9"))
	expect(t, outline(record.Children), "identifier[type=local]:tvh_acc_042", "titleInfo(title:Lock 9)",
		"relatedItem[displayLabel=Collection][type=host](titleInfo(title:Mill))")
	checkExamples(t, "dcmny", []example{
		{"Personal Name", "Quill, Ada, 1848-1907", of("name[authority=naf][type=personal](namePart:Quill, Ada, 1848-1907)")},
		{"Corporate Name", "Tamarack College", of("name[authority=naf][type=corporate](namePart:Tamarack College)")},
		{"Personal Name|Role", "Quill, Ada; Reed, Tom|Sculptor; creator", of(
			"name[authority=naf][type=personal](namePart:Quill, Ada "+marcRole+"Sculptor))",
			"name[authority=naf][type=personal](namePart:Reed, Tom "+marcRole+"Creator))")},
		{"Role", "Sculptor", of("note[displayLabel=Role]:Sculptor")},
		{"Contributor-Corporate", "Quill Press", of("name[authority=naf][type=corporate](namePart:Quill Press " + marcRole + "Contributor))")},
		{"Subject-Topic", "Mills; Canals", of("subject[authority=fast](topic:Mills)", "subject[authority=fast](topic:Canals)")},
		{"Subject-Personal Name", "Quill, Ada, 1939-", of("subject[authority=fast](name[type=personal](namePart:Quill, Ada, 1939-))")},
		{"Subject-Corporate Name", "Quill Press", of("subject[authority=fast](name[type=corporate](namePart:Quill Press))")},
		{"Location", "New York (State)--Tamarack", of("subject[authority=fast](geographic:New York (State)--Tamarack)")},
		{"Time Period", "Nineteen tens; 1912-01-10", of("subject[authority=fast](temporal:Nineteen tens)", "subject(temporal[encoding=edtf]:1912-01-10)")},
		{"Coordinates", "42.5,-78.25; north bank", of("subject(cartographics(coordinates:42.5,-78.25))", "note[displayLabel=Coordinates]:north bank")},
		{"Date Created", "1948", of("originInfo(dateCreated" + keyDate + ":1948)")},
		{"Date Created", "1909-1910", of("originInfo(dateCreated" + keyDate + "[point=start]:1909 dateCreated" + w3cdtf + "[point=end]:1910)")},
		{"Date Created", "1909-02-03/1909-04-05", of("originInfo(dateCreated" + keyDate + "[point=start]:1909-02-03 dateCreated" + w3cdtf + "[point=end]:1909-04-05)")},
		{"Date Created", "[1991]", of("originInfo(dateCreated" + keyDate + "[qualifier=inferred]:1991)")},
		{"Date Created", "undated", of("originInfo(dateCreated:undated)")},
		{"Date Created", "44 BC", of("originInfo(dateCreated[encoding=edtf][keyDate=yes]:-0043 displayDate:44 BC)")},
		{"Date Issued", "1919?", of("originInfo(dateIssued" + keyDate + "[qualifier=questionable]:1919)")},
		{"Date Issued", "circa 1705", of("originInfo(dateIssued" + keyDate + "[qualifier=approximate]:1705)")},
		{"Date Created|Date Issued|Publisher|Place of Publication", "1900|1901|Quill Press|Tamarack", of(
			"originInfo(dateCreated" + keyDate + ":1900 dateIssued" + w3cdtf + ":1901 publisher:Quill Press place(placeTerm[type=text]:Tamarack))")},
		{"Description|Note", `A mill & its race.|Signed "A.Q."`, of("abstract:A mill & its race.", `note:Signed "A.Q."`)},
		{"Type", "text; Still Image; postcard", of("typeOfResource:text", "typeOfResource:still image", "genre:postcard")},
		{"Genre", "trade cards (advertising)", of("genre[authority=aat]:trade cards (advertising)")},
		{"Extent|Form|Digital Format|Digital Origin", "1 print; 8in x 10in|sepia|image/jpeg|Reformatted Digital", of(
			"physicalDescription(extent:1 print; 8in x 10in form:sepia internetMediaType:image/jpeg digitalOrigin:reformatted digital)")},
		{"Digital Origin", "scanned", of("note[displayLabel=Digital Origin]:scanned")},
		{"Language", "eng; Valley cant", of("language(languageTerm[authority=iso639-2b][type=code]:eng)", "language(languageTerm[type=text]:Valley cant)")},
		{"Related Resource", "Ledger; Daybook", of("relatedItem(titleInfo(title:Ledger))", "relatedItem(titleInfo(title:Daybook))")},
		{"Rights", "https://rightsstatements.org/page/InC/1.0/?language=en", of(
			"accessCondition[href=http://rightsstatements.org/vocab/InC/1.0/][type=use and reproduction]:In Copyright")},
		{"Owning Institution", "Tamarack Library", of("note[type=ownership]:Tamarack Library")},
		{"Collection|Collection Description", "Posters|Posters of the fair.", of(
			"relatedItem[displayLabel=Collection][type=host](titleInfo(title:Posters) abstract:Posters of the fair.)")},
	})
}

func TestMITElements(t *testing.T) {
	checkExamples(t, "mit-archives", []example{
		{"Access Rights", "This item is open for research.", of("accessCondition[type=restrictionOnAccess]:This item is open for research.")},
		{"Alternative Title", "The old mill", of("titleInfo[type=alternative](title:The old mill)")},
		{"Citation", "Quill papers, MC 9.", of("note[type=citation]:Quill papers, MC 9.")},
		{"Date", "1956 January 21 to January 30", of("originInfo(dateCreated" + keyDate + "[point=start]:1956-01-21 dateCreated" + w3cdtf +
			"[point=end]:1956-01-30 displayDate:1956 January 21 to January 30)")},
		{"Date", "1892 or 1895", of("originInfo(dateCreated" + keyDate + ":1892 dateCreated" + w3cdtf + ":1895 displayDate:1892 or 1895)")},
		{"Date", "Summer 1920", of("originInfo(dateCreated" + keyDate + ":1920 displayDate:Summer 1920)")},
		{"Date", "before 1867", of("originInfo(dateCreated" + keyDate + "[point=end]:1867 displayDate:before 1867)")},
		{"Digital Object Type", "sound recording – musical", of("typeOfResource:sound recording-musical")},
		{"Digital Object Type", "mixed materials", of("typeOfResource:mixed material")},
		{"Dimensions/Extent|Format", "27 pages|oil on canvas", of("note[displayLabel=Material Specific Details]:oil on canvas", "physicalDescription(extent:27 pages)")},
		{"History/Biography", "Built in 1880.", of("note[displayLabel=Biographical/Historical note]:Built in 1880.")},
		{"Language", "French (fre)", of("language(languageTerm[authority=iso639-2b][type=code]:fre)")},
		{"Local Type|Subject", "interviews|Mills", of("subject(topic:Mills)", "subject(genre:interviews)")},
		{"Location", "Box 3", of("relatedItem[type=original](location(shelfLocator:Box 3))")},
		{"Project", "Mill survey", of("note[displayLabel=Project]:Mill survey")},
		{"Publisher", "Quill Press", of("originInfo(publisher:Quill Press)")},
		{"Relation", "MC0009_000002", of("relatedItem(identifier:MC0009_000002)")},
		{"Repository", "Tamarack Archives", of(
			"note[displayLabel=Digital object made available by]:Tamarack Archives", "note[type=citation]:Mill. Tamarack Archives.")},
		{"Rights Statement", "Ask before you publish.", of("accessCondition[type=useAndReproduction]:Ask before you publish.")},
	})
	record, _ := modsOf(t, oneRow(t, "mit-archives", "Title", "Mill", "Collection", "Quill papers",
		"Creator", "Quill, A.B., fl. 1785-1825 (Publisher); Reed, Tom", "Contributor", "Vale, Una"))
	expect(t, record.texts("name/namePart"), "Quill, A.B., fl. 1785-1825", "Reed, Tom", "Vale, Una")
	expect(t, record.texts("name/role/roleTerm"), "Publisher", "Creator", "Contributor")
	expect(t, outline(record.find("relatedItem")[:1]), "relatedItem[type=host](titleInfo(title:Quill papers))")
}

func TestOtherProfilesMapToMODS(t *testing.T) {
	checkExamples(t, "nyheritage", []example{
		{"Date of Original|Hidden Date", "circa 1907|1905/1909", of(
			"originInfo(dateCreated:circa 1907 dateCreated" + keyDate + "[point=start]:1905 dateCreated" + w3cdtf + "[point=end]:1909)")},
		{"Date of Original|Hidden Date", "1907-05|1907-05", of("originInfo(dateCreated" + keyDate + ":1907-05)")},
		{"Subject.LCSH", "Mills", of("subject[authority=lcsh](topic:Mills)")},
		{"Latitude|Longitude", "43.1|-75.2", of("subject(cartographics(coordinates:43.1,-75.2))")},
		{"Latitude", "43.1", of("note[displayLabel=Latitude]:43.1")},
		{"Collection ID|Digital Collection", "TVH001|Mills", of("relatedItem[type=host](identifier[type=local]:TVH001 titleInfo(title:Mills))")},
		{"Relation", "Ledger: https://example.org/ledger", of("relatedItem(titleInfo(title:Ledger: https://example.org/ledger))")},
		{"File Name", "m1.tif", nil},
	})
	checkExamples(t, "dublin-core", []example{
		{"Type", "Image;StillImage", of("typeOfResource:still image")},
		{"Type", "Image;MovingImage", of("typeOfResource:moving image")},
		{"Type", "Sound; Physical Object; Dataset; Event", of(
			"typeOfResource:sound recording", "typeOfResource:three dimensional object", "typeOfResource:software, multimedia", "genre:Event")},
		{"Type", "Collection", of("typeOfResource[collection=yes]:mixed material")},
		{"Subject", "http://example.org/terms/[7]", of("subject(topic[valueURI=http://example.org/terms/%5B7%5D]:http://example.org/terms/[7])")},
		{`Wheel "size" & make`, "12 ft", of(`note[displayLabel=Wheel "size" & make]:12 ft`)},
	})
}

func TestPagesAreConstituentsAndAddressesComeLast(t *testing.T) {
	c := mill(t, "nyheritage", "Identifier|Parent ID|Title|Date of Original|Local Location", "m1||Diary|1880|Box 2", "m1a|m1|Cover|1881|")
	files := exported(t, c, pictured(c), everything)
	record := parseXML(t, files["data/mill/mods.xml"]).Children[0]
	expect(t, outline(record.find("location")), "location(shelfLocator:Box 2 "+
		"url[access=object in context][usage=primary display]:"+baseURL+"items/mill/m1.html url[access=preview]:"+baseURL+"media/m1/thumb.jpg)")
	expect(t, outline(record.find("relatedItem")[1:]), "relatedItem[href="+baseURL+"items/mill/m1.html#page-1][type=constituent]"+
		"(titleInfo(title:Cover) originInfo(dateCreated"+w3cdtf+":1881) identifier[type=local]:m1a)")
	xmltest.Validate(t, files)
}

func TestAMadeUpTitleIsMarkedAsSupplied(t *testing.T) {
	record, _ := modsOf(t, oneRow(t, "", "Identifier", "m1", "Description", "A mill by the canal."))
	expect(t, outline(record.find("titleInfo")), "titleInfo[supplied=yes](title:[A mill by the canal.])")
}

func TestASitesOwnPaths(t *testing.T) {
	own := save(t, "own.yaml", `name: own
extends: dublin-core
fields:
  - {label: Wheel, mods: physicalDescription/wheel}
  - {label: Miller, form: name, relator: Owner, mods: "name[type=miller][authority=local]/displayForm"}
  - {label: Stream, mods: "subject[authority='local'][displaylabel=Brooks, creeks]/Geographic"}
  - {label: Website, form: link, mods: location/url}
  - {label: Shelf, mods: location/shelfLocator}
  - {label: Subtitle, mods: titleInfo/subTitle}
`)
	c := oneRow(t, own, "Title", "Mill", "Subtitle", "a view", "Wheel", "12 ft", "Miller", "Reed, Tom", "Stream", "Alder Brook",
		"Website", "Trust: https://example.org/a", "Website 2", "ask at the desk", "Shelf", "B4")
	record, data := modsOf(t, c)
	expect(t, outline(record.Children[:6]),
		"titleInfo(title:Mill subTitle:a view)",
		"note[displayLabel=Wheel]:12 ft",
		"name[authority=local](displayForm:Reed, Tom namePart:Reed, Tom "+marcRole+"Owner))",
		"subject[authority=local][displayLabel=Brooks, creeks](geographic:Alder Brook)",
		"location(shelfLocator:B4 url[note=Trust]:https://example.org/a)",
		"note[displayLabel=Website]:ask at the desk")
	xmltest.Validate(t, map[string][]byte{"mods.xml": data})

	var flawed []string
	for _, p := range Review(c, everything) {
		if p.Code == "mods-path" {
			flawed = append(flawed, p.Value)
		}
	}
	expect(t, flawed, "physicalDescription/wheel", "name[type=miller][authority=local]/displayForm")
}
