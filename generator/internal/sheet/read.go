package sheet

import (
	"encoding/csv"
	"os"
	"strings"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/problem"
)

// Read returns every tab of the file at path that has something in it. Messages call the file name.
func Read(path, name string, options Options) ([]Table, []problem.Problem) {
	unreadable := []problem.Problem{{Place: problem.Place{File: name}, Severity: problem.Fatal,
		Code: "unreadable-sheet", Message: "The file cannot be read.", Fix: "Save it again as .xlsx."}}
	var tables []Table
	add := func(tab string, rows [][]string) {
		table := Table{Path: path, File: name, Name: tab}
		for i, cells := range rows {
			for c := range cells {
				cells[c] = strings.TrimSpace(cells[c])
			}
			switch {
			case strings.Join(cells, "") == "":
			case table.HeaderRow == 0:
				table.Header, table.HeaderRow = cells, i+1
			default:
				table.Header = append(table.Header, make([]string, max(0, len(cells)-len(table.Header)))...)
				table.Rows = append(table.Rows, Row{i + 1, cells})
			}
		}
		if table.HeaderRow > 0 {
			tables = append(tables, table)
		}
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, unreadable
	}
	text := strings.TrimPrefix(string(data), "\ufeff")
	if strings.HasPrefix(text, "PK") {
		book, err := excelize.OpenFile(path)
		if err != nil {
			return nil, unreadable
		}
		defer book.Close()
		for _, tab := range book.GetSheetList() {
			rows, err := book.GetRows(tab)
			if err != nil {
				return nil, unreadable
			}
			add(tab, rows)
		}
		return tables, nil
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.FieldsPerRecord, reader.LazyQuotes = -1, true
	if first, _, _ := strings.Cut(text, "\n"); strings.Contains(first, "\t") {
		reader.Comma = '\t'
	}
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, unreadable
	}
	add("", rows)
	return tables, nil
}
