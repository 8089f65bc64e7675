package generator_test

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/site/export/xmltest"
)

const (
	languagesSettings = "-- site.yaml --\nbase_url: " + baseURL + "\ncontact_email: a@example.org\n"
	languagesSheet    = `-- a.csv --
Identifier,Title [es],Title [ar],Title [en],Creator [ar],Creator [en],Subject [es],Subject [en],Description [es],Description [en],Date [es],Type [es]
m1,El molino,الطاحونة,The mill,عدي,"Quill, Ada",Molinos; Madrid,Mills; Madrid,Junto al río.,By the river.,1901,
m2,La presa,السد,,عدي,,Molinos,,Con nieve.,,1902,Fotografía
`
)

func (s *site) holds(name string, texts ...string) {
	s.t.Helper()
	got := strings.Join(strings.Fields(string(s.file(name))), " ")
	for _, text := range texts {
		if !strings.Contains(got, text) {
			s.t.Errorf("%s lacks %s in\n%s", name, text, got)
		}
	}
}

// columnReasons checks a sheet, and gives the reason for the reading of each of its columns.
func columnReasons(t *testing.T, archive string) (reasons []string) {
	t.Helper()
	report, err := generator.Check(t.Context(), generator.Options{Source: writeContent(t, archive)})
	must(t, err)
	var text strings.Builder
	must(t, report.Write(&text, generator.FormatJSON))
	var parsed struct {
		Sheets []struct{ Columns []struct{ Reason string } }
	}
	must(t, json.Unmarshal([]byte(text.String()), &parsed))
	for _, c := range parsed.Sheets[0].Columns {
		reasons = append(reasons, c.Reason)
	}
	return reasons
}

func TestHeadersThatNameALanguage(t *testing.T) {
	const words = "The mill,El molino"
	for _, c := range []struct{ headers, cells, want string }{
		{"Title [en],Title [es]", words, "en es"},
		{"dc.title[en_US],dc.title[]", words, "en-US -"},
		{"title@fr,dcterms:title @de ^^literal", words, "fr de"},
		{"Title [ENG],Title [zh-Hant]", words, "en zh-Hant"},
		{"Subject 2 [es-419],Subject [moh] 2", words, "es-419 moh"},
		{"title,title_es", words, "- es"},
		{"title.fr,Title-DE", words, "fr de"},
		{"titleEn,titleFr", words, "en fr"},
		{"title_en,title_pt_BR", words, "en pt-BR"},
		{"Title,Title (Spanish)", words, "- es"},
		{"Title,Title [Mohawk]", words, "- moh"},
		{"English title,Spanish title", words, "en es"},
		{"Titre,Titre en anglais", words, "- en"},
		{"en_title,fr_title", words, "en fr"},
		{"subject_1,subject_es_1", words, "- es"},
		{"title_en,title_no", words, "en no"},
		{"Title,Title (Spanish) (hidden)", words, "- es"},

		{"Title,subject_es", words, "- -"},
		{"Title,Spanish subject", words, "- -"},
		{"title,title_id", words, "- -"},
		{"title_en,title_id", words, "- -"},
		{"item,item_no", words, "- -"},
		{"date,date_to", "1901,1902", "- -"},
		{"Date,Hebrew date", "1901,5 Iyar 5661", "- -"},
		{"Notes,IT notes", words, "- -"},
		{"Name,Latin name", words, "- -"},
		{"Title,Title [alt]", words, "- -"},
		{"Weight [kg],Size [pt]", "12 or so,10", "- -"},
		{"scan_en,scan_fr", "a.jpg,b.jpg", "- -"},
		{"dc.date[en],dc.identifier[en]", "May 1901,abc", "- -"},
		{"dc.language[en],File [en]", "en,a.jpg", "- -"},
	} {
		var tags []string
		for _, reason := range columnReasons(t, "-- a.csv --\n"+c.headers+",Creator,Publisher\n"+c.cells+",Ada Quill,Weir Press\n")[:2] {
			tag := "-"
			if _, named, found := strings.Cut(reason, " It is in "); found {
				tag = strings.TrimSuffix(named[strings.LastIndex(named, "(")+1:], ").")
			}
			tags = append(tags, tag)
		}
		equal(t, c.headers, strings.Join(tags, " "), c.want)
	}
	equal(t, "the reason", columnReasons(t, languagesSheet)[1], "It is the profile's Title. It is in Spanish (es).")
}

