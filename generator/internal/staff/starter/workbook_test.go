package starter

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/profile"
)

func TestTemplatesSuitExcel(t *testing.T) {
	library := loadLibrary(t, "")
	wordy := &profile.Field{Label: strings.Repeat("𝄞", 40), Help: strings.Repeat("𝄞", 300), Terms: []string{"=1", "a, b", `"c"`}}
	templates := []*template{newTemplate("wordy.xlsx", "Items", []*profile.Field{wordy})}
	for _, p := range library.All() {
		e := newExample(p, library)
		templates = append(templates, e.items, e.collections, e.institutions)
	}
	for _, template := range templates {
		data := must(template.workbook())
		if !bytes.Equal(data, must(template.workbook())) {
			t.Errorf("%s differs between runs", template.file)
		}
		file := must(excelize.OpenReader(bytes.NewReader(data)))
		checkTemplate(t, file, template)
		file.Close()
	}
}

func checkTemplate(t *testing.T, file *excelize.File, template *template) {
	t.Helper()
	tab := template.tab
	notes, rules := must(file.GetComments(tab)), must(file.GetDataValidations(tab))
	if panes := must(file.GetPanes(tab)); !panes.Freeze || panes.YSplit != 1 {
		t.Errorf("%s: the header is not frozen", tab)
	}
	units := func(text *string) int { return len(utf16.Encode([]rune(*text))) }
	for i, c := range template.columns {
		letters := sheet.ColumnName(i + 1)
		if got := must(file.GetCellValue(tab, letters+"1")); got != c.Label {
			t.Errorf("the header of %s is %q", c.Label, got)
		}
		if bold := must(file.GetStyle(must(file.GetCellStyle(tab, letters+"1")))).Font.Bold; bold != (c.Obligation == profile.Required) {
			t.Errorf("%s: bold is %v", c.Label, bold)
		}
		for _, style := range []int{must(file.GetColStyle(tab, letters)), must(file.GetCellStyle(tab, letters+"2"))} {
			if must(file.GetStyle(style)).NumFmt != textFormat {
				t.Errorf("%s is not formatted as text", c.Label)
			}
		}
		if c.Help == "" || !strings.Contains(notes[i].Paragraph[0].Text, c.Help) {
			t.Errorf("%s has no help", c.Label)
		}
		if units(rules[i].PromptTitle) > 32 || units(rules[i].Prompt) > 255 {
			t.Errorf("the prompt of %s is too long for Excel", c.Label)
		}
		var offered []string
		if _, cells, ok := strings.Cut(strings.ReplaceAll(rules[i].Formula1, "$", ""), listsTab+"!"); ok {
			_, last, _ := strings.Cut(cells, ":")
			column, row, _ := excelize.CellNameToCoordinates(last)
			offered = must(file.GetCols(listsTab))[column-1][1:row]
		}
		for i := range offered {
			offered[i], _, _ = strings.Cut(offered[i], "; http://rightsstatements.org/")
		}
		if len(c.Terms) > 0 && !slices.Equal(offered, c.Terms) || c.Form == profile.FormRights && !slices.Contains(offered, "In Copyright") {
			t.Errorf("%s offers %q", c.Label, offered)
		}
	}
}
