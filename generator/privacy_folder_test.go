package generator_test

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator"
)

const shyInstitution = "Institution ID,Institution Name,Private Fields\nash,Ash Library,Donor\n"

func TestAContextSheetUnderAnotherNameStopsTheBuild(t *testing.T) {
	const collections = "Collection ID,Collection Title,Publish\nc1,Mills,no\n"
	for name, sheet := range map[string]string{
		"institutions (1).csv": shyInstitution, "items/Copy of institutions.csv": shyInstitution, "members.csv": shyInstitution,
		"collections (1).csv": collections, "collections_2024.csv": collections, "Collection.csv": collections,
	} {
		for _, items := range []string{"items/a.csv", "a.csv"} {
			source := writeContent(t, "-- "+name+" --\n"+sheet+"-- "+items+" --\nTitle,Donor\nMill,Quill\n")
			report, err := generator.Build(t.Context(), generator.Options{Source: source, Out: t.TempDir()})
			if !errors.Is(err, generator.ErrStopped) {
				t.Errorf("with %s and %s, the build went on", name, items)
			}
			equal(t, name, places(report, "context-misnamed"), []string{name + ":0"})
		}
	}
	s := buildArchive(t, "-- quill collection.csv --\nID,Title,Description,Type\nq1,Mill,In snow,Image\n")
	s.is("items/quill-collection/q1.html", "h1", "Mill")
}

func TestOneSheetOfAFolderKeepsTheFoldersPrivacy(t *testing.T) {
	source := writeContent(t, `
-- site.yaml --
title: The council
columns: {Lender: private}
-- profiles/own.yaml --
extends: dublin-core
fields: [{label: Informant, visibility: private}]
-- institutions.csv --
`+shyInstitution+`elm,Elm Museum,
-- collections.csv --
Collection ID,Institution ID,Collection Title,Publish
shut,ash,Shut,no
-- items/ash/a.csv --
Identifier,Title,Institution,Donor,Lender,Informant,Collection ID,Parent ID
a1,Mill,Ash Library,zqx,zqx,zqx,,
a2,zqx,Ash Library,,,,shut,
a3,zqx,Ash Library,,,,,e1
-- items/elm/e.csv --
Identifier,Title,Date,Publish
e1,zqx,,no
e2,zqx,not a date,
`)
	s := build(t, generator.Options{Source: filepath.Join(source, "items/ash/a.csv")})
	equal(t, "files with what the folder keeps private", s.searchEverything()("qx|elm museum"), nil)
	equal(t, "addresses", s.addresses(), map[string]string{"Mill": "items/a/a1.html"})
	for _, p := range s.report.Problems {
		if p.File != "a.csv" {
			t.Errorf("the report speaks of %s: %s", p.File, p.Message)
		}
	}
}

func TestTheOwnersWordOnColumns(t *testing.T) {
	const sheet = "-- a.csv --\nIdentifier,Title,Donor,Shelf,Online,Condition\na1,Mill,Quill,B12,No,Torn\n"
	s := buildArchive(t, sheet+"-- site.yaml --\ncolumns:\n  donor: private\n  Shelf: shown\n  Online: plain\n  Conditon: private\n  Gone: shown\n")
	s.is("items/a/a1.html", "main dt", "Identifier", "Shelf", "Online")
	equal(t, "lines that name no column", places(s.report, "unknown-column-setting"), []string{"site.yaml:0", "site.yaml:0"})

	report, err := generator.Check(t.Context(), generator.Options{Source: writeContent(t, sheet+"-- site.yaml --\ncolumns:\n  Donor: privat\n")})
	if p := report.Problems[0]; err == nil || p.Line != 2 || !strings.Contains(p.Fix, `"private"`) {
		t.Errorf("a mistyped word gives %v, %+v", err, p)
	}
}
