package sheet

import (
	"cmp"
	"path"
	"path/filepath"
	"strings"
)

// Wanted reports whether a file is meant as a sheet. That includes formats that
// Read refuses, so that their owner hears why, and leaves out the lock files that
// Excel and LibreOffice keep beside an open sheet.
func Wanted(filename string) bool {
	base := filename[strings.LastIndexAny(filename, `/\`)+1:]
	if strings.HasPrefix(base, "~$") || strings.HasPrefix(base, ".") {
		return false
	}
	switch strings.ToLower(filepath.Ext(base)) {
	case ".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".tab", ".txt", ".xls", ".xlsb", ".numbers":
		return true
	}
	return false
}

// ColumnName is the letters of a column, where 1 is "A". It is empty below 1.
func ColumnName(index int) string {
	name := ""
	for ; index > 0; index = (index - 1) / 26 {
		name = string(rune('A'+(index-1)%26)) + name
	}
	return name
}

// UnnamedColumn is what a column with no header is called, such as "Column G". A is 1.
func UnnamedColumn(index int) string { return "Column " + ColumnName(index) }

// IsNamed reports whether site.yaml means the table by a name: that of its tab, or of its file with
// any of its folders and with or without its extension.
func (t *Table) IsNamed(name string) bool {
	name = strings.ToLower(strings.ReplaceAll(name, `\`, "/"))
	file := strings.ToLower(filepath.ToSlash(cmp.Or(t.Path, "/"+t.File)))
	return strings.EqualFold(name, t.Name) || strings.HasSuffix(file, "/"+name) || strings.HasSuffix(strings.TrimSuffix(file, path.Ext(file)), "/"+name)
}
