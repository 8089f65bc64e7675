// Package dspace writes qualified Dublin Core as the CSV file of DSpace's batch metadata import.
package dspace

import (
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

// Wanted reports whether the collection gets a file.
func Wanted(collection *catalog.Collection, options dataset.Options) bool {
	return options.DSpace && len(collection.Own()) > 0
}

// Write writes a row for each item. It has no byte order mark, which DSpace would take for part of "id".
func Write(out *stream.Writer, from *dataset.Collection) error {
	// The rows are made twice, so that they need not all be kept until the header is known.
	r, used := newRecord(from), map[string]bool{}
	for _, item := range from.Own() {
		for heading := range r.of(item) {
			used[heading] = true
		}
	}
	headings := slices.Sorted(maps.Keys(used))
	out.CSVRow(append([]string{"id", "collection"}, headings...))
	cells := make([]string, 1+len(headings))
	cells[0] = Handle(from.Collection, from.Options)
	for _, item := range from.Own() {
		values := r.of(item)
		for i, heading := range headings {
			cells[1+i] = strings.Join(values[heading], "||")
		}
		out.Raw("+,") // a new item. The sign alone is no formula, and DSpace would refuse it with an apostrophe
		out.CSVRow(cells)
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	return nil
}

// asValue keeps text from being read as DSpace's own signs, for which it has no escape:
// "||" parts values, and "::" starts an authority key.
func asValue(text string) string {
	// The CSV writer drops control characters, which could join two signs, so they go first.
	text = strings.TrimSpace(strings.Map(func(r rune) rune {
		if r < ' ' && !strings.ContainsRune("\t\n\v\f\r", r) {
			return -1
		}
		return r
	}, text))
	for strings.Contains(text, "||") || strings.Contains(text, "::") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "||", "| |"), "::", ": :")
	}
	if strings.HasSuffix(text, "|") {
		text += " "
	}
	return text
}
