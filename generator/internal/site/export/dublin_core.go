package export

import (
	"cmp"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// writeDublinCore writes an item by its profile's mapping, then what a hub needs
// beyond it: one rights address, the item's page and its thumbnail.
func writeDublinCore(out *stream, from *source, item *catalog.Item, elements map[*profile.Field]string) {
	r := from.itemRow(item)
	// Harvesters take the first title, wherever an alternative one stands in the sheet.
	out.element("dc:title", "", r.Title)
	dated := false
	uri, _ := rightsURI(r.cells)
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
			case uri != "" && element == "dc:rights" && text == value.URL: // a hub would take it for a second statement
				text = field.Label + ": " + text
			case field.Form == profile.FormLanguage:
				text = cmp.Or(languageCode(value), text)
			}
			out.element(element, "", text)
		}
	}
	if !dated {
		writeReadDates(out, item)
	}
	// The repository's name credits the collection's institution, and no other.
	if item.Holder != from.Institution {
		out.element("dc:source", "", nameOf(item.Holder))
	}
	out.element("dc:rights", "", uri)
	out.element("dc:identifier", "", from.options.absolute(r.url))
	out.element("dc:relation", "", from.options.absolute(r.thumbnail))
}

// writeReadDates dates a record whose mapped date is empty: by its shown date, else by its pages' years.
func writeReadDates(out *stream, item *catalog.Item) {
	if cell := datingCell(item.Cells); cell != nil {
		for _, span := range cell.Date.Spans {
			out.element("dc:date", "", isoSpan(span))
		}
	} else if len(item.Pages) > 0 && item.Date.Known() {
		out.element("dc:date", "", isoYears(dates.Span{Start: item.Date.First(), End: item.Date.Last()}))
	}
}
