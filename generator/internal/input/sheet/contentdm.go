package sheet

import (
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// contentdmColumns end every CONTENTdm export, after the collection's own fields.
var contentdmColumns = []string{"OCLC number", "Date created", "Date modified", "Reference URL",
	"CONTENTdm number", "CONTENTdm file name", "CONTENTdm file path"}

// endsLikeContentdm recognises an address, a pointer, a file name and that file's path.
func endsLikeContentdm(cells []string) bool {
	n := len(cells)
	return n >= len(contentdmColumns) && celltext.StartsAddress(cells[n-4]) && isDigits(cells[n-3]) &&
		cells[n-2] != "" && strings.HasPrefix(cells[n-1], "/") && strings.HasSuffix(cells[n-1], "/"+cells[n-2])
}

// nameContentdmColumns names what it can of an export that was made without a header.
func nameContentdmColumns(table *Table) {
	if len(table.Rows) > 0 && endsLikeContentdm(table.Rows[0].Cells) {
		copy(table.Header[len(table.Rows[0].Cells)-len(contentdmColumns):], contentdmColumns)
	}
}
