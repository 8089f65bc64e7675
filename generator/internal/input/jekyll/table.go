package jekyll

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// IsRecordList reports whether a data file is JSON or YAML, which Table reads, and not a spreadsheet.
func IsRecordList(name string) bool {
	return slices.Contains([]string{".json", ".yml", ".yaml"}, strings.ToLower(path.Ext(name)))
}

// Table reads a list of records as a sheet, whose first record is row 2. Its error is a problem.Problem.
func (s Site) Table(name string) (sheet.Table, error) {
	table := sheet.Table{Path: filepath.Join(s.Root, filepath.FromSlash(name)), File: name, HeaderRow: 1}
	s.Read = nil // this copy's, since tables are read side by side
	list, err := s.Data(name)
	if err != nil {
		return table, err
	}
	refusal := problem.Problem{
		Place: problem.Place{File: name}, Severity: problem.Fatal, Code: problem.NotASheet,
		Message: "This is not a list of records that have the same few fields.", Fix: "Make it a list with a record for each item, or save the items as CSV and name that file in " + s.ConfigFile + ".",
	}
	if list == nil || list.IsGroup || list.Value != "" {
		return table, refusal
	}
	columns, g := map[string]int{}, grid.Grid{Budget: &grid.Budget{}}
	for i, record := range list.Entries {
		const mostColumns = 2000
		var cells []string
		for _, field := range record.Entries {
			if columns[field.Key] == 0 {
				table.Header = append(table.Header, field.Key)
				columns[field.Key] = len(table.Header)
			}
			cells = grid.SetCell(cells, columns[field.Key], grid.Clean(cellOf(field)))
		}
		refusal.Line = record.Line
		if !record.IsGroup || len(columns) > mostColumns {
			return table, refusal
		}
		if err := g.Add(i+2, cells, 1); err != nil {
			refusal.Message = "This list holds more text than a sheet can."
			return table, refusal
		}
	}
	table.Rows = g.Rows
	return table, nil
}

// cellOf puts semicolons between the texts of a list. Of a group it takes the label, if there is one.
func cellOf(field *Node) string {
	var texts []string
	for _, entry := range field.List() {
		for _, text := range []string{entry.Value, entry.Text("label"), entry.Text("name"), entry.Text("title"), entry.Text("value")} {
			if text != "" {
				texts = append(texts, text)
				break
			}
		}
	}
	return strings.Join(texts, "; ")
}
