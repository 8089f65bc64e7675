package export

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// putDates writes the reading of a date, each span as one element or as a start
// and an end. A date with no reading stays as it was typed.
func (w *modsWriter) putDates(f *modsField, cell metadata.Cell) {
	given := f.path.leaf().given
	if machine := w.machineDate(f); machine != nil || cell.Date == nil || !cell.Date.Known() {
		for _, value := range cell.Values {
			if machine == nil || len(machine.Spans) > 1 || value.Text != isoSpan(machine.Spans[0]) {
				w.put(w.record, f.path, f.bare+attribute("point", given["point"]), value.Text)
			}
		}
		return
	}
	qualifier := attribute("qualifier", string(cell.Date.Qualifier))
	if qualifier == "" {
		qualifier = attribute("qualifier", given["qualifier"])
	}
	put := func(point dates.Point, end string) {
		if point.Open() {
			return
		}
		encoding, key := ` encoding="w3cdtf"`, ""
		if point.Year < 0 {
			encoding = ` encoding="edtf"`
		}
		if w.keyDate == f.Field && f.path[0].name == "originInfo" {
			key, w.keyDate = ` keyDate="yes"`, nil
		}
		w.put(w.record, f.path, f.bare+encoding+key+attribute("point", end)+qualifier, isoPoint(point))
	}
	for _, span := range cell.Date.Spans {
		if span.Start == span.End {
			put(span.Start, given["point"])
		} else {
			put(span.Start, "start")
			put(span.End, "end")
		}
	}
	if f.path[0].name == "originInfo" && f.Role != profile.RoleMachineDate && slices.ContainsFunc(cell.Values, saysMore) {
		w.add(w.reach(w.record, f.path), modsNode{name: "displayDate", text: joinTexts(cell.Field, cell.Values)})
	}
}

// machineDate is the date of which f is only the wording, or nil.
func (w *modsWriter) machineDate(f *modsField) *dates.Date {
	if f.Role != profile.RoleDate {
		return nil
	}
	cell := datingCell(w.cells)
	if cell == nil || cell.Field.Role != profile.RoleMachineDate || w.mapped[cell.Field].path.leaf().name != f.path.leaf().name {
		return nil
	}
	return cell.Date
}

// saysMore reports whether a date has words, such as "Summer", that its reading and qualifier do not convey.
func saysMore(value metadata.Value) bool {
	for word := range strings.FieldsFuncSeq(value.Text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if spelling([]string{"circa", "ca", "c"}, word) == "" {
			return true
		}
	}
	return false
}

// putPeriods tells a date, which is encoded, from a heading, which has the path's authority.
func (w *modsWriter) putPeriods(f *modsField, cell metadata.Cell) {
	for _, value := range cell.Values {
		if !isEDTF(value.Text) {
			w.putText(f, value)
		} else if subject := w.put(w.record, f.path, f.bare+` encoding="edtf"`, value.Text); f.path[len(f.path)-2].given["authority"] != "" {
			w.nodes[subject].attributes = f.path[len(f.path)-2].except("authority", "authorityURI")
		}
	}
}

// isEDTF knows EDTF's first level: a year, a month or a day, or a range of them.
func isEDTF(text string) bool {
	for point := range strings.SplitSeq(text, "/") {
		if n := len(point); n != len("2006") && n != len("2006-01") && n != len(time.DateOnly) || !isDigit(point[0]) {
			return false
		}
		if _, err := time.Parse(time.DateOnly[:len(point)], point); err != nil {
			return false
		}
	}
	return strings.Count(text, "/") <= 1
}
