package report

import (
	"path"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// tabNames names each sheet's copy so that, read again, it is the same kind of sheet
// and its items join the same collection.
func tabNames(sheets []*record.Sheet) []string {
	taken, repeats := map[string]bool{}, map[string]int{}
	names := make([]string, len(sheets))
	tabsInFile := map[string]int{}
	for _, s := range sheets {
		if s.Kind == profile.Items && !s.LeftOut {
			tabsInFile[s.Table.File]++
		}
	}
	for i, s := range sheets {
		wanted := map[profile.Kind]string{profile.Institutions: "Institutions", profile.Collections: "Collections"}[s.Kind]
		if s.Kind == profile.Items || s.LeftOut {
			wanted = itemTabName(s.Table, tabsInFile[s.Table.File] == 1 && !s.LeftOut)
		}
		name := trimTabName(wanted, excelize.MaxSheetNameLength)
		for taken[foldTabName(name)] {
			repeats[wanted]++
			suffix := " (" + strconv.Itoa(repeats[wanted]+1) + ")"
			name = trimTabName(wanted, excelize.MaxSheetNameLength-len(suffix)) + suffix
		}
		taken[foldTabName(name)], names[i] = true, name
	}
	return names
}

func itemTabName(t *sheet.Table, alone bool) string {
	name := t.Name
	if alone || name == "" {
		name = strings.TrimSuffix(path.Base(t.File), ".gz")
		if dot := strings.LastIndexByte(name, '.'); dot > 0 {
			name = name[:dot]
		}
	}
	name = trimTabName(strings.Map(func(r rune) rune {
		if isControlOrBidi(r) || unwritable(r) || strings.ContainsRune(`:\/?*[]`, r) {
			return ' '
		}
		return r
	}, name), excelize.MaxSheetNameLength)
	// Excel keeps "History" for itself, and the others would not be read for items.
	switch foldTabName(name) {
	case "", "history", foldTabName(listTab), foldTabName(readingsTab), "lists", "institutions", "collections":
		return strings.TrimSpace("Items " + name)
	}
	return name
}

func trimTabName(name string, units int) string {
	return strings.Trim(clip(strings.TrimLeft(name, "' "), units), "' ")
}

func foldTabName(name string) string { return strings.ToLower(strings.ToUpper(name)) }
