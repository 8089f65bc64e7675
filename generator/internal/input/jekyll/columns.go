package jekyll

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/values/celltext"
)

// columns gives the settings of each column, and names the filled ones that are private only because no page listed them.
func (s *Sheet) columns(table *sheet.Table) (columns map[string]settings.Column, leftOff []string) {
	columns = map[string]settings.Column{}
	var unlisted []int
	used := map[string]bool{}
	for i, header := range table.Header {
		job, hasJob := s.Jobs[strings.ToLower(header)]
		column := settings.Column{Role: job.Role, Visibility: job.Visibility, Exported: job.Exported}
		if at := s.place(header, table.Header); at >= 0 {
			column.Visibility, column.Label, column.Separator, column.Position = "shown", s.Shown[at].Label, s.Shown[at].Separator, at+1
			column.Reason = s.ListedIn + " shows it."
		} else if !hasJob {
			unlisted = append(unlisted, i)
			continue
		} else if job == Unused {
			column.Reason = "Only the old system used it."
		} else if job != Known {
			column.Reason = "The old site used it so."
		}
		columns[header], used[celltext.Key(header)] = column, true
	}
	for _, i := range unlisted {
		name := sheet.UnnamedColumn(i + 1)
		if key := celltext.Key(table.Header[i]); key == "" {
			table.Header[i] = name
		} else if used[key] { // settings cannot tell "date" from "_date"
			table.Header[i] += " in " + name
		}
		columns[table.Header[i]] = settings.Column{Visibility: "private", Reason: "The old site did not show it."}
		if slices.ContainsFunc(table.Rows, func(row sheet.Row) bool { return grid.Cell(row.Cells, i+1) != "" }) {
			leftOff = append(leftOff, table.Header[i])
		}
	}
	return columns, leftOff
}

// place is where a column stands among the shown fields, or -1. Letter case counts only between two columns.
func (s *Sheet) place(header string, headers []string) int {
	return slices.IndexFunc(s.Shown, func(field Field) bool {
		return field.Name == header || strings.EqualFold(field.Name, header) && !slices.Contains(headers, field.Name)
	})
}

// addToSettings puts a sheet's columns into the settings, less all that site.yaml says of them itself.
// It gives those of leftOff on which site.yaml has not decided.
func addToSettings(columns map[string]settings.Column, leftOff []string, own *settings.Settings, table *sheet.Table) []string {
	groups := []map[string]settings.Column{own.Columns}
	for name, said := range own.Sheets {
		if table.IsNamed(name) {
			groups = append(groups, said.Columns)
		}
	}
	for header, column := range columns {
		for _, group := range groups {
			for name, said := range group {
				isSame := celltext.Key(name) == celltext.Key(header)
				if isSame && said.Visibility != "" {
					column.Visibility, column.Exported, column.Reason = "", false, ""
					leftOff = slices.DeleteFunc(leftOff, func(other string) bool { return other == header })
				}
				if isSame && said.Role != "" || said.Role == column.Role && column.Role != Unused.Role {
					column.Role = ""
				}
				if isSame && said.Label != "" {
					column.Label = ""
				}
				if isSame && said.Separator != "" {
					column.Separator = ""
				}
			}
		}
		columns[header] = column
		if column == (settings.Column{Reason: column.Reason}) {
			delete(columns, header)
		}
	}
	if own.Sheets == nil {
		own.Sheets = map[string]settings.Sheet{}
	}
	for name, said := range own.Sheets[table.File].Columns {
		columns[name] = said.Or(columns[name])
	}
	own.Sheets[table.File] = settings.Sheet{Columns: columns}
	return leftOff
}

func (s *Sheet) leftOff(names []string) problem.Problem {
	why := "nothing in the project lists the fields of an item's page"
	if s.ListedIn != "" {
		why = s.ListedIn + " does not list them"
	}
	return problem.Problem{
		Place: problem.Place{File: s.File}, Severity: problem.Warning, Code: problem.FieldNotShown,
		Message: fmt.Sprintf("These columns are kept off the site, because %s: %s.", why, phrase.Listed(names, "and")),
		Fix:     fmt.Sprintf(`To show one, put a file named site.yaml in the project, with the line: columns: {%q: shown}`, names[0]),
	}
}
