package excelxml

import (
	"cmp"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/numfmt"
	"vitrine/generator/internal/input/sheet/workbook"
)

// styles are a file's cell styles, which it refers to by name.
type styles struct {
	numfmt.Styles
	byName  map[string]int // 0 for a style with no number format
	open    string         // the name of the style that is being read
	formats int
}

// namedFormats are the codes that the file gives by name, where they change a number's meaning.
var namedFormats = map[string]string{
	"General Date": "m/d/yyyy h:mm", "Long Date": "d mmmm yyyy", "Medium Date": "d-mmm-yy", "Short Date": "m/d/yyyy",
	"Long Time": "h:mm:ss AM/PM", "Medium Time": "h:mm AM/PM", "Short Time": "h:mm",
	"Currency": `"$"#,##0.00`, "Euro Currency": `"€"#,##0.00`, "Fixed": "0.00", "Percent": "0.00%",
	"General Number": "General", "Standard": "General", "Scientific": "General", "Yes/No": "General", "True/False": "General", "On/Off": "General",
}

func (s *styles) start(e workbook.Element) error {
	if s.byName == nil {
		s.byName = map[string]int{}
		s.AddStyle(0)
	}
	switch e.Name.Local {
	case "Date1904":
		s.Date1904 = true
	case "Style":
		s.open = e.Attribute("ID")
		s.byName[s.open] = s.byName[e.Attribute("Parent")]
	case "NumberFormat":
		code := e.Attribute("Format")
		s.formats++
		s.DefineFormat(s.formats, cmp.Or(namedFormats[code], code))
		s.byName[s.open] = s.AddStyle(s.formats)
	}
	if len(s.byName)+s.formats > grid.MaxStyles {
		return grid.ErrUnpacked
	}
	return nil
}
