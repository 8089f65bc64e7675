package sheet

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"vitrine/generator/internal/problem"
)

// Read returns every tab of the file at path that has something in it, and says what
// was assumed on the way. Messages call the file name. A file that cannot be read
// gives no tables and one fatal problem.
func Read(path, name string, options Options) ([]Table, []problem.Problem) {
	grids, err := readGrids(path, options)
	if err != nil {
		refusal := explain(err)
		refusal.File = name
		return nil, []problem.Problem{refusal}
	}
	var tables []Table
	var problems []problem.Problem
	for _, g := range grids {
		table := g.table(options)
		table.Path, table.File = path, name
		problems = append(problems, g.problems(&table)...)
		if len(g.rows) > 0 {
			tables = append(tables, table)
		}
	}
	if len(tables) == 0 {
		empty := warning(problem.EmptySheet, "The file is empty.", "Add a row of column names and a row for each item, or remove the file.")
		empty.File = name
		problems = append(problems, empty)
	}
	return tables, problems
}

// readGrids goes by the file's first bytes, because extensions lie.
func readGrids(path string, options Options) ([]*grid, error) {
	extension := strings.ToLower(filepath.Ext(path))
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case extension == ".numbers":
		return nil, errNumbers
	case !info.Mode().IsRegular():
		return nil, errNotAFile
	case info.Size() > maxFileBytes:
		return nil, errFileSize
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()

	head := make([]byte, min(info.Size(), 4096))
	if _, err := io.ReadFull(file, head); err != nil {
		return nil, err
	}
	switch {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("PK\x05\x06")):
		return readWorkbook(file, info.Size())
	case bytes.HasPrefix(head, []byte(compoundFileMark)):
		return nil, refuseCompoundFile(file, head)
	}
	g, err := readText(file, info.Size(), head, extension, options)
	switch extension {
	case ".xls", ".xlsb", ".xlsx", ".xlsm", ".ods":
		return textNamedAsWorkbook(g, err, extension)
	}
	return []*grid{g}, err
}

// textNamedAsWorkbook accepts the tab-separated text that some databases export as
// "Excel", but only if it has the shape of a table.
func textNamedAsWorkbook(g *grid, err error, extension string) ([]*grid, error) {
	switch {
	case err == nil && len(g.rows) > 1 && len(g.rows[0].Cells) > 1 && len(g.rows[1].Cells) > 1:
		g.note(0, 0, "", warning(problem.WrongExtension,
			"The file is named "+extension+" but holds plain text, and was read as text.",
			"Open it in your spreadsheet program and save it as an Excel Workbook (.xlsx)."))
		return []*grid{g}, nil
	case err == nil && len(g.rows) == 0 && extension != ".xls":
		return nil, errEmptyWorkbook
	case err != nil && !errors.Is(err, errNotASheet):
		return nil, err
	case extension == ".xls":
		return nil, errOldExcel
	}
	return nil, errDamaged
}
