package export

import (
	"bytes"
	"encoding/csv"
	"regexp"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
)

// dspaceRows reads a file as DSpace does, and gives each row as lines of "heading=value".
func dspaceRows(t *testing.T, data []byte) [][]string {
	t.Helper()
	table, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil || !bytes.HasPrefix(data, []byte("id,collection,")) {
		t.Fatalf("%v in %.200q", err, data)
	}
	headingForm, issuedForm := regexp.MustCompile(`^dc(\.\w+){1,2}(\[\w+\])?$`), regexp.MustCompile(`^(\d{4}(-\d\d){0,2})?$`)
	for _, heading := range table[0][2:] {
		if !headingForm.MatchString(heading) || heading == "dc.coverage" {
			t.Fatalf("DSpace has no %s", heading)
		}
	}
	var rows [][]string
	for _, cells := range table[1:] {
		var row []string
		for i, cell := range cells {
			heading := table[0][i]
			if i == 0 && cell != "+" || strings.Contains(cell, "::") || heading == "dc.date.issued" && !issuedForm.MatchString(cell) {
				t.Fatalf("DSpace would misread %s %q", heading, cell)
			}
			for value := range strings.SplitSeq(cell, "||") {
				if value != "" && i > 0 {
					row = append(row, heading+"="+strings.TrimSpace(value))
				}
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func dspaceRow(t *testing.T, c *catalog.Catalog, options Options) []string {
	t.Helper()
	options.DSpace = true
	rows := dspaceRows(t, exported(t, c, nil, options)["data/mill/dspace.csv"])
	if len(rows) != 1 {
		t.Fatalf("%d rows", len(rows))
	}
	return rows[0]
}

func TestDSpaceFollowsTheMITDictionary(t *testing.T) {
	c := oneRow(t, "mit-archives", "Identifier", "MC0012_480213", "Title", "Notebook", "Alternative Title", "Trials", "Creator", "Quill, Ada",
		"Contributor", "Reed, Tom (Editor); Voss, Jo (Photographer)", "Date", "circa 1930-1931", "Description", "Readings.", "History/Biography", "Kept daily.",
		"Subject", "Wind; Air", "Digital Object Type", "text", "Local Type", "notebooks", "Format", "ink", "Dimensions/Extent", "96 pages",
		"Language", "fre", "Publisher", "Weir Press", "Collection", "Quill papers", "Location", "Box 2", "Project", "Wind Project", "Relation", "MC0012_1",
		"Repository", "Harwick Archives", "Rights Statement", "In Copyright", "Access Rights", "Open.", "Citation", "Quill notebook.")
	options := Options{
		BaseURL: baseURL, DSpaceHandles: map[string]string{"Mill": "1721.3/42"},
		DSpaceFields: of("dc.rights.access", "dc.publisher.institution", "dc.description.other", "dc.type.other", "dc.contributor.photographer"),
	}
	expect(t, dspaceRow(t, c, options), "collection=1721.3/42",
		"dc.contributor.editor=Reed, Tom", "dc.contributor.photographer=Voss, Jo", "dc.creator=Quill, Ada",
		"dc.date.created=circa 1930-1931", "dc.date.issued=1930", "dc.description=Readings.", "dc.description=Location: Box 2", "dc.description.other=Kept daily.",
		"dc.format.extent=96 pages", "dc.format.medium=ink", "dc.identifier=MC0012_480213", "dc.identifier.citation=Quill notebook.",
		"dc.language=French", "dc.language.iso=fr", "dc.publisher=Weir Press", "dc.publisher.institution=Harwick Archives",
		"dc.relation=MC0012_1", "dc.relation.ispartof=Quill papers", "dc.relation.ispartof=Wind Project", "dc.relation.uri="+baseURL+"items/mill/mc0012_480213.html",
		"dc.rights=In Copyright", "dc.rights.access=Open.", "dc.rights.uri=http://rightsstatements.org/vocab/InC/1.0/",
		"dc.subject=Wind", "dc.subject=Air", "dc.title=Notebook", "dc.title.alternative=Trials", "dc.type=text", "dc.type.other=notebooks")

	row := strings.Join(dspaceRow(t, c, Options{}), "\n")
	for _, want := range of("dc.contributor=Voss, Jo (Photographer)", "dc.rights=Open.", "dc.publisher=Harwick Archives", "dc.description=Kept daily.", "dc.type=notebooks") {
		if !strings.Contains(row, want) {
			t.Errorf("for the default registry, %s is not in\n%s", want, row)
		}
	}
}

func TestDSpaceUnderOtherProfiles(t *testing.T) {
	expect(t, dspaceRow(t, mill(t, "nyheritage",
		"Identifier|Parent ID|Title|Date of Original|Hidden Date|Physical Description|Location|Latitude|Longitude|Transcript|Date of Digital",
		"m1||Canal|March 1907|1431|2 leaves|Harwick|43.1|-75.2|Dear Tom|2019", "|m1|Front"), Options{}),
		"dc.coverage.spatial=Harwick", "dc.coverage.spatial=43.1,-75.2", "dc.date.created=March 1907", "dc.date.issued=1907-03",
		"dc.format.extent=2 leaves", "dc.identifier=m1", "dc.relation.ispartof=Mill", "dc.title=Canal")
	expect(t, dspaceRow(t, oneRow(t, "dcmny", "Title", "Weir", "Date Created", "1900", "Date Issued", "May 1902", "Time Period", "1890s", "Subject-Topic", "Locks"), Options{}),
		"dc.coverage.temporal=1890s", "dc.date=May 1902", "dc.date.created=1900", "dc.date.issued=1902-05", "dc.relation.ispartof=Mill", "dc.subject.other=Locks", "dc.title=Weir")
	expect(t, dspaceRow(t, oneRow(t, "", "Title [en-US]", "Weir", "Title [es]", "Presa", "Subject [es]", "Canales"), Options{}),
		"dc.relation.ispartof=Mill", "dc.subject[es]=Canales", "dc.title.alternative[es]=Presa", "dc.title[en_US]=Weir")
}

func TestDSpaceTakesTextAsText(t *testing.T) {
	c := oneRow(t, "", "Title", "=1+1", "Subject", "a; b; c")
	values := c.Items[0].Cells[1].Values
	values[0].Text, values[1].Text, values[2].Text = "@x|||y|", "|z|\x00|", "std:::map"
	expect(t, dspaceRow(t, c, Options{}), "dc.relation.ispartof=Mill", "dc.subject='@x| | |y|", "dc.subject=|z| |", "dc.subject=std: : :map", "dc.title='=1+1")
}

func TestDSpaceNeedsAHandle(t *testing.T) {
	c := oneRow(t, "", "Title", "Weir")
	if found := Review(c, Options{DSpace: true, DSpaceHandles: map[string]string{"mil": "1/2"}}); len(found) != 1 || found[0].Code != problem.DSpaceHandle {
		t.Errorf("with no handle: %v", found)
	}
	if found := append(Review(c, Options{}), Review(c, Options{DSpace: true, DSpaceHandles: map[string]string{"mill": "1/2"}})...); found != nil {
		t.Errorf("with a handle, or no file: %v", found)
	}
}
