package numfmt

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet/grid"
)

// formatter asks excelize how Excel shows a number, by way of a one-cell workbook.
type formatter struct{ book *excelize.File }

// show is empty where the format adds nothing to the number, or cannot be applied.
func (d *formatter) show(value float64, f *section) (shown string) {
	if f.showsAsTyped {
		return grid.Clean(f.before + grid.PlainNumber(value) + f.after)
	}
	if !f.decorated && !f.shows.Time {
		if f.digits < 2 && f.decimals == 0 || value < 0 && f.digits > 1 {
			return ""
		}
		shown = strconv.FormatFloat(value, 'f', f.decimals, 64)
		whole, _, _ := strings.Cut(shown, ".")
		return strings.Repeat("0", max(0, f.digits-len(whole))) + shown
	}
	// Format codes come from the file, and excelize has not met them all.
	defer func() {
		if recover() != nil {
			shown = ""
		}
	}()
	const tab, cell = "Sheet1", "A1"
	if d.book == nil {
		d.book = excelize.NewFile()
	}
	if f.style == 0 {
		f.style, _ = d.book.NewStyle(&excelize.Style{CustomNumFmt: &f.code})
	}
	if d.book.SetCellFloat(tab, cell, value, -1, 64) != nil || d.book.SetCellStyle(tab, cell, cell, f.style) != nil {
		return ""
	}
	shown, _ = d.book.GetCellValue(tab, cell)
	return grid.Clean(showSyntax.Replace(shown))
}

func (d *formatter) close() {
	if d.book != nil {
		d.book.Close()
	}
}
