package export

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/profile"
)

// eadZone is the part of a component in which an element must stand.
type eadZone int

const (
	inSummary  eadZone = iota // did
	inHeadings                // controlaccess
	inNotes                   // after both, with paragraphs
)

// eadField is where a field's values go in a component.
type eadField struct {
	zone                eadZone
	outer, outerLabel   string // an element around each value, with its attributes
	element, attributes string
}

// placeInEAD crosses from the field's place in MODS, so that a profile need not map a field a third time.
func placeInEAD(field *profile.Field, path modsPath) *eadField {
	top, leaf := path[0], path.leaf()
	label := attribute("label", field.Label)
	source := ""
	if authority := cmp.Or(leaf.given["authority"], top.given["authority"]); isToken(authority) {
		source = attribute("source", authority)
	}
	kind := strings.ToLower(leaf.given["type"] + " " + leaf.given["displayLabel"])
	note := func(element string) *eadField { return &eadField{zone: inNotes, element: element} }
	heading := func(element string) *eadField {
		return &eadField{zone: inHeadings, element: element, attributes: source}
	}
	switch {
	case field.Role == profile.RoleTitle:
		return &eadField{element: "unittitle"}
	case field.Role == profile.RoleDate || field.Role == profile.RoleMachineDate:
		return &eadField{element: "unitdate", attributes: label}
	case field.Role == profile.RoleInstitution:
		return &eadField{outer: "repository", element: "corpname"}
	case field.Role == profile.RoleCitation:
		return note("prefercite")
	case top.name == "identifier":
		return &eadField{element: "unitid", attributes: label}
	case top.name == "name" && leaf.name != "roleTerm":
		return &eadField{outer: "origination", outerLabel: label, element: nameElement(top), attributes: source}
	case top.name == "language":
		return &eadField{outer: "langmaterial", element: "language"}
	case top.name == "abstract":
		return &eadField{element: "abstract", attributes: label}
	case top.name == "physicalDescription":
		return &eadField{element: "physdesc", attributes: label}
	case top.name == "location" && leaf.name != "url":
		return &eadField{element: "physloc", attributes: label}
	case top.name == "genre" || top.name == "typeOfResource" || leaf.name == "genre":
		return heading("genreform")
	case top.name == "subject" && path[1].name == "name":
		return heading(nameElement(path[1]))
	case top.name == "subject" && (leaf.name == "geographic" || path[1].name == "hierarchicalGeographic"):
		return heading("geogname")
	case top.name == "subject" && path[1].name != "cartographics":
		return heading("subject")
	case top.name == "subject" || top.name == "note" && strings.Contains(kind, "material specific"):
		return &eadField{element: "materialspec", attributes: label}
	case top.name == "accessCondition" && strings.Contains(kind, "access"):
		return note("accessrestrict")
	case top.name == "accessCondition":
		return note("userestrict")
	case top.name == "relatedItem" && (top.given["type"] == "original" || top.given["type"] == "host"):
		return note("originalsloc")
	case top.name == "relatedItem":
		return note("relatedmaterial")
	case top.name == "note" && strings.Contains(kind, "biographical"):
		return note("bioghist")
	}
	return note("odd")
}

func nameElement(name *modsStep) string {
	switch name.given["type"] {
	case "personal":
		return "persname"
	case "corporate", "conference":
		return "corpname"
	case "family":
		return "famname"
	}
	return "name"
}

// isToken reports whether text can stand where the schema wants an NMTOKEN.
func isToken(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r > 'z' || !isAlphanumeric(byte(r)) && r != '-' })
}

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
func (w *eadWriter) saidAbove(cell profile.Cell) bool {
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

func (w *eadWriter) value(field *profile.Field, value profile.Value, place *eadField) {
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
func (w *eadWriter) date(r row, cell profile.Cell, place *eadField) {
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

func noteParagraphs(cell profile.Cell) []string {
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
