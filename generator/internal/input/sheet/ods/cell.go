package ods

import (
	"cmp"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
)

func (d *document) cellText(column int, shown string) string {
	c := &d.cell
	kind := ""
	for _, attr := range c.Attr {
		// LibreOffice gives the type twice, and only its own says "error".
		if attr.Name.Local == "value-type" && (kind == "" || attr.Value == "error") {
			kind = attr.Value
		}
	}
	formula := c.Attribute("formula")
	if kind == "error" || (formula != "" && (grid.IsErrorValue(shown) || strings.HasPrefix(shown, "Err:"))) {
		d.g.Report(d.row, column, shown, grid.FormulaError)
		return ""
	}
	switch kind {
	case "float", "percentage", "currency":
		if value, err := strconv.ParseFloat(c.Attribute("value"), 64); err == nil {
			return d.g.Number(d.row, column, value, shown, d.format(column).hasEmbeddedText)
		}
	case "date":
		return cmp.Or(d.g.ISODate(d.row, column, grid.Clean(c.Attribute("date-value")), d.format(column).shows), shown)
	case "boolean":
		return grid.Boolean(c.Attribute("boolean-value"))
	case "time":
		return cmp.Or(shown, grid.Clean(c.Attribute("time-value")))
	case "":
		if formula != "" && c.paragraphs == 0 {
			d.g.Report(d.row, column, grid.Excerpt(strings.TrimPrefix(formula, "of:")), grid.FormulaUnsaved)
		}
	}
	if rest, ok := strings.CutPrefix(formula, `of:=HYPERLINK("`); ok {
		if target, after, _ := strings.Cut(rest, `"`); strings.HasPrefix(after, ";") {
			c.link = target
		}
	}
	return cmp.Or(shown, grid.Clean(c.Attribute("string-value")))
}

func (d *document) format(column int) dataFormat {
	return d.styles.format(cmp.Or(d.cell.Attribute("style-name"), d.rowTag.Attribute("default-cell-style-name"), grid.Cell(d.columnStyles, column)))
}
