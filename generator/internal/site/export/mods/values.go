package mods

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
	"vitrine/generator/internal/values/vocabulary"
)

func newMapping(field *profile.Field, path Path) *mapping {
	leaf := path.Leaf()
	f := &mapping{Field: field, path: path, note: labelledNote(field.Label), put: (*writer).putTexts, fixed: leaf.markup}
	switch {
	case leaf.Name == "roleTerm":
		f.put = (*writer).putRoles
	case field.Role == profile.RoleLatitude || field.Role == profile.RoleLongitude || field.Role == profile.RoleCoordinates:
		if leaf.Name == "coordinates" {
			f.put = (*writer).putCoordinates
		}
	case leaf.Name == "namePart" || leaf.Name == "displayForm":
		f.put, f.relator = (*writer).putNames, field.Relator
		if field.MODS == "" {
			f.relator = cmp.Or(f.relator, field.DC, string(field.Role))
		}
	case leaf.Name == "typeOfResource":
		f.put = (*writer).putTypes
	case leaf.Name == "languageTerm":
		f.put, f.fixed = (*writer).putLanguages, leaf.except("type", "authority")
	case leaf.Name == "temporal":
		f.put, f.fixed = (*writer).putPeriods, leaf.except("encoding", "authority")
	case leaf.element.takes("point"):
		f.put, f.fixed = (*writer).putDates, leaf.except("encoding", "qualifier", "point")
	}
	if leaf.Name == "url" {
		f.put = (*writer).putAddresses
	}
	if leaf.element.values != "" {
		f.put, f.closed = (*writer).putTerms, strings.Split(leaf.element.values, ",")
	}
	for _, link := range []string{"valueURI", "xlink:href"} {
		if leaf.element.takes(link) && leaf.Attributes[link] == "" {
			f.link = link
		}
	}
	return f
}

func (w *writer) putTexts(f *mapping, cell metadata.Cell) {
	for _, value := range cell.Values {
		w.putText(f, value)
	}
}

func (w *writer) putText(f *mapping, value metadata.Value) {
	attributes, text := f.path.Leaf().markup, dataset.PlainText(f.Field, value)
	if f.WithExtension { // MODS takes the media type alone
		text = cmp.Or(value.Term, text)
	}
	if address := dataset.CleanURI(value.URL); address != "" && f.link != "" {
		attributes += stream.Attribute(f.link, address)
	} else {
		text = dataset.WithAddress(f.Field, text, value.URL)
	}
	w.put(w.parent, f.path, attributes, text)
}

func (w *writer) putTerms(f *mapping, cell metadata.Cell) {
	for _, value := range cell.Values {
		if term := spelling(f.closed, strings.TrimSuffix(cmp.Or(value.Term, value.Text), ".")); term != "" {
			w.putPlain(w.parent, f.path, term)
		} else {
			w.putPlain(w.parent, f.note, value.Text)
		}
	}
}

func (w *writer) putAddresses(f *mapping, cell metadata.Cell) {
	for _, value := range cell.Values {
		address := dataset.CleanURI(cmp.Or(value.URL, value.Text))
		if address == "" {
			w.putPlain(w.parent, f.note, value.Text)
			continue
		}
		attributes := f.path.Leaf().markup
		if value.URL != "" && value.Text != value.URL && f.path.Leaf().Attributes["note"] == "" {
			attributes += stream.Attribute("note", value.Text)
		}
		w.put(w.parent, f.path, attributes, address)
	}
}

// putCoordinates writes a latitude and a longitude as one point.
func (w *writer) putCoordinates(f *mapping, cell metadata.Cell) {
	for i, value := range cell.Values {
		switch point, paired := dataset.PointOf(w.cells, cell, i); {
		case point != "":
			w.putPlain(w.parent, f.path, point)
		case !paired:
			w.putPlain(w.parent, f.note, value.Text)
		}
	}
}

func (w *writer) putLanguages(f *mapping, cell metadata.Cell) {
	inWords := f.path.Leaf().Attributes["type"] == "text"
	for _, value := range cell.Values {
		if dataset.LanguageCode(value) == "" || inWords {
			w.put(w.parent, f.path, f.fixed+` type="text"`, value.Text)
		} else {
			w.put(w.parent, f.path, f.fixed+` authority="iso639-2b" type="code"`, value.Code)
		}
	}
}

func (w *writer) putNames(f *mapping, cell metadata.Cell) {
	holder := f.path[len(f.path)-2]
	for _, value := range cell.Values {
		name := w.put(w.parent, f.path, f.fixed, dataset.BareName(value))
		if f.path.Leaf().Name == "displayForm" { // hubs read only the name's parts
			w.add(name, treeNode{name: "namePart", text: dataset.BareName(value)})
		}
		if holder.Attributes["valueURI"] == "" {
			w.nodes[name].attributes += stream.Attribute("valueURI", dataset.CleanURI(value.URL))
		}
		if relator := cmp.Or(value.Code, f.relator); relator != "" {
			w.putRole(name, relator)
		}
	}
}

func (w *writer) putRole(name int, relator string) {
	if first, size := utf8.DecodeRuneInString(relator); unicode.IsLower(first) {
		relator = string(unicode.ToUpper(first)) + relator[size:]
	}
	attributes := ` type="text"`
	if vocabulary.IsRelator(relator) {
		attributes = ` authority="marcrelator" type="text"`
	}
	role := w.add(name, treeNode{name: "role"})
	w.add(role, treeNode{name: "roleTerm", attributes: attributes, text: relator})
}

// putRoles takes a column of relator terms. The names carry those that could be paired with them.
func (w *writer) putRoles(f *mapping, cell metadata.Cell) {
	for _, role := range cell.Values {
		if !hasRelator(w.cells, role.Text) {
			w.putPlain(w.parent, f.note, role.Text)
		}
	}
}

// hasRelator reports whether one of the row's exported names has the term.
func hasRelator(cells metadata.Cells, term string) bool {
	return slices.ContainsFunc(cells, func(cell metadata.Cell) bool {
		return cell.Field.Form == profile.FormName && cell.Field.Export &&
			slices.ContainsFunc(cell.Values, func(name metadata.Value) bool { return name.Code == term })
	})
}
