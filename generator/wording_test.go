package generator_test

import (
	"strings"
	"testing"

	"vitrine/generator"
)

func TestYearsBeforeChrist(t *testing.T) {
	t.Parallel()
	const finds = "-- items/finds.csv --\nIdentifier,Title,Date,Collection\nb1,Coin,300 BC,Finds\nb2,Jar,44 BC,Finds\nb3,Mill,1900,Mills\n"
	e, s := startEditing(t, finds)
	s.is("timeline.html", ".timeline > li > header h2", "300-291 BC", "40s BC", "1900s")
	s.is("timeline.html", ".timeline > li@id", "in--300s", "in--50s", "in-1900s")
	s.is("items/finds/b2.html", field("Decade"), "40s BC")
	s.is("items/finds/b2.html", field("Decade")+" a@href", "../../search.html?decade=-50s")
	s.is("collections/finds.html", field("Dates of Original"), "300-44 BC")
	s.says("browse/time-period/50s.html", "main", "40s BC")
	s.has("browse/time-period/50s.html", "search.html?decade=-50s")
	s.has("data/collections.json", `"-50s"`)

	e.change(finds + "b4,Urn,50 BC,Mills\n")
	checkRebuild(t, e.Options, "adding a round year").is("items/finds/b2.html", field("Decade"), "50-41 BC")
}

func TestDatesInWords(t *testing.T) {
	t.Parallel()
	e, _ := startEditing(t, "-- items/mill.csv --\nIdentifier,Title,Date\nm1,Mill,1923-10-05\n")
	for language, want := range map[string]string{
		"en": "October 5, 1923", "en-GB": "5 October 1923", "es": "5 de octubre de 1923", "fi": "1923-10-05",
	} {
		e.change("-- site.yaml --\nlanguage: " + language + "\n")
		s := checkRebuild(t, e.Options, "choosing "+language)
		s.says("items/mill/index.html", ".card", want)
		s.is("items/mill/m1.html", ".byline", want)
		s.says("items/mill/m1.html", ".fields", want)
		s.is("items/mill/m1.html", `meta[name="DC.date"]@content`, "1923-10-05")
		for _, name := range s.searchEverything()("octubre|october") {
			if strings.HasPrefix(name, "data/") {
				t.Errorf("%s has the date in words", name)
			}
		}
	}
}

func TestPictureDownloads(t *testing.T) {
	t.Parallel()
	dir := withMedia(t, "-- items/mill.csv --\nIdentifier,Title\nm1,Letter\n", "media/m1.tif")
	e := &editing{t, generator.Options{Source: dir, Out: t.TempDir(), CacheDir: t.TempDir()}}
	s := build(t, e.Options)
	s.checkLinks()
	s.is("items/mill/m1.html", ".tools a[download]@download", "m1-1.jpg", "m1-2.jpg")
	s.is("items/mill/m1.html", ".tools a[download]@href", s.texts("items/mill/m1.html", ".tools a:first-child@href")...)

	e.change("-- site.yaml --\nmedia: {tiles: false}\n")
	checkRebuild(t, e.Options, "another setting").is("items/mill/m1.html", ".tools a[download]", "Download", "Download")
	e.change("-- site.yaml --\nmedia: {downloads: false}\n")
	checkRebuild(t, e.Options, "turning them off").is("items/mill/m1.html", ".tools a[download]")
}
