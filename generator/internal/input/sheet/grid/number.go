package grid

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// PlainNumber writes the 15 digits that a spreadsheet keeps, without the noise of
// binary fractions and without an exponent.
func PlainNumber(value float64) string {
	if value == math.Trunc(value) && math.Abs(value) < 1e15 {
		return strconv.FormatInt(int64(value), 10)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// Number is a numeric cell as its author meant it. What the format shows counts where it
// adds meaning (00042, 1987.01.23, MS-17, 8.3 in), but not where it only rounds or groups
// the digits. hasText says that the format is known to add text, which may look like a separator.
func (g *Grid) Number(row, column int, value float64, shown string, hasText bool) string {
	plain := PlainNumber(value)
	if math.Abs(value) >= 1e15 {
		g.Report(row, column, plain, RoundedNumber)
		return plain
	}
	whole := value == math.Trunc(value)
	unsigned := strings.TrimLeft(shown, "-−")
	hasWords := strings.Trim(unsigned, "0123456789.,() \u00a0\u202f") != ""
	switch {
	case shown == "" || shown == plain:
		return plain
	case strings.HasSuffix(shown, "%"):
		return PlainNumber(value*100) + "%"
	case !whole && strings.Contains(shown, "/"):
		return strings.Join(strings.Fields(shown), " ")
	case digitsOf(shown) == "" || exponent.MatchString(shown):
		return plain
	case !strings.Contains(digitsOf(shown), strings.TrimLeft(digitsOf(plain), "0")):
		// A measure is meant as it is shown, but a rounded coordinate is another place.
		if hasWords && !coordinate.MatchString(shown) {
			return shown
		}
	case hasWords, value >= 0 && (hasText || strings.HasPrefix(shown, "(")):
		return shown
	case len(unsigned) > 1 && unsigned[0] == '0' && celltext.IsNumber(unsigned[1:2]):
		return shown
	case !whole && strings.HasPrefix(strings.Replace(shown, ",", ".", 1), plain):
		return strings.Replace(shown, ",", ".", 1)
	}
	return plain
}

var (
	exponent   = regexp.MustCompile(`\dE[-+]\d`)
	coordinate = regexp.MustCompile(`[°º˚]|(?i:deg|lat|lon)|^[NSEWO]\W*\d|\d\W*[NSEWO]\.?$`)
)

func digitsOf(text string) string {
	return strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, text)
}
