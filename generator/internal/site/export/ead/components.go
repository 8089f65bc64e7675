package ead

import (
	"cmp"
	"slices"
	"strconv"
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
	current  []placement // of the current row
}

// placement is some of a cell's values, and where they go.
type placement struct {
	metadata.Cell
	*mapping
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
		w.component(from.ItemRow(item), "Untitled")
		for i, page := range from.PageRows(item) {
			out.Open("c", ` level="otherlevel" otherlevel="page"`)
			w.component(page, "Page "+strconv.Itoa(i+1))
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

// place decides where each of the row's values goes.
func (w *writer) place(r dataset.Row) {
	w.current = w.current[:0]
	add := func(cell metadata.Cell, target *mapping) {
		if len(cell.Values) > 0 {
			w.current = append(w.current, placement{cell, target})
		}
	}
	for _, cell := range r.Cells {
		target := w.mappings[cell.Field]
		if target == nil || w.isInherited(cell) {
			continue
		}
		if r.IsTitle(cell.Field, 0) && fits(r.Title, longestTitle) {
			cell.Values = cell.Values[1:]
		}
		tooLong := func(value metadata.Value) bool {
			if target.element == "unitdate" {
				return !fits(dataset.JoinTexts(cell.Field, cell.Values), target.longest)
			}
			return !fits(dataset.WithAddress(cell.Field, value.Text, value.URL), target.longest)
		}
		if target.longest > 0 && slices.ContainsFunc(cell.Values, tooLong) {
			long := cell
			long.Values = slices.DeleteFunc(slices.Clone(cell.Values), func(value metadata.Value) bool { return !tooLong(value) })
			cell.Values = slices.DeleteFunc(slices.Clone(cell.Values), tooLong)
			add(long, otherNote)
		}
		add(cell, target)
		if target.outer == "repository" { // ArchivesSpace does not read that element
			add(cell, otherNote)
		}
	}
}

// component writes a row. ArchivesSpace requires a title, so one that has none gets the stand-in.
func (w *writer) component(r dataset.Row, standIn string) {
	out, title := w.out, cmp.Or(r.Title, standIn)
	w.place(r)
	out.Open("did", "")
	out.Element("unittitle", "", shorten(title, longestTitle))
	if fits(r.ID, longestTerm) {
		out.Element("unitid", "", r.ID)
	}
	w.writeZone(r, inSummary)
	writeDigitalObject(out, w.Options.Absolute(r.URL), title, "")
	writeDigitalObject(out, w.Options.Absolute(r.Thumbnail), title, "image-thumbnail")
	out.Close("did")
	if slices.ContainsFunc(w.current, func(placed placement) bool { return placed.zone == inHeadings }) {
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

func (w *writer) writeZone(r dataset.Row, wanted zone) {
	for _, placed := range w.current {
		switch cell, target := placed.Cell, placed.mapping; {
		case target.zone != wanted:
		case wanted == inNotes:
			writeSection(w.out, target.element, cell.Field.Label, noteParagraphs(cell))
		case target.element == "unitdate":
			w.date(r, cell, target)
		default:
			for _, value := range cell.Values {
				if target.element != "unitid" || value.Text != r.ID {
					w.value(cell.Field, value, target)
				}
			}
		}
	}
}

func (w *writer) value(field *profile.Field, value metadata.Value, target *mapping) {
	element, attributes := target.element, target.attributes
	text := dataset.WithAddress(field, dataset.PlainText(field, value), value.URL)
	switch {
	case element == "language":
		attributes += languageCode(value.Code)
	case target.outer == "origination":
		text = dataset.BareName(value)
		attributes += stream.Attribute("role", relatorCode(cmp.Or(value.Code, field.Relator)))
	}
	if (element == anyName || target.zone == inHeadings) && fits(value.URL, longestTerm) {
		attributes += stream.Attribute("authfilenumber", value.URL)
	}
	if element == anyName {
		element, attributes = nameElement(text, field.NameKind()), attributes+publicName
	}
	if target.outer == "" {
		w.out.Element(element, attributes, text)
	} else {
		writeWrapped(w.out, target.outer, target.outerLabel, element, attributes, text)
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
