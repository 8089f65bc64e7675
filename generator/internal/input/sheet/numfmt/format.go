package numfmt

import (
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"
)

// numberFormat is an Excel format code, and what it does to a number.
type numberFormat struct {
	code             string
	shows            grid.Precision
	digits, decimals int  // the least that it writes before and after the point
	decorated        bool // it adds text, so only excelize can say what it shows
	style            int  // in the formatter's workbook, once it is there
}

// builtInFormats are the codes that a workbook uses without spelling them out, where
// they change the meaning of a number.
var builtInFormats = map[int]string{
	2: "0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??",
	5: `"$"#,##0`, 6: `"$"#,##0`, 7: `"$"#,##0.00`, 8: `"$"#,##0.00`,
	14: "m/d/yyyy", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM",
	20: "h:mm", 21: "h:mm:ss", 22: "m/d/yyyy h:mm", 32: "h:mm", 33: "h:mm:ss", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0",
}

func parseFormat(code string) *numberFormat {
	const longestCode = 255 // as in Excel
	f := &numberFormat{code: code}
	if len(code) > 4*longestCode {
		return f
	}
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	if len(sections) == 0 {
		return f
	}
	afterPoint, hasM := false, false
	for _, token := range sections[0].Items {
		switch token.TType {
		case nfp.TokenTypeDateTimes:
			switch strings.ToLower(token.TValue + " ")[0] {
			case 'y', 'e', 'b':
				f.shows.Year = true
			case 'm':
				hasM = true
			case 'd':
				f.shows.Day = true
			case 'h', 's':
				f.shows.Time = true
			}
		case nfp.TokenTypeElapsedDateTimes:
			f.shows.Time = true
		case nfp.TokenTypeDecimalPoint:
			afterPoint = true
		case nfp.TokenTypeZeroPlaceHolder:
			if afterPoint {
				f.decimals += len(token.TValue)
			} else {
				f.digits += len(token.TValue)
			}
		case nfp.TokenTypeExponential:
			return &numberFormat{code: code}
		case nfp.TokenTypeLiteral:
			f.decorated = f.decorated || strings.TrimSpace(token.TValue) != ""
		case nfp.TokenTypePercent, nfp.TokenTypeFraction, nfp.TokenTypeCurrencyLanguage:
			f.decorated = true
		}
	}
	// Beside hours or seconds alone, m is minutes.
	f.shows.Month = hasM && (!f.shows.Time || f.shows.Year || f.shows.Day)
	return f
}

// formatter asks excelize how Excel shows a number, by way of a one-cell workbook.
type formatter struct{ book *excelize.File }

// show is empty where the format adds nothing to the number, or cannot be applied.
func (d *formatter) show(value float64, f *numberFormat) (shown string) {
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
	return grid.Clean(shown)
}

func (d *formatter) close() {
	if d.book != nil {
		d.book.Close()
	}
}
