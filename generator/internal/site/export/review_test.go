package export

import (
	"fmt"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/export/dataset"
)

func reviewOf(t *testing.T, c *catalog.Catalog, options Options) []string {
	var found []string
	options.Hub, options.DSpace = true, false
	for _, p := range Review(c, options) {
		if p.Severity != problem.Warning || p.Message == "" || p.Fix == "" {
			t.Errorf("%+v is not a whole warning", p)
		}
		found = append(found, fmt.Sprint(p.Code, " ", p.File, " ", p.Row))
	}
	return found
}

func TestReviewSaysWhichItemsAHubWouldReject(t *testing.T) {
	c := mill(t, "", "Identifier|Parent ID|Title|Rights|Collection|Institution",
		"m1||Fine|In Copyright; http://rightsstatements.org/vocab/InC/1.0/|Mill|Library",
		"m1a|m1",
		"m2|||Ask us.|Mill",
		"||Wheel|Ask us.|Mill",
		"m4||Race||Mill",
		"m5||Dam|In Copyright; https://creativecommons.org/licenses/by/4.0/|Mill",
		"m6||Lock|Ask us.|Other")
	want := of("dpla-title mill.csv 4", "dpla-identifier mill.csv 5", "dpla-rights mill.csv 6", "dpla-rights-conflict mill.csv 7", "dpla-institution mill.csv 8")
	expect(t, reviewOf(t, c, everything), want...)
	expect(t, reviewOf(t, c, Options{OAI: true}), want...)
	expect(t, reviewOf(t, c, Options{BaseURL: baseURL, CSV: true, EAD: true}))
}

func TestWhatAWholeSheetLacksIsSaidOnce(t *testing.T) {
	rows := []string{"Identifier|Title|Institution"}
	for i := range fewItems + 1 {
		rows = append(rows, fmt.Sprintf("m%d|Mill|Library", i))
	}
	expect(t, reviewOf(t, mill(t, "", rows...), everything), "dpla-rights mill.csv 0")
}

func TestReviewMissesAContactOnlyWhenThereIsABaseURL(t *testing.T) {
	c := oneRow(t, "", "Identifier", "m1", "Title", "Mill", "Rights", "In Copyright", "Institution", "Library")
	expect(t, reviewOf(t, c, Options{OAI: true}))
	expect(t, reviewOf(t, c, Options{OAI: true, BaseURL: baseURL}), "oai-contact site.yaml 0")
	c.Institutions[0].ContactEmail = "desk@example.org"
	expect(t, reviewOf(t, c, Options{OAI: true, BaseURL: baseURL}))
}

func TestPublicDomainStatementsAgree(t *testing.T) {
	const noCopyright, mark = "http://rightsstatements.org/vocab/NoC-US/1.0/", "http://creativecommons.org/publicdomain/mark/1.0/"
	c := mill(t, "", "Identifier|Title|Rights|Institution",
		"m1|Mill|"+noCopyright+"; "+mark+"|Library",
		"m2|Weir|In Copyright; "+mark+"|Library")
	expect(t, reviewOf(t, c, everything), "dpla-rights-conflict mill.csv 3")
	if uri, _ := dataset.RightsURI(c.Items[0].Cells); uri != noCopyright {
		t.Errorf("the exported address is %q", uri)
	}
}

func TestAnAddressIsNotCalledNoInstitution(t *testing.T) {
	c := oneRow(t, "", "Identifier", "m1", "Title", "Mill", "Rights", "In Copyright", "Institution", "https://names.example.org/n123")
	var messages []string
	for _, p := range Review(c, Options{Hub: true, MODS: true}) {
		messages = append(messages, p.Message)
	}
	expect(t, messages, "A DPLA hub would reject an item that has a web address in place of its institution's name.")
}
