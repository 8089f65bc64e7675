package ead

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/mods"
	"vitrine/generator/internal/site/export/stream"
)

type writer struct {
	*dataset.Collection
	out      *stream.Writer
	mappings map[*profile.Field]*mapping
	current  []*mapping // of the cells of the current row
}

func writeComponents(out *stream.Writer, from *dataset.Collection) error {
	w := &writer{Collection: from, out: out, mappings: map[*profile.Field]*mapping{}}
	for _, field := range from.Fields {
		if path := mods.PathOf(field); path != nil && field.Export {
			w.mappings[field] = mappingFor(field, path)
		}
	}
	out.Open("dsc", "")
	open := 0
	closeTo := func(depth int) {
		for ; open > depth; open-- {
			out.Close("c")
		}
	}
	for item, depth := range from.Outline() {
		closeTo(depth - 1)
		out.Open("c", levelAttributes(item))
		open++
		w.component(from.ItemRow(item))
		for _, page := range from.PageRows(item) {
			out.Open("c", ` level="otherlevel" otherlevel="page"`)
			w.component(page)
			out.Close("c")
		}
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	closeTo(0)
	out.Close("dsc")
	return nil
}

// levelAttributes uses EAD's own name for the item's level, where it has one.
func levelAttributes(item *catalog.Item) string {
	switch {
	case slices.Contains([]string{"fonds", "recordgrp", "collection", "subfonds", "subgrp", "series", "subseries", "file"}, item.Level):
		return stream.Attribute("level", item.Level)
	case len(item.Members) == 0:
		return ` level="item"`
	}
	return ` level="otherlevel"` + stream.Attribute("otherlevel", cmp.Or(item.Level, "group"))
}

func (w *writer) component(r dataset.Row) {
	out := w.out
	w.current = w.current[:0]
	for _, cell := range r.Cells {
		target := w.mappings[cell.Field]
		if w.isInherited(cell) {
			target = nil
		}
		w.current = append(w.current, target)
	}
	out.Open("did", "")
	if r.Title == "" {
		out.Empty("unittitle", "") // a did may not be empty
	}
	out.Element("unittitle", "", r.Title)
	out.Element("unitid", "", r.ID)
	w.writeZone(r, inSummary)
	writeDigitalObject(out, w.Options.Absolute(r.URL), "")
	writeDigitalObject(out, w.Options.Absolute(r.Thumbnail), "image-thumbnail")
	out.Close("did")
	if slices.ContainsFunc(w.current, func(target *mapping) bool { return target != nil && target.zone == inHeadings }) {
		out.Open("controlaccess", "")
		w.writeZone(r, inHeadings)
		out.Close("controlaccess")
	}
	w.writeZone(r, inNotes)
}

// isInherited reports whether the cell repeats what a component inherits from the collection.
func (w *writer) isInherited(cell metadata.Cell) bool {
	text := cell.Values[0].Text
	switch cell.Field.Role {
	case profile.RoleCollection, profile.RoleCollectionID, profile.RoleAbstract:
		return len(cell.Main()) == 1 && (text == w.Title || text == w.ID || text == w.Abstract)
	case profile.RoleInstitution:
		return len(cell.Main()) == 1 && text == dataset.NameOf(w.Institution)
	}
	return false
}

func (w *writer) writeZone(r dataset.Row, writeZone zone) {
	for i, cell := range r.Cells {
		switch target := w.current[i]; {
		case target == nil || target.zone != writeZone:
		case writeZone == inNotes:
			writeSection(w.out, target.element, cell.Field.Label, noteParagraphs(cell))
		case target.element == "unitdate":
			w.date(r, cell, target)
		default:
			for i, value := range cell.Values {
				if !r.IsTitle(cell.Field, i) && (target.element != "unitid" || value.Text != r.ID) {
					w.value(cell.Field, value, target)
				}
			}
		}
	}
}

func (w *writer) value(field *profile.Field, value metadata.Value, target *mapping) {
	attributes, text := target.attributes, dataset.WithAddress(field, dataset.PlainText(field, value), value.URL)
	switch {
	case target.element == "language" && isToken(value.Code):
		attributes += stream.Attribute("langcode", value.Code)
	case target.outer == "origination":
		text = dataset.BareName(value)
		attributes += stream.Attribute("role", cmp.Or(value.Code, field.Relator)) + stream.Attribute("authfilenumber", value.URL)
	case target.zone == inHeadings:
		attributes += stream.Attribute("authfilenumber", value.URL)
	}
	if target.outer == "" {
		w.out.Element(target.element, attributes, text)
	} else {
		writeWrapped(w.out, target.outer, target.outerLabel, target.element, attributes, text)
	}
}

// date writes a machine date as the normal form of the shown one, where there are both.
func (w *writer) date(r dataset.Row, cell metadata.Cell, target *mapping) {
	shown := r.Cells.First(profile.RoleDate)
	reading, attributes := cell.Date, target.attributes
	if dating := dataset.DateCell(r.Cells); dating != nil && dating.Field.Role == profile.RoleMachineDate && shown != nil && shown.Field.Export {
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
		attributes += stream.Attribute("certainty", string(cell.Date.Qualifier))
	}
	w.out.Element("unitdate", attributes, dataset.JoinTexts(cell.Field, cell.Values))
}

func noteParagraphs(cell metadata.Cell) []string {
	var list []string
	for _, value := range cell.Values {
		for line := range strings.Lines(dataset.WithAddress(cell.Field, dataset.PlainText(cell.Field, value), value.URL)) {
			if line = strings.TrimSpace(line); line != "" {
				list = append(list, line)
			}
		}
		if dataset.IsStatement(cell.Field, value) {
			list = append(list, value.URL)
		}
	}
	return list
}
