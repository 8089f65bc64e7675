package catalog

import (
	"strings"
	"unicode/utf8"
)

// Excerpt is text on one line, cut at a word to about limit characters.
func Excerpt(text string, limit int) string {
	if strings.Contains(text, "\n") || strings.Contains(text, "\t") || strings.Contains(text, "  ") {
		text = openingWords(text, limit)
	}
	if len(text) <= limit || utf8.RuneCountInString(text) <= limit {
		return text
	}
	for at := range text {
		if limit--; limit < 0 {
			text = text[:at]
			break
		}
	}
	if space := strings.LastIndexByte(text, ' '); space > len(text)/2 {
		text = text[:space]
	}
	return strings.TrimRight(text, " ,;:.-") + "…"
}

// openingWords is the words of text with single spaces between them, as far as the first past limit characters.
func openingWords(text string, limit int) string {
	var line strings.Builder
	line.Grow(min(len(text), limit+32))
	for word := range strings.FieldsSeq(text) {
		if line.Len() > 0 {
			line.WriteByte(' ')
			limit--
		}
		line.WriteString(word)
		if limit -= utf8.RuneCountInString(word); limit < 0 {
			break
		}
	}
	return line.String()
}
