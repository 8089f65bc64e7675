package records

import (
	"fmt"
	"testing"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
)

func TestAProfileExtendsAnother(t *testing.T) {
	l, problems := profile.Load(fixture.Folder(t, "a.yaml", "extends: ours\ntitle: Second", "ours.yml", `extends: nyheritage
fields:
  - label: local location
    visibility: private
  - label: Hidden Date
    visibility: shown
  - label: Donor
    obligation: required
    terms: [Quill, 007]
rules:
  - {name: title-article, severity: off}
`))
	same(t, "problems", fmt.Sprint(problems), "[]")
	p, _ := l.Get("a")
	same(t, "private", fmt.Sprint(p.Field("Local Location").Visibility, p.Field("Local Location").Export), "privatefalse")
	same(t, "the built-in one", named(t, "nyheritage").Field("Local Location").Visibility, profile.Shown)

	got := readWith(t, l, Options{Profile: p}, examples(p, "a.csv", row{"Title": "The mill", "Donor": "007"}, row{"Identifier": "b001", "File Name": "b001.jpg"}))
	same(t, "rules", got.found(), "error required Donor 3")
}

func TestASitesProfileIsDetected(t *testing.T) {
	l, _ := profile.Load(fixture.Folder(t,
		"donors.yaml", "extends: dublin-core\nfields: [{label: Donor, visibility: private}]",
		"shelves.yaml", "extends: nyheritage\nfields: [{label: Shelf}]",
		"fossils.yaml", "fields: [{label: Taxon, role: title}, {label: Stratum}]"))
	for headers, want := range map[string]string{
		"Title¦Donor": "donors", "Title¦Date": "dublin-core", "Taxon¦Stratum": "fossils", "Title¦Shelf": "dublin-core",
		"Title¦Hidden Date¦Collection ID¦Shelf": "shelves", "Title¦Hidden Date¦Collection ID": "nyheritage",
	} {
		same(t, headers, readWith(t, l, Options{}, typed("a.csv", headers)).Profile.Name, want)
	}
}

func TestIsHeader(t *testing.T) {
	for text, want := range map[string]bool{
		"Title": true, "dcterms:title": true, "subject_12": true, "Subject.LCSH": true, "CONTENTdm number": true, "Proxy Member": true,
		"": false, "1912": false, "Photographs of the mill": false, "Date of the flood": false,
	} {
		same(t, text, columns.Recognizer{Library: library(t)}.IsHeader(text), want)
	}
}

func TestAPrivateFieldStaysPrivateWhateverItHolds(t *testing.T) {
	l, _ := profile.Load(fixture.Folder(t, "ours.yaml", "extends: dublin-core\nfields: [{label: Collection, visibility: private}, {label: Format, visibility: private}]"))
	got := readWith(t, l, Options{}, typed("a.csv", "collection¦format", "https://example.org/c¦image/jpeg"))
	for _, field := range got.Fields {
		same(t, field.Label, field.Visibility, profile.Private)
	}
}
