package catalog

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/prose"
)

// contextRow reads a row of a context sheet by the names of its elements.
type contextRow struct {
	*record.Record
	builder *builder
}

// contextRows is in order of identifier and name, so that a choice between rows that
// share one does not depend on the order of the sheet.
func (b *builder) contextRows(sheets []*record.Sheet, kind profile.Kind) []contextRow {
	var rows []contextRow
	for _, sheet := range sheets {
		if sheet.Kind == kind {
			for _, row := range sheet.Records {
				rows = append(rows, contextRow{row, b})
			}
		}
	}
	slices.SortStableFunc(rows, func(x, y contextRow) int {
		by := func(role profile.Role) int { return strings.Compare(x.Cells.Text(role), y.Cells.Text(role)) }
		if order := cmp.Or(by(profile.RoleIdentifier), by(profile.RoleTitle)); order != 0 {
			return order
		}
		return strings.Compare(x.allText(), y.allText())
	})
	return rows
}

// allText tells apart rows that repeat both identifier and name.
func (r contextRow) allText() string {
	var text strings.Builder
	for _, cell := range r.Cells {
		text.WriteString(cell.Field.Label + "\x00" + strings.Join(texts(&cell), "; ") + "\x00")
	}
	return text.String()
}

func (r contextRow) cell(element string) *metadata.Cell {
	if i := slices.IndexFunc(r.Cells, func(cell metadata.Cell) bool { return cell.Field.Element == element }); i >= 0 {
		return &r.Cells[i]
	}
	return nil
}

func (r contextRow) place(element string) problem.Place {
	if cell := r.cell(element); cell != nil {
		return r.Place(cell.Field)
	}
	return r.Place(nil)
}

// list is the element's values, each in its list's own spelling where it has one.
func (r contextRow) list(element string) []string { return texts(r.cell(element)) }

func texts(cell *metadata.Cell) []string {
	if cell == nil || cell.Field.Visibility == profile.Private {
		return nil
	}
	var texts []string
	for _, value := range cell.Values {
		texts = append(texts, cmp.Or(value.Term, value.Text))
	}
	return texts
}

func (r contextRow) text(element string) string { return strings.Join(r.list(element), "; ") }

var (
	lineBreak   = regexp.MustCompile(`(?i) *(<br\s*/?>\n?|\n)`)
	frontMatter = regexp.MustCompile(`(?s)\A---[ \t]*\n\w+:.*?\n---[ \t]*(\n|\z)`)
)

// narrative is the cell's Markdown, or that of the file which it names.
func (r contextRow) narrative(element string) string {
	text := r.text(element)
	isFileName := strings.EqualFold(filepath.Ext(text), ".md") && !strings.Contains(text, "\n") &&
		!strings.Contains(text, "://") && strings.Count(text, " ") < 6
	if isFileName && r.builder.Narrative != nil {
		if narrative, found := r.builder.Narrative(text, filepath.Dir(r.Sheet.Table.Path)); found {
			return strings.TrimSpace(prose.WithoutComments(frontMatter.ReplaceAllString(narrative, "")))
		}
		r.builder.report(problem.Error, problem.NarrativeMissing, r.place(element), text,
			fmt.Sprintf("%s names the file %q, which is not in the content folder.", r.cell(element).Field.Label, text),
			"Put the file beside this sheet, or correct its name.")
		if !strings.Contains(text, " ") { // with spaces, it may be a sentence after all
			return ""
		}
	}
	if strings.Contains(text, "</") { // pasted from a web page
		text = celltext.Readable(text)
	}
	// A line break in a cell was put there on purpose, and Markdown keeps one only after two spaces.
	return lineBreak.ReplaceAllString(prose.WithoutComments(text), "  \n")
}
