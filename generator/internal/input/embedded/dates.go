package embedded

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/values/dates"
)

// FirstDigitalYear is about when scanners and cameras began to stamp their files. An earlier date was typed by a person.
const FirstDigitalYear = "1990"

var stampPattern = regexp.MustCompile(`^(\d{4})(?:[:-]?(\d\d)(?:[:-]?(\d\d))?)?(?:[T ](\d\d:\d\d).*)?$`)

// unsetClocks are the days from which computers count.
var unsetClocks = []string{"1601-01-01", "1899-12-30", "1904-01-01", "1969-12-31", "1970-01-01", "1979-12-31", "1980-01-01"}

// stamp is a date from a tag, written as 1912-07-04, 1912-07 or 1912.
type stamp struct {
	Value
	hasTime bool
}

func (t tags) stamps(fields ...field) (stamps []stamp) {
	for _, f := range fields {
		for _, value := range t[f] {
			parts := stampPattern.FindStringSubmatch(value.Text)
			if parts != nil {
				value.Text = strings.Join(slices.DeleteFunc(slices.Clone(parts[1:4]), func(part string) bool { return part == "" || part == "00" }), "-")
			} else if f != typedDate { // which may be "circa 1912"
				continue
			}
			if dates.IsPlain(value.Text) && value.Text[0] != '0' && !slices.Contains(unsetClocks, value.Text) {
				stamps = append(stamps, stamp{value, parts != nil && parts[4] != "" && parts[4] != "00:00"})
			}
		}
	}
	return stamps
}

// dates tells the original's date from the clock's. A date is the original's only if no clock could have given it.
func (t tags) dates() (original, timestamp Value) {
	clock := t.stamps(digitizedDate, takenDate, modifiedDate)
	for _, typed := range t.stamps(typedDate) {
		isCopied := typed.hasTime || slices.ContainsFunc(clock, func(other stamp) bool { return other.Text == typed.Text })
		if !isCopied || typed.Text < FirstDigitalYear {
			original = cmp.Or(original, typed.Value)
		} else {
			clock = append(clock, typed)
		}
	}
	digitized := t.stamps(digitizedDate)
	for _, taken := range t.stamps(takenDate) {
		wasSetBack := len(digitized) > 0 && taken.Text[:4] < digitized[0].Text[:4] && !taken.hasTime
		if wasSetBack || taken.Text < FirstDigitalYear {
			original = cmp.Or(original, taken.Value)
		}
	}
	for _, stamped := range clock {
		if stamped.Text >= FirstDigitalYear && stamped.Text != original.Text {
			return original, stamped.Value
		}
	}
	return original, Value{}
}
