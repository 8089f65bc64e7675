// Package sheet turns the bytes of a spreadsheet into rows of text, with the row
// numbers that the user's spreadsheet program shows. A package for each format reads
// the cells into a grid, and this one finds the header and the data in it.
package sheet

import "vitrine/generator/internal/input/sheet/grid"

// Table is one tab of a workbook, or a whole delimited file.
type Table struct {
	Path      string   // on disk
	File      string   // as messages name it
	Name      string   // the tab; empty for a delimited file
	Hidden    bool     // the tab is hidden in its workbook
	Header    []string // as typed; Header[0] is column A, and an unnamed column is ""
	HeaderRow int      // 0 when the table has no header row
	Above     []Row    // a title or banner over the table, which is not read
	Rows      []Row    // the data, without empty rows
	Skipped   []Skip   // rows below the header that are not data, such as instructions
}

// Row is one row of data. It is never longer than the header, and may be shorter.
type Row = grid.Row

// Options tune how a file is read.
type Options = grid.Options

// Skip is a row that was left out, with the reason in a librarian's words.
type Skip struct {
	Row
	Reason string
}
