package export

import (
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

// Without this mark Excel reads a CSV file in the machine's own code page.
const byteOrderMark = "\uFEFF"

// writeCSV writes a row for each item, with its pages and then its members after it.
func writeCSV(out *stream.Writer, from *dataset.Collection) error {
	layout := newLayout(from)
	out.Raw(byteOrderMark)
	out.CSVRow(layout.header())
	for item, depth := range from.Outline() {
		out.CSVRow(layout.itemCells(item, depth))
		for _, page := range from.PageRows(item) {
			out.CSVRow(layout.pageCells(page, item))
		}
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	return nil
}
