// Package celltext tidies and compares the text of cells.
package celltext

import (
	"html"
	"strings"
	"unicode/utf8"
)

// Readable turns entities and well-known formatting tags into plain text, with
// \n for breaks, and removes control characters. Anything else stays as typed.
// The result is text, not HTML: it must be escaped wherever it is shown.
func Readable(text string) string {
	text = withoutControls(text)
	// Exports are often escaped twice or more, each system adding its own layer.
	for range 4 {
		plain := withoutControls(decodeEntities(withoutTags(text)))
		if plain == text {
			break
		}
		text = plain
	}
	return text
}

func withoutControls(text string) string {
	for i := range len(text) {
		// 0xC2 and 0xEF begin the C1 controls and the byte-order mark.
		if b := text[i]; b < ' ' && b != '\n' && b != '\t' || b == 0x7f || b == 0xc2 || b == 0xef {
			return strings.Map(replaceControl, strings.ReplaceAll(text, "\r\n", "\n"))
		}
	}
	return text
}

func replaceControl(r rune) rune {
	switch {
	case r == '\n', r == '\t':
		return r
	case r == '\r', r == '\v', r == '\f':
		return '\n'
	case r < ' ', 0x7f <= r && r <= 0x9f, r == 0xfeff, r == 0xfffe, r == 0xffff:
		return -1
	}
	return r
}

func decodeEntities(text string) string {
	var out strings.Builder
	copied := 0
	for at := 0; ; at++ {
		next := strings.IndexByte(text[at:], '&')
		if next < 0 {
			break
		}
		at += next
		if character, length := entityAt(text[at:]); length > 0 {
			out.WriteString(text[copied:at])
			out.WriteString(character)
			copied = at + length
		}
	}
	if copied == 0 {
		return text
	}
	return out.String() + text[copied:]
}

// entityAt reads the entity that text begins with. Its length is 0 if there is none.
func entityAt(text string) (character string, length int) {
	end := 1
	for end < len(text) && end < 34 && (isAlphanumeric(text[end]) || end == 1 && text[end] == '#') {
		end++
	}
	switch name, after := text[1:end], text[end:]; {
	case len(name) < 2:
		return "", 0
	case strings.HasPrefix(after, ";"):
		end++
	case strings.HasPrefix(after, "="):
		return "", 0
	case name == "amp", name == "nbsp", name == "quot", name == "lt", name == "gt", name == "copy" && strings.HasPrefix(after, " "):
	default:
		return "", 0
	}
	character = html.UnescapeString(text[:end])
	// The library also decodes a known name at the start of an unknown one, as in "&notes;".
	if utf8.RuneCountInString(character) > 2 || len(character) > 1 && strings.HasSuffix(character, ";") || character == "\ufffd" {
		return "", 0
	}
	if character == "\u00a0" {
		character = " "
	}
	return character, end
}

func isAlphanumeric(b byte) bool { return '0' <= b && b <= '9' || 'a' <= b|0x20 && b|0x20 <= 'z' }
