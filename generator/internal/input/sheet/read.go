package sheet

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet/delimited"
	"vitrine/generator/internal/input/sheet/excelxml"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/htmltable"
	"vitrine/generator/internal/input/sheet/ods"
	"vitrine/generator/internal/input/sheet/workbook"
	"vitrine/generator/internal/input/sheet/xls"
	"vitrine/generator/internal/input/sheet/xlsx"
	"vitrine/generator/internal/problem"
)

// Read returns every tab of the file at path that has something in it, and says what
// was assumed on the way. Messages refer to the file as name. A file that cannot be read
// gives no tables and one fatal problem.
func Read(path, name string, options Options) ([]Table, []problem.Problem) {
	grids, err := readGrids(path, options)
	if err != nil {
		failure := explain(err)
		failure.File = name
		return nil, []problem.Problem{failure}
	}
	var tables []Table
	var problems []problem.Problem
	for _, g := range grids {
		table := tab{g}.table(options)
		table.Path, table.File = path, name
		problems = append(problems, tab{g}.placedProblems(&table)...)
		if len(g.Rows) > 0 {
			tables = append(tables, table)
		}
	}
	if len(tables) == 0 {
		empty := grid.Warning(problem.EmptySheet, "The file is empty.", "Add a row of column names and a row for each item, or remove the file.")
		empty.File = name
		problems = append(problems, empty)
	}
	return tables, problems
}

func readGrids(path string, options Options) ([]*grid.Grid, error) {
	extension := strings.ToLower(filepath.Ext(path))
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case extension == ".numbers":
		return nil, errNumbers
	case !info.Mode().IsRegular():
		return nil, errNotAFile
	case info.Size() > grid.MaxFileBytes:
		return nil, grid.ErrFileSize
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return readContent(file, info.Size(), extension, options)
}

// readContent goes by the file's first bytes, because an extension may be wrong.
func readContent(file io.ReaderAt, size int64, extension string, options Options) ([]*grid.Grid, error) {
	head := make([]byte, min(size, 4096))
	if _, err := io.ReadFull(io.NewSectionReader(file, 0, size), head); err != nil {
		return nil, err
	}
	switch {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("PK\x05\x06")):
		return readWorkbook(file, size)
	case xls.Recognize(head):
		return xls.Read(file, size)
	case excelxml.Recognize(head):
		return excelxml.Read(io.NewSectionReader(file, 0, size))
	case extension == ".xls" && htmltable.Recognize(head):
		// Under any other name, a web page is likelier a download that failed.
		return htmltable.Read(file, size)
	}
	g, err := delimited.Read(file, size, head, extension, options)
	if isWorkbookName(extension) {
		return textNamedAsWorkbook(g, err, extension)
	}
	return []*grid.Grid{g}, err
}

func isWorkbookName(name string) bool {
	return slices.Contains([]string{".xls", ".xlsb", ".xlsx", ".xlsm", ".ods"}, strings.ToLower(filepath.Ext(name)))
}

// textNamedAsWorkbook accepts the tab-separated text that some databases export as
// "Excel", but only if it has the shape of a table.
func textNamedAsWorkbook(g *grid.Grid, err error, extension string) ([]*grid.Grid, error) {
	switch {
	case err == nil && len(g.Rows) > 1 && len(g.Rows[0].Cells) > 1 && len(g.Rows[1].Cells) > 1:
		g.Report(0, 0, "", grid.Warning(problem.WrongExtension,
			"The file is named "+extension+" but holds plain text, and was read as text.",
			"Open it in your spreadsheet program and save it as an Excel Workbook (.xlsx)."))
		return []*grid.Grid{g}, nil
	case err == nil && len(g.Rows) == 0:
		return nil, errEmptyWorkbook
	case err != nil && !errors.Is(err, grid.ErrNotASheet):
		return nil, err
	}
	return nil, grid.ErrDamaged
}

// placedProblems are the problems in row order, each with its file and its column's name.
func (g tab) placedProblems(table *Table) []problem.Problem {
	for i := range g.Problems {
		p := &g.Problems[i]
		p.File = table.File
		p.Column = grid.Cell(table.Header, p.Index)
	}
	slices.SortStableFunc(g.Problems, func(a, b problem.Problem) int { return cmp.Compare(a.Row, b.Row) })
	return g.Problems
}

// readWorkbook reads either of the formats that are zip archives.
func readWorkbook(file io.ReaderAt, size int64) ([]*grid.Grid, error) {
	p, err := workbook.Open(file, size)
	if err != nil {
		return nil, err
	}
	switch {
	case p.Has("xl/workbook.bin"):
		return nil, errBinaryExcel
	case p.Has("index/document.iwa"):
		return nil, errNumbers
	case p.Has("word/document.xml"), p.Has("ppt/presentation.xml"):
		return nil, grid.ErrNotASheet
	case p.Has("_rels/.rels"), p.Has("xl/workbook.xml"):
		return xlsx.Read(p)
	case p.Has("encrypted-package"):
		return nil, grid.ErrPassword
	case p.Has("content.xml"):
		if manifest, _ := p.Read("META-INF/manifest.xml"); bytes.Contains(manifest, []byte("encryption-data")) {
			return nil, grid.ErrPassword
		}
		return ods.Read(p)
	}
	return nil, grid.ErrNotASheet
}
