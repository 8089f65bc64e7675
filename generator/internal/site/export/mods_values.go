package export

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

func newMODSField(field *profile.Field, path modsPath) *modsField {
	leaf := path.leaf()
	f := &modsField{Field: field, path: path, note: labelledNote(field.Label), put: (*modsWriter).putTexts, bare: leaf.attributes}
	switch {
	case leaf.name == "roleTerm":
		f.put = (*modsWriter).putRoles
	case field.Role == profile.RoleLatitude || field.Role == profile.RoleLongitude || field.Role == profile.RoleCoordinates:
		if leaf.name == "coordinates" {
			f.put = (*modsWriter).putCoordinates
		}
	case leaf.name == "namePart" || leaf.name == "displayForm":
		f.put, f.relator = (*modsWriter).putNames, field.Relator
		if field.MODS == "" {
			f.relator = cmp.Or(f.relator, field.DC, string(field.Role))
		}
	case leaf.name == "typeOfResource":
		f.put = (*modsWriter).putTypes
	case leaf.name == "languageTerm":
		f.put, f.bare = (*modsWriter).putLanguages, leaf.except("type", "authority")
	case leaf.name == "temporal":
		f.put, f.bare = (*modsWriter).putPeriods, leaf.except("encoding", "authority")
	case leaf.element.takes("point"):
		f.put, f.bare = (*modsWriter).putDates, leaf.except("encoding", "qualifier", "point")
	}
	if leaf.name == "url" {
		f.put = (*modsWriter).putAddresses
	}
	if leaf.element.values != "" {
		f.put, f.closed = (*modsWriter).putTerms, strings.Split(leaf.element.values, ",")
	}
	for _, link := range []string{"valueURI", "xlink:href"} {
		if leaf.element.takes(link) && leaf.given[link] == "" {
			f.link = link
		}
	}
	return f
}

func (w *modsWriter) putTexts(f *modsField, cell metadata.Cell) {
	for _, value := range cell.Values {
		w.putText(f, value)
	}
}

func (w *modsWriter) putText(f *modsField, value metadata.Value) {
	attributes, text := f.path.leaf().attributes, plainText(f.Field, value)
	if address := cleanURI(value.URL); address != "" && f.link != "" {
		attributes += attribute(f.link, address)
	} else {
		text = withAddress(f.Field, text, value.URL)
	}
	w.put(w.record, f.path, attributes, text)
}

func (w *modsWriter) putTerms(f *modsField, cell metadata.Cell) {
	for _, value := range cell.Values {
		if term := spelling(f.closed, strings.TrimSuffix(cmp.Or(value.Term, value.Text), ".")); term != "" {
			w.putPlain(w.record, f.path, term)
		} else {
			w.putPlain(w.record, f.note, value.Text)
		}
	}
}

func (w *modsWriter) putAddresses(f *modsField, cell metadata.Cell) {
	for _, value := range cell.Values {
		address := cleanURI(cmp.Or(value.URL, value.Text))
		if address == "" {
			w.putPlain(w.record, f.note, value.Text)
			continue
		}
		attributes := f.path.leaf().attributes
		if value.URL != "" && value.Text != value.URL && f.path.leaf().given["note"] == "" {
			attributes += attribute("note", value.Text)
		}
		w.put(w.record, f.path, attributes, address)
	}
}

// putCoordinates writes a latitude and a longitude as one point.
func (w *modsWriter) putCoordinates(f *modsField, cell metadata.Cell) {
	for i, value := range cell.Values {
		switch point, paired := pointOf(w.cells, cell, i); {
		case point != "":
			w.putPlain(w.record, f.path, point)
		case !paired:
			w.putPlain(w.record, f.note, value.Text)
		}
	}
}

func (w *modsWriter) putLanguages(f *modsField, cell metadata.Cell) {
	inWords := f.path.leaf().given["type"] == "text"
	for _, value := range cell.Values {
		if languageCode(value) == "" || inWords {
			w.put(w.record, f.path, f.bare+` type="text"`, value.Text)
		} else {
			w.put(w.record, f.path, f.bare+` authority="iso639-2b" type="code"`, value.Code)
		}
	}
}

func (w *modsWriter) putNames(f *modsField, cell metadata.Cell) {
	holder := f.path[len(f.path)-2]
	for _, value := range cell.Values {
		name := w.put(w.record, f.path, f.bare, bareName(value))
		if f.path.leaf().name == "displayForm" { // hubs read only the name's parts
			w.add(name, modsNode{name: "namePart", text: bareName(value)})
		}
		if holder.given["valueURI"] == "" {
			w.nodes[name].attributes += attribute("valueURI", cleanURI(value.URL))
		}
		if relator := cmp.Or(value.Code, f.relator); relator != "" {
			w.putRole(name, relator)
		}
	}
}

func (w *modsWriter) putRole(name int, relator string) {
	if first, size := utf8.DecodeRuneInString(relator); unicode.IsLower(first) {
		relator = string(unicode.ToUpper(first)) + relator[size:]
	}
	role := w.add(name, modsNode{name: "role"})
	w.add(role, modsNode{name: "roleTerm", attributes: ` authority="marcrelator" type="text"`, text: relator})
}

// putRoles takes a column of relator terms. The names carry those that could be paired with them.
func (w *modsWriter) putRoles(f *modsField, cell metadata.Cell) {
	for _, role := range cell.Values {
		if !hasRelator(w.cells, role.Text) {
			w.putPlain(w.record, f.note, role.Text)
		}
	}
}
