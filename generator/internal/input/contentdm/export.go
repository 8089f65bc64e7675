package contentdm

import (
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// systemColumns end every export, after the collection's own fields.
var systemColumns = []string{"OCLC number", "Date created", "Date modified", "Reference URL",
	"CONTENTdm number", "CONTENTdm file name", "CONTENTdm file path"}

// IsExportedRow reports whether cells end as an item's row in an export does: with its
// address, its number, its file's name and that file's path.
func IsExportedRow(cells []string) bool {
	if len(cells) < len(systemColumns) {
		return false
	}
	last := cells[len(cells)-4:]
	address, number, name, path := last[0], last[1], last[2], last[3]
	return celltext.StartsAddress(address) && celltext.IsNumber(number) &&
		name != "" && strings.HasPrefix(path, "/") && strings.HasSuffix(path, "/"+name)
}

// NameColumns fills in the system's column names, for an export that was made without a header.
func NameColumns(header, firstRow []string) {
	if IsExportedRow(firstRow) {
		copy(header[len(firstRow)-len(systemColumns):], systemColumns)
	}
}

// LooksExported reports whether the text of a tab-separated file shows signs of being an
// export. An export never quotes a cell, so its quotation marks are part of the text.
func LooksExported(text string) bool {
	return strings.Contains(text, "/cdm/") || strings.Contains(text, "CONTENTdm")
}
