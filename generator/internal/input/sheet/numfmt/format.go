package numfmt

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/nfp"

	"vitrine/generator/internal/input/sheet/grid"
)

// builtInFormats are the codes that a workbook uses without spelling them out, where
// they change the meaning of a number.
var builtInFormats = map[int]string{
	2: "0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??",
	5: `"$"#,##0`, 6: `"$"#,##0`, 7: `"$"#,##0.00`, 8: `"$"#,##0.00`,
	14: "m/d/yyyy", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM",
	20: "h:mm", 21: "h:mm:ss", 22: "m/d/yyyy h:mm", 32: "h:mm", 33: "h:mm:ss", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0",
}

// numberFormat is an Excel format code, such as 0" AD";0" BC". Semicolons divide it into sections.
type numberFormat struct {
	numbers []*section // for positive numbers, negative ones and zero, unless they have conditions
	text    *section   // nil if text is shown as it is
}

// section is one part of a format code, and what it does to a value.
type section struct {
	code             string
	condition        func(float64) bool // nil if it has none
	shows            grid.Precision
	digits, decimals int    // the least that it writes before and after the point
	decorated        bool   // it adds text
	before, after    string // the text around the value
	showsAsTyped     bool   // the value is General or @, which excelize gives without that text
	isForText        bool
	style            int // in the formatter's workbook, once it is there
}

var conditionCode = regexp.MustCompile(`^((?:\[[^<>=\]]*\])*)\[([<>=]{1,2})\s*(-?[\d.]+)\]`)

// nfp takes brackets and semicolons for syntax even between quotation marks, so there
// they are swapped for characters of no meaning until the value has been written.
var (
	literalCode = regexp.MustCompile(`\\.|"[^"]*"`)
	hideSyntax  = strings.NewReplacer("[", "\uE000", "]", "\uE001", ";", "\uE002")
	showSyntax  = strings.NewReplacer("\uE000", "[", "\uE001", "]", "\uE002", ";")
)

func parseFormat(code string) *numberFormat {
	const longestCode, mostSections = 255, 4 // as in Excel
	f := &numberFormat{}
	if len(code) > 4*longestCode {
		code = ""
	}
	parts := strings.Split(literalCode.ReplaceAllStringFunc(code, hideSyntax.Replace), ";")
	for _, part := range parts[:min(len(parts), mostSections)] {
		s := parseSection(part)
		if s.isForText && s.decorated {
			f.text = s
		}
		if !s.isForText || len(f.numbers) == 0 {
			f.numbers = append(f.numbers, s)
		}
	}
	return f
}

// sectionFor chooses the section that shows a number, and gives the number as that section takes it.
func (f *numberFormat) sectionFor(value float64) (*section, float64) {
	first := f.numbers[0]
	switch {
	case first.condition != nil:
		for _, s := range f.numbers {
			if s.condition == nil || s.condition(value) {
				if s.condition != nil && !s.condition(0) && !s.condition(-value) {
					value = math.Abs(value) // a section for negative numbers writes its own sign
				}
				return s, value
			}
		}
		return &section{}, value
	case value < 0 && len(f.numbers) > 1 && !first.shows.IsDate():
		// A minus sign or an accountant's brackets only say again that the number is negative.
		if s := f.numbers[1]; strings.ContainsFunc(s.before+s.after, unicode.IsLetter) || (s.decorated && first.decorated && strings.ContainsAny(s.code, "-(")) {
			return s, -value
		}
	}
	return first, value
}

func parseSection(code string) *section {
	s := &section{code: code}
	if match := conditionCode.FindStringSubmatch(code); match != nil {
		s.code = match[1] + code[len(match[0]):]
		limit, _ := strconv.ParseFloat(match[3], 64)
		s.condition = func(value float64) bool {
			return strings.Contains(match[2], string("<=>"[cmp.Compare(value, limit)+1]))
		}
	}
	parser := nfp.NumberFormatParser()
	parsed := parser.Parse(s.code)
	if len(parsed) == 0 {
		return s
	}
	afterPoint, hasM, hasValue := false, false, false
	for _, token := range parsed[0].Items {
		switch token.TType {
		case nfp.TokenTypeLiteral:
			s.decorated = s.decorated || strings.TrimSpace(token.TValue) != ""
			if hasValue {
				s.after += showSyntax.Replace(token.TValue)
			} else {
				s.before += showSyntax.Replace(token.TValue)
			}
			continue
		case nfp.TokenTypeCurrencyLanguage:
			s.decorated = true
			continue
		case nfp.TokenTypeDateTimes:
			switch strings.ToLower(token.TValue + " ")[0] {
			case 'y', 'e', 'b':
				s.shows.Year = true
			case 'm':
				hasM = true
			case 'd':
				s.shows.Day = true
			case 'h', 's':
				s.shows.Time = true
			}
		case nfp.TokenTypeElapsedDateTimes:
			s.shows.Time = true
		case nfp.TokenTypeDecimalPoint:
			afterPoint = true
		case nfp.TokenTypeZeroPlaceHolder:
			if afterPoint {
				s.decimals += len(token.TValue)
			} else {
				s.digits += len(token.TValue)
			}
		case nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeDigitalPlaceHolder:
		case nfp.TokenTypeGeneral, nfp.TokenTypeTextPlaceHolder:
			s.showsAsTyped, s.isForText = true, token.TType == nfp.TokenTypeTextPlaceHolder
		case nfp.TokenTypeExponential:
			return &section{condition: s.condition}
		case nfp.TokenTypePercent, nfp.TokenTypeFraction:
			s.decorated = true
		default:
			continue
		}
		hasValue, s.after = true, ""
	}
	// Beside hours or seconds alone, m is minutes.
	s.shows.Month = hasM && (!s.shows.Time || s.shows.Year || s.shows.Day)
	s.shows.Before, s.shows.After = s.before, s.after
	return s
}
