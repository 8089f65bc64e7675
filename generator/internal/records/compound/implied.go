package compound

import (
	"slices"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// pageRoles belong to one page, and say nothing of the whole.
var pageRoles = []profile.Role{profile.RoleFile, profile.RolePreview, profile.RoleTranscript, profile.RoleAltText, profile.RolePublish, profile.RoleSequence, profile.RoleDepth, profile.RoleStoredFile, profile.RoleStoredPage}

// ImpliedCells describes an item that has only pages by the one that comes first in the sheet.
// It reads only the given pages, and only what cellsOf gives of them.
func ImpliedCells(item *record.Record, pages []*record.Record, cellsOf func(*record.Record) metadata.Cells) (cells metadata.Cells) {
	model := cellsOf(FirstInSheet(pages))
	shared := model.ByBaseLabel(item.SharedField.Base)
	for _, cell := range model {
		switch role := cell.Field.Role; {
		case slices.Contains(pageRoles, role):
			continue
		case role == profile.RoleTitle && shared != nil && shared.Field.Role != profile.RoleIdentifier:
			cell.Values = shared.Values
		case role == profile.RoleTitle:
			if rest, _ := splitPage(item.Sheet.Words, cell.Values[0].Text); rest != "" {
				cell.Values = wholeTitles(item.Sheet.Words, cell, rest)
			}
		case role == profile.RoleIdentifier:
			// The least, so that the item's address does not depend on the order of its rows.
			for _, page := range pages {
				if other := cellsOf(page).ByBaseLabel(cell.Field.Base); other != nil && other.Values[0].Text < cell.Values[0].Text {
					cell.Values = other.Values
				}
			}
		}
		cells = append(cells, cell)
	}
	return cells
}

// wholeTitles is the title of a page's item, and those of its translations from which the page can be cut too.
func wholeTitles(words *profile.Words, page metadata.Cell, title string) []metadata.Value {
	titles := []metadata.Value{{Text: title, Language: page.Values[0].Language}}
	for _, translated := range page.Translations() {
		if rest, _ := splitPage(words, translated.Text); rest != "" {
			titles = append(titles, metadata.Value{Text: rest, Language: translated.Language})
		}
	}
	return titles
}

// FirstInSheet is the page whose row is highest in the sheet, whatever its place in the item.
func FirstInSheet(pages []*record.Record) *record.Record {
	return slices.MinFunc(pages, func(a, b *record.Record) int { return a.Row - b.Row })
}
