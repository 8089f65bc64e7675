package oai

import (
	"cmp"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
	"vitrine/generator/internal/values/dates"
)

// writeDublinCore writes an item by its profile's mapping, then what a hub needs
// beyond it: one rights address, the item's page and its thumbnail.
func writeDublinCore(out *stream.Writer, from *dataset.Collection, item *catalog.Item, elements map[*profile.Field]string) {
	r := from.ItemRow(item)
	// Harvesters take the first title, wherever an alternative one stands in the sheet.
	out.Element("dc:title", stream.Attribute("xml:lang", r.TitleLanguage.Tag()), r.Title)
	dated := false
	uri, _ := dataset.RightsURI(r.Cells)
	for _, cell := range r.Cells {
		field, element := cell.Field, elements[cell.Field]
		if element == "" {
			continue
		}
		dated = dated || field.DC == "date" && (field.Role == profile.RoleDate || field.Role == profile.RoleMachineDate)
		for i, value := range cell.Values {
			text := dataset.WithAddress(field, dataset.PlainText(field, value), value.URL)
			switch point, paired := dataset.PointOf(r.Cells, cell, i); {
			case point != "" || paired:
				text = point
			case value.RoleIn(field) != field.Role:
				out.Element("dc:contributor", stream.Attribute("xml:lang", value.Language.Tag()), text)
				continue
			case field.DC == "title" && r.IsTitle(field, i):
				continue
			case uri != "" && element == "dc:rights" && text == value.URL: // a hub would take it for a second statement
				text = field.Label + ": " + text
			case field.Form == profile.FormLanguage:
				text = cmp.Or(dataset.LanguageCode(value), text)
			}
			out.Element(element, stream.Attribute("xml:lang", value.Language.Tag()), text)
		}
	}
	if !dated {
		writeFallbackDates(out, item)
	}
	// The repository's name credits the collection's institution, and no other.
	if item.Holder != from.Institution {
		out.Element("dc:source", "", dataset.NameOf(item.Holder))
	}
	out.Element("dc:rights", "", uri)
	out.Element("dc:identifier", "", from.Options.Absolute(r.URL))
	out.Element("dc:relation", "", from.Options.Absolute(r.Thumbnail))
}

// writeFallbackDates dates a record whose mapped date is empty: by its shown date, else by its pages' years.
func writeFallbackDates(out *stream.Writer, item *catalog.Item) {
	if cell := dataset.DateCell(item.Cells); cell != nil {
		for _, span := range cell.Date.Spans {
			out.Element("dc:date", "", dataset.ISOSpan(span))
		}
	} else if len(item.Pages) > 0 && item.Date.Known() {
		out.Element("dc:date", "", dataset.ISOYears(dates.Span{Start: item.Date.First(), End: item.Date.Last()}))
	}
}