func TestPagesPutTheSitesLanguageFirstAndTagTheRest(t *testing.T) {
	s := buildArchive(t, languagesSheet)
	equal(t, "the notice names the English title", strings.Contains(strings.Join(s.report.Notices, " "), `"Title [en]" as the title`), true)
	const mill, weir = "items/a/m1.html", "items/a/m2.html"
	s.is(mill, "h1:not([lang])", "The mill")
	s.is(mill, ".item-heading [lang=es][dir=ltr], .item-heading [lang=ar][dir=rtl]", "El molino", "الطاحونة")
	s.is(mill, ".byline:not([lang])", "Quill, Ada · 1901")
	s.is(mill, field("Title"))
	s.is(mill, field("Description"), "By the river.", "Junto al río.")
	s.is(mill, field("Subject"), "Mills", "Madrid", "Molinos")
	s.is(mill, field("Subject")+" a", "Mills", "Madrid")
	s.is(mill, ".fields [lang]", "Junto al río.", "عدي", "Molinos")
	s.omits(mill, "[data-citation]", "عدي", "molino")
	s.is(mill, `meta[name="DC.title"]@lang`, "en", "es", "ar")
	s.is(mill, `meta[name="DC.creator"]@content`, "Quill, Ada")
	s.is(mill, ".neighbours [lang=es]", "La presa")

	s.is(weir, "h1[lang=es]", "La presa")
	s.is(weir, ".byline[lang=ar][dir=rtl]", "عدي · 1902")
	s.is(weir, "[data-citation] [lang=es]", "La presa", "La presa", "La presa")
	s.is(weir, field("Subject")+" [lang=es] a", "Molinos")
	s.is(weir, field("Date")+" [lang]")
	s.is(weir, "meta[name=description][lang=es]@content", "Con nieve.")
	s.is("items/a/index.html", ".card [lang=es]", "La presa", "Con nieve.")
	equal(t, "subjects", s.collections()[0].Subjects, []string{"Madrid", "Mills", "Molinos"})

	s = buildArchive(t, "-- site.yaml --\nlanguage: es-MX\n"+languagesSheet)
	s.is(mill, "h1:not([lang])", "El molino")
	s.is(mill, ".item-heading .lead@lang", "ar", "en")
	equal(t, "subjects", s.collections()[0].Subjects, []string{"Molinos", "Madrid"})
}

func TestTitleAndAddressAreInTheSitesLanguage(t *testing.T) {
	for _, sheet := range []string{
		"title_es,title_en\nEl molino,The mill",
		"Spanish title,Title\nEl molino,The mill",
		"Título [es],Title [en]\nEl molino,The mill",
		"Title [es],Title,Title [en_GB]\nEl molino,The mill,The mill",
		`Title` + "\n" + `"[{""@value"":""El molino"",""@language"":""es""},{""@value"":""The mill"",""@language"":""en""}]"`,
	} {
		s := buildArchive(t, "-- a.csv --\n"+sheet+"\n")
		s.is("items/a/the-mill.html", "h1, .item-heading [lang=es], .fields dd", "The mill", "El molino")
	}
}

func TestExportsTagEachValue(t *testing.T) {
	s := buildArchive(t, languagesSettings+languagesSheet+"-- media/m1.png --\n1\n")
	s.holds("data/a/mods.xml",
		`<titleInfo xml:lang="en"> <title>The mill</title> </titleInfo> <titleInfo type="translated" xml:lang="es"> <title>El molino<`,
		`<titleInfo xml:lang="es"> <title>La presa<`, `<subject xml:lang="es"> <topic>Molinos<`,
		`<abstract xml:lang="es">Junto al río.<`, `<genre xml:lang="es">Fotografía<`)
	s.holds("data/a/oai.xml", `<dc:title xml:lang="en">The mill</dc:title> <dc:identifier>m1</dc:identifier> <dc:title xml:lang="es">El molino<`,
		`<dc:creator xml:lang="ar">عدي<`, `<dc:date>1901<`)
	s.holds("data/a/items.json", `"Subject":["Mills","Madrid","Molinos","Madrid"]`, `"languages":{"Title":["en","es","ar"],`, `"title_language":"es"`)
	s.holds("iiif/a/m1/manifest.json", `"label":{"ar":["الطاحونة"],"en":["The mill"],"es":["El molino"]}`, `"summary":{"en":["By the river."],"es":["Junto al río."]}`)
	s.holds("data/a/items.csv", "Identifier,Title [en],Title [es],Title [ar],Creator [en],Creator [ar],")
	xmltest.Validate(t, s.files)
}

func TestTaggedItemsBuildAgainFromTheirCSV(t *testing.T) {
	// The first row meets French before German, but the second falls back to German.
	const sheet = "-- a.csv --\nIdentifier,Title [de],Title [fr],Title,Description [fr],Description 2 [fr],Date\nm1,,Le moulin,The mill,Un.,Deux.,1901\nm2,Das Wehr,Le barrage,,,,1902\n"
	for _, archive := range []string{languagesSheet, sheet} {
		first := buildArchive(t, archive)
		again := buildArchive(t, "-- a.csv --\n"+string(first.file("data/a/items.csv")))
		equal(t, "items.json", string(again.file("data/a/items.json")), string(first.file("data/a/items.json")))
	}
}

