package privacy

import (
	"regexp"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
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
			name = celltext.FileStem(sheet.File)
		}
		names[sheet] = celltext.AsTitle(name)
	}
	return names
}
