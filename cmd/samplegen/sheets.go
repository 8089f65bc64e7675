package main

import (
	"bytes"
	_ "embed"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

//go:embed canal-photographs.csv
var canalPhotographs string

// readTranscripts finds each file's transcript in the CSV item sheets, so that a drawn page says what its row says.
func readTranscripts(folder string) (map[string]string, error) {
	names, err := filepath.Glob(filepath.Join(folder, "items", "*.csv"))
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("%s has no CSV sheets in items/", folder)
	}
	transcripts := map[string]string{}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
		if err != nil || len(rows) == 0 {
			return nil, errors.Join(fmt.Errorf("%s cannot be read", name), err)
		}
		if file, text := slices.Index(rows[0], "File Name"), slices.Index(rows[0], "Transcript"); file >= 0 && text >= 0 {
			for _, row := range rows[1:] {
				transcripts[row[file]] = strings.ReplaceAll(row[text], "<br>", "\n")
			}
		}
	}
	return transcripts, nil
}

// workbook is the canal photographs' sheet as a librarian would keep it: text cells under a frozen header.
func workbook() ([]byte, error) {
	rows, err := csv.NewReader(strings.NewReader(canalPhotographs)).ReadAll()
	if err != nil {
		return nil, err
	}
	const tab, textFormat = "Items", 49
	book := excelize.NewFile()
	text, textErr := book.NewStyle(&excelize.Style{NumFmt: textFormat})
	header, headerErr := book.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"EFE6D2"}},
	})
	last, lastErr := excelize.ColumnNumberToName(len(rows[0]))
	err = errors.Join(textErr, headerErr, lastErr, book.SetSheetName("Sheet1", tab),
		book.SetColStyle(tab, "A:"+last, text), book.SetColWidth(tab, "A", last, 22), book.SetColWidth(tab, "A", "B", 50),
		book.SetPanes(tab, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i, row := range rows {
		err = errors.Join(err, book.SetSheetRow(tab, fmt.Sprint("A", i+1), &row))
	}
	var file bytes.Buffer
	err = errors.Join(err, book.SetRowStyle(tab, 1, 1, header), book.Write(&file), book.Close())
	return file.Bytes(), err
}
