package export

import (
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

// Without this mark Excel reads a CSV file in the machine's own code page.
const byteOrderMark = "\uFEFF"

// writeCSV writes a row for each item, with a row for each of its pages after it.
func writeCSV(out *stream.Writer, from *dataset.Collection) error {
	layout := newLayout(from)
	out.Raw(byteOrderMark)
	out.CSVRow(layout.header())
	for _, item := range from.Items {
		out.CSVRow(layout.itemCells(item))
		for _, page := range from.PageRows(item) {
			out.CSVRow(layout.pageCells(page, item))
		}
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	return nil
}
