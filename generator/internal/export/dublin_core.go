package export

import (
	"cmp"

	"vitrine/generator/internal/profile"
)

// writeDublinCore writes a row by its profile's mapping, then what a hub needs
// beyond it: one rights address, the item's page and its thumbnail.
func writeDublinCore(out *stream, from *source, r row, elements map[*profile.Field]string) {
	// Harvesters take the first title, wherever an alternative one stands in the sheet.
	out.element("dc:title", "", r.Title)
	dated := false
	for _, cell := range r.cells {
		field, element := cell.Field, elements[cell.Field]
		if element == "" {
			continue
		}
		dated = dated || field.DC == "date" && (field.Role == profile.RoleDate || field.Role == profile.RoleMachineDate)
		for i, value := range cell.Values {
			text := withAddress(field, plainText(field, value), value.URL)
			switch point, paired := pointOf(r.cells, cell, i); {
			case point != "" || paired:
				text = point
			case field.DC == "title" && r.isTitle(field, i):
				continue
			case field.Form == profile.FormLanguage:
				text = cmp.Or(languageCode(value), text)
			}
			out.element(element, "", text)
		}
	}
	if cell := datingCell(r.cells); !dated && cell != nil {
		for _, span := range cell.Date.Spans {
			out.element("dc:date", "", isoSpan(span))
		}
	}
	uri, _ := rightsURI(r.cells)
	out.element("dc:rights", "", uri)
	out.element("dc:identifier", "", from.options.absolute(r.url))
	out.element("dc:relation", "", from.options.absolute(r.thumbnail))
}
