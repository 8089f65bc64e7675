package report

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// printable makes text one line, and spells out the characters that would control a
// terminal or reorder the words around them.
func printable(text string) string {
	if utf8.ValidString(text) && !strings.ContainsFunc(text, isControlOrBidi) {
		return text
	}
	var out strings.Builder
	for _, r := range strings.ReplaceAll(text, "\r\n", "\n") {
		switch {
		case !isControlOrBidi(r):
			out.WriteRune(r)
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		default:
			fmt.Fprintf(&out, "<U+%04X>", r)
		}
	}
	return out.String()
}

func isControlOrBidi(r rune) bool {
	return unicode.IsControl(r) || r >= 0x2028 && r <= 0x202E || r >= 0x2066 && r <= 0x2069
}

// shorten cuts the middle out of long text, because a message ends with what is wrong.
func shorten(text string, letters int) string {
	if utf8.RuneCountInString(text) <= letters {
		return text
	}
	runes := []rune(text)
	return string(runes[:letters/2]) + "…" + string(runes[len(runes)-(letters-1)/2:])
}
