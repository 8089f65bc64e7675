package grid

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Cell is the cell in a column, which is empty past the row's end.
func Cell(cells []string, column int) string {
	if column < 1 || column > len(cells) {
		return ""
	}
	return cells[column-1]
}

// SetCell sets the cell in a column, and lengthens the row if it must.
func SetCell(cells []string, column int, text string) []string {
	if column > len(cells) {
		cells = append(cells, make([]string, column-len(cells))...)
	}
	cells[column-1] = text
	return cells
}

// CountFilled counts the cells that are not empty.
func CountFilled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// Trim removes white space around a cell, and the invisible marks that pasting leaves.
func Trim(cell string) string {
	if n := len(cell); n == 0 || (cell[0] > ' ' && cell[0] < utf8.RuneSelf && cell[n-1] > ' ' && cell[n-1] < utf8.RuneSelf) {
		return cell
	}
	return strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' })
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\v", "\n", "\x00", "")

// Clean makes a workbook's text into a cell.
func Clean(text string) string {
	if strings.IndexByte(text, '\r') >= 0 || strings.IndexByte(text, '\v') >= 0 || strings.IndexByte(text, 0) >= 0 {
		text = lineEnds.Replace(text)
	}
	return Trim(text)
}

// Excerpt is the start of a text, short enough to quote in a message.
func Excerpt(text string) string {
	text, _, cut := strings.Cut(text, "\n")
	count := 0
	for i := range text {
		if count++; count > 60 {
			return text[:i] + "…"
		}
	}
	if cut {
		return text + "…"
	}
	return text
}

// IsErrorValue recognises what a spreadsheet shows for a formula that fails.
func IsErrorValue(cell string) bool {
	switch cell {
	case "#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!":
		return true
	}
	return false
}

// Boolean is a stored truth value as a spreadsheet shows it.
func Boolean(value string) string {
	if value == "0" || strings.EqualFold(value, "false") {
		return "FALSE"
	}
	return "TRUE"
}
