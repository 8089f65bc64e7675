package stream

import "unicode/utf8"

// escapes says what stands for each byte that cannot be written as it is.
type escapes struct {
	special [256]bool
	ascii   [utf8.RuneSelf]string
}

// newEscapes drops the control characters that replacements does not name.
func newEscapes(replacements map[byte]string) *escapes {
	var e escapes
	for b := range e.special {
		e.special[b] = b < ' ' || b >= utf8.RuneSelf
	}
	for b, replacement := range replacements {
		e.special[b], e.ascii[b] = true, replacement
	}
	return &e
}

// Word and Excel write a vertical tab or a form feed for a line break. XML
// forbids both, and dropping them would join two words.
var (
	xmlEscapes = newEscapes(map[byte]string{
		'&': "&amp;", '<': "&lt;", '>': "&gt;", '\t': "\t", '\n': "\n", '\r': "&#13;", '\v': "\n", '\f': "\n",
	})
	attributeEscapes = newEscapes(map[byte]string{
		'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;", '\t': " ", '\n': " ", '\r': " ", '\v': " ", '\f': " ",
	})
	jsonEscapes = newEscapes(map[byte]string{
		'"': `\"`, '\\': `\\`, '\t': `\t`, '\n': `\n`, '\r': `\r`, '\v': `\u000b`, '\f': `\f`,
	})
	csvEscapes = newEscapes(map[byte]string{
		'"': `""`, '\t': "\t", '\n': "\n", '\r': "\r", '\v': "\n", '\f': "\n",
	})
)

// append adds text to out. What is not a character becomes U+FFFD.
func (e *escapes) append(out []byte, text string) []byte {
	start := 0
	for i := 0; i < len(text); i++ {
		b := text[i]
		if !e.special[b] {
			continue
		}
		if b < utf8.RuneSelf {
			out = append(append(out, text[start:i]...), e.ascii[b]...)
			start = i + 1
			continue
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		if size == 1 || r == 0xFFFE || r == 0xFFFF {
			out = utf8.AppendRune(append(out, text[start:i]...), utf8.RuneError)
			start = i + size
		}
		i += size - 1
	}
	return append(out, text[start:]...)
}
