// Package phrase words the counts, lists and quotations in messages.
package phrase

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Number writes a count with thousands separators.
func Number(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Counted puts a count before a noun whose plural takes an s.
func Counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// Listed joins words as a sentence does: "a, b and c".
func Listed(words []string, conjunction string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " " + conjunction + " " + words[len(words)-1]
}

// SomeOf lists the first names of count things: "a, b and 5 more".
func SomeOf(names []string, count int) string {
	if count > len(names) {
		names = append(slices.Clip(names), Number(count-len(names))+" more")
	}
	return Listed(names, "and")
}

// Bytes writes a size in kB, MB or GB.
func Bytes(n int64) string {
	switch {
	case n >= 999_950_000:
		return fmt.Sprintf("%.1f GB", float64(n)/1e9)
	case n > 999_000:
		return fmt.Sprintf("%.1f MB", float64(n)/1e6)
	}
	return fmt.Sprintf("%d kB", (n+999)/1000)
}

// Quoted is a value on one line and short enough for a message.
func Quoted(value string) string {
	const most = 60
	value = strings.Join(strings.Fields(value[:min(len(value), most*8)]), " ")
	if utf8.RuneCountInString(value) > most {
		value = string([]rune(value)[:most-1]) + "…"
	}
	return `"` + value + `"`
}

// Path is the whole name of a file or folder in quotation marks. %q would double the backslashes of Windows.
func Path(name string) string { return `"` + name + `"` }
