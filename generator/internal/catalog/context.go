package catalog

import (
	"cmp"
	"fmt"
	"iter"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
)

func (b *builder) describeInstitutions(sheets []*profile.Sheet) {
	for row := range b.contextRows(sheets, profile.Institutions) {
		id := row.text("Institution ID")
		institution := &Institution{
			ID: id, Name: cmp.Or(row.text("Institution Name"), id, b.untitled()),
			ParentOrganization: row.text("Parent Organization"), Department: row.text("Department Name"),
			ContactPerson: row.text("Contact Person"), ContactPhone: row.text("Contact Phone"), ContactEmail: row.text("Contact Email"),
			Address1: row.text("Address1"), Address2: row.text("Address2"),
			City: row.text("City"), State: row.text("State"), Zip: row.text("Zip"), County: row.text("County"),
			Phone: row.text("Phone"), Fax: row.text("Fax"), Website: row.text("Website"),
			About: row.narrative("About"), Council: row.text("Library Council"),
			Logo: row.text("Logo"), Cover: row.text("Cover"), Place: row.Place(nil),
		}
		b.institutions.add(institution, id, institution.Name)
		b.described[institution] = row.Record
		b.privacy.ask(institution, row.cell("Private Fields"), row.place("Private Fields"))
		if !row.Withheld {
			b.catalog.Institutions = append(b.catalog.Institutions, institution)
		}
	}
	for _, institution := range b.catalog.Institutions {
		proxy := b.linkedInstitution(contextRow{b.described[institution], b}, "Proxy Member")
		if proxy != institution && !b.withheld(proxy) {
			institution.Proxy = proxy
		}
	}
}

func (b *builder) describeCollections(sheets []*profile.Sheet) {
	for row := range b.contextRows(sheets, profile.Collections) {
		id := row.text("Collection ID")
		collection := &Collection{
			ID: id, Title: cmp.Or(row.text("Collection Title"), id, b.untitled()),
			Institution: b.linkedInstitution(row, "Institution ID"),
			Abstract:    row.narrative("Abstract"), DatesOfOriginal: row.text("Dates of Original"),
			HistoricalContext: row.narrative("Historical Context"), ScopeAndContent: row.narrative("Scope and Content"),
			Publisher:             row.narrative("Publisher of Digital Collection"),
			SourceScopeAndContent: row.narrative("Scope and Content of Source Collection"),
			FindingAidURL:         row.text("Finding Aid URL"), MetadataAuthor: row.text("Author of Metadata"),
			SchoolName: row.text("School Name"), SchoolCity: row.text("School City"),
			Topics: row.list("New York Heritage Topic"), Types: row.list("Collection Type"), YearbookTitles: row.list("Yearbook Title"),
			Logo: row.text("Logo"), Cover: row.text("Cover"), Place: row.Place(nil),
		}
		b.collections.add(collection, id, collection.Title)
		b.described[collection] = row.Record
		row.Withheld = row.Withheld || b.withheld(collection.Institution)
		if !row.Withheld {
			b.catalog.Collections = append(b.catalog.Collections, collection)
		}
	}
}

// withheld reports whether the context row of an institution or collection says not to publish it.
func (b *builder) withheld(described any) bool {
	row := b.described[described]
	return row != nil && row.Withheld
}

func (b *builder) untitled() string { return cmp.Or(b.Untitled, "Untitled") }

func (b *builder) linkedInstitution(row contextRow, label string) *Institution {
	cell := row.cell(label)
	if cell == nil {
		return nil
	}
	id := cell.Values[0].Text
	institution := b.institutions.find(id)
	if institution == nil {
		b.report(problem.Error, "unknown-institution", row.place(label), id,
			fmt.Sprintf("%s %q is not in the institutions sheet.", label, id),
			suggest(id, b.institutions.ids, "Add a row with this Institution ID to the institutions sheet."))
	}
	return institution
}

// contextRow reads a row of a context sheet by the names of its elements.
type contextRow struct {
	*profile.Record
	builder *builder
}

func (b *builder) contextRows(sheets []*profile.Sheet, kind profile.Kind) iter.Seq[contextRow] {
	return func(yield func(contextRow) bool) {
		for _, sheet := range sheets {
			for _, record := range sheet.Records {
				if sheet.Kind == kind && !yield(contextRow{record, b}) {
					return
				}
			}
		}
	}
}

func (r contextRow) cell(label string) *profile.Cell {
	if i := slices.IndexFunc(r.Cells, func(cell profile.Cell) bool { return cell.Field.Label == label }); i >= 0 {
		return &r.Cells[i]
	}
	return nil
}

func (r contextRow) place(label string) problem.Place {
	if cell := r.cell(label); cell != nil {
		return r.Place(cell.Field)
	}
	return r.Place(nil)
}

// list is the element's values, each in its list's own spelling where it has one.
func (r contextRow) list(label string) []string {
	cell := r.cell(label)
	if cell == nil || cell.Field.Visibility == profile.Private {
		return nil
	}
	var texts []string
	for _, value := range cell.Values {
		texts = append(texts, cmp.Or(value.Term, value.Text))
	}
	return texts
}

func (r contextRow) text(label string) string { return strings.Join(r.list(label), "; ") }

var lineBreak = regexp.MustCompile(`(?i) *(<br\s*/?>\n?|\n)`)

// narrative is the cell's Markdown, or that of the file which it names.
func (r contextRow) narrative(label string) string {
	text := r.text(label)
	isFileName := strings.EqualFold(filepath.Ext(text), ".md") && !strings.Contains(text, "\n") &&
		!strings.Contains(text, "://") && strings.Count(text, " ") < 6
	if !isFileName || r.builder.Narrative == nil {
		// A line break in a cell was put there on purpose, and Markdown keeps one only after two spaces.
		return lineBreak.ReplaceAllString(text, "  \n")
	}
	narrative, found := r.builder.Narrative(text, filepath.Dir(r.Sheet.Table.Path))
	if !found {
		r.builder.report(problem.Error, "narrative-missing", r.place(label), text,
			fmt.Sprintf("%s names the file %q, which is not in the content folder.", label, text),
			"Put the file beside this sheet, or correct its name.")
	}
	return strings.TrimSpace(narrative)
}
