package mods

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
	"vitrine/generator/internal/values/dates"
)

// putDates writes the reading of a date, each span as one element or as a start
// and an end. A date with no reading stays as it was typed.
func (w *writer) putDates(f *mapping, cell metadata.Cell) {
	given := f.path.Leaf().Attributes
	if machine := w.machineDate(f); machine != nil || cell.Date == nil || !cell.Date.Known() {
		for _, value := range cell.Values {
			if machine == nil || len(machine.Spans) > 1 || value.Text != dataset.ISOSpan(machine.Spans[0]) {
				w.put(w.parent, f.path, f.fixed+stream.Attribute("point", given["point"]), value.Text)
			}
		}
		return
	}
	qualifier := stream.Attribute("qualifier", string(cell.Date.Qualifier))
	if qualifier == "" {
		qualifier = stream.Attribute("qualifier", given["qualifier"])
	}
	put := func(point dates.Point, end string) {
		if point.Open() {
			return
		}
		encoding, key := ` encoding="w3cdtf"`, ""
		if point.Year < 0 {
			encoding = ` encoding="edtf"`
		}
		if w.keyDate == f.Field && f.path[0].Name == "originInfo" {
			key, w.keyDate = ` keyDate="yes"`, nil
		}
		w.put(w.parent, f.path, f.fixed+encoding+key+stream.Attribute("point", end)+qualifier, dataset.ISOPoint(point))
	}
	for _, span := range cell.Date.Spans {
		if span.Start == span.End {
			put(span.Start, given["point"])
		} else {
			put(span.Start, "start")
			put(span.End, "end")
		}
	}
	if f.path[0].Name == "originInfo" && f.Role != profile.RoleMachineDate && slices.ContainsFunc(cell.Values, hasExtraWords) {
		w.add(w.makeParents(w.parent, f.path), treeNode{name: "displayDate", text: dataset.JoinTexts(cell.Field, cell.Values)})
	}
}

// machineDate is the date of which f is only the wording, or nil.
func (w *writer) machineDate(f *mapping) *dates.Date {
	if f.Role != profile.RoleDate {
		return nil
	}
	cell := dataset.DateCell(w.cells)
	if cell == nil || cell.Field.Role != profile.RoleMachineDate || w.mappings[cell.Field].path.Leaf().Name != f.path.Leaf().Name {
		return nil
	}
	return cell.Date
}

// hasExtraWords reports whether a date has words, such as "Summer", that its reading and qualifier do not convey.
func hasExtraWords(value metadata.Value) bool {
	for word := range strings.FieldsFuncSeq(value.Text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if spelling([]string{"circa", "ca", "c"}, word) == "" {
			return true
		}
	}
	return false
}

// putPeriods tells a date, which is encoded, from a heading, which has the path's authority.
func (w *writer) putPeriods(f *mapping, cell metadata.Cell) {
	for _, value := range cell.Values {
		if !isEDTF(value.Text) {
			w.putText(f, value)
		} else if subject := w.put(w.parent, f.path, f.fixed+` encoding="edtf"`, value.Text); f.path[len(f.path)-2].Attributes["authority"] != "" {
			w.nodes[subject].attributes = f.path[len(f.path)-2].except("authority", "authorityURI")
		}
	}
}

// isEDTF knows EDTF's first level: a year, a month or a day, or a range of them.
func isEDTF(text string) bool {
	for point := range strings.SplitSeq(text, "/") {
		if n := len(point); n != len("2006") && n != len("2006-01") && n != len(time.DateOnly) || point[0] < '0' || point[0] > '9' {
			return false
		}
		if _, err := time.Parse(time.DateOnly[:len(point)], point); err != nil {
			return false
		}
	}
	return strings.Count(text, "/") <= 1
}
