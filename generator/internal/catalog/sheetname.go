package catalog

import (
	"path"
	"regexp"
	"strings"
	"unicode"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// plainTab matches the tab names that say nothing of a collection.
var plainTab = regexp.MustCompile(`(?i)^((sheet|tab|table|hoja|feuil(le)?|tabelle|foglio|blad|sayfa|planilha|folha|arkusz|лист) ?\d*|items?|data|metadata|records)?$`)

// sheetNames names each item sheet as a collection: by its file, or by its tab
// where a workbook holds several.
func sheetNames(sheets []*record.Sheet) map[*record.Sheet]string {
	tabs := map[string]int{}
	for _, sheet := range sheets {
		if sheet.Kind == profile.Items && len(sheet.Records) > 0 {
			tabs[sheet.Table.File]++
		}
	}
	names := map[*record.Sheet]string{}
	for _, sheet := range sheets {
		name := sheet.Table.Name
		if tabs[sheet.Table.File] < 2 || plainTab.MatchString(name) {
			name = fileStem(sheet)
		}
		names[sheet] = AsTitle(name)
	}
	return names
}

func fileStem(sheet *record.Sheet) string {
	name := path.Base(sheet.Table.File)
	return strings.TrimSuffix(name, path.Ext(name))
}

// AsTitle turns "canal_photos" into "Canal photos". A hyphen between digits stays.
func AsTitle(name string) string {
	letters := []rune(name)
	for i, r := range letters {
		inNumber := i > 0 && i+1 < len(letters) && unicode.IsDigit(letters[i-1]) && unicode.IsDigit(letters[i+1])
		if r == '_' || r == '-' && !inNumber && !strings.Contains(name, " ") {
			letters[i] = ' '
		}
	}
	if letters = []rune(strings.Join(strings.Fields(string(letters)), " ")); len(letters) == 0 {
		return "Collection"
	}
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}
