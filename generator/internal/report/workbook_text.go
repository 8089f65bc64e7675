package report

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
	"vitrine/generator/internal/sheet"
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

// fitForExcel makes the changes that changesInCopy tells of.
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
			add := func(code, message, fix string) {
				place := problem.Place{File: t.File, Sheet: t.Name, Row: row.Number, Column: t.Header[i], Index: i + 1}
				found = append(found, &problem.Problem{Place: place, Code: code, Message: message, Fix: fix})
			}
			if tooLong(text) {
				add("cut-in-copy", "This copy has only the start of the cell, because Excel holds "+number(excelize.TotalCellChars)+" characters.",
					"Mend your own file and not this copy, or the rest of the text is lost.")
			}
			if strings.ContainsFunc(text, unwritable) {
				add("changed-in-copy", "This copy has a space where the cell has an invisible control character.", "Check that the text still reads well.")
			}
		}
	}
	return found
}

// tabNames names each sheet's copy so that, read again, it is the same kind of sheet
// and its items join the same collection.
func tabNames(sheets []*profile.Sheet) []string {
	taken := map[string]bool{}
	names := make([]string, len(sheets))
	tabsInFile := map[string]int{}
	for _, s := range sheets {
		if s.Kind == profile.Items && !s.SetAside {
			tabsInFile[s.Table.File]++
		}
	}
	for i, s := range sheets {
		wanted := map[profile.Kind]string{profile.Institutions: "Institutions", profile.Collections: "Collections"}[s.Kind]
		if s.Kind == profile.Items || s.SetAside {
			wanted = itemTabName(s.Table, tabsInFile[s.Table.File] == 1 && !s.SetAside)
		}
		name := trimTabName(wanted, excelize.MaxSheetNameLength)
		for n := 2; taken[foldTabName(name)]; n++ {
			suffix := " (" + strconv.Itoa(n) + ")"
			name = trimTabName(wanted, excelize.MaxSheetNameLength-len(suffix)) + suffix
		}
		taken[foldTabName(name)], names[i] = true, name
	}
	return names
}

func itemTabName(t *sheet.Table, alone bool) string {
	name := t.Name
	if alone || name == "" {
		name = t.File[strings.LastIndexByte(t.File, '/')+1:]
		name = strings.TrimSuffix(name, ".gz")
		if dot := strings.LastIndexByte(name, '.'); dot > 0 {
			name = name[:dot]
		}
	}
	name = trimTabName(strings.Map(func(r rune) rune {
		if steers(r) || unwritable(r) || strings.ContainsRune(`:\/?*[]`, r) {
			return ' '
		}
		return r
	}, name), excelize.MaxSheetNameLength)
	// Excel keeps "History" for itself, and the others would not be read for items.
	switch foldTabName(name) {
	case "", "history", "help", "lists", "institutions", "collections":
		return strings.TrimSpace("Items " + name)
	}
	return name
}

func trimTabName(name string, units int) string {
	return strings.Trim(clip(strings.TrimLeft(name, "' "), units), "' ")
}

func foldTabName(name string) string { return strings.ToLower(strings.ToUpper(name)) }
