package columns

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
)

// settingName is what site.yaml calls the column at an index.
func settingName(name string, index int) string {
	return cmp.Or(strings.Join(strings.Fields(name), " "), sheet.UnnamedColumn(index+1))
}

// SettingName is what a new line in site.yaml would call the column.
func (c *Column) SettingName() string { return settingName(c.Name(), c.Index) }

// Marked is the owner's word at the end of a column's header.
func (l *Layout) Marked(c *Column) settings.Column {
	_, said := cutMark(l.Table.Header[c.Index])
	return said
}

// Choice is a line of site.yaml that speaks of a column.
type Choice struct {
	Sheet, Name string // as typed there; Sheet is empty under columns
	settings.Column
	// IsShared is set if the line may speak of other columns too, as "Title" does of "Title (es)".
	IsShared bool
}

// Choices lists the lines that speak of a column, those for its own sheet first.
func (l *Layout) Choices(c *Column, config *settings.Settings) (choices []Choice) {
	keys := c.header.choiceKeys(l.Table.Header[c.Index], c.Index)
	add := func(sheet string, chosen map[string]settings.Column) {
		for _, name := range slices.Sorted(maps.Keys(chosen)) {
			if key := choiceKey(name); slices.Contains(keys, key) {
				choices = append(choices, Choice{sheet, name, chosen[name], key != keys[0] && key != choiceKey(c.SettingName())})
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(config.Sheets)) {
		if l.Table.IsNamed(name) {
			add(name, config.Sheets[name].Columns)
		}
	}
	add("", config.Columns)
	return choices
}

// CheckChoice says why a column cannot be given the owner's word, or returns nil.
func CheckChoice(name string, said settings.Column) error {
	if found := checkChoice(name, said); found != nil {
		return found.At(settings.Default().Place(""))
	}
	return nil
}
