package export

import (
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/site/export/dataset"
)

// csvLines is items.csv, once it has been seen to build again to the same items.
func csvLines(t *testing.T, c *catalog.Catalog) []string {
	t.Helper()
	files := exported(t, c, nil, Options{CSV: true})
	checkRoundTrip(t, c.Collections[0], files)
	text, marked := strings.CutPrefix(string(files[dataset.FileURL(c.Collections[0], "items.csv")]), "\xef\xbb\xbf")
	if !marked {
		t.Error("items.csv has no byte order mark")
	}
	return strings.Split(strings.TrimSuffix(text, "\r\n"), "\r\n")
}

func TestCellsThatLookLikeFormulasComeBackAsTyped(t *testing.T) {
	expect(t, csvLines(t, mill(t, "", "Identifier|Title|=Sum|Longitude", "m1|=2+2|''@x|-75.2")),
		"Identifier,Title,'=Sum,Longitude,Collection ID,Vitrine Collection", "m1,'=2+2,''@x,-75.2,mill,Mill")
}

func TestCSVKeepsValuesThatASemicolonWouldNotPart(t *testing.T) {
	c := mill(t, "", "Identifier|Title|Subject|Description|Description|Collection",
		"m1|Mill; and race|Mills;Canals|One; two|Café \"three\"\nfour|Mill", "m2|Wheel||||Mill")
	expect(t, csvLines(t, c),
		`Identifier,Title,Subject,Description,Description 2,Collection,Collection ID`,
		"m1,\"Mill; and race\",\"Mills; Canals\",\"One; two\",\"Café \"\"three\"\"\nfour\",Mill,mill",
		"m2,Wheel,,,,Mill,mill")
}

func TestCSVIsReadUnderTheSameDictionary(t *testing.T) {
	for name, rows := range map[string][]string{
		"nyheritage":   {"Identifier|Title|Date of Original|Hidden Date", "m1|Diary - Page 1|about 1907|1905/1909", "m1|Diary - Page 2||"},
		"dcmny":        {"Identifier|Title|Personal Name|Role|Extent", "m1|Mill|Quill, Ada|Sculptor|1 print; 8 in."},
		"mit-archives": {"Identifier|Title|Collection|Repository", "m1|Mill|Quill papers|Tamarack Archives"},
		"iowa-state":   {"Identifier|Title|Date|Index Date|Collection", "m1|Mill|1900s|1903-04-05; 1912|Quill papers: https://example.org/q"},
		"oregon":       {"Identifier|Item Title|Document Title", "m1|Front|Letter", "m2|Back|Letter"},
	} {
		t.Run(name, func(t *testing.T) {
			text := strings.Join(csvLines(t, mill(t, name, rows...)), "\n")
			expect(t, of(readFiles(t, "", save(t, "items.csv", text)).Items[0].Profile.Name), name)
			if strings.Contains(text, "04-05") {
				t.Error("a date that is hidden and not exported gave away more than its year")
			}
		})
	}
}

func TestCSVGivesLongTranscriptsByName(t *testing.T) {
	c := mill(t, "", "Identifier|Title|Transcript", `m1|A|C:\scans\m1.txt`, `m2|B|C:\scans\m2.txt`)
	mediaSet := &media.Set{Objects: []*media.Object{
		{Transcript: media.Transcript{Text: "Dear Tom"}}, {Transcript: media.Transcript{Text: strings.Repeat("x", longestCell+1)}},
	}}
	files := exported(t, c, mediaSet, everything)
	expect(t, strings.Split(string(files["data/mill/items.csv"]), "\r\n")[1:3], "m1,A,Dear Tom,mill,Mill", "m2,B,m2.txt,mill,Mill")
	expect(t, parseJSON[[]listedItem](t, files["data/mill/items.json"])[0].Fields["Transcript"], "Dear Tom")
}

func TestAHiddenColumnCarriesTheCollectionsNameWhereThereIsOne(t *testing.T) {
	own := save(t, "own.yaml", "name: own\nextends: dublin-core\nfields:\n  - {label: Listed Under, role: collection, visibility: hidden}\n")
	text := string(exported(t, oneRow(t, own, "Identifier", "m1", "Title", "Wheel"), nil, everything)["data/mill/items.csv"])
	again := readFiles(t, own, save(t, "items.csv", text))
	item := parseJSON[[]listedItem](t, exported(t, again, nil, Options{})["data/mill/items.json"])[0]
	expect(t, append(item.facts(nil)[:2], again.Collections[0].Title), `Identifier ["m1"]`, `Title ["Wheel"]`, "Mill")
	if len(item.Fields) != 2 {
		t.Errorf("the item gained fields: %v", item.Fields)
	}
}
