package catalog

import (
	"strings"
	"unicode"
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

// openingWords is the words of text with single spaces between them, as far as the first character past limit.
func openingWords(text string, limit int) string {
	var room [256]byte
	line, isSpaced := room[:0], false
	for i := 0; i < len(text) && limit >= 0; {
		r, size := utf8.DecodeRuneInString(text[i:])
		if unicode.IsSpace(r) {
			isSpaced = len(line) > 0
		} else {
			if isSpaced {
				line, isSpaced, limit = append(line, ' '), false, limit-1
			}
			if limit--; size == 1 {
				line = append(line, text[i])
			} else {
				line = append(line, text[i:i+size]...)
			}
		}
		i += size
	}
	return string(line)
}
