package export

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

type eadWriter struct {
	*source
	out    *stream
	placed map[*profile.Field]*eadField
	places []*eadField // of the cells of the row in hand
}

func writeComponents(out *stream, from *source) error {
	w := &eadWriter{source: from, out: out, placed: map[*profile.Field]*eadField{}}
	for _, field := range from.fields {
		if path := pathOf(field); path != nil && isExported(field) {
			w.placed[field] = placeInEAD(field, path)
		}
	}
	out.open("dsc", "")
	for _, item := range from.Items {
		out.open("c", ` level="item"`)
		w.component(from.itemRow(item))
		for _, page := range from.pageRows(item) {
			out.open("c", ` level="otherlevel" otherlevel="page"`)
			w.component(page)
			out.close("c")
		}
		out.close("c")
		if err := out.endRecord(); err != nil {
			return err
		}
	}
	out.close("dsc")
	return nil
}

func (w *eadWriter) component(r row) {
	out := w.out
	w.places = w.places[:0]
	for _, cell := range r.cells {
		place := w.placed[cell.Field]
		if w.saidAbove(cell) {
			place = nil
		}
		w.places = append(w.places, place)
	}
	out.open("did", "")
	if r.Title == "" {
		out.empty("unittitle", "") // a did may not be empty
	}
	out.element("unittitle", "", r.Title)
	out.element("unitid", "", r.ID)
	w.zone(r, inSummary)
	out.digitalObject(w.options.absolute(r.url), "")
	out.digitalObject(w.options.absolute(r.thumbnail), "image-thumbnail")
	out.close("did")
	if slices.ContainsFunc(w.places, func(place *eadField) bool { return place != nil && place.zone == inHeadings }) {
		out.open("controlaccess", "")
		w.zone(r, inHeadings)
		out.close("controlaccess")
	}
	w.zone(r, inNotes)
}

// saidAbove reports whether the cell repeats what a component inherits from the collection.
func (w *eadWriter) saidAbove(cell metadata.Cell) bool {
	text := cell.Values[0].Text
	switch cell.Field.Role {
	case profile.RoleCollection, profile.RoleCollectionID, profile.RoleAbstract:
		return len(cell.Values) == 1 && (text == w.Title || text == w.ID || text == w.Abstract)
	case profile.RoleInstitution:
		return len(cell.Values) == 1 && text == nameOf(w.Institution)
	}
	return false
}

func (w *eadWriter) zone(r row, zone eadZone) {
	for i, cell := range r.cells {
		switch place := w.places[i]; {
		case place == nil || place.zone != zone:
		case zone == inNotes:
			w.out.section(place.element, cell.Field.Label, noteParagraphs(cell))
		case place.element == "unitdate":
			w.date(r, cell, place)
		default:
			for i, value := range cell.Values {
				if !r.isTitle(cell.Field, i) && (place.element != "unitid" || value.Text != r.ID) {
					w.value(cell.Field, value, place)
				}
			}
		}
	}
}

func (w *eadWriter) value(field *profile.Field, value metadata.Value, place *eadField) {
	attributes, text := place.attributes, withAddress(field, plainText(field, value), value.URL)
	switch {
	case place.element == "language" && isToken(value.Code):
		attributes += attribute("langcode", value.Code)
	case place.outer == "origination":
		text = bareName(value)
		attributes += attribute("role", cmp.Or(value.Code, field.Relator)) + attribute("authfilenumber", value.URL)
	case place.zone == inHeadings:
		attributes += attribute("authfilenumber", value.URL)
	}
	if place.outer == "" {
		w.out.element(place.element, attributes, text)
	} else {
		w.out.wrapped(place.outer, place.outerLabel, place.element, attributes, text)
	}
}

// date writes a machine date as the normal form of the shown one, where there are both.
func (w *eadWriter) date(r row, cell metadata.Cell, place *eadField) {
	shown := r.cells.First(profile.RoleDate)
	reading, attributes := cell.Date, place.attributes
	if dating := datingCell(r.cells); dating != nil && dating.Field.Role == profile.RoleMachineDate && shown != nil && isExported(shown.Field) {
		switch cell.Field {
		case dating.Field:
			return
		case shown.Field:
			reading = dating.Date
		}
	}
	if reading != nil {
		attributes += normalDate(*reading)
	}
	if cell.Date != nil {
		attributes += attribute("certainty", string(cell.Date.Qualifier))
	}
	w.out.element("unitdate", attributes, joinTexts(cell.Field, cell.Values))
}

func noteParagraphs(cell metadata.Cell) []string {
	var list []string
	for _, value := range cell.Values {
		for line := range strings.Lines(withAddress(cell.Field, plainText(cell.Field, value), value.URL)) {
			if line = strings.TrimSpace(line); line != "" {
				list = append(list, line)
			}
		}
		if isStatement(cell.Field, value) {
			list = append(list, value.URL)
		}
	}
	return list
}
