package report

import (
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

const cutMark = " [The rest of this text is too long for Excel. It is in the original file.]"

// clip keeps the start of text, counting in UTF-16 units as Excel does.
func clip(text string, units int) string {
	if len(text) <= units {
		return text
	}
	for i, r := range text {
		if units -= utf16.RuneLen(r); units < 0 {
			return text[:i]
		}
	}
	return text
}

func tooLong(text string) bool { return len(clip(text, excelize.TotalCellChars)) < len(text) }

// unwritable reports whether a workbook's XML cannot hold the character.
func unwritable(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}

// fitForExcel makes the changes that changesInCopy reports.
func fitForExcel(text string) string {
	if tooLong(text) {
		text = clip(text, excelize.TotalCellChars-len(cutMark)) + cutMark
	}
	return strings.Map(func(r rune) rune {
		if unwritable(r) {
			return ' '
		}
		return r
	}, text)
}

// changesInCopy finds the cells that a workbook cannot hold as they are.
func changesInCopy(t *sheet.Table) []*problem.Problem {
	var found []*problem.Problem
	for _, row := range allRows(t) {
		for i, text := range row.Cells[:min(len(row.Cells), len(t.Header))] {
			add := func(code problem.Code, message, fix string) {
				place := problem.Place{File: t.File, Sheet: t.Name, Row: row.Number, Column: t.Header[i], Index: i + 1}
				found = append(found, &problem.Problem{Place: place, Code: code, Message: message, Fix: fix})
			}
			if tooLong(text) {
				add(problem.CutInCopy, "This copy has only the start of the cell, because Excel holds "+phrase.Number(excelize.TotalCellChars)+" characters.",
					"Mend your own file and not this copy, or the rest of the text is lost.")
			}
			if strings.ContainsFunc(text, unwritable) {
				add(problem.ChangedInCopy, "This copy has a space where the cell has an invisible control character.", "Check that the text still reads well.")
			}
		}
	}
	return found
}
