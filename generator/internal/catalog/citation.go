package catalog

import (
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
)

// CitedCollection is the collection that a citation names: the one that holds the original, where the row gives that.
func (item *Item) CitedCollection() string {
	for cell := range item.Shown() {
		if cell.Field.Cited {
			return cell.Values[0].Text
		}
	}
	return item.Collection.Title
}

// fillInAddress puts the item's address where its holder's form of citation leaves a blank for it.
// Without the site's own address the blank is only taken out.
func (item *Item) fillInAddress(options *Options) {
	address := func() string {
		switch {
		case options.BaseURL == "":
			return ""
		case options.Served != nil:
			return options.BaseURL + options.Served(item.URL)
		}
		return options.BaseURL + item.URL
	}
	item.fillBlanks(address)
	for _, page := range item.Pages {
		page.fillBlanks(address)
	}
}

func (e *Entry) fillBlanks(address func() string) {
	for i, cell := range e.Cells {
		if cell.Field.Role != profile.RoleCitation {
			continue
		}
		for j, value := range cell.Values {
			if strings.Contains(value.Text, "[URI]") || strings.Contains(value.Text, "[URL]") {
				text := strings.ReplaceAll(strings.ReplaceAll(value.Text, "[URI]", address()), "[URL]", address())
				// Cells and values are shared between rows.
				e.Cells = slices.Clone(e.Cells)
				e.Cells[i].Values = slices.Clone(e.Cells[i].Values)
				e.Cells[i].Values[j].Text = strings.TrimSpace(text)
			}
		}
	}
}