func TestOneLanguageOrAllCanBeKeptPrivate(t *testing.T) {
	const rows = "\nSECRET uno,The mill,SECRET dos,Note,Ash Library\n"
	const plain = "-- a.csv --\nTitle [es],Title [en],remark_es,remark_en,Institution" + rows
	for name, archive := range map[string]string{
		"in the header":     "-- a.csv --\nTitle [es] (private),Title [en],remark_es (private),remark_en,Institution" + rows,
		"under columns":     "-- site.yaml --\ncolumns:\n  'Title [es]': private\n  remark_es: private\n" + plain,
		"hidden":            "-- site.yaml --\ncolumns:\n  'Title [es]': hidden\n  remark: private\n" + plain,
		"in Private Fields": "-- site.yaml --\ncolumns:\n  'Title [es]': private\n  remark_es: {label: Nota}\n-- institutions.csv --\nInstitution ID,Institution Name,Private Fields\nash,Ash Library,Remark\n" + plain,
	} {
		s := buildArchive(t, archive)
		s.is("items/a/the-mill.html", "h1", "The mill")
		for file, data := range s.files {
			if strings.Contains(strings.ToUpper(string(data)), "SECRET") {
				t.Errorf("%s: %s has a private value", name, file)
			}
		}
	}
}

func TestAWithheldCollectionIsKnownInAnyLanguage(t *testing.T) {
	for _, archive := range []string{
		"-- collections.csv --\nCollection Title,Publish\nCartas,no\n-- a.csv --\nTitle,Collection [es],Collection [en]\nMill,Cartas,Letters\nWeir,Mapas,Maps\n",
		"-- collections.csv --\nCollection Title [es],Collection Title [en],Publish\nCartas,Letters,no\n-- a.csv --\nTitle,Collection\nMill,Cartas\nWeir,Maps\n",
	} {
		s := buildArchive(t, archive)
		equal(t, "withheld", s.report.Withheld, 1)
		s.is("items/maps/weir.html", "h1", "Weir")
	}
}

func TestADictionaryCountsValuesInEachLanguage(t *testing.T) {
	check := func(headers string) *generator.Report {
		report, err := generator.Check(t.Context(), generator.Options{Source: writeContent(t,
			"-- site.yaml --\nprofile: nyheritage\n-- a.csv --\n"+headers+",Type [en],Type [es]\nThe mill,El molino,Text,Texto\n")})
		must(t, err)
		return report
	}
	report := check("Title [en],Title [es]")
	equal(t, "too many", places(report, "too-many"), nil)
	equal(t, "not in the list", places(report, "not-in-list"), nil)
	equal(t, "too many in one language", places(check("Title [es],Title 2 [es]"), "too-many"), []string{"a.csv:2"})
}

func TestARebuildNoticesAChangeOfTag(t *testing.T) {
	const rows = "]\nm1,Molino\nm2,Presa\n"
	options := generator.Options{Source: writeContent(t, "-- a.csv --\nIdentifier,Title [es"+rows), Out: t.TempDir(), CacheDir: t.TempDir()}
	build(t, options)
	writeFile(t, filepath.Join(options.Source, "a.csv"), []byte("Identifier,Title [it"+rows))
	s := build(t, options)
	s.is("items/a/m1.html", "main [lang=es]")
	s.is("items/a/index.html", ".card a@lang", "it", "it")
	s.holds("data/a/mods.xml", `xml:lang="it"`)
}

func TestAnAddressInAnotherLanguageForwards(t *testing.T) {
	options := generator.Options{Source: writeContent(t, "-- a.csv --\nTitle [es],Title [de]\nEl molino,Die Mühle\nLa presa,\n"), Out: t.TempDir(), CacheDir: t.TempDir()}
	build(t, options)
	writeFile(t, filepath.Join(options.Source, "a.csv"), []byte("Title [de],Title [es],Title [en]\nDie Mühle,El molino,The mill\n,La presa,The weir\n"))
	s := build(t, options)
	s.says("items/a/el-molino.html", "meta[http-equiv=refresh]@content", "the-mill.html")
	s.says("items/a/la-presa.html", "meta[http-equiv=refresh]@content", "the-weir.html")
}

func TestAFewTranslationsDoNotCostAColumnItsRole(t *testing.T) {
	s := buildArchive(t, "-- a.csv --\nid,objekttitel_de,objekttitel_en\nm1,,The old mill\nm2,,Weir at dawn\nm3,Die neue Brücke,The new bridge\n")
	s.is("items/a/m3.html", "h1, .item-heading [lang=de]", "The new bridge", "Die neue Brücke")
}
