package export

import (
	"bytes"
	"slices"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/xmltest"
)

const (
	oaiPath    = "data/mill/oai.xml"
	dublinCore = "ListRecords/record/metadata/dc"
)

func TestOAIFollowsTheDictionary(t *testing.T) {
	c := mill(t, "nyheritage",
		"Title|Identifier|Parent ID|Collection ID|Date of Original|Hidden Date|Holding Institution|Physical Description|Language|Notes|Latitude|Longitude|Rights",
		"Diary|m1||MILL|circa 1907|1906; 1907|Tamarack Library|12 pages|eng|Torn|43.1|-75.2|https://rightsstatements.org/page/NoC-US/1.0/; In Copyright",
		"Cover|m1a|m1",
		"Wheel|m2||MILL|June 1950")
	files := exported(t, c, pictured(c), everything)
	root := parseXML(t, files[oaiPath])
	expect(t, root.texts("ListRecords/record/header/identifier"), "oai:heritage.example.org:site/mill/m1", "oai:heritage.example.org:site/mill/m2")
	expect(t, outline(root.find(dublinCore)[0].Children),
		"title:Diary", "date:1906", "date:1907", "source:12 pages", "language:eng", "identifier:MILL",
		"rights:No Copyright - United States", "rights:In Copyright", "coverage:43.1,-75.2",
		"rights:http://rightsstatements.org/vocab/NoC-US/1.0/",
		"identifier:"+baseURL+"items/mill/m1.html", "relation:"+baseURL+"media/m1/thumb.jpg")
	expect(t, root.find(dublinCore)[1].texts("date"), "1950-06")
	expect(t, outline(root.find("Identify")[0].Children[:7]),
		"repositoryName:MILL (Tamarack Library)", "baseURL:"+baseURL+oaiPath, "protocolVersion:2.0", "adminEmail:web@example.org",
		"earliestDatestamp:2030-03-04", "deletedRecord:no", "granularity:YYYY-MM-DD")
	xmltest.Validate(t, files)
}

func TestOAIHasOneRightsAddress(t *testing.T) {
	c := mill(t, "", "Identifier|Rights|Rights Statement", "m1|https://example.org/terms|https://creativecommons.org/licenses/by/4.0/deed.en")
	var addresses []string
	for _, text := range parseXML(t, exported(t, c, nil, everything)[oaiPath]).texts(dublinCore + "/rights") {
		if dataset.CleanURI(text) != "" {
			addresses = append(addresses, text)
		}
	}
	expect(t, addresses, "http://creativecommons.org/licenses/by/4.0/")
}

func TestOAIDatesACompoundItemByItsPages(t *testing.T) {
	c := mill(t, "", "Identifier|Parent ID|Title|Date", "m1||Diary", "|m1|One|1880-05-06", "|m1|Two|1883")
	expect(t, parseXML(t, exported(t, c, nil, everything)[oaiPath]).texts(dublinCore+"/date"), "1880/1883")
}

func TestOAINamesAHolderThatIsNotTheCollections(t *testing.T) {
	c := mill(t, "nyheritage", "Identifier|Title|Holding Institution", "m1|A|Library", "m2|B|Library", "m3|C|Museum")
	expect(t, parseXML(t, exported(t, c, nil, everything)[oaiPath]).texts(dublinCore+"/source"), "Museum")
}

func TestOAINeedsABaseURLAndAContact(t *testing.T) {
	c := oneRow(t, "", "Title", "Mill", "Institution", "Tamarack Library")
	for _, test := range []struct {
		base, site, institution string
		want                    []string
	}{
		{baseURL, "web@example.org", "desk@example.org", of("web@example.org")},
		{baseURL, "", "Ada <ada@example.org>; tom@example.org", of("ada@example.org")},
		{baseURL, "webmaster", "mailto:desk@example.org", of("desk@example.org")},
		{baseURL, "me@localhost", "", nil},
		{"", "web@example.org", "", nil},
	} {
		c.Institutions[0].ContactEmail = test.institution
		var got []string
		if data := exported(t, c, nil, Options{BaseURL: test.base, ContactEmail: test.site, OAI: true})[oaiPath]; data != nil {
			got = parseXML(t, data).texts("Identify/adminEmail")
		}
		expect(t, got, test.want...)
	}
}

func TestOAIIsValidAtAnyAddress(t *testing.T) {
	c, options, files := oneRow(t, "", "Title", "Mill"), everything, map[string][]byte{}
	for i, base := range []string{"http://localhost:8080/", "http://192.0.2.7/a b/", "https://1890.example.org/", "https://bücher.example/é/", "http://[2001:db8::1]/"} {
		options.BaseURL = base
		files[string(rune('a'+i))+"/oai.xml"] = exported(t, c, nil, options)[oaiPath]
	}
	options.BaseURL, options.Gateway = "http://example.org:8080/", "https://gateway.example.org/oai/"
	files["oai.xml"] = exported(t, c, nil, options)[oaiPath]
	expect(t, parseXML(t, files["oai.xml"]).texts("Identify/baseURL"), "https://gateway.example.org/oai/example.org%3A8080/"+oaiPath)
	xmltest.Validate(t, files)
}

func TestADatestampMovesOnlyWhenItsRecordChanges(t *testing.T) {
	options := everything
	nextDay := func(c *catalog.Catalog, last []byte) []byte {
		options.Today = options.Today.AddDate(0, 0, 1)
		site := output.Memory{Last: map[string][]byte{oaiPath: last}}
		if err := Write(t.Context(), c, nil, options, &site); err != nil {
			t.Fatal(err)
		}
		return site.Files[oaiPath]
	}
	stamps := func(data []byte) []string {
		root := parseXML(t, data)
		return slices.Concat(root.texts("Identify/earliestDatestamp"), root.texts("ListRecords/record/header/datestamp"))
	}
	const header, tricky = "Identifier|Title|Description|Notes", "m1|Mill|One\n</oai:record>\nTwo|"
	before := mill(t, "nyheritage", header, tricky, "m2|Race||", "m3|Wheel||")
	first := nextDay(before, nil)
	if !bytes.Equal(nextDay(before, first), first) {
		t.Error("the same records gave another file on another day")
	}
	// Notes are not in this profile's Dublin Core, so the third record is as it was.
	after := mill(t, "nyheritage", header, "m0|New||", tricky, "m2|Mill race||", "m3|Wheel||Cracked")
	expect(t, stamps(nextDay(after, first)), "2030-03-05", "2030-03-07", "2030-03-05", "2030-03-07", "2030-03-05")
	expect(t, stamps(nextDay(before, bytes.ReplaceAll(first, []byte("\n"), []byte("\r\n")))), "2030-03-05", "2030-03-05", "2030-03-05", "2030-03-05")
	expect(t, stamps(nextDay(before, first[:len(first)-100])), "2030-03-05", "2030-03-05", "2030-03-05", "2030-03-09")
	expect(t, stamps(nextDay(before, bytes.ReplaceAll(first, []byte("2030-03-05"), []byte("soon")))), "2030-03-10", "2030-03-10", "2030-03-10", "2030-03-10")
}
