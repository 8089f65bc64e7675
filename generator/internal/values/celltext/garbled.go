package celltext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Garbled reports whether text shows the marks of a wrong encoding: UTF-8 read
// as Windows-1252 or Mac Roman, or a character that was lost. Repaired is what
// was probably meant, or "" when that cannot be told.
func Garbled(text string) (repaired string, is bool) {
	if isASCII(text) {
		return "", false
	}
	repaired = text
	for range 3 { // text can be misread more than once
		again := reread(repaired, charmap.Windows1252)
		if mac := reread(repaired, charmap.Macintosh); len(mac) < len(again) {
			again = mac // it explains more
		}
		if again == repaired {
			break
		}
		repaired = again
	}
	// The last byte of a closing quotation mark has no character in Windows-1252, and is often lost.
	repaired = strings.ReplaceAll(repaired, "â€", "”")
	switch {
	case strings.ContainsRune(repaired, utf8.RuneError):
		return "", true
	case repaired == text:
		return "", false
	}
	return repaired, true
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// reread replaces each run of characters whose bytes in the encoding are believable UTF-8.
func reread(text string, encoding *charmap.Charmap) string {
	var out strings.Builder
	copied := 0
	for at := 0; at < len(text); {
		if text[at] < utf8.RuneSelf {
			at++
			continue
		}
		var run []rune
		end := at
		for r, length := misread(text[end:], encoding); length > 0; r, length = misread(text[end:], encoding) {
			run, end = append(run, r), end+length
		}
		if !isLikelyGarbled(run) {
			_, size := utf8.DecodeRuneInString(text[at:])
			at = max(end, at+size)
			continue
		}
		out.WriteString(text[copied:at])
		out.WriteString(string(run))
		at, copied = end, end
	}
	if copied == 0 {
		return text
	}
	return out.String() + text[copied:]
}

// misread is the one character whose UTF-8 bytes text begins with, and the length that they take there.
func misread(text string, encoding *charmap.Charmap) (r rune, length int) {
	var buffer [utf8.UTFMax]byte
	raw := buffer[:0]
	for at, shown := range text {
		b, ok := encoding.EncodeRune(shown)
		if !ok && shown <= 0x9f && encoding == charmap.Windows1252 {
			b, ok = byte(shown), true // as Latin-1 reads it
		}
		if !ok || b < utf8.RuneSelf {
			break
		}
		if raw = append(raw, b); utf8.FullRune(raw) {
			if r, size := utf8.DecodeRune(raw); size > 1 {
				return r, at + utf8.RuneLen(shown)
			}
			break
		}
	}
	return 0, 0
}

// isLikelyGarbled tells garbling from chance. "É”" and "’é" are also UTF-8, so one
// character alone counts only if it is a common one.
func isLikelyGarbled(run []rune) bool {
	for _, r := range run {
		if !unicode.IsGraphic(r) && !unicode.Is(unicode.Cf, r) {
			return false
		}
	}
	if len(run) != 1 {
		return len(run) > 1
	}
	r := run[0]
	return r <= 0x17f || 0x300 <= r && r <= 0x30c || 0x1e00 <= r && r <= 0x1eff || 0x2000 <= r && r <= 0x2122 || r >= 0xfb00
}
